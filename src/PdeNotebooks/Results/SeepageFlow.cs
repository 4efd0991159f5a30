using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>The numerical solution of a seepage problem. Values between nodes are interpolated bilinearly.</summary>
public sealed class SeepageFlow
{
    private readonly PlaneSystem system;

    internal SeepageFlow(PlaneSystem system) => this.system = system;

    /// <summary>The nodes.</summary>
    public RegionGrid Grid => system.Grid;

    internal PlaneModel Model => Grid.Model;

    internal double[] Heads => system.Values;

    /// <summary>Whether the heads differ only by rounding error.</summary>
    internal bool IsStill => Heads.Max() - Heads.Min() <= 1e-11 * Heads.Max(Math.Abs);

    /// <summary>All the water that enters the soil, per unit of width.</summary>
    internal double TotalInflow => IsStill ? 0 : Grid.Faces.Sum(face => Math.Max(system.InflowThrough(face), 0));

    /// <summary>The head u, a length: the height to which water would rise in a tube at that point.</summary>
    public double At(double x, double y) => Grid.Interpolate(node => Heads[node], x, y);

    /// <summary>The pressure head u − y, as a height of water. Times the unit weight of water it is the pressure.</summary>
    public double PressureHeadAt(double x, double y) => At(x, y) - y;

    /// <summary>Darcy's velocity (−Kx·∂u/∂x, −Ky·∂u/∂y), in the units of K. It is positive to the right and upward.</summary>
    public (double X, double Y) VelocityAt(double x, double y) =>
        (Grid.Interpolate(node => VelocityAt(node).X, x, y), Grid.Interpolate(node => VelocityAt(node).Y, x, y));

    /// <summary>The discharge to the right through the vertical section at x, per unit of width: length²/time.</summary>
    public double DischargeAcross(double x)
    {
        // Water is conserved, so this is all that has entered the soil to the left of the section.
        var (column, across) = Grid.X.Locate(Require.Within(x, Grid.X.Start, Grid.X.End));
        double ShareToTheLeft(BoundaryFace face) => face.Stretch.IsHorizontal
            ? Math.Clamp((x - face.From) / face.Length, 0, 1)
            : Grid.PlaceOf(face.Node).I + (face.Stretch.Outward > 0 ? 1e-6 : 0) <= column + across ? 1 : 0;
        return Grid.Faces.Sum(face => ShareToTheLeft(face) * system.InflowThrough(face));
    }

    /// <summary>
    /// The upward force of the water on the base, per unit of width. The base is all the boundary that faces up and has
    /// no given head.
    /// </summary>
    /// <param name="unitWeight">The weight of water per volume. The default, 9.81 kN/m³, gives kN/m for lengths in metres.</param>
    public double Uplift(double unitWeight = 9.81) => Require.Positive(unitWeight) * Grid.Faces
        .Where(face => face.Stretch.FacesUp && !face.Condition.IsDirichlet).Sum(face => face.Length * (Heads[face.Node] - face.Stretch.Level));

    /// <summary>The head at each node in the order of their numbers, as a MathNet vector: node 1 is at index 0.</summary>
    public Vector<double> ToVector() => Vector<double>.Build.DenseOfArray(Heads);

    /// <summary>The head with a row for each y, from the bottom, and a column for each x. NaN marks what is cut out.</summary>
    public Matrix<double> ToMatrix() =>
        Matrix<double>.Build.Dense(Grid.Y.Cells + 1, Grid.X.Cells + 1, (j, i) => Grid.NodeAt(i, j) is var node and >= 0 ? Heads[node] : double.NaN);

    /// <summary>The head indexed by [row, column], from the bottom left. NaN marks what is cut out.</summary>
    public double[,] ToArray() => ToMatrix().ToArray();

    /// <summary>The equations of the nodes whose head was unknown.</summary>
    public LinearSystem LinearSystem() => system.AsWritten("Seepage");

    /// <summary>Sets the heads and the discharge beside the exact ones.</summary>
    public SeepageComparison CompareWith(ExactSeepage exact) => new(this, Require.NotNull(exact));

    /// <summary>The grid and the total discharge.</summary>
    public override string ToString() => $"Seepage on {Grid}; discharge {Digits.Short(TotalInflow)} per unit of width";

    internal (double X, double Y) VelocityAt(int node) => (-Model.Kx * Slope(node, 1, 0), -Model.Ky * Slope(node, 0, 1));

    // Central where the node has both neighbours, from the condition on a wall, and one-sided where the head is given.
    private double Slope(int node, int stepI, int stepJ)
    {
        double h = stepI != 0 ? Grid.Dx : Grid.Dy;
        int before = Grid.Neighbour(node, -stepI, -stepJ), after = Grid.Neighbour(node, stepI, stepJ);
        if (before >= 0 && after >= 0)
        {
            return (Heads[after] - Heads[before]) / (2 * h);
        }

        int outward = after < 0 ? 1 : -1, inner = Math.Max(before, after);
        var across = Grid.FacesAt(node).Where(face => face.Stretch.IsHorizontal == (stepJ != 0)).ToList();
        if (across.TrueForAll(face => !face.Condition.IsDirichlet))
        {
            return outward * across.Average(system.OutwardDerivative);
        }

        int further = Grid.Neighbour(inner, -outward * stepI, -outward * stepJ);
        return outward * (further < 0 ? Heads[node] - Heads[inner] : 1.5 * Heads[node] - 2 * Heads[inner] + 0.5 * Heads[further]) / h;
    }
}

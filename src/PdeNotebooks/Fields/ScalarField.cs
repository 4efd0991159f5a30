using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// A number at each node of a region's grid. Between nodes it is interpolated linearly along each axis.
/// </summary>
public class ScalarField : Displayable
{
    internal ScalarField(RegionGrid grid, double[] values, string name, IReadOnlyList<string> warnings) =>
        (Grid, Values, Name, Warnings) = (grid, values, name, warnings);

    /// <summary>The nodes.</summary>
    public RegionGrid Grid { get; }

    /// <summary>
    /// What is wrong with the solve or the run that it comes from. Every view of it shows these first.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; private protected init; }

    internal double[] Values { get; }

    internal string Name { get; }

    /// <summary>Such as " at t = 10 s", or empty.</summary>
    internal string When { get; init; } = "";

    internal RegionModel Model => Grid.Model;

    /// <summary>The value at a place in the plane.</summary>
    public double At(double x, double y) => At(Model.Region.RequirePoint(x, y));

    /// <summary>The value at a place in a solid.</summary>
    public double At(double x, double y, double z) => At(Model.Region.RequirePoint(x, y, z));

    /// <summary>Writes a <c>.vtk</c> file for ParaView, in place of any that is there.</summary>
    public void SaveVtk(string path) => Vtk.Save(path, Name, [this]);

    /// <summary>The gradient ∇u, to second order at every node.</summary>
    public VectorField Gradient() =>
        new(
            [
                .. Enumerable
                    .Range(0, Grid.Dimensions)
                    .Select(axis =>
                        Derived(Differences.First(Grid, Values, axis), $"∂{Name}/∂{Location.AxisNames[axis]}")
                    ),
            ],
            "∇" + Name
        );

    /// <summary>
    /// The Laplacian ∇²u, to second order at every node that has three others in a line with it along each axis.
    /// </summary>
    public ScalarField Laplacian() =>
        Derived(
            Sum(Enumerable.Range(0, Grid.Dimensions).Select(axis => Differences.Second(Grid, Values, axis))),
            "∇²" + Name
        );

    /// <summary>The integral over the region, by the trapezoid rule.</summary>
    public double Integral() => new VectorOperations(Values.Length).Dot(Values, Grid.Volumes);

    /// <summary>
    /// The value at each node in the order of their numbers, as a MathNet vector: node 1 is at index 0.
    /// </summary>
    public Vector<double> ToVector() => Vector<double>.Build.DenseOfArray(Values);

    /// <summary>
    /// A field in the plane, with a row for each y, from the bottom, and a column for each x. NaN marks what is cut
    /// out.
    /// </summary>
    public Matrix<double> ToMatrix() =>
        Grid.Dimensions == 2
            ? Matrix<double>.Build.Dense(Grid.Y.Cells + 1, Grid.X.Cells + 1, (j, i) =>
                AtLatticePoint(i + j * Grid.Lattice.Stride(1))
            )
            : throw new BadInputException(
                "field",
                $"A solid does not fit in a matrix. Use ToVector() with Grid.Positions()."
            );

    /// <summary>
    /// A field in the plane, indexed by [row, column] from the bottom left. NaN marks what is cut out.
    /// </summary>
    public double[,] ToArray() => ToMatrix().ToArray();

    /// <summary>Sets the nodal values beside an exact solution.</summary>
    public FieldComparison CompareWith(ExactField exact) => CompareWith(Require.NotNull(exact).At);

    /// <summary>Sets the nodal values beside a function (x, y) of your own.</summary>
    public FieldComparison CompareWith(Func<double, double, double> exact) => new(this, Given.OfXY(exact), t: 0);

    /// <summary>Sets the nodal values of a solid beside a function (x, y, z) of your own.</summary>
    public FieldComparison CompareWith(Func<double, double, double, double> exact) =>
        new(this, Given.OfXYZ(exact).In(Grid.Dimensions), t: 0);

    /// <summary>The grid and the range of the values.</summary>
    public override string ToString() =>
        $"{Name}{When} on {Grid}: from {Digits.Short(Values.Min(), 5)} to {Digits.Short(Values.Max(), 5)}";

    internal static double[] Sum(IEnumerable<double[]> parts) =>
        parts.Aggregate((sum, part) => [.. sum.Zip(part, (a, b) => a + b)]);

    internal virtual double At(Location point, bool fromRight = false) =>
        Grid.Interpolate(node => Values[node], point, fromRight);

    private double AtLatticePoint(int point) =>
        Grid.NodeAt(point) is var node and >= 0 ? Values[node]
        : Grid.Rim is null ? double.NaN
        : At(Grid.Lattice.Position(point));

    internal ScalarField Derived(double[] values, string name) => new(Grid, values, name, Warnings) { When = When };
}

namespace PdeNotebooks;

/// <summary>
/// The balance of each node's control volume on a region: what flows in through its faces adds up to zero. Inside the
/// region that is the five-point formula, and on a straight boundary the five-point formula with a ghost node.
/// </summary>
internal sealed class PlaneSystem
{
    private static readonly (int I, int J)[] Steps = [(0, -1), (-1, 0), (1, 0), (0, 1)];

    private readonly int[] unknownNodes, rowOf;
    private readonly SparseRows matrix = new();
    private readonly double[] rightSide;

    public PlaneSystem(RegionGrid grid)
    {
        Grid = grid;
        Values = new double[grid.NodeCount];
        unknownNodes = [.. Enumerable.Range(0, grid.NodeCount).Where(node => grid.KindOf(node) != NodeKind.Dirichlet)];
        rowOf = [.. Enumerable.Repeat(-1, grid.NodeCount)];
        for (int row = 0; row < unknownNodes.Length; row++)
        {
            rowOf[unknownNodes[row]] = row;
        }

        rightSide = new double[unknownNodes.Length];
    }

    public RegionGrid Grid { get; }

    /// <summary>u at every node, once solved.</summary>
    public double[] Values { get; }

    public PlaneSystem Solve(SolveOptions options)
    {
        options.AllowWork(10 * Math.Pow(unknownNodes.Length, 1.5), "dx", $"Factorising for {Digits.Count(unknownNodes.Length)} nodes is slow");
        options.Checkpoint(0);
        RequireAnchors();

        // Where two given values meet at a node, it takes their mean.
        foreach (var held in Grid.Faces.Where(face => face.Condition.IsDirichlet).GroupBy(face => face.Node))
        {
            Values[held.Key] = held.Average(face => ValueOn(face) / face.Condition.A);
        }

        Array.ForEach(unknownNodes, Assemble);
        var solution = new double[unknownNodes.Length];
        if (solution.Length > 0)
        {
            Factorisation.Symmetric(matrix, new Checkpoints(options))(rightSide, solution);
        }

        for (int row = 0; row < solution.Length; row++)
        {
            Values[unknownNodes[row]] = solution[row];
        }

        options.Progress?.Report(1);
        return this;
    }

    /// <summary>What flows into the region through a face, per unit of width.</summary>
    public double InflowThrough(BoundaryFace face)
    {
        if (!face.Condition.IsDirichlet)
        {
            return Conductivity(face) * face.Length * OutwardDerivative(face);
        }

        // A held node takes in whatever balances it, shared among its held faces.
        var (node, faces) = (face.Node, Grid.FacesAt(face.Node).ToLookup(other => other.Condition.IsDirichlet));
        double passedOn = Links(node).Sum(link => link.Conductance * (Values[node] - Values[link.Neighbour]));
        return (passedOn - faces[false].Sum(InflowThrough)) * face.Length / faces[true].Sum(other => other.Length);
    }

    /// <summary>∂u/∂n on a face that is not held, from its condition.</summary>
    public double OutwardDerivative(BoundaryFace face) => (ValueOn(face) - face.Condition.A * Values[face.Node]) / face.Condition.B;

    /// <summary>The equations as one writes them by hand: each divided by its control volume, so 4u − Σ neighbours = 0.</summary>
    public LinearSystem AsWritten(string title)
    {
        double Scale(int row) => Grid.Dx / (Grid.Model.Kx * Grid.Dy * Grid.VolumeShare(unknownNodes[row]));
        var rows = new SparseRows();
        for (int row = 0; row < matrix.Count; row++)
        {
            foreach (var (column, value) in matrix[row].OrderBy(entry => entry.Column))
            {
                rows.Add(column, value * Scale(row));
            }

            rows.EndRow();
        }

        return new(title, rows, [.. rightSide.Select((value, row) => value * Scale(row))],
            [.. unknownNodes.Select(node => Values[node])], [.. unknownNodes.Select(node => node + 1)], warnings: []);
    }

    private void Assemble(int node)
    {
        int row = rowOf[node];
        foreach (var (neighbour, conductance) in Links(node))
        {
            matrix.Add(row, conductance);
            if (rowOf[neighbour] >= 0)
            {
                matrix.Add(rowOf[neighbour], -conductance);
            }
            else
            {
                rightSide[row] += conductance * Values[neighbour];
            }
        }

        // The inflow through the boundary is K·length·∂u/∂n, with ∂u/∂n = (value − a·u)/b.
        foreach (var face in Grid.FacesAt(node))
        {
            double gain = Conductivity(face) * face.Length / face.Condition.B;
            matrix.Add(row, gain * face.Condition.A);
            rightSide[row] += gain * ValueOn(face);
        }

        matrix.EndRow();
    }

    private IEnumerable<(int Neighbour, double Conductance)> Links(int node) =>
        from step in Steps
        let share = Grid.FaceShare(node, step.I, step.J)
        where share > 0
        select (Grid.Neighbour(node, step.I, step.J), share * (step.I != 0 ? Grid.Model.Kx * Grid.Dy / Grid.Dx : Grid.Model.Ky * Grid.Dx / Grid.Dy));

    private double Conductivity(BoundaryFace face) => face.Stretch.IsHorizontal ? Grid.Model.Ky : Grid.Model.Kx;

    private double ValueOn(BoundaryFace face)
    {
        var (x, y) = Grid.Position(face.Node);
        return face.Condition.Value.At(x, y);
    }

    // Derivatives alone fix u only up to a constant, so every connected part needs a condition on u itself.
    private void RequireAnchors()
    {
        var reached = new bool[Grid.NodeCount];
        var pending = new Stack<int>(Grid.Faces.Where(face => !face.Condition.IsNeumann).Select(face => face.Node));
        while (pending.TryPop(out int node))
        {
            if (!reached[node])
            {
                reached[node] = true;
                foreach (var link in Links(node))
                {
                    pending.Push(link.Neighbour);
                }
            }
        }

        if (Array.IndexOf(reached, false) is var loose and >= 0)
        {
            var (x, y) = Grid.Position(loose);
            throw new BadInputException("problem", $"No edge gives the head in the soil around ({x}, {y}), so it is not determined. Give Boundary.Dirichlet on some edge of that part.");
        }
    }

    private sealed class Checkpoints(SolveOptions options) : IProgress<double>
    {
        public void Report(double value) => options.Checkpoint(value);
    }
}

namespace PdeNotebooks;

/// <summary>Equally spaced nodes on a line, numbered from 0 at x = 0. Both ends are nodes.</summary>
public sealed class LineGrid
{
    internal LineGrid(LineModel model, double dx, SolveOptions options)
        : this(model, IntervalsOf(model, dx, options)) { }

    internal LineGrid(LineModel model, int intervals)
    {
        (Model, Last) = (model, intervals);
        Dx = model.Length / Last;
        FirstUnknown = KindOf(0) == NodeKind.Dirichlet ? 1 : 0;
        Unknowns = (KindOf(Last) is NodeKind.Dirichlet or NodeKind.Periodic ? Last : Last + 1) - FirstUnknown;
    }

    /// <summary>The distance between nodes.</summary>
    public double Dx { get; }

    /// <summary>The number of nodes, the ends included.</summary>
    public int NodeCount => Last + 1;

    internal LineModel Model { get; }

    /// <summary>The number of the last node, which is also the number of intervals.</summary>
    internal int Last { get; }

    internal int FirstUnknown { get; }

    internal int Unknowns { get; }

    /// <summary>A state holds the nodes, then the right sides of the left and the right boundary condition.</summary>
    internal int StateSize => NodeCount + 2;

    /// <summary>The x of each node, in a new array.</summary>
    public double[] Positions() => [.. Enumerable.Range(0, NodeCount).Select(X)];

    /// <summary>The number of nodes and their spacing.</summary>
    public override string ToString() =>
        $"{Digits.Count(NodeCount)} nodes, Δx = {Units.Amount(Dx, Model.Units.Length)}";

    internal double X(int node) => node == Last ? Model.End : Model.Start + Model.Length * node / Last;

    internal int NodeOf(LineEnd end) => end.Outward < 0 ? 0 : Last;

    /// <summary>Where a state keeps the right side of an end's condition.</summary>
    internal int SlotOf(LineEnd end) => end.Outward < 0 ? NodeCount : NodeCount + 1;

    /// <summary>
    /// The place in a state of node j: round the ring, or the end's slot for the first ghost beyond it.
    /// </summary>
    internal int Column(int j) =>
        Model.IsPeriodic ? (j % Last + Last) % Last
        : j < 0 ? NodeCount
        : j > Last ? NodeCount + 1
        : j;

    internal NodeKind KindOf(int node) =>
        Model.IsPeriodic && node == Last ? NodeKind.Periodic
        : Model.IsPeriodic || (node > 0 && node < Last) ? NodeKind.Interior
        : NodeKinds.Under(node == 0 ? Model.Ends?.Left : Model.Ends?.Right);

    /// <summary>Interpolates nodal values linearly.</summary>
    internal double Interpolate(double[] values, double x)
    {
        var (j, across) = Spacing.Locate((Require.Within(x, Model.Start, Model.End) - Model.Start) / Dx, Last);
        return (1 - across) * values[j] + across * values[j + 1];
    }

    /// <summary>Writes the boundary data of time t into a state.</summary>
    internal void ApplyEnds(double[] state, double t)
    {
        if (Model.Ends is var (left, right))
        {
            Apply(left, 0, NodeCount);
            Apply(right, Last, NodeCount + 1);
        }

        void Apply(Boundary condition, int node, int slot)
        {
            state[slot] = condition.Value.At(t: t);
            if (condition.IsDirichlet)
            {
                state[node] = state[slot] / condition.A;
            }
        }
    }

    private static int IntervalsOf(LineModel model, double dx, SolveOptions options)
    {
        double intervals = Spacing.Intervals(model.Length, dx, nameof(dx), atLeast: 2);
        options.AllowNodes(intervals + 1, dx);
        return (int)intervals;
    }
}

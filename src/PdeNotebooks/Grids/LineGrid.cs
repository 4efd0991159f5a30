namespace PdeNotebooks;

/// <summary>
/// The nodes of a line, numbered from 0 at x = 0. Both ends are nodes, and a contact resistance has one on each side.
/// </summary>
public sealed class LineGrid : Displayable
{
    // The number of the node on the left of each contact, rising.
    private readonly int[] contactNodes;

    internal LineGrid(LineModel model, double dx, SolveOptions options)
        : this(model, AxisOf(model, dx, options)) { }

    internal LineGrid(LineModel model, int intervals)
        : this(model, new GridAxis(0, model.Length, intervals)) { }

    /// <param name="model">The problem.</param>
    /// <param name="axis">The lines, measured from the start.</param>
    internal LineGrid(LineModel model, GridAxis axis)
    {
        (Model, Axis, Last) = (model, axis, axis.Cells + model.Contacts.Count);
        contactNodes = [.. model.Contacts.Select((contact, before) => axis.LineAt(contact.X) + before)];
        FirstUnknown = KindOf(0) == NodeKind.Dirichlet ? 1 : 0;
        Unknowns = (KindOf(Last) is NodeKind.Dirichlet or NodeKind.Periodic ? Last : Last + 1) - FirstUnknown;
    }

    /// <summary>The distance between nodes. On a graded grid it is the widest.</summary>
    public double Dx => Axis.Step;

    /// <summary>The number of nodes, the ends included.</summary>
    public int NodeCount => Last + 1;

    internal LineModel Model { get; }

    internal GridAxis Axis { get; }

    /// <summary>Whether the equations of all inner nodes are alike, as a textbook's are.</summary>
    internal bool IsEvenSlab => Model.IsUniformSlab && !Axis.IsGraded;

    /// <summary>The number of the last node, which is also the number of intervals.</summary>
    internal int Last { get; }

    internal int FirstUnknown { get; }

    internal int Unknowns { get; }

    /// <summary>A state holds the nodes, then the right sides of the left and the right boundary condition.</summary>
    internal int StateSize => NodeCount + 2;

    /// <summary>The x of each node, in a new array.</summary>
    public double[] Positions() => [.. Enumerable.Range(0, NodeCount).Select(X)];

    /// <summary>The number of nodes and their spacing.</summary>
    public override string ToString() => $"{Digits.Count(NodeCount)} nodes, Δx = {Axis.Spacings(Model.Units.Length)}";

    internal double X(int node) => node == Last ? Model.End : Model.Start + Axis[LineOf(node)];

    /// <summary>Where a function is read for a node: at a contact, just on the node's own side.</summary>
    internal double SampledX(int node) =>
        ContactAfter(node) is not null ? X(node) - 1e-12 * Model.Length
        : ContactAfter(node - 1) is not null ? X(node) + 1e-12 * Model.Length
        : X(node);

    /// <summary>The distance from a node to the next, which is 0 across a contact.</summary>
    internal double WidthAfter(int node) => ContactAfter(node) is null ? Axis.Width(LineOf(node)) : 0;

    /// <summary>Half-way from a node to the next, measured from the start.</summary>
    internal double FaceAfter(int node) =>
        Axis.IsGraded || contactNodes.Length > 0 ? Axis[LineOf(node)] + WidthAfter(node) / 2 : (node + 0.5) * Dx;

    /// <summary>The mean width of the cells beside a node.</summary>
    internal double WidthAround(int node) =>
        !Axis.IsGraded ? Dx
        : Model.IsPeriodic ? (WidthAfter(Column(node - 1)) + WidthAfter(Column(node))) / 2
        : (WidthAfter(Math.Max(node - 1, 0)) + WidthAfter(Math.Min(node, Last - 1))) / 2;

    /// <summary>The contact between a node and the next, if there is one.</summary>
    internal LineContact? ContactAfter(int node) =>
        contactNodes.Length > 0 && Array.BinarySearch(contactNodes, node) is var found and >= 0
            ? Model.Contacts[found]
            : null;

    internal int LineOf(int node)
    {
        int line = node;
        foreach (int left in contactNodes)
        {
            line -= left < node ? 1 : 0;
        }
        return line;
    }

    /// <summary>
    /// The node on a line of the axis. At a contact it is the left one, unless the right is asked for.
    /// </summary>
    internal int NodeOn(int line, bool fromRight = false)
    {
        int node = line;
        foreach (int left in contactNodes)
        {
            node += left < node || (left == node && fromRight) ? 1 : 0;
        }
        return node;
    }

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

    /// <summary>Interpolates nodal values linearly. On a contact it gives the value on the left.</summary>
    internal double Interpolate(double[] values, double x)
    {
        var (cell, across) = Axis.Locate(Require.Within(x, Model.Start, Model.End) - Model.Start);
        int j = NodeOn(cell, fromRight: true);
        if (ContactAfter(j - 1) is not null && x <= SampledX(j) - 0.5e-12 * Model.Length)
        {
            return values[j - 1];
        }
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

    private static GridAxis AxisOf(LineModel model, double dx, SolveOptions options)
    {
        bool isPlain = model.Grading.IsNone && model.Contacts.Count == 0;
        var request = new AxisRequest(isPlain ? [0, model.Length] : model.Marks, dx, nameof(dx))
        {
            MustDivide = isPlain,
            FewestCells = 2,
            IsPeriodic = model.IsPeriodic,
        };
        return AxisChoice.For([request], model.Grading, options)[0];
    }
}

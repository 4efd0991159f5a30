namespace PdeNotebooks;

// On a curved domain the nodes are those of a region's cut grid, with the same numbers. Only whole cells count as
// cells.
internal sealed partial class TypedGrid
{
    /// <param name="domain">A curved domain.</param>
    /// <param name="outline">A problem on its region whose condition changes from each face to the next.</param>
    /// <param name="steps">The spacings.</param>
    /// <param name="fields">How many values each node has.</param>
    /// <param name="options">The limits on work.</param>
    public TypedGrid(TypedDomain domain, RegionModel outline, Steps steps, int fields, SolveOptions options)
    {
        var requests = AxisChoice.Requests(outline with { Grading = steps.Grading }, steps.Dx, steps.Dy, steps.Dz);
        (Domain, Axes) = (domain, AxisChoice.For(requests, steps.Grading, options, fields));
        (Tables, counts, nodeOfPoint) = (TablesOfAxes(), new(Axes[0].Cells + 1, Axes[1].Cells + 1, 1), []);
        Cut = new(outline, new Lattice(Axes));
        pointOfNode.AddRange(
            Enumerable.Range(0, Cut.NodeCount).Select(node => PointOf(new(Cut.LineOf(node, 0), Cut.LineOf(node, 1))))
        );
    }

    /// <summary>The grid of a curved domain. A node off its lattice has the lines below it and to its left.</summary>
    public RegionGrid? Cut { get; }

    /// <summary>Whether a node of a curved domain has anything but four whole cells about it.</summary>
    public bool IsOnRim(int node) => Cut is not null && Cut.CellsOf(node) != 0b1111;

    /// <summary>The offset by which a sample names a node by its number, and not by the way to it.</summary>
    public static Offset Numbered(int node) => new(node, 0, int.MinValue);

    /// <summary>The node that an offset names by its number, if it does.</summary>
    public static int? NumberIn(Offset offset) => offset.K == int.MinValue ? offset.I : null;

    private int NearestOfCut(Location point) =>
        Cut!.TriangleAt(point) is { } triangle
            ? triangle.Nodes.MinBy(node => (Position(node) - point).Length)
            : NodeAt(new(Axes[0].LineAt(point.X), Axes[1].LineAt(point.Y)));
}

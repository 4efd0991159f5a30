namespace PdeNotebooks;

/// <summary>
/// The part of a cell's side that lies on the boundary beside one node: a half in the plane, a quarter in a solid.
/// </summary>
/// <param name="Node">The node whose control volume it closes.</param>
/// <param name="Cell">The cell that it is a side of.</param>
/// <param name="Axis">The axis of its normal.</param>
/// <param name="Outward">The sign of its outward normal.</param>
/// <param name="Condition">Null if it has not been given one.</param>
internal sealed record BoundaryFace(int Node, int Cell, int Axis, int Outward, Boundary? Condition)
{
    public bool IsHeld => Condition?.IsDirichlet == true;

    public bool FacesUp => Axis == 1 && Outward > 0;
}

/// <summary>
/// Equally spaced nodes on a region, numbered from 1 along each row, from the bottom row to the top, and in a solid
/// from the back layer to the front. A sheet pile has a node on each side.
/// </summary>
public sealed partial class RegionGrid
{
    private readonly bool[] cells;

    // The first node at each lattice point, or −1. On a sheet pile the right-hand node follows it.
    private readonly int[] nodeAt;
    private readonly HashSet<int> onPile = [];
    private readonly List<int> points = [];
    private readonly ILookup<int, BoundaryFace> facesByNode;

    internal RegionGrid(RegionModel model, double dx, double? dy, double? dz, SolveOptions options)
    {
        if (dz is not null && model.Dimensions == 2)
        {
            throw new BadInputException(nameof(dz), $"dz is given, but the region lies in the plane. Leave it out.");
        }

        (double Step, string Name)[] steps =
        [
            (dx, nameof(dx)),
            dy is { } y ? (y, nameof(dy)) : (dx, nameof(dx)),
            dz is { } z ? (z, nameof(dz)) : (dx, nameof(dx)),
        ];
        double[] counts =
        [
            .. steps[..model.Dimensions]
                .Select((step, axis) => GridAxis.CellsThrough(model.Marks(axis), step.Step, step.Name)),
        ];
        options.AllowNodes(counts.Aggregate(1.0, (nodes, count) => nodes * (count + 1)), dx);
        (Model, Lattice) = (
            model,
            new([
                .. counts.Select(
                    (count, axis) => new GridAxis(model.Region.Lines[axis][0], model.Region.Lines[axis][^1], (int)count)
                ),
            ])
        );

        cells = [.. Enumerable.Range(0, Lattice.Count).Select(cell => model.Region.Covers(Lattice.CentreOf(cell)))];
        onPile.UnionWith(model.Piles.SelectMany(PointsOf));
        nodeAt = [.. Enumerable.Range(0, Lattice.Count).Select(AddNodes)];
        Faces = [.. BoundaryFaces()];
        facesByNode = Faces.ToLookup(face => face.Node);
        Volumes = new double[NodeCount];
        foreach (int cell in Cells)
        {
            for (int corner = 0; corner < Lattice.Corners; corner++)
            {
                Volumes[NodeOf(cell, corner)] += Lattice.CellVolume / Lattice.Corners;
            }
        }
    }

    /// <summary>The spacing along x.</summary>
    public double Dx => X.Step;

    /// <summary>The spacing along y.</summary>
    public double Dy => Y.Step;

    /// <summary>The spacing along z, or null in the plane.</summary>
    public double? Dz => Lattice.Axes.ElementAtOrDefault(2)?.Step;

    /// <summary>The number of nodes, those on the boundary included.</summary>
    public int NodeCount => points.Count;

    internal RegionModel Model { get; }

    internal Lattice Lattice { get; }

    internal int Dimensions => Lattice.Dimensions;

    internal GridAxis X => Lattice.Axes[0];

    internal GridAxis Y => Lattice.Axes[1];

    /// <summary>The cells that lie inside the region.</summary>
    internal IEnumerable<int> Cells => Enumerable.Range(0, cells.Length).Where(cell => cells[cell]);

    internal IReadOnlyList<BoundaryFace> Faces { get; }

    /// <summary>The size of each node's control volume.</summary>
    internal double[] Volumes { get; }

    /// <summary>
    /// The place of each node in the order of their numbers, in a new array: node 1 is at index 0. In the plane Z is 0.
    /// </summary>
    public (double X, double Y, double Z)[] Positions() =>
        [.. Enumerable.Range(0, NodeCount).Select(Position).Select(point => (point.X, point.Y, point.Z))];

    /// <summary>The number of nodes and their spacing.</summary>
    public override string ToString() =>
        $"{Digits.Count(NodeCount)} nodes, "
        + string.Join(
            ", ",
            Lattice.Axes.Select(
                (axis, a) => $"Δ{Location.AxisNames[a]} = {Units.Amount(axis.Step, Model.Units.Length)}"
            )
        );

    /// <summary>The first node at a lattice point, or −1 if there is none.</summary>
    internal int NodeAt(int point) => nodeAt[point];

    internal int NodeOf(int cell, int corner)
    {
        int point = Lattice.CornerOf(cell, corner);
        return nodeAt[point] + (onPile.Count > 0 && (corner & 1) == 0 && onPile.Contains(point) ? 1 : 0);
    }

    internal int LineOf(int node, int axis) => Lattice.LineOf(points[node], axis);

    internal Location Position(int node) => Lattice.Position(points[node]);

    internal double AreaOf(BoundaryFace face) =>
        2 * Lattice.CellVolume / (Lattice.Corners * Lattice.Axes[face.Axis].Step);

    internal IEnumerable<BoundaryFace> FacesAt(int node) => facesByNode[node];

    /// <summary>The cell next to another, or −1 if the boundary or a sheet pile lies between them.</summary>
    internal int CellBeside(int cell, int axis, int side)
    {
        int other = cell + side * Lattice.Stride(axis);
        bool isWalled = axis == 0 && onPile.Count > 0 && onPile.Contains(Math.Max(cell, other) + Lattice.Stride(1));
        return Lattice.LineOf(cell, axis) + side >= 0 && cells[other] && !isWalled ? other : -1;
    }

    /// <summary>The node one step away along an axis, or −1 if no cell joins them.</summary>
    internal int Neighbour(int node, int axis, int side)
    {
        for (int corner = 0; corner < Lattice.Corners; corner++)
        {
            if (
                (corner >> axis & 1) == (side < 0 ? 1 : 0)
                && CellAround(points[node], corner) is var cell and >= 0
                && NodeOf(cell, corner) == node
            )
            {
                return NodeOf(cell, corner ^ 1 << axis);
            }
        }

        return -1;
    }

    /// <summary>
    /// The share of a whole face that joins two neighbours: 1 inside, and ½ along the boundary of a plane region.
    /// </summary>
    internal double ShareOfFace(int node, int neighbour) =>
        2.0
        / Lattice.Corners
        * Enumerable
            .Range(0, Lattice.Corners)
            .Count(corner =>
                CellAround(points[node], corner) is var cell and >= 0
                && Enumerable.Range(0, Lattice.Corners).Any(other => NodeOf(cell, other) == neighbour)
            );

    /// <summary>Where conditions meet at a node, a given value prevails over a given derivative.</summary>
    internal NodeKind KindOf(int node) =>
        !facesByNode.Contains(node)
            ? NodeKind.Interior
            : new[] { NodeKind.Dirichlet, NodeKind.Unset, NodeKind.Robin, NodeKind.Neumann }.First(kind =>
                facesByNode[node].Any(face => NodeKinds.Under(face.Condition) == kind)
            );

    /// <summary>Interpolates nodal values linearly along each axis; NaN outside the region.</summary>
    /// <param name="valueAt">The value at each node.</param>
    /// <param name="point">The place.</param>
    /// <param name="fromRight">On a sheet pile, whether to take its right side.</param>
    internal double Interpolate(Func<int, double> valueAt, Location point, bool fromRight = false)
    {
        // A point on a grid line belongs to the cells on both sides, and either may be missing.
        Span<double> shares = stackalloc double[Dimensions];
        for (int choice = 0; choice < Lattice.Corners; choice++)
        {
            int cell = 0;
            for (int axis = 0; axis < Dimensions; axis++)
            {
                var (index, across) = Lattice.Axes[axis].Locate(point[axis]);
                bool stepsBack = across == 0 && index > 0 && ((choice >> axis & 1) == 0) != fromRight;
                (cell, shares[axis]) = (
                    cell + (stepsBack ? index - 1 : index) * Lattice.Stride(axis),
                    stepsBack ? 1 : across
                );
            }

            if (cells[cell])
            {
                return Blend(valueAt, cell, shares);
            }
        }

        return double.NaN;
    }

    private double Blend(Func<int, double> valueAt, int cell, ReadOnlySpan<double> shares)
    {
        double sum = 0;
        for (int corner = 0; corner < Lattice.Corners; corner++)
        {
            double weight = 1;
            for (int axis = 0; axis < Dimensions; axis++)
            {
                weight *= (corner >> axis & 1) == 1 ? shares[axis] : 1 - shares[axis];
            }

            sum += weight == 0 ? 0 : weight * valueAt(NodeOf(cell, corner));
        }

        return sum;
    }
}

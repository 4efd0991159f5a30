using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>
/// The nodes of a region, numbered from 1 along each row, from the bottom row to the top, and in a solid
/// from the back layer to the front. A thin wall, such as a sheet pile, has a node on each side. A curved or slanted
/// edge has nodes of its own where it crosses the grid lines, and those follow the row below them.
/// </summary>
public sealed partial class RegionGrid : Displayable
{
    private readonly bool[] cells;
    private readonly HashSet<int> onSlit = [];

    // Every line along x is cut into pieces at the same columns. By piece: its first node, or −1 if it has none.
    private readonly int[] cuts = [],
        pieceOfColumn = [];
    private readonly List<int> pieceStarts = [];
    private readonly Dictionary<int, List<BoundaryFace>> facesByNode = [];
    private readonly Dictionary<Boundary, Boundary> heldForms = [];
    private readonly List<int> stripStarts = [],
        stripPoints = [];
    private double[]? volumes;
    private int latestStrip;

    internal RegionGrid(RegionModel model, double dx, double? dy, double? dz, SolveOptions options)
        : this(model, LatticeFor(model, dx, dy, dz, options)) { }

    internal RegionGrid(RegionModel model, Lattice lattice)
    {
        (Model, Lattice) = (model, lattice);
        cells = new bool[Lattice.Count];
        if (model.IsCut)
        {
            Rim = new(model, lattice, cells);
            NumberCutCells(Rim);
            Faces = FacesOfChords(Rim);
        }
        else
        {
            cuts = Cuts();
            pieceOfColumn = [.. Enumerable.Range(0, X.Cells + 1).Select(column => Sorted.LastAtMost(cuts, column))];
            var pieces = PiecesOfLines();
            pieces.ForEach(piece => cells.AsSpan(piece.Point, piece.Count).Fill(BeginsACell(piece.Point)));
            onSlit.UnionWith(model.Slits.SelectMany(PointsOf));

            // What a boundary exchanges depends on the conductivity beside it.
            var (isUniform, hasProfiles) = (model.IsPiecewiseUniform, model.HasProfiles);
            bool AreAlike(int point) => isUniform || (hasProfiles && CellsAround(point) == (1 << Lattice.Corners) - 1);
            pieces.ForEach(piece => NodeCount += AddNodes(piece.Point, piece.Count, AreAlike(piece.Point)));
            Faces = BoundaryFaces(pieces);
        }
        Strips =
        [
            .. stripStarts.Select(
                (first, k) => (first, (k + 1 < stripStarts.Count ? stripStarts[k + 1] : NodeCount) - first)
            ),
        ];
        foreach (var face in Faces)
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(facesByNode, face.Node, out _) ??= []).Add(face);
        }
    }

    /// <summary>The spacing along x. On a graded grid it is the widest.</summary>
    public double Dx => X.Step;

    /// <summary>The spacing along y. On a graded grid it is the widest.</summary>
    public double Dy => Y.Step;

    /// <summary>The spacing along z, or null in the plane. On a graded grid it is the widest.</summary>
    public double? Dz => Lattice.Axes.ElementAtOrDefault(2)?.Step;

    /// <summary>The number of nodes, those on the boundary included.</summary>
    public int NodeCount { get; private set; }

    internal RegionModel Model { get; private set; }

    internal Lattice Lattice { get; }

    internal int Dimensions => Lattice.Dimensions;

    internal GridAxis X => Lattice.Axes[0];

    internal GridAxis Y => Lattice.Axes[1];

    /// <summary>The whole cells that lie inside the region.</summary>
    internal IEnumerable<int> Cells => Enumerable.Range(0, cells.Length).Where(cell => cells[cell]);

    internal IReadOnlyList<BoundaryFace> Faces { get; }

    /// <summary>The size of each node's control volume.</summary>
    internal double[] Volumes =>
        volumes ??= [.. Strips.SelectMany(strip => Enumerable.Repeat(VolumeOf(strip.First), strip.Count))];

    /// <summary>
    /// The nodes in order, in runs along x within which the cells, the material and the conditions around a node stay
    /// the same. What is worked out for the first node of a strip holds for all, so set-up costs little per node.
    /// Only a conductivity that is a function may vary along one: see <see cref="RegionLinks.ConductancesOf"/>.
    /// </summary>
    internal IReadOnlyList<(int First, int Count)> Strips { get; }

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
            Lattice.Axes.Select((axis, a) => $"Δ{Model.AxisName(a)} = {axis.Spacings(Model.AxisUnit(a))}")
        );

    /// <summary>The node at a lattice point, or −1. On a slit the right-hand node follows the left.</summary>
    internal int NodeAt(int point, bool fromRight = false)
    {
        if (Rim is not null)
        {
            return Rim.NodeAt(point);
        }
        var (line, column) = Math.DivRem(point, Lattice.Stride(1));
        int piece = pieceOfColumn[column],
            first = pieceStarts[line * (cuts.Length - 1) + piece];
        return first < 0 ? -1 : first + column - cuts[piece] + (fromRight && onSlit.Contains(point) ? 1 : 0);
    }

    internal bool IsWhole(int cell) => cells[cell];

    /// <summary>The same cells, in unbroken runs along x.</summary>
    internal IEnumerable<(int First, int Count)> RunsOfCells()
    {
        // No cell begins at the end of a line, so no run passes it.
        for (int first = Array.IndexOf(cells, true); first >= 0;)
        {
            int end = Array.IndexOf(cells, false, first);
            yield return (first, end - first);
            first = Array.IndexOf(cells, true, end);
        }
    }

    internal int NodeOf(int cell, int corner) => NodeAt(Lattice.CornerOf(cell, corner), fromRight: (corner & 1) == 0);

    internal int StripOf(int node)
    {
        if (stripStarts.Count == NodeCount)
        {
            return node;
        }
        // The same strip is mostly asked for many times running.
        ReadOnlySpan<int> starts = CollectionsMarshal.AsSpan(stripStarts);
        int strip = latestStrip;
        bool isSame = starts[strip] <= node && strip + 1 < starts.Length && node < starts[strip + 1];
        return isSame ? strip : latestStrip = Sorted.LastAtMost(starts, node);
    }

    /// <summary>The cell of which a node's point is this corner, or −1 if it is not in the region.</summary>
    internal int CellAt(int node, int corner) => IsOffLattice(node) ? -1 : CellAround(PointOf(node), corner);

    /// <summary>The cells that share in a node's control volume: a bit for each corner that it is of one.</summary>
    internal int CellsOf(int node)
    {
        int point = PointOf(node);
        return IsOffLattice(node)
            ? 0
            : CellsAround(point)
                & (
                    !onSlit.Contains(point) ? 0xFF
                    : node == NodeAt(point) ? 0b1010
                    : 0b0101
                );
    }

    internal double VolumeOf(int node) => AmountIn(node, isCapacity: false);

    /// <summary>The heat capacity of a node's control volume.</summary>
    internal double CapacityOf(int node) =>
        Model.Kind == EquationKind.Heat && Model.Zones.Count > 0
            ? AmountIn(node, isCapacity: true)
            : Model.Capacity * VolumeOf(node);

    /// <summary>Where a boundary face lies: from its node to the middle of the cell's side.</summary>
    internal Box BoxOf(BoundaryFace face)
    {
        var node = Position(face.Node);
        return new(node, face.Chord?.Line.Middle ?? Lattice.CentreOf(face.Cell).With(face.Axis, node[face.Axis]));
    }

    /// <summary>Whether the conductivity along an axis jumps between two cells.</summary>
    internal bool ChangesMaterial(int cell, int other, int axis)
    {
        double ratio = Conductivities[axis, cell] / Conductivities[axis, other];
        // A smooth function differs a little from cell to cell.
        return Math.Abs(Math.Log(ratio)) > (Model.FluxCoefficient[axis].Constant is null ? 0.3 : 0);
    }

    internal int LineOf(int node, int axis) => Lattice.LineOf(PointOf(node), axis);

    internal Location Position(int node) => Rim?.PositionOf(node) ?? Lattice.Position(PointOf(node));

    internal double AreaOf(BoundaryFace face) =>
        face.Chord?.Line.Length / 2 ?? Lattice.ShareOfSide(face.Cell, face.Axis);

    internal IReadOnlyList<BoundaryFace> FacesAt(int node) =>
        facesByNode.TryGetValue(node, out var faces) ? faces : Array.Empty<BoundaryFace>();

    /// <summary>The cell next to another, or −1 if the boundary or a slit lies between them.</summary>
    internal int CellBeside(int cell, int axis, int side)
    {
        int other = cell + side * Lattice.Stride(axis);
        bool isWalled = axis == 0 && onSlit.Count > 0 && onSlit.Contains(Math.Max(cell, other) + Lattice.Stride(1));
        return Lattice.LineOf(cell, axis) + side >= 0 && cells[other] && !isWalled ? other : -1;
    }

    /// <summary>The node one step away along an axis, or −1 if no cell joins them.</summary>
    internal int Neighbour(int node, int axis, int side)
    {
        for (int corner = 0; corner < Lattice.Corners; corner++)
        {
            if (
                (corner >> axis & 1) == (side < 0 ? 1 : 0)
                && CellAround(PointOf(node), corner) is var cell and >= 0
                && NodeOf(cell, corner) == node
            )
            {
                return NodeOf(cell, corner ^ 1 << axis);
            }
        }

        return -1;
    }

    /// <summary>The area of the face between the control volumes of two neighbours along an axis.</summary>
    internal double AreaBetween(int node, int neighbour, int axis) =>
        Enumerable
            .Range(0, Lattice.Corners)
            .Select(corner => CellAt(node, corner))
            .Where(cell =>
                cell >= 0 && Enumerable.Range(0, Lattice.Corners).Any(other => NodeOf(cell, other) == neighbour)
            )
            .Sum(cell => Lattice.ShareOfSide(cell, axis));

    /// <summary>The width of the cell on one side of a node along an axis.</summary>
    internal double WidthBeside(int node, int axis, int side) =>
        Lattice.Axes[axis].Width(LineOf(node, axis) + (side < 0 ? -1 : 0));

    /// <summary>Where conditions meet at a node, a given value prevails over a given derivative.</summary>
    internal NodeKind KindOf(int node) =>
        !facesByNode.TryGetValue(node, out var faces)
            ? NodeKind.Interior
            : new[] { NodeKind.Dirichlet, NodeKind.Unset, NodeKind.Robin, NodeKind.Neumann }.First(kind =>
                faces.Exists(face => NodeKinds.Under(face.Condition) == kind)
            );

    internal int PointOf(int node)
    {
        int strip = StripOf(node);
        return stripPoints[strip] + node - stripStarts[strip];
    }

    private double AmountIn(int node, bool isCapacity)
    {
        double amount = 0;
        for (int corner = 0, owned = CellsOf(node), point = PointOf(node); corner < Lattice.Corners; corner++)
        {
            if ((owned >> corner & 1) == 1)
            {
                int cell = CellAround(point, corner);
                double volume = Lattice.ShareOfSide(cell, 0) * Lattice.Width(cell, 0) / 2;
                amount += volume * (isCapacity ? Model.CapacityAt(Lattice.CentreOf(cell)) : 1);
            }
        }
        var triangles = TrianglesAt(node);
        for (int k = 0; k < triangles.Count; k++)
        {
            var (triangle, corner) = triangles[k];
            amount += triangle.Shares[corner] * (isCapacity ? Model.CapacityOf(triangle.Part) : 1);
        }
        return amount;
    }
}

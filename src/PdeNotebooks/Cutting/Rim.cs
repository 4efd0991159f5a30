namespace PdeNotebooks;

/// <summary>
/// The cut cells of a grid, and the numbers of all its nodes. Each row of lattice points is followed by the nodes that
/// belong to no whole cell and lie on it or just above. A slit or a contact has a node on each side.
/// </summary>
internal sealed class Rim
{
    private readonly Lattice lattice;
    private readonly int[] nodeOfPoint;
    private readonly Dictionary<int, Location> positions = [];
    private readonly Dictionary<int, int> wholeCellsAt = [];
    private readonly Dictionary<int, List<(Triangle, int)>> cornersOfNode = [];
    private readonly Dictionary<int, List<Triangle>> trianglesOfCell = [];

    /// <param name="model">The problem.</param>
    /// <param name="lattice">The grid lines.</param>
    /// <param name="cells">It is filled with whether each cell is whole and inside the region.</param>
    public Rim(RegionModel model, Lattice lattice, bool[] cells)
    {
        (this.lattice, nodeOfPoint) = (lattice, new int[lattice.Count]);
        var cut = new CutCells(model, lattice);
        foreach (var (first, count) in cut.WholeCells())
        {
            cells.AsSpan(first, count).Fill(true);
        }

        var vertices = cut.Facets.SelectMany(facet => facet.Corners).Distinct();
        var byRow = vertices.OrderBy(vertex => vertex.Spot.I).ToLookup(vertex => vertex.Spot.J / Spot.PerCell);
        for (int row = 0; row <= lattice.Axes[1].Cells; row++)
        {
            NumberLatticePoints(row, cells, model.IsPiecewiseUniform);
            foreach (var vertex in byRow[row])
            {
                Number(vertex, cells);
            }
        }
        AddTriangles(cut.Facets);
        Lending.EvenOut(this, lattice, node => wholeCellsAt.GetValueOrDefault(node), cut.Limits.Speed);
    }

    public int NodeCount { get; private set; }

    /// <summary>
    /// The first node of each run of like ones, with its lattice point, or the one below and to its left.
    /// </summary>
    public List<(int Node, int Point)> Strips { get; } = [];

    public List<Triangle> Triangles { get; } = [];

    /// <summary>The sides of triangles that lie on borders.</summary>
    public List<Chord> Chords { get; } = [];

    /// <summary>The nodes at the ends of borders.</summary>
    public List<int> Corners { get; } = [];

    /// <summary>The node at a corner of a whole cell, or −1.</summary>
    public int NodeAt(int point) => nodeOfPoint[point];

    /// <summary>The place of a node that belongs to no whole cell, or null for any other.</summary>
    public Location? PositionOf(int node) => positions.TryGetValue(node, out var position) ? position : null;

    /// <summary>The triangles that a node is a corner of, and which corner.</summary>
    public IReadOnlyList<(Triangle Triangle, int Corner)> Around(int node) =>
        cornersOfNode.TryGetValue(node, out var corners) ? corners : Array.Empty<(Triangle, int)>();

    /// <summary>The triangles that may reach into a cell.</summary>
    public IReadOnlyList<Triangle> In(int cell) =>
        trianglesOfCell.TryGetValue(cell, out var triangles) ? triangles : Array.Empty<Triangle>();

    /// <summary>
    /// The triangle that holds a point, or else the nearest within so many cells, since a curve bulges beyond its
    /// chords.
    /// </summary>
    public Triangle? Nearest(Location point, int reach = 1)
    {
        int column = lattice.Axes[0].Locate(point.X).Index,
            row = lattice.Axes[1].Locate(point.Y).Index;
        (Triangle? nearest, double least) = (null, double.PositiveInfinity);
        for (int j = Math.Max(0, row - reach); j <= Math.Min(row + reach, lattice.Axes[1].Cells); j++)
        {
            for (int i = Math.Max(0, column - reach); i <= Math.Min(column + reach, lattice.Axes[0].Cells); i++)
            {
                foreach (var triangle in In(i + j * lattice.Stride(1)))
                {
                    double distance = DistanceTo(triangle, point);
                    (nearest, least) = distance < least ? (triangle, distance) : (nearest, least);
                }
            }
        }
        return nearest;
    }

    private static double DistanceTo(Triangle triangle, Location point)
    {
        var (isInside, least) = (true, double.PositiveInfinity);
        for (int corner = 0; corner < 3; corner++)
        {
            var side = triangle.Side(corner);
            isInside &= side.Way.Cross(point - side.From) >= 0;
            least = Math.Min(least, side.DistanceTo(point));
        }
        return isInside ? 0 : least;
    }

    private void NumberLatticePoints(int row, bool[] cells, bool areAlike)
    {
        var (x, stride) = (lattice.Axes[0], lattice.Stride(1));
        Span<bool> ahead = cells.AsSpan(row * stride, stride),
            behind = row > 0 ? cells.AsSpan((row - 1) * stride, stride) : new bool[stride];
        var (node, wasInner) = (NodeCount, false);
        for (int column = 0, onLeft = 0; column < stride; column++)
        {
            int onRight = (ahead[column] ? 1 : 0) + (behind[column] ? 1 : 0),
                point = row * stride + column;
            bool isInner = areAlike && onLeft + onRight == 4 && (!x.IsGraded || x.Width(column - 1) == x.Width(column));
            if (onLeft + onRight > 0 && !(isInner && wasInner))
            {
                Strips.Add((node, point));
            }
            nodeOfPoint[point] = onLeft + onRight > 0 ? node++ : -1;
            (onLeft, wasInner) = (onRight, isInner);
        }
        NodeCount = node;
    }

    private int PointBelow(Spot spot) => (int)(spot.I / Spot.PerCell + spot.J / Spot.PerCell * lattice.Stride(1));

    // The triangles around a vertex share a node, except where a border separates them.
    private void Number(Vertex vertex, bool[] cells)
    {
        int latticeNode = vertex.Rank == Rank.Free ? nodeOfPoint[PointBelow(vertex.Spot)] : -1;
        if (latticeNode >= 0)
        {
            var around = Enumerable.Range(0, 4).Select(corner => PointBelow(vertex.Spot) - lattice.CornerOf(0, corner));
            wholeCellsAt[latticeNode] = around.Count(cell => cell >= 0 && cells[cell]);
        }
        foreach (var facet in vertex.Facets)
        {
            if (facet.Nodes[facet.IndexOf(vertex)] < 0)
            {
                Spread(latticeNode >= 0 ? latticeNode : NewNode(vertex), vertex, facet);
            }
        }
    }

    private static void Spread(int node, Vertex vertex, Facet facet)
    {
        facet.Nodes[facet.IndexOf(vertex)] = node;
        foreach (var next in vertex.Facets)
        {
            var common = next.After(vertex) == facet.Before(vertex) ? next.After(vertex) : next.Before(vertex);
            bool isOpen = facet.Has(common) && vertex.ChordTo(common)?.Divide.Separates != true;
            if (isOpen && next.Nodes[next.IndexOf(vertex)] < 0)
            {
                Spread(node, vertex, next);
            }
        }
    }

    private int NewNode(Vertex vertex)
    {
        positions[NodeCount] = vertex.Position;
        Strips.Add((NodeCount, PointBelow(vertex.Spot)));
        if (vertex.Rank == Rank.Corner)
        {
            Corners.Add(NodeCount);
        }
        return NodeCount++;
    }

    private void AddTriangles(List<Facet> facets)
    {
        var chords = new Dictionary<(Vertex, Vertex), Chord>();
        foreach (var facet in facets)
        {
            var triangle = TriangleOf(facet);
            Triangles.Add(triangle);
            foreach (var (corner, from) in facet.Corners.Index())
            {
                ListOf(cornersOfNode, triangle.Nodes[corner]).Add((triangle, corner));
                if (from.ChordTo(facet.After(from)) is { } border)
                {
                    Chords.Add(chords[(from, facet.After(from))] = new(triangle, corner, border));
                }
            }
            AddToCells(triangle, facet.Corners[0].Spot, facet.Corners[1].Spot, facet.Corners[2].Spot);
        }
        foreach (var ((from, to), chord) in chords)
        {
            chord.Opposite = chords.GetValueOrDefault((to, from));
        }
    }

    private void AddToCells(Triangle triangle, Spot a, Spot b, Spot c)
    {
        var low = new Spot(Math.Min(a.I, Math.Min(b.I, c.I)), Math.Min(a.J, Math.Min(b.J, c.J)));
        var high = new Spot(Math.Max(a.I, Math.Max(b.I, c.I)), Math.Max(a.J, Math.Max(b.J, c.J)));
        for (long j = low.J / Spot.PerCell; j * Spot.PerCell < high.J; j++)
        {
            for (long i = low.I / Spot.PerCell; i * Spot.PerCell < high.I; i++)
            {
                ListOf(trianglesOfCell, (int)(i + j * lattice.Stride(1))).Add(triangle);
            }
        }
    }

    private static Triangle TriangleOf(Facet facet)
    {
        var triangle = new Triangle(
            facet.Nodes,
            Array.ConvertAll(facet.Corners, corner => corner.Position),
            facet.Part
        );
        return triangle.Area > 0
            ? triangle
            : throw new BadInputException(
                "dx",
                $"Near {triangle.Centre.Describe(2)} two edges run too close together for this grid to tell them "
                    + $"apart. Make them meet exactly, or take another dx."
            );
    }

    private static List<T> ListOf<T>(Dictionary<int, List<T>> lists, int key) =>
        lists.TryGetValue(key, out var list) ? list : lists[key] = [];
}

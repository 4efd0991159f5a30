namespace PdeNotebooks;

/// <summary>
/// Lays the borders of a plane problem over a lattice. The cells that they pass through, or close by, are cut into
/// triangles whose corners lie on the borders. All other cells stay whole.
/// </summary>
internal sealed class CutCells
{
    private const int MostInACell = 48;

    private readonly Lattice lattice;
    private readonly Dictionary<Spot, Vertex> vertices = [];

    // For each cell that is cut, the vertices of borders that lie in it or on its sides.
    private readonly Dictionary<int, List<Vertex>> cut = [];

    // For each row of cells, the chords that a level ray in it may cross, and the two parts that each lies between.
    private readonly List<(Spot From, Spot To, int Parts)>[] chordsOfRow;

    public CutCells(RegionModel model, Lattice lattice)
    {
        (this.lattice, Limits) = (lattice, SliverLimits.For(model.Kind));
        chordsOfRow = [.. Enumerable.Range(0, lattice.Axes[1].Cells).Select(_ => new List<(Spot, Spot, int)>())];
        Follow(Border.Of(model));
        foreach (var (cell, onBorders) in cut.OrderBy(each => each.Key))
        {
            CutUp(cell, onBorders);
        }
        foreach (var vertex in vertices.Values.Where(vertex => vertex.Rank == Rank.Free))
        {
            vertex.IsLoose = CellsAround(vertex.Spot, 0).All(cut.ContainsKey);
        }
        var parts = Enumerable.Range(0, model.Zones.Count + 2);
        Tensor[] conductivities = [.. parts.Select(part => model.ConductivityOf(part) ?? Tensor.Identity)];
        new Slivers(Facets, conductivities, Limits).Remove();
        Facets.RemoveAll(facet => facet.IsGone);
    }

    public SliverLimits Limits { get; }

    /// <summary>The triangles that lie inside the region.</summary>
    public List<Facet> Facets { get; } = [];

    /// <summary>The runs of whole cells along x that lie inside the region.</summary>
    public IEnumerable<(int First, int Count)> WholeCells()
    {
        var byRow = cut.Keys.Order().ToLookup(cell => lattice.LineOf(cell, 1));
        for (int row = 0; row < chordsOfRow.Length; row++)
        {
            int start = row * lattice.Stride(1),
                first = start;
            foreach (int end in byRow[row].Append(start + lattice.Axes[0].Cells))
            {
                Spot low = CornerOf(first, 0),
                    high = CornerOf(first, 3);
                if (end > first && PartAt(low, low, high) != 0)
                {
                    yield return (first, end - first);
                }
                first = end + 1;
            }
        }
    }

    private void Follow(IReadOnlyList<Border> borders)
    {
        var stops = new BorderStops(lattice);
        var paths = borders
            .Select(border =>
                stops.Of(border, borders).Select(stop => VertexAt(stops.SpotOf(stop.At), stop.At, stop.Rank)).ToList()
            )
            .ToList();
        foreach (var vertex in vertices.Values)
        {
            // Cells near to a border are cut too, so that a lattice point there can be merged into it.
            double reach = vertex.Rank == Rank.Crossing ? Limits.Arm : 0.45;
            foreach (int cell in CellsAround(vertex.Spot, (long)(reach * Spot.PerCell) + 1))
            {
                cut.TryAdd(cell, []);
            }
            foreach (int cell in CellsAround(vertex.Spot, 0))
            {
                cut[cell].Add(vertex);
            }
        }
        foreach (var (border, path) in borders.Zip(paths))
        {
            foreach (var (from, to) in path.Zip(path.Skip(1)).Where(pair => pair.First != pair.Second))
            {
                AddChord(from, to, border);
            }
        }
    }

    // Places a spot apart are one vertex, which lies where the most important of them does.
    private Vertex VertexAt(Spot spot, Location position, Rank rank)
    {
        static bool AreOnTheSameLines(long a, long b) => a == b || (a % Spot.PerCell != 0 && b % Spot.PerCell != 0);
        Vertex? vertex = null;
        for (int near = 0; near < 9 && vertex is null; near++)
        {
            var other = new Spot(spot.I + near % 3 - 1, spot.J + near / 3 - 1);
            bool isAlike = AreOnTheSameLines(spot.I, other.I) && AreOnTheSameLines(spot.J, other.J);
            vertex = isAlike ? vertices.GetValueOrDefault(other) : null;
        }
        vertex ??= vertices[spot] = new(spot, position);
        if (rank > vertex.Rank)
        {
            (vertex.Rank, vertex.Position) = (rank, position);
        }
        return vertex;
    }

    private void AddChord(Vertex from, Vertex to, Border border)
    {
        var middle = new Spot((from.Spot.I + to.Spot.I) / 2, (from.Spot.J + to.Spot.J) / 2);
        var nearby = CellsAround(middle, 0).SelectMany(cell => cut.GetValueOrDefault(cell, []));
        if (nearby.FirstOrDefault(other => other.Spot.LiesBetween(from.Spot, to.Spot)) is { } between)
        {
            AddChord(from, between, border);
            AddChord(between, to, border);
            return;
        }
        from.Join(to, border);
        if (from.Spot.J != to.Spot.J)
        {
            long row = Math.Min(from.Spot.J, to.Spot.J) / Spot.PerCell;
            chordsOfRow[row].Add((from.Spot, to.Spot, border.Divide.Left ^ border.Divide.Right));
        }
    }

    private void CutUp(int cell, List<Vertex> within)
    {
        if (within.Count > MostInACell)
        {
            throw new BadInputException(
                "dx",
                $"Near {lattice.CentreOf(cell).Describe(2)} the shape has more than {MostInACell} corners and "
                    + $"crossings "
                    + $"in one cell. Take a smaller dx, or a simpler shape."
            );
        }
        for (int corner = 0; corner < 4; corner++)
        {
            var spot = CornerOf(cell, corner);
            var vertex = vertices.GetValueOrDefault(spot)
                ?? (vertices[spot] = new(spot, lattice.Position(lattice.CornerOf(cell, corner))));
            if (!within.Contains(vertex))
            {
                within.Add(vertex);
            }
        }
        foreach (var corners in CellTriangles.Of(within))
        {
            if (PartAt(corners[0].Spot, corners[1].Spot, corners[2].Spot) is var part and > 0)
            {
                Facets.Add(new(corners, part));
            }
        }
    }

    // At the centroid of three spots. Each chord that a ray crosses changes one of its two parts into the other.
    private int PartAt(Spot a, Spot b, Spot c)
    {
        static Spot Tripled(Spot spot) => new(3 * spot.I, 3 * spot.J);
        var centroid = new Spot(a.I + b.I + c.I, a.J + b.J + c.J);
        int part = 0;
        foreach (var (from, to, parts) in chordsOfRow[centroid.J / (3 * Spot.PerCell)])
        {
            var (low, high) = from.J < to.J ? (Tripled(from), Tripled(to)) : (Tripled(to), Tripled(from));
            bool isCrossed = low.J <= centroid.J && centroid.J < high.J && Spot.Turn(low, high, centroid) < 0;
            part ^= isCrossed ? parts : 0;
        }
        return part;
    }

    private Spot CornerOf(int cell, int corner) =>
        new(
            (long)(lattice.LineOf(cell, 0) + (corner & 1)) * Spot.PerCell,
            (long)(lattice.LineOf(cell, 1) + (corner >> 1)) * Spot.PerCell
        );

    // The cells that hold or touch any place within reach of a spot.
    private IEnumerable<int> CellsAround(Spot spot, long reach)
    {
        int First(long at) => (int)(Math.Max(0, at - reach - 1) / Spot.PerCell);
        int Last(long at, int axis) => (int)Math.Min((at + reach) / Spot.PerCell, lattice.Axes[axis].Cells - 1);
        for (int j = First(spot.J); j <= Last(spot.J, 1); j++)
        {
            for (int i = First(spot.I); i <= Last(spot.I, 0); i++)
            {
                yield return i + j * lattice.Stride(1);
            }
        }
    }
}

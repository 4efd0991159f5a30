namespace PdeNotebooks;

/// <summary>The half of a cell's side that lies on the boundary beside one node.</summary>
/// <param name="Node">The node whose control volume it closes.</param>
/// <param name="Stretch">The stretch of the boundary that it lies on.</param>
/// <param name="From">Where it starts, along the stretch.</param>
/// <param name="To">Where it ends.</param>
internal readonly record struct BoundaryFace(int Node, Stretch Stretch, double From, double To)
{
    public double Length => To - From;

    public Boundary Condition => Stretch.Condition!;
}

/// <summary>Equally spaced nodes on a region, numbered from 1 along each row, from the bottom row to the top.</summary>
public sealed class RegionGrid
{
    private readonly bool[,] cells;
    private readonly int[,] nodeAt;
    private readonly List<(int I, int J)> places = [];
    private readonly ILookup<int, BoundaryFace> faces;

    internal RegionGrid(PlaneModel model, double dx, double? dy, SolveOptions options)
    {
        (Model, Outline) = (model, model.Outline());
        double[] Marks(bool alongX) => Region.Lines(Outline.Where(s => s.IsHorizontal == alongX).SelectMany(s => (double[])[s.From, s.To]));
        double across = GridAxis.CellsThrough(Marks(alongX: true), dx, nameof(dx));
        double up = GridAxis.CellsThrough(Marks(alongX: false), dy ?? dx, dy is null ? nameof(dx) : nameof(dy));
        options.AllowNodes((across + 1) * (up + 1), dx);
        X = new(model.Region.Xs[0], model.Region.Xs[^1], (int)across);
        Y = new(model.Region.Ys[0], model.Region.Ys[^1], (int)up);

        cells = new bool[X.Cells, Y.Cells];
        nodeAt = new int[X.Cells + 1, Y.Cells + 1];
        for (int j = 0; j <= Y.Cells; j++)
        {
            for (int i = 0; i <= X.Cells; i++)
            {
                if (i < X.Cells && j < Y.Cells)
                {
                    cells[i, j] = model.Region.Covers(X[i] + Dx / 2, Y[j] + Dy / 2);
                }

                nodeAt[i, j] = CellsAround(i, j) > 0 ? AddNode(i, j) : -1;
            }
        }

        faces = Outline.SelectMany(FacesOf).ToLookup(face => face.Node);
    }

    /// <summary>The distance between columns of nodes.</summary>
    public double Dx => X.Step;

    /// <summary>The distance between rows of nodes.</summary>
    public double Dy => Y.Step;

    /// <summary>The number of nodes, those on the boundary included.</summary>
    public int NodeCount => places.Count;

    internal PlaneModel Model { get; }

    internal IReadOnlyList<Stretch> Outline { get; }

    internal GridAxis X { get; }

    internal GridAxis Y { get; }

    internal IEnumerable<BoundaryFace> Faces => faces.SelectMany(group => group);

    /// <summary>The place of each node in the order of their numbers, in a new array: node 1 is at index 0.</summary>
    public (double X, double Y)[] Positions() => [.. Enumerable.Range(0, NodeCount).Select(Position)];

    /// <summary>The number of nodes and their spacing.</summary>
    public override string ToString() =>
        $"{Digits.Count(NodeCount)} nodes, Δx = {Units.Amount(Dx, Model.Units.Length)}, Δy = {Units.Amount(Dy, Model.Units.Length)}";

    internal bool HasCell(int i, int j) => i >= 0 && j >= 0 && i < X.Cells && j < Y.Cells && cells[i, j];

    /// <summary>The index of the node in column i and row j, or −1 if there is none.</summary>
    internal int NodeAt(int i, int j) => nodeAt[i, j];

    internal (int I, int J) PlaceOf(int node) => places[node];

    internal (double X, double Y) Position(int node) => (X[places[node].I], Y[places[node].J]);

    internal IEnumerable<BoundaryFace> FacesAt(int node) => faces[node];

    /// <summary>The share of a whole cell that a node's control volume covers: ½ on a side, ¼ or ¾ at a corner.</summary>
    internal double VolumeShare(int node) => CellsAround(places[node].I, places[node].J) / 4.0;

    /// <summary>The share of a whole face that joins a node to its neighbour one step away: 1, ½ along the boundary, or 0.</summary>
    internal double FaceShare(int node, int stepI, int stepJ)
    {
        var (i, j) = (places[node].I + Math.Min(stepI, 0), places[node].J + Math.Min(stepJ, 0));
        return ((HasCell(i, j) ? 1 : 0) + (HasCell(i - Math.Abs(stepJ), j - Math.Abs(stepI)) ? 1 : 0)) / 2.0;
    }

    internal int Neighbour(int node, int stepI, int stepJ) =>
        FaceShare(node, stepI, stepJ) > 0 ? nodeAt[places[node].I + stepI, places[node].J + stepJ] : -1;

    /// <summary>Where conditions meet at a node, a given value prevails over a given derivative.</summary>
    internal NodeKind KindOf(int node)
    {
        if (!faces.Contains(node))
        {
            return NodeKind.Interior;
        }

        var kinds = faces[node].Select(face => NodeKinds.Under(face.Stretch.Condition)).ToList();
        return new[] { NodeKind.Dirichlet, NodeKind.Unset, NodeKind.Robin, NodeKind.Neumann }.First(kinds.Contains);
    }

    /// <summary>Interpolates nodal values bilinearly.</summary>
    internal double Interpolate(Func<int, double> valueAt, double x, double y)
    {
        Model.Region.RequirePoint(x, y);
        var ((i, s), (j, t)) = (X.Locate(x), Y.Locate(y));
        double Part(int di, int dj, double weight) => weight == 0 || nodeAt[i + di, j + dj] < 0 ? 0 : weight * valueAt(nodeAt[i + di, j + dj]);
        return Part(0, 0, (1 - s) * (1 - t)) + Part(1, 0, s * (1 - t)) + Part(0, 1, (1 - s) * t) + Part(1, 1, s * t);
    }

    private int CellsAround(int i, int j) =>
        (HasCell(i - 1, j - 1) ? 1 : 0) + (HasCell(i, j - 1) ? 1 : 0) + (HasCell(i - 1, j) ? 1 : 0) + (HasCell(i, j) ? 1 : 0);

    private int AddNode(int i, int j)
    {
        if (CellsAround(i, j) == 2 && HasCell(i, j) == HasCell(i - 1, j - 1))
        {
            throw new BadInputException("region", $"Two parts of the region touch only at the point ({X[i]}, {Y[j]}), where a grid would let flow through. Join them or part them.");
        }

        places.Add((i, j));
        return places.Count - 1;
    }

    private IEnumerable<BoundaryFace> FacesOf(Stretch stretch)
    {
        var (along, across) = stretch.IsHorizontal ? (X, Y) : (Y, X);
        int Node(int k) => stretch.IsHorizontal ? nodeAt[k, across.LineAt(stretch.Level)] : nodeAt[across.LineAt(stretch.Level), k];
        for (int k = along.LineAt(stretch.From); k < along.LineAt(stretch.To); k++)
        {
            double middle = (along[k] + along[k + 1]) / 2;
            yield return new(Node(k), stretch, along[k], middle);
            yield return new(Node(k + 1), stretch, middle, along[k + 1]);
        }
    }
}

namespace PdeNotebooks;

/// <summary>How much a vertex matters to the shape. Of two that are too close, the lesser goes.</summary>
internal enum Rank
{
    /// <summary>A lattice point that is on no border.</summary>
    Free,

    /// <summary>Where a border crosses a grid line.</summary>
    Crossing,

    /// <summary>A slight corner.</summary>
    Bend,

    /// <summary>The end of a border.</summary>
    Corner,
}

/// <summary>A place counted in small parts of a cell. They are whole numbers, so no test of sides can err.</summary>
internal readonly record struct Spot(long I, long J)
{
    public const int PerCell = 1 << 13;

    public bool IsLatticePoint => I % PerCell == 0 && J % PerCell == 0;

    /// <summary>Twice the area of a triangle, which is positive if its corners go anticlockwise.</summary>
    public static long Turn(Spot a, Spot b, Spot c) => (b.I - a.I) * (c.J - a.J) - (b.J - a.J) * (c.I - a.I);

    /// <summary>Whether it lies on the straight line between two others, and is neither.</summary>
    public bool LiesBetween(Spot a, Spot b) =>
        Turn(a, b, this) == 0 && (a.I - I) * (b.I - I) + (a.J - J) * (b.J - J) < 0;

    public double CellsTo(Spot other) => double.Hypot(other.I - I, other.J - J) / PerCell;
}

/// <summary>A corner of the triangles into which borders cut cells.</summary>
internal sealed class Vertex(Spot spot, Location position)
{
    public Spot Spot => spot;

    public Location Position { get; set; } = position;

    public Rank Rank { get; set; }

    /// <summary>Whether it is a free lattice point that no whole cell needs.</summary>
    public bool IsLoose { get; set; }

    public List<Facet> Facets { get; } = [];

    /// <summary>The vertices that borders join it to.</summary>
    public Dictionary<Vertex, Border> Chords { get; } = [];

    public double CellsTo(Vertex other) => spot.CellsTo(other.Spot);

    // Where the outline and another border have run together, it is the outline that counts.
    public void Join(Vertex other, Border border)
    {
        if (border.Divide.Separates || !Chords.ContainsKey(other))
        {
            Chords[other] = other.Chords[this] = border;
        }
    }
}

/// <summary>A triangle of a cut cell, while it may still change. Its corners go anticlockwise.</summary>
internal sealed class Facet(Vertex[] corners, int part)
{
    public Vertex[] Corners => corners;

    /// <summary>The <see cref="RegionModel.PartAt">part</see> of the region that it lies in.</summary>
    public int Part => part;

    public bool IsGone { get; set; }

    public bool Has(Vertex vertex) => Array.IndexOf(corners, vertex) >= 0;

    public Vertex After(Vertex vertex) => corners[(Array.IndexOf(corners, vertex) + 1) % 3];

    public Vertex Before(Vertex vertex) => After(After(vertex));
}

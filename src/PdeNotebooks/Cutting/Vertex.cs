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

    public double CellsTo(Spot other) =>
        Math.Sqrt((other.I - I) * (other.I - I) + (other.J - J) * (other.J - J)) / PerCell;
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
    public List<(Vertex To, Border Border)> Chords { get; } = [];

    public double CellsTo(Vertex other) => spot.CellsTo(other.Spot);

    public Border? ChordTo(Vertex other)
    {
        foreach (var (to, border) in Chords)
        {
            if (to == other)
            {
                return border;
            }
        }
        return null;
    }

    /// <summary>Of the two that it is joined to, the one that is not this.</summary>
    public Vertex Beyond(Vertex neighbour) => Chords[Chords[0].To == neighbour ? 1 : 0].To;

    /// <summary>The triangle in which another vertex comes just before it.</summary>
    public Facet? FacetBefore(Vertex other)
    {
        foreach (var facet in Facets)
        {
            if (facet.Before(this) == other)
            {
                return facet;
            }
        }
        return null;
    }

    // Where the outline and another border have run together, it is the outline that counts.
    public void Join(Vertex other, Border border)
    {
        if (border.Divide.Separates || ChordTo(other) is null)
        {
            Chords.RemoveAll(chord => chord.To == other);
            other.Chords.RemoveAll(chord => chord.To == this);
            Chords.Add((other, border));
            other.Chords.Add((this, border));
        }
    }
}

/// <summary>A triangle of a cut cell, while it may still change. Its corners go anticlockwise.</summary>
internal sealed class Facet
{
    public Facet(Vertex[] corners, int part)
    {
        (Corners, Part) = (corners, part);
        foreach (var corner in corners)
        {
            corner.Facets.Add(this);
        }
    }

    public Vertex[] Corners { get; }

    /// <summary>The <see cref="RegionModel.PartAt">part</see> of the region that it lies in.</summary>
    public int Part { get; }

    /// <summary>The node at each corner, or −1 until that is numbered.</summary>
    public int[] Nodes { get; } = [-1, -1, -1];

    public bool IsGone { get; set; }

    public bool Has(Vertex vertex) => Corners[IndexOf(vertex)] == vertex;

    public int IndexOf(Vertex corner) =>
        Corners[0] == corner ? 0
        : Corners[1] == corner ? 1
        : 2;

    public Vertex After(Vertex corner) => Corners[(IndexOf(corner) + 1) % 3];

    public Vertex Before(Vertex corner) => Corners[(IndexOf(corner) + 2) % 3];
}

namespace PdeNotebooks;

// What a grid with cut cells adds: nodes on its borders, and triangles between those and the whole cells.
public sealed partial class RegionGrid
{
    /// <summary>The cut cells, or null if every border lies on grid lines.</summary>
    internal Rim? Rim { get; }

    /// <summary>The triangles that a node is a corner of, and which corner.</summary>
    internal IReadOnlyList<(Triangle Triangle, int Corner)> TrianglesAt(int node) =>
        Rim?.Around(node) ?? Array.Empty<(Triangle, int)>();

    /// <summary>Whether a node is no corner of any whole cell, and so need not lie on a lattice point.</summary>
    internal bool IsOffLattice(int node) => Rim?.PositionOf(node) is not null;

    /// <summary>A whole cell of a plane grid as two triangles, which conduct as it does.</summary>
    internal Triangle[] Halves(int cell)
    {
        var centre = Lattice.CentreOf(cell);
        int part = Model.PartAt(centre);
        Triangle Half(params int[] corners) =>
            new(
                Array.ConvertAll(corners, corner => NodeOf(cell, corner)),
                Array.ConvertAll(corners, corner => Lattice.Position(Lattice.CornerOf(cell, corner))),
                part
            );
        return Model.CrossAt(centre) >= 0 ? [Half(1, 3, 0), Half(2, 0, 3)] : [Half(0, 1, 2), Half(3, 2, 1)];
    }

    /// <summary>
    /// The triangle in which a point is read, or null if it lies in a whole cell. On a border it is the triangle to
    /// the left or below, unless that to the right is asked for.
    /// </summary>
    internal Triangle? TriangleAt(Location point, bool fromRight = false)
    {
        var (column, across) = X.Locate(point.X);
        var (row, up) = Y.Locate(point.Y);
        if (Rim is null || (cells[column + row * Lattice.Stride(1)] && across < 1 && up < 1))
        {
            return null;
        }
        var nudge = new Location((fromRight ? 1e-6 : -1e-6) * X.Width(column), -1e-7 * Y.Width(row));
        return Rim.Nearest(point + nudge);
    }

    /// <summary>The same nodes under another problem on the same region, which has no parts of its own.</summary>
    internal RegionGrid Under(RegionModel model)
    {
        var copy = (RegionGrid)MemberwiseClone();
        copy.Model = model;
        return copy;
    }

    private void NumberCutCells(Rim rim)
    {
        NodeCount = rim.NodeCount;
        stripStarts.AddRange(rim.Strips.Select(strip => strip.Node));
        stripPoints.AddRange(rim.Strips.Select(strip => strip.Point));
    }

    // Each chord of the boundary gives half its length to each of its nodes.
    private List<BoundaryFace> FacesOfChords(Rim rim)
    {
        var faces = new List<BoundaryFace>();
        foreach (var chord in rim.Chords.Where(chord => chord.Border.Divide.IsBoundary))
        {
            var (normal, centre) = (chord.Line.Normal, chord.Triangle.Centre);
            int axis = Math.Abs(normal.X) > Math.Abs(normal.Y) ? 0 : 1,
                cell = X.Locate(centre.X).Index + Y.Locate(centre.Y).Index * Lattice.Stride(1);
            var condition = AsHeldIfStrong(chord.Border.Divide.Condition, axis, centre);
            foreach (int node in (int[])[chord.From, chord.To])
            {
                faces.Add(new(node, cell, axis, Math.Sign(normal[axis]), condition) { Chord = chord });
            }
        }
        return faces;
    }

    private double InterpolateIn(Triangle triangle, Func<int, double> valueAt, Location point)
    {
        double first = valueAt(triangle.Nodes[0]),
            second = triangle.WeightAt(1, point),
            third = triangle.WeightAt(2, point);
        bool isInside = second >= 0 && third >= 0 && second + third <= 1;
        return isInside || Model.Region.Contains(point)
            ? first + second * (valueAt(triangle.Nodes[1]) - first) + third * (valueAt(triangle.Nodes[2]) - first)
            : double.NaN;
    }
}

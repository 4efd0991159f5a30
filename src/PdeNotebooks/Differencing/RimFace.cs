namespace PdeNotebooks;

/// <summary>
/// A point near a curved edge, with the share that each node has in a field and in its gradient there.
/// </summary>
internal sealed record Stance(Location Point, (int Node, double Share)[] Shares, (int Node, Location Slope)[] Slopes)
{
    /// <summary>In a triangle a field is linear.</summary>
    public static Stance In(Triangle triangle, Location point) =>
        new(
            point,
            [.. triangle.Nodes.Select((node, corner) => (node, triangle.WeightAt(corner, point)))],
            [.. triangle.Nodes.Select((node, corner) => (node, triangle.Slope(corner)))]
        );

    /// <summary>The middle of the half of a face that lies in a whole cell, between a corner and the next.</summary>
    public static Stance In(RegionGrid grid, int cell, int corner, int axis)
    {
        int across = 1 << axis,
            along = 1 << (1 - axis);
        int[] nodes = [.. new[] { 0, across, along, across | along }.Select(flip => grid.NodeOf(cell, corner ^ flip))];
        Location own = grid.Position(nodes[0]),
            diagonal = grid.Position(nodes[3]) - own,
            ahead = default(Location).With(axis, 1 / diagonal[axis]),
            aside = default(Location).With(1 - axis, 0.5 / diagonal[1 - axis]);
        return new(
            own + 0.5 * diagonal.With(1 - axis, diagonal[1 - axis] / 2),
            [.. nodes.Zip([3.0 / 8, 3.0 / 8, 1.0 / 8, 1.0 / 8])],
            [.. nodes.Zip([-1 * (ahead + aside), ahead - aside, aside, aside])]
        );
    }
}

/// <summary>A face of the control volume of a node on the rim.</summary>
/// <param name="Area">Its length times its outward normal.</param>
/// <param name="Middle">Where a flux with no derivative in it is taken.</param>
/// <param name="Inner">Where a flux with a derivative is taken.</param>
/// <param name="Other">The node beyond it, or for a piece of the boundary the other end of its chord.</param>
internal sealed record RimFace(Location Area, Stance Middle, Stance Inner, int Other)
{
    /// <summary>
    /// If it has whole cells on both its sides, the point in half steps where the usual rule takes a flux.
    /// </summary>
    public Offset? Usual { get; init; }

    /// <summary>If it is half a chord of the boundary, that chord.</summary>
    public Chord? Chord { get; init; }

    /// <summary>All the faces about a node.</summary>
    public static List<RimFace> Of(TypedGrid grid, int node) =>
        [.. InCells(grid, node), .. InTriangles(grid.Cut!, node), .. OnBoundary(grid.Cut!, node)];

    private static IEnumerable<RimFace> InCells(TypedGrid grid, int node)
    {
        var (cut, lines) = (grid.Cut!, grid.LinesOf(node));
        return from corner in Enumerable.Range(0, 4)
               let cell = cut.CellAt(node, corner)
               where cell >= 0
               from axis in Enumerable.Range(0, 2)
               let side = 1 - 2 * (corner >> axis & 1)
               let stance = Stance.In(cut, cell, corner, axis)
               let area = default(Location).With(axis, side * cut.Lattice.ShareOfSide(cell, axis))
               select new RimFace(area, stance, stance, cut.NodeOf(cell, corner ^ 1 << axis))
               {
                   Usual = cut.CellAt(node, corner ^ 1 << (1 - axis)) >= 0 ? (lines + lines).Moved(axis, side) : null,
               };
    }

    private static IEnumerable<RimFace> InTriangles(RegionGrid grid, int node)
    {
        foreach (var (triangle, corner) in grid.TrianglesAt(node))
        {
            var centre = Stance.In(triangle, triangle.Centre);
            RimFace Towards(int other, Segment face, int sign) =>
                new(
                    sign * new Location(face.Way.Y, -face.Way.X),
                    Stance.In(triangle, face.Middle),
                    centre,
                    triangle.Nodes[other]
                );
            int next = Triangle.Next(corner),
                previous = Triangle.Next(next);
            yield return Towards(next, triangle.FaceAfter(corner), sign: 1);
            yield return Towards(previous, triangle.FaceAfter(previous), sign: -1);
        }
    }

    private static IEnumerable<RimFace> OnBoundary(RegionGrid grid, int node) =>
        from face in grid.FacesAt(node)
        let chord = face.Chord!
        let other = chord.From == node ? chord.To : chord.From
        let own = grid.Position(node)
        let inner = Stance.In(chord.Triangle, own) with
        {
            Shares = [(node, 1)],
        }
        let middle = inner with
        {
            Point = own.Towards(grid.Position(other), 0.25),
            Shares = [(node, 0.75), (other, 0.25)],
        }
        select new RimFace(grid.AreaOf(face) * face.Normal, middle, inner, other) { Chord = chord };
}

namespace PdeNotebooks;

/// <summary>The singular points among the ends of a cut grid's borders, whose corners may have any angle.</summary>
internal static class CutCorners
{
    // Chords make a smooth edge look like a slight corner.
    private const double Mildest = 0.9;

    /// <param name="space">The operator.</param>
    /// <param name="least">The smallest jump of a held value that counts.</param>
    public static IEnumerable<Singularity> Of(RegionOperator space, double least)
    {
        var grid = space.Grid;
        foreach (int node in grid.Rim?.Corners ?? [])
        {
            var faces = grid.FacesAt(node);
            var first = faces.FirstOrDefault(face => face.Chord!.From == node);
            var last = faces.FirstOrDefault(face => face.Chord!.To == node);
            var sectors = SectorsAt(space, node, first?.Chord!.Triangle);
            if (sectors is null || (first is null) != (last is null))
            {
                continue;
            }

            (bool, bool)? ends = first is null ? null : (Holds(space, first), Holds(space, last!));
            bool jumps =
                first is { IsHeld: true }
                && last!.IsHeld
                && Math.Abs(space.HeldValue(first, t: 0) - space.HeldValue(last, t: 0)) > least;
            double exponent = jumps ? 0 : CornerExponent.Of(sectors, ends);
            if (exponent < Mildest)
            {
                string cause = jumps ? Singularities.HeldJump : CauseOf(sectors, first, last, ends);
                yield return new(node, grid.Position(node), dimensions: 2, along: 2, cause, exponent);
            }
        }
    }

    // A mixed condition acts as a held one if it conducts better than a cell does.
    private static bool Holds(RegionOperator space, BoundaryFace face) =>
        face.IsHeld || space.Links.Exchange(face).Loss > space.Links.ConductivityAt(face) / 2;

    private static string CauseOf(
        List<Sector> sectors,
        BoundaryFace? first,
        BoundaryFace? last,
        (bool First, bool Last)? ends
    )
    {
        if (first?.Chord!.Border is { Divide.IsOutline: false } slit && slit == last!.Chord!.Border)
        {
            return Singularities.PileTip;
        }
        if (ends is not null && sectors.Sum(sector => sector.Angle) > Math.PI / Mildest)
        {
            return "a re-entrant corner";
        }
        return ends?.First != ends?.Last ? "a change of condition" : "a corner of a material";
    }

    // Anticlockwise round the node. Null if they end at a contact, whose corners are not looked into.
    private static List<Sector>? SectorsAt(RegionOperator space, int node, Triangle? start)
    {
        var around = space.Grid.TrianglesAt(node);
        var sectors = new List<Sector>();
        var (triangle, corner) = around.First(each => start is null || each.Triangle == start);
        int firstNode = triangle.Nodes[Triangle.Next(corner)],
            reached = -1;
        while (triangle is not null && sectors.Count < around.Count)
        {
            int previous = Triangle.Next(Triangle.Next(corner));
            var (entering, leaving) = (triangle.Side(corner).Way, triangle.Side(previous).Reversed.Way);
            var k = space.Links.ConductivityOf(triangle);
            double growth = k.StretchedDot(leaving, leaving) / k.StretchedDot(entering, entering);
            double angle = Math.Atan2(entering.Cross(leaving), k.StretchedDot(entering, leaving));
            sectors.Add(new(angle, k.Mean, Math.Log(growth) / 2));
            reached = triangle.Nodes[previous];
            (triangle, corner) = around.FirstOrDefault(each =>
                each.Triangle.Nodes[Triangle.Next(each.Corner)] == reached
            );
        }
        return sectors.Count == around.Count && (start is not null || reached == firstNode) ? sectors : null;
    }
}

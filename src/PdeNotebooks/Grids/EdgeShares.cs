namespace PdeNotebooks;

/// <summary>How much of each boundary face lies within an edge, where either is curved or slanted.</summary>
internal sealed class EdgeShares
{
    private readonly List<(Segment Piece, bool IsWithin)> outline;
    private readonly Location[] limits;
    private readonly Segment[] pieces;

    public EdgeShares(Region region, Edge edge)
    {
        var marked = RegionModel.Bare(region) with { Edges = [(edge, Boundary.Insulated)] };
        var borders = Border.Of(marked);
        outline =
        [
            .. borders.SelectMany(border =>
                border.Segments.Select(piece => (piece, border.Divide.Condition is not null))
            ),
        ];
        pieces = [.. outline.Select(each => each.Piece)];
        limits = [.. borders.Select(border => border.Points[0])];
    }

    /// <summary>From 0 to 1. A slit is no part of any edge.</summary>
    public double Of(RegionGrid grid, BoundaryFace face)
    {
        if (face.Chord is { Border.Divide.IsOutline: false })
        {
            return 0;
        }
        var box = grid.BoxOf(face);
        return Of(new Segment(box.From, box.To), face.Normal);
    }

    /// <summary>The same for any short chord of the outline, with its outward normal.</summary>
    public double Of(Segment chord, Location normal)
    {
        var cuts = limits.Where(limit => chord.DistanceTo(limit) < chord.Length / 2).Select(chord.ShareNearest);
        double[] ends = [.. cuts.Append(0).Append(1).Distinct().Order()];
        return ends.Zip(ends[1..])
            .Where(part => IsWithin(chord.From.Towards(chord.To, (part.First + part.Second) / 2), normal))
            .Sum(part => part.Second - part.First);
    }

    // A chord is not on the outline, so the nearest piece that faces the same way speaks for it.
    private bool IsWithin(Location point, Location normal)
    {
        var (least, isWithin) = (double.PositiveInfinity, false);
        for (int k = 0; k < pieces.Length; k++)
        {
            var way = pieces[k].Way;
            if (normal.Cross(way) > 0 && pieces[k].DistanceTo(point) is var distance && distance < least)
            {
                (least, isWithin) = (distance, outline[k].IsWithin);
            }
        }
        return isWithin;
    }
}

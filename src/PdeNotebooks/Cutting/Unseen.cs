namespace PdeNotebooks;

/// <summary>Finds the features of a shape that are too small for its grid.</summary>
internal static class Unseen
{
    // Seven chords round a circle fall short of it by about this much.
    private const double LeastShare = 0.965;

    /// <summary>A warning that names the first such border, or null.</summary>
    public static string? In(RegionModel model, Lattice lattice, Rim rim)
    {
        var followed = new Dictionary<Border, double>();
        foreach (var chord in rim.Chords)
        {
            double share = chord.Opposite is null ? 1 : 0.5;
            followed[chord.Border] = followed.GetValueOrDefault(chord.Border) + share * chord.Line.Length;
        }

        var stops = new BorderStops(lattice);
        bool IsMissed(Border border)
        {
            Spot[] spots =
            [
                stops.SpotOf(border.Points[0]),
                stops.SpotOf(border.Middle.Middle),
                stops.SpotOf(border.Points[^1]),
            ];
            bool isShort = spots[0].CellsTo(spots[1]) + spots[1].CellsTo(spots[2]) < 0.5;
            return isShort || followed.GetValueOrDefault(border) < LeastShare * border.Length;
        }

        // A scrap that is left where two edges nearly meet is no feature.
        double scrap = 10 * model.Region.Slack;
        var missed = Border.Of(model).Where(border => border.Length > scrap && IsMissed(border)).ToList();
        if (missed.MinBy(border => border.Length) is not { } smallest)
        {
            return NarrowNeck(rim);
        }
        return $"Too small for the grid: {smallest} is {Units.Amount(smallest.Length, model.Units.Length)} long, and "
            + $"the cells there follow it only roughly, or miss it"
            + (missed.Count > 1 ? $". The same holds for {Digits.Count(missed.Count - 1)} more" : "")
            + ". Take a smaller dx, or use WithRefinement there.";
    }

    // A chord strays from its arc by length × turn ÷ 8, which matters where another border is hardly further away.
    private static string? NarrowNeck(Rim rim)
    {
        var byNode = rim.Chords.ToLookup(chord => chord.From);
        var corners = rim.Corners.Select(node => rim.PositionOf(node)!.Value).ToList();
        foreach (var chord in rim.Chords.Where(chord => chord.Border.Points.Length > 2))
        {
            int apex = chord.Triangle.Nodes.Sum() - chord.From - chord.To;
            var next = byNode[chord.To].FirstOrDefault(other => other.Border == chord.Border);
            var (line, width) = (chord.Line, 2 * chord.Triangle.Area / chord.Line.Length);
            bool isNeck =
                next is not null
                && byNode[apex].Any(other => other.Border != chord.Border)
                && line.Length * line.TurnTo(next.Line) / 8 > 0.05 * width;

            // Borders that meet in a cusp run close together on any grid.
            if (isNeck && !corners.Exists(corner => line.DistanceTo(corner) < 4 * line.Length))
            {
                return $"Too small for the grid: near {line.Middle.Describe(2)} a curve comes so close to another edge "
                    + "that the cells make the gap noticeably wider or narrower. "
                    + "Take a smaller dx, or use WithRefinement there.";
            }
        }
        return null;
    }
}

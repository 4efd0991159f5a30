namespace PdeNotebooks;

/// <summary>
/// The places at which the grid follows a border: its ends, its bends, and the grid lines that it crosses.
/// </summary>
internal sealed class BorderStops(Lattice lattice)
{
    // A finely drawn curve turns by less than this at each of its points.
    private const double LeastBend = 0.004;

    /// <summary>In order along the border. Each shares a cell with the next.</summary>
    public List<(Location At, Rank Rank)> Of(Border border, IReadOnlyList<Border> all)
    {
        List<(Location At, Rank Rank)> stops = [.. FromEndToEnd(border, all)];

        // Where a smooth loop happens to begin is no corner.
        var (points, start) = (border.Points, border.Points[0]);
        bool isSmoothLoop =
            start == points[^1]
            && stops.Count > 6
            && new Segment(points[^2], start).TurnTo(new(start, points[1])) < LeastBend
            && all.Count(other => other.Points[0] == start || other.Points[^1] == start) == 1;
        return isSmoothLoop ? [.. stops[1..^1], stops[1]] : stops;
    }

    private IEnumerable<(Location At, Rank Rank)> FromEndToEnd(Border border, IReadOnlyList<Border> all)
    {
        Segment[] segments = [.. border.Segments];
        var besideCorners = BesideCorners(segments, all);
        var within = new List<Location>();
        var latestBend = SpotOf(segments[0].From);
        yield return (segments[0].From, Rank.Corner);
        foreach (var (k, segment) in segments.Index())
        {
            within.Clear();
            AddCrossings(within, segment, 0);
            AddCrossings(within, segment, 1);
            within.AddRange(besideCorners[k]);
            foreach (var crossing in within.Count > 1 ? [.. within.OrderBy(segment.ShareNearest)] : within)
            {
                yield return (crossing, Rank.Crossing);
            }
            bool bends = k + 1 < segments.Length && segment.TurnTo(segments[k + 1]) > LeastBend;
            if (bends && SpotOf(segment.To).CellsTo(latestBend) > 0.25)
            {
                latestBend = SpotOf(segment.To);
                yield return (segment.To, Rank.Bend);
            }
        }
        yield return (segments[^1].To, Rank.Corner);
    }

    /// <summary>What is next to a grid line counts as on it.</summary>
    public Spot SpotOf(Location point)
    {
        long Along(int axis)
        {
            var (cell, across) = lattice.Axes[axis].Locate(point[axis]);
            long within = (long)Math.Round(across * Spot.PerCell);
            return (long)cell * Spot.PerCell
                + (
                    within <= 2 ? 0
                    : within >= Spot.PerCell - 2 ? Spot.PerCell
                    : within
                );
        }
        return new(Along(0), Along(1));
    }

    // A corner close to a curve could lie on the wrong side of a chord, so the curve stops beside it. By segment.
    private ILookup<int, Location> BesideCorners(Segment[] curve, IReadOnlyList<Border> all)
    {
        var stops = new List<(int Segment, Location At)>();
        var corners = all.SelectMany(border => new[] { border.Points[0], border.Points[^1] }).Distinct();
        foreach (var corner in curve.Length > 1 ? corners.Except([curve[0].From, curve[^1].To]) : [])
        {
            int k = Enumerable.Range(0, curve.Length).MinBy(each => curve[each].DistanceTo(corner));
            var nearest = curve[k].From.Towards(curve[k].To, curve[k].ShareNearest(corner));
            if (SpotOf(nearest).CellsTo(SpotOf(corner)) < 0.2)
            {
                stops.Add((k, nearest));
            }
        }
        return stops.ToLookup(stop => stop.Segment, stop => stop.At);
    }

    private void AddCrossings(List<Location> crossings, Segment segment, int axis)
    {
        var lines = lattice.Axes[axis];
        double low = Math.Min(segment.From[axis], segment.To[axis]),
            high = Math.Max(segment.From[axis], segment.To[axis]);
        for (int line = lines.Locate(low).Index; segment.NormalAxis != axis && line <= lines.Cells; line++)
        {
            if (lines[line] > high)
            {
                break;
            }
            if (lines[line] >= low)
            {
                crossings.Add(segment.Where(axis, lines[line]));
            }
        }
    }
}

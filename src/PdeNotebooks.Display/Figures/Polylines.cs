namespace PdeNotebooks;

/// <summary>Lines of many straight pieces: joining them, and keeping only the points that the eye needs.</summary>
internal static class Polylines
{
    private const int MostPoints = 1500;

    public static double Distance(Xy a, Xy b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    public static double Length(IReadOnlyList<Xy> line) => line.Zip(line.Skip(1), Distance).Sum();

    /// <summary>The lines, with each that begins where another ends made one with it.</summary>
    public static List<Xy[]> Joined(IEnumerable<Xy[]> lines)
    {
        Xy[][] all = [.. lines];
        var (byStart, ends) = (all.ToLookup(line => line[0]), all.Select(line => line[^1]).ToHashSet());
        var (joined, used) = (new List<Xy[]>(), new HashSet<Xy[]>());
        foreach (var first in all.OrderBy(line => ends.Contains(line[0])).Where(line => !used.Contains(line)))
        {
            List<Xy> points = [first[0]];
            for (var next = first; next is not null; next = byStart[points[^1]].FirstOrDefault(l => !used.Contains(l)))
            {
                used.Add(next);
                points.AddRange(next[1..]);
            }
            joined.Add([.. points]);
        }
        return joined;
    }

    /// <summary>The lines to within a tolerance, which is widened if they would still have too many points.</summary>
    public static List<Xy[]> Thinned(IReadOnlyList<Xy[]> lines, double tolerance)
    {
        List<Xy[]> thinned = [.. lines.Select(line => Thinned(line, tolerance))];
        return thinned.Sum(line => line.Length - 2) > MostPoints ? Thinned(thinned, 2 * tolerance) : thinned;
    }

    /// <summary>Douglas and Peucker's rule: keep the point farthest from each chord, until all are near one.</summary>
    public static Xy[] Thinned(Xy[] line, double tolerance)
    {
        var kept = new SortedSet<int> { 0, line.Length - 1 };
        for (var chords = new Stack<(int, int)>([(0, line.Length - 1)]); chords.TryPop(out var chord);)
        {
            var (first, last) = chord;
            double Gap(int k) => Distance(line[k], NearestOn(line[first], line[last], line[k]));
            int farthest = Enumerable.Range(first, last - first).MaxBy(Gap);
            if (Gap(farthest) > tolerance && kept.Add(farthest))
            {
                chords.Push((first, farthest));
                chords.Push((farthest, last));
            }
        }
        return [.. kept.Select(k => line[k])];
    }

    /// <summary>The point of a line that is nearest to another.</summary>
    public static Xy NearestOn(Xy[] line, Xy point) =>
        line.Zip(line.Skip(1), (from, to) => NearestOn(from, to, point)).MinBy(near => Distance(near, point));

    /// <summary>
    /// Closed lines as one polygon that returns along the way it came, so that no seams show. One that runs clockwise
    /// is a hole.
    /// </summary>
    public static Xy[] AsOnePolygon(IReadOnlyList<Xy[]> loops) =>
        [.. loops.SelectMany(loop => (Xy[])[.. loop, loop[0], loops[0][0]])];

    /// <summary>The part of a straight line within a square about the origin, or null if it has none.</summary>
    public static Xy[]? WithinSquare(Xy from, Xy to, double half)
    {
        double first = 0,
            last = 1;
        foreach (var (start, way) in new[] { (from.X, to.X - from.X), (from.Y, to.Y - from.Y) })
        {
            var (a, b) = ((-half - start) / way, (half - start) / way);
            (first, last) = (Math.Max(first, Math.Min(a, b)), Math.Min(last, Math.Max(a, b)));
        }
        Xy At(double share) => (double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share));
        return first < last ? [At(first), At(last)] : null;
    }

    private static Xy NearestOn(Xy from, Xy to, Xy point)
    {
        var (dx, dy) = (to.X - from.X, to.Y - from.Y);
        double along = ((point.X - from.X) * dx + (point.Y - from.Y) * dy) / (dx * dx + dy * dy),
            share = double.IsNaN(along) ? 0 : Math.Clamp(along, 0, 1);
        return (from.X + share * dx, from.Y + share * dy);
    }
}

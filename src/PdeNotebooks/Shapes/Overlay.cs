namespace PdeNotebooks;

/// <summary>
/// Paths laid over one another, and cut wherever they meet. Joining two regions, cutting one out of another, and
/// finding the borders of a problem's layers all choose among these pieces, by what lies on either side of each.
/// </summary>
internal sealed class Overlay
{
    /// <summary>A path that turns by more than this, in radians, has a corner.</summary>
    public const double Corner = 0.35;

    private const int SegmentsInAChunk = 16;

    private readonly Segment[] segments;
    private readonly List<Location>?[] cuts;
    private readonly Dictionary<(long, long), Location> welded = [];
    private readonly Location origin;

    // Points nearer than this differ only by rounding.
    private readonly double tolerance;

    /// <param name="paths">Where paths run together, the first of them stands for all.</param>
    /// <param name="ranges">Those of x and of y, which set the scale.</param>
    public Overlay(IEnumerable<Location[]> paths, Interval[] ranges)
    {
        origin = new(ranges[0].Low, ranges[1].Low);
        tolerance = 1e-11 * ranges.Max(range => range.Width) + 2e-15 * ranges.Max(range => range.Size);
        var all = paths.SelectMany(path => Segment.Along(Array.ConvertAll(path, Welded)));
        segments = [.. all.Where(segment => segment.From != segment.To)];
        cuts = new List<Location>?[segments.Length];
        foreach (var (first, second) in PairsThatMayMeet())
        {
            CutAtMeeting(first, second);
        }
    }

    /// <summary>How far to the side of a piece one looks, to see what lies there.</summary>
    public double Aside => 4 * tolerance;

    /// <summary>The pieces, each once, in the order of the paths.</summary>
    public IEnumerable<Segment> Pieces()
    {
        var seen = new HashSet<Segment>();
        foreach (var (k, whole) in segments.Index())
        {
            Segment[] pieces = cuts[k] is { } within
                ? [.. Segment.Along([whole.From, .. within.OrderBy(whole.ShareNearest), whole.To])]
                : [whole];
            foreach (var piece in pieces.Where(piece => piece.From != piece.To))
            {
                if (!seen.Contains(piece.Reversed) && seen.Add(piece))
                {
                    yield return piece;
                }
            }
        }
    }

    /// <summary>A point at which the paths cross or touch, other than where one piece leads to the next.</summary>
    public Location? Junction()
    {
        var ends = Pieces().SelectMany(piece => new[] { piece.From, piece.To }).CountBy(end => end);
        return ends.Where(end => end.Value != 2).Select(end => (Location?)end.Key).FirstOrDefault();
    }

    /// <summary>Joins pieces of one kind into paths, which end at corners and where three pieces meet.</summary>
    public static List<(Location[] Points, TKind Kind)> Joined<TKind>(List<(Segment Piece, TKind Kind)> pieces)
    {
        var meetings = pieces
            .SelectMany(each => new[] { each.Piece.From, each.Piece.To })
            .CountBy(end => end)
            .ToDictionary();
        var leaving = pieces.Index().ToLookup(each => each.Item.Piece.From, each => each.Index);
        int NextOf(int k)
        {
            var (piece, kind) = pieces[k];
            int next = meetings[piece.To] == 2 ? leaving[piece.To].FirstOrDefault(-1) : -1;
            return next >= 0 && Equals(kind, pieces[next].Kind) && piece.TurnTo(pieces[next].Piece) < Corner
                ? next
                : -1;
        }

        int[] nexts = [.. Enumerable.Range(0, pieces.Count).Select(NextOf)];
        var followers = nexts.ToHashSet();
        var (paths, isTaken) = (new List<(Location[], TKind)>(), new bool[pieces.Count]);

        // What is left after the paths that have a beginning are smooth loops.
        foreach (int first in Enumerable.Range(0, pieces.Count).OrderBy(followers.Contains))
        {
            List<Location> points = [pieces[first].Piece.From];
            for (int k = first; k >= 0 && !isTaken[k]; k = nexts[k])
            {
                isTaken[k] = true;
                points.Add(pieces[k].Piece.To);
            }
            if (points.Count > 1)
            {
                paths.Add(([.. points], pieces[first].Kind));
            }
        }
        return paths;
    }

    private Location Welded(Location point)
    {
        long i = (long)Math.Floor((point.X - origin.X) / tolerance),
            j = (long)Math.Floor((point.Y - origin.Y) / tolerance);
        for (int near = 0; near < 9; near++)
        {
            if (welded.TryGetValue((i + near % 3 - 1, j + near / 3 - 1), out var known))
            {
                return known;
            }
        }
        return welded[(i, j)] = new(point.X + 0.0, point.Y + 0.0);
    }

    // Neighbouring segments lie close together, so whole chunks of them are ruled out at once.
    private IEnumerable<(int, int)> PairsThatMayMeet()
    {
        var chunks = Enumerable
            .Range(0, segments.Length)
            .Chunk(SegmentsInAChunk)
            .Select(members => (Members: members, X: RangeOf(members, 0), Y: RangeOf(members, 1)))
            .OrderBy(chunk => chunk.X.Low)
            .ToList();
        for (int a = 0; a < chunks.Count; a++)
        {
            for (int b = a; b < chunks.Count && chunks[b].X.Low <= chunks[a].X.High + tolerance; b++)
            {
                if (chunks[b].Y.Low > chunks[a].Y.High + tolerance || chunks[a].Y.Low > chunks[b].Y.High + tolerance)
                {
                    continue;
                }
                foreach (int first in chunks[a].Members)
                {
                    foreach (int second in chunks[b].Members)
                    {
                        if ((a != b || first < second) && AreClose(segments[first], segments[second]))
                        {
                            yield return (first, second);
                        }
                    }
                }
            }
        }
    }

    private bool AreClose(Segment a, Segment b) =>
        Math.Min(a.From.X, a.To.X) <= Math.Max(b.From.X, b.To.X) + tolerance
        && Math.Min(b.From.X, b.To.X) <= Math.Max(a.From.X, a.To.X) + tolerance
        && Math.Min(a.From.Y, a.To.Y) <= Math.Max(b.From.Y, b.To.Y) + tolerance
        && Math.Min(b.From.Y, b.To.Y) <= Math.Max(a.From.Y, a.To.Y) + tolerance;

    private Interval RangeOf(int[] members, int axis) =>
        members.Aggregate(Interval.Empty, (range, k) =>
            range.Including(segments[k].From[axis]).Including(segments[k].To[axis])
        );

    private void CutAtMeeting(int first, int second)
    {
        var (a, b) = (segments[first], segments[second]);
        bool touch = CutAt(first, b.From) | CutAt(first, b.To) | CutAt(second, a.From) | CutAt(second, a.To);
        if (!touch && a.Crossing(b) is { } crossing)
        {
            (cuts[first] ??= []).Add(Welded(crossing));
            (cuts[second] ??= []).Add(Welded(crossing));
        }
    }

    // Returns whether the point lies on the segment.
    private bool CutAt(int k, Location point)
    {
        if (point == segments[k].From || point == segments[k].To)
        {
            return true;
        }
        bool liesOnIt = segments[k].DistanceTo(point) <= tolerance;
        if (liesOnIt)
        {
            (cuts[k] ??= []).Add(point);
        }
        return liesOnIt;
    }
}

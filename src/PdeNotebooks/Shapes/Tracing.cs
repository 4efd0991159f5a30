namespace PdeNotebooks;

/// <summary>
/// The outline of the points that pass a test, as closed polygons. Marching squares find it roughly, and then each side
/// is halved until it hugs the curve. Kinks become corners, and straight sides stay straight.
/// </summary>
internal sealed class Tracing
{
    private const int Squares = 192,
        FineSquares = 1536,
        MostPoints = 400_000,
        Probes = 40_000,
        MostStrays = 2;

    private readonly Func<Location, bool> isInside;
    private readonly double[] xs,
        ys;
    private readonly double size,
        rounding;
    private int points;

    private Tracing(Func<Location, bool> test, Interval[] box, IReadOnlyList<Location> seeds, int squares)
    {
        bool IsInBox(Location p) => p.X > box[0].Low && p.X < box[0].High && p.Y > box[1].Low && p.Y < box[1].High;
        isInside = point => IsInBox(point) && test(point);
        (size, rounding) = (box.Max(range => range.Width), 4e-16 * box.Max(range => range.Size));

        // The lines avoid round numbers, at which curves like to touch or to turn.
        double[] Lines(int axis) =>
            Enumerable
                .Range(-1, squares + 2)
                .Select(line => box[axis].Low + (line + 0.4142) * box[axis].Width / squares)
                .Concat(seeds.Where(IsInBox).Select(seed => seed[axis]))
                .Distinct()
                .Order()
                .ToArray();
        (xs, ys) = (Lines(0), Lines(1));
    }

    /// <summary>Each has the inside on its left. Null if they are too intricate or too thin to follow.</summary>
    /// <param name="test">Which points are inside.</param>
    /// <param name="box">Nothing counts beyond it.</param>
    /// <param name="seeds">Points that the squares must have as corners, lest they miss a small part.</param>
    public static List<Location[]>? LoopsOf(Func<Location, bool> test, Interval[] box, IReadOnlyList<Location> seeds) =>
        ((int[])[Squares, FineSquares])
            .Select(squares => new Tracing(test, box, seeds, squares).Loops())
            .FirstOrDefault(loops => loops is not null && AreTrue(loops, test, box));

    // A slanted strip that is thinner than a square falls apart into beads, and the points between them show that.
    private static bool AreTrue(List<Location[]> loops, Func<Location, bool> test, Interval[] box)
    {
        var enclosure = loops.Count > 0 ? new Enclosure(loops) : null;
        double[] strides = [0.7548776662466927, 0.5698402909980532];
        int strays = Enumerable
            .Range(1, Probes)
            .Select(k => Location.Of(2, axis => box[axis].Low + k * strides[axis] % 1 * box[axis].Width))
            .Count(point => test(point) != (enclosure?.Covers(point) == true));
        return strays <= MostStrays;
    }

    private List<Location[]>? Loops()
    {
        var (next, loops) = (RoughSides(), new List<Location[]>());
        foreach (var first in next.Keys.ToList().Where(next.ContainsKey))
        {
            List<Location> rough = [],
                fine = [];
            for (var crossed = first; next.Remove(crossed, out var after); crossed = after)
            {
                rough.Add(Between(crossed.From, crossed.To));
            }
            foreach (var side in Segment.Along([.. rough, rough[0]]))
            {
                Refine(side, fine, halvings: 0);
            }
            if (Tidying.Of(fine, size, rounding) is { Count: > 2 } loop)
            {
                loops.Add([.. loop, loop[0]]);
            }
        }
        return points < MostPoints ? loops : null;
    }

    // A crossed side of a square runs from its inner end to its outer. Each leads to the next along the outline.
    private Dictionary<Segment, Segment> RoughSides()
    {
        bool[][] inside = [.. xs.Select(x => Array.ConvertAll(ys, y => isInside(new(x, y))))];
        (int I, int J)[] round = [(0, 0), (1, 0), (1, 1), (0, 1)];
        var next = new Dictionary<Segment, Segment>();
        for (int i = 0; i + 1 < xs.Length; i++)
        {
            for (int j = 0; j + 1 < ys.Length; j++)
            {
                bool first = inside[i][j];
                if (inside[i + 1][j] == first && inside[i][j + 1] == first && inside[i + 1][j + 1] == first)
                {
                    continue;
                }
                bool IsIn(int k) => inside[i + round[k % 4].I][j + round[k % 4].J];
                Location Corner(int k) => new(xs[i + round[k % 4].I], ys[j + round[k % 4].J]);
                for (int leaving = 0; leaving < 4; leaving++)
                {
                    if (IsIn(leaving) && !IsIn(leaving + 1))
                    {
                        // Where two opposite corners are inside, the centre says whether they are joined.
                        int way = isInside(Corner(0).Towards(Corner(2), 0.5)) ? 1 : 3,
                            entering = leaving + way;
                        while (IsIn(entering) || !IsIn(entering + 1))
                        {
                            entering += way;
                        }
                        next[new(Corner(leaving), Corner(leaving + 1))] = new(Corner(entering + 1), Corner(entering));
                    }
                }
            }
        }
        return next;
    }

    private Location Between(Location inner, Location outer)
    {
        while ((outer - inner).Length > rounding)
        {
            var middle = inner.Towards(outer, 0.5);
            (inner, outer) = isInside(middle) ? (middle, outer) : (inner, middle);
        }
        return inner;
    }

    // An arc that bulges by b over a length L turns through 8b/L.
    private void Refine(Segment side, List<Location> fine, int halvings)
    {
        double allowed = Math.Max(Math.Min(1e-8 * size, side.Length / 4000), 8 * rounding);
        bool mayHalve = side.Length > 1e-10 * size + 32 * rounding && halvings < 200 && points < MostPoints;
        if (mayHalve && BeyondBulge(side, allowed) is { } middle)
        {
            Refine(new(side.From, middle), fine, halvings + 1);
            Refine(new(middle, side.To), fine, halvings + 1);
        }
        else
        {
            fine.Add(side.From);
            points++;
        }
    }

    // The point of the curve opposite the middle of a side, unless it is nearer than is allowed.
    private Location? BeyondBulge(Segment side, double allowed)
    {
        bool bulgesOut = isInside(side.Beside(allowed));
        if (!bulgesOut && isInside(side.Beside(-allowed)))
        {
            return null;
        }
        double sign = bulgesOut ? 1 : -1;
        for (double reach = 2 * allowed; reach < 100 * side.Length; reach *= 2)
        {
            var (near, far) = (side.Beside(sign * reach / 2), side.Beside(sign * reach));
            if (isInside(far) != bulgesOut)
            {
                return bulgesOut ? Between(near, far) : Between(far, near);
            }
        }
        return null;
    }
}

namespace PdeNotebooks;

/// <summary>
/// Tidies a traced loop: a straight side keeps only its ends, a kink becomes one corner, and a curve gets a point where
/// it reaches farthest along each axis, so that its box is the true one.
/// </summary>
internal static class Tidying
{
    /// <param name="loop">The points, of which the first is not repeated.</param>
    /// <param name="size">That of the whole figure.</param>
    /// <param name="rounding">The error of each point.</param>
    public static List<Location> Of(List<Location> loop, double size, double rounding)
    {
        loop = Straightened(loop, 1e-13 * size + 16 * rounding);
        loop = Sharpened(loop, shortest: 1e-7 * size + 1e3 * rounding);
        int digits = 11 - (int)Math.Ceiling(Math.Log10(size));
        double Rounded(double value) =>
            digits is >= 0 and <= 15 && Math.Abs(Math.Round(value, digits) - value) < 1e-12 * size
                ? Math.Round(value, digits) + 0.0
                : value;
        return [.. loop.Select((_, k) => AtExtreme(loop, k)).Select(p => new Location(Rounded(p.X), Rounded(p.Y)))];
    }

    private static Location At(List<Location> loop, int k) => loop[(k + loop.Count) % loop.Count];

    // The point that a walk starts from is kept, so a second walk starts elsewhere.
    private static List<Location> Straightened(List<Location> loop, double tolerance)
    {
        for (int pass = 0; pass < 2 && loop.Count > 2; pass++)
        {
            List<Location> kept = [At(loop, loop.Count / 2)];
            for (int k = loop.Count / 2 + 1; k < loop.Count / 2 + loop.Count; k++)
            {
                var (point, shortcut) = (At(loop, k), new Segment(kept[^1], At(loop, k + 1)));
                if (point != kept[^1] && (shortcut.Length == 0 || shortcut.DistanceTo(point) > tolerance))
                {
                    kept.Add(point);
                }
            }
            loop = kept;
        }
        return loop;
    }

    // Halving leaves a few tiny sides in a kink. The long ones on either side are carried on until they meet.
    private static List<Location> Sharpened(List<Location> loop, double shortest)
    {
        var sides = loop.Select((point, k) => new Segment(point, At(loop, k + 1)))
            .Where(side => side.Length > shortest)
            .ToList();
        Location Meeting(Segment before, Segment after)
        {
            double share = (after.From - before.From).Cross(after.Way) / before.Way.Cross(after.Way);
            var meeting = before.From.Towards(before.To, share);
            return before.To != after.From && (meeting - after.From).Length < 10 * shortest ? meeting : after.From;
        }
        return [.. sides.Select((side, k) => Meeting(sides[(k + sides.Count - 1) % sides.Count], side))];
    }

    // The top of the parabola through a point and its neighbours, if the curve turns back there smoothly.
    private static Location AtExtreme(List<Location> loop, int k)
    {
        Segment before = new(At(loop, k - 1), loop[k]),
            after = new(loop[k], At(loop, k + 1));
        for (int axis = 0; axis < 2; axis++)
        {
            if (before.Way[axis] * after.Way[axis] < 0 && before.TurnTo(after) < 0.004)
            {
                var (behind, ahead) = (before.Way[1 - axis], after.Way[1 - axis]);
                double bend = (after.Way[axis] / ahead - before.Way[axis] / behind) / (behind + ahead),
                    slope = before.Way[axis] / behind + bend * behind,
                    shift = -slope / (2 * bend);
                return loop[k] + default(Location).With(1 - axis, shift).With(axis, slope * shift / 2);
            }
        }
        return loop[k];
    }
}

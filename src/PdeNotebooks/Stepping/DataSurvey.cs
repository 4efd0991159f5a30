namespace PdeNotebooks;

/// <summary>
/// Reads a boundary or a source that varies in time over the whole run, before any step. It finds the times at which
/// they jump, since a step across a jump errs by far more than its estimate says.
/// </summary>
internal static class DataSurvey
{
    private const int Readings = 512;

    /// <summary>
    /// The two times on either side of each jump, rising. The factory's range of data is filled in too.
    /// </summary>
    public static List<(double Before, double After)> JumpsOf(SpaceOperator space, LevelFactory levels, double until)
    {
        var level = levels.At(0);

        // Each is folded into one number, with unequal weights so that changes at different nodes do not cancel.
        (double Boundary, double Source) Read(double t)
        {
            Job.Pulse();
            levels.MoveTo(level, t);
            var (before, after) = (..space.FirstUnknown, (space.FirstUnknown + space.Unknowns)..);
            return (Fold(level.State.AsSpan(before), 2) + Fold(level.State.AsSpan(after), 1), Fold(level.Source, 1));
        }

        double[] times =
        [
            .. Enumerable.Range(0, Readings + 1).Select(k => k == Readings ? until : until * k / Readings),
        ];
        var readings = Array.ConvertAll(times, Read);
        var ofBoundary = Jumps(times, Array.ConvertAll(readings, each => each.Boundary), t => Read(t).Boundary);
        var ofSource = Jumps(times, Array.ConvertAll(readings, each => each.Source), t => Read(t).Source);
        return [.. ofBoundary.Union(ofSource).Order()];
    }

    private static double Fold(ReadOnlySpan<double> values, double weight)
    {
        double sum = 0;
        foreach (double value in values)
        {
            weight = 1 + (weight + 0.618033988749895) % 1;
            sum += weight * value;
        }
        return sum;
    }

    private static IEnumerable<(double Before, double After)> Jumps(
        double[] times,
        double[] values,
        Func<double, double> read
    )
    {
        double Rise(int k) => k < 0 || k >= Readings ? 0 : values[k + 1] - values[k];
        double least = 1e-12 * VectorOperations.RangeOf(values).Size;
        for (int k = 0; k < Readings; k++)
        {
            // What the slope on the calmer side does not explain may be a jump.
            double slope = Math.Abs(Rise(k - 1)) < Math.Abs(Rise(k + 1)) ? Rise(k - 1) : Rise(k + 1),
                height = Math.Abs(Rise(k) - slope);
            if (height > least && height > 0.2 * Math.Abs(slope))
            {
                double Detrended(double t) => read(t) - slope * (t - times[k]) / (times[k + 1] - times[k]);
                if (CloseIn(Detrended, times[k], times[k + 1], height, 1e-15 * times[^1]) is { } jump)
                {
                    yield return jump;
                }
            }
        }
    }

    private static (double Before, double After)? CloseIn(
        Func<double, double> read,
        double from,
        double to,
        double height,
        double precision
    )
    {
        double first = read(from),
            last = read(to);
        while (to - from > precision && Math.Abs(last - first) > height / 4)
        {
            double middle = (from + to) / 2,
                value = read(middle);
            bool isInFirstHalf = Math.Abs(value - first) > Math.Abs(last - value);
            (from, first, to, last) = isInFirstHalf ? (from, first, middle, value) : (middle, value, to, last);
        }
        return Math.Abs(last - first) > height / 4 ? (from, to) : null;
    }
}

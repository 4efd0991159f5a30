namespace PdeNotebooks;

/// <summary>The state of a line at one time, with the source there if the problem has one.</summary>
internal sealed class TimeLevel(double[] state, double[]? source)
{
    public double[] State { get; } = state;

    /// <summary>The source per unit capacity at each node.</summary>
    public double[]? Source { get; } = source;

    public double Time { get; set; }

    /// <summary>A new level that is a weighted sum of others.</summary>
    public static TimeLevel Combine(params (double Weight, TimeLevel Level)[] parts)
    {
        double[] Sum(Func<TimeLevel, double[]> of) =>
            [.. of(parts[0].Level).Select((_, j) => parts.Sum(part => part.Weight * of(part.Level)[j]))];

        return new(Sum(level => level.State), parts[0].Level.Source is null ? null : Sum(level => level.Source!))
        {
            Time = parts.Sum(part => part.Weight * part.Level.Time),
        };
    }

    /// <summary>The level at time t on the polynomial through the given ones.</summary>
    public static TimeLevel Interpolate(IReadOnlyList<TimeLevel> known, double t) =>
        Combine([
            .. known.Select(level =>
                (
                    known
                        .Where(other => other != level)
                        .Aggregate(1.0, (w, other) => w * (t - other.Time) / (level.Time - other.Time)),
                    level
                )
            ),
        ]);
}

namespace PdeNotebooks;

/// <summary>
/// The time levels of a run: steps of Δt, the last of them shortened if need be to end exactly on time.
/// </summary>
internal sealed class TimeGrid
{
    public TimeGrid(double dt, double until, int nodes, SolveOptions options)
    {
        double ratio = Require.Positive(until) / Require.Positive(dt);
        bool divides = ratio > 0.5 && Spacing.IsWhole(ratio);
        double steps = divides ? Math.Round(ratio) : Math.Max(1, Math.Ceiling(ratio));

        // A step on the smallest grid still costs as much as a few dozen nodes.
        options.AllowWork(
            steps * Math.Max(nodes, 32),
            nameof(dt),
            $"This run takes {Digits.Count(steps)} steps on {Digits.Count(nodes)} nodes"
        );
        (Steps, Until) = ((long)steps, until);
        Dt = Steps == 1 ? until : dt;
        LastDt = divides || Steps == 1 ? Dt : until - (Steps - 1) * dt;
    }

    public double Dt { get; }

    public double LastDt { get; }

    public double Until { get; }

    public long Steps { get; }

    public double TimeOf(long level) => level == Steps ? Until : level * Dt;

    /// <summary>The levels on either side of a time: twice the same one if the time is a level's.</summary>
    public (long Before, long After) Around(double t)
    {
        double ratio = t / Dt;
        return Until - t <= Require.Rounding * LastDt ? (Steps, Steps)
            : Spacing.IsWhole(ratio) ? ((long)Math.Round(ratio), (long)Math.Round(ratio))
            : ((long)ratio, (long)ratio + 1);
    }
}

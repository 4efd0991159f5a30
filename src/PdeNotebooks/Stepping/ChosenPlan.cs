namespace PdeNotebooks;

/// <summary>A plan whose steps are chosen as the run goes.</summary>
internal abstract class ChosenPlan : RunPlan
{
    private readonly double[] namedTimes;

    protected ChosenPlan(int valueCount, double until, SolveOptions options)
        : base(valueCount, Require.Positive(until), options) => namedTimes = NamedTimes();

    /// <summary>What sets the length of the steps, for a title.</summary>
    public abstract string Pace { get; }

    public double LongestStep { get; protected init; }

    /// <summary>
    /// The times at which a step must end, each with that from which the next begins. The last is the end.
    /// </summary>
    public IReadOnlyList<(double Before, double After)> Stops { get; protected init; } = [];

    public override Trajectory NewTrajectory() =>
        new AdaptiveTrajectory(this, MostLevels, Options.KeepTimes is null ? null : [.. namedTimes]);

    public abstract Evolution NewEvolution();

    public void AllowSteps(double steps)
    {
        // A step of several stages on the smallest grid costs as much as a few thousand nodes.
        double work = steps * Math.Max(6.0 * ValueCount, 2000);
        if (work > Options.WorkLimit || !(Options.WorkLimit > 0))
        {
            Options.AllowWork(
                work,
                "dx",
                $"This run takes at least {Digits.Count(Math.Ceiling(steps))} steps on "
                    + $"{Digits.Count(ValueCount)} nodes"
            );
        }
    }

    /// <summary>The jumps in the data, the times that the user has named, and the end.</summary>
    protected List<(double Before, double After)> StopsFor(DataSurvey? survey)
    {
        var jumps = survey?.Jumps() ?? [];
        var stops = jumps.Concat(namedTimes.Select(t => (Before: t, After: t))).Where(stop => stop.After < Until);
        return [.. stops.Distinct().Order(), (Until, Until)];
    }
}

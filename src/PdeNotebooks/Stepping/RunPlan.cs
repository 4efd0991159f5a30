namespace PdeNotebooks;

/// <summary>How a run is to be stepped. It can be started again, to go through the very same steps.</summary>
internal abstract class RunPlan(int valueCount, double until, SolveOptions options)
{
    /// <summary>The most values that a run keeps unless it is asked for more.</summary>
    protected const int KeptValues = 2_000_000;

    /// <summary>The nodes, counted once for each field.</summary>
    public int ValueCount => valueCount;

    public double Until => until;

    public SolveOptions Options => options;

    public abstract Scheme Scheme { get; }

    /// <summary>The step, if it is fixed beforehand.</summary>
    public virtual TimeGrid? FixedSteps => null;

    /// <summary>The tolerance, if the steps are chosen to one.</summary>
    public double? Tolerance { get; protected init; }

    /// <summary>Whether a source or a boundary changes too often for chosen steps to be sure of following it.</summary>
    public virtual bool MayMissData => false;

    protected int MostLevels => Math.Clamp(KeptValues / valueCount, 3, 20_001);

    public abstract Stepper NewStepper();

    public abstract Trajectory NewTrajectory();

    /// <summary>The times that the user has asked to keep, if any.</summary>
    protected double[] NamedTimes()
    {
        const string Name = nameof(options.KeepTimes);
        int most = Math.Max(1, 50 * KeptValues / (valueCount + 8));
        return options.KeepTimes is null
            ? []
            : [.. Require.Some(options.KeepTimes, most, Name).Select(t => Require.Within(t, 0, until, Name))];
    }
}

/// <summary>A scheme with a fixed Δt.</summary>
internal sealed class FixedPlan(
    Func<Stepper> newStepper,
    int valueCount,
    Scheme scheme,
    TimeGrid times,
    SolveOptions options
) : RunPlan(valueCount, times.Until, options)
{
    public override Scheme Scheme => scheme;

    public override TimeGrid FixedSteps => times;

    public static FixedPlan For(SpaceOperator space, Scheme scheme, TimeGrid times, SolveOptions options) =>
        new(() => new FixedStepper(scheme, space, times, options), space.NodeCount, scheme, times, options);

    public override Stepper NewStepper() => newStepper();

    /// <summary>
    /// It keeps all the levels of a small run, an even selection of a large one, or those that are named.
    /// </summary>
    public override Trajectory NewTrajectory()
    {
        if (Options.KeepTimes is null)
        {
            return new FixedTrajectory(times, [.. Spacing.EvenSelection(times.Steps + 1, MostLevels)]);
        }
        var around = NamedTimes().Select(times.Around).SelectMany(pair => (long[])[pair.Before, pair.After]);
        return new FixedTrajectory(times, [.. around.Append(0).Append(times.Steps).Distinct().Order()]);
    }
}

namespace PdeNotebooks;

/// <summary>Watches the stepper of one run, and says at the end what was wrong.</summary>
internal abstract class RunChecks
{
    /// <summary>Whether it can judge a run of which it does not see every step.</summary>
    public virtual bool AllowsLeaps => false;

    /// <summary>A step that no leap may pass, since it wants to look there.</summary>
    public virtual long NextLook => long.MaxValue;

    /// <summary>No value of the latest level that passed is larger than this.</summary>
    public virtual double Bound => double.PositiveInfinity;

    /// <summary>Looks at the latest level. False once the values have left what the data allow.</summary>
    public virtual bool Passes() => true;

    /// <summary>Is called after the second step.</summary>
    public virtual void ObserveStart(double[] initial) { }

    /// <summary>Whether it is of no use to try a shorter step.</summary>
    public virtual bool StopsAfterRejection() => false;

    /// <summary>Whether the step just taken must be thrown away, and the run with it.</summary>
    public virtual bool StopsBeforeLatestStep() => false;

    public abstract (List<string> Warnings, bool IsStable) Verdict();
}

/// <summary>For heat, transport and waves, whose stability limit and whose bounds are known beforehand.</summary>
internal sealed class LinearChecks(RunPlan plan, SpaceOperator space, Stepper stepper) : RunChecks
{
    private readonly RunWarnings warnings = new(plan, space, stepper.Level.State);
    private readonly GrowthCheck growth = new(plan, space, stepper.Data!, stepper.Level.State);

    public override bool AllowsLeaps => !warnings.ForeseesGrowth;

    public override double Bound => growth.Bound;

    public override bool Passes() => growth.Passes(stepper.Level, stepper.StepsTaken);

    public override void ObserveStart(double[] initial) =>
        warnings.Observe(initial, stepper.PreviousLevel.State, stepper.Level.State);

    public override (List<string> Warnings, bool IsStable) Verdict()
    {
        string? breach = growth.Onset is var (step, t) ? $"t = {Digits.Short(t, 4)} (step {Digits.Count(step)})" : null;
        return (warnings.All(breach), !warnings.ForeseesGrowth && breach is null);
    }
}

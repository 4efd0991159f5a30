namespace PdeNotebooks;

/// <summary>
/// Watches a typed run. Nothing bounds a nonlinear solution beforehand, so the equations are linearised about the
/// state now and then, and a run that cannot go on is told apart by its cause.
/// </summary>
internal sealed class TypedChecks : RunChecks
{
    private const int Inspections = 8,
        StepsBetweenLooksAtStiffness = 200,
        MostShortSteps = 30;

    private readonly RunPlan plan;
    private readonly TypedStart start;
    private readonly TypedOperator space;
    private readonly Stepper stepper;
    private readonly IllPosedness posedness;
    private readonly LawPeaks peaks;
    private StiffestParts? stiffest;
    private string? illPosed,
        unstable,
        outrun,
        leap,
        failure;
    private int inspections,
        shortSteps;

    public TypedChecks(RunPlan plan, TypedStart start, Stepper stepper)
    {
        (this.plan, this.start, space, this.stepper) = (plan, start, start.Space, stepper);
        (posedness, peaks) = (new(space), new(space));
        Inspect(stepper.Level);
    }

    /// <summary>Whether an explicit run was given up, since an implicit one would now be much the quicker.</summary>
    public bool HasTurnedStiff { get; private set; }

    // A step with a solve costs far more than a look at it, and a peak must be looked for in every step.
    public override bool AllowsLeaps =>
        plan is { FixedSteps: not null, Scheme.IsImplicit: false } && !space.HasConstraints && !peaks.AreAny;

    public override long NextLook => Math.Max(stepper.StepsTaken + 1, (long)(NextInspection / plan.FixedSteps!.Dt));

    private double NextInspection => plan.Until * inspections / Inspections;

    private bool IsStepTooShort => stepper.LatestTry.Length <= 1e-13 * stepper.LatestTry.Start + 1e-28 * plan.Until;

    public override bool StopsAfterRejection() => IsStepTooShort && GiveUp(stepper.Level);

    public override bool StopsBeforeLatestStep()
    {
        shortSteps = IsStepTooShort ? shortSteps + 1 : 0;
        if (shortSteps > MostShortSteps || !VectorOperations.AreWithin(stepper.Level.State, 1e300))
        {
            return GiveUp(stepper.PreviousLevel);
        }
        if (plan.FixedSteps is not null && leap is null)
        {
            leap = LeapWarning();
        }
        if (stepper.Level.Time >= NextInspection)
        {
            Inspect(stepper.Level);
        }
        if (
            plan is { Tolerance: not null, Scheme.IsImplicit: false }
            && stepper.StepsTaken % StepsBetweenLooksAtStiffness == 0
        )
        {
            // The steps are held back by stability if they are as long as the fastest mode allows.
            var now = new Couplings(space, space.Jacobian(stepper.Level.State, stepper.Level.Time));
            double length = stepper.LatestTry.Length,
                stepsLeft = (plan.Until - stepper.Level.Time) / length;
            HasTurnedStiff =
                length * now.FastestRate > 1.5
                && AdaptivePlan.IsStiff(now.FastestRate, now.TravellingRate, stepsLeft / 4, space.Grid.Dimensions);
        }
        return HasTurnedStiff;
    }

    public override (List<string> Warnings, bool IsStable) Verdict()
    {
        bool isSound = (illPosed ?? unstable ?? failure ?? outrun) is null;
        string? rough =
            isSound && space.System.Model.Noises.Length == 0
                ? Sawtooth.In(space, stepper.Level.State, $" at t = {Digits.Short(stepper.Level.Time, 4)}", start.State)
                : null;
        return (
            [
                .. new[]
                {
                    illPosed,
                    unstable,
                    outrun,
                    failure,
                    leap,
                    posedness.OfInflow,
                    RunWarnings.MissedData(plan),
                    rough,
                }.OfType<string>(),
                .. Unresolved.In(space),
            ],
            isSound
        );
    }

    private void Inspect(TimeLevel level)
    {
        inspections = (int)(Inspections * level.Time / plan.Until) + 1;
        illPosed ??= posedness.At(level.State, level.Time);
        if (plan.FixedSteps is { } times && illPosed is null)
        {
            stiffest ??= new(space, times);
            unstable ??= LinearisedStep.Warning(space, stiffest, plan.Scheme, times, level);
            outrun ??= LinearisedStep.OutrunGrowth(space, plan.Scheme, times, level);
        }
    }

    private string? LeapWarning() =>
        peaks.LeapBetween(stepper.PreviousLevel.State, stepper.Level.State) is { } place
            ? $"The step to t = {Digits.Short(stepper.Level.Time, 4)} takes {space.Describe(place)} from "
                + $"{Digits.Short(stepper.PreviousLevel.State[place], 4)} to "
                + $"{Digits.Short(stepper.Level.State[place], 4)}, "
                + "and leaps over a peak that the equation has between them. Take a smaller dt, or solve with none."
            : null;

    private bool GiveUp(TimeLevel last)
    {
        if (outrun is not null)
        {
            failure = $"The run stops at t = {Digits.Short(last.Time)}.";
            return true;
        }
        Inspect(last);
        outrun = null;
        failure = Breakdown.Explain(
            start,
            plan,
            last,
            stepper.LatestTry.Length,
            hasOtherCause: (illPosed ?? unstable) is not null
        );
        return true;
    }
}

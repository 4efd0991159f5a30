namespace PdeNotebooks;

/// <summary>The one loop of every run: try a step, check it, and keep what is wanted.</summary>
internal sealed class RunDriver
{
    /// <summary>Beyond this a value has overflowed: the next step, or any plot of it, would reach infinity.</summary>
    private const double Overflow = 1e300;

    private readonly RunPlan plan;
    private readonly Stepper stepper;
    private readonly Trajectory trajectory;
    private readonly RunWarnings warnings;
    private readonly GrowthCheck growth;

    // Whether steps that nobody keeps may go unseen, so that they can be taken together.
    private readonly bool mayLeap;
    private long leap = 1;

    private RunDriver(RunPlan plan, Stepper stepper, bool mayLeap)
    {
        (this.plan, this.stepper, trajectory) = (plan, stepper, plan.NewTrajectory());
        warnings = new RunWarnings(plan, stepper.Level.State);
        growth = new GrowthCheck(plan, stepper.Data, stepper.Level.State);
        this.mayLeap = mayLeap && trajectory.SkipsSteps && !warnings.ForeseesGrowth;
    }

    /// <summary>If a run goes wrong among steps that went unseen, it is taken again singly, to tell where.</summary>
    public static RunRecord Run(RunPlan plan) => Run(plan, mayLeap: true) ?? Run(plan, mayLeap: false)!;

    private static RunRecord? Run(RunPlan plan, bool mayLeap)
    {
        using var stepper = plan.NewStepper();
        return new RunDriver(plan, stepper, mayLeap).ToTheEnd();
    }

    private RunRecord? ToTheEnd()
    {
        trajectory.Accept(stepper);
        while (!stepper.HasFinished)
        {
            Job.Report(stepper.Level.Time / plan.Until);
            if (!TryAdvance())
            {
                trajectory.Reject(stepper);
                continue;
            }

            // Where a leap ends depends on the machine, so a run that leaps is judged only by the levels that it keeps.
            bool isWanted = stepper.StepsTaken == trajectory.NextWanted;
            bool isJudged = isWanted || !mayLeap;
            bool hasGrown = isJudged && !growth.Passes(stepper.Level, stepper.StepsTaken);
            bool isKnownToBeFinite = isJudged && !hasGrown && growth.Bound < Overflow;
            bool hasOverflowed = !isKnownToBeFinite && !VectorOperations.AreWithin(stepper.Level.State, Overflow);
            if (mayLeap && (hasGrown || hasOverflowed))
            {
                return null;
            }
            if (hasOverflowed)
            {
                return StopAtOverflow();
            }

            if (stepper.StepsTaken == 2)
            {
                warnings.Observe(trajectory.States[0], stepper.PreviousLevel.State, stepper.Level.State);
            }
            if (isWanted)
            {
                trajectory.Accept(stepper);
            }
        }
        return Record();
    }

    // Leaps grow until they take a twentieth of a second, so a stop is prompt however slow a step is.
    private bool TryAdvance()
    {
        bool isWatchedForRinging = stepper.StepsTaken < 2 && plan.Scheme.IsImplicit;
        if (!mayLeap || isWatchedForRinging)
        {
            return stepper.TryStep();
        }
        long start = Environment.TickCount64,
            target = Math.Min(stepper.StepsTaken + leap, trajectory.NextWanted);
        bool isWholeLeap = target == stepper.StepsTaken + leap;
        bool isAccepted = stepper.TryLeapTo(target);
        leap *= isWholeLeap && Environment.TickCount64 - start < 50 ? 2 : 1;
        return isAccepted;
    }

    private RunRecord StopAtOverflow()
    {
        trajectory.EndAt(stepper.StepsTaken - 1, stepper.PreviousLevel);
        string outOf = plan.FixedSteps is { } times ? $" of {Digits.Count(times.Steps)}" : "";
        var record = Record();
        record.Warnings.Add(
            $"The values overflowed at step {Digits.Count(stepper.StepsTaken)}{outOf}, "
                + $"so the run stops at t = {Digits.Short(stepper.PreviousLevel.Time)}."
        );
        return record;
    }

    private RunRecord Record()
    {
        Job.Report(1);
        string? breach = growth.Onset is var (step, t) ? $"t = {Digits.Short(t, 4)} (step {Digits.Count(step)})" : null;
        return new(
            plan,
            trajectory,
            warnings.All(breach),
            IsStable: !warnings.ForeseesGrowth && breach is null,
            stepper.Cost
        );
    }
}

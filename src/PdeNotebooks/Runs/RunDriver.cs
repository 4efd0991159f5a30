namespace PdeNotebooks;

/// <summary>The one loop of every run: try a step, check it, and keep what is wanted.</summary>
internal sealed class RunDriver
{
    /// <summary>Beyond this a value has overflowed: the next step, or any plot of it, would reach infinity.</summary>
    private const double Overflow = 1e300;

    private readonly RunPlan plan;
    private readonly Stepper stepper;
    private readonly Trajectory trajectory;
    private readonly RunChecks checks;

    // Whether steps that nobody keeps may go unseen, so that they can be taken together.
    private readonly bool mayLeap;
    private long leap = 1;

    private RunDriver(RunPlan plan, Stepper stepper, RunChecks checks, bool mayLeap)
    {
        (this.plan, this.stepper, this.checks, trajectory) = (plan, stepper, checks, plan.NewTrajectory());
        this.mayLeap = mayLeap && trajectory.SkipsSteps && checks.AllowsLeaps;
    }

    /// <summary>If a run goes wrong among steps that went unseen, it is taken again singly, to tell where.</summary>
    public static RunRecord Run(RunPlan plan, Func<Stepper, RunChecks> checksOf) =>
        Run(plan, checksOf, mayLeap: true) ?? Run(plan, checksOf, mayLeap: false)!;

    private static RunRecord? Run(RunPlan plan, Func<Stepper, RunChecks> checksOf, bool mayLeap)
    {
        using var stepper = plan.NewStepper();
        return new RunDriver(plan, stepper, checksOf(stepper), mayLeap).ToTheEnd();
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
                if (checks.StopsAfterRejection())
                {
                    trajectory.EndAt(stepper.StepsTaken, stepper.Level);
                    return Record();
                }
                continue;
            }
            if (checks.StopsBeforeLatestStep())
            {
                trajectory.EndAt(stepper.StepsTaken - 1, stepper.PreviousLevel);
                return mayLeap ? null : Record();
            }

            // Where a leap ends depends on the machine, so a run that leaps is judged only by the levels that it keeps.
            bool isWanted = stepper.StepsTaken == trajectory.NextWanted;
            bool isJudged = isWanted || !mayLeap;
            bool hasGrown = isJudged && !checks.Passes();
            bool isKnownToBeFinite = isJudged && !hasGrown && checks.Bound < Overflow;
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
                checks.ObserveStart(trajectory.States[0]);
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
            target = Math.Min(stepper.StepsTaken + leap, Math.Min(trajectory.NextWanted, checks.NextLook));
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
        var (warnings, isStable) = checks.Verdict();
        return new(plan, trajectory, warnings, isStable, stepper.Cost);
    }
}

namespace PdeNotebooks;

/// <summary>
/// Takes the steps of a scheme with a fixed Δt, with the special first and last steps that it needs.
/// </summary>
internal sealed class FixedStepper : Stepper
{
    private const int DampedSteps = 2;

    private readonly Scheme scheme;
    private readonly SpaceOperator space;
    private readonly TimeGrid times;
    private readonly StepBuilder builder;

    // Newest first. For a shortened last step, one more is kept than the scheme reads, to interpolate from.
    private readonly List<TimeLevel> levels;
    private IStepRule? regularStep;

    public FixedStepper(Scheme scheme, SpaceOperator space, TimeGrid times, SolveOptions options)
    {
        (this.scheme, this.space, this.times) = (scheme, space, times);
        builder = new StepBuilder(scheme, space, options);
        levels = [builder.Levels.At(0, space.Problem.Initial)];
    }

    public override bool HasFinished => StepsTaken == times.Steps;

    public override TimeLevel Level => levels[0];

    public override TimeLevel PreviousLevel => levels[1];

    public override DataRange Data => builder.Levels.Data;

    public long StepsTakenTogether { get; private set; }

    private DifferenceEquation Equation => scheme.Equation;

    public override void Dispose() => regularStep?.Dispose();

    /// <summary>Explicit steps that are all alike are taken together.</summary>
    public override bool TryLeapTo(long step)
    {
        while (StepsTaken < step)
        {
            // The last steps are taken singly if one is shortened, since it interpolates from one level more.
            long alike = Math.Min(step, times.Steps - (times.LastDt == times.Dt ? 0 : 2)) - StepsTaken;
            if (alike > 1 && regularStep is SchemeStep { IsExplicit: true } rule && space.RepeatsItsSteps)
            {
                TakeTogether(rule, (int)Math.Min(alike, int.MaxValue));
            }
            else
            {
                TryStep();
            }
        }
        return true;
    }

    private void TakeTogether(SchemeStep step, int steps)
    {
        int ages = Equation.Levels.Count;
        step.AdvanceRound(levels, steps);
        (StepsTaken, Cost) = (StepsTaken + steps, Cost + steps * step.Cost);
        StepsTakenTogether += steps;
        for (int turn = 0; turn < steps % ages; turn++)
        {
            levels.Insert(0, levels[ages - 1]);
            levels.RemoveAt(ages);
        }

        for (int age = 0; age < ages; age++)
        {
            levels[age].Time = times.TimeOf(StepsTaken - age);
        }
    }

    public override bool TryStep()
    {
        long step = ++StepsTaken;
        double dt = step == times.Steps ? times.LastDt : times.Dt;
        LatestTry = (times.TimeOf(step - 1), dt);
        BringInNewLevel(times.TimeOf(step));

        if (scheme.HasDampedStart && step <= DampedSteps)
        {
            using var halfStep = builder.Theta(1, dt / 2);
            var middle = builder.Levels.At(levels[1].Time + dt / 2);
            Take(halfStep, [middle, levels[1]], StepRole.DampedStart);
            Take(halfStep, [levels[0], middle], StepRole.DampedStart);
        }
        else if (step == 1 && Equation.Kind == EquationKind.Wave)
        {
            var velocity = WaveStart.Velocity(
                space,
                builder.Levels,
                levels[0],
                levels[1],
                scheme.Truncation().TimeOrder
            );
            Take(builder.FromVelocity(dt), [levels[0], levels[1], velocity], StepRole.FromVelocity);
        }
        else if (levels.Count < Equation.Levels.Count)
        {
            // One step of backward Euler errs by Δt², which a second-order scheme can afford, and it cannot ring.
            bool isImplicitEnough = Equation.Kind == EquationKind.Heat && scheme.Truncation().TimeOrder <= 2;
            using var starter = builder.Theta(isImplicitEnough ? 1 : new Fraction(1, 2), dt);
            Take(starter, levels, isImplicitEnough ? StepRole.BackwardEulerStart : StepRole.CrankNicolsonStart);
        }
        else if (dt != times.Dt)
        {
            Take(builder.Regular(dt), [levels[0], levels[1], .. OlderLevels(dt)], StepRole.Shortened);
        }
        else
        {
            Take(regularStep ??= builder.Regular(dt), levels, StepRole.Regular);
        }
        return true;
    }

    // The older levels must lie the new, shorter step apart.
    private IEnumerable<TimeLevel> OlderLevels(double dt) =>
        Enumerable
            .Range(1, Equation.Levels.Count - 2)
            .Select(age => TimeLevel.Interpolate(levels[1..], levels[1].Time - age * dt));

    private void BringInNewLevel(double t)
    {
        if (levels.Count < Equation.Levels.Count + (times.LastDt == times.Dt ? 0 : 1))
        {
            levels.Insert(0, builder.Levels.At(t));
            return;
        }

        var oldest = levels[^1];
        levels.RemoveAt(levels.Count - 1);
        levels.Insert(0, oldest);
        builder.Levels.MoveTo(oldest, t);
    }

    private void Take(IStepRule rule, IReadOnlyList<TimeLevel> used, StepRole role)
    {
        rule.Advance(used);
        Cost += rule.Cost;
        Record(rule, used, role);
    }
}

namespace PdeNotebooks;

/// <summary>
/// Marches a problem through time a step at a call, with the special first and last steps that it needs.
/// </summary>
internal sealed class Marcher
{
    private const int DampedSteps = 2;

    private readonly Scheme scheme;
    private readonly SpaceOperator space;
    private readonly TimeGrid times;
    private readonly Stepper stepper;

    // Newest first. For a shortened last step, one more is kept than the scheme reads, to interpolate from.
    private readonly List<TimeLevel> levels;
    private readonly Action<IStep, IReadOnlyList<TimeLevel>>? observer;
    private IStep? regularStep;

    /// <summary>Stands at t = 0. An observer is shown every step, or half-step, once it is taken.</summary>
    public Marcher(
        Scheme scheme,
        SpaceOperator space,
        TimeGrid times,
        Action<IStep, IReadOnlyList<TimeLevel>>? observer = null
    )
    {
        (this.scheme, this.space, this.times, this.observer) = (scheme, space, times, observer);
        stepper = new Stepper(scheme, space);
        levels = [stepper.Levels.At(0, space.Problem.Initial)];
    }

    public long StepsTaken { get; private set; }

    /// <summary>The multiplications of all the steps so far.</summary>
    public long Cost { get; private set; }

    public double[] State => levels[0].State;

    public double[] PreviousState => levels[1].State;

    public DataRange Data => stepper.Levels.Data;

    /// <summary>
    /// How the latest step was taken: its method, the levels that it used, and what was special about it.
    /// </summary>
    public (IStep Method, IReadOnlyList<TimeLevel> Levels, StepRole Role) Latest { get; private set; }

    private DifferenceEquation Equation => scheme.Equation;

    public void AdvanceTo(long step)
    {
        while (StepsTaken < step)
        {
            Job.Pulse();
            Advance();
        }
    }

    /// <summary>
    /// Goes on to a step as fast as may be: explicit steps that are all alike are taken together, and unobserved.
    /// </summary>
    public void LeapTo(long last)
    {
        while (StepsTaken < last)
        {
            // The last steps are taken singly if one is shortened, since it interpolates from one level more.
            long alike = Math.Min(last, times.Steps - (times.LastDt == times.Dt ? 0 : 2)) - StepsTaken;
            if (alike > 1 && regularStep is LinearStep { IsExplicit: true } step && space.RepeatsItsSteps)
            {
                TakeTogether(step, (int)Math.Min(alike, int.MaxValue));
            }
            else
            {
                Advance();
            }
        }
    }

    private void TakeTogether(LinearStep step, int steps)
    {
        int ages = Equation.Levels.Count;
        step.AdvanceRound(levels, steps);
        (StepsTaken, Cost) = (StepsTaken + steps, Cost + steps * step.Cost);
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

    public void Advance()
    {
        long step = ++StepsTaken;
        double dt = step == times.Steps ? times.LastDt : times.Dt;
        BringInNewLevel(times.TimeOf(step));

        if (scheme.HasDampedStart && step <= DampedSteps)
        {
            var halfStep = stepper.Theta(1, dt / 2);
            var middle = stepper.Levels.At(levels[1].Time + dt / 2);
            Take(halfStep, [middle, levels[1]], StepRole.DampedStart);
            Take(halfStep, [levels[0], middle], StepRole.DampedStart);
        }
        else if (step == 1 && Equation.Kind == EquationKind.Wave)
        {
            var velocity = WaveStart.Velocity(
                space,
                stepper.Levels,
                levels[0],
                levels[1],
                scheme.Truncation().TimeOrder
            );
            Take(stepper.FromVelocity(dt), [levels[0], levels[1], velocity], StepRole.FromVelocity);
        }
        else if (levels.Count < Equation.Levels.Count)
        {
            // One step of backward Euler errs by Δt², which a second-order scheme can afford, and it cannot ring.
            bool isImplicitEnough = Equation.Kind == EquationKind.Heat && scheme.Truncation().TimeOrder <= 2;
            var starter = stepper.Theta(isImplicitEnough ? 1 : new Fraction(1, 2), dt);
            Take(starter, levels, isImplicitEnough ? StepRole.BackwardEulerStart : StepRole.CrankNicolsonStart);
        }
        else if (dt != times.Dt)
        {
            Take(stepper.Regular(dt), [levels[0], levels[1], .. OlderLevels(dt)], StepRole.Shortened);
        }
        else
        {
            Take(regularStep ??= stepper.Regular(dt), levels, StepRole.Regular);
        }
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
            levels.Insert(0, stepper.Levels.At(t));
            return;
        }

        var oldest = levels[^1];
        levels.RemoveAt(levels.Count - 1);
        levels.Insert(0, oldest);
        stepper.Levels.MoveTo(oldest, t);
    }

    private void Take(IStep method, IReadOnlyList<TimeLevel> used, StepRole role)
    {
        method.Advance(used);
        Latest = (method, used, role);
        Cost += method.Cost;
        observer?.Invoke(method, used);
    }
}

/// <summary>What sets a step apart from the scheme's regular one.</summary>
internal enum StepRole
{
    Regular,
    FromVelocity,
    BackwardEulerStart,
    CrankNicolsonStart,
    DampedStart,
    Shortened,
}

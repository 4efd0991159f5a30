namespace PdeNotebooks;

/// <summary>Marches a problem through time a step at a call, with the special first and last steps that it needs.</summary>
internal sealed class Marcher
{
    private const int DampedSteps = 2;

    private readonly Scheme scheme;
    private readonly LineOperator space;
    private readonly TimeGrid times;
    private readonly LevelFactory factory;

    // Newest first. One more is kept than the scheme reads, to interpolate for a shortened last step.
    private readonly List<TimeLevel> levels;
    private IStep? regularStep;

    public Marcher(Scheme scheme, LineOperator space, TimeGrid times)
    {
        (this.scheme, this.space, this.times) = (scheme, space, times);
        factory = new LevelFactory(space);
        levels = [factory.At(0, space.Grid.Model.Initial)];
    }

    public long StepsTaken { get; private set; }

    public double[] State => levels[0].State;

    public double[] PreviousState => levels[1].State;

    /// <summary>How the latest step was taken: its method, the levels that it used, and what was special about it.</summary>
    public (IStep Method, IReadOnlyList<TimeLevel> Levels, StepRole Role) Latest { get; private set; }

    private int LevelCount => scheme.Equation.Levels.Count;

    public void Advance()
    {
        long step = ++StepsTaken;
        double dt = step == times.Steps ? times.LastDt : times.Dt;
        BringInNewLevel(times.TimeOf(step));

        if (scheme.HasDampedStart && step <= DampedSteps)
        {
            var halfStep = Linear(Scheme.BackwardEuler.Equation, dt / 2);
            var middle = factory.At(levels[1].Time + dt / 2);
            halfStep.Advance([middle, levels[1]]);
            Take(halfStep, [levels[0], middle], StepRole.DampedStart);
        }
        else if (step == 1 && scheme.Equation.Kind == EquationKind.Wave)
        {
            var first = new LinearStep(StepEquations.Of(scheme.Equation, space, dt).FromVelocity(), space.Grid);
            Take(first, [levels[0], levels[1], VelocityLevel(dt)], StepRole.FromVelocity);
        }
        else if (dt != times.Dt)
        {
            // The older levels must lie the new, shorter step apart.
            var older = Enumerable.Range(1, LevelCount - 2).Select(age => TimeLevel.Interpolate(levels[1..], levels[1].Time - age * dt));
            Take(Linear(scheme.Equation, dt), [levels[0], levels[1], .. older], StepRole.Shortened);
        }
        else
        {
            Take(regularStep ??= Linear(scheme.Equation, dt), levels, StepRole.Regular);
        }
    }

    private void BringInNewLevel(double t)
    {
        if (levels.Count <= LevelCount)
        {
            levels.Insert(0, factory.At(t));
            return;
        }

        var oldest = levels[^1];
        levels.RemoveAt(levels.Count - 1);
        levels.Insert(0, oldest);
        factory.MoveTo(oldest, t);
    }

    private void Take(IStep method, IReadOnlyList<TimeLevel> used, StepRole role)
    {
        method.Advance(used);
        Latest = (method, used, role);
    }

    private LinearStep Linear(DifferenceEquation equation, double dt) => new(StepEquations.Of(equation, space, dt), space.Grid);

    // The central difference ∂u/∂t = (u[1] − u[−1])/(2Δt) makes u[−1] − u[1] known. The ends and the source are
    // carried back to t = −Δt along a straight line.
    private TimeLevel VelocityLevel(double dt)
    {
        var grid = space.Grid;
        var difference = TimeLevel.Combine((2, levels[1]), (-2, levels[0]));
        double[] velocity = grid.Sample(grid.Model.InitialVelocity);
        for (int j = grid.FirstUnknown; j < grid.FirstUnknown + grid.Unknowns; j++)
        {
            difference.State[j] = -2 * dt * velocity[j];
        }

        return difference;
    }
}

/// <summary>What sets a step apart from the scheme's regular one.</summary>
internal enum StepRole
{
    Regular,
    FromVelocity,
    DampedStart,
    Shortened,
}

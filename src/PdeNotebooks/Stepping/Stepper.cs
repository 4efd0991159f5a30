namespace PdeNotebooks;

/// <summary>Stands at one time of a run, from t = 0 on, and takes it a step further when asked.</summary>
internal abstract class Stepper : IDisposable
{
    public long StepsTaken { get; protected set; }

    /// <summary>The multiplications of all the steps so far.</summary>
    public long Cost { get; protected set; }

    public abstract bool HasFinished { get; }

    public abstract TimeLevel Level { get; }

    public abstract TimeLevel PreviousLevel { get; }

    /// <summary>The extremes of the boundary values and the source so far, if they bound the solution.</summary>
    public virtual DataRange? Data => null;

    /// <summary>The start and the length of the latest step that was tried.</summary>
    public (double Start, double Length) LatestTry { get; protected set; }

    /// <summary>
    /// How the latest step was taken: its rule, the levels that it used, and what was special about it.
    /// </summary>
    public (IStepRule Rule, IReadOnlyList<TimeLevel> Levels, StepRole Role) Latest { get; private set; }

    /// <summary>Is shown every step, or half-step, once it is taken.</summary>
    public Action<IStepRule, IReadOnlyList<TimeLevel>>? Observer { get; set; }

    /// <summary>Tries one step. False if it was rejected, and the run is where it was.</summary>
    public abstract bool TryStep();

    /// <summary>Tries to go on to a step as fast as may be, with no observer.</summary>
    public virtual bool TryLeapTo(long step) => TryStep();

    public void AdvanceTo(long step)
    {
        while (StepsTaken < step)
        {
            Job.Pulse();
            TryStep();
        }
    }

    public abstract void Dispose();

    protected void Record(IStepRule rule, IReadOnlyList<TimeLevel> used, StepRole role)
    {
        Latest = (rule, used, role);
        Observer?.Invoke(rule, used);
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

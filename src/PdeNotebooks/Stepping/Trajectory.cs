namespace PdeNotebooks;

/// <summary>The states of a run that were kept, by their actual time, and the way to any time between them.</summary>
internal abstract class Trajectory
{
    /// <summary>From 0 to the end of the run.</summary>
    public List<double> Times { get; } = [];

    /// <summary>The states at those times. They must not be changed.</summary>
    public List<double[]> States { get; } = [];

    /// <summary>The number of steps that led to each.</summary>
    public List<long> StepNumbers { get; } = [];

    public bool HoldsEveryLevel => Times.Count == StepNumbers[^1] + 1;

    /// <summary>The step of the next level that it needs to see.</summary>
    public abstract long NextWanted { get; }

    /// <summary>Whether there are steps that it will not see.</summary>
    public abstract bool SkipsSteps { get; }

    /// <summary>Every step that was tried, in order.</summary>
    public abstract IEnumerable<StepTry> Tries { get; }

    /// <summary>Is shown the level that it needs, and keeps what it wishes of it.</summary>
    public abstract void Accept(Stepper stepper);

    /// <summary>Is told of a step that was tried in vain.</summary>
    public virtual void Reject(Stepper stepper) { }

    /// <summary>Ends the run early, at this level.</summary>
    public void EndAt(long step, TimeLevel level)
    {
        if (StepNumbers[^1] != step)
        {
            Keep(step, level.Time, level.State);
        }
    }

    /// <summary>The state at a time within the run, as a mixture of two.</summary>
    public abstract (double[] Before, double[] After, double Across) Around(double t);

    protected void Keep(Stepper stepper) =>
        Keep(
            stepper.StepsTaken,
            stepper.Level.Time,
            stepper.HasFinished ? stepper.Level.State : LargeVector.CopyOf(stepper.Level.State)
        );

    private void Keep(long step, double t, double[] state)
    {
        StepNumbers.Add(step);
        Times.Add(t);
        States.Add(state);
    }
}

/// <summary>A step that was tried.</summary>
internal readonly record struct StepTry(double Start, double Length, bool WasAccepted);

/// <summary>
/// Of a fixed Δt. It keeps levels that were chosen beforehand, and is linear between consecutive ones.
/// </summary>
internal sealed class FixedTrajectory(TimeGrid times, long[] wanted) : Trajectory
{
    public override long NextWanted => wanted[Times.Count];

    public override bool SkipsSteps => wanted.Length <= times.Steps;

    public override IEnumerable<StepTry> Tries =>
        from step in StepNumbers.Skip(1)
        select new StepTry(times.TimeOf(step - 1), step == times.Steps ? times.LastDt : times.Dt, WasAccepted: true);

    public override void Accept(Stepper stepper) => Keep(stepper);

    public override (double[] Before, double[] After, double Across) Around(double t)
    {
        var (first, second) = times.Around(t);
        int before = StepNumbers.BinarySearch(first),
            after = StepNumbers.BinarySearch(second);
        if (before < 0 || after < 0)
        {
            throw new BadInputException(
                nameof(t),
                $"t = {t} was not kept; the nearest times that were are {Times.Last(time => time <= t):G10} and "
                    + $"{Times.First(time => time >= t):G10}. Pass options: new() {{ KeepTimes = [{t}] }} to Solve."
            );
        }
        double across = before == after ? 0 : (t - Times[before]) / (Times[after] - Times[before]);
        return (States[before], States[after], across);
    }
}

namespace PdeNotebooks;

/// <summary>
/// Of steps that were chosen. To reach a time that was not kept, it takes the same steps again from the level before,
/// the last of them shortened. That is as accurate as the run itself.
/// </summary>
/// <param name="plan">The plan of the run.</param>
/// <param name="mostLevels">When it holds more, it lets every second level go.</param>
/// <param name="namedTimes">The only times to keep besides the first and the last, if the user has named any.</param>
internal sealed class AdaptiveTrajectory(ChosenPlan plan, int mostLevels, HashSet<double>? namedTimes) : Trajectory
{
    private readonly List<StepTry> accepted = [],
        rejected = [];
    private readonly Lock replaying = new();
    private long stride = 1;
    private Replay? replay;

    public override long NextWanted => accepted.Count + 1;

    public override bool SkipsSteps => false;

    public override IEnumerable<StepTry> Tries => rejected.Concat(accepted).OrderBy(step => step.Start);

    public override void Accept(Stepper stepper)
    {
        if (stepper.StepsTaken > 0)
        {
            accepted.Add(new(stepper.LatestTry.Start, stepper.LatestTry.Length, WasAccepted: true));
        }
        bool isWanted = namedTimes?.Contains(stepper.Level.Time) ?? stepper.StepsTaken % stride == 0;
        if (isWanted || stepper.StepsTaken == 0 || stepper.HasFinished)
        {
            Keep(stepper);
        }
        if (namedTimes is null && Times.Count > mostLevels && !stepper.HasFinished)
        {
            stride *= 2;
            KeepEverySecond(StepNumbers);
            KeepEverySecond(Times);
            KeepEverySecond(States);
        }
    }

    public override void Reject(Stepper stepper) =>
        rejected.Add(new(stepper.LatestTry.Start, stepper.LatestTry.Length, WasAccepted: false));

    public override (double[] Before, double[] After, double Across) Around(double t)
    {
        int found = Times.BinarySearch(t);
        if (found >= 0)
        {
            return (States[found], States[found], 0);
        }
        lock (replaying)
        {
            using var steps = replay ??= new(plan, accepted);
            int before = ~found - 1;
            double[] state = steps.To(t, StepNumbers[before], States[before]);
            return (state, state, 0);
        }
    }

    private static void KeepEverySecond<T>(List<T> items)
    {
        int index = 0;
        items.RemoveAll(_ => index++ % 2 == 1);
    }

    /// <summary>It remembers where it has got to, since readings mostly come in the order of their times.</summary>
    private sealed class Replay : IDisposable
    {
        private readonly List<StepTry> steps;
        private readonly Evolution evolution;
        private readonly RungeKuttaStep rule;
        private TimeLevel present,
            spare;
        private long stepsTaken = -1;
        private (double Time, double[] State) latest = (double.NaN, []);

        public Replay(ChosenPlan plan, List<StepTry> steps)
        {
            (this.steps, evolution) = (steps, plan.NewEvolution());
            rule = new(plan.Scheme.Tableau!, evolution);
            (present, spare) = (evolution.NewLevel(), evolution.NewLevel());
        }

        public double[] To(double t, long keptStep, double[] keptState)
        {
            if (t == latest.Time)
            {
                return latest.State;
            }
            if (stepsTaken < keptStep || steps[(int)stepsTaken].Start > t)
            {
                keptState.CopyTo(present.State, 0);
                stepsTaken = keptStep;
            }
            while (stepsTaken + 1 < steps.Count && steps[(int)stepsTaken + 1].Start <= t)
            {
                Step(steps[(int)stepsTaken].Length);
                (present, spare, stepsTaken) = (spare, present, stepsTaken + 1);
            }
            double rest = t - steps[(int)stepsTaken].Start;
            if (rest > 0)
            {
                Step(rest);
            }
            latest = (t, LargeVector.CopyOf(rest > 0 ? spare.State : present.State));
            return latest.State;
        }

        /// <summary>Lets go of the factorised matrix. The next step makes another.</summary>
        public void Dispose() => rule.Dispose();

        private void Step(double length)
        {
            Job.Pulse();
            present.Time = steps[(int)stepsTaken].Start;
            rule.Length = length;
            evolution.BeginStep(present, stepsTaken + 1, length);
            evolution.MoveTo(spare, present.Time + length);
            rule.Advance([spare, present]);
        }
    }
}

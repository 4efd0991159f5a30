namespace PdeNotebooks;

// What an engineer reads off a run.
public sealed partial class Run
{
    /// <summary>The value at one place at each of <see cref="TransientResult.Times"/>, in a new array.</summary>
    public double[] HistoryAt(double x) => [.. States.Select(state => Grid.Interpolate(state, x))];

    /// <summary>The first time at which the point x reaches a value, or null if it does not within the run.</summary>
    public double? TimeToReach(double x, double value)
    {
        // Levels that were dropped are computed again, so that no crossing is missed.
        using var stepper = Trajectory.HoldsEveryLevel ? null : Plan.NewStepper();
        double Excess(double[] state) => Grid.Interpolate(state, x) - Require.Finite(value);
        var before = (Time: 0.0, Excess: Excess(States[0]));
        var earlier = before;
        for (long step = 1; step <= Steps && before.Excess != 0; step++)
        {
            stepper?.AdvanceTo(step);
            var after = (
                Time: stepper?.Level.Time ?? Times[(int)step],
                Excess: Excess(stepper?.Level.State ?? States[(int)step])
            );
            int side = Math.Sign(before.Excess);
            bool hasCrossed = Math.Sign(after.Excess) != side;
            if (hasCrossed && Tolerance is null)
            {
                return double.Lerp(before.Time, after.Time, before.Excess / (before.Excess - after.Excess));
            }

            // A chosen step may be long and far from straight, and may hide a peak that reaches the value.
            double Gap(double t) => side * Excess(StateAt(t));
            if (hasCrossed)
            {
                return Bisection.LastThatHolds(t => Gap(t) > 0, before.Time, after.Time, 1e-12);
            }
            double approach = side * (earlier.Excess - before.Excess),
                retreat = side * (after.Excess - before.Excess);
            bool hasTurnedNearby = approach >= 0 && retreat > 0 && Math.Abs(before.Excess) < 4 * (approach + retreat);
            if (Tolerance is not null && hasTurnedNearby)
            {
                double nearest = LowestPoint(Gap, earlier.Time, after.Time);
                if (Gap(nearest) <= 0)
                {
                    return Bisection.LastThatHolds(t => Gap(t) > 0, earlier.Time, nearest, 1e-12);
                }
            }
            (earlier, before) = (before, after);
        }
        return before.Excess == 0 ? 0 : null;
    }

    private static double LowestPoint(Func<double, double> f, double from, double to)
    {
        for (int narrowing = 0; narrowing < 25; narrowing++)
        {
            var (left, right) = (double.Lerp(from, to, 0.45), double.Lerp(from, to, 0.55));
            (from, to) = f(left) < f(right) ? (from, right) : (left, to);
        }
        return (from + to) / 2;
    }

    /// <summary>
    /// The flux at each end at time t, per unit of area: k·∂u/∂n plus what the flow carries. It is positive inward.
    /// </summary>
    public (double Left, double Right) Inflow(double t)
    {
        RequireNoWave(nameof(Inflow));
        double[] state = StateAt(t);
        double span = Plan.FixedSteps?.Dt ?? 1e-6 * Plan.Until,
            from = Math.Max(0, t - span / 2),
            to = Math.Min(Plan.Until, t + span / 2);
        return EndFlux.PerArea(Space, new(state), new LevelFactory(Space).At(t).Source, warming: end =>
            (end.Condition.Value.At(t: to) - end.Condition.Value.At(t: from)) / (end.Condition.A * (to - from))
        );
    }

    /// <summary>The heat that came in, was generated and was stored, over the whole run.</summary>
    public HeatBalance HeatBalance() =>
        Model.Kind == EquationKind.Heat
            ? new(this)
            : throw new BadInputException("run", $"A heat balance needs a run of Pde.Heat, and this run is not one.");

    private void RequireNoWave(string reading)
    {
        if (Model.Kind == EquationKind.Wave)
        {
            throw new BadInputException("run", $"{reading} is for heat and transport, but this is a run of a wave.");
        }
    }
}

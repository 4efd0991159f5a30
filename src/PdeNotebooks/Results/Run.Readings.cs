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
        var marcher = KeepsEveryLevel ? null : new Marcher(Scheme, Space, TimeGrid);
        double before = Grid.Interpolate(States[0], x) - Require.Finite(value);
        for (long step = 1; step <= Steps && before != 0; step++)
        {
            marcher?.AdvanceTo(step);
            double after = Grid.Interpolate(marcher?.State ?? States[(int)step], x) - value;
            if (Math.Sign(after) != Math.Sign(before))
            {
                return double.Lerp(TimeGrid.TimeOf(step - 1), TimeGrid.TimeOf(step), before / (before - after));
            }

            before = after;
        }

        return before == 0 ? 0 : null;
    }

    /// <summary>
    /// The flux at each end at time t, per unit of area: k·∂u/∂n plus what the flow carries. It is positive inward.
    /// </summary>
    public (double Left, double Right) Inflow(double t)
    {
        RequireNoWave(nameof(Inflow));
        double[] state = StateAt(t);
        double from = Math.Max(0, t - Dt / 2),
            to = Math.Min(TimeGrid.Until, t + Dt / 2);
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

namespace PdeNotebooks;

/// <summary>The time steps of a run.</summary>
public static class StepViews
{
    private const int MostRejected = 300;

    /// <summary>The length of each step against the time at which it ends, with the rejected ones marked.</summary>
    public static Diagram StepPlot(this TransientResult run) => StepPlot(Require.NotNull(run), run.Warnings);

    internal static Diagram StepPlot(TransientResult run, IReadOnlyList<string> warnings)
    {
        var tries = run.Trajectory.Tries.ToLookup(
            step => step.WasAccepted,
            step => new Xy(step.Start + step.Length, step.Length)
        );
        Xy[] taken = [.. tries[true]],
            rejected = [.. tries[false]];
        List<Mark> marks =
        [
            new Curve(Thinning.Of(taken, Thinning.PointsPerCurve), Palette.Blue, "taken")
            {
                Dot = taken.Length <= 150 ? Dot.Circle : Dot.None,
                DotSize = 5,
            },
        ];
        if (rejected.Length > 0)
        {
            var shown = Spacing.EvenSelection(rejected.Length, MostRejected).Select(index => rejected[index]);
            marks.Add(Curve.Dots(shown, Palette.Orange, "rejected", Dot.Diamond, size: 9));
        }

        // Steps that only ever grow show best against the logarithm of the time too.
        bool spansDecades = taken.Length > 10 && taken[taken.Length / 2].X < 0.02 * taken[^1].X;
        string unit = run.Units.Time;
        var plot = new Plot(
            $"Time steps, {run.Scheme.Name}, {run.Pace}",
            $"{Digits.Count(run.Steps)} steps of up to {Units.Amount(run.Dt, unit)}, and "
                + $"{Digits.Count(rejected.Length)} rejected.",
            new(Units.Label("t", unit)) { IsLog = spansDecades },
            new(Units.Label("Δt", unit)) { IsLog = true },
            marks
        )
        {
            Height = 280,
            Note =
                taken.Length > Thinning.PointsPerCurve || rejected.Length > MostRejected ? "Thinned for display." : "",
        };
        return new(plot, warnings);
    }

    internal static Diagram? IfChosen(TransientResult run) => run.Tolerance is null ? null : run.StepPlot();
}

namespace PdeNotebooks;

/// <summary>One quantity through a run, as its figures read it, whether the problem was typed or built in C#.</summary>
/// <param name="Run">The steps and the states.</param>
/// <param name="Model">The names and the units.</param>
/// <param name="Warnings">What stands above each view.</param>
/// <param name="Read">From a state and its time, the values at the nodes, which other numbers may follow.</param>
internal sealed record RunLevels(
    TransientResult Run,
    ProblemModel Model,
    IReadOnlyList<string> Warnings,
    Func<double[], double, double[]> Read
)
{
    private const double DrawnGrowth = 20,
        BlowUp = 1000;

    /// <summary>The times of the kept levels that are drawn.</summary>
    public IReadOnlyList<double> Times { get; private init; } = Run.Times;

    /// <summary>Says so if the last levels are not drawn.</summary>
    public string Note { get; private init; } = "";

    public static RunLevels Of(TransientResult run, ProblemModel model) =>
        new(run, model, run.Warnings, (state, _) => state);

    public double[] At(double t) => Read(Run.StateAt(t), t);

    public double[] Kept(int level) => Read(Run.States[level], Run.Times[level]);

    /// <summary>Up to so many of the times that are drawn, from the first to the last.</summary>
    public double[] SomeTimes(int most) =>
        Times.Count == Run.Times.Count
            ? Run.SomeTimes(most)
            : [.. Spacing.EvenSelection(Times.Count, most).Select(level => Times[(int)level])];

    /// <summary>Without the end of a run that blew up, beside which all the rest would look flat.</summary>
    public RunLevels BeforeBlowUp()
    {
        if (Run.IsStable)
        {
            return this;
        }
        double[] sizes = [.. Times.Select((_, level) => Kept(level).Max(Math.Abs))];

        // A run that starts from rest is measured a tenth of the way through.
        int early = sizes[0] > 0 ? 0 : Times.Count(t => t < Times[^1] / 10);
        int count = Math.Max(2, sizes.TakeWhile(size => size <= DrawnGrowth * sizes[early]).Count());
        if (count >= sizes.Length || sizes[early] == 0 || sizes[^1] < BlowUp * sizes[early])
        {
            return this;
        }
        return this with
        {
            Times = [.. Times.Take(count)],
            Note =
                $"Drawn up to t = {Units.Amount(Times[count - 1], Model.Units.Time)}. "
                + $"By t = {Units.Amount(Times[^1], Model.Units.Time)} the size of {Model.ValueName} has grown to "
                + $"{Digits.Short(sizes[^1], 2)}.",
        };
    }

    /// <summary>A figure's own remark, after that of these levels.</summary>
    public string NoteWith(string remark) => Note == "" ? remark : $"{Note} {remark}".TrimEnd();
}

namespace PdeNotebooks;

/// <summary>Numerical and exact solutions side by side.</summary>
public static class ComparisonViews
{
    /// <summary>The nodal values over the exact curve.</summary>
    public static Diagram Profiles(this RunComparison comparison) => OnLine(Require.NotNull(comparison)).Profiles();

    /// <summary>The error, numerical − exact, along the line.</summary>
    public static Diagram ErrorProfile(this RunComparison comparison) => OnLine(Require.NotNull(comparison)).Errors();

    /// <summary>The numerical value, the exact value and the error at each node.</summary>
    public static Table Table(this RunComparison comparison) => OnLine(Require.NotNull(comparison)).Table();

    internal static View Report(RunComparison comparison) => OnLine(comparison).Report();

    internal static View Report(SeepageComparison comparison)
    {
        var (flow, exact, grid) = (comparison.Flow, comparison.Solution, comparison.Flow.Grid);
        var weir = exact.Weir;
        double middle = (weir.Heel + weir.Toe) / 2;
        string unit = flow.Model.Units.Length;
        IEnumerable<Cell> Row(string name, double numeric, double truth) =>
            [Cell.Words(name), Cell.Short(numeric), Cell.Short(truth), new(truth == 0 ? "—" : Digits.Short(100 * Math.Round(numeric / truth - 1, 9), 3) + " %")];

        var onBase = Enumerable.Range(0, grid.NodeCount).Select(grid.Position).Where(p => grid.Y.LineAt(p.Y) == grid.Y.LineAt(weir.Base)).ToList();
        var line = new Plot(
            $"Head along y = {Units.Amount(weir.Base, unit)}, the level of the base", "The numerical heads over the exact curve.",
            new(Units.Label("x", unit)), new(Units.Label("head u", unit)),
            [
                Curve.Of(x => exact.At(x, weir.Base), weir.Left, weir.Right, Palette.Orange, "exact", intervals: 240),
                Curve.Dots(Thinning.Of([.. onBase.Select(p => new Xy(p.X, flow.At(p.X, p.Y)))], 120), Palette.Blue, "numerical", size: onBase.Count > 40 ? 4 : 8),
            ])
        { Height = 280 };
        var errors = FieldMap.Of(grid, comparison.Errors, Units.Label("error", unit));
        var map = RegionViews.Frame(flow.Model, "Error in the head, numerical − exact", $"The largest error is {Digits.Short(comparison.MaxError, 3)}.",
            [errors.Raster, .. RegionViews.Cuts(flow.Model.Region), RegionViews.Outline(flow.Model)]);
        var totals = new Table("", ["Per unit of width", "Numerical", "Exact", "Error"],
            [Row("Discharge", flow.DischargeAcross(middle), exact.DischargeAcross(middle)), Row("Uplift ÷ unit weight of water", flow.Uplift(1), exact.Uplift(1))]);
        return new Report(
            Paragraph.Plain($"Seepage on {grid}, against the matched cosine series: {comparison}."), totals, new Diagram(line), new Diagram(map with { Note = errors.Note }));
    }

    private static LineComparison OnLine(RunComparison comparison) => new(
        comparison, comparison.Run.Grid, x => comparison.Solution.At(x, comparison.Time), comparison.Run.Scheme.Name,
        $" at t = {Units.Amount(comparison.Time, comparison.Run.Model.Units.Time)}", comparison.Run.Warnings);

    private sealed record LineComparison(ErrorReport Values, LineGrid Grid, Func<double, double> Exact, string Method, string When, IReadOnlyList<string> Warnings)
    {
        public View Report() => new Report(Paragraph.Plain($"{Method} against the exact solution{When}: {Values}."), Profiles(), Errors(), Table());

        public Diagram Profiles()
        {
            var numeric = RunViews.NodalCurve(Grid, Values.Numeric, Palette.Blue);
            Mark[] curves =
            [
                Curve.Of(Exact, 0, Grid.Model.Length, Palette.Orange, "exact"),
                numeric with { Name = Method, Stroke = Stroke.Dashed, Width = numeric.Dot == Dot.None ? 2 : 1, DotSize = 8 },
            ];
            return Framed($"Numerical and exact{When}", $"The nodal values over the exact curve: {Values}.", "u", curves, height: 320);
        }

        public Diagram Errors() => Framed(
            "Error, numerical − exact", $"The error along the line{When}: {Values}.", "error", [RunViews.NodalCurve(Grid, Values.Errors, Palette.Red)], height: 190);

        public Table Table()
        {
            var write = Cell.SizedFor([.. Values.Exact, .. Values.Numeric]);
            return RunViews.NodeTable(
                Grid, RunViews.Value(Grid.Model).Label + When, ["Node", RunViews.Along(Grid.Model).Label, "Numerical", "Exact", "Error"],
                j => [write(Values.Numeric[j]), write(Values.Exact[j]), Cell.Short(Math.Abs(Values.Errors[j]) < 1e-9 * Values.MaxError ? 0 : Values.Errors[j], 3)], Warnings);
        }

        private Diagram Framed(string title, string description, string quantity, Mark[] marks, int height) => new(
            new Plot(title, description, RunViews.Along(Grid.Model), RunViews.Value(Grid.Model, quantity), marks)
            {
                Height = height,
                Note = Grid.NodeCount > Thinning.PointsPerCurve ? Thinning.Notice : "",
            },
            Warnings);
    }
}

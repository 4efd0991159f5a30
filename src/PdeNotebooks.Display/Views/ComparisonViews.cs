namespace PdeNotebooks;

/// <summary>Numerical and exact solutions side by side.</summary>
public static class ComparisonViews
{
    /// <summary>The nodal values over the exact curve.</summary>
    public static Diagram Profiles(this LineComparison comparison)
    {
        var numeric = RunViews.NodalCurve(Require.NotNull(comparison).Grid, comparison.Numeric, Palette.Blue);
        Mark[] curves =
        [
            Curve.Of(
                comparison.Solution,
                comparison.Grid.Model.Start,
                comparison.Grid.Model.End,
                Palette.Orange,
                "exact"
            ),
            numeric with
            {
                Name = comparison.Method,
                Stroke = Stroke.Dashed,
                Width = numeric.Dot == Dot.None ? 2 : 1,
                DotSize = 8,
            },
        ];
        return Framed(
            comparison,
            $"Numerical and exact{comparison.When}",
            comparison.Grid.Model.ValueName,
            curves,
            height: 320
        );
    }

    /// <summary>The error, numerical − exact, along the line.</summary>
    public static Diagram ErrorProfile(this LineComparison comparison) =>
        Framed(
            Require.NotNull(comparison),
            "Error, numerical − exact",
            "error",
            [RunViews.NodalCurve(comparison.Grid, comparison.Errors, Palette.Red)],
            height: 190
        );

    /// <summary>The numerical value, the exact value and the error at each node.</summary>
    public static Table Table(this LineComparison comparison)
    {
        var (grid, errors) = (Require.NotNull(comparison).Grid, comparison.Errors);
        var write = Cell.SizedFor([.. comparison.Exact, .. comparison.Numeric]);
        double noise = 1e-13 * comparison.Exact.Max(Math.Abs) + 1e-9 * comparison.MaxError;
        return RunViews.NodeTable(
            grid,
            RunViews.Value(grid.Model).Label + comparison.When,
            ["Node", RunViews.Along(grid.Model).Label, "Numerical", "Exact", "Error"],
            j =>
                [
                    write(comparison.Numeric[j]),
                    write(comparison.Exact[j]),
                    Cell.Short(Math.Abs(errors[j]) < noise ? 0 : errors[j], 3),
                ],
            comparison.Warnings
        );
    }

    internal static View Report(LineComparison comparison) =>
        new Report(
            Paragraph.Plain($"{comparison.Method} against the exact solution{comparison.When}: {comparison}."),
            comparison.Profiles(),
            comparison.ErrorProfile(),
            comparison.Table()
        );

    internal static View Report(FieldComparison comparison)
    {
        var field = comparison.Field;
        var errors = field.Derived([.. comparison.Errors], "error");
        var map = new FieldMap(errors, Section.Middle(field.Model));

        // Zero is pale and each sign has its colour, even where the error has only one sign.
        var (low, high, _) = Thinning.Spread(errors.Values);
        double reach = Math.Max(-low, high) is > 0 and var largest ? largest : 1;
        var plot = map.Section.Frame(
            "Error, numerical − exact",
            $"A map of the error: {comparison}.",
            [map.Raster((-reach, reach)), .. RegionViews.Overlay(field.Model)]
        );
        return new Report(
            Paragraph.Plain($"On {field.Grid}, against the exact solution{field.When}: {comparison}."),
            comparison.Solution is ExactSeepage exact ? UnderTheWeir((SeepageFlow)field, exact) : null,
            new Diagram(plot with { Note = map.Note }, field.Warnings)
        );
    }

    private static Report UnderTheWeir(SeepageFlow flow, ExactSeepage exact)
    {
        var grid = flow.Grid;
        var weir = exact.Weir;
        double middle = (weir.Heel + weir.Toe) / 2;
        string unit = flow.Model.Units.Length;
        IEnumerable<Cell> Row(string name, double numeric, double truth) =>
            [
                Cell.Words(name),
                Cell.Short(numeric),
                Cell.Short(truth),
                new(truth == 0 ? "—" : Digits.Short(100 * Math.Round(numeric / truth - 1, 9), 3) + " %"),
            ];

        var onBase = Enumerable
            .Range(0, grid.NodeCount)
            .Select(grid.Position)
            .Where(p => grid.Y.LineAt(p.Y) == grid.Y.LineAt(weir.Base))
            .ToList();
        var line = new Plot(
            $"Head along y = {Units.Amount(weir.Base, unit)}, the level of the base",
            "The numerical heads over the exact curve.",
            new(Units.Label("x", unit)),
            new(Units.Label("head u", unit)),
            [
                Curve.Of(x => exact.At(x, weir.Base), weir.Left, weir.Right, Palette.Orange, "exact", intervals: 240),
                Curve.Dots(
                    Thinning.Of([.. onBase.Select(p => new Xy(p.X, flow.At(p.X, p.Y)))], 120),
                    Palette.Blue,
                    "numerical",
                    size: onBase.Count > 40 ? 4 : 8
                ),
            ]
        )
        {
            Height = 280,
        };
        var totals = new Table(
            "",
            ["Per unit of width", "Numerical", "Exact", "Error"],
            [
                Row("Discharge", flow.DischargeAcross(middle), exact.DischargeAcross(middle)),
                Row("Uplift ÷ unit weight of water", flow.Uplift(1), exact.Uplift(1)),
            ]
        );
        return new(totals, new Diagram(line));
    }

    private static Diagram Framed(LineComparison comparison, string title, string quantity, Mark[] marks, int height) =>
        new(
            new Plot(
                title,
                $"{comparison.Method} against the exact solution: {comparison}.",
                RunViews.Along(comparison.Grid.Model),
                RunViews.Value(comparison.Grid.Model, quantity),
                marks
            )
            {
                Height = height,
                Note = comparison.Grid.NodeCount > Thinning.PointsPerCurve ? Thinning.Notice : "",
            },
            comparison.Warnings
        );
}

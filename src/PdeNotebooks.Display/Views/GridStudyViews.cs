namespace PdeNotebooks;

/// <summary>The table and the figure of a grid study.</summary>
public static class GridStudyViews
{
    /// <summary>The number on each grid, with its changes and their orders, under the verdict.</summary>
    public static Table Table(this GridStudy study)
    {
        var sequence = Require.NotNull(study).Sequence;
        var valueCell = ValueWriter(study);
        var rows = study.Grids.Select(
            (grid, i) =>
                new[]
                {
                    Cell.Short(grid.Dx),
                    valueCell(grid.Value),
                    Cell.Short(sequence.Changes[i], 3),
                    Cell.Fixed(study.Estimate.Trend == GridTrend.Settled ? double.NaN : sequence.Orders[i], 2),
                }
        );
        return new(study.ToString(), ["Δx", "Value", "Change", "Order"], rows) { Note = GridStudyWriter.Advice(study) };
    }

    /// <summary>The number against the spacing, with its limit and its band if it has them.</summary>
    public static Diagram ValuePlot(this GridStudy study)
    {
        Xy[] points = [.. Require.NotNull(study).Grids.Select(grid => new Xy(grid.Dx, grid.Value))];
        var plot = study.Converges ? TowardsTheLimit(study, points) : WithNoLimit(study, points);
        return new(plot with { Height = 300 });
    }

    internal static View Report(GridStudy study) => new Report(study.Table(), study.ValuePlot());

    private static Plot TowardsTheLimit(GridStudy study, Xy[] points)
    {
        double widest = points[0].X,
            left = -0.04 * widest,
            right = 1.04 * widest;

        // Richardson's model of the error, K·Δxᵖ, which passes through the three finest grids.
        double Model(double dx) =>
            study.Estimate.Trend == GridTrend.Settled
                ? study.Value
                : study.Value + (points[^1].Y - study.Value) * Math.Pow(dx / points[^1].X, study.Order);

        var shade = Palette.Orange.Faded(0.22);
        Mark[] marks =
        [
            Patch.Box(left, study.Value - study.Uncertainty, right, study.Value + study.Uncertainty, shade),
            Curve.Of(Model, 0, widest, Palette.Grey) with
            {
                Stroke = Stroke.Dashed,
                Width = 1.3,
                IsData = false,
            },
            Curve.Dots(points, Palette.Blue, "on each grid", size: 9),
            Curve.Dots([(0, study.Value)], Palette.Orange, "extrapolated, in its band", Dot.Diamond, 11),
        ];
        return new("The value as Δx → 0", $"{study}.", new("Δx") { Range = (left, right) }, new("value"), marks);
    }

    // On a logarithmic axis the halvings are evenly spaced, so a logarithm is a straight line.
    private static Plot WithNoLimit(GridStudy study, Xy[] points) =>
        new(
            "The value on each grid",
            $"{study}.",
            new("Δx (finer to the left)") { IsLog = true },
            new("value"),
            [new Curve(points, Palette.Blue) { Dot = Dot.Circle, DotSize = 9 }]
        );

    // Six digits, or as many more as show the last change.
    private static Func<double, Cell> ValueWriter(GridStudy study)
    {
        var sequence = study.Sequence;
        double digits = Math.Ceiling(Math.Log10(sequence.Size / Math.Abs(sequence.Changes[^1]))) + 2;
        if (study.Estimate.Trend == GridTrend.Settled || !double.IsFinite(digits) || digits <= 6)
        {
            return Cell.SizedFor(sequence.Values);
        }

        return value => Cell.Short(value, (int)Math.Min(digits, 15));
    }
}

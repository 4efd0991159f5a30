namespace PdeNotebooks;

/// <summary>Exact solutions: a series as its formula, its first coefficients and its partial sums.</summary>
public static class ExactViews
{
    private const int ListedTerms = 6,
        MostTerms = 1000;

    /// <summary>
    /// The series cut off after so many terms, beside its whole sum. At t = 0 a jump shows Gibbs' overshoot.
    /// </summary>
    /// <param name="exact">A solution that is a series.</param>
    /// <param name="t">The time.</param>
    /// <param name="terms">The numbers of terms, up to 1000 each; by default 1, 5 and 40.</param>
    public static Diagram PartialSums(this ExactSolution exact, double t = 0, params IEnumerable<int> terms)
    {
        var series = Require.NotNull(exact).RequireSeries();
        var model = series.Model;
        int[] counts = Require.NotNull(terms).Any()
            ? [.. Require.Some(terms, most: 6).Select(count => Require.Within(count, 0, MostTerms, nameof(terms)))]
            : [1, 5, 40];
        var whole = Curve.Of(
            x => exact.At(x, t),
            0,
            model.Length,
            Palette.Grey,
            t == 0 ? "initial condition" : "whole sum",
            intervals: 400
        );
        var sums = counts.Select(
            (count, i) =>
            {
                var sum = Curve.Of(
                    x => series.PartialSum(x, t, count),
                    0,
                    model.Length,
                    Palette.Nth(i),
                    count == 1 ? "1 term" : $"{count} terms",
                    Math.Max(200, 12 * count)
                );
                return sum with { Points = Thinning.Of(sum.Points, Thinning.PointsPerCurve), Width = 1.5 };
            }
        );
        return new(
            new Plot(
                $"Partial sums at t = {Units.Amount(t, model.Units.Time)}",
                $"The series cut off after {string.Join(", ", counts)} terms, beside its sum.",
                RunViews.Along(model),
                RunViews.Value(model),
                [whole with { Width = 3 }, .. sums]
            )
        );
    }

    internal static View Report(ExactSolution exact)
    {
        if (exact.Series is not { } series)
        {
            return Paragraph.Plain($"Exact solution: {exact}.");
        }

        var terms = Enumerable.Range(0, ListedTerms).Select(n => series[n]).ToList();
        double size = terms.Max(term => Math.Abs(term.Amplitude) + Math.Abs(term.Velocity)),
            length = series.Model.Length;
        IEnumerable<Cell> Row(string name, Func<SeriesTerm, double> part, double noise = 0) =>
            [Cell.Words(name), .. terms.Select(term => Cell.Short(Math.Abs(part(term)) < noise ? 0 : part(term)))];
        IEnumerable<Cell>?[] rows =
        [
            Row("kₙ", term => term.Mode.Wavenumber),
            series.Modes.Formula.Contains('φ', StringComparison.Ordinal) ? Row("φₙ", term => term.Mode.Phase) : null,
            Row("bₙ", term => term.Amplitude, 1e-11 * size),
            series is VibrationSeries ? Row("vₙ", term => term.Velocity, 1e-11 * size) : null,
        ];
        double Steady(double x) => Math.Abs(series.Steady(x)) < 1e-11 * size ? 0 : series.Steady(x);
        return new Report(
            Paragraph.Title(exact.ToString()),
            Paragraph.Formula(series.Formula),
            Paragraph.Note(
                $"w is the steady state, from {Digits.Short(Steady(0))} at {series.Model.Coordinate} = 0 to "
                    + $"{Digits.Short(Steady(length))} at {series.Model.Coordinate} = {Digits.Short(length)}."
            ),
            new Table(
                "",
                ["n", .. terms.Select((_, n) => (Text)Digits.Short(n + 1))],
                rows.OfType<IEnumerable<Cell>>()
            ),
            series is VibrationSeries vibration && !DAlembert.Applies(series.Model)
                ? Paragraph.Note(
                    $"{Digits.Count(vibration.TermsAt(0))} terms are summed; "
                        + $"they leave out about {Digits.Short(vibration.LeftOut, 1)}."
                )
                : null,
            series is CarriedSeries ? null : exact.PartialSums()
        );
    }

    internal static View Report(ExactSeepage exact) =>
        new Report(
            Paragraph.Title(exact.ToString()),
            Paragraph.Plain(
                "Beside the weir, where the layer is T deep, the ground has the head H, and s runs from the far wall:"
            ),
            Paragraph.Formula("u = H + Σ Aₙ·cos(μₙy)·cosh(μₙs),   μₙ = (n + ½)π/T"),
            Paragraph.Plain("Under the weir, where the gap is D high:"),
            Paragraph.Formula("u = B₀ + C₀x + Σ cos(κₖy)·(Bₖ·cosh κₖx + Cₖ·sinh κₖx),   κₖ = kπ/D"),
            new Table(
                "",
                ["Per unit of width", "Value"],
                [
                    [Cell.Words("Discharge"), Cell.Short(exact.DischargeAcross(exact.Weir.Heel))],
                    [Cell.Words("Uplift ÷ unit weight of water"), Cell.Short(exact.Uplift(1))],
                ]
            )
        );
}

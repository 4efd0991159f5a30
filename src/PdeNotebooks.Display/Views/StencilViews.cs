namespace PdeNotebooks;

/// <summary>Pictures and tables of a stencil.</summary>
public static class StencilViews
{
    private const int MostColumns = 9;

    /// <summary>
    /// The Taylor series of each weighted sample. Their sum keeps only the derivative, and then the error.
    /// </summary>
    public static Table TaylorTable(this Stencil stencil)
    {
        int last = Require.NotNull(stencil).Derivative + stencil.Order;
        int[] powers =
        [
            .. Enumerable
                .Range(0, last + 1)
                .Where(power => power < MostColumns - 2 || power == stencil.Derivative || power == last),
        ];
        Cell Entry(Fraction value) => Cell.Exact(value) with { IsFaint = value == 0 };
        string Heading(int power) => power == 0 ? "f" : $"{PolyWriter.Power("h", power)}·{Stencil.Prime(power)}";

        var samples = stencil.Offsets.Select(
            (offset, point) =>
                (Cell[])
                    [
                        Cell.Words(Stencil.Sample(offset)),
                        Entry(stencil.Weights[point]),
                        .. powers.Select(power => Entry(stencil.TaylorTerm(point, power))),
                    ]
        );
        Cell[] sum = [Cell.Words("Sum"), new(""), .. powers.Select(power => Entry(stencil.TaylorSum(power)))];
        return new(
            "Taylor table: the factor of each term in weight × sample",
            ["Sample", "Weight", .. powers.Select(power => (Text)Heading(power))],
            [.. samples, sum]
        )
        {
            Rules = [2],
            Note =
                $"The weights make the sum 1 under {Heading(stencil.Derivative)} and 0 under as many other terms "
                + $"as they can. "
                + $"The first that is left, divided by {PolyWriter.Power("h", stencil.Derivative)}, "
                + $"is the error: {stencil.LeadingError}.",
        };
    }

    /// <summary>
    /// The error against h on logarithmic axes. It falls at the stencil's order until round-off takes over.
    /// </summary>
    /// <param name="stencil">The formula.</param>
    /// <param name="function">The function to differentiate.</param>
    /// <param name="x">The point.</param>
    /// <param name="exact">The true derivative there.</param>
    /// <param name="largestStep">The first h. The others are smaller, down to 10⁻¹² of it.</param>
    public static Diagram ErrorPlot(
        this Stencil stencil,
        Func<double, double> function,
        double x,
        double exact,
        double largestStep = 1
    )
    {
        double[] steps =
        [
            .. Enumerable.Range(0, 61).Select(k => Require.Positive(largestStep) * Math.Pow(10, -k / 5.0)),
        ];
        Xy[] errors =
        [
            .. steps.Select(h => new Xy(
                h,
                Math.Abs(Require.NotNull(stencil).Apply(function, x, h) - Require.Finite(exact))
            )),
        ];

        // Each sample is off by about ε·|f|, and the formula divides that by hᵈ.
        double noise =
            1.1e-16
            * stencil.Weights.Sum(weight => Math.Abs((double)weight))
            * Math.Max(Math.Abs(function(x)), Math.Abs(x * exact));
        double RoundOff(double h) => noise / Math.Pow(h, stencil.Derivative);
        var anchor = errors.LastOrDefault(error => error.Y > 1e4 * RoundOff(error.X), errors[0]);
        double Truncation(double h) => anchor.Y * Math.Pow(h / anchor.X, stencil.Order);
        double floor = steps.Min(h => Truncation(h) + RoundOff(h)) / 30,
            best = steps.MinBy(h => Truncation(h) + RoundOff(h));
        Curve Guide(Func<double, double> size, Rgb colour, string name) =>
            new([.. steps.Select(h => new Xy(h, size(h))).Where(point => point.Y > floor)], colour, name)
            {
                Stroke = Stroke.Dashed,
                Width = 1.5,
            };

        string verdict = $"Round-off takes over below about h = {Digits.Short(best, 1)}.";
        Mark[] marks =
        [
            Guide(Truncation, Palette.Orange, $"truncation, as {PolyWriter.Power("h", stencil.Order)}"),
            Guide(RoundOff, Palette.Green, $"round-off, as 1/{PolyWriter.Power("h", stencil.Derivative)}"),
            Curve.Dots(errors, Palette.Blue, "measured", size: 6),
        ];
        return new(
            new Plot(
                "Error against the step",
                verdict,
                new("h") { IsLog = true },
                new("|error|") { IsLog = true },
                marks
            )
            {
                Note = verdict,
            }
        );
    }

    internal static View Report(Stencil stencil) =>
        new Report(
            Paragraph.Formula(stencil.ToString()),
            Paragraph.Plain($"Order {stencil.Order}: approximation − exact = {stencil.LeadingError} + …"),
            Weights(stencil)
        );

    private static Diagram Weights(Stencil stencil)
    {
        Xy[] tips =
        [
            .. stencil.Offsets.Zip(stencil.Weights, (offset, weight) => new Xy((double)offset, (double)weight)),
        ];
        double left = Math.Min(0, tips.Min(tip => tip.X)),
            right = Math.Max(0, tips.Max(tip => tip.X)),
            room = 0.15 * (right - left);
        double low = tips.Min(tip => tip.Y),
            high = tips.Max(tip => tip.Y);
        var labels = tips.Select(
            (tip, k) =>
                new Label(
                    tip,
                    stencil.Weights[k].ToString(),
                    tip.Y < 0 ? Anchor.Below : Anchor.Above,
                    tips.Length > 7 ? 11 : 14
                )
        );
        Mark[] marks =
        [
            Curve.Strokes(
                [
                    [(left - room, 0), (right + room, 0)],
                ],
                Palette.Grey
            ),
            Curve.Strokes(tips.Select(tip => new Xy[] { (tip.X, 0), tip }), Palette.Blue, width: 2.5),
            Curve.Dots(tips, Palette.Blue, size: 10),
            .. tips.Length <= 13 ? labels : [],
        ];
        return new(
            new Plot(
                "",
                $"The weights {string.Join(", ", stencil.Weights)} at the offsets "
                    + $"{string.Join(", ", stencil.Offsets)}.",
                new("offset, in steps h")
                {
                    Range = (left - room, right + room),
                    HasGrid = false,
                    Ticks = right - left is >= 1 and < 20 && left % 1 == 0 ? k => Digits.Short(k) : null,
                },
                PlotAxis.Hidden with
                {
                    Range = (low - 0.3 * (high - low), high + 0.3 * (high - low)),
                },
                marks
            )
            {
                Height = 200,
            }
        );
    }
}

namespace PdeNotebooks;

/// <summary>Schemes for shocks side by side: their profiles, their total variation and their limiters.</summary>
public static class ShockViews
{
    private const int MostTimes = 60;
    private const double LargestRatio = 3.5;

    /// <summary>Each scheme's values at the final time, over the exact solution if there is one.</summary>
    public static Diagram Profiles(this ShockComparison comparison)
    {
        var first = Require.NotNull(comparison).Runs[0];
        var line = first.LineGrid.Model;
        var marks = new List<Mark>();
        if (comparison.ExactProfile() is { } exact)
        {
            marks.Add(
                Curve.Of(exact, line.Start, line.End, Palette.Grey, "exact", intervals: 600) with
                {
                    Stroke = Stroke.Dashed,
                    Width = 1.5,
                }
            );
        }
        marks.AddRange(
            from each in comparison.Runs.Index()
            where HasFinished(comparison, each.Item)
            let curve = RunViews.NodalCurve(each.Item.LineGrid, each.Item.ToArray(), Palette.Nth(each.Index))
            select curve with
            {
                Name = comparison.Schemes[each.Index].Name,
                Dot = Dot.None,
            }
        );
        string title = $"The schemes{first.When(comparison.Until)}";
        return new(
            new Plot(title, $"{comparison}.", RunViews.Along(line), RunViews.Value(line), marks),
            WarningsOf(comparison)
        );
    }

    /// <summary>Each scheme's total variation, Σ|uᵢ₊₁ − uᵢ|, against the time.</summary>
    public static Diagram VariationPlot(this ShockComparison comparison)
    {
        var first = Require.NotNull(comparison).Runs[0];
        Curve CurveOf(TypedSolution run, int index)
        {
            var times = Spacing.EvenSelection(run.Times.Count, MostTimes).Select(level => run.Times[(int)level]);
            return new(
                [.. times.Select(t => new Xy(t, run.TotalVariation(t)))],
                Palette.Nth(index),
                comparison.Schemes[index].Name
            );
        }
        var plot = new Plot(
            $"Total variation of {first.Reading.Label}",
            $"The total variation against the time, of {comparison}.",
            new(Units.Label("t", first.Units.Time)),
            new(Units.Label("total variation", first.Units.Value)),
            [.. comparison.Runs.Select(CurveOf)]
        );
        return new(plot with { Height = 260, Note = "Curves that coincide hide one another." }, WarningsOf(comparison));
    }

    /// <summary>A row for each scheme: its steps, its extremes, its total variation and its mean error.</summary>
    public static Table Table(this ShockComparison comparison)
    {
        var exact = Require.NotNull(comparison).ExactProfile();
        IEnumerable<Cell> Row(TypedSolution run, ShockScheme scheme)
        {
            double[] values = run.ToArray();
            double size = values.Max(Math.Abs);
            List<double> numbers = [values.Min(), values.Max(), run.TotalVariation()];
            numbers.AddRange(exact is null ? [] : [MeanError(run, exact)]);
            Cell CellOf(double number) =>
                HasFinished(comparison, run) ? Cell.Short(Math.Abs(number) < 1e-12 * size ? 0 : number, 4) : new("—");
            return [Cell.Words(scheme.Name), Cell.Short(run.Steps), .. numbers.Select(CellOf)];
        }
        List<Text> headers = ["Scheme", "Steps", "Least", "Greatest", "Total variation"];
        headers.AddRange(exact is null ? [] : ["Mean error"]);
        var first = comparison.Runs[0];
        return new(
            first.Reading.Label + first.When(comparison.Until),
            headers,
            comparison.Runs.Zip(comparison.Schemes, Row)
        )
        {
            Warnings = WarningsOf(comparison),
        };
    }

    /// <summary>
    /// Sweby's diagram: the limiter φ(r) of each of up to six schemes, over the region in which a limiter makes no new
    /// extremes and is of second order. Upwind is φ = 0, and Lax-Wendroff is φ = 1.
    /// </summary>
    public static Diagram SwebyDiagram(this IEnumerable<ShockScheme> schemes)
    {
        var chosen = Array.ConvertAll(Require.Some(schemes, most: 6), scheme =>
            Require.NotNull(scheme, nameof(schemes))
        );
        if (!chosen.Any(scheme => scheme.HasLimiter))
        {
            throw new BadInputException(
                nameof(schemes),
                $"None of these schemes has a limiter φ(r). Add one, such as ShockScheme.Minmod."
            );
        }
        Mark[] marks =
        [
            new Patch([(0, 0), (1, 2), (LargestRatio, 2), (LargestRatio, 0)], Palette.Grey.Faded(0.13)),
            new Patch([(0, 0), (0.5, 1), (1, 1)], Palette.Grey.Faded(0.25)),
            new Patch([(1, 1), (2, 2), (LargestRatio, 2), (LargestRatio, 1)], Palette.Grey.Faded(0.25)),
            .. from each in chosen.Index()
            where each.Item.HasLimiter
            select Curve.Of(
                each.Item.Limiter,
                -0.5,
                LargestRatio,
                Palette.Nth(each.Index),
                each.Item.Name,
                intervals: 240
            ),
        ];
        var plot = new Plot(
            "Sweby's diagram",
            $"The limiters of {string.Join(", ", chosen.Where(scheme => scheme.HasLimiter))}.",
            new("r, the slope behind a node ÷ the slope ahead") { Range = (-0.5, LargestRatio) },
            new("φ(r)") { Range = (-0.3, 2.4) },
            marks
        );
        return new(
            plot with
            {
                Height = 300,
                Note =
                    "A limiter in the shaded region makes no new extremes. In the more strongly shaded part it is of second order too.",
            }
        );
    }

    internal static View Report(ShockComparison comparison) =>
        new Report(
            comparison.Profiles(),
            comparison.Table(),
            comparison.VariationPlot(),
            comparison.Schemes.Any(scheme => scheme.Rule == FaceRule.Limited) ? comparison.Schemes.SwebyDiagram() : null
        );

    internal static View Report(ShockScheme scheme)
    {
        string verdict =
            !scheme.HasLimiter ? "It has no limiter."
            : scheme.LeavesTvdRegionAt is { } r
                ? $"It leaves Sweby's region at r = {Digits.Short(r)}, so it can make new extremes."
            : Math.Abs(scheme.Limiter(1) - 1) < 1e-9
                ? "It makes no new extremes, and is of second order, since φ(1) = 1."
            : "It makes no new extremes, but is only of first order, since φ(1) is not 1.";
        return new Report(
            Paragraph.Plain($"{scheme.Name}, a scheme for conservation laws. {verdict}"),
            scheme.HasLimiter ? SwebyDiagram([scheme]) : null
        );
    }

    private static bool HasFinished(ShockComparison comparison, TypedSolution run) => run.Times[^1] >= comparison.Until;

    private static string[] WarningsOf(ShockComparison comparison) =>
        [
            .. comparison
                .Runs.Zip(comparison.Schemes)
                .SelectMany(each => each.First.Warnings.Select(warning => $"{each.Second.Name}. {warning}")),
        ];

    // ∫|u − exact| dx over the length. The largest error says little, since beside a jump it never falls.
    private static double MeanError(TypedSolution run, Func<double, double> exact)
    {
        var (grid, volumes) = (run.Solved.Grid, run.Solved.Space.Value.Volumes);
        double[] values = run.ValuesAt(t: null);
        return values.Select((value, node) => volumes[node] * Math.Abs(value - exact(grid.Position(node).X))).Sum()
            / volumes.Sum();
    }
}

namespace PdeNotebooks;

/// <summary>Figures of von Neumann's analysis.</summary>
public static class StabilityViews
{
    private static readonly PlotAxis Waves = new("wave number θ/π (the sawtooth is 1)") { Range = (0, 1) };

    /// <summary>The largest |G| against the wave number at these mesh numbers, beside the exact factor.</summary>
    public static Diagram Amplification(this Stability stability, params IEnumerable<double> meshNumbers)
    {
        double[] numbers = NumbersToShow(stability, meshNumbers, nameof(meshNumbers));
        bool diffuses = stability.Number == Symbols.Diffusion || stability.DiffusionPerCourant > 0;
        var curves = numbers
            .Select(
                (number, i) =>
                {
                    var roots = stability.RootsAt(number);
                    return Curve.Of(
                        share => roots(share * Math.PI)[0].Magnitude,
                        0,
                        1,
                        Palette.Nth(i),
                        Named(stability, number),
                        intervals: 120
                    );
                }
            )
            .ToList();
        var exact = numbers
            .Take(diffuses ? numbers.Length : 0)
            .Select(
                (number, i) =>
                    Curve.Of(
                        share => stability.ExactFactor(number, share * Math.PI).Magnitude,
                        0,
                        1,
                        Palette.Nth(i),
                        intervals: 60
                    ) with
                    {
                        Stroke = Stroke.Dashed,
                        Width = 1.2,
                    }
            );
        double top = Math.Clamp(
            1.08
                * curves
                    .SelectMany(curve => curve.Points)
                    .Where(point => point.IsFinite)
                    .Select(point => point.Y)
                    .DefaultIfEmpty()
                    .Max(),
            1.15,
            3
        );
        Mark[] marks = [Patch.Box(0, 1, 1, top, Palette.Red.Faded(0.1)), .. exact, .. curves];
        return new(
            new Plot(
                $"Amplification factor of {stability.Scheme.Name}{WithoutDiffusion(stability)}",
                $"|G| against the wave number at {string.Join(", ", curves.Select(curve => curve.Name))}; {stability}.",
                Waves,
                new("|G|") { Range = (0, top) },
                marks
            )
            {
                Note =
                    "Waves grow in the red band. "
                    + (diffuses ? "The dashed lines are the exact factors." : "The exact factor is 1 for every wave."),
            }
        );
    }

    /// <summary>
    /// For transport and waves, the speed of each wave on the grid over its true speed, at these Courant numbers.
    /// </summary>
    public static Diagram PhaseError(this Stability stability, params IEnumerable<double> courantNumbers)
    {
        if (Require.NotNull(stability).Number != Symbols.Courant)
        {
            throw new BadInputException(
                nameof(stability),
                $"{stability.Scheme.Name} is a scheme for heat, whose waves do not travel. See its Amplification()."
            );
        }

        var numbers = NumbersToShow(stability, courantNumbers, nameof(courantNumbers))
            .Where(number => courantNumbers.Any() || stability.Limit == 0 || stability.IsStableAt(number));
        var curves = numbers.Select(
            (number, i) =>
                new Curve(
                    [.. stability.PhaseSpeeds(number).Select(wave => new Xy(wave.Theta / Math.PI, wave.Ratio))],
                    Palette.Nth(i),
                    Named(stability, number)
                )
        );
        return new(
            new Plot(
                $"Phase error of {stability.Scheme.Name}{WithoutDiffusion(stability)}",
                "The speed of each wave on the grid, over its true speed.",
                Waves,
                new("numerical speed ÷ true speed"),
                [
                    Curve.Strokes(
                        [
                            [(0, 1), (1, 1)],
                        ],
                        Palette.Grey
                    ) with
                    {
                        Stroke = Stroke.Dashed,
                    },
                    .. curves,
                ]
            )
            {
                Height = 300,
                Note = "Waves below the dashed line lag, and those above it run ahead.",
            }
        );
    }

    internal static View Report(Stability stability)
    {
        if (stability.Region is { } region)
        {
            return StableRegionView.Report(stability, region);
        }

        int levels = stability.Equation.Levels.Count;
        return new Report(
            Paragraph.Title($"{stability.Scheme.Name} is {stability}{Setting(stability)}"),
            Paragraph.Plain(
                stability.Dimensions == 1
                    ? "Each step multiplies the wave exp(ijθ) by G, where"
                    : "With equal spacings, the waves that have the same θ on every axis decide stability. "
                        + "Each step multiplies them by G, where"
            ),
            levels == 3 ? Paragraph.Formula(FactorWriter.Characteristic(stability.Equation)) : null,
            Paragraph.Formula(stability.AmplificationFactor),
            stability.Limit == 0
                ? null
                : Paragraph.Plain(
                    stability.OscillationLimit switch
                    {
                        null => "",
                        0 => "Some waves oscillate from step to step at every s.",
                        { } limit when limit == stability.Limit => "No wave oscillates while the scheme is stable.",
                        { } limit => $"Above s = {Fraction.Describe(limit)} short waves oscillate from step to step.",
                    }
                ),
            stability.ExcludesLimit
                ? Paragraph.Plain(
                    "At the limit itself two values of G meet on the unit circle, "
                        + "and their wave grows in proportion to the number of steps."
                )
                : null,
            stability.Amplification(),
            stability.Number == Symbols.Courant ? stability.PhaseError() : null
        );
    }

    private static string Setting(Stability stability) =>
        stability.DiffusionPerCourant > 0
            ? $", at the cell Péclet number {Digits.Short(1 / stability.DiffusionPerCourant)}"
            : WithoutDiffusion(stability);

    private static string WithoutDiffusion(Stability stability) =>
        stability is { Number: Symbols.Courant, DiffusionPerCourant: 0 }
        && stability.Equation.Polynomial.Uses(Symbols.Diffusion)
            ? ", with no diffusion"
            : "";

    private static string Named(Stability stability, double number) =>
        Fraction.Recognise(number) is { } exact && exact.Denominator <= 16 && exact.Denominator % 5 != 0
            ? $"{stability.Number} = {exact}"
            : $"{stability.Number} = {Digits.Short(number, 3)}";

    // By default: on both sides of the limit, if there is one.
    private static double[] NumbersToShow(Stability stability, IEnumerable<double> meshNumbers, string name)
    {
        double limit = Require.NotNull(stability).Limit;
        return Require.NotNull(meshNumbers, name).Any()
                ? [.. Require.Some(meshNumbers, most: 7, name).Select(number => Require.Positive(number, name))]
            : limit == 0 ? [0.1, 0.25, 0.5]
            : double.IsFinite(limit) ? [limit / 4, limit / 2, limit, 1.2 * limit]
            : [0.25, 0.5, 1, 5];
    }
}

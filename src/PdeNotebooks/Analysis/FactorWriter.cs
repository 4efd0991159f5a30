using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// Writes the amplification factor as a formula in θ, by putting E = cos θ + i·sin θ into the scheme.
/// </summary>
internal static class FactorWriter
{
    private const string Cosine = "cos",
        HalfSine = "sin²",
        Sine = "i·sin";

    /// <summary>G itself for two levels, its two roots for three, and its equation for more.</summary>
    public static string Factor(DifferenceEquation equation) =>
        Levels(equation) switch
        {
            [var a, var b] => "G = " + Over(Write(-b), a),
            [var a, var b, var c] => "G = "
                + Over($"{(b.IsZero ? "±" : Write(-b / 2) + " ± ")}√({Write(Reduced(b * b / 4 - a * c))})", a),
            _ => Characteristic(equation),
        };

    /// <summary>The polynomial equation that G solves.</summary>
    public static string Characteristic(DifferenceEquation equation)
    {
        var levels = Levels(equation);
        string Term(Poly coefficient, int power) =>
            power == 0 ? Write(coefficient)
            : coefficient.Count == 1
                ? (coefficient.Equals(1) ? "" : Write(coefficient) + "·") + PolyWriter.Power("G", power)
            : $"({Write(coefficient)})·{PolyWriter.Power("G", power)}";
        return PolyWriter.Sum(
                levels
                    .Index()
                    .Where(level => !level.Item.IsZero)
                    .Select(level => Term(level.Item, levels.Length - 1 - level.Index))
            ) + " = 0";
    }

    // In cos θ, or in sin²(θ/2) = (1 − cos θ)/2 if that is no longer.
    private static Poly[] Levels(DifferenceEquation equation)
    {
        var scale = DifferenceEquation.Leading(equation.Level(0).Moment(SpaceShift, 0));
        Poly Wave(int offset) => (Poly.Of(Cosine) + Math.Sign(offset) * Poly.Of(Sine)).Pow(Math.Abs(offset));
        Poly[] cosines =
        [
            .. Enumerable
                .Range(0, equation.Levels.Count)
                .Select(age =>
                    Reduced(
                        Poly.Sum(
                            equation
                                .Level(age)
                                .ByPowersOf(SpaceShift)
                                .Select(point => point.Coefficient * Wave(point.Power) / scale)
                        )
                    )
                ),
        ];
        Poly[] sines = [.. cosines.Select(level => level.Substitute(Cosine, 1 - 2 * Poly.Of(HalfSine)))];
        return sines.Sum(level => level.Count) <= cosines.Sum(level => level.Count) ? sines : cosines;
    }

    // (i·sin θ)² = cos² θ − 1.
    private static Poly Reduced(Poly poly)
    {
        var square = (poly.Uses(HalfSine) ? 1 - 2 * Poly.Of(HalfSine) : Poly.Of(Cosine)).Pow(2) - 1;
        return Poly.Sum(
            poly.ByPowersOf(Sine)
                .Select(part => part.Coefficient * square.Pow(part.Power / 2) * Poly.Of(Sine, part.Power % 2))
        );
    }

    private static string Over(string top, Poly bottom) =>
        bottom.Equals(1)
            ? top
            : $"{(top.Contains(' ', StringComparison.Ordinal) ? $"({top})" : top)}/({Write(bottom)})";

    private static string Write(Poly poly) =>
        PolyWriter.Sum(
            from imaginary in poly.ByPowersOf(Sine)
            from cosine in imaginary.Coefficient.ByPowersOf(Cosine)
            from half in cosine.Coefficient.ByPowersOf(HalfSine)
            let factors = string.Join(
                '·',
                new[]
                {
                    imaginary.Power > 0 ? "i·sin θ" : null,
                    cosine.Power > 0 ? PolyWriter.Power("cos", cosine.Power) + " θ" : null,
                    half.Power > 0 ? PolyWriter.Power("sin", 2 * half.Power) + "(θ/2)" : null,
                }.OfType<string>()
            )
            select factors.Length == 0 ? half.Coefficient.ToString() : PolyWriter.Times(half.Coefficient, factors)
        );
}

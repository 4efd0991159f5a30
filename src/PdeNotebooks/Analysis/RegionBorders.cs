using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>Derives the polynomials in s and C whose zeros may be the border of a scheme's stable region.</summary>
internal static class RegionBorders
{
    private const int MostTerms = 60;

    /// <summary>The candidates, with either sign, as factors that are as short as trial division makes them.</summary>
    public static List<Poly> Candidates(DifferenceEquation equation, IEnumerable<WaveCondition> conditions)
    {
        var products = OfTheSawtooth(equation)
            .Concat(conditions.SelectMany(condition => condition.Borders(MostTerms)))
            .Where(product => !product.IsZero && product.Count <= MostTerms)
            .Select(WithoutCommonPowers)
            .OrderBy(Degree);

        List<Poly> factors = [];
        foreach (var product in products)
        {
            var rest = factors.Aggregate(product, DivideOut);
            if (!rest.IsConstant)
            {
                factors.AddRange(LinearFactor(rest));
                factors.Add(rest);
            }
        }

        return [.. factors.SelectMany(factor => new[] { factor, -factor })];
    }

    public static int Degree(Poly poly) => poly.Terms.Max(term => term.Monomial.Degree);

    // The sawtooth, E = −1, has real coefficients. A root crosses the circle at G = 1, at G = −1, or as one of a pair
    // whose product is 1 (Jury).
    private static Poly[] OfTheSawtooth(DifferenceEquation equation)
    {
        var sawtooth = equation.Polynomial.Substitute(SpaceShift, -1);
        var newest = sawtooth.Coefficient(TimeShift, 1);
        var oldest = sawtooth.Coefficient(TimeShift, 2 - equation.Levels.Count);
        return
        [
            sawtooth.Substitute(TimeShift, 1),
            sawtooth.Substitute(TimeShift, -1),
            newest - oldest,
            newest + oldest,
        ];
    }

    // Powers of s and C are positive, so they do not change a sign.
    private static Poly WithoutCommonPowers(Poly poly) =>
        poly * Poly.Of(Diffusion, -poly.LowestPower(Diffusion)) * Poly.Of(Courant, -poly.LowestPower(Courant));

    // In one mesh number, the factor of the first positive root, if that is a fraction: 1 − C for 1 − C².
    private static Poly[] LinearFactor(Poly poly)
    {
        string[] symbols = [.. poly.Symbols];
        if (symbols.Length > 1)
        {
            return [];
        }

        double root = Threshold.Of(value => poly.Evaluate(_ => value) * poly.ConstantTerm.Sign >= 0);
        return root > 0 && Fraction.Recognise(root) is { } exact ? [exact - Poly.Of(symbols[0])] : [];
    }

    private static Poly DivideOut(Poly product, Poly factor)
    {
        while (Quotient(product, factor) is { } quotient)
        {
            product = quotient;
        }

        return product;
    }

    // Long division, or null if it leaves a remainder.
    private static Poly? Quotient(Poly dividend, Poly divisor)
    {
        static Poly Highest(Poly poly) =>
            new([poly.Terms.MaxBy(term => (term.Monomial[Diffusion], term.Monomial[Courant]))]);

        var quotient = Poly.Zero;
        while (!dividend.IsZero)
        {
            var step = Highest(dividend) * Highest(divisor).Pow(-1);
            if (step.LowestPower(Diffusion) < 0 || step.LowestPower(Courant) < 0)
            {
                return null;
            }

            quotient += step;
            dividend -= step * divisor;
        }

        return quotient;
    }
}

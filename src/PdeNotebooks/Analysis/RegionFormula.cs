using System.Numerics;

namespace PdeNotebooks;

/// <summary>Chooses and writes the inequalities that describe a stable region.</summary>
internal static class RegionFormula
{
    private const int MostTerms = 6,
        MostInequalities = 3;

    /// <summary>
    /// The fewest and simplest inequalities p ≥ 0 that agree with every point of the survey, or null if none do.
    /// </summary>
    public static string? Find(IEnumerable<Poly> candidates, RegionSurvey survey)
    {
        bool ExcludeAllUnstable(IEnumerable<Poly> borders) =>
            survey.Unstable.TrueForAll(point => borders.Any(border => point.ValueOf(border) < 0));

        var necessary = candidates
            .Where(border => border.Count <= MostTerms && survey.Stable.TrueForAll(point => point.ValueOf(border) >= 0))
            .OrderBy(RegionBorders.Degree)
            .ThenBy(border => border.Count)
            .ToList();
        if (!ExcludeAllUnstable(necessary))
        {
            return null;
        }

        for (int i = necessary.Count - 1; i >= 0; i--)
        {
            if (ExcludeAllUnstable(necessary.Where((_, other) => other != i)))
            {
                necessary.RemoveAt(i);
            }
        }

        return necessary.Count <= MostInequalities ? Write([.. necessary.Select(Sides)]) : null;
    }

    // p ≥ 0 as its negative terms ≤ its positive terms, in the smallest whole numbers.
    private static (Poly Less, Poly More) Sides(Poly border)
    {
        var coefficients = border.Terms.Select(term => term.Coefficient).ToList();
        var common = new Fraction(
            coefficients.Select(value => BigInteger.Abs(value.Numerator)).Aggregate(BigInteger.GreatestCommonDivisor),
            coefficients.Select(value => value.Denominator).Aggregate(LeastCommonMultiple)
        );
        var whole = border / common;
        var more = new Poly(whole.Terms.Where(term => term.Coefficient.Sign > 0));
        return (more - whole, more);
    }

    private static BigInteger LeastCommonMultiple(BigInteger a, BigInteger b) =>
        a * b / BigInteger.GreatestCommonDivisor(a, b);

    private static string Write((Poly Less, Poly More)[] inequalities)
    {
        if (inequalities is [var first, var second])
        {
            foreach (var (lower, upper) in new[] { (first, second), (second, first) })
            {
                if (lower.More.Equals(upper.Less))
                {
                    return $"{Write(lower.Less)} ≤ {Write(lower.More)} ≤ {Write(upper.More)}";
                }
            }
        }

        return string.Join(" and ", inequalities.Select(sides => Write(sides.Less, sides.More)));
    }

    // A bound on one term reads s ≤ 1/2, as a limit does.
    private static string Write(Poly less, Poly more)
    {
        Fraction scale = less.Count == 1 && more.IsConstant ? less.Terms.Single().Coefficient : 1;
        return $"{Write(less / scale)} ≤ {Write(more / scale)}";
    }

    // The terms in C come first, as in C² + 2s.
    private static string Write(Poly side) =>
        PolyWriter.Sum(
            side.Terms.OrderBy(term => (term.Monomial[Symbols.Diffusion], term.Monomial[Symbols.Courant]))
                .Select(term => new Poly([term]).ToString())
        );
}

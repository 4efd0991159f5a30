using System.Globalization;
using System.Numerics;
using System.Text;

namespace PdeNotebooks;

/// <summary>Writes polynomials as a textbook does: 1 − 2s, αΔx²/12.</summary>
internal static class PolyWriter
{
    public static string Write(Poly poly) => Sum(InReadingOrder(poly).Select(t => Term(t.Monomial, t.Coefficient)));

    /// <summary>Writes coefficient·factor, with brackets only where they are needed.</summary>
    public static string Times(Poly coefficient, string factor) =>
        coefficient.Equals(1) ? factor
        : coefficient.Equals(-1) ? "−" + factor
        : Bracketed(coefficient) + "·" + factor;

    /// <summary>
    /// Writes a polynomial so that it can stand as a factor; a sign shared by all its terms goes outside.
    /// </summary>
    public static string Bracketed(Poly poly) =>
        poly.Count <= 1 && !Write(poly).Contains('/', StringComparison.Ordinal) ? Write(poly)
        : poly.Terms.All(term => term.Coefficient.Sign < 0) ? $"−({-poly})"
        : $"({poly})";

    /// <summary>Joins terms, each of which may begin with a minus sign, into a sum.</summary>
    public static string Sum(IEnumerable<string> terms)
    {
        var text = new StringBuilder();
        foreach (string term in terms)
        {
            text.Append(
                text.Length == 0 ? term
                : term.StartsWith('−') ? " − " + term[1..]
                : " + " + term
            );
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    public static string Power(string symbol, int power) =>
        power == 1
            ? symbol
            : symbol
                + string.Concat(
                    power.ToString(CultureInfo.InvariantCulture).Select(d => d == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[d - '0'])
                );

    // By rising degree, but beginning with a positive term if there is one.
    private static List<(Monomial Monomial, Fraction Coefficient)> InReadingOrder(Poly poly)
    {
        var terms = poly
            .Terms.OrderBy(term => term.Monomial.Degree)
            .ThenBy(term => Term(term.Monomial, 1), StringComparer.Ordinal)
            .ToList();
        int firstPositive = terms.FindIndex(term => term.Coefficient.Sign > 0);
        return firstPositive <= 0 ? terms : [terms[firstPositive], .. terms.Where((_, i) => i != firstPositive)];
    }

    private static string Term(Monomial monomial, Fraction coefficient)
    {
        // Physical constants come before the steps, as in αΔt.
        var factors = monomial.Factors.OrderBy(factor => factor.Symbol.StartsWith('Δ')).ToList();
        var above = Factors(BigInteger.Abs(coefficient.Numerator), factors.Where(f => f.Power > 0));
        var below = Factors(coefficient.Denominator, factors.Where(f => f.Power < 0));
        return (coefficient.Sign < 0 ? "−" : "")
            + (above.Count == 0 ? "1" : string.Concat(above))
            + below.Count switch
            {
                0 => "",
                1 => "/" + below[0],
                _ => $"/({string.Concat(below)})",
            };
    }

    private static List<string> Factors(BigInteger number, IEnumerable<(string Symbol, int Power)> symbols)
    {
        List<string> parts = number.IsOne ? [] : [number.ToString(CultureInfo.InvariantCulture)];
        foreach (var (symbol, power) in symbols)
        {
            bool isWord = symbol.TrimStart('Δ').Length > 1;
            parts.Add((isWord && parts.Count > 0 ? " " : "") + Power(symbol, Math.Abs(power)));
        }

        return parts;
    }
}

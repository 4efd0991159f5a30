namespace PdeNotebooks;

/// <summary>Euclid's algorithm for polynomials in one symbol.</summary>
internal static class CommonFactor
{
    /// <summary>Divides by the polynomial in the symbol alone, such as 1 + 2s, that all the terms share.</summary>
    public static Poly DivideOut(Poly poly, string symbol)
    {
        Poly common = 0;
        foreach (var part in poly.Terms.GroupBy(term => term.Monomial.Without(symbol)))
        {
            var other = new Poly(part.Select(term => (Monomial.Of(symbol, term.Monomial[symbol]), term.Coefficient)));
            while (!other.IsZero)
            {
                (common, other) = (other, Divide(common, other, symbol).Remainder);
            }
        }

        return common.Uses(symbol)
            ? Divide(
                poly,
                common / common.Coefficient(symbol, common.LowestPower(symbol)).ConstantTerm,
                symbol
            ).Quotient
            : poly;
    }

    private static (Poly Quotient, Poly Remainder) Divide(Poly dividend, Poly divisor, string symbol)
    {
        int degree = divisor.HighestPower(symbol);
        Poly quotient = 0;
        while (!dividend.IsZero && dividend.HighestPower(symbol) is var top && top >= degree)
        {
            var step =
                dividend.Coefficient(symbol, top)
                * Poly.Of(symbol, top - degree)
                / divisor.Coefficient(symbol, degree).ConstantTerm;
            (quotient, dividend) = (quotient + step, dividend - step * divisor);
        }

        return (quotient, dividend);
    }
}

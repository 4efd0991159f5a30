namespace PdeNotebooks;

/// <summary>A product of symbols raised to whole powers, which may be negative: s²·E⁻¹.</summary>
internal sealed class Monomial : IEquatable<Monomial>
{
    public static readonly Monomial One = new([]);

    private readonly (string Symbol, int Power)[] factors;

    private Monomial((string Symbol, int Power)[] sortedFactors) => factors = sortedFactors;

    public IReadOnlyList<(string Symbol, int Power)> Factors => factors;

    public int Degree => factors.Sum(factor => factor.Power);

    public int this[string symbol] => Array.Find(factors, factor => factor.Symbol == symbol).Power;

    public static Monomial Of(string symbol, int power = 1) => power == 0 ? One : new([(symbol, power)]);

    public static Monomial operator *(Monomial a, Monomial b)
    {
        var product = new List<(string Symbol, int Power)>(a.factors);
        foreach (var (symbol, power) in b.factors)
        {
            int place = 0;
            while (place < product.Count && string.CompareOrdinal(product[place].Symbol, symbol) < 0)
            {
                place++;
            }

            if (place < product.Count && product[place].Symbol == symbol)
            {
                product[place] = (symbol, product[place].Power + power);
            }
            else
            {
                product.Insert(place, (symbol, power));
            }
        }

        product.RemoveAll(factor => factor.Power == 0);
        return new([.. product]);
    }

    public Monomial Inverse() => new([.. factors.Select(factor => (factor.Symbol, -factor.Power))]);

    public Monomial Without(string symbol) => new([.. factors.Where(factor => factor.Symbol != symbol)]);

    public bool Equals(Monomial? other) => other is not null && factors.AsSpan().SequenceEqual(other.factors);

    public override bool Equals(object? obj) => Equals(obj as Monomial);

    public override int GetHashCode() => factors.Aggregate(0, HashCode.Combine);
}

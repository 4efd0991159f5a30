namespace PdeNotebooks;

/// <summary>An exact polynomial in named symbols. Powers may be negative, so shifts and 1/Δx² fit too.</summary>
internal sealed class Poly : IEquatable<Poly>
{
    public static readonly Poly Zero = new([]);

    private readonly Dictionary<Monomial, Fraction> terms = [];

    public Poly(IEnumerable<(Monomial Monomial, Fraction Coefficient)> summands)
    {
        foreach (var (monomial, coefficient) in summands)
        {
            terms[monomial] = terms.TryGetValue(monomial, out var sum) ? sum + coefficient : coefficient;
        }

        foreach (var cancelled in terms.Where(term => term.Value.Sign == 0).ToList())
        {
            terms.Remove(cancelled.Key);
        }
    }

    public IEnumerable<(Monomial Monomial, Fraction Coefficient)> Terms => terms.Select(term => (term.Key, term.Value));

    public int Count => terms.Count;

    public bool IsZero => terms.Count == 0;

    public bool IsConstant => terms.Keys.All(Monomial.One.Equals);

    public Fraction ConstantTerm => terms.GetValueOrDefault(Monomial.One);

    public IEnumerable<string> Symbols => terms.Keys.SelectMany(key => key.Factors).Select(f => f.Symbol).Distinct();

    public static Poly Constant(Fraction value) => new([(Monomial.One, value)]);

    public static Poly Of(string symbol, int power = 1) => new([(Monomial.Of(symbol, power), 1)]);

    public static Poly Sum(IEnumerable<Poly> parts) => new(parts.SelectMany(part => part.Terms));

    public static implicit operator Poly(int value) => Constant(value);

    public static implicit operator Poly(Fraction value) => Constant(value);

    public static Poly operator +(Poly a, Poly b) => new(a.Terms.Concat(b.Terms));

    public static Poly operator -(Poly a) => a * -1;

    public static Poly operator -(Poly a, Poly b) => a + -b;

    public static Poly operator *(Poly a, Poly b) =>
        new(from x in a.terms from y in b.terms select (x.Key * y.Key, x.Value * y.Value));

    public static Poly operator /(Poly a, Fraction divisor) => a * (1 / divisor);

    /// <summary>A whole power. A negative one exists only for a single term.</summary>
    public Poly Pow(int power) =>
        power switch
        {
            0 => 1,
            > 0 => this * Pow(power - 1),
            _ => new Poly([(terms.Keys.Single().Inverse(), 1 / terms.Values.Single())]).Pow(-power),
        };

    public bool Uses(string symbol) => terms.Keys.Any(key => key[symbol] != 0);

    public int HighestPower(string symbol) => IsZero ? 0 : terms.Keys.Max(key => key[symbol]);

    public int LowestPower(string symbol) => IsZero ? 0 : terms.Keys.Min(key => key[symbol]);

    /// <summary>What multiplies symbol^power.</summary>
    public Poly Coefficient(string symbol, int power) =>
        new(
            Terms.Where(term => term.Monomial[symbol] == power).Select(t => (t.Monomial.Without(symbol), t.Coefficient))
        );

    /// <summary>Each power of the symbol that occurs, from the lowest, with what multiplies it.</summary>
    public IEnumerable<(int Power, Poly Coefficient)> ByPowersOf(string symbol) =>
        terms.Keys.Select(key => key[symbol]).Distinct().Order().Select(power => (power, Coefficient(symbol, power)));

    public Poly Substitute(string symbol, Poly value) =>
        Sum(ByPowersOf(symbol).Select(part => part.Coefficient * value.Pow(part.Power)));

    /// <summary>Σ kᵐ·cₖ over the terms cₖ·symbolᵏ: for a shift, the m-th moment of its weights.</summary>
    public Poly Moment(string symbol, int order) =>
        Sum(ByPowersOf(symbol).Select(part => part.Coefficient * ((Fraction)part.Power).Pow(order)));

    public double Evaluate(Func<string, double> valueOf)
    {
        double sum = 0;
        foreach (var (monomial, coefficient) in terms)
        {
            double product = (double)coefficient;
            foreach (var (symbol, power) in monomial.Factors)
            {
                product *= Math.Pow(valueOf(symbol), power);
            }

            sum += product;
        }

        return sum;
    }

    public bool Equals(Poly? other) => other is not null && (this - other).IsZero;

    public override bool Equals(object? obj) => Equals(obj as Poly);

    public override int GetHashCode() =>
        terms.Aggregate(0, (hash, term) => hash ^ HashCode.Combine(term.Key, term.Value));

    public override string ToString() => PolyWriter.Write(this);
}

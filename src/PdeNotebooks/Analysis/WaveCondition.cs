using System.Numerics;

namespace PdeNotebooks;

/// <summary>
/// The condition F(m, θ) ≥ 0 for every wave number θ, where F = Σ fₖ(m)·cos kθ has exact coefficients.
/// </summary>
internal sealed class WaveCondition
{
    private const int Samples = 128;

    // F = Σ bⱼ(m)·yʲ(1 − y)ᵈ⁻ʲ with y = sin²(θ/2). This form has no cancellation for the longest and shortest waves.
    private readonly (int Power, double Value)[][] b;

    public WaveCondition(Poly symmetricStencil, string meshNumber)
    {
        int d = symmetricStencil.HighestPower(Symbols.SpaceShift);
        var cosines = symmetricStencil.ByPowersOf(Symbols.SpaceShift).ToList();
        var exact = Enumerable
            .Range(0, d + 1)
            .Select(j => Poly.Sum(cosines.Select(f => f.Coefficient * ShareOfCosine(f.Power, j, d))));

        // A factor y or 1 − y common to all terms would hide the sign at θ = 0 or π.
        b =
        [
            .. exact
                .SkipWhile(p => p.IsZero)
                .Reverse()
                .SkipWhile(p => p.IsZero)
                .Reverse()
                .Select(p => p.Terms.Select(term => (term.Monomial[meshNumber], (double)term.Coefficient)).ToArray()),
        ];
    }

    public bool HoldsForEveryWave(double m)
    {
        double[] values = [.. b.Select(terms => terms.Sum(term => RoundedUp(term.Value * Math.Pow(m, term.Power))))];
        if (Array.TrueForAll(values, value => value >= 0))
        {
            return true;
        }

        double F(double sample) => Bernstein(values, Math.Pow(Math.Sin(Math.PI / 2 * sample / Samples), 2));
        double[] f = [.. Enumerable.Range(0, Samples + 1).Select(i => F(i))];
        return f.Min() >= 0
            && Enumerable
                .Range(0, Samples + 1)
                .Where(i => f[i] <= f[Math.Max(i - 1, 0)] && f[i] <= f[Math.Min(i + 1, Samples)])
                .All(dip => Minimum(F, dip - 1, dip + 1) >= 0);
    }

    private static double RoundedUp(double value) => value + 1e-14 * Math.Abs(value);

    // With t = tan(θ/2), cos kθ = Re[(1 + it)ᵈ⁺ᵏ(1 − it)ᵈ⁻ᵏ]/(1 + t²)ᵈ. This is the coefficient of t²ʲ above.
    private static Fraction ShareOfCosine(int k, int j, int d)
    {
        BigInteger sum = 0;
        for (int i = 0; i <= 2 * j; i++)
        {
            sum += Binomial(d + k, 2 * j - i) * Binomial(d - k, i) * ((i + j) % 2 == 0 ? 1 : -1);
        }

        return new Fraction(sum, 1);
    }

    private static BigInteger Binomial(int n, int k) =>
        k > n ? 0
        : k == 0 ? 1
        : Binomial(n - 1, k - 1) * n / k;

    private static double Bernstein(double[] coefficients, double y)
    {
        double sum = 0,
            power = 1;
        foreach (double coefficient in coefficients)
        {
            sum = sum * (1 - y) + coefficient * power;
            power *= y;
        }

        return sum;
    }

    private static double Minimum(Func<double, double> f, double low, double high)
    {
        while (high - low > 1e-7)
        {
            double third = (high - low) / 3;
            (low, high) = f(low + third) < f(high - third) ? (low, high - third) : (low + third, high);
        }

        return f(low);
    }
}

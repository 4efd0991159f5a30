using System.Numerics;

namespace PdeNotebooks;

/// <summary>
/// The condition F(s, C, θ) ≥ 0 for every wave number θ, where F = Σ fₖ(s, C)·cos kθ has exact coefficients.
/// </summary>
internal sealed class WaveCondition
{
    private const int Samples = 128;

    // F = Σ bⱼ·yʲ(1 − y)ᵈ⁻ʲ with y = sin²(θ/2). This form has no cancellation for the longest and shortest waves.
    private readonly Poly[] b;
    private readonly (int PowerOfS, int PowerOfC, double Value)[][] roundedB;

    public WaveCondition(Poly symmetricStencil)
    {
        int d = symmetricStencil.HighestPower(Symbols.SpaceShift);
        var cosines = symmetricStencil.ByPowersOf(Symbols.SpaceShift).ToList();
        var exact = Enumerable
            .Range(0, d + 1)
            .Select(j => Poly.Sum(cosines.Select(f => f.Coefficient * ShareOfCosine(f.Power, j, d))));

        // A factor y or 1 − y common to all terms would hide the sign at θ = 0 or π.
        b = [.. exact.SkipWhile(p => p.IsZero).Reverse().SkipWhile(p => p.IsZero).Reverse()];
        roundedB = [.. b.Select(Rounded)];
    }

    /// <summary>
    /// Polynomials in s and C that vanish where the condition is about to fail: for the longest waves, for the
    /// shortest, and, if F is a quadratic with coefficients of up to so many terms, for a wave in between.
    /// </summary>
    public Poly[] Borders(int mostTerms) =>
        b.Length switch
        {
            0 => [],
            3 when b.All(p => p.Count <= mostTerms) => [b[0], b[2], b[1] * b[1] - 4 * b[0] * b[2]],
            _ => [b[0], b[^1]],
        };

    public bool HoldsForEveryWave(MeshNumbers numbers)
    {
        double[] values = new double[b.Length];
        for (int j = 0; j < b.Length; j++)
        {
            foreach (var (powerOfS, powerOfC, value) in roundedB[j])
            {
                double factor = powerOfS == 0 ? value : value * Math.Pow(numbers.S, powerOfS);
                values[j] += RoundedUp(factor * Math.Pow(numbers.C, powerOfC));
            }
        }

        if (Array.TrueForAll(values, value => value >= 0))
        {
            return true;
        }

        double F(double sample) => Bernstein(values, Math.Pow(Math.Sin(Math.PI / 2 * sample / Samples), 2));
        double[] f = [.. Enumerable.Range(0, Samples + 1).Select(i => F(i))];
        return f.Min() >= 0 && Dips.Of(f).All(dip => Dips.Bottom(F, dip) >= 0);
    }

    private static (int PowerOfS, int PowerOfC, double Value)[] Rounded(Poly poly) =>
        [
            .. poly.Terms.Select(term =>
                (term.Monomial[Symbols.Diffusion], term.Monomial[Symbols.Courant], (double)term.Coefficient)
            ),
        ];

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
}

using System.Numerics;

namespace PdeNotebooks;

/// <summary>A scheme's polynomial in G at given mesh numbers, with E = exp(iθ).</summary>
internal sealed class WavePolynomial
{
    private readonly (int Offset, int Age, double Value)[] weights;
    private readonly int levels;
    private readonly double largestWeight;

    public WavePolynomial(DifferenceEquation equation, MeshNumbers numbers)
    {
        weights = [.. equation.Terms.Select(term => (term.Offset, 1 - term.Level, numbers.ValueOf(term.Coefficient)))];
        levels = equation.Levels.Count;
        largestWeight = weights.Max(weight => Math.Abs(weight.Value));
    }

    /// <summary>The coefficients for one wave, that of the highest power first.</summary>
    public Complex[] Coefficients(double theta)
    {
        var a = new Complex[levels];
        foreach (var (offset, age, value) in weights)
        {
            a[age] += Complex.FromPolarCoordinates(value, offset * theta);
        }

        return a;
    }

    /// <summary>The values of G for one wave, the largest first.</summary>
    public Complex[] Roots(double theta) =>
        [.. Stability.Solve(Coefficients(theta)).OrderByDescending(root => root.Magnitude)];

    /// <summary>Whether a coefficient is so small beside its weights that rounding error spoils it.</summary>
    public bool IsNegligible(Complex coefficient) => coefficient.Magnitude < 1e-6 * largestWeight;
}

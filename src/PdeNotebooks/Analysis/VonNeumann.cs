using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// Von Neumann's test. The wave u[j,n] = Gⁿ·exp(ijθ) solves the scheme when G is a root of its polynomial with
/// E = exp(iθ), and the scheme is stable when no root leaves the unit circle for any θ. The test is made as Δt grows
/// on a fixed grid, so both mesh numbers are multiples of one number m.
/// </summary>
internal sealed class VonNeumann
{
    private const string Multiple = "m";

    private readonly List<WaveCondition> conditions = [];

    /// <summary>The test for the mesh numbers m·<paramref name="unit"/>.</summary>
    public VonNeumann(DifferenceEquation equation, MeshNumbers unit)
    {
        Poly Along(Poly level) =>
            level
                .Substitute(Diffusion, Fraction.Near(unit.S) * Poly.Of(Multiple))
                .Substitute(Courant, Fraction.Near(unit.C) * Poly.Of(Multiple));

        // Schur and Cohn: the roots of Σ aₖGᵏ lie in the unit disc if |a_d| ≥ |a₀| and those of a polynomial one
        // degree lower do too. Done in exact arithmetic, this needs no roots, and |G| = 1 is not blurred by rounding.
        Poly[] a = [.. Enumerable.Range(0, equation.Levels.Count).Reverse().Select(age => Along(equation.Level(age)))];
        for (int degree = a.Length - 1; degree > 0; degree--)
        {
            Poly[] reduced =
            [
                .. Enumerable
                    .Range(1, degree)
                    .Select(k => Conjugate(a[degree]) * a[k] - a[0] * Conjugate(a[degree - k])),
            ];
            conditions.Add(new WaveCondition(reduced[^1], Multiple));

            // Roots that mirror each other in the circle reduce to nothing; the derivative then decides (Miller).
            a = reduced.All(coefficient => coefficient.IsZero)
                ? [.. Enumerable.Range(1, degree).Select(k => k * a[k])]
                : reduced;
        }

        Limit = Threshold.Of(Holds);
    }

    /// <summary>
    /// The m up to which the scheme is stable: 0 if it is unstable from the start, +∞ if it never is.
    /// </summary>
    public double Limit { get; }

    /// <summary>Whether the scheme is stable at m, forgiving rounding error at the limit.</summary>
    public bool IsStableAt(double m) => m <= Limit * (1 + Require.Rounding) || Holds(m);

    private static Poly Conjugate(Poly stencil) => stencil.Substitute(SpaceShift, Left);

    private bool Holds(double m) => conditions.TrueForAll(condition => condition.HoldsForEveryWave(m));
}

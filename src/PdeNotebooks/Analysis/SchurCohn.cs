using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// Schur and Cohn's test: the roots of Σ aₖGᵏ lie in the unit disc if |a_d| ≥ |a₀| and those of a polynomial one degree
/// lower do too. Done in exact arithmetic, this needs no roots, and |G| = 1 is not blurred by rounding.
/// </summary>
internal static class SchurCohn
{
    /// <summary>The conditions under which no root leaves the disc.</summary>
    /// <param name="polynomial">A scheme's polynomial in the shifts E and G.</param>
    /// <param name="levels">The number of its time levels.</param>
    public static List<WaveCondition> Conditions(Poly polynomial, int levels)
    {
        List<WaveCondition> conditions = [];
        Poly[] a = [.. Enumerable.Range(2 - levels, levels).Select(power => polynomial.Coefficient(TimeShift, power))];
        for (int degree = a.Length - 1; degree > 0; degree--)
        {
            Poly[] reduced =
            [
                .. Enumerable
                    .Range(1, degree)
                    .Select(k => Conjugate(a[degree]) * a[k] - a[0] * Conjugate(a[degree - k])),
            ];
            conditions.Add(new WaveCondition(reduced[^1]));

            // Roots that mirror each other in the circle reduce to nothing; the derivative then decides (Miller).
            a = reduced.All(coefficient => coefficient.IsZero)
                ? [.. Enumerable.Range(1, degree).Select(k => k * a[k])]
                : reduced;
        }

        return conditions;
    }

    private static Poly Conjugate(Poly stencil) => stencil.Substitute(SpaceShift, Left);
}

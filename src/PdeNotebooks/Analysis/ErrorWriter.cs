using System.Numerics;

namespace PdeNotebooks;

/// <summary>Writes the terms of a truncation error.</summary>
internal static class ErrorWriter
{
    /// <summary>A derivative such as u_xxt.</summary>
    public static string Derivative(int inSpace, int inTime = 0) =>
        (inSpace, inTime) switch
        {
            (0, 0) => "u",
            ( > 8, 0) => $"{PolyWriter.Power("∂", inSpace)}u/∂{PolyWriter.Power("x", inSpace)}",
            (0, > 8) => $"{PolyWriter.Power("∂", inTime)}u/∂{PolyWriter.Power("t", inTime)}",
            _ => "u_" + new string('x', inSpace) + new string('t', inTime),
        };

    /// <summary>A term's powers of the steps, such as Δt²/Δx².</summary>
    public static string Steps(ErrorTerm term) => StepsOf(term.TimePower, term.SpacePower).ToString();

    /// <summary>The same with the powers in lowest terms: Δt/Δx.</summary>
    public static string Ratio(ErrorTerm term)
    {
        int common = (int)BigInteger.GreatestCommonDivisor(term.TimePower, term.SpacePower);
        return StepsOf(term.TimePower / common, term.SpacePower / common).ToString();
    }

    public static string Sum(IEnumerable<ErrorTerm> terms, DifferenceEquation equation) =>
        PolyWriter.Sum(
            terms.Select(term =>
            {
                // An error that comes from Δt is put back into time derivatives, as a derivation by hand leaves it.
                bool isMixed = equation.Polynomial.Uses(Symbols.Diffusion) && equation.Kind != EquationKind.Heat;
                int byAlpha = term.TimePower <= 0 || isMixed ? 0 : Math.Min(term.Alphas, term.Derivative / 2);
                int bySpeed = term.TimePower <= 0 || isMixed ? 0 : Math.Min(term.Speeds, term.Derivative);
                int sign = equation.Kind == EquationKind.Transport && bySpeed % 2 == 1 ? -1 : 1;
                var size =
                    sign
                    * term.Size
                    * Poly.Of("α", term.Alphas - byAlpha)
                    * Poly.Of("c", term.Speeds - bySpeed)
                    * StepsOf(term.TimePower, term.SpacePower);
                return PolyWriter.Times(size, Derivative(term.Derivative - 2 * byAlpha - bySpeed, byAlpha + bySpeed));
            })
        );

    private static Poly StepsOf(int timePower, int spacePower) => Poly.Of("Δt", timePower) * Poly.Of("Δx", spacePower);
}

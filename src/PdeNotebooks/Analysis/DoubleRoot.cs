namespace PdeNotebooks;

/// <summary>Finds a repeated root on the unit circle. Its wave grows as n·Gⁿ, although |G| is only 1.</summary>
internal static class DoubleRoot
{
    private const int Waves = 64;
    private const double Tolerance = 1e-8;

    /// <summary>
    /// Whether some wave has such a root, given that none has a root outside the circle. An equation of second order
    /// in time has the solution u = t itself, so a scheme for waves is allowed a double root.
    /// </summary>
    public static bool IsOnTheCircle(DifferenceEquation equation, MeshNumbers numbers)
    {
        int degree = equation.Levels.Count - 1;
        if (degree < 2 || equation.Kind == EquationKind.Wave)
        {
            return false;
        }

        // The roots of dP/dG lie among those of P (Gauss and Lucas), so one reaches the circle only where two of P's
        // meet on it. Unlike the double root itself, it is not sensitive to rounding.
        var polynomial = new WavePolynomial(equation, numbers);
        double Gap(double wave)
        {
            var a = polynomial.Coefficients(Math.PI * wave / Waves);
            if (polynomial.IsNegligible(a[0]))
            {
                return 1;
            }

            var derivative = a[..degree].Select((coefficient, age) => (degree - age) * coefficient);
            return 1 - Stability.Solve([.. derivative]).Max(root => root.Magnitude);
        }

        double[] gaps = [.. Enumerable.Range(0, Waves + 1).Select(wave => Gap(wave))];
        return Dips.Of(gaps).Any(dip => gaps[dip] < 0.1 && Dips.Bottom(Gap, dip) < Tolerance);
    }
}

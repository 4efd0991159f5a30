using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>Completes a scheme for u_t + c·u_x = α·u_xx with the term that it lacks.</summary>
internal static class AdvectionDiffusion
{
    /// <summary>
    /// The scheme as a method for u′ = λu, in z = λΔt, if it meets space only through s·δ²; otherwise null.
    /// </summary>
    public static Poly? IntegratorOf(DifferenceEquation equation)
    {
        // The sawtooth, E = −1, has δ² = −4.
        var integrator = equation.Polynomial.Substitute(SpaceShift, -1).Substitute(Diffusion, Poly.Of(Eigenvalue) / -4);
        return
            equation.Kind == EquationKind.Heat
            && integrator.Substitute(Eigenvalue, S * SecondDifference).Equals(equation.Polynomial)
            ? integrator
            : null;
    }

    /// <summary>
    /// A scheme for heat with central advection, weighed over the levels as its diffusion is. Null if that has no
    /// meaning.
    /// </summary>
    public static Poly? WithAdvection(DifferenceEquation equation)
    {
        if (IntegratorOf(equation) is { } integrator)
        {
            return integrator.Substitute(Eigenvalue, S * SecondDifference - C * CentralDifference);
        }

        int reach = Math.Max(equation.Reach, 1);
        var stencil = Stencil.For(derivative: 1, Enumerable.Range(-reach, 2 * reach + 1).ToList());
        var central = Poly.Sum(stencil.Weights.Select((weight, k) => weight * Poly.Of(SpaceShift, k - reach)));
        var levelWeights = -equation.Polynomial.Coefficient(Diffusion, 1).Moment(SpaceShift, 2) / 2;
        return equation.Polynomial.HighestPower(Diffusion) == 1
            ? equation.Polynomial + C * central * levelWeights
            : null;
    }

    /// <summary>
    /// A scheme for advection with s·δ², weighed over the levels as its advection is. Where that could never be stable,
    /// as in Lax-Friedrichs and leapfrog, the diffusion is taken at the new level.
    /// </summary>
    public static Poly WithDiffusion(DifferenceEquation equation)
    {
        var levelWeights = equation.Polynomial.Coefficient(Courant, 1).Moment(SpaceShift, 1);
        var alongside = equation.Polynomial - S * SecondDifference * levelWeights;
        return new VonNeumann(new(alongside), new(S: 1, C: 0)).Limit > 0
            ? alongside
            : equation.Polynomial - S * SecondDifference * levelWeights.Moment(TimeShift, 0) * Next;
    }
}

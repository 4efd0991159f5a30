using System.Numerics;

namespace PdeNotebooks;

/// <summary>
/// How much a method for ordinary differential equations amplifies the solution of u′ = λu in one step.
/// </summary>
internal sealed class IntegratorRegion
{
    // For each level, newest first, its polynomial in z = λΔt.
    private readonly (int Power, double Value)[][] levels;

    public IntegratorRegion(Scheme method)
    {
        var integrator = AdvectionDiffusion.IntegratorOf(method.Equation)
            ?? throw new BadInputException(
                nameof(method),
                $"{method.Name} is not a method for du/dt = S·u + b: it has differences in space of its own. "
                    + $"See its Stability()."
            );
        levels =
        [
            .. method.Equation.Levels.Select(
                (_, age) =>
                    integrator
                        .Coefficient(Symbols.TimeShift, 1 - age)
                        .Terms.Select(term => (term.Monomial[Symbols.Eigenvalue], (double)term.Coefficient))
                        .ToArray()
            ),
        ];
    }

    /// <summary>The largest |G| at z.</summary>
    public double Growth(Complex z) =>
        Stability
            .Solve([
                .. levels.Select(level =>
                    level.Aggregate(Complex.Zero, (sum, term) =>
                        sum + term.Value * (term.Power == 0 ? 1 : Complex.Pow(z, term.Power))
                    )
                ),
            ])
            .Max(root => root.Magnitude);
}

namespace PdeNotebooks;

/// <summary>Matches a scheme to the problem that it is asked to solve.</summary>
internal static class SchemeFit
{
    /// <summary>The scheme as it will run, or a refusal that names it and the problem.</summary>
    public static Scheme For(LineModel model, Scheme scheme)
    {
        if ((model.Kind == EquationKind.Wave) != (scheme.Equation.Kind == EquationKind.Wave))
        {
            throw Refusal(scheme, model.Kind == EquationKind.Wave
                ? "a wave: it has no second difference in time. Use Scheme.ExplicitWave or Scheme.ImplicitWave"
                : "this problem: it is a scheme for waves. Use Scheme.Ftcs, Scheme.BackwardEuler or Scheme.CrankNicolson");
        }

        if (model.Kind == EquationKind.Heat && scheme.Equation.Kind == EquationKind.Transport && !scheme.Equation.Polynomial.Uses(Symbols.Diffusion))
        {
            throw Refusal(scheme, "conduction: it has no diffusion term. Use it with Pde.Transport");
        }

        return scheme;
    }

    private static BadInputException Refusal(Scheme scheme, string reason) => new(nameof(scheme), $"{scheme.Name} cannot solve {reason}.");
}

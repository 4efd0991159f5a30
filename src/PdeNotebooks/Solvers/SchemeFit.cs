namespace PdeNotebooks;

/// <summary>Matches a scheme to the problem that it is asked to solve.</summary>
internal static class SchemeFit
{
    /// <summary>The scheme as it will run, or a refusal that names it and the problem.</summary>
    public static Scheme For(LineModel model, Scheme scheme)
    {
        var equation = scheme.Equation;
        bool diffuses = equation.Polynomial.Uses(Symbols.Diffusion);
        BadInputException Refusal(string reason) => new(nameof(scheme), $"{scheme.Name} cannot solve {reason}.");

        if (equation.Reach > 1 && scheme.Tableau is null && !model.IsUniformSlab)
        {
            throw Refusal($"{(model.IsUniform ? $"a {model.BodyName}" : "a material that varies")}: a scheme wider than three points needs a uniform slab");
        }

        return (model.Kind, equation.Kind) switch
        {
            (EquationKind.Wave, EquationKind.Wave) => scheme,
            (EquationKind.Wave, _) => throw Refusal("a wave: it has no second difference in time. Use Scheme.ExplicitWave or Scheme.ImplicitWave"),
            (_, EquationKind.Wave) => throw Refusal("this problem: it is a scheme for waves. Use Scheme.Ftcs, Scheme.BackwardEuler or Scheme.CrankNicolson"),
            (EquationKind.Heat, EquationKind.Transport) when !diffuses => throw Refusal("conduction: it has no diffusion term. Use it with Pde.Transport"),
            (EquationKind.Transport, EquationKind.Heat) when model.Velocity != 0 =>
                scheme.ForTransport ?? throw Refusal("transport: it has no advection term, and none can be added to it. Type one in, with c"),
            (EquationKind.Transport, EquationKind.Transport) when !diffuses && !model.Conductivity.IsZero => scheme.ForTransport!,
            _ => scheme,
        };
    }
}

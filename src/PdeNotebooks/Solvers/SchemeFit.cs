namespace PdeNotebooks;

/// <summary>Matches a scheme to the problem that it is asked to solve.</summary>
internal static class SchemeFit
{
    /// <summary>The scheme as it will run, or a refusal that names it and the problem.</summary>
    public static Scheme For(LineModel model, Scheme scheme)
    {
        var equation = scheme.Equation;
        if (equation.Reach > 1 && scheme.Tableau is null && !model.IsUniformSlab)
        {
            throw Refusal(
                scheme,
                $"{(model.IsUniform ? $"a {model.BodyName}" : "a material that varies")}: "
                    + $"a scheme wider than three points needs a uniform slab"
            );
        }

        return ForEquation(scheme, model.Kind, flows: model.Velocity != 0, conducts: !model.Conductivity.IsZero);
    }

    /// <summary>The same for a region, where δ² and μδ become sums over the axes.</summary>
    public static Scheme For(RegionModel model, Scheme scheme)
    {
        var fitted = ForEquation(
            scheme,
            model.Kind,
            flows: model.Velocity.Count > 0,
            conducts: !model.Conductivity[0].IsZero
        );
        bool Generalises(LevelParts level) =>
            model.Kind == EquationKind.Transport
                ? level.Central.Equals(Symbols.C * level.Central.Coefficient(Symbols.Courant, 1))
                    && level.Second.Coefficient(Symbols.Diffusion, 0) is var carried
                    && carried.Equals(Symbols.C * carried.Coefficient(Symbols.Courant, 1))
                : level.Central.IsZero;
        return scheme.Alternates && model.Kind != EquationKind.Heat
                ? throw Refusal(scheme, "transport: it splits only conduction. Use Scheme.CrankNicolson")
            : fitted.Tableau is not null || (fitted.Equation.Reach <= 1 && fitted.Equation.Levels.All(Generalises))
                ? fitted
            : throw Refusal(
                scheme,
                "a problem on a region: its differences in space belong to a line. Use a θ, "
                    + "Runge-Kutta or upwind scheme"
            );
    }

    private static BadInputException Refusal(Scheme scheme, string reason) =>
        new(nameof(scheme), $"{scheme.Name} cannot solve {reason}.");

    private static Scheme ForEquation(Scheme scheme, EquationKind kind, bool flows, bool conducts)
    {
        bool diffuses = scheme.Equation.Polynomial.Uses(Symbols.Diffusion);
        return (kind, scheme.Equation.Kind) switch
        {
            (EquationKind.Wave, EquationKind.Wave) => scheme,
            (EquationKind.Wave, _) => throw Refusal(
                scheme,
                "a wave: it has no second difference in time. Use Scheme.ExplicitWave or Scheme.ImplicitWave"
            ),
            (_, EquationKind.Wave) => throw Refusal(
                scheme,
                "this problem: it is a scheme for waves. Use Scheme.Ftcs, Scheme.BackwardEuler or Scheme.CrankNicolson"
            ),
            (EquationKind.Heat, EquationKind.Transport) when !diffuses => throw Refusal(
                scheme,
                "conduction: it has no diffusion term. Use it with Pde.Transport"
            ),
            (EquationKind.Transport, EquationKind.Heat) when flows => scheme.ForTransport
                ?? throw Refusal(
                    scheme,
                    "transport: it has no advection term, and none can be added to it. Type one in, with c"
                ),
            (EquationKind.Transport, EquationKind.Transport) when !diffuses && conducts => scheme.ForTransport!,
            _ => scheme,
        };
    }
}

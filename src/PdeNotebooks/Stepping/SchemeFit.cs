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
            throw scheme.Refusal(
                $"{(model.IsUniform ? $"a {model.BodyName}" : "a material that varies")}: "
                    + $"a scheme wider than three points needs a uniform slab"
            );
        }

        return scheme.For(model.Kind, flows: model.Velocity != 0, conducts: !model.FluxCoefficient.IsZero);
    }

    /// <summary>The same on a grid, which may be graded.</summary>
    public static Scheme For(LineGrid grid, Scheme scheme)
    {
        var fitted = For(grid.Model, scheme);
        return !grid.Axis.IsGraded || IsMadeOfFluxes(fitted, grid.Model.Kind)
            ? fitted
            : throw scheme.Refusal(
                "a graded grid: its differences need equally spaced nodes. Use a θ, Runge-Kutta or upwind scheme"
            );
    }

    /// <summary>The same for a region, where δ² and μδ become sums over the axes.</summary>
    public static Scheme For(RegionModel model, Scheme scheme)
    {
        var fitted = scheme.For(
            model.Kind,
            flows: model.Velocity.Count > 0,
            conducts: !model.FluxCoefficient[0].IsZero
        );
        if (scheme.Alternates && model.IsCut)
        {
            throw scheme.Refusal(
                "cut cells or a tilted material, whose links lie along no axis. Use Scheme.CrankNicolson"
            );
        }
        return scheme.Alternates && model.Kind != EquationKind.Heat
                ? throw scheme.Refusal("transport: it splits only conduction. Use Scheme.CrankNicolson")
            : IsMadeOfFluxes(fitted, model.Kind) ? fitted
            : throw scheme.Refusal(
                "a problem on a region: its differences in space belong to a line. Use a θ, "
                    + "Runge-Kutta or upwind scheme"
            );
    }

    // Whether its differences in space are those of control volumes, which have a meaning on any grid.
    private static bool IsMadeOfFluxes(Scheme scheme, EquationKind kind)
    {
        bool Generalises(LevelParts level) =>
            kind == EquationKind.Transport
                ? level.Central.Equals(Symbols.C * level.Central.Coefficient(Symbols.Courant, 1))
                    && level.Second.Coefficient(Symbols.Diffusion, 0) is var carried
                    && carried.Equals(Symbols.C * carried.Coefficient(Symbols.Courant, 1))
                : level.Central.IsZero;
        return scheme.Tableau is not null || (scheme.Equation.Reach <= 1 && scheme.Equation.Levels.All(Generalises));
    }
}

namespace PdeNotebooks;

/// <summary>States a problem on a line in formulas, as an exam would.</summary>
internal static class LineStatement
{
    /// <summary>The equation, then the ends, then the initial conditions.</summary>
    public static IEnumerable<string> Of(LineModel model)
    {
        string x = model.Coordinate;
        yield return $"{Equation(model)},  0 < {x} < {Units.Amount(model.Length, model.Units.Length)}";
        if (model.Ends is null)
        {
            yield return model.IsPeriodic ? "periodic ends" : "no boundary conditions yet";
        }

        foreach (var end in model.Boundaries)
        {
            yield return $"{end.Condition} at {x} = {Digits.Short(end.X)}";
        }

        if (model.Kind != EquationKind.Poisson)
        {
            yield return model.Initial is null
                ? "no initial condition yet"
                : $"u = {model.Initial.Describe("f")} at t = 0";
        }

        if (model.Kind == EquationKind.Wave)
        {
            yield return $"∂u/∂t = {model.InitialVelocity.Describe("v")} at t = 0";
        }
    }

    private static string Equation(LineModel model)
    {
        string[] left = model.Kind switch
        {
            EquationKind.Poisson => [],
            EquationKind.Wave => ["∂²u/∂t²", .. Term(Given.Number(model.Damping), "γ", "∂u/∂t")],
            _ => [.. Term(model.Capacity, "ρc", "∂u/∂t"), .. Term(Given.Number(model.Velocity), "v", "∂u/∂x")],
        };
        string[] source = model.Source.IsZero
            ? []
            : [model.Source.Describe(model.Kind == EquationKind.Wave ? "F" : "Q")];
        string[] right = [.. Conduction(model), .. source];
        return $"{PolyWriter.Sum(left)} = {PolyWriter.Sum(right)}".Replace(
            "(x",
            "(" + model.Coordinate,
            StringComparison.Ordinal
        );
    }

    private static IEnumerable<string> Conduction(LineModel model)
    {
        var k = model.FluxCoefficient;
        string letter = model.Kind == EquationKind.Poisson || model.Capacity.Constant != 1 ? "k" : "α";
        if (model.Geometry == Geometry.Slab)
        {
            return k.Constant is null ? [$"∂/∂x({k.Describe(letter)}·∂u/∂x)"] : Term(k, letter, "∂²u/∂x²");
        }

        string area = PolyWriter.Power("r", model.AreaPower);
        return [$"(1/{area})·∂/∂r({area}·{Term(k, letter, "∂u/∂r").Single()})"];
    }

    private static IEnumerable<string> Term(Given factor, string letter, string of) =>
        factor.IsZero ? [] : [factor.Constant == 1 ? of : $"{factor.Describe(letter)}·{of}"];
}

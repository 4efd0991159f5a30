namespace PdeNotebooks;

/// <summary>The modes of a typed problem, which are those of the standard problem that it is.</summary>
internal static class TypedModes
{
    public static ModeSet<TypedSolution> Of(TypedModel model, Steps steps, int count, SolveOptions options)
    {
        if (StandardForm.Of(model.System) is not { Model.Kind: not EquationKind.Transport } form)
        {
            throw new BadInputException(
                "problem",
                $"Modes are found for the linear equations of heat, of waves and of Poisson, such as u_tt = lap(u): "
                    + $"with one unknown, no flow, no mixed derivative and no term in u itself, on a line or in x, y "
                    + $"and z. In the plane a condition holds only u and u_n, and no edge gains heat as it warms. "
                    + $"This problem is none of those. For a tensor conductivity, use Pde.Heat with WithTilt."
            );
        }

        var grid = TypedSolver.GridOf(model, steps, options);
        TypedSolution Typed(object shape, double[] values, string name, IReadOnlyList<string> warnings) =>
            new(
                StandardSolver.Result(model, form, grid, shape, []) with
                {
                    Steady = values,
                    Method = $"The shape of {name}",
                    Warnings = warnings,
                }
            );

        if (form.Model is LineModel line)
        {
            var onLine = ModeSolver.OnLine(StandardSolver.LineGridOf(line, grid), count, options);
            var profiles = onLine.Shapes.Select(shape => Typed(shape, shape.ToArray(), shape.Name, shape.Warnings));
            return new(onLine.Found, onLine.Grid, profiles);
        }
        var onRegion = ModeSolver.OnRegion(StandardSolver.RegionGridOf(form, grid), count, options);
        var fields = onRegion.Shapes.Select(shape => Typed(shape, shape.Values, shape.Name, shape.Warnings));
        return new(onRegion.Found, onRegion.Grid, fields);
    }
}

namespace PdeNotebooks;

/// <summary>
/// Solves a typed problem that is heat, transport, a wave or Poisson's, as if it had been built in C#.
/// </summary>
internal static class StandardSolver
{
    public static Solved Steady(TypedModel model, StandardForm form, TypedGrid grid, SolveOptions options)
    {
        if (form.Model is LineModel line)
        {
            var profile = new SteadyProfile(SteadyLine.Solve(LineGridOf(line, grid), options));
            return Result(model, form, grid, profile, profile.Warnings) with
            {
                Steady = profile.ToArray(),
                Method = "Thomas's algorithm",
            };
        }
        var field = new SteadyField(SteadyRegion.Solve(RegionGridOf(form, grid), null, options));
        return Result(model, form, grid, field, field.Warnings) with
        {
            Steady = field.Values,
            Method = $"{field.Solver}",
        };
    }

    public static Solved Adaptive(
        TypedModel model,
        StandardForm form,
        TypedGrid grid,
        double until,
        double tolerance,
        SolveOptions options
    ) =>
        OfRun(
            model,
            form,
            grid,
            form.Model is LineModel line
                ? Runs.OnLine(LineGridOf(line, grid), until, tolerance, options)
                : Runs.OnRegion(RegionGridOf(form, grid), until, tolerance, options)
        );

    public static Solved Fixed(
        TypedModel model,
        StandardForm form,
        TypedGrid grid,
        Scheme scheme,
        double dt,
        double until,
        SolveOptions options
    ) =>
        OfRun(
            model,
            form,
            grid,
            form.Model is LineModel line
                ? Runs.OnLine(LineGridOf(line, grid), scheme, dt, until, options)
                : Runs.OnRegion(RegionGridOf(form, grid), scheme, dt, until, options)
        );

    public static LineGrid LineGridOf(LineModel line, TypedGrid grid) => new(line, grid.Axes[0].FromZero());

    public static RegionGrid RegionGridOf(StandardForm form, TypedGrid grid) =>
        grid.Cut ?? new((RegionModel)form.Model, new Lattice(grid.Axes));

    private static Solved OfRun(TypedModel model, StandardForm form, TypedGrid grid, TransientResult run)
    {
        var solved = Result(model, form, grid, run, run.Warnings) with { Run = run };
        return run is RegionRun region
            ? solved with
            {
                Places = Array.ConvertAll(solved.Places!, region.Space.Mesh.PlaceOf),
            }
            : solved;
    }

    // Both kinds of grid number their nodes alike.
    public static Solved Result(
        TypedModel model,
        StandardForm form,
        TypedGrid grid,
        object result,
        IReadOnlyList<string> warnings
    )
    {
        string note =
            form.Shift == 0
                ? ""
                : $" Any place named here is measured from {model.Domain.Names[0]} = {Digits.Short(form.Shift)}.";
        return new(model, grid, new(() => new(model.System, grid)), [.. warnings.Select(warning => warning + note)])
        {
            Standard = result,
            Places = [.. Enumerable.Range(0, grid.NodeCount)],
        };
    }
}

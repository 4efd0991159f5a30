namespace PdeNotebooks;

/// <summary>What can go wrong at the ends of a line.</summary>
internal static class EndWarnings
{
    public static string? Gaining(LineModel model) =>
        model.Boundaries.FirstOrDefault(end => end.Condition.A * end.Condition.B < 0) is { } end
            ? $"At the {end.Name} end, {end.Condition} takes in more the higher u is, "
                + $"so u may grow without bound. n points outward: check the sign of b."
            : null;

    public static string? Growth(Scheme scheme, LineGrid grid, TimeGrid times) =>
        EndGrowth.IsPossible(scheme, grid.Model)
        && Gaining(grid.Model) is null
        && EndGrowth.PerStep(scheme, grid, times.Dt) is var growth and > 1 + 1e-6
        && Math.Pow(growth, times.Steps) > 2
            ? $"Unstable at the ends: {scheme.Name} is stable inside the domain, "
                + $"but with these ends a mode grows by {Digits.Short(100 * (growth - 1), 2)} % at each step. "
                + "Try a smaller Δt, other ends or another scheme."
            : null;

    public static string? HeldOutlet(LineModel model) =>
        model.Conductivity.IsZero
        && model.Boundaries.FirstOrDefault(end => end.Outward * model.Velocity > 0 && end.Condition.IsDirichlet)
            is { } outlet
            ? $"The flow leaves at the {outlet.Name} end and nothing diffuses, "
                + $"so the value held there can only disturb the solution. Use Boundary.Insulated for an outlet."
            : null;
}

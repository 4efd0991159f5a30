namespace PdeNotebooks;

/// <summary>
/// A row's diagonal is a sum with sixteen digits. A weak link, or what a volume stores, is lost beside a term that is
/// far larger, and no residual shows it.
/// </summary>
internal static class Rounding
{
    public static string? Warning(RegionOperator space) =>
        space.Links.LargestConductivity / space.Links.SmallestConductivity is var contrast and > 2e9
            ? $"Inaccurate: the conductivities differ by a factor of {Digits.Short(contrast, 2)}, "
                + $"and rounding errors may spoil the result. Cut out a part that is as good as impermeable."
            : null;

    // A held edge outweighs the storage anyway.
    public static string? Warning(RegionOperator space, double dt) =>
        space.MeshNumbersFor(dt) is { S: > 1e12 } numbers && !space.Grid.Faces.Any(face => face.IsHeld)
            ? $"Inaccurate: at {numbers} rounding errors may change the mean of u. Take a smaller Δt."
            : Warning(space);
}

namespace PdeNotebooks;

/// <summary>A part of a corner that is of one material, in the plane that is stretched to make it isotropic.</summary>
/// <param name="Angle">Its angle there.</param>
/// <param name="Conductivity">The geometric mean of its principal conductivities.</param>
/// <param name="Stretch">The logarithm of how much more its last side is stretched than its first.</param>
internal readonly record struct Sector(double Angle, double Conductivity, double Stretch);

/// <summary>
/// Finds the λ for which u = U(θ)·r^λ fits a corner. With ψ = Ψ(θ)·r^λ as its stream function, a sector of
/// conductivity k turns the pair (U, Ψ/k) through λ times its angle. U is 0 on a held side, and Ψ on a closed one.
/// </summary>
internal static class CornerExponent
{
    // A corner this mild does not show at any size of grid.
    private const double Mildest = 0.995;

    public static double Of(IReadOnlyList<Quadrant> quadrants, (WedgeEnd First, WedgeEnd Last)? ends)
    {
        static Sector SectorOf((double Entering, double Leaving) k) =>
            new(Math.PI / 2, Math.Sqrt(k.Entering * k.Leaving), Math.Log(k.Entering / k.Leaving) / 2);
        return Of(
            [.. quadrants.Select(each => SectorOf(each.Conductivity))],
            ends is var (first, last) ? (first.IsHeld, last.IsHeld) : null
        );
    }

    /// <param name="sectors">In turn, anticlockwise.</param>
    /// <param name="areHeld">
    /// Whether the sides before the first and after the last are held; null for a whole turn.
    /// </param>
    public static double Of(IReadOnlyList<Sector> sectors, (bool First, bool Last)? areHeld)
    {
        double stretch = sectors.Sum(sector => sector.Stretch);

        double Misfit(double lambda)
        {
            if (areHeld is var (first, last))
            {
                var (u, psi) = Turn(sectors, lambda, first ? (0, 1) : (1, 0));
                return last ? u : psi;
            }
            // After a whole turn the pair must be itself again, so the turn's matrix has the eigenvalue 1.
            return 2 * Math.Cosh(lambda * stretch)
                - Turn(sectors, lambda, (1, 0)).U
                - Turn(sectors, lambda, (0, 1)).Psi;
        }

        double below =
            0.01 * Math.Sqrt(sectors.Min(each => each.Conductivity) / sectors.Max(each => each.Conductivity));
        int sign = Math.Sign(Misfit(below));
        while (below < Mildest)
        {
            double above = Math.Min(1.2 * below, Mildest);
            if (Math.Sign(Misfit(above)) != sign)
            {
                return Bisection.LastThatHolds(lambda => Math.Sign(Misfit(lambda)) == sign, below, above, 1e-12);
            }
            below = above;
        }
        return 1;
    }

    private static (double U, double Psi) Turn(
        IReadOnlyList<Sector> sectors,
        double lambda,
        (double U, double Psi) pair
    )
    {
        foreach (var (angle, k, _) in sectors)
        {
            var (sin, cos) = Math.SinCos(lambda * angle);
            pair = (pair.U * cos + pair.Psi / k * sin, pair.Psi * cos - k * pair.U * sin);
        }
        return pair;
    }
}

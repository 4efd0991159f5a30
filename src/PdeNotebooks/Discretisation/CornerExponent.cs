namespace PdeNotebooks;

/// <summary>
/// Finds the λ for which u = U(θ)·r^λ fits a corner. With ψ = Ψ(θ)·r^λ as its stream function, a quadrant of
/// conductivity k turns the pair (U, Ψ/k) through the angle λπ/2. U is 0 on a held side, and Ψ on a closed one.
/// </summary>
internal static class CornerExponent
{
    // A corner this mild does not show at any size of grid.
    private const double Mildest = 0.995;

    public static double Of(IReadOnlyList<Quadrant> quadrants, (WedgeEnd First, WedgeEnd Last)? ends)
    {
        // Stretching the axes makes an anisotropic quadrant isotropic, with the geometric mean of its conductivities.
        double[] k = [.. quadrants.Select(each => Math.Sqrt(each.Conductivity.Entering * each.Conductivity.Leaving))];
        double stretch = quadrants.Sum(each => Math.Log(each.Conductivity.Entering / each.Conductivity.Leaving) / 2);

        double Misfit(double lambda)
        {
            if (ends is var (first, last))
            {
                var (u, psi) = Turn(k, lambda, first.IsHeld ? (0, 1) : (1, 0));
                return last.IsHeld ? u : psi;
            }
            // After a whole turn the pair must be itself again, so the turn's matrix has the eigenvalue 1.
            return 2 * Math.Cosh(lambda * stretch) - Turn(k, lambda, (1, 0)).U - Turn(k, lambda, (0, 1)).Psi;
        }

        double below = 0.01 * Math.Sqrt(k.Min() / k.Max());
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

    private static (double U, double Psi) Turn(double[] conductivities, double lambda, (double U, double Psi) pair)
    {
        var (sin, cos) = Math.SinCos(lambda * Math.PI / 2);
        foreach (double k in conductivities)
        {
            pair = (pair.U * cos + pair.Psi / k * sin, pair.Psi * cos - k * pair.U * sin);
        }
        return pair;
    }
}

using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace PdeNotebooks;

/// <summary>The modes Jₘ(kr)·cos mθ and Jₘ(kr)·sin mθ of a disc whose rim has a·u + b·∂u/∂r = 0.</summary>
internal static class DiscModes
{
    /// <summary>The lowest so many k, rising. Each with m above 0 occurs twice.</summary>
    public static double[] Wavenumbers(double radius, Boundary rim, int count)
    {
        var round = new CylinderModes(radius, rim);

        // By Weyl's law a held disc has about z²/4 − z/2 modes with kR below z, and any other has more.
        double highest = 2 * Math.Sqrt(count) + 4;
        List<double> all = [.. Enumerable.Range(0, (int)(highest / 3) + 1).Select(n => round.Find(n).Wavenumber)];
        for (int order = 1; order < highest; order++)
        {
            foreach (double root in Roots(order, rim.A, rim.B / radius, highest))
            {
                all.AddRange([root / radius, root / radius]);
            }
        }
        return [.. all.Order().Take(count)];
    }

    // The z with a·Jₘ(z) + b·z·Jₘ′(z) = 0. They lie above m and about π apart, so steps of 1 miss none.
    private static IEnumerable<double> Roots(int order, double a, double b, double highest)
    {
        double Condition(double z)
        {
            double value = SpecialFunctions.BesselJ(order, z),
                slope = SpecialFunctions.BesselJ(order - 1, z) - order / z * value;
            return (a * value + b * z * slope) / (Math.Abs(a) + Math.Abs(b));
        }
        for (double z = order; z < highest; z++)
        {
            if (Condition(z) * Condition(z + 1) < 0)
            {
                yield return Brent.FindRoot(Condition, z, z + 1, accuracy: 1e-13);
            }
        }
    }
}

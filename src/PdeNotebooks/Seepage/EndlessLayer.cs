namespace PdeNotebooks;

/// <summary>
/// Closed forms for seepage through a uniform layer with no ends, by conformal mapping. Each gives the discharge as
/// q/(K·H), for the permeability K and the difference in head H.
/// </summary>
public static class EndlessLayer
{
    /// <summary>Under a flat base of this width, on a layer of this depth.</summary>
    public static double FlatBase(double width, double layerDepth)
    {
        double angle = Math.PI * Require.Positive(width) / (4 * Require.Positive(layerDepth));

        // For a very wide base the complementary modulus underflows, and K(m) is ln(4/m′).
        return angle > 20 ? Math.PI / (4 * (angle + Math.Log(2))) : ShapeFactor(Math.Tanh(angle), 1 / Math.Cosh(angle));
    }

    /// <summary>Under a single sheet pile of this depth, in a layer of this depth.</summary>
    public static double SheetPile(double depth, double layerDepth)
    {
        double angle =
            Math.PI
            / 2
            * Require.Within(Require.Positive(depth), 0, Require.Positive(layerDepth), nameof(depth))
            / layerDepth;
        return depth >= layerDepth ? 0 : ShapeFactor(Math.Sin(angle), Math.Cos(angle));
    }

    // K(m′)/(2K(m)), where the complete elliptic integral K(m) is π/2 over the arithmetic-geometric mean of 1 and m′.
    private static double ShapeFactor(double modulus, double complement) => Mean(complement) / (2 * Mean(modulus));

    private static double Mean(double value)
    {
        double other = 1;
        for (int step = 0; step < 40; step++)
        {
            (other, value) = ((other + value) / 2, Math.Sqrt(other * value));
        }

        return other;
    }
}

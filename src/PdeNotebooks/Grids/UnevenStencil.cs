namespace PdeNotebooks;

/// <summary>Differences on points that need not be equally spaced.</summary>
internal static class UnevenStencil
{
    /// <summary>
    /// The weights that give a derivative at 0 of the polynomial through values at these distances from there.
    /// </summary>
    public static double[] Weights(double[] distances, int order)
    {
        var weights = new double[distances.Length];
        for (int point = 0; point < distances.Length; point++)
        {
            // The derivatives at 0 of Lagrange's polynomial, by Leibniz's rule as each of its factors is taken in.
            var derivatives = new double[order + 1];
            derivatives[0] = 1;
            foreach (double other in distances.Where((_, index) => index != point))
            {
                for (int k = order; k >= 0; k--)
                {
                    double lower = k > 0 ? k * derivatives[k - 1] : 0;
                    derivatives[k] = (lower - other * derivatives[k]) / (distances[point] - other);
                }
            }
            weights[point] = derivatives[order];
        }
        return weights;
    }
}

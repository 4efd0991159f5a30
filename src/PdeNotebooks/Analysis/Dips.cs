namespace PdeNotebooks;

/// <summary>The local minima of a function that has been sampled at 0, 1, 2, ….</summary>
internal static class Dips
{
    /// <summary>The samples that are no higher than their neighbours.</summary>
    public static IEnumerable<int> Of(double[] f) =>
        Enumerable
            .Range(0, f.Length)
            .Where(i => f[i] <= f[Math.Max(i - 1, 0)] && f[i] <= f[Math.Min(i + 1, f.Length - 1)]);

    /// <summary>The least value between the neighbours of a dip, by ternary search.</summary>
    public static double Bottom(Func<double, double> f, int dip)
    {
        double low = dip - 1,
            high = dip + 1;
        while (high - low > 1e-7)
        {
            double third = (high - low) / 3;
            (low, high) = f(low + third) < f(high - third) ? (low, high - third) : (low + third, high);
        }

        return f(low);
    }
}

namespace PdeNotebooks;

/// <summary>
/// Values that are each the sum of two doubles, and so have some thirty digits. A flow is a conductance times a
/// difference, and in sand beside clay that difference may lie beyond the sixteenth digit of the head.
/// </summary>
/// <param name="rounded">The values to the nearest double.</param>
/// <param name="remainders">What the rounding left out, or null while that is of no account.</param>
internal sealed class PreciseValues(double[] rounded, double[]? remainders = null)
{
    public double[] Rounded { get; } = rounded;

    public double[]? Remainders { get; private set; } = remainders;

    /// <summary>The first value less the second.</summary>
    public double Difference(int first, int second) =>
        Rounded[first] - Rounded[second] + (Remainders is null ? 0 : Remainders[first] - Remainders[second]);

    /// <summary>constant − factor·value, of which the two terms may nearly cancel.</summary>
    public double Shortfall(double constant, double factor, int index) =>
        Math.FusedMultiplyAdd(-factor, Rounded[index], constant) - factor * (Remainders?[index] ?? 0);

    /// <summary>Adds to the values from an index on, and loses no digit of either.</summary>
    public void Add(ReadOnlySpan<double> corrections, int first)
    {
        Remainders ??= new double[Rounded.Length];
        for (int i = first; i < first + corrections.Length; i++)
        {
            // Knuth's two-sum.
            double addend = Remainders[i] + corrections[i - first],
                sum = Rounded[i] + addend,
                absorbed = sum - Rounded[i];
            Remainders[i] = Rounded[i] - (sum - absorbed) + (addend - absorbed);
            Rounded[i] = sum;
        }
    }
}

namespace PdeNotebooks;

/// <summary>
/// Measured values against one variable, a place or a time. <see cref="At"/> serves wherever a function does: as an
/// initial profile, or as an end's history.
/// </summary>
public sealed class Samples
{
    private readonly double[] xs,
        ys;

    internal Samples(string file, (string X, string Y) names, double[] xs, double[] ys) =>
        (File, (XName, YName), this.xs, this.ys) = (file, names, xs, ys);

    /// <summary>The places or times, rising.</summary>
    public IReadOnlyList<double> X => xs.AsReadOnly();

    /// <summary>The value at each of them.</summary>
    public IReadOnlyList<double> Y => ys.AsReadOnly();

    internal string File { get; }

    internal string XName { get; }

    internal string YName { get; }

    /// <summary>
    /// Reads two columns of a text file as a spreadsheet or a logger saves it. The separator, the encoding and the
    /// decimal mark are found from the file, and one that could be read in two ways is refused.
    /// </summary>
    /// <param name="path">The file. In a notebook, a relative path starts from the notebook's folder.</param>
    /// <param name="x">The heading of the places or times. By default they are the first column.</param>
    /// <param name="y">The heading of the values. By default they are the next column.</param>
    /// <param name="decimalMark">'.' or ',', for a file in which 1.234 could be either.</param>
    public static Samples ReadCsv(string path, string? x = null, string? y = null, char? decimalMark = null) =>
        decimalMark is null or '.' or ','
            ? new SampleReader(CsvFile.Read(Require.NotNull(path))).Read(x, y, decimalMark)
            : throw new BadInputException(nameof(decimalMark), $"decimalMark is '{decimalMark}': give '.' or ','.");

    /// <summary>The value at x, linear between samples. Beyond the first or the last it is refused.</summary>
    public double At(double x)
    {
        double slack = Require.Rounding * (xs[^1] - xs[0]);
        if (!(x >= xs[0] - slack && x <= xs[^1] + slack))
        {
            throw new BadInputException(
                nameof(x),
                $"{File} has samples from {xs[0]:G10} to {xs[^1]:G10}, and none at {x:G10}. "
                    + $"To hold the nearest, use Math.Clamp on the argument."
            );
        }

        int found = Array.BinarySearch(xs, x),
            after = Math.Clamp(~found, 1, xs.Length - 1);
        return found >= 0
            ? ys[found]
            : double.Lerp(
                ys[after - 1],
                ys[after],
                Math.Clamp((x - xs[after - 1]) / (xs[after] - xs[after - 1]), 0, 1)
            );
    }

    /// <summary>The columns that were read, and their range.</summary>
    public override string ToString() =>
        $"{File}: {Digits.Count(xs.Length)} samples of {YName}, for {XName} from {Digits.Short(xs[0])} to "
        + Digits.Short(xs[^1]);
}

namespace PdeNotebooks;

/// <summary>
/// Measured values against one variable, a place or a time. <see cref="At"/> serves wherever a function does: as an
/// initial profile, or as an end's history.
/// </summary>
public sealed class Samples : Displayable
{
    private readonly double[] xs,
        ys;

    internal Samples(string file, (string X, string Y) names, double[] xs, double[] ys, List<string> notes) =>
        (File, (XName, YName), this.xs, this.ys, Notes) = (file, names, xs, ys, notes.AsReadOnly());

    /// <summary>The places or times, rising.</summary>
    public IReadOnlyList<double> X => xs.AsReadOnly();

    /// <summary>The value at each of them.</summary>
    public IReadOnlyList<double> Y => ys.AsReadOnly();

    /// <summary>What was skipped, and what the times count from.</summary>
    public IReadOnlyList<string> Notes { get; }

    internal string File { get; }

    internal string XName { get; }

    internal string YName { get; }

    /// <summary>
    /// Reads two columns of a text file or an <c>.xlsx</c> workbook, as a spreadsheet or a logger saves it. The
    /// separator, the encoding and the decimal mark are found from the file, and one that could be read in two ways is
    /// refused. Dates and clock times become seconds from the earliest row.
    /// </summary>
    /// <param name="path">The file. In a notebook, a relative path starts from the notebook's folder.</param>
    /// <param name="x">The heading of the places or times. By default they are the first column that has any.</param>
    /// <param name="y">The heading of the values. By default they are the next column of numbers.</param>
    /// <param name="decimalMark">'.' or ',', for a file in which 1.234 could be either.</param>
    /// <param name="dayFirst">Whether 1/2/2026 is in February, for a file whose dates do not tell.</param>
    /// <param name="sheet">The sheet of a workbook. By default it is the first that holds numbers.</param>
    public static Samples Read(
        string path,
        string? x = null,
        string? y = null,
        char? decimalMark = null,
        bool? dayFirst = null,
        string? sheet = null
    ) =>
        decimalMark is null or '.' or ','
            ? new SampleReader(CsvFile.Read(Require.NotNull(path), sheet)).Read(x, y, decimalMark, dayFirst)
            : throw new BadInputException(nameof(decimalMark), $"decimalMark is '{decimalMark}': give '.' or ','.");

    /// <summary>The same as <see cref="Read"/>, without its last two choices.</summary>
    public static Samples ReadCsv(string path, string? x = null, string? y = null, char? decimalMark = null) =>
        Read(path, x, y, decimalMark);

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

namespace PdeNotebooks;

/// <summary>
/// Keeps figures small. Peaks survive, since each stretch of the data gives up its extremes, not its mean.
/// </summary>
internal static class Thinning
{
    public const int PointsPerCurve = 600;

    public const string Notice = "Thinned for display; peaks are kept.";

    /// <summary>
    /// About <paramref name="most"/> points: the ends, and the lowest and highest of each run between them.
    /// </summary>
    public static IReadOnlyList<Xy> Of(IReadOnlyList<Xy> points, int most)
    {
        if (points.Count <= most)
        {
            return points;
        }

        var runs = Enumerable.Range(0, points.Count).Chunk((int)Math.Ceiling(2.0 * points.Count / most));
        var extremes = runs.SelectMany(run => new[] { run.MinBy(i => points[i].Y), run.MaxBy(i => points[i].Y) });
        return [.. extremes.Append(0).Append(points.Count - 1).Distinct().Order().Select(i => points[i])];
    }

    /// <summary>The least, the greatest and the mean of the values that are finite.</summary>
    public static (double Low, double High, double Mean) Spread(IEnumerable<double> values)
    {
        var finite = values.Where(double.IsFinite).DefaultIfEmpty();

        // Scaled, so that the sum of a run that overflowed does not.
        return (finite.Min(), finite.Max(), finite.Average(value => value / 1e9) * 1e9);
    }

    /// <summary>The value of a tile that stands for many: the one farthest from the mean of the whole field.</summary>
    public static double Extreme(IEnumerable<double> values, double mean) =>
        values.Where(double.IsFinite).DefaultIfEmpty(double.NaN).MaxBy(value => Math.Abs(value - mean));

    /// <summary>
    /// The lines of an axis that lie in one of so many equal tiles. In a wide cell there may be none.
    /// </summary>
    public static IEnumerable<int> LinesIn(int tile, int tiles, GridAxis axis)
    {
        double CellsTo(int edge) => axis.CellsTo(double.Lerp(axis.Start, axis.End, (double)edge / tiles));
        int first = (int)Math.Ceiling(CellsTo(tile) - 1e-6);
        return Enumerable.Range(first, (int)Math.Floor(CellsTo(tile + 1) + 1e-6) - first + 1);
    }

    /// <summary>The nodes, out of 0 … last, that lie in one of so many equal tiles.</summary>
    public static IEnumerable<int> NodesIn(int tile, int tiles, int last)
    {
        int first = (int)Math.Round((double)tile * last / tiles);
        return Enumerable.Range(first, (int)Math.Round((tile + 1.0) * last / tiles) - first + 1);
    }
}

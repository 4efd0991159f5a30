namespace PdeNotebooks;

/// <summary>A part of the plane made of rectangles with their sides along the axes. y points up.</summary>
public sealed class Region
{
    private const int MostLines = 500;

    private readonly bool[,] filled;

    private Region(IEnumerable<double> xs, IEnumerable<double> ys, Func<double, double, bool> contains)
    {
        double[] allX = Lines(xs), allY = Lines(ys);
        if (Math.Max(allX.Length, allY.Length) > MostLines)
        {
            throw new BadInputException("other", $"A region may have corners at {MostLines} different x or y at most. Use fewer rectangles.");
        }

        var blocks = (from i in Enumerable.Range(0, allX.Length - 1)
                      from j in Enumerable.Range(0, allY.Length - 1)
                      where contains((allX[i] + allX[i + 1]) / 2, (allY[j] + allY[j + 1]) / 2)
                      select (I: i, J: j)).ToList();
        if (blocks.Count == 0)
        {
            throw new BadInputException("other", $"Nothing is left of the region. Cut out a smaller part.");
        }

        var (firstI, firstJ) = (blocks.Min(block => block.I), blocks.Min(block => block.J));
        Xs = allX[firstI..(blocks.Max(block => block.I) + 2)];
        Ys = allY[firstJ..(blocks.Max(block => block.J) + 2)];
        filled = new bool[Xs.Length - 1, Ys.Length - 1];
        blocks.ForEach(block => filled[block.I - firstI, block.J - firstJ] = true);
    }

    /// <summary>The x of every corner, rising. With <see cref="Ys"/> they cut the region into whole blocks.</summary>
    internal double[] Xs { get; }

    internal double[] Ys { get; }

    internal double Width => Xs[^1] - Xs[0];

    internal double Height => Ys[^1] - Ys[0];

    /// <summary>The blocks that lie inside.</summary>
    internal IEnumerable<(double X0, double Y0, double X1, double Y1)> Blocks =>
        from i in Enumerable.Range(0, Xs.Length - 1)
        from j in Enumerable.Range(0, Ys.Length - 1)
        where filled[i, j]
        select (Xs[i], Ys[j], Xs[i + 1], Ys[j + 1]);

    /// <summary>The rectangle that spans these ranges of x and y.</summary>
    public static Region Rectangle((double From, double To) x, (double From, double To) y)
    {
        (x, y) = (Require.Interval(x), Require.Interval(y));
        return new([x.From, x.To], [y.From, y.To], (_, _) => true);
    }

    /// <summary>This region with another cut out of it.</summary>
    public Region Without(Region other) =>
        new([.. Xs, .. Require.NotNull(other).Xs], [.. Ys, .. other.Ys], (x, y) => Covers(x, y) && !other.Covers(x, y));

    /// <summary>The ranges that the region spans.</summary>
    public override string ToString() =>
        $"{Digits.Short(Xs[0])} ≤ x ≤ {Digits.Short(Xs[^1])}, {Digits.Short(Ys[0])} ≤ y ≤ {Digits.Short(Ys[^1])}"
        + (Blocks.Count() < filled.Length ? ", with parts cut out" : "");

    /// <summary>Sorts coordinates, and merges those that differ only by rounding.</summary>
    internal static double[] Lines(IEnumerable<double> coordinates)
    {
        double[] sorted = [.. coordinates.Order()];
        return [.. sorted.Where((value, i) => i == 0 || value - sorted[i - 1] > 1e-13 * (sorted[^1] - sorted[0]))];
    }

    /// <summary>Whether a point that is on no edge lies inside.</summary>
    internal bool Covers(double x, double y) =>
        x > Xs[0] && x < Xs[^1] && y > Ys[0] && y < Ys[^1] && filled[BlockOf(Xs, x), BlockOf(Ys, y)];

    /// <summary>Whether a point lies inside or on an edge.</summary>
    internal bool Contains(double x, double y)
    {
        double dx = 2 * Require.Rounding * Width, dy = 2 * Require.Rounding * Height;
        return Covers(x - dx, y - dy) || Covers(x + dx, y - dy) || Covers(x - dx, y + dy) || Covers(x + dx, y + dy);
    }

    internal void RequirePoint(double x, double y)
    {
        if (!Contains(Require.Within(x, Xs[0], Xs[^1]), Require.Within(y, Ys[0], Ys[^1])))
        {
            throw new BadInputException(nameof(x), $"The point (x = {x}, y = {y}) lies in a part that was cut out of the region. Choose one inside it or on its edge.");
        }
    }

    private static int BlockOf(double[] lines, double value)
    {
        int found = Array.BinarySearch(lines, value);
        return found >= 0 ? found : ~found - 1;
    }
}

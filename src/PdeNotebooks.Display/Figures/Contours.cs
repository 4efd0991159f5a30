using static PdeNotebooks.Polylines;

namespace PdeNotebooks;

/// <summary>Level lines by marching squares. Cells are given one by one, so holes need no special care.</summary>
internal static class Contours
{
    /// <summary>Round levels, about <paramref name="count"/> of them, from low to high inclusive.</summary>
    public static double[] RoundLevels(double low, double high, int count = 10)
    {
        if (!(high - low > 1e-9 * Math.Max(Math.Abs(low), Math.Abs(high))))
        {
            return [];
        }

        double decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / count)));
        double step =
            decade * ((double[])[1, 2, 5, 10]).First(factor => factor * decade * count >= (high - low) * (1 - 1e-9));
        double first = Math.Ceiling(low / step - 1e-9);
        return [.. Enumerable.Range(0, (int)(high / step + 1e-9 - first) + 1).Select(k => (first + k) * step)];
    }

    /// <summary>A function on a rectangle: its mean on each tile, and the cells in which it is finite.</summary>
    public static (double[,] Tiles, List<ContourCell> Cells) Sample(
        GridAxis across,
        GridAxis up,
        Func<double, double, double> f
    )
    {
        double[][] at =
        [
            .. Enumerable
                .Range(0, across.Cells + 1)
                .Select(i => Enumerable.Range(0, up.Cells + 1).Select(j => f(across[i], up[j])).ToArray()),
        ];
        var (tiles, cells) = (new double[across.Cells, up.Cells], new List<ContourCell>());
        for (int i = 0; i < across.Cells; i++)
        {
            for (int j = 0; j < up.Cells; j++)
            {
                var cell = new ContourCell(
                    (across[i], up[j]),
                    (across[i + 1], up[j + 1]),
                    [at[i][j], at[i + 1][j], at[i + 1][j + 1], at[i][j + 1]]
                );
                tiles[i, j] = cell.Corners.Average();
                cells.AddRange(double.IsFinite(tiles[i, j]) ? [cell] : []);
            }
        }

        return (tiles, cells);
    }

    /// <summary>
    /// A value for each tile by its sign: negative, zero or positive. One that is not finite is left blank.
    /// </summary>
    public static double[,] BySign(double[,] tiles, double negative, double zero, double positive)
    {
        var shades = new double[tiles.GetLength(0), tiles.GetLength(1)];
        for (int k = 0; k < tiles.Length; k++)
        {
            var (i, j) = Math.DivRem(k, tiles.GetLength(1));
            shades[i, j] =
                !double.IsFinite(tiles[i, j]) ? double.NaN
                : tiles[i, j] < 0 ? negative
                : tiles[i, j] > 0 ? positive
                : zero;
        }

        return shades;
    }

    /// <summary>The lines along which the value equals the level.</summary>
    public static List<List<Xy>> Trace(IEnumerable<ContourCell> cells, double level)
    {
        // Each segment has the higher ground on its left, so segments join head to tail.
        var next = new Dictionary<Xy, Xy>();
        var crossed = cells.Where(cell => cell.Corners.Min() < level && cell.Corners.Max() >= level);
        double speck = 0;
        foreach (var cell in crossed.Where(cell => !cell.HasEdgeAt(level)))
        {
            int count = cell.Corners.Length;
            bool IsHigh(int corner) => cell.Corners[corner % count] >= level;
            foreach (int side in Enumerable.Range(0, count).Where(side => IsHigh(side) && !IsHigh(side + 1)))
            {
                int exit = Enumerable.Range(side + 1, count - 1).First(other => IsHigh(other + 1));
                next[cell.Crossing(side, level)] = cell.Crossing(exit, level);
            }

            // A level at which an edge is held leaves a speck at each of that edge's nodes.
            speck = Math.Max(speck, cell.IsOnEdge is null ? 0 : 0.01 * Length(cell.Places));
        }

        var lines = new List<List<Xy>>();
        var ends = next.Values.ToHashSet();
        foreach (var start in next.Keys.OrderBy(ends.Contains).ToList().Where(next.ContainsKey))
        {
            List<Xy> line = [start];
            while (next.Remove(line[^1], out var following))
            {
                line.Add(following);
            }

            lines.Add(line);
        }

        return lines.FindAll(line => Length(line) >= speck);
    }

    /// <summary>The level lines, each level with a tag on its longest line, clear of the other tags.</summary>
    public static IEnumerable<Mark> Labelled(
        IReadOnlyList<ContourCell> cells,
        IReadOnlyList<double> levels,
        Rgb colour,
        double clearance,
        Func<List<Xy>, IEnumerable<List<Xy>>>? piecesShown = null
    )
    {
        var (strokes, tags) = (new List<List<Xy>>(), new List<Label>());
        if (cells.Count == 0)
        {
            return [];
        }

        double low = cells.Min(cell => cell.Corners.Min()),
            high = cells.Max(cell => cell.Corners.Max());
        foreach (double level in levels)
        {
            // A level that is the field's own extreme runs along the edge, and is traced just inside it.
            var lines = Trace(
                cells,
                Math.Abs(level - low) < 1e-7 * (high - low) ? low + 1e-7 * (high - low) : level - 1e-7 * (high - low)
            );
            lines = piecesShown is null ? lines : [.. lines.SelectMany(piecesShown)];
            strokes.AddRange(lines.Take(60));

            // A tag would hide a line that is smaller than itself.
            var places =
                lines.MaxBy(Length) is { } longest && Length(longest) > clearance
                    ? ((double[])[0.5, 0.3, 0.7, 0.15, 0.85]).Select(share => Along(longest, share))
                    : [];
            tags.AddRange(
                places
                    .Where(place => tags.TrueForAll(tag => Distance(tag.At, place) > clearance))
                    .Take(1)
                    .Select(place => new Label(place, Digits.Short(level, 4), Size: 12, IsTag: true))
                    .ToList()
            );
        }

        // A rough field has lines without end, so only so many points are kept.
        int stride = 1 + strokes.Sum(line => line.Count) / 3000;
        return
        [
            Curve.Strokes(
                strokes.Select(line => line.Where((_, i) => i % stride == 0 || i == line.Count - 1)),
                colour,
                width: 1.3
            ),
            .. tags,
        ];
    }

    /// <summary>The point at a share of a line's length.</summary>
    public static Xy Along(List<Xy> line, double share)
    {
        double rest = share * Length(line);
        foreach (var (a, b) in line.Zip(line.Skip(1)))
        {
            double length = Distance(a, b);
            if (rest <= length && length > 0)
            {
                return (double.Lerp(a.X, b.X, rest / length), double.Lerp(a.Y, b.Y, rest / length));
            }

            rest -= length;
        }

        return line[^1];
    }
}

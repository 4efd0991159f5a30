namespace PdeNotebooks;

/// <summary>
/// A part of the plane made of rectangles, circles and polygons, or a solid made of boxes. y points up.
/// </summary>
public sealed partial class Region : Displayable
{
    private const int MostBlocks = 250_000;

    private readonly bool[,,] filled;

    private Region(IEnumerable<double>[] corners, Func<Location, bool> contains)
    {
        double[][] all = [.. corners.Select(Distinct)];
        if (all.Aggregate(1.0, (count, lines) => count * lines.Length) > MostBlocks)
        {
            throw new BadInputException(
                "other",
                $"The corners cut this region into more than {MostBlocks} blocks. Use fewer parts."
            );
        }

        var inside = BlocksOf(all).Where(block => contains(block.Centre)).Select(block => block.Index).ToList();
        if (inside.Count == 0)
        {
            throw NothingLeft();
        }

        int[] first = [.. Enumerable.Range(0, 3).Select(axis => inside.Min(index => index[axis]))];
        Lines = [.. all.Select((lines, axis) => lines[first[axis]..(inside.Max(index => index[axis]) + 2)])];
        filled = new bool[Xs.Length - 1, Ys.Length - 1, Dimensions > 2 ? Lines[2].Length - 1 : 1];
        inside.ForEach(index => filled[index[0] - first[0], index[1] - first[1], index[2] - first[2]] = true);
    }

    /// <summary>2 for a part of the plane, and 3 for a solid.</summary>
    public int Dimensions => Lines.Length;

    /// <summary>For each axis, the coordinates of all corners, rising. They cut the region into whole blocks.</summary>
    internal double[][] Lines { get; }

    internal double[] Xs => Lines[0];

    internal double[] Ys => Lines[1];

    internal double Width => Extent(0);

    internal double Height => Extent(1);

    internal NamedRange[] NamedRanges =>
        [.. Lines.Select((lines, axis) => new NamedRange($"{Location.AxisNames[axis]}", lines[0], lines[^1]))];

    /// <summary>Whether nothing is cut out of the rectangle or the box that bounds it.</summary>
    internal bool IsWhole => filled.Cast<bool>().All(block => block);

    /// <summary>The blocks that lie inside a plane region, or in the shadow that a solid casts along z.</summary>
    internal IEnumerable<(double X0, double Y0, double X1, double Y1)> Blocks =>
        BlocksOf(Lines)
            .Select(block => block.Index)
            .Where(at => filled[at[0], at[1], at[2]])
            .Select(at => (Xs[at[0]], Ys[at[1]], Xs[at[0] + 1], Ys[at[1] + 1]))
            .Distinct();

    /// <summary>The rectangle that spans these ranges of x and y.</summary>
    public static Region Rectangle((double From, double To) x, (double From, double To) y) =>
        Spanning(Require.Interval(x), Require.Interval(y));

    /// <summary>The box that spans these ranges of x, y and z.</summary>
    public static Region Box((double From, double To) x, (double From, double To) y, (double From, double To) z) =>
        Spanning(Require.Interval(x), Require.Interval(y), Require.Interval(z));

    /// <summary>This region with another cut out of it.</summary>
    public Region Without(Region other) => Combined(other, isCutOut: true);

    /// <summary>This region with another joined to it.</summary>
    public Region Union(Region other) => Combined(other, isCutOut: false);

    /// <summary>The ranges that the region spans.</summary>
    public override string ToString() =>
        Disc is var (centre, radius)
            ? $"the disc of radius {Digits.Short(radius)} about ({Digits.Short(centre.X, 10)}, "
                + $"{Digits.Short(centre.Y, 10)})"
        : IsShaped ? $"a shape within {Extents}"
        : Extents + (IsWhole ? "" : ", with parts cut out");

    private string Extents =>
        string.Join(
            ", ",
            Lines.Select(
                (lines, axis) => $"{Digits.Short(lines[0])} ≤ {Location.AxisNames[axis]} ≤ {Digits.Short(lines[^1])}"
            )
        );

    /// <summary>Sorts coordinates, and merges those that differ only by rounding.</summary>
    internal static double[] Distinct(IEnumerable<double> coordinates)
    {
        double[] sorted = [.. coordinates.Order()];
        return [.. sorted.Where((value, i) => i == 0 || value - sorted[i - 1] > 1e-13 * (sorted[^1] - sorted[0]))];
    }

    /// <summary>The blocks between sorted lines, each with its place along the three axes and its centre.</summary>
    internal static IEnumerable<(int[] Index, Location Centre)> BlocksOf(double[][] lines) =>
        from k in Enumerable.Range(0, lines.Length > 2 ? lines[2].Length - 1 : 1)
        from j in Enumerable.Range(0, lines[1].Length - 1)
        from i in Enumerable.Range(0, lines[0].Length - 1)
        let index = new[] { i, j, k }
        select (
            index,
            Location.Of(lines.Length, axis => (lines[axis][index[axis]] + lines[axis][index[axis] + 1]) / 2)
        );

    internal double Extent(int axis) => Lines[axis][^1] - Lines[axis][0];

    /// <summary>Whether a point that is on no edge lies inside.</summary>
    internal bool Covers(Location point)
    {
        if (enclosure is not null)
        {
            return enclosure.Covers(point);
        }
        int i = BlockOf(0, point.X),
            j = BlockOf(1, point.Y),
            k = Dimensions > 2 ? BlockOf(2, point.Z) : 0;
        return i >= 0 && j >= 0 && k >= 0 && filled[i, j, k];
    }

    /// <summary>
    /// Whether a point lies inside or on the boundary. A ray may slip out through the tip of a tail that is thinner
    /// than rounding, so a second is sent just above it.
    /// </summary>
    internal bool Contains(Location point) =>
        enclosure is not null
            ? enclosure.Covers(point)
                || enclosure.IsNear(point, Slack)
                || enclosure.Covers(point.With(1, point.Y + Slack))
            : Enumerable
                .Range(0, 1 << Dimensions)
                .Any(corner =>
                    Covers(
                        Location.Of(Dimensions, axis =>
                            point[axis] + ((corner >> axis & 1) * 4 - 2) * Require.Rounding * Extent(axis)
                        )
                    )
                );

    /// <summary>Checks a point that the user has given, with as many coordinates as the region has.</summary>
    internal Location RequirePoint(params double[] coordinates)
    {
        if (coordinates.Length != Dimensions)
        {
            throw new BadInputException(
                "z",
                $"The region has {Dimensions} dimensions, but the point has {coordinates.Length} coordinates. "
                    + $"{(Dimensions > 2 ? "Give" : "Leave out")} z."
            );
        }

        var point = Location.Of(Dimensions, axis =>
            Require.Within(
                coordinates[axis],
                Lines[axis][0] - (IsShaped ? Slack : 0),
                Lines[axis][^1] + (IsShaped ? Slack : 0),
                Location.AxisNames[axis].ToString()
            )
        );
        return Contains(point)
            ? point
            : throw new BadInputException(
                "x",
                $"The point {point.Describe(Dimensions)} lies "
                    + $"{(IsShaped ? "outside" : "in a part that was cut out of")} the region. "
                    + $"Choose one inside it or on its edge."
            );
    }

    private static BadInputException NothingLeft() =>
        new("other", $"Nothing is left of the region. Cut out a smaller part.");

    private static Region Spanning(params (double From, double To)[] ranges) =>
        new([.. ranges.Select(range => new[] { range.From, range.To })], _ => true);

    private Region Combined(Region other, bool isCutOut)
    {
        if (Require.NotNull(other).Dimensions != Dimensions)
        {
            throw new BadInputException(
                nameof(other),
                $"A rectangle and a box cannot be combined, and curved edges lie only in the plane. "
                    + $"Use Region.Rectangle for both, or Region.Box for both."
            );
        }
        bool Holds(Location point) =>
            isCutOut ? Covers(point) && !other.Covers(point) : Covers(point) || other.Covers(point);
        if (!IsShaped && !other.IsShaped)
        {
            return new([.. Lines.Zip(other.Lines, Enumerable.Concat)], Holds);
        }
        var combined = Shaped([.. Paths, .. other.Paths], Holds);
        combined.Parts = (this, other, isCutOut);
        return combined;
    }

    private int BlockOf(int axis, double value)
    {
        int found = Array.BinarySearch(Lines[axis], value);
        return !(value < Lines[axis][^1]) ? -1
            : found >= 0 ? found
            : ~found - 1;
    }
}

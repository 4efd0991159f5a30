namespace PdeNotebooks;

// A region with curved or slanted edges is its outline. A curve is a polygon far finer than any grid.
public sealed partial class Region
{
    private const int SidesOfACircle = 8192,
        MostCorners = 10_000;

    private readonly Enclosure? enclosure;
    private readonly bool?[] flatSides = new bool?[4];
    private IReadOnlyList<Location[]>? paths;

    private Region(IReadOnlyList<Location[]> outline)
    {
        (paths, enclosure, filled) = (outline, new(outline), new bool[1, 1, 1]);
        Lines = [.. Enumerable.Range(0, 2).Select(enclosure.RangeOf).Select(range => new[] { range.Low, range.High })];
    }

    /// <summary>Whether it has curved or slanted edges. Its lines are then only those of the box around it.</summary>
    internal bool IsShaped => enclosure is not null;

    /// <summary>The centre and the radius, if it is a whole disc.</summary>
    internal (Location Centre, double Radius)? Disc { get; private init; }

    /// <summary>The corners as they were given, if it is a polygon.</summary>
    internal IReadOnlyList<Location>? Corners { get; private init; }

    /// <summary>The two regions that a shaped one was made of, by cutting out the second or by joining it on.</summary>
    internal (Region First, Region Second, bool IsCutOut)? Parts { get; private set; }

    /// <summary>The outline of a plane region, from corner to corner, with the region on its left.</summary>
    internal IReadOnlyList<Location[]> Paths => paths ??= OutlineOf(SidesOfBlocks(), Ranges, Covers);

    internal Interval[] Ranges => [.. Lines.Select(lines => new Interval(lines[0], lines[^1]))];

    /// <summary>The distance within which a point counts as lying on the outline.</summary>
    internal double Slack => 2e-7 * Math.Max(Width, Height) + 1e-14 * Ranges.Max(range => range.Size);

    /// <summary>The disc of this radius about (x, y).</summary>
    public static Region Circle(double x, double y, double radius)
    {
        var centre = new Location(Require.InScale(x), Require.InScale(y));
        if (Require.Positive(radius) < 1e-7 * centre.Length)
        {
            throw new BadInputException(
                nameof(radius),
                $"radius = {radius} is lost in the rounding of the centre's coordinates. Move the origin nearer."
            );
        }
        Location PointAt(int k)
        {
            var (sin, cos) = double.SinCosPi(2.0 * k / SidesOfACircle);
            return new(x + radius * cos + 0.0, y + radius * sin + 0.0);
        }
        Location[] rim = [.. Enumerable.Range(0, SidesOfACircle + 1).Select(PointAt)];
        return new([rim]) { Disc = (centre, radius) };
    }

    /// <summary>The polygon with these corners, in order round it either way. It must not cross itself.</summary>
    public static Region Polygon(IReadOnlyList<(double X, double Y)> corners)
    {
        Location[] ring =
        [
            .. Require
                .Some(corners, MostCorners)
                .Select(at => new Location(
                    Require.InScale(at.X, nameof(corners)),
                    Require.InScale(at.Y, nameof(corners))
                )),
            new(corners[0].X, corners[0].Y),
        ];
        var inside = new Enclosure([ring]);
        Interval[] ranges = [inside.RangeOf(0), inside.RangeOf(1)];
        if (ring.Distinct().Count() < 3 || ranges.Any(range => range.Width <= Require.Rounding * range.Size))
        {
            throw new BadInputException(nameof(corners), $"A polygon needs three corners that are not in one line.");
        }
        var overlay = new Overlay([ring], ranges);
        if (overlay.Junction() is { } junction)
        {
            throw new BadInputException(
                nameof(corners),
                $"The polygon crosses or touches itself at {junction.Describe(2)}. "
                    + $"List its corners in order round it, and make a hole with Without."
            );
        }
        return new(OutlineOf(overlay, inside.Covers)) { Corners = ring[..^1] };
    }

    /// <summary>The region that a test picks out, given closed paths along which all of its outline runs.</summary>
    internal static Region Shaped(IReadOnlyList<Location[]> candidates, Func<Location, bool> covers)
    {
        var all = new Enclosure(candidates);
        var outline = OutlineOf(candidates, [all.RangeOf(0), all.RangeOf(1)], covers);
        return outline.Count > 0 ? new(outline) : throw NothingLeft();
    }

    /// <summary>Whether the outline runs straight along the lowest or the highest side of its box.</summary>
    internal bool HasFlatSide(int axis, int side)
    {
        double level = side < 0 ? Lines[axis][0] : Lines[axis][^1];
        bool LiesOnIt(Segment piece) => piece.NormalAxis == axis && Math.Abs(piece.From[axis] - level) <= Slack;
        return flatSides[2 * axis + (side + 1) / 2] ??= Paths.SelectMany(Segment.Along).Any(LiesOnIt);
    }

    /// <summary>Whether a ray from a point, along an axis, meets a shaped region's outline.</summary>
    internal bool IsHitByRay(Location from, int axis, int side) => enclosure?.CrossingsOfRay(from, axis, side) > 0;

    private static List<Location[]> OutlineOf(
        IEnumerable<Location[]> candidates,
        Interval[] ranges,
        Func<Location, bool> covers
    ) => OutlineOf(new Overlay(candidates, ranges), covers);

    private static List<Location[]> OutlineOf(Overlay overlay, Func<Location, bool> covers)
    {
        var pieces = new List<(Segment, bool)>();
        foreach (var piece in overlay.Pieces())
        {
            bool isOnLeft = covers(piece.Beside(-overlay.Aside));
            if (isOnLeft != covers(piece.Beside(overlay.Aside)))
            {
                pieces.Add((isOnLeft ? piece : piece.Reversed, true));
            }
        }
        return Overlay.Joined(pieces).ConvertAll(path => path.Points);
    }

    private IEnumerable<Location[]> SidesOfBlocks() =>
        Blocks.Select(block =>
            new Location[]
            {
                new(block.X0, block.Y0),
                new(block.X1, block.Y0),
                new(block.X1, block.Y1),
                new(block.X0, block.Y1),
                new(block.X0, block.Y0),
            }
        );
}

namespace PdeNotebooks;

/// <summary>
/// Picks a part of a region's boundary: a stretch of an edge in the plane, or a patch of a solid's face.
/// </summary>
public sealed class Edge : Displayable
{
    private readonly string name;
    private readonly Func<Region, int, Location, bool> includes;
    private readonly int? normal;
    private readonly (double From, double To)[] ranges;

    private Edge(
        string name,
        int? normal,
        Func<Region, int, Location, bool> includes,
        params (double From, double To)[] ranges
    ) => (this.name, this.normal, this.includes, this.ranges) = (name, normal, includes, ranges);

    /// <summary>
    /// The boundary at the region's smallest x. If that is only a point, as on a dam or a disc, it is all of the left
    /// side. The other three sides do likewise.
    /// </summary>
    public static Edge Left { get; } = Outermost("the left edge", 0, -1);

    /// <summary>The boundary at the region's largest x.</summary>
    public static Edge Right { get; } = Outermost("the right edge", 0, 1);

    /// <summary>The boundary at the region's smallest y.</summary>
    public static Edge Bottom { get; } = Outermost("the bottom edge", 1, -1);

    /// <summary>
    /// The boundary at the region's largest y. The floor of a cut is not part of it: see <see cref="AtY"/>.
    /// </summary>
    public static Edge Top { get; } = Outermost("the top edge", 1, 1);

    /// <summary>The face of a solid at its smallest z.</summary>
    public static Edge Back { get; } = Across("the back face", 2, lines => lines[0]);

    /// <summary>The face of a solid at its largest z.</summary>
    public static Edge Front { get; } = Across("the front face", 2, lines => lines[^1]);

    /// <summary>Whether it may begin and end anywhere, so that the cells there must be cut.</summary>
    internal bool IsShaped => Around?.IsShaped == true || Line is not null;

    private Region? Around { get; init; }

    private Segment? Line { get; init; }

    private (Func<Segment, bool> Holds, IReadOnlyList<Location[]> Limits)? Pieces { get; init; }

    /// <summary>−1 or 1 if it is the lowest or the highest side along its axis, and otherwise 0.</summary>
    private int Side { get; init; }

    /// <summary>The boundary at this x, such as the wall of a cut.</summary>
    public static Edge AtX(double x) => Across($"the edge at x = {Digits.Short(Require.Finite(x))}", 0, _ => x);

    /// <summary>The boundary at this y, such as the floor of a cut.</summary>
    public static Edge AtY(double y) => Across($"the edge at y = {Digits.Short(Require.Finite(y))}", 1, _ => y);

    /// <summary>The boundary of a solid at this z.</summary>
    public static Edge AtZ(double z) => Across($"the face at z = {Digits.Short(Require.Finite(z))}", 2, _ => z);

    /// <summary>All of the boundary that touches another region, such as the rim of a hole that was cut out.</summary>
    public static Edge Touching(Region other) =>
        new($"the boundary that touches {Require.NotNull(other)}", null, (region, _, point) =>
            region.Dimensions == other.Dimensions && other.Contains(point)
        )
        {
            Around = other,
        };

    /// <summary>The boundary on the straight line from one point to another, such as a side of a polygon.</summary>
    public static Edge Along((double X, double Y) from, (double X, double Y) to)
    {
        var line = new Segment(
            new(Require.InScale(from.X, nameof(from)), Require.InScale(from.Y, nameof(from))),
            new(Require.InScale(to.X, nameof(to)), Require.InScale(to.Y, nameof(to)))
        );
        if (line.From == line.To)
        {
            throw new BadInputException(nameof(to), $"An edge needs two different points, but to is from.");
        }
        string name = $"the edge from {line.From.Describe(2)} to {line.To.Describe(2)}";
        return new(name, null, (region, _, point) => region.Dimensions == 2 && line.DistanceTo(point) <= region.Slack)
        {
            Line = line,
        };
    }

    /// <summary>
    /// The part between two values of the first coordinate that varies along it: x on the top, y on the left.
    /// </summary>
    public Edge Between(double from, double to) => Within(Require.Interval(from, to));

    /// <summary>
    /// The patch of a solid's face within these ranges of its two coordinates, taken in the order x, y, z.
    /// </summary>
    public Edge Between((double From, double To) first, (double From, double To) second) =>
        Within(Require.Interval(first), Require.Interval(second));

    /// <summary>The edge in words.</summary>
    public override string ToString() =>
        name
        + string.Join(" and", ranges.Select(range => $" from {Digits.Short(range.From)} to {Digits.Short(range.To)}"));

    /// <summary>
    /// The pieces of a shaped region's outline that pass a test. It ends at corners or on these paths.
    /// </summary>
    internal static Edge Picked(string name, Func<Segment, bool> holds, IReadOnlyList<Location[]> limits) =>
        new(name, null, (_, _, _) => false) { Pieces = (holds, limits) };

    /// <summary>
    /// Whether it holds the piece of boundary that has this centre and whose normal lies along this axis.
    /// </summary>
    internal bool Includes(Region region, int axis, Location centre) =>
        includes(region, axis, centre) && IsWithinRanges(centre);

    /// <summary>Whether it holds a piece of a plane region's outline, which has the region on its left.</summary>
    internal bool Includes(Region region, Segment piece)
    {
        if (Pieces is { } picked)
        {
            return picked.Holds(piece);
        }
        if (Side == 0 || !region.IsShaped || region.HasFlatSide(normal!.Value, Side))
        {
            return Includes(region, piece.NormalAxis, piece.Middle);
        }

        // A side is what can be seen from that way, but for the crest and the base.
        int axis = normal.Value,
            other = 1 - axis;
        bool isAtAnEnd = region.Lines[other].Any(end => Math.Abs(piece.Middle[other] - end) <= region.Slack);
        return Side * piece.Normal[axis] > -Require.Rounding
            && !(piece.NormalAxis == other && isAtAnEnd)
            && !region.IsHitByRay(piece.Beside(region.Slack), axis, Side)
            && IsWithinRanges(piece.Middle);
    }

    /// <summary>Paths that meet a plane region's outline wherever it may begin or end.</summary>
    internal IEnumerable<Location[]> Limits(Region region)
    {
        if (Pieces is { } picked)
        {
            return picked.Limits;
        }
        if (Line is { } line)
        {
            return
            [
                [line.From, line.To],
            ];
        }
        if (Around is not null)
        {
            return Around.Dimensions == 2 ? Around.Paths : [];
        }
        int across = Math.Min(normal!.Value, 1);
        Location Point(double along, double level) => across == 0 ? new(level, along) : new(along, level);
        return Ends(1 - across).Select(end => Array.ConvertAll(region.Lines[across], level => Point(end, level)));
    }

    /// <summary>Where along an axis it may begin or end.</summary>
    internal IEnumerable<double> Ends(int axis) =>
        Line is { } line && axis < 2
            ? [line.From[axis], line.To[axis]]
            : Around?.Lines.ElementAtOrDefault(axis)
                ?? ranges.Where((_, k) => AxisOf(k) == axis).SelectMany(range => new[] { range.From, range.To });

    private static Edge Across(string name, int normal, Func<double[], double> level) =>
        new(name, normal, (region, axis, centre) =>
            axis == normal
            && Math.Abs(centre[axis] - level(region.Lines[axis])) <= Require.Rounding * region.Extent(axis)
        );

    private static Edge Outermost(string name, int normal, int side) =>
        new(name, normal, Across(name, normal, lines => side < 0 ? lines[0] : lines[^1]).includes) { Side = side };

    private bool IsWithinRanges(Location centre) =>
        ranges
            .Index()
            .All(range => centre[AxisOf(range.Index)] > range.Item.From && centre[AxisOf(range.Index)] < range.Item.To);

    private Edge Within(params (double From, double To)[] limits) =>
        normal is null
            ? throw new BadInputException(
                "Between",
                $"Between needs a straight edge, but this is {name}. Pass a smaller region to Edge.Touching."
            )
            : new(name, normal, includes, limits) { Side = Side };

    private int AxisOf(int range) => range < normal ? range : range + 1;
}

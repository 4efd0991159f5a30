namespace PdeNotebooks;

/// <summary>Picks a stretch of a region's boundary.</summary>
public sealed class Edge
{
    private readonly string name;
    private readonly Func<Region, double> line;

    private Edge(string name, bool isHorizontal, Func<Region, double> line, (double From, double To)? range = null) =>
        (this.name, IsHorizontal, this.line, Range) = (name, isHorizontal, line, range);

    /// <summary>The boundary at the region's smallest x.</summary>
    public static Edge Left { get; } = new("the left edge", isHorizontal: false, region => region.Xs[0]);

    /// <summary>The boundary at the region's largest x.</summary>
    public static Edge Right { get; } = new("the right edge", isHorizontal: false, region => region.Xs[^1]);

    /// <summary>The boundary at the region's smallest y.</summary>
    public static Edge Bottom { get; } = new("the bottom edge", isHorizontal: true, region => region.Ys[0]);

    /// <summary>The boundary at the region's largest y. The floor of a cut is not part of it: see <see cref="AtY"/>.</summary>
    public static Edge Top { get; } = new("the top edge", isHorizontal: true, region => region.Ys[^1]);

    internal bool IsHorizontal { get; }

    internal (double From, double To)? Range { get; }

    /// <summary>The vertical boundary at this x, such as the wall of a cut.</summary>
    public static Edge AtX(double x) => new($"the edge at x = {Digits.Short(Require.Finite(x))}", isHorizontal: false, _ => x);

    /// <summary>The horizontal boundary at this y, such as the floor of a cut.</summary>
    public static Edge AtY(double y) => new($"the edge at y = {Digits.Short(Require.Finite(y))}", isHorizontal: true, _ => y);

    /// <summary>The part between two coordinates: x along a horizontal edge, y along a vertical one.</summary>
    public Edge Between(double from, double to) => new(name, IsHorizontal, line, Require.Interval((from, to), "Between"));

    /// <summary>The edge in words.</summary>
    public override string ToString() => Range is var (from, to) ? $"{name} from {Digits.Short(from)} to {Digits.Short(to)}" : name;

    internal bool Includes(Region region, Stretch stretch) =>
        stretch.IsHorizontal == IsHorizontal
        && Math.Abs(stretch.Level - line(region)) <= Require.Rounding * (IsHorizontal ? region.Height : region.Width)
        && (Range is not var (from, to) || (stretch.Middle > from && stretch.Middle < to));
}

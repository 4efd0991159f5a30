namespace PdeNotebooks;

/// <summary>A region in the words of a problem: ranges, inequalities or a polygon, and what is cut out.</summary>
internal static class RegionStatements
{
    private const int MostCorners = 400;

    private static readonly Expr X = Expr.Named("x"),
        Y = Expr.Named("y");

    public static IEnumerable<Statement> Of(Region? region) =>
        region is null ? []
        : !region.IsShaped ? OfBlocks(region)
        : OfShape(region) ?? [new Statement.Unspoken($"shape with no formula ({region})")];

    /// <summary>(x − x₀)² + (y − y₀)².</summary>
    public static Expr SquareFrom(Location centre) => (X - centre.X).Pow(2) + (Y - centre.Y).Pow(2);

    /// <summary>R², as it is written.</summary>
    public static Expr Squared(double radius) => radius == 1 ? 1 : new Expr.Operation(0, '^', radius, 2);

    /// <summary>A formula that is negative on the left of a line, and zero on it.</summary>
    public static Expr RightOf(Segment line) => line.Way.Y * (X - line.From.X) - line.Way.X * (Y - line.From.Y);

    /// <summary>A formula that is negative just within a plane region. Null if a polygon in it is not convex.</summary>
    public static Expr? LevelOf(Region region)
    {
        static Expr Call(string function, IEnumerable<Expr> parts) =>
            parts.ToArray() is var all && all.Length == 1 ? all[0] : new Expr.Call(0, function, all);
        if (region.Disc is var (centre, radius))
        {
            return SquareFrom(centre) - Squared(radius);
        }
        if (region.Parts is var (first, second, isCutOut))
        {
            return (LevelOf(first), LevelOf(second)) is ({ } a, { } b)
                ? (isCutOut ? Call("max", [a, -b]) : Call("min", [a, b]))
                : null;
        }
        if (!region.IsShaped)
        {
            return Call("min", region.Blocks.Select(b => Call("max", [b.X0 - X, X - b.X1, b.Y0 - Y, Y - b.Y1])));
        }
        Segment[] sides = [.. region.Paths.SelectMany(Segment.Along).Take(MostCorners)];
        bool isConvex = sides.All(side => sides.All(other => side.Normal.Dot(other.To - side.From) <= region.Slack));
        return isConvex && sides.Length < 40 ? Call("max", sides.Select(RightOf)) : null;
    }

    private static Statement.Span Along(Region region, int axis, Index from, Index to) =>
        new(0, $"{Location.AxisNames[axis]}", region.Lines[axis][from], region.Lines[axis][to]);

    private static List<Statement> OfBlocks(Region region)
    {
        var axes = Enumerable.Range(0, region.Dimensions);
        var cuts =
            from block in Region.BlocksOf(region.Lines)
            where !region.Covers(block.Centre)
            select new Statement.Cut(
                0,
                [.. axes.Select(axis => Along(region, axis, block.Index[axis], block.Index[axis] + 1))]
            );
        return [.. axes.Select(axis => Along(region, axis, 0, ^1)), .. cuts];
    }

    private static List<Statement>? OfShape(Region region) =>
        region switch
        {
            { IsShaped: false } => OfBlocks(region),
            { Corners.Count: <= MostCorners } => [PolygonOf(region, isHole: false)],
            { Parts: (var first, var second, true) } when (OfShape(first), HolesOf(second)) is ({ } whole, { } holes) =>
                [.. whole, .. holes],
            _ => Bounds(region),
        };

    private static List<Statement>? HolesOf(Region hole) =>
        hole switch
        {
            { Corners.Count: <= MostCorners } => [PolygonOf(hole, isHole: true)],
            { Parts: (var first, var second, false) } when (HolesOf(first), HolesOf(second)) is ({ } some, { } more) =>
            [
                .. some,
                .. more,
            ],
            _ => Bounds(hole) is { } bounds ? [new Statement.Hole(0, [.. bounds])] : null,
        };

    // Inequalities that all hold within it.
    private static List<Statement>? Bounds(Region region) =>
        region switch
        {
            { IsShaped: false, IsWhole: true } => OfBlocks(region),
            { Disc: var (centre, radius) } => [new Statement.Inequality(0, [SquareFrom(centre), Squared(radius)], "<")],
            { Parts: (var first, { Disc: var (centre, radius) }, true) } when Bounds(first) is { } whole =>
            [
                .. whole,
                new Statement.Inequality(0, [SquareFrom(centre), Squared(radius)], ">"),
            ],
            _ => LevelOf(region) is { } level ? [new Statement.Inequality(0, [level, 0], "<")] : null,
        };

    private static Statement.Polygon PolygonOf(Region region, bool isHole) =>
        new(0, [.. region.Corners!.Select(corner => ((Expr)corner.X, (Expr)corner.Y))], isHole);
}

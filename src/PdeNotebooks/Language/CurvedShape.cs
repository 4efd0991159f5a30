namespace PdeNotebooks;

/// <summary>A part of the plane: the paths along which its outline runs, and a test that agrees with them.</summary>
internal sealed record Area(IReadOnlyList<Location[]> Paths, Func<Location, bool> Covers)
{
    public static Area Of(Region region) => new(region.Paths, region.Covers);

    public static Area Common(IReadOnlyList<Area> all) =>
        new([.. all.SelectMany(area => area.Paths)], point => all.All(area => area.Covers(point)));

    public static Area Either(IReadOnlyList<Area> all) => Common([.. all.Select(area => area.Rest())]).Rest();

    public Area Rest() => this with { Covers = point => !Covers(point) };
}

/// <summary>Makes the region that a problem's inequalities and polygons state.</summary>
internal sealed class CurvedShape(ProblemText text, Meaning meaning)
{
    private readonly string[] names = text.Words.Coordinates;

    /// <summary>The first statement that makes a domain curved, if any does.</summary>
    public Statement? FirstCurve =>
        text.OwnStatements.FirstOrDefault(statement =>
            statement is Statement.Inequality or Statement.Hole or Statement.Polygon
            || (statement is Statement.Span or Statement.Cut && statement.Formulas.Any(Varies))
        );

    public Region Region()
    {
        var own = text.OwnStatements.ToList();
        var levels = own.Where(each => each is Statement.Span or Statement.Inequality).SelectMany(LevelsOf).ToList();
        var polygons = own.OfType<Statement.Polygon>().ToLookup(polygon => polygon.IsHole, PolygonOf);
        Region[] wholes = [.. new[] { text.GivenRegion }.OfType<Region>(), .. polygons[false]];
        var holes = own.Where(each => each is Statement.Cut or Statement.Hole).Select(LevelsOf).ToList();
        bool hasHoles = holes.Count > 0 || polygons[true].Any();
        if (!hasHoles && (wholes, levels) is ([var only], []))
        {
            return only;
        }
        if (!hasHoles && (wholes, levels) is ([], [var level]) && level.Circle() is (var centre, var radius, true))
        {
            return PdeNotebooks.Region.Circle(centre.X, centre.Y, radius);
        }

        // The tip of a thin part may slip through the frame of the box unseen. The region then reaches that frame.
        var box = wholes.FirstOrDefault()?.Ranges ?? BoxAround(levels);
        for (int tries = 0; tries < 4; tries++)
        {
            box = [.. box.Select(range => Surroundings.Widened(range, tries == 0 ? 0.0437 : 1))];
            var frame = PdeNotebooks.Region.Rectangle((box[0].Low, box[0].High), (box[1].Low, box[1].High));
            var region = Shaped([
                .. wholes.Select(Area.Of),
                AreaOf(levels, box),
                .. holes.Select(hole => AreaOf(hole, box).Rest()),
                .. polygons[true].Select(hole => Area.Of(hole).Rest()),
                Area.Of(frame),
            ]);
            if (
                region
                    .Ranges.Zip(box)
                    .All(pair => pair.First.Low > pair.Second.Low && pair.First.High < pair.Second.High)
            )
            {
                return region;
            }
        }
        throw Unbounded();
    }

    /// <summary>One level for each comparison in a statement, which is negative where the comparison holds.</summary>
    public List<Level> LevelsOf(Statement statement) =>
        statement switch
        {
            Statement.Span span =>
            [
                Between(span.From, Expr.Named(span.Variable), span.Position),
                Between(Expr.Named(span.Variable), span.To, span.Position),
            ],
            Statement.Inequality chain =>
            [
                .. chain.Signs.Select(
                    (sign, k) =>
                        sign is '<' or '≤'
                            ? Between(chain.Sides[k], chain.Sides[k + 1], chain.Position)
                            : Between(chain.Sides[k + 1], chain.Sides[k], chain.Position)
                ),
            ],
            Statement.Cut cut => [.. cut.Spans.SelectMany(LevelsOf)],
            _ => [.. ((Statement.Hole)statement).Bounds.SelectMany(LevelsOf)],
        };

    /// <summary>The level lesser − greater.</summary>
    public Level Between(Expr lesser, Expr greater, int position)
    {
        var formula = (meaning.Of(lesser) - meaning.Of(greater)).Expanded(text.Words.IsUnknown);
        var stray = formula.Walk().OfType<Expr.Name>().FirstOrDefault(name => !names.Contains(name.Text));
        return stray is null
            ? new(formula, names, position)
            : throw text.Mistake(
                position,
                $"An edge is a formula of {names[0]} and {names[1]}, and does not move. This one depends on {stray}."
            );
    }

    /// <summary>Where all the levels are negative. It is right within the box and a little beyond.</summary>
    public Area AreaOf(IEnumerable<Level> levels, Interval[] box) =>
        Area.Common([
            .. levels.Select(level => AreaOf(level, [.. box.Select(range => Surroundings.Widened(range, 0.03))])),
        ]);

    private Area AreaOf(Level level, Interval[] box)
    {
        if (level.IsStraight)
        {
            return new(level.LineAcross(box) is { Length: > 0 } line ? [line] : [], level.Covers);
        }
        if (level.Circle() is var (centre, radius, isWithin) && radius < box.Max(range => range.Width))
        {
            var disc = Area.Of(PdeNotebooks.Region.Circle(centre.X, centre.Y, radius));
            return isWithin ? disc : disc.Rest();
        }

        // The two sides of a strip are followed one by one, so it may be of any width.
        if (level.Sides() is { } sides)
        {
            return Area.Common([.. sides.Select(side => AreaOf(side, box))]);
        }
        if (level.Opposite().Sides() is { } sidesOfGap)
        {
            return Area.Either([.. sidesOfGap.Select(side => AreaOf(side.Opposite(), box))]);
        }
        List<Location> seeds =
        [
            .. new[] { level, level.Opposite() }.SelectMany(side => new Surroundings([side]).SeedsFrom(box)),
        ];
        var loops = Tracing.LoopsOf(level.Covers, box, seeds)
            ?? throw text.Mistake(
                level.Position,
                $"This curve is too intricate to follow, or bounds too thin a part. "
                    + $"State each hole, and each side of a thin part, by an inequality of its own."
            );
        return new(loops, loops.Count > 0 ? new Enclosure(loops).Covers : _ => false);
    }

    private bool Varies(Expr bound) => names.Any(meaning.Of(bound).Uses);

    private Interval[] BoxAround(List<Level> levels)
    {
        Interval? Stated(string name) =>
            text.All<Statement.Span>()
                .Where(span => span.Variable == name)
                .Select(span => (From: meaning.Of(span.From).Constant, To: meaning.Of(span.To).Constant))
                .Select(ends => ends is ({ } from, { } to) ? new Interval(from, to) : (Interval?)null)
                .FirstOrDefault(range => range is { Width: > 0 });
        var surroundings = new Surroundings(levels);
        if ((Stated(names[0]), Stated(names[1])) is ({ } x, { } y))
        {
            return [x, y];
        }
        var seeds = surroundings.Seeds();
        if (seeds.Count == 0)
        {
            throw Empty();
        }

        // A thin tail slips through the frame of a box, so points are sought beyond that too.
        for (int tries = 0; tries < 4; tries++)
        {
            var box = surroundings.BoxAbout(seeds);
            if (box is null || !box.All(range => Require.IsInScale(range.Width)))
            {
                break;
            }
            var farther = SeedsBeyond(box, levels).ToList();
            if (farther.Count == 0)
            {
                return box;
            }
            seeds.AddRange(farther);
        }
        throw Unbounded();
    }

    private IEnumerable<Location> SeedsBeyond(Interval[] box, List<Level> levels)
    {
        Interval[] wide = [.. box.Select(range => Surroundings.Widened(range, 0.5))];
        return from axis in Enumerable.Range(0, 2)
               let along = Expr.Named(names[axis])
               from beyond in new[] { along - wide[axis].Low, wide[axis].High - along }
               from seed in new Surroundings([new(beyond, names, position: 0), .. levels]).SeedsFrom(wide)
               select seed;
    }

    private Region Shaped(IReadOnlyList<Area> areas)
    {
        var common = Area.Common(areas);
        try
        {
            return PdeNotebooks.Region.Shaped(common.Paths, common.Covers);
        }
        catch (BadInputException refusal) when (refusal.ParamName == "other")
        {
            throw Empty();
        }
    }

    private Region PolygonOf(Statement.Polygon polygon)
    {
        double Number(Expr formula) =>
            meaning.Of(formula).Constant ?? throw text.Mistake(formula.Position, $"A corner is a pair of numbers.");
        (double, double)[] corners = [.. polygon.Corners.Select(corner => (Number(corner.X), Number(corner.Y)))];
        try
        {
            return PdeNotebooks.Region.Polygon(corners);
        }
        catch (BadInputException)
        {
            throw text.Mistake(
                polygon.Position,
                $"A polygon has three corners or more, in order round it, and neither crosses nor touches itself."
            );
        }
    }

    private BadInputException Empty() =>
        text.Mistake(
            FirstCurve?.Position ?? 0,
            $"The domain is empty: no point was found that meets all its inequalities. Check their signs."
        );

    private BadInputException Unbounded() =>
        text.Mistake(
            FirstCurve?.Position ?? 0,
            $"The domain has no end. Close it with another inequality, or with a range such as 0 < {names[0]} < 1."
        );
}

namespace PdeNotebooks;

/// <summary>A piece of the boundary: the axis of its normal, the sign of its outward normal, and its centre.</summary>
internal readonly record struct Face(int Axis, int Outward, Location Centre)
{
    /// <summary>On a curved domain, the part of the outline that it is.</summary>
    public Arc? Arc { get; init; }
}

/// <summary>
/// Where a typed problem holds: an interval, a rectangle, a box or a plane shape, less what is cut out.
/// </summary>
internal sealed class TypedDomain
{
    private readonly ProblemText text;
    private readonly Meaning meaning;
    private readonly Dictionary<Expr, double> numbers = [];

    public TypedDomain(ProblemText text, Meaning meaning)
    {
        (this.text, this.meaning, Names) = (text, meaning, text.Words.Coordinates);
        var shape = new CurvedShape(text, meaning);
        if (shape.FirstCurve is not null || text.GivenRegion is { IsShaped: true })
        {
            RequireAPlane(shape.FirstCurve?.Position ?? 0);
            Region = shape.Region();
            (Ranges, IsPeriodic, Marks) = (Region.Ranges, new bool[2], Region.Lines);
            Curved = new(Region, shape, Places);
            return;
        }
        RequireStraightPlaces();
        Ranges = [.. Names.Select(RangeOf)];
        IsPeriodic = [.. Names.Select(IsJoined)];
        Region = text.GivenRegion ?? (Dimensions > 1 ? BoxOf(Ranges) : null);
        foreach (var cut in text.All<Statement.Cut>().Where(cut => text.GivenRegion is null || cut.Position > 0))
        {
            Region = CutOut(cut);
        }
        Marks = [.. Enumerable.Range(0, Dimensions).Select(MarksAlong)];
    }

    /// <summary>The coordinates.</summary>
    public string[] Names { get; }

    public int Dimensions => Names.Length;

    public Interval[] Ranges { get; }

    public bool[] IsPeriodic { get; }

    /// <summary>Null on a line.</summary>
    public Region? Region { get; }

    /// <summary>The boundary, if the domain has curved or slanted edges. Its marks are then only its box.</summary>
    public CurvedBoundary? Curved { get; }

    /// <summary>For each axis, the places where the shape or a condition changes, rising.</summary>
    public double[][] Marks { get; }

    public bool IsRadial => Names[0] == "r";

    /// <summary>Whether it reaches r = 0, which is no boundary but an axis or a centre of symmetry.</summary>
    public bool HasAxis => IsRadial && Ranges[0].Low == 0;

    /// <summary>Whether its coordinates are r and θ, and perhaps z.</summary>
    public bool IsPolar => IsRadial && Names.Contains("theta");

    /// <summary>The pieces of the boundary, within each of which no condition changes.</summary>
    public IEnumerable<Face> Faces => Curved?.Faces ?? FacesOfBlocks;

    /// <summary>Where each condition holds, and where in the text it stands.</summary>
    public IEnumerable<(int Position, Place Place)> Places =>
        text.All<Statement.Condition>()
            .Select(condition => (condition.Position, condition.Place))
            .Concat(text.All<Statement.Open>().Select(open => (open.Position, open.Place)));

    private IEnumerable<Face> FacesOfBlocks =>
        from block in Blocks()
        where Covers(CentreOf(block))
        from axis in Enumerable.Range(0, Dimensions)
        from outward in (int[])[-1, 1]
        where !IsInside(block.Moved(axis, outward), axis)
        select new Face(axis, outward, CentreOf(block).With(axis, Marks[axis][block[axis] + (outward + 1) / 2]));

    public bool Covers(Location point) => Region?.Covers(point) ?? true;

    public bool IsAxis(Face face) => HasAxis && face.Axis == 0 && face.Centre.X == 0;

    /// <summary>Whether a face lies at a place that is named by a coordinate.</summary>
    public bool Includes(Place place, Face face) =>
        face.Arc is { } arc ? Curved!.Includes(place, arc) : LiesAt(place, face);

    private bool LiesAt(Place place, Face face) =>
        place.Variable == Names[face.Axis]
        && Math.Abs(NumberOf(place.Value!) - face.Centre[face.Axis]) <= Require.Rounding * Ranges[face.Axis].Width
        && place.Within.All(span =>
            AxisOf(span) == face.Axis
            || (face.Centre[AxisOf(span)] > NumberOf(span.From) && face.Centre[AxisOf(span)] < NumberOf(span.To))
        );

    /// <summary>The range of a face along each of the other axes.</summary>
    public List<(int Axis, double From, double To)> PatchOf(Face face) =>
        [
            .. from axis in Enumerable.Range(0, Dimensions)
            where axis != face.Axis
            select (
                axis,
                Marks[axis].Last(mark => mark < face.Centre[axis]),
                Marks[axis].First(mark => mark > face.Centre[axis])
            ),
        ];

    /// <summary>Whether a range holds all of the domain along its coordinate.</summary>
    public bool IsWhole(Statement.Span span) =>
        NumberOf(span.From) <= Ranges[AxisOf(span)].Low && NumberOf(span.To) >= Ranges[AxisOf(span)].High;

    public double NumberOf(Expr formula)
    {
        if (!numbers.TryGetValue(formula, out double number))
        {
            numbers[formula] = number = meaning.Of(formula).Constant
                ?? throw text.Mistake(
                    formula.Position,
                    $"A bound or a place must be a number here. Edges do not move, and those of this domain are "
                        + $"straight."
                );
        }
        return number;
    }

    /// <summary>Such as "x = 0.5, y = 1".</summary>
    public string Describe(Location point) =>
        string.Join(", ", Names.Select((name, axis) => $"{Greek.Shown(name)} = {Digits.Short(point[axis], 4)}"));

    public string Describe(Face face) =>
        face.Arc is { } arc
            ? $"{arc}"
            : $"{Names[face.Axis]} = {Digits.Short(face.Centre[face.Axis])}"
                + (
                    Dimensions > 1 && Marks.Any(marks => marks.Length > 2)
                        ? $", near {face.Centre.Describe(Dimensions)}"
                        : ""
                );

    private static Region BoxOf(Interval[] ranges) =>
        ranges.Length == 2
            ? Region.Rectangle((ranges[0].Low, ranges[0].High), (ranges[1].Low, ranges[1].High))
            : Region.Box(
                (ranges[0].Low, ranges[0].High),
                (ranges[1].Low, ranges[1].High),
                (ranges[2].Low, ranges[2].High)
            );

    private void RequireAPlane(int position)
    {
        if (Dimensions != 2 || IsRadial)
        {
            throw text.Mistake(
                position,
                $"Curved and slanted edges lie only in the plane of x and y. In {string.Join(", ", Names)} "
                    + $"each coordinate needs a range between two numbers, as in 0 < {Names[0]} < 1."
            );
        }
        if (text.All<Statement.Periodic>().FirstOrDefault() is { } periodic)
        {
            throw text.Mistake(periodic.Position, $"A domain with curved or slanted edges cannot be periodic.");
        }
    }

    private void RequireStraightPlaces()
    {
        foreach (
            var (position, _) in Places.Where(each =>
                each.Place.Curve is not null || each.Place.Inequalities.Length > 0
            )
        )
        {
            throw text.Mistake(
                position,
                $"This domain has straight sides. A place gives a value to one variable, and a part of it has a "
                    + $"range, as in: at {Names[1]} = 0 for 0 < {Names[0]} < 0.5."
            );
        }
    }

    private int AxisOf(Statement.Span span) =>
        Array.IndexOf(Names, span.Variable) is var axis and >= 0
            ? axis
            : throw text.Mistake(span.Position, $"{span.Variable} is not a coordinate of the domain.");

    private Interval IntervalOf(Statement.Span span)
    {
        var range = new Interval(NumberOf(span.From), NumberOf(span.To));
        return Require.IsInScale(range.Width) && range.Width > 1e-9 * range.Size
            ? range
            : throw text.Mistake(
                span.Position,
                $"{span.Variable} runs from {range.Low} to {range.High}. Put the smaller bound first, and take "
                    + $"units in which the length is of a usual size."
            );
    }

    private Interval RangeOf(string name)
    {
        var spans = text.All<Statement.Span>().Where(span => span.Variable == name).ToList();
        var range = IntervalOf(spans[0]);
        if (spans.Find(other => IntervalOf(other) != range) is { } second)
        {
            throw text.Mistake(
                Math.Max(spans[0].Position, second.Position),
                $"{name} has two different ranges. For a condition on a part of an edge, write: "
                    + $"u = 1 at y = 0 for 0 < x < 0.5."
            );
        }
        return name == "r" && range.Low < 0
            ? throw text.Mistake(spans[0].Position, $"r is a radius, and cannot be negative. Call it x.")
            : range;
    }

    // A whole turn closes on itself, unless its ends have conditions.
    private bool IsJoined(string name, int axis)
    {
        bool isWholeTurn = IsPolar && name == "theta" && Math.Abs(Ranges[axis].Width - 2 * Math.PI) < 1e-8;
        return text.All<Statement.Periodic>().Any(periodic => periodic.Variable == name)
            || (isWholeTurn && text.All<Statement.Condition>().All(condition => condition.Place.Variable != name));
    }

    private Region CutOut(Statement.Cut cut)
    {
        if (Region is null || cut.Spans.Length != Dimensions || cut.Spans.DistinctBy(AxisOf).Count() != Dimensions)
        {
            throw text.Mistake(
                cut.Position,
                $"What is cut out of a plane or a solid has a range for each coordinate: "
                    + $"without 0 < x < 1 and 0 < y < 1."
            );
        }
        var rest = Region.Without(BoxOf([.. cut.Spans.OrderBy(AxisOf).Select(IntervalOf)]));
        return Enumerable.Range(0, Dimensions).All(axis => rest.Extent(axis) == Region.Extent(axis))
            ? rest
            : throw text.Mistake(cut.Position, $"This cuts off a whole side. Shorten the domain's range instead.");
    }

    private double[] MarksAlong(int axis)
    {
        var ends =
            from span in Places.SelectMany(each => each.Place.Within)
            where AxisOf(span) == axis
            from end in (double[])[IntervalOf(span).Low, IntervalOf(span).High]
            where end > Ranges[axis].Low && end < Ranges[axis].High
            select end;
        return Region.Distinct([.. Region?.Lines[axis] ?? [Ranges[axis].Low, Ranges[axis].High], .. ends]);
    }

    private IEnumerable<Offset> Blocks()
    {
        IEnumerable<int> Along(int axis) => Enumerable.Range(0, axis < Dimensions ? Marks[axis].Length - 1 : 1);
        return from k in Along(2) from j in Along(1) from i in Along(0) select new Offset(i, j, k);
    }

    private Location CentreOf(Offset block) =>
        Location.Of(3, axis => axis < Dimensions ? (Marks[axis][block[axis]] + Marks[axis][block[axis] + 1]) / 2 : 0);

    private bool IsInside(Offset block, int axis)
    {
        int count = Marks[axis].Length - 1,
            index = IsPeriodic[axis] ? (block[axis] + count) % count : block[axis];
        return index >= 0 && index < count && Covers(CentreOf(block.With(axis, index)));
    }
}

namespace PdeNotebooks;

/// <summary>
/// Figures and tables of a scalar field. Unless a slice is named, a solid is shown by the one through its middle.
/// </summary>
public static class FieldViews
{
    private const int MostTableRows = 60;

    /// <summary>The field as a map, with labelled lines at these levels, by default round ones.</summary>
    public static Diagram Map(this ScalarField field, params IEnumerable<double> levels) =>
        MapOn(Require.NotNull(field), Section.Middle(field.Model), levels, TitleOf(field));

    /// <summary>A map of one slice through a solid. Give exactly one of the coordinates.</summary>
    public static Diagram Slice(this ScalarField field, double? x = null, double? y = null, double? z = null)
    {
        var region = Require.NotNull(field).Model.Region;
        return
            region.Dimensions == 3
            && new[] { x, y, z }.Index().Where(given => given.Item is not null).ToList() is [var (axis, level)]
            ? MapOn(
                field,
                new(
                    field.Model,
                    axis,
                    Require.Within(
                        level!.Value,
                        region.Lines[axis][0],
                        region.Lines[axis][^1],
                        field.Model.AxisName(axis)
                    )
                ),
                [],
                TitleOf(field)
            )
            : throw new BadInputException(
                nameof(z),
                $"A slice needs a solid and exactly one of x, y and z, as in Slice(z: 0.5)."
            );
    }

    /// <summary>The field as a surface over the plane. The chart can be turned.</summary>
    public static Diagram Surface(this ScalarField field)
    {
        var map = new FieldMap(Require.NotNull(field), Section.Middle(field.Model), mostTiles: 40);
        var heights = field.Grid.Rim is null ? map.Tiles() : CutMap.Surface(field, map.Tiles());
        return new(
            Relief.Of(
                heights with
                {
                    Colours = Palette.Sequential,
                },
                map.Section.Frame($"Surface of {field.Name}{field.When}", $"A surface of {field}.", [])
            ) with
            {
                Note = map.Note,
            },
            field.Warnings
        );
    }

    /// <summary>
    /// The values along the straight line between two points of the plane. What is cut out leaves a gap.
    /// </summary>
    public static Diagram ProfileAlong(this ScalarField field, (double X, double Y) from, (double X, double Y) to) =>
        Along(
            field,
            Require.NotNull(field).Model.Region.RequirePoint(from.X, from.Y),
            field.Model.Region.RequirePoint(to.X, to.Y)
        );

    /// <summary>The values along the straight line between two points of a solid.</summary>
    public static Diagram ProfileAlong(
        this ScalarField field,
        (double X, double Y, double Z) from,
        (double X, double Y, double Z) to
    ) =>
        Along(
            field,
            Require.NotNull(field).Model.Region.RequirePoint(from.X, from.Y, from.Z),
            field.Model.Region.RequirePoint(to.X, to.Y, to.Z)
        );

    /// <summary>The value at each node.</summary>
    public static Table Table(this ScalarField field)
    {
        var write = Cell.SizedFor(Require.NotNull(field).Values);
        return NodeTable(field, field.Name + field.When, [Units.Label(field.Name, field.Model.Units.Value)], node =>
            [write(field.Values[node])]
        );
    }

    internal static View Report(ScalarField field) =>
        new Report([
            Paragraph.Plain($"{field}."),
            field is SteadyField steady ? HowItWasSolved(steady) : null,
            Maps(field),
        ]);

    /// <summary>The map of a plane field, or three slices through the middle of a solid.</summary>
    internal static View Maps(ScalarField field) =>
        new Report(
            Enumerable
                .Range(0, 3)
                .Reverse()
                .Take(field.Grid.Dimensions == 2 ? 1 : 3)
                .Select(normal => MapOn(field, Section.Middle(field.Model, normal), [], TitleOf(field)))
        );

    /// <summary>The solver, and what the singular points do to the readings.</summary>
    internal static Paragraph HowItWasSolved(SteadyField field) =>
        Paragraph.Note($"{field.Solver}. {Singularities.Note(field.Singularities, field.Grid)}".TrimEnd());

    internal static Diagram MapOn(ScalarField field, Section section, IEnumerable<double> levels, string title)
    {
        var (low, high, _) = Thinning.Spread(field.Values);
        double[] drawn = LevelsOf(levels, low, high);
        var map = new FieldMap(field, section, mostTiles: section.IsSlice ? 70 : 140);
        var raster = map.Raster();
        var ink = raster.Colours == Palette.Diverging ? new Rgb(0x444444, 0.7) : Palette.White.Faded(0.9);
        Mark[] marks =
        [
            raster,
            .. Contours.Labelled(map.Cells(), drawn, ink, clearance: 0.07 * section.Size),
            .. RegionViews.Overlay(field.Model),
        ];
        string description =
            $"A map with lines of equal {field.Name} at "
            + $"{string.Join(", ", drawn.Select(level => Digits.Short(level)))}.";
        return new(section.Frame(title, description, marks) with { Note = map.Note }, field.Warnings);
    }

    /// <summary>The levels that were asked for, or else round ones within a range.</summary>
    internal static double[] LevelsOf(IEnumerable<double> levels, double low, double high) =>
        Require.NotNull(levels).Any()
            ? [.. Require.Some(levels, most: 50).Select(level => Require.Finite(level, nameof(levels)))]
            : Contours.RoundLevels(low, high);

    /// <summary>A table whose rows begin with a node's number and place.</summary>
    internal static Table NodeTable(
        ScalarField field,
        string title,
        Text[] headers,
        Func<int, IEnumerable<Cell>> cellsOf
    )
    {
        var (grid, axes) = (field.Grid, Enumerable.Range(0, field.Grid.Dimensions));
        return PdeNotebooks.Table.Thinned(
            title,
            [
                "Node",
                .. axes.Select(axis => (Text)Units.Label(field.Model.AxisName(axis), field.Model.AxisUnit(axis))),
                .. headers,
            ],
            grid.NodeCount,
            MostTableRows,
            node =>
                [
                    Cell.Short(node + 1, 9),
                    .. axes.Select(axis =>
                        Cell.Short(grid.Position(node)[axis], grid.Lattice.Axes[axis].DigitsToTellApart)
                    ),
                    .. cellsOf(node),
                ],
            "node",
            firstValue: 1 + grid.Dimensions,
            field.Warnings
        );
    }

    private static string TitleOf(ScalarField field) => $"Map of {field.Name}{field.When}";

    private static Diagram Along(ScalarField field, Location from, Location to)
    {
        int dimensions = field.Grid.Dimensions;
        double length = double.Hypot(double.Hypot(to.X - from.X, to.Y - from.Y), to.Z - from.Z);
        if (length == 0)
        {
            throw new BadInputException(
                nameof(to),
                $"The line begins and ends at {from.Describe(dimensions)}. Give two different points."
            );
        }

        int samples = Math.Max(300, 2 * field.Grid.Lattice.Axes.Max(axis => axis.Cells));
        var curve = Curve.Of(
            s => field.At(Location.Of(dimensions, axis => double.Lerp(from[axis], to[axis], s / length))),
            0,
            length,
            Palette.Blue,
            intervals: samples
        );
        var points = curve.Points.Concat(OnGradedLines(field, from, to, length)).OrderBy(point => point.X);
        string title = $"{field.Name}{field.When} from {from.Describe(dimensions)} to {to.Describe(dimensions)}";
        var plot = new Plot(
            title,
            title + ".",
            new(Units.Label("distance", field.Model.Units.Length)),
            new(field.Name),
            [curve with { Points = Thinning.Of([.. points], Thinning.PointsPerCurve) }]
        );
        return new(plot with { Height = 280 }, field.Warnings);
    }

    // Evenly spaced samples would step over the narrow cells.
    private static IEnumerable<Xy> OnGradedLines(ScalarField field, Location start, Location end, double length) =>
        from axis in field.Grid.Lattice.Axes.Index()
        where axis.Item.IsGraded
        from line in Enumerable.Range(0, axis.Item.Cells + 1)
        let share = (axis.Item[line] - start[axis.Index]) / (end[axis.Index] - start[axis.Index])
        where share is > 0 and < 1
        select new Xy(share * length, field.At(start.Towards(end, share)));
}

namespace PdeNotebooks;

/// <summary>Figures of a run on a region, and of how a steady problem on one was solved.</summary>
public static class RegionRunViews
{
    private const int Frames = 21,
        TilesPerFrame = 48,
        FewestFrames = 5;

    /// <summary>The field as a map. The chart has a slider through the run, and a button that plays it.</summary>
    public static Diagram Map(this RegionRun run) =>
        Map(RunLevels.Of(Require.NotNull(run), run.Grid.Model), run.FieldAt);

    /// <param name="levels">The run.</param>
    /// <param name="fieldAt">The field at a time.</param>
    /// <param name="tiles">The most tiles along a side. Finer frames are fewer, so that the page stays small.</param>
    /// <param name="maps">How many maps share that page.</param>
    /// <param name="isSmooth">Whether the run is known to have no sawtooth.</param>
    internal static Diagram Map(
        RunLevels levels,
        Func<double, ScalarField> fieldAt,
        int tiles = TilesPerFrame,
        int maps = 1,
        bool isSmooth = false
    )
    {
        int frames = Frames * TilesPerFrame * TilesPerFrame / (tiles * tiles * maps);
        double[] times = levels.SomeTimes(Math.Max(FewestFrames, frames));
        var fields = times.Select(fieldAt).ToList();
        var section = Section.Middle(fields[0].Model);

        // A sharp start would leave the rest of the run pale, so the first frames may go beyond the colour bar.
        var later = fields[(fields.Count / 8)..];
        var (low, high, _) = Thinning.Spread(later.SelectMany(field => field.Values));
        var pictures = fields.Select(field => new FieldMap(field, section, tiles) { IsSmooth = isSmooth }).ToList();
        SliderStop[] stops =
        [
            .. times.Zip(pictures, (t, map) =>
                new SliderStop(Units.Amount(t, section.Model.Units.Time), []) { Map = map.Raster((low, high)) }
            ),
        ];
        var plot = section.Frame(
            $"Map of {fields[0].Name}, {levels.Run.Scheme.Name}",
            $"A map of {fields[^1]}.",
            [stops[^1].Map!, .. RegionViews.Overlay(section.Model)]
        );
        return new(
            plot with
            {
                Slider = stops,
                SliderPrefix = "t = ",
                Note = levels.NoteWith($"It opens{fields[^1].When}. {pictures[^1].Note}"),
            },
            levels.Warnings
        );
    }

    /// <summary>u against time at up to seven places of the plane.</summary>
    public static Diagram History(this RegionRun run, params IEnumerable<(double X, double Y)> places) =>
        RunViews.History(
            RunLevels.Of(Require.NotNull(run), run.Grid.Model),
            Require
                .Some(places, most: 7)
                .Select(place =>
                    (
                        new Location(place.X, place.Y).Describe(2),
                        (Func<double, double>)(
                            t =>
                                run.At(
                                    Require.Finite(place.X, nameof(places)),
                                    Require.Finite(place.Y, nameof(places)),
                                    t
                                )
                        )
                    )
                )
        );

    /// <summary>
    /// The molecule of an interior node: its equation's coefficients on the node and its neighbours in x and y.
    /// </summary>
    public static Diagram Molecule(this SteadyField field) =>
        Molecule(
            Require.NotNull(field).Space,
            "Molecule, times −Δx²/k",
            [("", field.Space.Rows(identity: _ => 0, second: -1), 1)],
            field.Warnings
        );

    /// <summary>
    /// The molecule of an interior node: the new level on the left side, and the known levels on the right.
    /// </summary>
    public static Diagram Molecule(this RegionRun run) =>
        Require.NotNull(run).Scheme is { Tableau: null, Alternates: false } scheme
            ? Molecule(
                run.Space,
                $"Molecule of {scheme.Name} at {run.MeshNumbers}",
                [
                    .. StepEquations
                        .Conservative(scheme.Equation, run.Space, run.Dt)
                        .Levels.Select(
                            (rows, age) => ("level " + DifferenceEquation.Index("n", 1 - age), rows, age == 0 ? 1 : -1)
                        ),
                ],
                run.Warnings
            )
            : throw new BadInputException(
                nameof(run),
                $"{run.Scheme.Name} steps by stages, so it has no single molecule on a region."
            );

    /// <summary>The residual against the iterations, for up to seven solves.</summary>
    public static Diagram ResidualPlot(this IEnumerable<SolverReport> reports)
    {
        var all = Require.Some(reports, most: 7);
        var curves = all.Select(
            (report, i) =>
                new Curve(
                    Thinning.Of(
                        [.. report.Residuals.Select((residual, k) => new Xy(k, residual))],
                        Thinning.PointsPerCurve
                    ),
                    Palette.Nth(i),
                    report.Name
                )
        );
        return new(
            new Plot(
                "Residuals",
                string.Join("; ", all.AsEnumerable()) + ".",
                new("iteration"),
                new("‖b − A·u‖ ÷ ‖b‖") { IsLog = true },
                [.. curves]
            )
        );
    }

    internal static View Report(RegionRun run) =>
        new Report(Paragraph.Plain(run.ToString()), run.Map(), StepViews.IfChosen(run));

    internal static View Report(SolverReport report) =>
        new Report(Paragraph.Plain($"{report}."), report.Iterations > 0 ? ResidualPlot([report]) : null);

    private static Diagram Molecule(
        RegionOperator space,
        string title,
        (string Name, SparseRows Rows, int Sign)[] levels,
        IReadOnlyList<string> warnings
    )
    {
        var grid = space.Grid;
        int[] inner =
        [
            .. Enumerable
                .Range(0, space.Unknowns)
                .Where(row => grid.KindOf(space.Mesh.Nodes[row]) == NodeKind.Interior)
                .Take(100_000),
        ];
        int row =
            inner.Length > 0
                ? inner[inner.Length / 2]
                : throw new BadInputException("dx", $"This grid has no interior node. Take a smaller dx.");
        int Offset(int place, int axis) =>
            grid.LineOf(space.Mesh.Nodes[place], axis) - grid.LineOf(space.Mesh.Nodes[row], axis);

        List<Mark> marks = [];
        foreach (var (index, (name, rows, sign)) in levels.Index())
        {
            // A neighbour in z is drawn on the diagonal.
            Xy At(int place) =>
                (Offset(place, 0), Offset(place, 1)) is var (i, j)
                && (grid.Dimensions > 2 ? 0.6 * Offset(place, 2) : 0) is var k
                    ? (3.2 * index + i - k, j - k)
                    : default;
            var entries = rows[row].ToList();
            marks.Add(
                Curve.Strokes(entries.Select(entry => new[] { At(row), At(entry.Column) }), Palette.Grey, width: 2.5)
            );
            marks.Add(
                Curve.Dots(
                    entries.Select(entry => At(entry.Column)),
                    index == 0 ? Palette.Orange : Palette.Blue,
                    dot: index == 0 ? Dot.Square : Dot.Circle,
                    size: 15
                )
            );
            marks.AddRange(
                entries.Select(entry => new Label(
                    At(entry.Column),
                    Digits.Short(Math.Round(sign * entry.Value, 12), 4),
                    Anchor.AboveRight,
                    14
                )
                {
                    Gap = 6,
                })
            );
            marks.Add(new Label((3.2 * index, -1.2), name, Anchor.Below));
        }

        string description =
            $"The equation of the node at {grid.Position(space.Mesh.Nodes[row]).Describe(grid.Dimensions)}."
            + (grid.Lattice.IsGraded ? " The grid is graded: other nodes differ, and Δx is the narrowest cell." : "");
        var plot = new Plot(
            title,
            description,
            PlotAxis.Hidden with
            {
                Range = (-1.4, 3.2 * levels.Length - 1.3),
            },
            PlotAxis.Hidden with
            {
                Range = (-1.7, 1.5),
            },
            marks
        );
        return new(plot with { HasTrueAspect = true, Height = 240, Note = description }, warnings);
    }
}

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
        return Film(levels, fieldAt, new(Math.Max(FewestFrames, frames), tiles) { IsSmooth = isSmooth });
    }

    internal static Diagram Film(RunLevels levels, Func<double, ScalarField> fieldAt, FilmFormat format)
    {
        double[] times = levels.SomeTimes(format.Frames);
        var fields = times.Select(fieldAt).ToList();
        var section = Section.Middle(fields[0].Model);

        // A sharp start would leave the rest of the run pale, so the first frames may go beyond the colour bar.
        var later = fields[(fields.Count / 8)..];
        var (low, high, _) = Thinning.Spread(later.SelectMany(field => field.Values));
        if (format.Outliers > 0)
        {
            double[] sizes = [.. later.SelectMany(field => field.Values).Select(Math.Abs).Order()];
            high = sizes[(int)((1 - format.Outliers) * (sizes.Length - 1))];
            low = -high;
        }
        var pictures = fields.ConvertAll(field => new FieldMap(field, section, format.Tiles)
        {
            IsSmooth = format.IsSmooth,
            TakesCentres = format.Outliers > 0,
        });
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
    public static Diagram Molecule(this SteadyField field) => MoleculeAt(Require.NotNull(field), place: null);

    /// <summary>
    /// The molecule of the unknown node that is nearest to (x, y). Beside a curved edge it shows the shortened arms.
    /// </summary>
    public static Diagram Molecule(this SteadyField field, double x, double y) =>
        MoleculeAt(field, PlaceOfNode(Require.NotNull(field).Grid, x, y));

    /// <summary>
    /// The molecule of an interior node: the new level on the left side, and the known levels on the right.
    /// </summary>
    public static Diagram Molecule(this RegionRun run) => MoleculeAt(Require.NotNull(run), place: null);

    /// <summary>The molecule, level by level, of the unknown node that is nearest to (x, y).</summary>
    public static Diagram Molecule(this RegionRun run, double x, double y) =>
        MoleculeAt(run, PlaceOfNode(Require.NotNull(run).Grid, x, y));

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

    private static Location PlaceOfNode(RegionGrid grid, double x, double y) =>
        grid.Dimensions == 2
            ? grid.Model.Region.RequirePoint(x, y)
            : throw new BadInputException(
                nameof(x),
                $"x and y choose a node only in the plane. For a solid, call Molecule() with neither."
            );

    private static Diagram MoleculeAt(SteadyField field, Location? place) =>
        new(
            new RegionMolecule(field.Space, place).Draw(
                "Molecule, times −Δx²/k",
                [("", field.Space.Rows(identity: _ => 0, second: -1), 1)]
            ),
            field.Warnings
        );

    private static Diagram MoleculeAt(RegionRun run, Location? place)
    {
        if (run.Scheme is not { Tableau: null, Alternates: false } scheme)
        {
            throw new BadInputException(
                nameof(run),
                $"{run.Scheme.Name} steps by stages, so it has no single molecule on a region."
            );
        }
        var levels = StepEquations
            .Conservative(scheme.Equation, run.Space, run.Dt)
            .Levels.Select((rows, age) => ("level " + DifferenceEquation.Index("n", 1 - age), rows, age == 0 ? 1 : -1));
        string title = $"Molecule of {scheme.Name} at {run.MeshNumbers}";
        return new(new RegionMolecule(run.Space, place).Draw(title, [.. levels]), run.Warnings);
    }
}

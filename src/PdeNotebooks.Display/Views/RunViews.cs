namespace PdeNotebooks;

/// <summary>Figures and tables of a run.</summary>
public static class RunViews
{
    private const int MostTimes = 12,
        SliderStops = 41,
        PointsPerStop = 200,
        MostTableRows = 26,
        MapColumns = 100,
        MapRows = 60;

    /// <summary>
    /// u against x at these times, by default an even selection. The chart has a slider from the first to the last.
    /// </summary>
    public static Diagram Profiles(this Run run, params IEnumerable<double> times) =>
        Profiles(LevelsOf(run), run.Grid, times);

    /// <summary>The whole run as a map, with x across and time upward.</summary>
    public static Diagram Map(this Run run) => Map(LevelsOf(run), run.Grid);

    /// <summary>u against time at up to seven places.</summary>
    public static Diagram History(this Run run, params IEnumerable<double> places) =>
        History(LevelsOf(run), run.Model, places, run.At);

    /// <summary>
    /// The textbook's table: a row for each node and a column for each of these times, by default an even selection.
    /// </summary>
    public static Table Table(this Run run, params IEnumerable<double> times) => Table(LevelsOf(run), run.Grid, times);

    internal static Diagram Profiles(RunLevels levels, LineGrid grid, IEnumerable<double> times)
    {
        double[] shown = TimesToShow(levels, times, byDefault: 7);
        var (run, model, units) = (levels.Run, grid.Model, grid.Model.Units);
        Curve ProfileAt(double t, Rgb colour, int most) =>
            NodalCurve(grid, levels.At(t)[..grid.NodeCount], colour, most);
        var curves = shown.Select(
            (t, i) =>
                ProfileAt(t, Palette.InOrder(i, shown.Length), Thinning.PointsPerCurve) with
                {
                    Name = $"t = {Units.Amount(t, units.Time)}",
                    Width = 1.6,
                    DotSize = 5,
                }
        );
        double[] between =
        [
            .. (run.HasFixedSteps ? levels.Times : levels.SomeTimes(SliderStops)).Where(t =>
                t >= shown.Min() * (1 - Require.Rounding) && t <= shown.Max() * (1 + Require.Rounding)
            ),
        ];
        var stops = (between.Length > 1 ? Selection(between, SliderStops) : []).Select(t => new SliderStop(
            Units.Amount(t, units.Time),
            [ProfileAt(t, Palette.Green.Faded(0.4), PointsPerStop) with { Width = 7, Dot = Dot.None }]
        ));
        var plot = new Plot(
            $"Profiles, {run.Scheme.Name}, {run.Pace}",
            $"{model.ValueName} against {model.Coordinate} at {shown.Length} times from {Digits.Short(shown[0])} to "
                + $"{Digits.Short(shown[^1])}.",
            Along(model),
            Value(model),
            [.. curves]
        )
        {
            Slider = [.. stops],
            SliderPrefix = "Thick curve: t = ",
            Note = levels.NoteWith(grid.NodeCount > PointsPerStop ? Thinning.Notice : ""),
        };
        return new(plot, levels.Warnings);
    }

    internal static Diagram Map(RunLevels levels, LineGrid grid)
    {
        var (run, model) = (levels.Run, grid.Model);
        double[] times = [.. levels.Times];
        double[][] states = [.. times.Select((_, level) => levels.Kept(level))];
        double end =
            times[^1] > 0 ? times[^1]
            : run.Dt > 0 ? run.Dt
            : run.Plan.Until;
        var (low, high, mean) = Thinning.Spread(states.SelectMany(state => state.Take(grid.NodeCount)));

        // A tile that spans several nodes or levels takes their extreme; one that lies between them is interpolated.
        int[] NodesIn(int column)
        {
            var lines = grid.Axis.IsGraded
                ? Thinning.LinesIn(column, MapColumns, grid.Axis)
                : Thinning.NodesIn(column, MapColumns, grid.Axis.Cells);
            return [.. lines.Select(line => grid.NodeOn(line))];
        }
        int[][] nodesIn = [.. Enumerable.Range(0, MapColumns).Select(NodesIn)];
        double InSpace(double[] state, int column) =>
            (grid.Axis.IsGraded ? nodesIn[column].Length > 1 : grid.Last > MapColumns)
                ? Thinning.Extreme(nodesIn[column].Select(j => state[j]), mean)
                : grid.Interpolate(state, model.Start + (column + 0.5) / MapColumns * model.Length);
        int LevelBefore(double t) => Array.BinarySearch(times, t) is var found && found >= 0 ? found : ~found - 1;
        var values = new double[MapColumns, MapRows];
        for (int row = 0; row < MapRows; row++)
        {
            double middle = (row + 0.5) / MapRows * end;
            int first = LevelBefore(row * end / MapRows),
                last = LevelBefore((row + 1.0) * end / MapRows);
            int before = LevelBefore(middle),
                after = Math.Min(before + 1, times.Length - 1);
            double across = after == before ? 0 : (middle - times[before]) / (times[after] - times[before]);
            // A chosen step may span many rows, and is far from straight.
            double[]? inLongStep =
                run.Tolerance is not null && last - first <= 2 && after > before ? levels.At(middle) : null;
            for (int column = 0; column < MapColumns; column++)
            {
                if (inLongStep is not null)
                {
                    values[column, row] = InSpace(inLongStep, column);
                    continue;
                }
                values[column, row] =
                    last - first > 2
                        ? Thinning.Extreme(
                            Enumerable.Range(first, last - first + 1).Select(level => InSpace(states[level], column)),
                            mean
                        )
                        : double.Lerp(InSpace(states[before], column), InSpace(states[after], column), across);
            }
        }

        var raster = Raster.Coloured(values, (model.Start, 0), (model.End, end), Value(model).Label, low, high);
        var plot = new Plot(
            "Space-time map",
            $"{model.ValueName} over {model.Coordinate} and t, from {Digits.Short(low, 4)} to {Digits.Short(high, 4)}.",
            Along(model) with
            {
                HasGrid = false,
            },
            new(Units.Label("t", model.Units.Time)) { HasGrid = false },
            [raster]
        )
        {
            Height = 300,
            Note = levels.NoteWith(grid.Last > MapColumns || times.Length > 3 * MapRows ? Thinning.Notice : ""),
        };
        return new(plot, levels.Warnings);
    }

    internal static Diagram History(
        RunLevels levels,
        LineModel model,
        IEnumerable<double> places,
        Func<double, double, double> valueAt
    ) =>
        History(
            levels,
            Require
                .Some(places, most: 7)
                .Select(x =>
                    (
                        $"{model.Coordinate} = {Units.Amount(x, model.Units.Length)}",
                        (Func<double, double>)(t => valueAt(Require.Finite(x, nameof(places)), t))
                    )
                )
        );

    internal static Table Table(RunLevels levels, LineGrid grid, IEnumerable<double> times)
    {
        double[] shown = TimesToShow(levels, times, byDefault: levels.Run.Steps < 9 ? 9 : 7);
        double[][] states = [.. shown.Select(t => levels.At(t)[..grid.NodeCount])];
        var write = Cell.SizedFor(states.SelectMany(state => state));
        Text[] headers = ["Node", Along(grid.Model).Label, .. shown.Select(t => (Text)$"t = {Digits.Short(t)}")];
        return NodeTable(
            grid,
            $"{Value(grid.Model).Label}, {levels.Run.Scheme.Name}",
            headers,
            j => states.Select(state => write(state[j])),
            levels.Warnings
        );
    }

    internal static View Report(Run run) =>
        new Report(Paragraph.Plain(run.ToString()), run.Profiles(), run.Map(), run.Table(), StepViews.IfChosen(run));

    internal static Diagram History(RunLevels levels, IEnumerable<(string Place, Func<double, double> At)> histories)
    {
        var (run, name, units) = (levels.Run, levels.Model.ValueName, levels.Model.Units);
        double[] times = run.HasFixedSteps
            ? [.. levels.Times]
            : [.. levels.Times.Union(levels.SomeTimes(SliderStops)).Order()];
        // Every place is read at one time before the next, since a time between chosen steps must be computed.
        var places = histories.ToList();
        double[][] values = Array.ConvertAll(times, t => places.Select(place => place.At(t)).ToArray());
        var curves = places
            .Select(
                (history, i) =>
                    new Curve(
                        Thinning.Of([.. times.Zip(values, (t, u) => new Xy(t, u[i]))], Thinning.PointsPerCurve),
                        Palette.Nth(i),
                        history.Place
                    )
            )
            .ToList();
        var plot = new Plot(
            $"History, {run.Scheme.Name}",
            $"{name} against time at {string.Join(", ", curves.Select(curve => curve.Name))}.",
            new(Units.Label("t", units.Time)),
            new(Units.Label(name, units.Value)),
            curves
        );
        return new(
            plot with
            {
                Height = 300,
                Note = levels.NoteWith(
                    run.Times.Count > Thinning.PointsPerCurve || !run.Trajectory.HoldsEveryLevel
                        ? "Thinned for display."
                        : ""
                ),
            },
            levels.Warnings
        );
    }

    internal static PlotAxis Along(LineModel model) => new(Units.Label(model.Coordinate, model.Units.Length));

    internal static PlotAxis Value(LineModel model, string? name = null) =>
        new(Units.Label(name ?? model.ValueName, model.Units.Value));

    /// <summary>Nodal values joined by lines, with a dot on each node if there are few.</summary>
    internal static Curve NodalCurve(
        LineGrid grid,
        IReadOnlyList<double> values,
        Rgb colour,
        int most = Thinning.PointsPerCurve
    ) =>
        new(Thinning.Of([.. values.Select((value, j) => new Xy(grid.X(j), value))], most), colour)
        {
            Dot = grid.NodeCount <= 41 ? Dot.Circle : Dot.None,
        };

    /// <summary>A table whose rows begin with a node's number and place.</summary>
    internal static Table NodeTable(
        LineGrid grid,
        string title,
        Text[] headers,
        Func<int, IEnumerable<Cell>> cellsOf,
        IReadOnlyList<string> warnings
    ) =>
        PdeNotebooks.Table.Thinned(
            title,
            headers,
            grid.NodeCount,
            grid.NodeCount <= MostTableRows ? MostTableRows : 14,
            j => [Cell.Short(j, 9), Cell.Short(grid.X(j), grid.Axis.DigitsToTellApart), .. cellsOf(j)],
            "node",
            firstValue: 2,
            warnings
        );

    private static RunLevels LevelsOf(Run run) => RunLevels.Of(Require.NotNull(run), run.Model);

    private static IEnumerable<double> Selection(IReadOnlyList<double> times, int most) =>
        Spacing.EvenSelection(times.Count, most).Select(level => times[(int)level]);

    private static double[] TimesToShow(RunLevels levels, IEnumerable<double> times, int byDefault) =>
        Require.NotNull(times).Any()
            ? [.. Require.Some(times, MostTimes).Select(t => Require.Finite(t, nameof(times)))]
            : levels.SomeTimes(byDefault);
}

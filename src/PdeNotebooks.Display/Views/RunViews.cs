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
    public static Diagram Profiles(this Run run, params IEnumerable<double> times)
    {
        double[] shown = TimesToShow(run, times, byDefault: 7);
        var units = run.Model.Units;
        var curves = shown.Select(
            (t, i) =>
                ProfileAt(run, t, Palette.InOrder(i, shown.Length), Thinning.PointsPerCurve) with
                {
                    Name = $"t = {Units.Amount(t, units.Time)}",
                    Width = 1.6,
                    DotSize = 5,
                }
        );
        double[] between =
        [
            .. (run.Tolerance is null ? run.Times : run.SomeTimes(SliderStops)).Where(t =>
                t >= shown.Min() * (1 - Require.Rounding) && t <= shown.Max() * (1 + Require.Rounding)
            ),
        ];
        var stops = (between.Length > 1 ? Selection(between, SliderStops) : []).Select(t => new SliderStop(
            Units.Amount(t, units.Time),
            [
                ProfileAt(run, t, Palette.Green.Faded(0.4), PointsPerStop) with
                {
                    Width = 7,
                    Dot = Dot.None,
                    Name = "slider",
                },
            ]
        ));
        var plot = new Plot(
            $"Profiles, {run.Scheme.Name}, {run.Pace}",
            $"u against {run.Model.Coordinate} at {shown.Length} times from {Digits.Short(shown[0])} to "
                + $"{Digits.Short(shown[^1])}.",
            Along(run.Model),
            Value(run.Model),
            [.. curves]
        )
        {
            Slider = [.. stops],
            SliderPrefix = "t = ",
            Note = run.Grid.NodeCount > PointsPerStop ? Thinning.Notice : "",
        };
        return new(plot, run.Warnings);
    }

    /// <summary>The whole run as a map, with x across and time upward.</summary>
    public static Diagram Map(this Run run)
    {
        var (grid, end) = (Require.NotNull(run).Grid, run.Times[^1] > 0 ? run.Times[^1] : run.Dt);
        var all = run.States.SelectMany(state => state.Take(grid.NodeCount));
        double low = all.Min(),
            high = all.Max(),
            mean = all.Average(value => value / 1e9) * 1e9;
        double[] times = [.. run.Times];

        // A tile that spans several nodes or levels takes their extreme; one that lies between them is interpolated.
        double InSpace(double[] state, int column) =>
            grid.Last > MapColumns
                ? Thinning.Extreme(Thinning.NodesIn(column, MapColumns, grid.Last).Select(j => state[j]), mean)
                : grid.Interpolate(state, (column + 0.5) / MapColumns * grid.Model.Length);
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
            double[]? inLongStep = run.Tolerance is not null && last - first <= 2 ? run.StateAt(middle) : null;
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
                            Enumerable
                                .Range(first, last - first + 1)
                                .Select(level => InSpace(run.States[level], column)),
                            mean
                        )
                        : double.Lerp(InSpace(run.States[before], column), InSpace(run.States[after], column), across);
            }
        }

        var raster = Raster.Coloured(values, (0, 0), (grid.Model.Length, end), Value(run.Model).Label, low, high);
        var plot = new Plot(
            "Space-time map",
            $"u over {run.Model.Coordinate} and t, from {Digits.Short(low, 4)} to {Digits.Short(high, 4)}.",
            Along(run.Model) with
            {
                HasGrid = false,
            },
            new(Units.Label("t", run.Model.Units.Time)) { HasGrid = false },
            [raster]
        )
        {
            Height = 300,
            Note = grid.Last > MapColumns || times.Length > 3 * MapRows ? Thinning.Notice : "",
        };
        return new(plot, run.Warnings);
    }

    /// <summary>u against time at up to seven places.</summary>
    public static Diagram History(this Run run, params IEnumerable<double> places) =>
        History(
            Require.NotNull(run),
            run.Model.Units,
            Require
                .Some(places, most: 7)
                .Select(x =>
                    (
                        $"{run.Model.Coordinate} = {Units.Amount(x, run.Model.Units.Length)}",
                        (Func<double, double>)(t => run.At(Require.Finite(x, nameof(places)), t))
                    )
                )
        );

    /// <summary>
    /// The textbook's table: a row for each node and a column for each of these times, by default an even selection.
    /// </summary>
    public static Table Table(this Run run, params IEnumerable<double> times)
    {
        double[] shown = TimesToShow(run, times, byDefault: Require.NotNull(run).Steps < 9 ? 9 : 7);
        double[][] states = [.. shown.Select(run.ToArray)];
        var write = Cell.SizedFor(states.SelectMany(state => state));
        Text[] headers = ["Node", Along(run.Model).Label, .. shown.Select(t => (Text)$"t = {Digits.Short(t)}")];
        return NodeTable(
            run.Grid,
            $"{Value(run.Model).Label}, {run.Scheme.Name}",
            headers,
            j => states.Select(state => write(state[j])),
            run.Warnings
        );
    }

    internal static View Report(Run run) =>
        new Report(Paragraph.Plain(run.ToString()), run.Profiles(), run.Map(), run.Table(), StepViews.IfChosen(run));

    internal static Diagram History(
        TransientResult run,
        Units units,
        IEnumerable<(string Place, Func<double, double> At)> histories
    )
    {
        double[] times = run.Tolerance is null
            ? [.. run.Times]
            : [.. run.Times.Union(run.SomeTimes(SliderStops)).Order()];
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
            $"u against time at {string.Join(", ", curves.Select(curve => curve.Name))}.",
            new(Units.Label("t", units.Time)),
            new(Units.Label("u", units.Value)),
            curves
        );
        return new(
            plot with
            {
                Height = 300,
                Note =
                    run.Times.Count > Thinning.PointsPerCurve || !run.Trajectory.HoldsEveryLevel
                        ? "Thinned for display."
                        : "",
            },
            run.Warnings
        );
    }

    internal static PlotAxis Along(LineModel model) => new(Units.Label(model.Coordinate, model.Units.Length));

    internal static PlotAxis Value(LineModel model, string name = "u") => new(Units.Label(name, model.Units.Value));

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
            j => [Cell.Short(j, 9), Cell.Short(grid.X(j)), .. cellsOf(j)],
            "node",
            firstValue: 2,
            warnings
        );

    private static Curve ProfileAt(Run run, double t, Rgb colour, int most) =>
        NodalCurve(run.Grid, run.ToArray(t), colour, most);

    private static IEnumerable<double> Selection(IReadOnlyList<double> times, int most) =>
        Spacing.EvenSelection(times.Count, most).Select(level => times[(int)level]);

    private static double[] TimesToShow(Run run, IEnumerable<double> times, int byDefault)
    {
        Require.NotNull(run);
        return Require.NotNull(times).Any()
            ? [.. Require.Some(times, MostTimes).Select(t => Require.Finite(t, nameof(times)))]
            : run.SomeTimes(byDefault);
    }
}

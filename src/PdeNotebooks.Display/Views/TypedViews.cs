namespace PdeNotebooks;

/// <summary>
/// Figures and tables of a typed problem's solution. Of a system, choose a field first, as in
/// <c>solution["v"].Map()</c>.
/// </summary>
public static class TypedViews
{
    private const int MostFields = 4,
        FewestTiles = 48,
        MostTiles = 64;

    /// <summary>
    /// On a line, the values at these times, by default an even selection. A steady problem has one curve.
    /// </summary>
    public static Diagram Profiles(this TypedSolution solution, params IEnumerable<double> times)
    {
        var grid = Require.NotNull(solution).RequireLine();
        bool areChosen = Require.NotNull(times).Any();
        if (solution.Solved.Run is null && !areChosen)
        {
            return ProfileViews.Profile(grid, solution.ToArray(), "Steady profile", $"{solution}.", solution.Warnings);
        }
        return RunViews.Profiles(areChosen ? LevelsOf(solution) : LevelsOf(solution).BeforeBlowUp(), grid, times);
    }

    /// <summary>
    /// A run on a line over space and time, or a field in the plane or through the middle of a solid. The map of a run
    /// there has a slider, and a button that plays it.
    /// </summary>
    public static Diagram Map(this TypedSolution solution) =>
        (Require.NotNull(solution).Domain.Dimensions, solution.Solved.Run) switch
        {
            (1, null) => throw new BadInputException(
                nameof(solution),
                $"A steady problem on a line has no map. See Profiles()."
            ),
            (1, _) => RunViews.Map(LevelsOf(solution).BeforeBlowUp(), solution.LineGrid),
            (_, null) => solution.FieldAt().Map(),
            _ => PlayingMap(solution, maps: 1),
        };

    /// <summary>The value against time at up to seven places of a line.</summary>
    public static Diagram History(this TypedSolution solution, params IEnumerable<double> places)
    {
        var line = Require.NotNull(solution).RequireLine().Model;
        double ValueAt(double x, double t) =>
            solution.Solved.Grid.Interpolate(
                solution.ValuesAt(t),
                new(Require.Within(x, line.Start, line.End, nameof(places)), 0)
            );
        return RunViews.History(LevelsOf(solution).BeforeBlowUp(), line, places, ValueAt);
    }

    /// <summary>The value against time at up to seven places of the plane, each as (x, y), (r, θ) or (r, z).</summary>
    public static Diagram History(this TypedSolution solution, params IEnumerable<(double X, double Y)> places)
    {
        var domain = Require.NotNull(solution).Domain;
        if (domain.Dimensions != 2)
        {
            throw new BadInputException(
                nameof(places),
                $"These places have 2 coordinates, and the problem has {domain.Dimensions}."
            );
        }
        var histories =
            from place in Require.Some(places, most: 7)
            let point = domain.Region!.RequirePoint(
                Require.Finite(place.X, nameof(places)),
                Require.Finite(place.Y, nameof(places))
            )
            select (
                domain.Describe(point),
                (Func<double, double>)(t => solution.Solved.Grid.Interpolate(solution.ValuesAt(t), point))
            );
        return RunViews.History(LevelsOf(solution).BeforeBlowUp(), histories);
    }

    /// <summary>
    /// A row for each node. A run on a line has a column for each of these times, by default an even selection; any
    /// other run takes one time, by default the last.
    /// </summary>
    public static Table Table(this TypedSolution solution, params IEnumerable<double> times)
    {
        bool areChosen = Require.NotNull(times).Any();
        if (Require.NotNull(solution).Domain.Dimensions > 1)
        {
            return solution
                .FieldAt(areChosen ? Require.Finite(Require.Some(times, most: 1)[0], nameof(times)) : null)
                .Table();
        }
        return solution.Solved.Run is null && !areChosen
            ? ProfileViews.Table(solution.LineGrid, solution.ToArray(), solution.Warnings)
            : RunViews.Table(LevelsOf(solution), solution.LineGrid, times);
    }

    /// <summary>
    /// The length of each time step against the time at which it ends, with the rejected ones marked.
    /// </summary>
    public static Diagram StepPlot(this TypedSolution solution) =>
        StepViews.StepPlot(Require.NotNull(solution).RequireRun(), solution.Warnings);

    /// <summary>
    /// The largest residual of a steady problem at the first guess, and after each of Newton's steps.
    /// </summary>
    public static Diagram ResidualPlot(this TypedSolution solution)
    {
        var steps = Require.NotNull(solution).Solved.NewtonSteps;
        if (steps.Count == 0)
        {
            throw new BadInputException(
                nameof(solution),
                $"Only a steady problem that needed Newton's method has its residuals. This is {solution}."
            );
        }

        // A new stage of a continuation starts where the last one ended, with a residual of its own.
        var (line, shortened, taken) = (new List<Xy>(), new List<Xy>(), 0);
        foreach (var step in steps)
        {
            taken += step.Damping > 0 ? 1 : 0;
            line.AddRange(step.Damping > 0 ? [(taken, step.Residual)] : [Xy.Gap, (taken, step.Residual)]);
            shortened.AddRange(step.Damping is > 0 and < 1 ? [line[^1]] : []);
        }
        Mark[] marks =
        [
            new Curve(line, Palette.Blue) { Dot = Dot.Circle },
            .. shortened.Count > 0
                ? [Curve.Dots(shortened, Palette.Orange, "shortened step", Dot.Diamond, size: 11)]
                : Array.Empty<Mark>(),
        ];
        var plot = new Plot(
            $"Residuals of {solution.Solved.Method}",
            $"The residual goes from {Digits.Short(steps[0].Residual, 2)} to {Digits.Short(steps[^1].Residual, 2)} "
                + $"in {taken} steps.",
            new("step") { Ticks = taken <= 20 ? step => Digits.Short(step) : null },
            new("largest residual") { IsLog = true },
            marks
        )
        {
            Height = 260,
            Note = steps[^1].Residual == 0 ? "The last residual is exactly 0, which this axis cannot show." : "",
        };
        return new(plot, solution.Warnings);
    }

    internal static View Report(TypedSolution solution)
    {
        var fields = solution.Each.ToList();
        var shown = fields.Take(MostFields).ToList();
        return new Report([
            Paragraph.Plain(solution.ToString()),
            .. shown.Select(field => ViewsOf(field, shown.Count)),
            Paragraph.Note(
                fields.Count > MostFields
                    ? $"The first {MostFields} fields are shown. For another, write "
                        + $"solution[\"{fields[^1].Reading.Name}\"]."
                    : ""
            ),
            solution.Solved.Run?.Tolerance is null ? null : solution.StepPlot(),
            solution.Solved.NewtonSteps.Count > 0 && !solution.Solved.Model.System.IsLinear
                ? solution.ResidualPlot()
                : null,
        ])
        {
            Warnings = solution.Warnings,
        };
    }

    private static View ViewsOf(TypedSolution field, int fields) =>
        (field.Domain.Dimensions, field.Solved.Run) switch
        {
            (1, null) => new Report(field.Profiles(), field.Table()),
            (1, _) => new Report(field.Profiles(), field.Map(), field.Table()),
            (2, not null) => PlayingMap(field, fields),
            (_, null) => FieldViews.Maps(field.FieldAt()),
            _ => SlicesOfRun(field),
        };

    private static Report SlicesOfRun(TypedSolution field)
    {
        var levels = LevelsOf(field).BeforeBlowUp();
        return new(FieldViews.Maps(field.FieldAt(levels.Times[^1])), Paragraph.Note(levels.Note));
    }

    // A nonlinear pattern may be as fine as its grid, so it gets more tiles than a smooth field needs.
    private static Diagram PlayingMap(TypedSolution solution, int maps)
    {
        int tiles = solution.Domain.IsPolar
            ? MostTiles
            : Math.Clamp(solution.Solved.Grid.Axes.Max(axis => axis.Cells), FewestTiles, MostTiles);
        return RegionRunViews.Map(
            LevelsOf(solution).BeforeBlowUp(),
            t => solution.FieldAt(t),
            tiles,
            maps,
            isSmooth: solution.Warnings.Count == 0
        );
    }

    private static RunLevels LevelsOf(TypedSolution solution) =>
        new(
            solution.RequireRun(),
            solution.Domain.Dimensions == 1 ? solution.LineGrid.Model : solution.RegionGrid.Model,
            solution.Warnings,
            (state, t) => solution.OnPublicGrid(solution.Reading.Of(solution.Solved.Typed(state), t))
        );
}

namespace PdeNotebooks;

/// <summary>Figures of a flow in the plane.</summary>
public static class FlowViews
{
    private const int Tubes = 14,
        ForceReadings = 241,
        FrameArea = 3600;

    /// <summary>
    /// The speed as a map, under the lines of equal ψ. By default the same flow passes between each two, and a few more
    /// show the weak eddies.
    /// </summary>
    public static Diagram Streamlines(this FlowField flow, params IEnumerable<double> levels)
    {
        var (psi, section) = (Require.NotNull(flow).StreamFunction, new Section(flow.Model.Shape));
        var speed = psi.Derived(flow.Velocity.Magnitude().Values, Units.Label("speed", SpeedUnit(flow.Model)));
        var map = new FieldMap(speed, section, MostTiles(section, area: 14_000))
        {
            IsSmooth = true,
            TakesCentres = true,
        };
        var cells = new FieldMap(psi, section, MostTiles(section, area: 14_000)).Cells();
        var (main, inEddies) = Require.NotNull(levels).Any() ? (FieldViews.LevelsOf(levels, 0, 0), []) : LevelsOf(flow);
        IEnumerable<List<Xy>> Traced(double[] drawn) =>
            drawn
                .SelectMany(level => Contours.Trace(cells, level).Take(40))
                .Where(line => Polylines.Length(line) > section.Size / 60);
        bool IsLoop(List<Xy> line) => Polylines.Distance(line[0], line[^1]) < section.Size / 1000;
        List<List<Xy>> lines = [.. Traced(main), .. Traced(inEddies).Where(IsLoop)];

        var ink = Palette.White.Faded(0.9);
        var thinned = Polylines.Thinned([.. lines.Select(line => line.ToArray())], section.Size / 1500);
        var heads = lines
            .Where(line => Polylines.Length(line) > section.Size / 6)
            .Select((line, k) => Head(line, share: 0.35 + 0.15 * (k % 3), section.Size / 60));
        Mark[] marks =
        [
            map.Raster(),
            Curve.Strokes([.. thinned, .. heads], ink, width: 1.2),
            .. RegionViews.Overlay(section.Model),
        ];
        return new(
            section.Frame($"Streamlines{flow.When}", $"{lines.Count} streamlines on a map of the speed.", marks),
            flow.Warnings
        );
    }

    /// <summary>The vorticity as a map. The chart has a slider through the run, and a button that plays it.</summary>
    public static Diagram Map(this FlowRun run)
    {
        var shape = Require.NotNull(run).System.Model.Shape;
        int tiles = MostTiles(new(shape), FrameArea);
        return RegionRunViews.Film(
            RunLevels.Of(run, shape),
            t => run.FieldAt(t).Vorticity,
            new(Frames: 17, tiles) { IsSmooth = true, Outliers = 0.02 }
        );
    }

    /// <summary>The two components of the force on a part of the boundary, against time.</summary>
    public static Diagram ForcePlot(this FlowRun run, Edge edge)
    {
        var shape = Require.NotNull(run).System.Model.Shape;

        // A sudden start takes a blow that would dwarf the rest.
        var times =
            run.Times.Count > 40 ? run.Times.Where(t => t >= run.Times[^1] / 50).ToArray() : run.SomeTimes(41)[1..];
        var forces = Spacing
            .EvenSelection(times.Length, ForceReadings)
            .Select(k => (Time: times[k], Force: run.ForceOn(edge, times[k])))
            .ToList();
        var plot = new Plot(
            "Force of the fluid, per unit of width and of density",
            $"The force on {edge} against time.",
            new(Units.Label("t", shape.Units.Time)),
            new("force"),
            [
                new Curve([.. forces.Select(each => new Xy(each.Time, each.Force.X))], Palette.Blue, "along x"),
                new Curve([.. forces.Select(each => new Xy(each.Time, each.Force.Y))], Palette.Orange, "along y"),
            ]
        );
        return new(plot with { Height = 280 }, run.Warnings);
    }

    /// <summary>One cell of the staggered grid, with the places of its unknowns and its two equations.</summary>
    public static View StaggeredCell(this FlowProblem problem) => ProjectionViews.Cell(Require.NotNull(problem).Model);

    /// <summary>
    /// One step of Chorin's method from the initial velocity, in three pictures: the push that ignores the pressure,
    /// the pressure, and the flow that it leaves. On a coarse grid each unknown is an arrow.
    /// </summary>
    public static View ProjectionStep(this FlowProblem problem, double dx, double dt) =>
        ProjectionViews.Step(Require.NotNull(problem).Discretise(dx), Require.Positive(dt));

    internal static View Report(FlowProblem problem) =>
        new Report(
            Paragraph.Title("Incompressible flow"),
            Paragraph.Formula(problem.ToString()),
            FlowSketch.Of(problem.Model)
        );

    internal static View Report(FlowField flow)
    {
        string method =
            flow.Jacobians == 0
                ? ""
                : $"Newton's method factorised {Digits.Count(flow.Jacobians)} {(flow.Jacobians == 1 ? "Jacobian" : "Jacobians")} on this grid. ";
        return new Report(
            Paragraph.Plain($"{flow}."),
            Paragraph.Note(
                $"{method}No cell has a divergence beyond {Digits.Short(PowerOfTenAbove(flow), 1)} of the highest speed over Δx."
            ),
            flow.Streamlines()
        );
    }

    internal static View Report(FlowRun run) => new Report(Paragraph.Plain(run.ToString()), run.Map());

    private static string SpeedUnit(FlowModel model) =>
        model.Shape.Units is { Length: not "", Time: not "" } units ? $"{units.Length}/{units.Time}" : "";

    // Rounding errors differ from machine to machine, so only a generous bound is shown.
    private static double PowerOfTenAbove(FlowField flow)
    {
        double speed = VectorOperations.RangeOf(flow.Velocities).Size,
            share = speed == 0 ? 0 : flow.LargestDivergence * flow.System.Grid.Lattice[0].Narrowest / speed;
        return Math.Pow(10, Math.Ceiling(Math.Log10(Math.Max(share, 1e-10))));
    }

    // So many tiles in all, however long the region is.
    private static int MostTiles(Section section, int area)
    {
        var region = section.Model.Region;
        return (int)Math.Min(Math.Sqrt(area * section.Size / Math.Min(region.Width, region.Height)), 400);
    }

    // An eddy beside a wall is what lies beyond that wall's ψ, or just short of it behind a body.
    private static (double[] Main, double[] InEddies) LevelsOf(FlowField flow)
    {
        var psi = flow.StreamFunction;
        var (low, high, _) = Thinning.Spread(psi.Values);
        if (high - low <= 1e-9 * flow.System.SpeedOfForces(flow.Time) * psi.Model.Region.Height)
        {
            return ([], []);
        }
        double tube = (high - low) / Tubes;
        var walls = flow
            .Model.Outline()
            .Where(each => each.Condition == FlowBoundary.Wall)
            .Select(each => psi.At(each.Border.Middle.Middle));
        var nearWalls =
            from wall in walls.Where(double.IsFinite).DistinctBy(wall => Math.Round(wall / tube)).Take(6)
            from offset in (double[])[-0.06, -0.012, 0.012, 0.06]
            select wall + offset * tube;
        return ([.. Enumerable.Range(0, Tubes).Select(k => low + (k + 0.5) * tube)], [.. nearWalls]);
    }

    // A line of equal ψ is traced with the higher ψ on its left, which is the way that the fluid goes.
    private static Xy[] Head(List<Xy> line, double share, double size)
    {
        var at = Contours.Along(line, share);
        var next = Contours.Along(line, share + 0.001);
        double scale = size / Polylines.Distance(at, next);
        return VectorViews.Arrow(at, 0.01 * scale * (next.X - at.X), 0.01 * scale * (next.Y - at.Y), head: 100)[2..];
    }
}

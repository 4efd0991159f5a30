namespace PdeNotebooks;

/// <summary>Figures and tables of a seepage result.</summary>
public static class SeepageViews
{
    /// <summary>
    /// The head as a map, with labelled lines of equal head at these levels, by default round ones. It stops at the
    /// water table.
    /// </summary>
    public static Diagram Equipotentials(this SeepageFlow flow, params IEnumerable<double> levels)
    {
        var section = new Section(Require.NotNull(flow).Model);
        if (flow.Water is null)
        {
            return FieldViews.MapOn(flow, section, levels, "Equipotentials");
        }

        var (wet, map) = (new WetPart(flow), new FieldMap(flow, section, mostTiles: 200) { TakesCentres = true });
        double[] drawn = FieldViews.LevelsOf(levels, wet.Heads.Low, wet.Heads.High);
        var cells = map.Cells().FindAll(cell => wet.Covers(cell.Centre));
        Mark[] marks =
        [
            wet.Clip(map.Raster(wet.Heads)),
            .. Contours.Labelled(cells, drawn, Palette.White.Faded(0.9), clearance: 0.07 * section.Size, wet.Clip),
            .. RegionViews.Overlay(flow.Model),
            .. wet.Marks(),
        ];
        string description =
            $"A map of the saturated soil, with lines of equal head at "
            + $"{string.Join(", ", drawn.Select(level => Digits.Short(level)))}.";
        return new(section.Frame("Equipotentials", description, marks) with { Note = map.Note }, flow.Warnings);
    }

    /// <summary>Darcy's velocity as an arrow at each node, or at an even selection of them.</summary>
    public static Diagram VelocityMap(this SeepageFlow flow)
    {
        var arrows = VectorViews.Arrows(
            Require.NotNull(flow).Velocity(),
            "Darcy velocity",
            SpeedUnit(flow),
            flow.IsStill
        );
        string note =
            $"{arrows.Model.Note} At {Singularities.Places(flow.Singularities)} the true velocity is infinite, "
            + "so the values there depend on the grid.";
        var plot = arrows.Model with { Marks = [.. arrows.Model.Marks, .. new WetPart(flow).Marks()] };
        return new(flow.IsStill || flow.Singularities.Count == 0 ? plot : plot with { Note = note }, flow.Warnings);
    }

    /// <summary>
    /// Equipotentials at equal drops of head, and streamlines between which equal discharges pass. The net stops at the
    /// water table.
    /// </summary>
    /// <param name="flow">The result.</param>
    /// <param name="drops">The number of drops of head, up to 50.</param>
    /// <param name="channels">
    /// The number of channels. By default it is the one that makes the net's cells nearest to squares.
    /// </param>
    public static Diagram FlowNet(this SeepageFlow flow, int drops = 12, int? channels = null)
    {
        var (section, wet) = (new Section(Require.NotNull(flow).Model), new WetPart(flow));
        var (low, high) = wet.Heads;
        var psi = flow.IsStill ? null : StreamFunction.Of(flow);
        if (psi is null)
        {
            throw new BadInputException(
                nameof(flow),
                $"{(flow.IsStill ? "The water is at rest" : "A hole takes in or gives out water")}, "
                    + $"so there is no flow net. See Velocity().Streamlines()."
            );
        }

        double k = Math.Sqrt(
            flow.Model.FluxCoefficient.Take(2)
                .Aggregate(1.0, (product, along) => product * along.At(flow.Grid.Position(0)))
        );
        double squares = Require.Within(drops, 1, 50) * flow.Discharge / (k * (high - low));
        int count = Require.Within(
            channels ?? (flow.Model.IsUniform ? (int)Math.Clamp(Math.Round(squares), 2, 20) : 5),
            1,
            50,
            nameof(channels)
        );
        IEnumerable<List<Xy>> Lines(ScalarField field, int parts, double from, double to) =>
            new FieldMap(field, section).Cells() is var cells
                ? Enumerable
                    .Range(1, parts - 1)
                    .SelectMany(part => Contours.Trace(cells, double.Lerp(from, to, (double)part / parts)))
                    .SelectMany(wet.Clip)
                : [];
        Mark[] marks =
        [
            .. RegionViews.Ground(flow.Model),
            Curve.Strokes(Lines(flow, drops, low, high), Palette.Orange, width: 1.4, "equipotentials"),
            Curve.Strokes(Lines(psi, count, 0, psi.Values.Max()), Palette.Blue, width: 1.8, "streamlines"),
            .. wet.Marks(),
            RegionViews.Piles(flow.Model) with
            {
                Name = flow.Model.Slits.Count > 0 ? "sheet pile" : "",
            },
        ];
        string note =
            $"{drops} drops of {Units.Amount((high - low) / drops, flow.Model.Units.Length)}, "
            + $"and {count} channels that each carry {Digits.Short(psi.Values.Max() / count, 4)} per unit of "
            + $"width.";
        return new(section.Frame("Flow net", note, marks) with { Note = note }, flow.Warnings);
    }

    /// <summary>
    /// The pressure head on the structure, drawn outward from its base and from the walls of its foundation.
    /// </summary>
    public static Diagram PressureDiagram(this SeepageFlow flow) =>
        new(PressurePlot.Of(Require.NotNull(flow)), flow.Warnings);

    /// <summary>The head, the pressure head and the velocity at each node.</summary>
    public static Table Table(this SeepageFlow flow)
    {
        var (velocity, unit) = (Require.NotNull(flow).Velocity().Components, flow.Model.Units.Length);
        var (head, speed) = (
            Cell.SizedFor(flow.Values),
            Cell.SizedFor(velocity.SelectMany(component => component.Values))
        );
        return FieldViews.NodeTable(
            flow,
            "Head, pressure head and velocity",
            [
                Units.Label("u", unit),
                Units.Label("u − y", unit),
                Units.Label("vx", SpeedUnit(flow)),
                Units.Label("vy", SpeedUnit(flow)),
            ],
            node =>
                [
                    head(flow.Values[node]),
                    head(flow.Values[node] - flow.Grid.Position(node).Y),
                    .. velocity.Select(component => speed(component.Values[node])),
                ]
        );
    }

    internal static View Report(SeepageFlow flow) =>
        new Report(
            Paragraph.Plain($"{flow}.{Exit(flow)}"),
            FieldViews.HowItWasSolved(flow),
            flow.Equipotentials(),
            flow.VelocityMap(),
            Outline.Structure(flow.Model).Any() && (flow.Water is null || flow.Uplift() > 0)
                ? flow.PressureDiagram()
                : null
        );

    private static string Exit(SeepageFlow flow) =>
        flow is { Water: { } water, IsStill: false } && SeepageFaces.ExitPoint(water) is { } exit
            ? $" The water table ends at x = {Digits.Short(exit.X, 4)}, y = {Digits.Short(exit.Y, 4)}."
            : "";

    private static string SpeedUnit(SeepageFlow flow) =>
        flow.Model.Units is { Length.Length: > 0, Time.Length: > 0 } units ? $"{units.Length}/{units.Time}" : "";
}

namespace PdeNotebooks;

/// <summary>Figures and tables of a seepage result.</summary>
public static class SeepageViews
{
    private const int MostPressureLabels = 5;

    /// <summary>The head as a map, with labelled lines of equal head at these levels, by default round ones.</summary>
    public static Diagram Equipotentials(this SeepageFlow flow, params IEnumerable<double> levels) =>
        FieldViews.MapOn(Require.NotNull(flow), new Section(flow.Model), levels, "Equipotentials");

    /// <summary>Darcy's velocity as an arrow at each node, or at an even selection of them.</summary>
    public static Diagram Velocities(this SeepageFlow flow)
    {
        var arrows = VectorViews.Arrows(
            Require.NotNull(flow).Velocity(),
            "Darcy velocity",
            SpeedUnit(flow),
            flow.IsStill
        );
        string corners = string.Join(
            ", ",
            flow.SingularPoints.Take(6).Select(point => new Location(point.X, point.Y).Describe(2))
        );
        return corners.Length == 0 || flow.IsStill
            ? arrows
            : new(
                arrows.Model with
                {
                    Note =
                        $"{arrows.Model.Note} At {corners} the true velocity is infinite, "
                        + $"so the values there depend on the grid.",
                },
                flow.Warnings
            );
    }

    /// <summary>Equipotentials at equal drops of head, and streamlines between which equal discharges pass.</summary>
    /// <param name="flow">The result.</param>
    /// <param name="drops">The number of drops of head, up to 50.</param>
    /// <param name="channels">
    /// The number of channels. By default it is the one that makes the net's cells nearest to squares.
    /// </param>
    public static Diagram FlowNet(this SeepageFlow flow, int drops = 12, int? channels = null)
    {
        var (section, low, high) = (new Section(Require.NotNull(flow).Model), flow.Values.Min(), flow.Values.Max());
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
            flow.Model.Conductivity.Take(2)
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
                : [];
        Mark[] marks =
        [
            .. RegionViews.Ground(flow.Model),
            Curve.Strokes(Outline.Base(flow.Model).Select(RegionViews.Ends), Palette.Grey, width: 6),
            Curve.Strokes(Lines(flow, drops, low, high), Palette.Orange, width: 1.4, "equipotentials"),
            Curve.Strokes(Lines(psi, count, 0, psi.Values.Max()), Palette.Blue, width: 1.8, "streamlines"),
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
    public static Diagram PressureDiagram(this SeepageFlow flow)
    {
        var (grid, model) = (Require.NotNull(flow).Grid, flow.Model);
        bool Lies(BoundaryFace face, Stretch stretch) =>
            face.Axis == (stretch.IsHorizontal ? 1 : 0)
            && face.Outward == stretch.Outward
            && flow.CentreOf(face) is var at
            && Math.Abs(at[face.Axis] - stretch.Level) < 1e-3 * grid.Lattice.Axes[face.Axis].Step
            && at[1 - face.Axis] > stretch.From
            && at[1 - face.Axis] < stretch.To;
        var wetted = Structure(model)
            .Select(stretch =>
                (
                    Stretch: stretch,
                    Nodes: grid.Faces.Where(face => Lies(face, stretch))
                        .Select(face => face.Node)
                        .Distinct()
                        .Order()
                        .Select(node =>
                            (
                                At: new Xy(grid.Position(node).X, grid.Position(node).Y),
                                Head: flow.Values[node] - grid.Position(node).Y
                            )
                        )
                        .ToList()
                )
            )
            .ToList();
        double largest = wetted
            .SelectMany(side => side.Nodes)
            .Select(node => Math.Abs(node.Head))
            .DefaultIfEmpty()
            .Max();
        double scale = largest > 0 ? 0.36 * Math.Min(model.Region.Width, model.Region.Height) / largest : 0;

        List<Mark> marks = [.. RegionViews.Ground(model)];
        foreach (var (stretch, all) in wetted.Take(12))
        {
            var (inX, inY) = stretch.IsHorizontal ? (0, -stretch.Outward) : (-stretch.Outward, 0);
            Xy Tip((Xy At, double Head) node) =>
                (node.At.X + inX * scale * node.Head, node.At.Y + inY * scale * node.Head);
            List<(Xy At, double Head)> Some(int most) =>
                [
                    .. Enumerable
                        .Range(0, most)
                        .Select(k => k * (all.Count - 1) / (most - 1))
                        .Distinct()
                        .Select(k => all[k]),
                ];
            var labelled = Some(
                stretch.IsHorizontal && stretch.To - stretch.From > model.Region.Width / 4 ? MostPressureLabels : 3
            );
            Xy[] outline = [all[0].At, .. Some(100).Select(Tip), all[^1].At];
            marks.Add(new Patch(outline, Palette.Blue.Faded(0.25)));
            marks.Add(
                Curve.Strokes(
                    [
                        outline,
                        .. labelled.Select(node =>
                            VectorViews.Arrow(Tip(node), node.At.X - Tip(node).X, node.At.Y - Tip(node).Y, head: 0.14)
                        ),
                    ],
                    Palette.Blue,
                    width: 1.4
                )
            );
            Anchor Beside(Xy at) =>
                inY < 0 && model.Piles.Any(pile => Math.Abs(pile.X - at.X) < grid.Lattice.Axes[0].Step / 2)
                    ? (2 * at.X < stretch.From + stretch.To ? Anchor.BelowLeft : Anchor.BelowRight)
                : inY < 0 ? Anchor.Below
                : at.Y == model.Region.Ys[^1] ? Anchor.Above
                : inX < 0 ? Anchor.Left
                : Anchor.Right;
            marks.AddRange(
                labelled.Select(node => new Label(Tip(node), Digits.Short(Math.Round(node.Head, 9), 3), Beside(node.At))
                {
                    Gap = 5,
                })
            );
        }

        string note =
            wetted.Count == 0
                ? "No structure stands on this soil."
                : $"Uplift ÷ unit weight of water: {Digits.Short(flow.Uplift(1))} per unit of width"
                    + (flow.Uplift(1) == 0 ? "." : $", acting at x = {Digits.Short(flow.UpliftLine(), 4)}.");
        string title = Units.Label("Pressure head u − y on the structure", model.Units.Length);
        return new(
            new Section(model).Frame(
                title,
                $"The pressure head on the base and the walls reaches {Digits.Short(largest, 4)}. {note}",
                marks,
                margin: 0.05
            ) with
            {
                Note = note,
            },
            flow.Warnings
        );
    }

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
            Paragraph.Plain($"{flow}."),
            Paragraph.Note($"{flow.Solver}."),
            flow.Equipotentials(),
            flow.Velocities(),
            Structure(flow.Model).Any() ? flow.PressureDiagram() : null
        );

    private static IEnumerable<Stretch> Structure(RegionModel model) =>
        Outline
            .Base(model)
            .Concat(
                Outline
                    .Of(model)
                    .Where(wall =>
                        !wall.IsHorizontal
                        && !wall.Condition!.IsDirichlet
                        && wall.Level > model.Region.Xs[0]
                        && wall.Level < model.Region.Xs[^1]
                    )
            );

    private static string SpeedUnit(SeepageFlow flow) =>
        flow.Model.Units is { Length.Length: > 0, Time.Length: > 0 } units ? $"{units.Length}/{units.Time}" : "";
}

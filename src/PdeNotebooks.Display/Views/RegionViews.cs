namespace PdeNotebooks;

/// <summary>A region and a problem on it, and the parts of the drawing that every figure of a region shares.</summary>
internal static class RegionViews
{
    private static readonly Rgb ContactInk = new(0xa0522d);

    public static View Report(RegionProblem problem)
    {
        var model = problem.Model;
        string name = model.IsSeepage ? "Steady seepage" : $"{model.Kind} equation";
        string[] starts =
        [
            .. model.Kind == EquationKind.Poisson
                ? []
                : new[]
                {
                    model.Initial is null ? "no initial condition yet" : $"u = {model.Initial.Describe("f")} at t = 0",
                },
            .. model.Kind == EquationKind.Wave
                ? [$"∂u/∂t = {model.InitialVelocity.Describe("v")} at t = 0"]
                : Array.Empty<string>(),
        ];
        return new Report(
            Paragraph.Title(name),
            Paragraph.Formula(model.Statement()),
            starts.Length > 0 ? Paragraph.Formula(string.Join(";   ", starts)) : null,
            model.AssumedConductivity is { } assumed ? Paragraph.Note(assumed) : null,
            model.Dimensions == 2 ? Sketch(model) : new Report(Wireframe(model.Region), Conditions(model))
        );
    }

    public static Diagram Sketch(Region region) =>
        region.Dimensions > 2
            ? Wireframe(region)
            : new(
                new Section(RegionModel.Bare(region)).Frame(
                    "",
                    $"The region {region}.",
                    Ground(RegionModel.Bare(region))
                )
            );

    /// <summary>The region with its cuts, layers and outline. A slice of a solid has none.</summary>
    internal static Mark[] Ground(RegionModel model) =>
        model.Dimensions > 2
            ? []
            :
            [
                new Patch(BorderLines.Inside(model), model.IsSeepage ? Palette.Soil : Palette.Blue.Faded(0.1)),
                .. Layers(model),
                .. Overlay(model),
            ];

    /// <summary>
    /// What is drawn over a map: the outline, the limits of layers and the sheet piles.
    /// </summary>
    internal static Mark[] Overlay(RegionModel model)
    {
        if (model.Dimensions > 2)
        {
            return [];
        }

        if (model.IsPolar)
        {
            return [RoundOutline(model)];
        }

        var limits = BorderLines.Of(model, divide => !divide.Separates);
        var contacts = BorderLines.Of(model, IsContact);
        return
        [
            Curve.Strokes(limits, Palette.Grey) with
            {
                Stroke = Stroke.Dashed,
            },
            .. contacts.Count > 0 ? [Curve.Strokes(contacts, ContactInk, width: 2.5)] : Array.Empty<Mark>(),
            Curve.Strokes(BorderLines.Of(model, divide => divide.IsOutline), Palette.Grey, width: 1.5),
            Piles(model),
        ];
    }

    internal static Curve Piles(RegionModel model) =>
        Curve.Strokes(
            model.Slits.Select(pile => new Xy[] { (pile.X, pile.Top), (pile.X, pile.Tip) }),
            Palette.Red,
            width: 4
        );

    internal static Xy[] Ends(Stretch stretch) => [stretch.PointAt(stretch.From), stretch.PointAt(stretch.To)];

    // The two ends of a whole turn are no edge.
    private static Curve RoundOutline(RegionModel model)
    {
        bool isWholeTurn = model.Region.Height > 2 * Math.PI * (1 - Require.Rounding);
        var section = new Section(model);
        var edges =
            from ends in Outline.Of(model).Select(Ends)
            let isSeam = isWholeTurn
                && ends[0].Y == ends[1].Y
                && (ends[0].Y == model.Region.Ys[0] || ends[0].Y == model.Region.Ys[^1])
            where !isSeam
            select section.Trace(new(ends[0].X, ends[0].Y), new(ends[1].X, ends[1].Y));
        return Curve.Strokes(edges, Palette.Grey, width: 5);
    }

    private static bool IsContact(Divide divide) => divide.Separates && !divide.IsBoundary;

    // Layers that touch differ in shade.
    private static IEnumerable<Mark> Layers(RegionModel model) =>
        from zone in model.Zones.Index()
        let corners = BorderLines.Around(model, part => ReferenceEquals(model.ZoneOf(part), zone.Item))
        where corners.Length > 0
        select new Patch(corners, new(0x8a6d3b, zone.Index % 2 == 0 ? 0.3 : 0.5));

    private static Diagram Sketch(RegionModel model)
    {
        var outline = Border.Of(model).Where(border => border.Divide.IsOutline).ToList();
        static NodeStyle StyleOf(Divide divide) => NodeStyle.Of(NodeKinds.Under(divide.Condition));
        Curve Edges(NodeStyle style) =>
            Curve.Strokes(
                BorderLines.Of(model, divide => divide.IsOutline && StyleOf(divide) == style),
                style.Colour,
                width: 4,
                style.Name
            );
        var contacts = Border.Of(model).Select(border => border.Divide).Where(IsContact);
        string resistances = string.Join(
            ", ",
            contacts.Select(divide => Digits.Short(divide.Resistance)).Distinct().Take(4)
        );

        // A short or slanted border goes unlabelled if a longer one has the same condition.
        bool HasRoom(Border border) => border.Length > model.Region.Width / 4 && border.Middle.NormalAxis >= 0;
        var labelled = outline
            .Where(border => border.Divide.Condition is not null)
            .GroupBy(border => border.Divide.Condition)
            .SelectMany(group =>
                group.OrderByDescending(border => border.Length).Where((border, i) => i == 0 || HasRoom(border))
            )
            .Take(16);
        Mark[] marks =
        [
            .. Ground(model)
                .Select(mark =>
                    mark is Curve curve && curve.Colour == ContactInk
                        ? curve with
                        {
                            Name = $"contact, R = {resistances}",
                        }
                        : mark
                ),
            .. outline.Select(border => StyleOf(border.Divide)).Distinct().Select(Edges),
            .. labelled.Select(border => LabelInside(border, $"{border.Divide.Condition}")),
        ];
        string conditions = string.Join(
            "; ",
            outline.Take(12).Select(border => $"{border.Divide.Condition?.ToString() ?? "no condition"} on {border}")
        );
        return new(new Section(model).Frame("", $"The region with its conditions: {conditions}.", marks));
    }

    /// <summary>Text at the middle of a border, on the side where the region is.</summary>
    internal static Label LabelInside(Border border, string text)
    {
        // A closed curve is labelled at its top, where there is room for a line of text.
        bool isClosed = border.Points[0] == border.Points[^1];
        var piece = isClosed ? border.Segments.MaxBy(segment => segment.Middle.Y) : border.Middle;
        return new((piece.Middle.X, piece.Middle.Y), text, Label.Towards((-piece.Normal.X, -piece.Normal.Y)));
    }

    private static Table Conditions(RegionModel model) =>
        new(
            "",
            ["On", "Condition"],
            model
                .Edges.Take(30)
                .Select(given => (Where: given.Edge.ToString(), What: given.Condition.ToString()))
                .Append(
                    (
                        Where: model.Edges.Count > 0 ? "the rest" : "the whole boundary",
                        What: model.OtherEdges?.ToString() ?? "none given"
                    )
                )
                .Select(row => new[] { Cell.Words(row.Where), Cell.Words(row.What) })
        );

    // The blocks of a solid, seen obliquely with z coming toward the reader.
    internal static Diagram Wireframe(Region solid, IReadOnlyList<string>? axisNames = null)
    {
        static Xy Seen(Location point) => (point.X - 0.45 * point.Z, point.Y - 0.3 * point.Z);
        var edges = (
            from block in Region.BlocksOf(solid.Lines).Where(block => solid.Covers(block.Centre)).Take(100)
            from corner in Enumerable.Range(0, 8)
            from axis in Enumerable.Range(0, 3)
            where (corner >> axis & 1) == 0
            let start = Location.Of(3, a => solid.Lines[a][block.Index[a] + (corner >> a & 1)])
            select (From: Seen(start), To: Seen(start.With(axis, solid.Lines[axis][block.Index[axis] + 1])))
        )
            .Distinct()
            .ToList();
        var origin = Location.Of(3, axis => solid.Lines[axis][0]);
        var labels = Enumerable
            .Range(0, 3)
            .Select(axis => new Label(
                Seen(origin.With(axis, solid.Lines[axis][^1])),
                axisNames?[axis] ?? Location.AxisNames[axis].ToString(),
                axis == 0 ? Anchor.Right
                    : axis == 1 ? Anchor.Above
                    : Anchor.Left
            ));
        var plot = new Plot(
            "",
            $"The solid {solid}.",
            PlotAxis.Hidden,
            PlotAxis.Hidden,
            [Curve.Strokes(edges.Select(edge => new[] { edge.From, edge.To }), Palette.Blue, 1.5), .. labels]
        );
        PlotAxis Widened((double Low, double High) range) =>
            PlotAxis.Hidden with
            {
                Range = (range.Low - 0.1 * (range.High - range.Low), range.High + 0.1 * (range.High - range.Low)),
            };
        return new(
            plot with
            {
                X = Widened(plot.XRange),
                Y = Widened(plot.YRange),
                HasTrueAspect = true,
                Height = 240,
            }
        );
    }
}

namespace PdeNotebooks;

/// <summary>A region and a problem on it, and the parts of the drawing that every figure of a region shares.</summary>
internal static class RegionViews
{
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
                .. Shade(model.Region.Blocks, model.IsSeepage ? Palette.Soil : Palette.Blue.Faded(0.1)),
                .. model.Zones.SelectMany(zone => Shade(Within(zone.Where, model.Region), new(0x8a6d3b, 0.3))),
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

        var region = model.Region;
        var limits = model
            .Zones.SelectMany(zone => Outline.Of(RegionModel.Bare(zone.Where)))
            .Select(Ends)
            .Select(ends =>
                ends.Select(end => new Xy(
                    Math.Clamp(end.X, region.Xs[0], region.Xs[^1]),
                    Math.Clamp(end.Y, region.Ys[0], region.Ys[^1])
                ))
            );
        return
        [
            Curve.Strokes(limits, Palette.Grey) with
            {
                Stroke = Stroke.Dashed,
            },
            Curve.Strokes(Outline.Of(model).Select(Ends), Palette.Grey, width: 1.5),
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

    private static Diagram Sketch(RegionModel model)
    {
        var outline = Outline.Of(model);
        var byKind = outline.GroupBy(stretch => NodeStyle.Of(NodeKinds.Under(stretch.Condition)));

        // A short stretch goes unlabelled if a longer one has the same condition.
        double Length(Stretch stretch) => stretch.To - stretch.From;
        var labelled = outline
            .Where(stretch => stretch.Condition is not null)
            .GroupBy(stretch => stretch.Condition)
            .SelectMany(group =>
                group
                    .OrderByDescending(Length)
                    .Where((stretch, i) => i == 0 || Length(stretch) > model.Region.Width / 4)
            )
            .Take(16);
        Mark[] marks =
        [
            .. Ground(model),
            .. byKind.Select(group => Curve.Strokes(group.Select(Ends), group.Key.Colour, width: 4, group.Key.Name)),
            .. labelled.Select(stretch => new Label(
                stretch.PointAt(stretch.Middle),
                stretch.Condition!.ToString(),
                Inward(stretch)
            )),
        ];
        string conditions = string.Join(
            "; ",
            outline.Take(12).Select(stretch => $"{stretch.Condition?.ToString() ?? "no condition"} on {stretch}")
        );
        return new(new Section(model).Frame("", $"The region with its conditions: {conditions}.", marks));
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

    private static IEnumerable<(double, double, double, double)> Within(Region part, Region whole) =>
        from a in part.Blocks
        from b in whole.Blocks
        let common = (
            X0: Math.Max(a.X0, b.X0),
            Y0: Math.Max(a.Y0, b.Y0),
            X1: Math.Min(a.X1, b.X1),
            Y1: Math.Min(a.Y1, b.Y1)
        )
        where common.X0 < common.X1 && common.Y0 < common.Y1
        select common;

    // One polygon that visits every block and returns along the way it came, so no seams show between blocks.
    private static IEnumerable<Mark> Shade(IEnumerable<(double X0, double Y0, double X1, double Y1)> blocks, Rgb fill)
    {
        var boxes = blocks.Select(b => Patch.Box(b.X0, b.Y0, b.X1, b.Y1, fill).Corners).ToList();
        return boxes.Count == 0
            ? []
            : [new Patch([.. boxes.SelectMany(box => (Xy[])[.. box, box[0], boxes[0][0]])], fill)];
    }

    private static Anchor Inward(Stretch stretch) =>
        stretch.IsHorizontal
            ? (stretch.Outward > 0 ? Anchor.Below : Anchor.Above)
            : (stretch.Outward > 0 ? Anchor.Left : Anchor.Right);
}

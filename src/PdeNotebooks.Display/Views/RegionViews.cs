namespace PdeNotebooks;

/// <summary>A region and a problem on it, and the frame that every figure of a region shares.</summary>
internal static class RegionViews
{
    private static readonly Rgb Concrete = new(0x9aa0a8, 0.55);

    public static View Report(SeepageProblem problem)
    {
        var (model, outline) = (problem.Model, problem.Model.Outline());
        var byKind = outline.GroupBy(stretch => NodeStyle.Of(NodeKinds.Under(stretch.Condition)));

        // A short stretch goes unlabelled if a longer one has the same condition.
        double Length(Stretch stretch) => stretch.To - stretch.From;
        var labelled = outline.Where(stretch => stretch.Condition is not null).GroupBy(stretch => stretch.Condition)
            .SelectMany(group => group.OrderByDescending(Length).Where((stretch, i) => i == 0 || Length(stretch) > model.Region.Width / 4)).Take(16);
        Mark[] marks =
        [
            .. Ground(model.Region),
            .. byKind.Select(group => Curve.Strokes(group.Select(Ends), group.Key.Colour, width: 4, group.Key.Name)),
            .. labelled.Select(stretch => new Label(stretch.PointAt(stretch.Middle), stretch.Condition!.ToString(), Inward(stretch))),
        ];
        string conditions = string.Join("; ", outline.Take(12).Select(stretch => $"{stretch.Condition?.ToString() ?? "no condition"} on {stretch}"));
        return new Report(
            Paragraph.Title("Steady seepage"), Paragraph.Formula(problem.ToString()),
            new Diagram(Frame(model, "", $"A section of the soil with its conditions: {conditions}.", marks)));
    }

    public static Diagram Sketch(Region region)
    {
        var model = new PlaneModel(region, 1, 1);
        return new(Frame(model, "", $"The region {region}.", [.. Ground(region), Outline(model)]));
    }

    /// <summary>Axes of true aspect around the region, with a margin given as a share of its larger side.</summary>
    internal static Plot Frame(PlaneModel model, string title, string description, IReadOnlyList<Mark> marks, double margin = 0.025)
    {
        var (region, unit) = (model.Region, model.Units.Length);
        double room = margin * Math.Max(region.Width, region.Height);
        PlotAxis Axis(string name, double[] lines) => new(Units.Label(name, unit)) { Range = (lines[0] - room, lines[^1] + room), HasGrid = false };
        return new(title, description, Axis("x", region.Xs), Axis("y", region.Ys), marks) { HasTrueAspect = true, Height = 520 };
    }

    internal static IEnumerable<Mark> Ground(Region region) => [.. Shade(region.Blocks, Palette.Soil), .. Cuts(region)];

    /// <summary>What was cut out, drawn as concrete.</summary>
    internal static IEnumerable<Mark> Cuts(Region region)
    {
        var all = from x in region.Xs.Zip(region.Xs[1..]) from y in region.Ys.Zip(region.Ys[1..]) select (x.First, y.First, x.Second, y.Second);
        return Shade(all.Except(region.Blocks), Concrete);
    }

    internal static Curve Outline(PlaneModel model) => Curve.Strokes(model.Outline().Select(Ends), Palette.Grey, width: 1.5);

    internal static Xy[] Ends(Stretch stretch) => [stretch.PointAt(stretch.From), stretch.PointAt(stretch.To)];

    // One polygon that visits every block and returns along the way it came, so no seams show between blocks.
    private static IEnumerable<Mark> Shade(IEnumerable<(double X0, double Y0, double X1, double Y1)> blocks, Rgb fill)
    {
        var boxes = blocks.Select(b => Patch.Box(b.X0, b.Y0, b.X1, b.Y1, fill).Corners).ToList();
        return boxes.Count == 0 ? [] : [new Patch([.. boxes.SelectMany(box => (Xy[])[.. box, box[0], boxes[0][0]])], fill)];
    }

    private static Anchor Inward(Stretch stretch) =>
        stretch.IsHorizontal ? (stretch.Outward > 0 ? Anchor.Below : Anchor.Above) : (stretch.Outward > 0 ? Anchor.Left : Anchor.Right);
}

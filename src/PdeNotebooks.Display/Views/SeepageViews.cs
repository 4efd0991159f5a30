namespace PdeNotebooks;

/// <summary>Figures and tables of a seepage result.</summary>
public static class SeepageViews
{
    private const int MostArrowsAcross = 25, MostTableRows = 60, MostPressureLabels = 5;

    /// <summary>The head as a map, with labelled lines of equal head at these levels, by default round ones.</summary>
    public static Diagram Equipotentials(this SeepageFlow flow, params IEnumerable<double> levels)
    {
        var (model, heads) = (Require.NotNull(flow).Model, flow.Heads);
        double[] drawn = Require.NotNull(levels).Any()
            ? [.. Require.Some(levels, most: 50).Select(level => Require.Finite(level, nameof(levels)))]
            : Contours.RoundLevels(heads.Min(), heads.Max());
        var map = FieldMap.Of(flow.Grid, heads, Units.Label("head u", model.Units.Length));
        Mark[] marks =
        [
            map.Raster, .. RegionViews.Cuts(model.Region), RegionViews.Outline(model),
            .. Contours.Labelled(map.Cells, drawn, Palette.White.Faded(0.9), clearance: 0.06 * Math.Max(model.Region.Width, model.Region.Height)),
        ];
        string description = $"Lines of equal head at {string.Join(", ", drawn.Select(level => Digits.Short(level)))}.";
        return new(RegionViews.Frame(model, "Equipotentials", description, marks) with { Note = map.Note });
    }

    /// <summary>Darcy's velocity as an arrow at each node, or at an even selection of them.</summary>
    public static Diagram Velocities(this SeepageFlow flow)
    {
        var grid = Require.NotNull(flow).Grid;
        double spacing = Math.Max(grid.Model.Region.Width, grid.Model.Region.Height) / (MostArrowsAcross - 1);
        int strideI = (int)Math.Ceiling(spacing / grid.Dx - 1e-9), strideJ = (int)Math.Ceiling(spacing / grid.Dy - 1e-9);
        var arrows = Enumerable.Range(0, grid.NodeCount).Where(node => grid.PlaceOf(node).I % strideI == 0 && grid.PlaceOf(node).J % strideJ == 0)
            .Select(node => (At: (Xy)grid.Position(node), Velocity: flow.VelocityAt(node))).ToList();
        double[] speeds = [.. arrows.Select(arrow => double.Hypot(arrow.Velocity.X, arrow.Velocity.Y)).DefaultIfEmpty().Order()];

        // Among many arrows, the few at a sharp corner would dwarf the rest, so they are cut to length.
        double fastest = flow.IsStill ? 0 : speeds[arrows.Count > 60 ? (int)(0.97 * speeds.Length) : ^1];
        double longest = (arrows.Count > 60 ? 1.1 : 0.8) * Math.Min(strideI * grid.Dx, strideJ * grid.Dy);
        Xy[] Scaled(Xy at, (double X, double Y) v) =>
            Arrow(at, longest * v.X / Math.Max(fastest, double.Hypot(v.X, v.Y)), longest * v.Y / Math.Max(fastest, double.Hypot(v.X, v.Y)));
        Mark[] marks =
        [
            .. RegionViews.Ground(grid.Model.Region), RegionViews.Outline(grid.Model),
            Curve.Dots(arrows.Select(arrow => arrow.At), Palette.Blue, size: arrows.Count > 60 ? 2 : 4),
            Curve.Strokes(fastest > 0 ? arrows.Select(arrow => Scaled(arrow.At, arrow.Velocity)) : [], Palette.Blue, width: 1.6),
        ];
        string note = flow.IsStill
            ? "The water is at rest."
            : $"The longest arrows stand for {Units.Amount(fastest, SpeedUnit(flow))}{(fastest < speeds[^1] ? " or more" : "")}.";
        note += arrows.Count < grid.NodeCount ? " Thinned for display." : "";
        double margin = Math.Max(0.025, 0.9 * longest / Math.Max(grid.Model.Region.Width, grid.Model.Region.Height));
        return new(RegionViews.Frame(grid.Model, "Darcy velocity", "An arrow for the velocity at each node. " + note, marks, margin) with { Note = note });
    }

    /// <summary>The pressure head on the structure, drawn outward from its base and from the walls of its foundation.</summary>
    public static Diagram PressureDiagram(this SeepageFlow flow)
    {
        var (grid, model) = (Require.NotNull(flow).Grid, flow.Model);
        var wetted = Structure(model).Select(stretch => (Stretch: stretch, Nodes: grid.Faces.Where(face => face.Stretch == stretch)
            .Select(face => face.Node).Distinct().Order().Select(node => (At: (Xy)grid.Position(node), Head: flow.Heads[node] - grid.Position(node).Y)).ToList())).ToList();
        double largest = wetted.SelectMany(side => side.Nodes).Select(node => Math.Abs(node.Head)).DefaultIfEmpty().Max();
        double scale = largest > 0 ? 0.36 * Math.Min(model.Region.Width, model.Region.Height) / largest : 0;

        List<Mark> marks = [.. RegionViews.Ground(model.Region), RegionViews.Outline(model)];
        foreach (var (stretch, all) in wetted.Take(12))
        {
            var (inX, inY) = stretch.IsHorizontal ? (0, -stretch.Outward) : (-stretch.Outward, 0);
            Xy Tip((Xy At, double Head) node) => (node.At.X + inX * scale * node.Head, node.At.Y + inY * scale * node.Head);
            List<(Xy At, double Head)> Some(int most) => [.. Spacing.EvenSelection(all.Count, most).Select(k => all[(int)k])];
            var labelled = Some(stretch.IsHorizontal ? MostPressureLabels : 3);
            Xy[] outline = [all[0].At, .. Some(100).Select(Tip), all[^1].At];
            marks.Add(new Patch(outline, Palette.Blue.Faded(0.25)));
            marks.Add(Curve.Strokes([outline, .. labelled.Select(node => Arrow(Tip(node), node.At.X - Tip(node).X, node.At.Y - Tip(node).Y, head: 0.14))], Palette.Blue, width: 1.4));
            marks.AddRange(labelled.Select(node => new Label(Tip(node), Digits.Short(Math.Round(node.Head, 9), 3), inY < 0 ? Anchor.Below : node.At.Y == model.Region.Ys[^1] ? Anchor.Above : inX < 0 ? Anchor.Left : Anchor.Right) { Gap = 5 }));
        }

        string note = wetted.Count == 0 ? "No structure stands on this soil." : $"Uplift ÷ unit weight of water: {Digits.Short(flow.Uplift(1))} per unit of width.";
        string title = Units.Label("Pressure head u − y on the structure", model.Units.Length);
        return new(RegionViews.Frame(model, title, $"The pressure head on the base and the walls reaches {Digits.Short(largest, 4)}. {note}", marks, margin: 0.05) with { Note = note });
    }

    /// <summary>The head, the pressure head and the velocity at each node.</summary>
    public static Table Table(this SeepageFlow flow)
    {
        var (grid, unit) = (Require.NotNull(flow).Grid, flow.Model.Units.Length);
        int[] nodes = [.. Spacing.EvenSelection(grid.NodeCount, MostTableRows).Select(node => (int)node)];
        var head = Cell.SizedFor(flow.Heads);
        var speed = Cell.SizedFor(nodes.Select(node => flow.VelocityAt(node)).SelectMany(v => (double[])[v.X, v.Y]));
        IEnumerable<Cell> Row(int node)
        {
            var ((x, y), (vx, vy)) = (grid.Position(node), flow.VelocityAt(node));
            return [Cell.Short(node + 1, 9), Cell.Short(x), Cell.Short(y), head(flow.Heads[node]), head(flow.Heads[node] - y), speed(vx), speed(vy)];
        }

        Text[] headers = ["Node", Units.Label("x", unit), Units.Label("y", unit), Units.Label("u", unit), Units.Label("u − y", unit), Units.Label("vx", SpeedUnit(flow)), Units.Label("vy", SpeedUnit(flow))];
        return new("Head, pressure head and velocity", headers, nodes.Select(Row))
        {
            Rules = [3, 5],
            Note = nodes.Length < grid.NodeCount ? $"One node in {nodes[1]} is listed." : "",
        };
    }

    internal static View Report(SeepageFlow flow) => new Report(
        Paragraph.Plain(flow.ToString()), flow.Equipotentials(), flow.Velocities(), Structure(flow.Model).Any() ? flow.PressureDiagram() : null);

    /// <summary>An arrow from a point, as one stroke that doubles back to draw its head.</summary>
    internal static Xy[] Arrow(Xy from, double dx, double dy, double head = 0.28)
    {
        Xy tip = (from.X + dx, from.Y + dy);
        Xy Barb(int side) => (tip.X - head * (dx + side * 0.45 * dy), tip.Y - head * (dy - side * 0.45 * dx));
        return [from, tip, Barb(1), tip, Barb(-1)];
    }

    private static IEnumerable<Stretch> Structure(PlaneModel model) => model.Base().Concat(model.Outline().Where(
        wall => !wall.IsHorizontal && !wall.Condition!.IsDirichlet && wall.Level > model.Region.Xs[0] && wall.Level < model.Region.Xs[^1]));

    private static string SpeedUnit(SeepageFlow flow) => flow.Model.Units is { Length.Length: > 0, Time.Length: > 0 } units ? $"{units.Length}/{units.Time}" : "";
}

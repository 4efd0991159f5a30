namespace PdeNotebooks;

/// <summary>The region of a flow, with each edge in the colour of its kind, and arrows where a velocity is given.</summary>
internal static class FlowSketch
{
    public static Diagram Of(FlowModel model)
    {
        var (section, outline) = (new Section(model.Shape), model.Outline().ToList());
        var edges =
            from each in outline
            group BorderLines.Of(model.Shape, each.Border) by StyleOf(each.Condition) into alike
            select Curve.Strokes(alike, alike.Key.Colour, width: 4, alike.Key.Name);
        var labels = outline
            .Where(each => each.Condition?.GivenPressure is not (0 or null))
            .Take(8)
            .Select(each => RegionViews.LabelInside(each.Border, $"{each.Condition}"));
        var (arrows, fastest) = Arrows(model, section.Size);
        string conditions = string.Join(
            "; ",
            outline.Take(12).Select(each => $"{each.Condition?.ToString() ?? "no condition"} on {each.Border}")
        );
        var plot = section.Frame(
            "",
            $"The region with its conditions: {conditions}.",
            [.. RegionViews.Ground(model.Shape), .. edges, arrows, .. labels],
            margin: 0.05
        );
        return new(
            plot with
            {
                Height = 340,
                Note = fastest > 0 ? $"The longest arrow stands for a speed of {Digits.Short(fastest, 3)}." : "",
            }
        );
    }

    private static (string Name, Rgb Colour) StyleOf(FlowBoundary? condition) =>
        condition?.Kind switch
        {
            FlowEdgeKind.Wall => ("wall", Palette.Grey),
            FlowEdgeKind.Moving => ("given velocity", Palette.Orange),
            FlowEdgeKind.Slip => ("slip", Palette.Sky),
            FlowEdgeKind.Opening => ("outlet", Palette.Green),
            FlowEdgeKind.Periodic => ("periodic", Palette.Pink),
            _ => ("no condition", Palette.Red),
        };

    // Those of t = 0. They stand a little inside, so that one along a wall is not hidden by it.
    private static (Curve Arrows, double Fastest) Arrows(FlowModel model, double size)
    {
        List<(Location At, Location Velocity)> found = [];
        foreach (
            var (border, condition) in model
                .Outline()
                .Where(each => each.Condition?.Kind == FlowEdgeKind.Moving)
                .Take(20)
        )
        {
            double spacing = border.Length / Math.Clamp(Math.Round(12 * border.Length / size), 7, 15),
                next = spacing / 2;
            foreach (var piece in border.Segments)
            {
                for (; next <= piece.Length; next += spacing)
                {
                    var point = piece.From.Towards(piece.To, next / piece.Length);
                    var velocity = Location.Of(2, axis => condition!.GivenVelocity[axis].Unchecked(point));
                    found.Add((point - size / 50 * piece.Normal, velocity));
                }
                next -= piece.Length;
            }
        }
        found.RemoveAll(each => !double.IsFinite(each.Velocity.Length) || each.Velocity.Length == 0);
        double fastest = found.Select(each => each.Velocity.Length).DefaultIfEmpty().Max(),
            scale = size / 18 / fastest;
        var arrows = found.Select(each =>
            VectorViews.Arrow((each.At.X, each.At.Y), scale * each.Velocity.X, scale * each.Velocity.Y)
        );
        return (Curve.Strokes(arrows, Palette.Orange, width: 1.5), fastest);
    }
}

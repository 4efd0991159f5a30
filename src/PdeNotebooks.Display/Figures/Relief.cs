namespace PdeNotebooks;

/// <summary>
/// Draws a raster as a surface. The static picture is an oblique view, painted from the back to the front.
/// </summary>
internal static class Relief
{
    public static Plot Of(Raster raster, Plot flat)
    {
        var (columns, rows, (low, high)) = (raster.Values.GetLength(0), raster.Values.GetLength(1), raster.Range);
        static Xy Seen(double x, double y, double height) => (x + 0.5 * y, 0.4 * y - 0.08 * x + 0.55 * height);
        double Height(int i, int j) => (raster.Values[i, j] - low) / (high - low);

        var tiles =
            from j in Enumerable.Range(0, rows - 1).Reverse()
            from i in Enumerable.Range(0, columns - 1)
            let corners = new (int I, int J)[] { (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1) }
            let height = corners.Average(corner => Height(corner.I, corner.J))
            where double.IsFinite(height)
            select new Patch(
                [.. corners.Select(c => Seen(c.I / (columns - 1.0), c.J / (rows - 1.0), Height(c.I, c.J)))],
                Palette.Along(raster.Colours, height)
            );
        string Span(string name, double from, double to) => $"{name}: {Digits.Short(from, 3)} to {Digits.Short(to, 3)}";
        Mark[] marks =
        [
            .. tiles,
            Curve.Strokes(
                [
                    [Seen(0, 0, 1), Seen(0, 0, 0), Seen(1, 0, 0), Seen(1, 1, 0)],
                ],
                Palette.Grey
            ),
            new Label(Seen(0.5, 0, 0), Span(flat.X.Label, raster.From.X, raster.To.X), Anchor.Below) { Gap = 12 },
            new Label(Seen(1, 0.4, 0), Span(flat.Y.Label, raster.From.Y, raster.To.Y), Anchor.Right) { Gap = 16 },
            new Label(Seen(0, 0, 1), Digits.Short(high, 3), Anchor.Left),
            new Label(Seen(0, 0, 0.5), raster.Name, Anchor.Left),
            new Label(Seen(0, 0, 0), Digits.Short(low, 3), Anchor.Left),
        ];
        return flat with
        {
            X = flat.X with { IsHidden = true, Range = (-0.3, 1.85) },
            Y = flat.Y with { IsHidden = true, Range = (-0.2, 1) },
            Marks = marks,
            Relief = raster,
        };
    }
}

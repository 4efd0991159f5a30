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

        // The axes run from the first point to the last. Under a plain map they are named by its whole rectangle.
        Xy Share(int i, int j)
        {
            var share = raster.ShareOf(raster.CentreOf(i, j));
            return ((share.X * columns - 0.5) / (columns - 1), (share.Y * rows - 0.5) / (rows - 1));
        }
        Xy inset = raster.Moved is null ? default : (0.5 / columns, 0.5 / rows);
        var (first, last) = (raster.PlaceOf(inset), raster.PlaceOf((1 - inset.X, 1 - inset.Y)));
        string Span(string name, Func<Xy, double> coordinate)
        {
            var (from, to) = (coordinate(first), coordinate(last));
            string End(double end) => Digits.Short(Math.Abs(end) < 1e-9 * (to - from) ? 0 : end, 3);
            return $"{name}: {End(from)} to {End(to)}";
        }

        var tiles =
            from j in Enumerable.Range(0, rows - 1).Reverse()
            from i in Enumerable.Range(0, columns - 1)
            let corners = new (int I, int J)[] { (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1) }
            let height = corners.Average(corner => Height(corner.I, corner.J))
            where double.IsFinite(height)
            select new Patch(
                [.. corners.Select(c => Seen(Share(c.I, c.J).X, Share(c.I, c.J).Y, Height(c.I, c.J)))],
                Palette.Along(raster.Colours, height)
            );
        Mark[] marks =
        [
            .. tiles,
            Curve.Strokes(
                [
                    [Seen(0, 0, 1), Seen(0, 0, 0), Seen(1, 0, 0), Seen(1, 1, 0)],
                ],
                Palette.Grey
            ),
            new Label(Seen(0.5, 0, 0), Span(flat.X.Label, at => at.X), Anchor.Below) { Gap = 12 },
            new Label(Seen(1, 0.4, 0), Span(flat.Y.Label, at => at.Y), Anchor.Right) { Gap = 16 },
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

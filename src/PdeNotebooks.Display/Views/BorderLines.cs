namespace PdeNotebooks;

/// <summary>The borders of a plane problem as they are drawn: true to a fraction of a pixel, in few points.</summary>
internal static class BorderLines
{
    /// <summary>The borders that pass a test, joined where they meet.</summary>
    public static List<Xy[]> Of(RegionModel model, Func<Divide, bool> isWanted) =>
        Drawn(model, Border.Of(model).Where(border => isWanted(border.Divide)).Select(PointsOf));

    public static Xy[] Of(RegionModel model, Border border) => Polylines.Thinned(PointsOf(border), Tolerance(model));

    /// <summary>The region as one polygon, holes included.</summary>
    public static Xy[] Inside(RegionModel model) => Around(model, part => part > 0);

    /// <summary>The parts that pass a test, as one polygon.</summary>
    public static Xy[] Around(RegionModel model, Func<int, bool> isWanted)
    {
        var lines =
            from border in Border.Of(model)
            let isOnLeft = isWanted(border.Divide.Left)
            where isOnLeft != isWanted(border.Divide.Right)
            select isOnLeft ? PointsOf(border) : [.. PointsOf(border).Reverse()];
        return Polylines.AsOnePolygon(Drawn(model, lines));
    }

    /// <summary>Points on the outline itself, at most about so far apart.</summary>
    public static IEnumerable<Location> AlongOutline(RegionModel model, double spacing)
    {
        foreach (var border in Border.Of(model).Where(border => border.Divide.IsOutline))
        {
            double next = Math.Min(spacing, border.Length) / 2;
            foreach (var piece in border.Segments)
            {
                for (; next <= piece.Length; next += spacing)
                {
                    yield return piece.From.Towards(piece.To, next / piece.Length);
                }
                next -= piece.Length;
            }
        }
    }

    private static double Tolerance(RegionModel model) => Math.Max(model.Region.Width, model.Region.Height) / 3000;

    private static List<Xy[]> Drawn(RegionModel model, IEnumerable<Xy[]> lines) =>
        Polylines.Thinned(Polylines.Joined(lines), Tolerance(model));

    private static Xy[] PointsOf(Border border) => Array.ConvertAll(border.Points, point => new Xy(point.X, point.Y));
}

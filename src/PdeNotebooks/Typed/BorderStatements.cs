namespace PdeNotebooks;

/// <summary>The conditions on the boundary of a region with cut cells, as statements of the language.</summary>
internal sealed class BorderStatements(RegionModel model, StandardText text)
{
    private const int MostSides = 40;

    private static readonly Expr U = StandardText.U;

    public IEnumerable<Statement> All()
    {
        var outline = Border.Of(model).Where(border => border.Divide.IsOutline).ToList();
        var given = outline
            .Where(border => border.Divide.Condition is not null)
            .Select(border => (Border: border, Sides: SidesOn(border)))
            .ToList();
        if (given.Count == outline.Count && given.DistinctBy(each => each.Sides).Count() == 1)
        {
            return [Stated(given[0].Sides, Place.Boundary)];
        }
        var others = given
            .Where(each => each.Border.Divide.Condition == model.OtherEdges)
            .Take(1)
            .Select(each => each.Sides)
            .ToList();
        var named = given.Where(each => !others.Contains(each.Sides));
        return
        [
            .. named.SelectMany(each => On(each.Border, each.Sides)),
            .. others.Select(sides => Stated(sides, Place.Elsewhere)),
        ];
    }

    private static Statement.Condition Stated((Expr Left, Expr Right) sides, Place place) =>
        new(0, sides.Left, sides.Right, place);

    // The circle through three points of a border, if the others lie on it too.
    private (Location Centre, double Radius)? CircleOf(Location[] points)
    {
        Location first = points[1],
            a = points[points.Length / 3] - first,
            b = points[2 * points.Length / 3] - first;
        var toCentre =
            0.5 / a.Cross(b) * new Location(b.Y * a.Dot(a) - a.Y * b.Dot(b), a.X * b.Dot(b) - b.X * a.Dot(a));
        var (centre, radius) = (Rounded(first + toCentre), Rounded(toCentre.Length));
        return points.All(point => Math.Abs((point - centre).Length - radius) <= model.Region.Slack)
            ? (centre, radius)
            : null;
    }

    private double Rounded(double value)
    {
        int digits = 11 - (int)Math.Ceiling(Math.Log10(Math.Max(model.Region.Width, model.Region.Height)));
        return digits is >= 0 and <= 15 ? Math.Round(value, digits) + 0.0 : value;
    }

    private Location Rounded(Location point) => new(Rounded(point.X), Rounded(point.Y));

    private IEnumerable<Statement> On(Border border, (Expr Left, Expr Right) sides)
    {
        if (border.Points.Length <= MostSides)
        {
            return border.Segments.Select(side => Stated(sides, PlaceOf(side)));
        }
        if (CircleOf(border.Points) is not var (centre, radius))
        {
            return [new Statement.Unspoken($"{sides.Left} = {sides.Right} along {border}")];
        }

        // An arc lies on one side of its chord.
        var chord = new Segment(border.Points[0], border.Points[^1]);
        var circle = Place.OnCurve(RegionStatements.SquareFrom(centre), RegionStatements.Squared(radius));
        bool IsOnCircle(Border other) =>
            other.Divide.IsOutline
            && other.Points.Length > 2
            && Math.Abs((other.Middle.Middle - centre).Length - radius) <= model.Region.Slack;
        string side = chord.Way.Cross(border.Middle.Middle - chord.From) > 0 ? "<" : ">";
        return Border.Of(model).Count(IsOnCircle) == 1
            ? [Stated(sides, circle)]
            : [Stated(sides, circle with { Inequalities = [new(0, [RegionStatements.RightOf(chord), 0], side)] })];
    }

    private Place PlaceOf(Segment side)
    {
        int level = Math.Abs(side.Way.X) < Math.Abs(side.Way.Y) ? 0 : 1,
            along = 1 - level;
        double slope = side.NormalAxis >= 0 ? 0 : side.Way[level] / side.Way[along];
        var value = side.From[level] - slope * side.From[along] + slope * Expr.Named(model.AxisName(along));
        var (low, high) = (Math.Min(side.From[along], side.To[along]), Math.Max(side.From[along], side.To[along]));
        bool IsInLine(Segment other) =>
            new[] { other.From, other.To }.All(end =>
                Math.Abs(side.Normal.Dot(end - side.From)) <= 0.01 * model.Region.Slack
            );
        bool isAlone =
            Border
                .Of(model)
                .Where(border => border.Divide.IsOutline)
                .SelectMany(border => border.Segments)
                .Count(IsInLine) == 1;
        return new(model.AxisName(level), value, isAlone ? [] : [new(0, model.AxisName(along), low, high)]);
    }

    // What a standard condition calls ∂u/∂n is the conducted flux, divided by the conductivity across the edge.
    private (Expr Left, Expr Right) SidesOn(Border border)
    {
        var (condition, part) = (border.Divide.Condition!, border.Divide.Left);
        if (model.ConductivityOf(part) is not { } k || (k.Xx == k.Yy && k.Xy == 0))
        {
            var isotropic = model.ZoneOf(part)?.Conductivity[0] ?? text.Formula(model.FluxCoefficient[0], "k");
            return text.Sides(condition, condition.SpeaksOfConductivity ? isotropic : condition.B);
        }
        Expr nx = Expr.Named(Vocabulary.NormalParts[0]),
            ny = Expr.Named(Vocabulary.NormalParts[1]);
        var conducted = nx * (k.Xx * U.By("x") + k.Xy * U.By("y")) + ny * (k.Xy * U.By("x") + k.Yy * U.By("y"));
        var across = k.Xx * nx.Pow(2) + 2 * k.Xy * nx * ny + k.Yy * ny.Pow(2);
        var (left, right) = text.Sides(condition, condition.SpeaksOfConductivity ? 1 : condition.B);
        var slope = condition.SpeaksOfConductivity || condition.IsInsulated ? conducted : conducted / across;
        return (left.Replace(U.By(Vocabulary.Normal), slope), right);
    }
}

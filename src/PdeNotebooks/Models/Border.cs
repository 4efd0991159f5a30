using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>What parts one side of a border from the other.</summary>
/// <param name="Left">The <see cref="RegionModel.PartAt">part</see> on its left, which is never the outside.</param>
/// <param name="Right">The part on its right, or 0 for the outside.</param>
/// <param name="Condition">That of the region's boundary, if it has been given one; insulated for a slit.</param>
/// <param name="Resistance">That of the contact between the two sides. It is infinite for a slit.</param>
internal sealed record Divide(int Left, int Right, Boundary? Condition = null, double Resistance = 0)
{
    public bool IsOutline => Right == 0;

    /// <summary>Whether it has boundary faces: the outline on one side, and a slit on both.</summary>
    public bool IsBoundary => IsOutline || double.IsInfinity(Resistance);

    /// <summary>Whether u may differ on its two sides.</summary>
    public bool Separates => IsOutline || Resistance > 0;
}

/// <summary>
/// A line of a plane problem along which nothing changes, from corner to corner: a part of the outline, a slit, or the
/// limit of a layer.
/// </summary>
internal sealed class Border(Location[] points, Divide divide)
{
    private static readonly ConditionalWeakTable<RegionModel, List<Border>> Known = [];

    public Location[] Points => points;

    public Divide Divide => divide;

    public IEnumerable<Segment> Segments => Segment.Along(points);

    public double Length { get; } = Segment.Along(points).Sum(segment => segment.Length);

    /// <summary>The segment half-way along it.</summary>
    public Segment Middle
    {
        get
        {
            double passed = 0;
            return Segments.First(segment => (passed += segment.Length) >= Length / 2);
        }
    }

    /// <summary>All the borders of a problem.</summary>
    public static IReadOnlyList<Border> Of(RegionModel model) => Known.GetValue(model, Find);

    public override string ToString() =>
        points[0] == points[^1]
            ? $"the closed curve through {points[0].Describe(2)}"
            : $"the {(points.Length > 3 ? "curve" : "side")} from {points[0].Describe(2)} to {points[^1].Describe(2)}";

    private static List<Border> Find(RegionModel model)
    {
        Location[][] paths =
        [
            .. model.Region.Paths,
            .. model.Slits.Select(slit => new[] { slit.Line.From, slit.Line.To }),
            .. model.Zones.SelectMany(zone => zone.Where.Paths),
            .. model.Contacts.SelectMany(contact => contact.Around.Paths),
            .. model.Edges.SelectMany(given => given.Edge.Limits(model.Region)),
        ];
        var overlay = new Overlay(paths, model.Region.Ranges);
        var pieces = new List<(Segment, Divide)>();
        foreach (var piece in overlay.Pieces())
        {
            if (DivideOf(model, piece, overlay.Aside) is { } found)
            {
                pieces.Add((piece, found));
            }
        }
        return Overlay.Joined(pieces).ConvertAll(path => new Border(path.Points, path.Kind));
    }

    // Null for a piece that parts nothing.
    private static Divide? DivideOf(RegionModel model, Segment piece, double aside)
    {
        var (onLeft, onRight) = (piece.Beside(-aside), piece.Beside(aside));
        var (left, right) = (model.PartAt(onLeft), model.PartAt(onRight));
        if (left == 0)
        {
            return null;
        }
        if (right == 0)
        {
            return new(left, right, model.ConditionOn(piece));
        }
        if (model.Slits.Any(slit => slit.Line.DistanceTo(piece.Middle) < aside && piece.NormalAxis == 0))
        {
            return new(left, right, Boundary.Insulated, double.PositiveInfinity);
        }
        var contacts = model.Contacts.Where(each => each.Around.Covers(onLeft) != each.Around.Covers(onRight));
        double resistance = contacts.Sum(contact => contact.Resistance);
        return left == right && resistance == 0 ? null : new(left, right, Resistance: resistance);
    }
}

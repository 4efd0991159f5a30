namespace PdeNotebooks;

/// <summary>A straight line between two points of the plane.</summary>
internal readonly record struct Segment(Location From, Location To)
{
    public Location Way => To - From;

    public double Length => Way.Length;

    public Location Middle => From.Towards(To, 0.5);

    /// <summary>The unit normal on its right. An outline has its region on the left, so this points outward.</summary>
    public Location Normal => new(Way.Y / Length, -Way.X / Length);

    /// <summary>The axis that its normal lies along, or −1 if it is slanted.</summary>
    public int NormalAxis =>
        Math.Abs(Way.X) <= Require.Rounding * Math.Abs(Way.Y) ? 0
        : Math.Abs(Way.Y) <= Require.Rounding * Math.Abs(Way.X) ? 1
        : -1;

    public Segment Reversed => new(To, From);

    /// <summary>The segments from each point to the next.</summary>
    public static IEnumerable<Segment> Along(IReadOnlyList<Location> points) =>
        Enumerable.Range(1, points.Count - 1).Select(k => new Segment(points[k - 1], points[k]));

    /// <summary>The point at this distance to the right of its middle, or to the left if that is negative.</summary>
    public Location Beside(double distance) => Middle + distance * Normal;

    /// <summary>How far along it, from 0 to 1, it comes nearest to a point.</summary>
    public double ShareNearest(Location point) => Math.Clamp((point - From).Dot(Way) / Way.Dot(Way), 0, 1);

    public double DistanceTo(Location point) => (point - From.Towards(To, ShareNearest(point))).Length;

    /// <summary>Whether it passes through a value of one coordinate, or ends within a slack of that.</summary>
    public bool Spans(int axis, double value, double slack = 0) =>
        NormalAxis != axis
        && Math.Min(From[axis], To[axis]) <= value + slack
        && Math.Max(From[axis], To[axis]) >= value - slack;

    /// <summary>The point of its line at which one coordinate has this value.</summary>
    public Location Where(int axis, double value) =>
        From.Towards(To, (value - From[axis]) / Way[axis]).With(axis, value);

    /// <summary>The angle, from 0 to π, through which one turns from this segment into the next.</summary>
    public double TurnTo(Segment next) => Math.Abs(Math.Atan2(Way.Cross(next.Way), Way.Dot(next.Way)));

    /// <summary>Where two segments cross, each having its ends on opposite sides of the other.</summary>
    public Location? Crossing(Segment other)
    {
        double atFrom = other.Way.Cross(From - other.From),
            atTo = other.Way.Cross(To - other.From);
        bool straddles = Math.Sign(atFrom) * Math.Sign(atTo) < 0,
            isStraddled = Math.Sign(Way.Cross(other.From - From)) * Math.Sign(Way.Cross(other.To - From)) < 0;
        if (!straddles || !isStraddled)
        {
            return null;
        }

        // A line along an axis keeps its coordinate to the last bit.
        return other.Way.X == 0 ? Where(0, other.From.X)
            : other.Way.Y == 0 ? Where(1, other.From.Y)
            : From.Towards(To, atFrom / (atFrom - atTo));
    }
}

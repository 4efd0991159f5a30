namespace PdeNotebooks;

/// <summary>A cell of a grid: the places of its corners, anticlockwise, and the values there.</summary>
internal readonly record struct ContourCell(Xy[] Places, double[] Corners)
{
    /// <summary>A rectangle, whose values begin at the bottom left.</summary>
    public ContourCell(Xy from, Xy to, double[] corners)
        : this([from, (to.X, from.Y), to, (from.X, to.Y)], corners) { }

    /// <summary>In a cut cell, whether each corner lies on an edge.</summary>
    public bool[]? IsOnEdge { get; init; }

    /// <summary>In a cut cell, the true edge of which the side after each corner is a chord, if it is one.</summary>
    public Xy[]?[]? Curves { get; init; }

    public Xy Centre => (Places.Average(place => place.X), Places.Average(place => place.Y));

    /// <summary>Whether the line of a level would only run along a chord, as it does where the edge is held.</summary>
    public bool HasEdgeAt(double level)
    {
        double slack = 0.01 * (Corners.Max() - Corners.Min());
        return IsOnEdge?.Zip(Corners).Count(corner => corner.First && Math.Abs(corner.Second - level) < slack) > 1;
    }

    /// <summary>Where a level crosses the side after a corner. On a chord that is moved to the true edge.</summary>
    public Xy Crossing(int side, double level)
    {
        var (first, second) = (side % Corners.Length, (side + 1) % Corners.Length);
        var (low, high) = Corners[first] >= level ? (second, first) : (first, second);
        double share = (level - Corners[low]) / (Corners[high] - Corners[low]);
        var (from, to) = (Places[low], Places[high]);
        Xy point = (from.X + share * (to.X - from.X), from.Y + share * (to.Y - from.Y));
        return Curves?[first] is { } curve ? Polylines.NearestOn(curve, point) : point;
    }
}

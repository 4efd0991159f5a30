namespace PdeNotebooks;

/// <summary>A part of a cut cell, on which u is linear. Its corners are nodes, and go anticlockwise.</summary>
internal sealed class Triangle
{
    /// <param name="nodes">The node at each corner.</param>
    /// <param name="corners">Their places.</param>
    /// <param name="part">The <see cref="RegionModel.PartAt">part</see> of the region that it lies in.</param>
    public Triangle(int[] nodes, Location[] corners, int part)
    {
        (Nodes, Corners, Part) = (nodes, corners, part);
        Area = (corners[1] - corners[0]).Cross(corners[2] - corners[0]) / 2;

        // The weight of a corner in the circumcentre is a²·(b² + c² − a²), where a is the side that faces it.
        double Square(int corner) => Side(Next(corner)).Way.Dot(Side(Next(corner)).Way);
        double sum = Square(0) + Square(1) + Square(2);
        double Weight(int corner) => Square(corner) / Area * (sum - 2 * Square(corner)) / (16 * Area);

        // That of a very flat triangle lies far away, and is drawn in towards the centroid.
        double least = Math.Min(Weight(0), Math.Min(Weight(1), Weight(2))),
            pull = least < -1 ? 4 / (1 - 3 * least) : 1;
        double Share(int corner) => Area * (1 - double.Lerp(1.0 / 3, Weight(corner), pull)) / 2;
        Shares = [Share(0), Share(1), Area - Share(0) - Share(1)];
    }

    public int[] Nodes { get; }

    public Location[] Corners { get; }

    public int Part { get; }

    public double Area { get; }

    /// <summary>
    /// The area that falls to each corner's control volume, whose faces bisect the sides at right angles, as they do in
    /// a whole cell. <see cref="Lending"/> may change it. It is negative where a face leaves the triangle.
    /// </summary>
    public double[] Shares { get; }

    public Location Centre => Corners[0].Towards(Corners[1].Towards(Corners[2], 0.5), 2.0 / 3);

    public static int Next(int corner) => (corner + 1) % 3;

    /// <summary>The side from a corner to the next.</summary>
    public Segment Side(int corner) => new(Corners[corner], Corners[Next(corner)]);

    /// <summary>The gradient of the linear function that is 1 at a corner, and 0 at the others.</summary>
    public Location Slope(int corner)
    {
        var opposite = Side(Next(corner)).Way;
        return new(-opposite.Y / (2 * Area), opposite.X / (2 * Area));
    }

    /// <summary>The gradient, given by how much u at a corner exceeds u at the first.</summary>
    public Location Gradient(Func<int, int, double> difference) =>
        difference(Nodes[1], Nodes[0]) * Slope(1) + difference(Nodes[2], Nodes[0]) * Slope(2);

    /// <summary>What a corner's value counts for at a point. It is negative beyond the opposite side.</summary>
    public double WeightAt(int corner, Location point) => 1 + Slope(corner).Dot(point - Corners[corner]);

    /// <summary>
    /// The face between the control volumes of a corner and the next, whose normal points to the next. The three faces
    /// meet at the point that gives each corner its share.
    /// </summary>
    public Segment FaceAfter(int corner)
    {
        double Weight(int k) => 1 - 2 * Shares[k] / Area;
        var meeting = Corners[0] + Weight(1) * (Corners[1] - Corners[0]) + Weight(2) * (Corners[2] - Corners[0]);
        return new(Side(corner).Middle, meeting);
    }
}

/// <summary>A side of a triangle that lies on a border: that from this corner to the next.</summary>
internal sealed class Chord(Triangle triangle, int corner, Border border)
{
    public Triangle Triangle => triangle;

    public Border Border => border;

    public Segment Line => triangle.Side(corner);

    public int From => triangle.Nodes[corner];

    public int To => triangle.Nodes[Triangle.Next(corner)];

    /// <summary>The same side of the triangle beyond the border, if there is one.</summary>
    public Chord? Opposite { get; set; }
}

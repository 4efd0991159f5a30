namespace PdeNotebooks;

/// <summary>A point of a region, or a vector. In the plane Z is 0. Axes are numbered 0, 1, 2.</summary>
internal readonly record struct Location(double X, double Y, double Z = 0)
{
    public const string AxisNames = "xyz";

    public double this[int axis] =>
        axis == 0 ? X
        : axis == 1 ? Y
        : Z;

    public double Length => Math.Sqrt(Dot(this));

    public static Location operator +(Location a, Location b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Location operator -(Location a, Location b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Location operator *(double factor, Location a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public double Dot(Location other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The z of the cross product, which is positive if the other lies anticlockwise of this.</summary>
    public double Cross(Location other) => X * other.Y - Y * other.X;

    public static Location Of(int dimensions, Func<int, double> coordinate) =>
        new(coordinate(0), coordinate(1), dimensions > 2 ? coordinate(2) : 0);

    /// <summary>The point that lies this share of the way to another.</summary>
    public Location Towards(Location other, double share) =>
        new(X + share * (other.X - X), Y + share * (other.Y - Y), Z + share * (other.Z - Z));

    public Location With(int axis, double value) =>
        axis == 0 ? this with { X = value }
        : axis == 1 ? this with { Y = value }
        : this with { Z = value };

    public string Describe(int dimensions) =>
        $"({Digits.Short(X)}, {Digits.Short(Y)}{(dimensions > 2 ? ", " + Digits.Short(Z) : "")})";
}

namespace PdeNotebooks;

/// <summary>A conductivity in the plane: the symmetric matrix K of the flux −K·∇u.</summary>
internal readonly record struct Tensor(double Xx, double Yy, double Xy = 0)
{
    public static readonly Tensor Identity = new(1, 1);

    /// <summary>The larger principal value.</summary>
    public double Largest => (Xx + Yy) / 2 + double.Hypot((Xx - Yy) / 2, Xy);

    public double Smallest => Determinant / Largest;

    /// <summary>The conductivity of the isotropic material that stretching the plane turns it into.</summary>
    public double Mean => Math.Sqrt(Determinant);

    private double Determinant => Xx * Yy - Xy * Xy;

    public static Location operator *(Tensor k, Location v) => new(k.Xx * v.X + k.Xy * v.Y, k.Xy * v.X + k.Yy * v.Y);

    /// <summary>n·K·n.</summary>
    public double Along(Location direction) => direction.Dot(this * direction);

    /// <summary>The dot product of two vectors in that stretched plane, which keeps areas.</summary>
    public double StretchedDot(Location a, Location b) =>
        new Location(-a.Y, a.X).Dot(this * new Location(-b.Y, b.X)) / Mean;

    /// <summary>R·K·Rᵀ, for a turn anticlockwise.</summary>
    public Tensor Turned(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        Location first = new(cos, -sin),
            second = new(sin, cos);
        return new(Along(first), Along(second), Xx == Yy && Xy == 0 ? 0 : first.Dot(this * second));
    }
}

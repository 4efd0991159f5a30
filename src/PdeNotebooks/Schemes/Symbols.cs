namespace PdeNotebooks;

/// <summary>
/// The alphabet of difference equations. A scheme is a polynomial in two shifts, E·u[j,n] = u[j+1,n] and
/// G·u[j,n] = u[j,n+1], and in the mesh numbers s = αΔt/Δx² and C = cΔt/Δx.
/// </summary>
internal static class Symbols
{
    public const string SpaceShift = "E";
    public const string TimeShift = "G";
    public const string Diffusion = "s";
    public const string Courant = "C";

    /// <summary>z = λΔt, for a method applied to u′ = λu.</summary>
    public const string Eigenvalue = "z";

    public static readonly Poly S = Poly.Of(Diffusion);
    public static readonly Poly C = Poly.Of(Courant);
    public static readonly Poly Right = Poly.Of(SpaceShift);
    public static readonly Poly Left = Poly.Of(SpaceShift, -1);
    public static readonly Poly Next = Poly.Of(TimeShift);
    public static readonly Poly Previous = Poly.Of(TimeShift, -1);

    /// <summary>δ²u = u[j−1] − 2u[j] + u[j+1].</summary>
    public static readonly Poly SecondDifference = Left - 2 + Right;

    /// <summary>μδu = (u[j+1] − u[j−1])/2.</summary>
    public static readonly Poly CentralDifference = (Right - Left) / 2;
}

using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>A vector in the plane that the user has given, as two numbers or as a function.</summary>
internal sealed record GivenVector(Given X, Given Y)
{
    public static GivenVector Zero { get; } = new(Given.Zero, Given.Zero);

    public bool IsZero => X.IsZero && Y.IsZero;

    public bool VariesInTime => X.VariesInTime;

    public Given this[int axis] => axis == 0 ? X : Y;

    public static GivenVector Of(double x, double y) =>
        new(Given.Number(Require.InScale(x), nameof(x)), Given.Number(Require.InScale(y), nameof(y)));

    public static GivenVector Of(
        Func<double, double, (double X, double Y)> f,
        [CallerArgumentExpression(nameof(f))] string name = ""
    ) => new(Given.ComponentOf(f, 0, name), Given.ComponentOf(f, 1, name));

    public static GivenVector Of(
        Func<double, double, double, (double X, double Y)> f,
        [CallerArgumentExpression(nameof(f))] string name = ""
    ) => new(Given.ComponentOf(f, 0, name), Given.ComponentOf(f, 1, name));

    public Location At(Location point, double t) => new(X.At(point, t), Y.At(point, t));

    /// <summary>The component along a unit vector.</summary>
    public double Along(Location direction, Location point, double t) =>
        (direction.X == 0 ? 0 : direction.X * X.At(point, t)) + (direction.Y == 0 ? 0 : direction.Y * Y.At(point, t));

    public override string ToString() => X.Constant is null ? X.Describe("f") : $"({X.Describe("")}, {Y.Describe("")})";
}

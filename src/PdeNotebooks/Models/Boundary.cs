namespace PdeNotebooks;

/// <summary>
/// A boundary condition, a·u + b·∂u/∂n = value. The normal n always points outward, so at the left end of a bar
/// ∂u/∂n = −∂u/∂x.
/// </summary>
public sealed class Boundary : Displayable
{
    // Whether b is still to be multiplied by the conductivity of the body that the condition is put on.
    private readonly bool isFlux;

    private Boundary(double a, double b, Given value, bool isFlux = false) =>
        (A, B, Value, this.isFlux, SpeaksOfConductivity) = (a, b, value, isFlux, isFlux);

    /// <summary>Nothing crosses the boundary: ∂u/∂n = 0. An insulated end, an impermeable wall or a free end.</summary>
    public static Boundary Insulated { get; } = Neumann(0);

    internal double A { get; }

    internal double B { get; }

    internal Given Value { get; }

    internal bool IsDirichlet => B == 0;

    internal bool IsNeumann => A == 0;

    /// <summary>Whether it takes in more the higher u is.</summary>
    internal bool Gains => A * B < 0;

    internal bool IsInsulated => IsNeumann && Value.IsZero;

    /// <summary>The y of the water's surface, if this is a reservoir.</summary>
    internal double? WaterLevel { get; private init; }

    /// <summary>Whether it was stated with k in it, as a heat flux or as convection.</summary>
    internal bool SpeaksOfConductivity { get; private init; }

    /// <summary>The boundary is held at a value: u = value.</summary>
    public static Boundary Dirichlet(double value) => new(1, 0, Given.Number(value));

    /// <summary>The boundary follows a function of time: u = value(t).</summary>
    public static Boundary Dirichlet(Func<double, double> value) => new(1, 0, Given.OfT(value));

    /// <summary>The edge of a region is held at u = value(x, y).</summary>
    public static Boundary Dirichlet(Func<double, double, double> value) => new(1, 0, Given.OfXY(value));

    /// <summary>On a region, u = value(x, y, t) in the plane, or (x, y, z) on a solid.</summary>
    public static Boundary Dirichlet(Func<double, double, double, double> value) => new(1, 0, Given.OfThree(value));

    /// <summary>On a solid, u = value(x, y, z, t).</summary>
    public static Boundary Dirichlet(Func<double, double, double, double, double> value) =>
        new(1, 0, Given.OfXYZT(value));

    /// <summary>
    /// The outward derivative ∂u/∂n is given, in units of u per length. It is a gradient, not a flux.
    /// </summary>
    public static Boundary Neumann(double outwardDerivative) => new(0, 1, Given.Number(outwardDerivative));

    /// <summary>The outward derivative follows a function of time: ∂u/∂n = outwardDerivative(t).</summary>
    public static Boundary Neumann(Func<double, double> outwardDerivative) => new(0, 1, Given.OfT(outwardDerivative));

    /// <summary>On the edge of a region, ∂u/∂n = outwardDerivative(x, y).</summary>
    public static Boundary Neumann(Func<double, double, double> outwardDerivative) =>
        new(0, 1, Given.OfXY(outwardDerivative));

    /// <summary>On a region, ∂u/∂n = outwardDerivative(x, y, t) in the plane, or (x, y, z) on a solid.</summary>
    public static Boundary Neumann(Func<double, double, double, double> outwardDerivative) =>
        new(0, 1, Given.OfThree(outwardDerivative));

    /// <summary>On a solid, ∂u/∂n = outwardDerivative(x, y, z, t).</summary>
    public static Boundary Neumann(Func<double, double, double, double, double> outwardDerivative) =>
        new(0, 1, Given.OfXYZT(outwardDerivative));

    /// <summary>
    /// The mixed condition a·u + b·∂u/∂n = value. A boundary that loses heat has a and b of one sign.
    /// </summary>
    public static Boundary Robin(double a, double b, double value) => Mixed(a, b, Given.Number(value));

    /// <summary>The mixed condition a·u + b·∂u/∂n = value(t).</summary>
    public static Boundary Robin(double a, double b, Func<double, double> value) => Mixed(a, b, Given.OfT(value));

    /// <summary>On the edge of a region, a·u + b·∂u/∂n = value(x, y).</summary>
    public static Boundary Robin(double a, double b, Func<double, double, double> value) =>
        Mixed(a, b, Given.OfXY(value));

    /// <summary>On a region, a·u + b·∂u/∂n = value(x, y, t) in the plane, or (x, y, z) on a solid.</summary>
    public static Boundary Robin(double a, double b, Func<double, double, double, double> value) =>
        Mixed(a, b, Given.OfThree(value));

    /// <summary>On a solid, a·u + b·∂u/∂n = value(x, y, z, t).</summary>
    public static Boundary Robin(double a, double b, Func<double, double, double, double, double> value) =>
        Mixed(a, b, Given.OfXYZT(value));

    /// <summary>
    /// Heat enters at this rate per unit of area: k·∂u/∂n = inflow. Given only a diffusivity, k is α.
    /// </summary>
    public static Boundary HeatFlux(double inflow) => new(0, 1, Given.Number(inflow), isFlux: true);

    /// <summary>Heat enters at a rate that follows a function of time: k·∂u/∂n = inflow(t).</summary>
    public static Boundary HeatFlux(Func<double, double> inflow) => new(0, 1, Given.OfT(inflow), isFlux: true);

    /// <summary>A fluid cools or warms the surface: k·∂u/∂n = h·(ambient − u).</summary>
    /// <param name="h">The heat transfer coefficient, in the units of k per length.</param>
    /// <param name="ambient">The temperature of the fluid.</param>
    public static Boundary Convection(double h, double ambient) =>
        new(Require.NotNegative(h), 1, Given.Number(ambient).Times(h), isFlux: true);

    /// <summary>A fluid whose temperature follows a function of time: k·∂u/∂n = h·(ambient(t) − u).</summary>
    public static Boundary Convection(double h, Func<double, double> ambient) =>
        new(Require.NotNegative(h), 1, Given.OfT(ambient).Times(h), isFlux: true);

    /// <summary>
    /// Water stands against the soil of a seepage problem. Below its surface the head is held at the level. Above it
    /// the edge is open to the air: water may leave at zero pressure, but none enters. With a reservoir on any edge,
    /// the soil may be partly dry, and the solve finds its water table.
    /// </summary>
    /// <param name="level">
    /// The y of the water's surface, which need not fall on a node. At the foot of the edge it makes a dry face or a
    /// drain.
    /// </param>
    public static Boundary Reservoir(double level)
    {
        Require.Finite(level);
        return new(1, 0, Given.OfXY((x, y) => Math.Max(level, y))) { WaterLevel = level };
    }

    /// <summary>The condition as an equation, such as 2·u + ∂u/∂n = 40.</summary>
    public override string ToString()
    {
        if (WaterLevel is { } level)
        {
            return $"water level {Digits.Short(level)}";
        }

        static IEnumerable<string> Term(double factor, string of) =>
            factor == 0
                ? []
                :
                [
                    factor == 1 ? of
                    : factor == -1 ? "−" + of
                    : $"{Digits.Short(factor)}·{of}",
                ];

        return $"{PolyWriter.Sum([.. Term(A, "u"), .. Term(B, isFlux ? "k·∂u/∂n" : "∂u/∂n")])} = {Value.Describe("g")}";
    }

    /// <summary>The condition on a body of this conductivity, with no k left in it.</summary>
    internal Boundary On(Func<double> conductivity, string name) =>
        !isFlux ? this
        : conductivity() is var k and > 0 ? new(A, k, Value) { SpeaksOfConductivity = true }
        : throw new BadInputException(
            name,
            $"{this} needs conduction, but the diffusivity is 0. Use Boundary.Dirichlet where the flow enters, "
                + $"and Boundary.Insulated where it leaves."
        );

    /// <summary>
    /// Whether a mixed condition holds u at its value to nine digits, on a body of this conductivity and size.
    /// </summary>
    internal bool IsAsGoodAsHeld(double conductivity, double size) =>
        !IsDirichlet && conductivity > 0 && A / B / (isFlux ? conductivity : 1) * size > 1e9;

    /// <summary>Refuses a reservoir, for a problem that is not one of seepage.</summary>
    internal Boundary RequireNoReservoir(string name) =>
        WaterLevel is null
            ? this
            : throw new BadInputException(
                name,
                $"Boundary.Reservoir is for the water in a soil, but this is not a problem of Pde.Seepage. "
                    + $"To hold a value, use Boundary.Dirichlet."
            );

    /// <summary>The condition without its derivative: a·u = value.</summary>
    internal Boundary Held() => new(A, 0, Value);

    /// <summary>The condition as it is meant on a region of so many dimensions.</summary>
    internal Boundary In(int dimensions) =>
        Value.In(dimensions) is var value && value != Value ? new(A, B, value, isFlux) : this;

    /// <summary>The same kind of condition with zero on its right side, at any time.</summary>
    internal Boundary WithoutData() => new(A, B, Value.VariesInTime ? Given.OfT(_ => 0) : Given.Zero, isFlux);

    internal static Boundary Mixed(double a, double b, Given value) =>
        (Require.Finite(a), Require.Finite(b)) == (0, 0)
            ? throw new BadInputException(
                nameof(a),
                $"a and b are both 0, so a·u + b·∂u/∂n = value says nothing of u. Make one of them non-zero."
            )
            : new(a, b, value);
}

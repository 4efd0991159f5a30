using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

// Each built-in scheme is its equation, P·u = 0, and nothing else.
public sealed partial class Scheme
{
    /// <summary>The explicit scheme for heat: forward in time, centred in space.</summary>
    public static Scheme Ftcs { get; } = new("Explicit (FTCS)", Next - 1 - S * SecondDifference);

    /// <summary>The simple implicit scheme for heat: the space derivative is taken at the new level.</summary>
    public static Scheme BackwardEuler { get; } =
        new("Implicit (backward Euler)", Next - 1 - S * SecondDifference * Next);

    /// <summary>The mean of the explicit and implicit schemes, doubled as textbooks print it.</summary>
    public static Scheme CrankNicolson { get; } =
        new("Crank-Nicolson", 2 * (Next - 1) - S * SecondDifference * (Next + 1));

    /// <summary>
    /// Alternating directions: Crank-Nicolson for heat on a region, solved along one axis at a time. On a line it is
    /// Crank-Nicolson.
    /// </summary>
    public static Scheme Adi { get; } =
        new("Alternating directions (ADI)", CrankNicolson.Equation.Polynomial) { Alternates = true };

    /// <summary>
    /// A leapfrog step for heat, with the node's own value replaced by the mean of its future and its past.
    /// </summary>
    public static Scheme DuFortFrankel { get; } =
        new("DuFort-Frankel", Next - Previous - 2 * S * (Left - (Next + Previous) + Right));

    /// <summary>Three levels for the time derivative, and the space derivative at the middle one.</summary>
    public static Scheme ThreeLevelExplicit { get; } =
        new("Three-level explicit", (3 * Next - 4 + Previous) / 2 - S * SecondDifference);

    /// <summary>
    /// Three levels for the time derivative, and the space derivative at the new one. It is also called BDF2.
    /// </summary>
    public static Scheme ThreeLevelImplicit { get; } =
        new("Three-level implicit", (3 * Next - 4 + Previous) / 2 - S * SecondDifference * Next);

    /// <summary>The explicit scheme for heat with the fourth-order, five-point second derivative.</summary>
    public static Scheme FivePoint { get; } =
        new("Five-point explicit", Next - 1 - S * (SecondDifference - SecondDifference.Pow(2) / 12));

    /// <summary>
    /// Linear finite elements with Crank-Nicolson: the time derivative is weighed 1/6, 2/3, 1/6 over three nodes.
    /// </summary>
    public static Scheme FiniteElementCrankNicolson { get; } =
        new(
            "Finite elements, Crank-Nicolson",
            (1 + SecondDifference / 6) * (Next - 1) - S * SecondDifference * (Next + 1) / 2
        );

    /// <summary>For transport: the first-order difference on the side that the flow comes from.</summary>
    public static Scheme Upwind { get; } = new("Upwind", Next - 1 + C * (1 - Left));

    /// <summary>For transport: a central difference, starting from the mean of the two neighbours.</summary>
    public static Scheme LaxFriedrichs { get; } =
        new("Lax-Friedrichs", Next - (Left + Right) / 2 + C * CentralDifference);

    /// <summary>For transport: Taylor's series in time to second order, with u_tt = c²·u_xx.</summary>
    public static Scheme LaxWendroff { get; } =
        new("Lax-Wendroff", Next - 1 + C * CentralDifference - C * C * SecondDifference / 2);

    /// <summary>The explicit scheme for waves: central differences in time and in space.</summary>
    public static Scheme ExplicitWave { get; } = new("Explicit wave", Next - 2 + Previous - C * C * SecondDifference);

    /// <summary>The implicit scheme for waves: the space derivative weighs its three levels 1/4, 1/2, 1/4.</summary>
    public static Scheme ImplicitWave { get; } =
        new("Implicit wave", Next - 2 + Previous - C * C * SecondDifference * (Next + 2 + Previous) / 4);

    /// <summary>
    /// The θ scheme for heat: the space derivative has the weight θ at the new level and 1 − θ at the old.
    /// </summary>
    /// <param name="theta">
    /// From 0, which is explicit, through 1/2, which is Crank-Nicolson, to 1, which is implicit.
    /// </param>
    public static Scheme Theta(double theta)
    {
        var weight = Fraction.Weights([Require.Within(theta, 0, 1)], most: 1)[0];
        return new($"θ = {Fraction.Describe(theta)}", Next - 1 - S * SecondDifference * (weight * Next + 1 - weight));
    }
}

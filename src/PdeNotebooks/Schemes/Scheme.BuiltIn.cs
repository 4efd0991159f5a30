using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

// Each built-in scheme is its equation, P·u = 0, and nothing else.
public sealed partial class Scheme
{
    /// <summary>The explicit scheme for heat: forward in time, centred in space.</summary>
    public static Scheme Ftcs { get; } = new("Explicit (FTCS)", Next - 1 - S * SecondDifference);

    /// <summary>The simple implicit scheme for heat: the space derivative is taken at the new level.</summary>
    public static Scheme BackwardEuler { get; } = new("Implicit (backward Euler)", Next - 1 - S * SecondDifference * Next);

    /// <summary>The mean of the explicit and implicit schemes, doubled as textbooks print it.</summary>
    public static Scheme CrankNicolson { get; } = new("Crank-Nicolson", 2 * (Next - 1) - S * SecondDifference * (Next + 1));

    /// <summary>The explicit scheme for waves: central differences in time and in space.</summary>
    public static Scheme ExplicitWave { get; } = new("Explicit wave", Next - 2 + Previous - C * C * SecondDifference);

    /// <summary>The implicit scheme for waves: the space derivative weighs its three levels 1/4, 1/2, 1/4.</summary>
    public static Scheme ImplicitWave { get; } =
        new("Implicit wave", Next - 2 + Previous - C * C * SecondDifference * (Next + 2 + Previous) / 4);
}

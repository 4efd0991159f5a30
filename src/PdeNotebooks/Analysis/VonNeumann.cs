using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// Von Neumann's test. The wave u[j,n] = Gⁿ·exp(ijθ) solves the scheme when G is a root of its polynomial with
/// E = exp(iθ), and the scheme is stable when no root leaves the unit circle for any θ, and none on it is repeated.
/// The test is made as Δt grows on a fixed grid, so both mesh numbers are multiples of one number m.
/// </summary>
internal sealed class VonNeumann
{
    // A mesh number that is special to no scheme.
    private const double Ordinary = 0.6180339887;

    private readonly DifferenceEquation equation;
    private readonly MeshNumbers unit;
    private readonly List<WaveCondition> conditions;

    /// <summary>The test for the mesh numbers m·<paramref name="unit"/>.</summary>
    public VonNeumann(DifferenceEquation equation, MeshNumbers unit)
    {
        (this.equation, this.unit) = (equation, unit);

        // From here on the symbol C stands for m.
        var along = equation
            .Polynomial.Substitute(Courant, Fraction.Near(unit.C) * C)
            .Substitute(Diffusion, Fraction.Near(unit.S) * C);
        conditions = SchurCohn.Conditions(along, equation.Levels.Count);

        double limit = Threshold.Of(StaysInTheDisc);
        bool alwaysRepeats = limit > 0 && RepeatsARoot(Ordinary * Math.Min(limit, 1));
        Limit = alwaysRepeats ? 0 : limit;
    }

    /// <summary>
    /// The m below which the scheme is stable: 0 if it is unstable from the start, +∞ if it never is.
    /// </summary>
    public double Limit { get; }

    /// <summary>Whether the scheme is stable at m. Within rounding error of the limit, m counts as the limit.</summary>
    public bool IsStableAt(double m)
    {
        if (m == 0 || m < Limit * (1 - Require.Rounding))
        {
            return true;
        }

        bool isAtLimit = m <= Limit * (1 + Require.Rounding);
        return isAtLimit ? !RepeatsARoot(Limit) : StaysInTheDisc(m) && !RepeatsARoot(m);
    }

    private bool StaysInTheDisc(double m) =>
        conditions.TrueForAll(condition => condition.HoldsForEveryWave(new(S: 0, C: m)));

    private bool RepeatsARoot(double m) => DoubleRoot.IsOnTheCircle(equation, new(m * unit.S, m * unit.C));
}

using static PdeNotebooks.MathFunction;

namespace PdeNotebooks;

/// <summary>
/// Bounds on the speeds of a law's waves along one axis, as formulas of the amounts. They are exact for one equation
/// and for two, and are not a number where the speeds are not real.
/// </summary>
internal sealed class WaveSpeeds
{
    // In a cold, fast gas the variance is a small difference of large squares.
    private const double Rounding = 1e-11;

    private readonly List<Waves> groups;

    public WaveSpeeds(ConservationLaw law, int axis)
    {
        groups = Waves.Among(Enumerable.Range(0, law.Count), (k, j) => law.Matrix(axis, k, j));
        Fastest = groups.Select(group => Abs.Of(group.Middle) + Reach(group)).Aggregate((a, b) => Max.Of(a, b));
        var speed = law.Matrix(axis, 0, 0);
        bool hasKink = speed.Walk().Any(part => part is Expr.Call call && law.UsesAmounts(call));
        MayPeakBetween = law.Count == 1 && (hasKink || law.UsesAmounts(speed.Partial(law.Q[0])));
    }

    public Expr Fastest { get; }

    /// <summary>Whether it is one equation, whose speed between two states may exceed both of theirs.</summary>
    public bool MayPeakBetween { get; }

    /// <summary>Of the waves that carry an amount.</summary>
    public (Expr Slowest, Expr Fastest) Of(int amount)
    {
        var group = groups.Find(each => each.Fields.Contains(amount))!;
        return (group.Middle - Reach(group), group.Middle + Reach(group));
    }

    private static Expr Reach(Waves group) =>
        Sqrt.Of((group.Fields.Length - 1) * (group.Variance + Rounding * group.Middle.Pow(2)));
}

namespace PdeNotebooks;

/// <summary>
/// A source that a flux balances whenever a level is flat and all else is at rest, as −g·h·b_x balances (g·h²/2)_x in
/// a lake. The level is the amount <paramref name="Depth"/> plus <paramref name="Height"/>.
/// </summary>
/// <param name="Equation">The equation that has the source.</param>
/// <param name="Depth">The amount that lies on the bed.</param>
/// <param name="Slope">The derivative of the bed, as it stands in the source.</param>
/// <param name="Height">The bed, in the units of the depth.</param>
/// <param name="Weight">The source is −weight·height_x. It is a formula of the amounts.</param>
internal sealed record Bed(int Equation, int Depth, Expr Slope, Expr Height, Expr Weight)
{
    public static Bed? Along(ConservationLaw law, int axis)
    {
        var beds =
            from k in Enumerable.Range(0, law.Count)
            from slope in law.Rests[k].Walk(part => part is Expr.Derivative).OfType<Expr.Derivative>()
            where slope.Variable == law.System.Domain.Names[axis] && law.Rests[k].SolvedFor(slope) is not null
            where !law.System.HasFields(slope) && !slope.Uses(Vocabulary.Time)
            from depth in Enumerable.Range(0, law.Count)
            where depth != k
            select Balancing(law, axis, k, depth, slope);
        return beds.OfType<Bed>().FirstOrDefault();
    }

    /// <summary>The amounts of a state that has this depth and nothing else.</summary>
    public static Expr[] AtRest(ConservationLaw law, int amount, Expr depth) =>
        [.. law.Q.Select((_, k) => k == amount ? depth : 0)];

    // At rest the equation is A·depth_x + C·b_x = 0. There is a level if C/A is the same at every depth.
    private static Bed? Balancing(ConservationLaw law, int axis, int k, int depth, Expr.Derivative slope)
    {
        var factor = law.InAmounts(-law.Rests[k].Partial(slope));
        double RestingAt(double value, Expr formula) =>
            law.At(formula, AtRest(law, depth, value)).Constant ?? double.NaN;
        double RatioAt(double value) => RestingAt(value, factor) / RestingAt(value, law.Matrix(axis, k, depth));

        double ratio = RatioAt(1);
        bool hasLevel = double.IsNormal(ratio) && Math.Abs(RatioAt(Math.E) / ratio - 1) < 1e-12,
            canRunDry =
                law.Density == depth || RestingAt(0, law.Matrix(axis, depth, k) * law.Matrix(axis, k, depth)) == 0;
        return hasLevel && canRunDry ? new(k, depth, slope, ratio * slope.Operand, factor / ratio) : null;
    }
}

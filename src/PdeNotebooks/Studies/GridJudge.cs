namespace PdeNotebooks;

/// <summary>
/// Decides whether a number converges, and gives its limit and its band. Beyond rounding error it looks only at
/// ratios of changes, so neither the units nor the datum matter.
/// </summary>
internal static class GridJudge
{
    // Roache's factors of safety: for an order that has been confirmed, and for one that has not.
    public const double ConfirmedSafety = 1.25,
        CautiousSafety = 3;

    // An order below this cannot be told from the 0 of a logarithm.
    private const double LeastOrder = 0.1;

    // With no fourth grid to confirm it, an order outside these is more likely an accident.
    private const double LeastLoneOrder = 0.4,
        MostLoneOrder = 4.5;

    // How far two successive orders may differ, as a share of the lower.
    private const double ConfirmingDrift = 0.1,
        MostDrift = 0.3;

    // The relative error that rounding and a solver's tolerance may leave in a result.
    private const double SolverNoise = 1e-10;

    public static GridEstimate Judge(GridSequence sequence)
    {
        if (!sequence.Changes.Skip(1).All(double.IsFinite))
        {
            return new(GridTrend.NotFinite);
        }

        if (IsNoise(sequence))
        {
            double scatter = Math.Abs(sequence.Changes[^1]) + Math.Abs(sequence.Changes[^2]);
            return new(GridTrend.Settled, sequence.Values[^1], CautiousSafety * scatter + sequence.Rounding);
        }

        return HasSteadyPositiveOrder(sequence) ? Extrapolate(sequence) : new(Failure(sequence));
    }

    // Tiny changes are still a trend, on a large datum, if they keep to one order as noise does not.
    private static bool IsNoise(GridSequence sequence)
    {
        double last = Math.Abs(sequence.Changes[^1]);
        bool areTiny = Math.Max(last, Math.Abs(sequence.Changes[^2])) <= SolverNoise * sequence.Size;
        bool areRegular = sequence.HasTwoOrders && sequence.Drift < 0.02 && last > 100 * sequence.Rounding;
        return areTiny && !areRegular;
    }

    private static bool HasSteadyPositiveOrder(GridSequence sequence)
    {
        if (!sequence.HasTwoOrders)
        {
            return sequence.Order is >= LeastLoneOrder and <= MostLoneOrder;
        }

        // A low order that is still falling may be on its way to 0: a logarithm behind a term that fades.
        bool isSinking = sequence.Order < Math.Min(sequence.EarlierOrder, 0.95);
        double allowed = isSinking ? ConfirmingDrift / 2 : MostDrift;
        return sequence.LowerOrder >= LeastOrder && sequence.Drift <= allowed * sequence.LowerOrder;
    }

    private static GridEstimate Extrapolate(GridSequence sequence)
    {
        // Richardson: the changes still to come are a geometric series.
        double value = sequence.Values[^1] + sequence.Changes[^1] / (Math.Pow(2, sequence.Order) - 1);

        // Roache: the same sum, times a factor of safety. Its order is lowered by the drift and capped, and the last
        // change is at least what that order predicts, so that one which is small by luck does not narrow the band.
        bool isConfirmed = sequence.HasTwoOrders && sequence.Drift <= ConfirmingDrift * sequence.LowerOrder;
        double safety = isConfirmed ? ConfirmedSafety : CautiousSafety;
        double order = Math.Min(sequence.LowerOrder - sequence.Drift, isConfirmed ? 4 : 2);
        double ratio = Math.Pow(2, order);
        double change = Math.Max(Math.Abs(sequence.Changes[^1]), Math.Abs(sequence.Changes[^2]) / ratio);
        double uncertainty = safety * change / (ratio - 1) + sequence.Rounding;
        return double.IsFinite(Math.Abs(value) + uncertainty)
            ? new(GridTrend.Converges, value, uncertainty, safety)
            : new(GridTrend.NotFinite);
    }

    private static GridTrend Failure(GridSequence sequence)
    {
        bool Turns(int fromEnd) =>
            Math.Sign(sequence.Changes[^fromEnd]) * Math.Sign(sequence.Changes[^(fromEnd + 1)]) < 0;

        if (Turns(1) && (!sequence.HasTwoOrders || Turns(2)))
        {
            return GridTrend.Oscillates;
        }

        if (Math.Abs(sequence.Order) < LeastOrder && sequence.Drift < 2 * LeastOrder)
        {
            return GridTrend.GrowsLikeLog;
        }

        bool growsSteadily = sequence.Order < 0 && sequence.Drift <= MostDrift * Math.Abs(sequence.LowerOrder);
        return growsSteadily ? GridTrend.GrowsLikePower : GridTrend.NotAsymptotic;
    }
}

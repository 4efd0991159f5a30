namespace PdeNotebooks;

/// <summary>Puts a grid study into words.</summary>
internal static class GridStudyWriter
{
    /// <summary>The finding in one line.</summary>
    public static string Verdict(GridStudy study) =>
        study.Estimate.Trend switch
        {
            GridTrend.Converges => $"{Band(study)}, observed order {Digits.Fixed(study.Order, 2)}",
            GridTrend.Settled => $"{Digits.Short(study.Value, Math.Max(DigitsToShow(study) - 2, 1))}, "
                + "the same on the finest grids but for rounding",
            GridTrend.GrowsLikeLog => "Does not converge: it grows like log(1/Δx), "
                + $"changing by about {Digits.Short(study.Sequence.Changes[^1], 2)} at each halving",
            GridTrend.GrowsLikePower =>
                $"Does not converge: it grows like a power, 1/Δx^{Digits.Short(-study.Order, 2)}",
            GridTrend.Oscillates => "Does not converge on these grids: it oscillates",
            GridTrend.NotAsymptotic => $"Does not converge on these grids: it is not yet asymptotic, {Symptom(study)}",
            _ => $"Does not converge: it overflows or is not a number by Δx = {Digits.Short(study.Grids[^1].Dx)}",
        };

    /// <summary>What the finding means, and what to do about it.</summary>
    public static string Advice(GridStudy study)
    {
        string advice = study.Estimate.Trend switch
        {
            GridTrend.Converges => "The value is extrapolated to Δx = 0. The band is the grid convergence index, "
                + $"with a safety factor of {Digits.Short(study.Estimate.SafetyFactor)}{Caution(study)}. "
                + "It covers the error of the grid, not that of the model or its data.",
            GridTrend.Settled => "Either the method is exact for this number, or the number does not depend on dx.",
            GridTrend.GrowsLikeLog => "The true value is infinite, or is approached too slowly for any grid. "
                + "Look for a jump in a held value, or a sharp corner.",
            GridTrend.GrowsLikePower => "The true value is probably infinite. Look for a jump in a held value or a "
                + "sharp corner; in a run, check that it is stable on every grid.",
            GridTrend.Oscillates => "An edge, a jump or the place of the reading may fall differently between the "
                + "nodes of each grid. Put it on a node of the coarsest, or start from a smaller dx.",
            GridTrend.NotAsymptotic => "Start from a smaller dx, or ask for more levels. In a run, check that it is "
                + "stable on every grid.",
            _ => "In a run, the time step must shrink with dx, so that it is stable on every grid.",
        };

        // With no scale to go by, the rounding error of a zero looks like any other small number.
        bool mayBeZero = !study.Converges && study.Sequence.Size < 1e-10;
        return mayBeZero ? advice + " If the number should be 0, these values may be only rounding error." : advice;
    }

    /// <summary>The value to the second digit of its uncertainty, which is rounded up.</summary>
    public static string Band(GridStudy study)
    {
        int place = Exponent(study.Uncertainty) - 1;
        double unit = Math.Pow(10, place);
        double uncertainty = Math.Ceiling(study.Uncertainty / unit) * unit;
        if (place is < 0 and >= -7)
        {
            string? plain = Math.Abs(study.Value) < 1e9 ? Digits.Fixed(study.Value, -place) : null;
            return $"{plain ?? Digits.Short(study.Value, DigitsToShow(study))} ± {Digits.Fixed(uncertainty, -place)}";
        }

        string value = Math.Abs(study.Value) < unit ? "0" : Digits.Short(study.Value, DigitsToShow(study));
        return $"{value} ± {Digits.Short(uncertainty, 2)}";
    }

    private static int DigitsToShow(GridStudy study) =>
        Math.Clamp(Exponent(study.Value) - Exponent(study.Uncertainty) + 2, 1, 15);

    private static int Exponent(double value) => (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(value), 1e-300)));

    private static string Caution(GridStudy study)
    {
        if (study.Estimate.SafetyFactor == GridJudge.ConfirmedSafety)
        {
            return "";
        }

        return study.Sequence.HasTwoOrders
            ? ", since the order still drifts"
            : ", since no fourth grid checks the order";
    }

    private static string Symptom(GridStudy study)
    {
        var sequence = study.Sequence;
        if (double.IsNaN(sequence.Drift))
        {
            return "as it turns back or stalls";
        }

        string order = Digits.Fixed(sequence.Order, 2);
        return sequence.HasTwoOrders
            ? $"as its order goes from {Digits.Fixed(sequence.EarlierOrder, 2)} to {order}"
            : $"or its order of {order} needs a fourth grid to confirm it";
    }
}

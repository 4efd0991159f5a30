namespace PdeNotebooks;

/// <summary>What a number does as its grid is halved.</summary>
internal enum GridTrend
{
    /// <summary>Its changes fall at a steady order.</summary>
    Converges,

    /// <summary>It changes only by rounding error.</summary>
    Settled,

    /// <summary>Its changes stay the same size.</summary>
    GrowsLikeLog,

    /// <summary>Its changes grow at a steady rate.</summary>
    GrowsLikePower,

    /// <summary>Its changes alternate in sign.</summary>
    Oscillates,

    /// <summary>Its changes follow no one order yet.</summary>
    NotAsymptotic,

    /// <summary>It overflows, or is not a number.</summary>
    NotFinite,
}

/// <summary>A trend, with the limit, the band and the band's safety factor if it has them.</summary>
internal sealed record GridEstimate(
    GridTrend Trend,
    double Value = double.NaN,
    double Uncertainty = double.PositiveInfinity,
    double SafetyFactor = double.NaN
);

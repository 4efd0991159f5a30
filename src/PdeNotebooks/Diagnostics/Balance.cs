namespace PdeNotebooks;

/// <summary>What enters the unknown nodes of a steady result, and what leaves them. The two must be equal.</summary>
/// <param name="Entering">Through the boundary and from sources.</param>
/// <param name="Leaving">Through the boundary and into sinks.</param>
internal readonly record struct Balance(double Entering, double Leaving)
{
    /// <summary>A result that is further out of balance than this is not the solution.</summary>
    public const double Acceptable = 1e-3;

    /// <summary>A flow so small beside those that the data could drive that it counts as none.</summary>
    public double Negligible { get; init; }

    /// <summary>The least and the greatest value of u.</summary>
    public Interval Range { get; init; }

    /// <summary>The difference, as a share of the whole flow.</summary>
    public double Imbalance =>
        Entering == Leaving ? 0 : Math.Abs(Entering - Leaving) / Math.Max(Math.Max(Entering, Leaving), Negligible);

    public bool IsAtRest => Math.Max(Entering, Leaving) <= Acceptable * Negligible;

    /// <summary>The balance with one more flow, which is positive inward.</summary>
    public Balance With(double inflow) =>
        inflow > 0 ? this with { Entering = Entering + inflow } : this with { Leaving = Leaving - inflow };

    public override string ToString() => $"{Digits.Short(Entering, 4)} enters and {Digits.Short(Leaving, 4)} leaves";
}

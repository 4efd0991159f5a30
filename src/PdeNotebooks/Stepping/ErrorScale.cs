namespace PdeNotebooks;

/// <summary>
/// Measures a step's error against the spread that each field has had so far, so that a tolerance has no units and
/// does not depend on the datum.
/// </summary>
internal sealed class ErrorScale
{
    private const double Epsilon = 1.1e-16;

    private readonly AdaptivePlan plan;
    private readonly Evolution evolution;
    private readonly Interval[] ranges;
    private readonly double[] error;
    private readonly double tolerance,
        roundingShare;

    public ErrorScale(AdaptivePlan plan, Evolution evolution, TimeLevel initial)
    {
        (this.plan, this.evolution, tolerance) = (plan, evolution, plan.Tolerance!.Value / evolution.Caution);
        roundingShare = evolution.RoundingShare;
        error = new double[evolution.Unknowns];
        ranges = [.. evolution.Fields.Select((_, field) => RangeOf(initial, field))];
    }

    /// <summary>The largest error of any field, as a multiple of what the tolerance allows.</summary>
    public double ErrorOf(RungeKuttaStep step, TimeLevel result)
    {
        double worst = 0,
            ofVelocity = 0;
        for (int field = 0; field < ranges.Length; field++)
        {
            step.WriteError(field, error);
            if (!VectorOperations.AreWithin(error, double.MaxValue))
            {
                return double.PositiveInfinity;
            }
            var range = ranges[field].Including(RangeOf(result, field));
            double leastSpread = Math.Max(plan.LeastSpreads[field], evolution.IsVelocity(field) ? ofVelocity : 0),
                spread = Math.Max(range.Width, leastSpread);

            // A step's equations lose digits as it outgrows the fastest mode, and no shorter step wins those back.
            double rounding = Epsilon * range.Size * (16 + step.Length * roundingShare * evolution.FastestRate / 4),
                largest = VectorOperations.RangeOf(error).Size;
            worst = Math.Max(worst, largest == 0 ? 0 : largest / (tolerance * spread + rounding));

            // The velocity of this field takes up its rounding errors at the fastest rate.
            ofVelocity = spread / plan.Until + rounding * evolution.FastestRate / tolerance;
        }
        return worst;
    }

    public void Include(TimeLevel accepted)
    {
        for (int field = 0; field < ranges.Length; field++)
        {
            ranges[field] = ranges[field].Including(RangeOf(accepted, field));
        }
    }

    private Interval RangeOf(TimeLevel level, int field) => VectorOperations.RangeOf(evolution.ValuesOf(level, field));
}

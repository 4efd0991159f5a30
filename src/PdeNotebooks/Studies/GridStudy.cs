namespace PdeNotebooks;

/// <summary>
/// How far a computed number can be trusted. It is computed on grids that are halved again and again, and the way in
/// which it changes gives its order, its limit and a band that should hold the true value.
/// </summary>
public sealed class GridStudy : Displayable
{
    private const int FewestLevels = 3,
        MostLevels = 20;

    private GridStudy(List<(double Dx, double Value)> grids)
    {
        Grids = grids.AsReadOnly();
        Sequence = new([.. grids.Select(grid => grid.Value)]);
        Estimate = GridJudge.Judge(Sequence);
    }

    /// <summary>Each spacing with the number that it gave, from the coarsest.</summary>
    public IReadOnlyList<(double Dx, double Value)> Grids { get; }

    /// <summary>
    /// Whether these grids show the number settling on a limit. If not, <see cref="ToString"/> says why.
    /// </summary>
    public bool Converges => Estimate.Trend is GridTrend.Converges or GridTrend.Settled;

    /// <summary>The limit as Δx → 0, by Richardson's extrapolation. It is NaN unless the number converges.</summary>
    public double Value => Estimate.Value;

    /// <summary>
    /// The half-width of the band about <see cref="Value"/>, in the number's own units: Roache's grid convergence
    /// index. It covers the error of the grid, and no other. It is +∞ unless the number converges.
    /// </summary>
    public double Uncertainty => Estimate.Uncertainty;

    /// <summary>
    /// The order observed on the three finest grids. It is near 0 for a number that grows like a logarithm, negative
    /// for one that grows like a power, and NaN if the changes differ in sign or are only rounding error.
    /// </summary>
    public double Order => Estimate.Trend == GridTrend.Settled ? double.NaN : Sequence.Order;

    internal GridSequence Sequence { get; }

    internal GridEstimate Estimate { get; }

    /// <summary>Computes a number at dx, dx/2, dx/4, …, and judges it.</summary>
    /// <param name="quantity">
    /// The number on a grid of a given spacing. For a problem in time, let the time step shrink with the spacing.
    /// </param>
    /// <param name="dx">The coarsest spacing.</param>
    /// <param name="levels">
    /// The number of grids, from 3 to 20. Three give an order, and the fourth checks it; with three the band is wider.
    /// </param>
    public static GridStudy Of(Func<double, double> quantity, double dx, int levels = 4)
    {
        Require.NotNull(quantity);
        Require.Positive(dx);
        Require.Within(levels, FewestLevels, MostLevels);

        List<(double Dx, double Value)> grids = [];
        for (int level = 0; level < levels; level++)
        {
            Job.Pulse();
            double spacing = Math.ScaleB(dx, -level);
            double value = Compute(quantity, spacing);
            if (level == 0 && !double.IsFinite(value))
            {
                throw new BadInputException(
                    nameof(quantity),
                    $"The function given as quantity is {value} at dx = {dx}. It must give a finite number."
                );
            }

            // A run that overflows on a finer grid is a finding, and no still finer one can mend it.
            grids.Add((spacing, value));
            if (!double.IsFinite(value))
            {
                break;
            }
        }

        return new(grids);
    }

    /// <summary>The value with its band and its order, or the reason that there is none.</summary>
    public override string ToString() => GridStudyWriter.Verdict(this);

    private static double Compute(Func<double, double> quantity, double dx)
    {
        try
        {
            return quantity(dx);
        }
        catch (Exception failure)
            when (failure is not (OperationCanceledException or BadInputException or NotSupportedException))
        {
            throw new BadInputException(
                nameof(quantity),
                $"The function given as quantity failed at dx = {dx}: {failure.Message}",
                failure
            );
        }
    }
}

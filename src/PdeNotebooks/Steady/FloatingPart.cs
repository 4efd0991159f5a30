namespace PdeNotebooks;

/// <summary>A connected part whose level no boundary fixes.</summary>
/// <param name="Runs">Its places in a state, in runs of one capacity.</param>
internal sealed record FloatingPart(IReadOnlyList<(int Place, int Count, double Capacity)> Runs)
{
    public int First => Runs[0].Place;

    public int Size => Runs.Sum(run => run.Count);

    public double Capacity => Runs.Sum(run => run.Count * run.Capacity);

    /// <summary>The sum of its values in a vector that begins at this place.</summary>
    public double SumOf(double[] values, int firstPlace) =>
        Runs.Sum(run => Sum(values.AsSpan(run.Place - firstPlace, run.Count)));

    /// <summary>The mean of a state over it.</summary>
    public double MeanOf(double[] state) =>
        Runs.Sum(run => run.Capacity * Sum(state.AsSpan(run.Place, run.Count))) / Capacity;

    public void Raise(double[] state, double amount)
    {
        foreach (var (place, count, _) in Runs)
        {
            new Weights(amount).AddTo(state.AsSpan(place, count));
        }
    }

    private static double Sum(ReadOnlySpan<double> values)
    {
        var (positive, negative) = VectorOperations.SumsBySign(values);
        return positive + negative;
    }
}

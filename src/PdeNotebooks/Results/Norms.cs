namespace PdeNotebooks;

/// <summary>The maximum norm of nodal values, and their root mean square over the domain.</summary>
internal readonly record struct Norms(double Max, double L2)
{
    public static readonly Norms Unknown = new(double.NaN, double.NaN);

    public static Norms Of(IReadOnlyList<double> values, IReadOnlyList<double> volumes)
    {
        // Scaled first, since the squares of an unstable run would overflow.
        double largest = values.Max(Math.Abs);
        return new(
            largest,
            largest == 0
                ? 0
                : largest
                    * Math.Sqrt(values.Zip(volumes, (e, v) => v * (e / largest) * (e / largest)).Sum() / volumes.Sum())
        );
    }

    /// <summary>The orders at which the norms fell from those with twice the step.</summary>
    public Norms OrderFrom(Norms coarser) => new(Math.Log2(coarser.Max / Max), Math.Log2(coarser.L2 / L2));
}

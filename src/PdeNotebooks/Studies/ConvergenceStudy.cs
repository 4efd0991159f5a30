namespace PdeNotebooks;

/// <summary>
/// One grid of a convergence study. Its orders compare it with the grids before it, and are NaN until there are enough.
/// </summary>
public sealed class ConvergenceLevel : Displayable
{
    internal ConvergenceLevel(double dx, double? dt, Norms errors, Norms orders) =>
        (Dx, Dt, MaxError, L2Error, MaxOrder, L2Order) = (dx, dt, errors.Max, errors.L2, orders.Max, orders.L2);

    /// <summary>The distance between nodes.</summary>
    public double Dx { get; }

    /// <summary>The time step, or null for a steady problem.</summary>
    public double? Dt { get; }

    /// <summary>The largest |error| at a node.</summary>
    public double MaxError { get; }

    /// <summary>The root mean square of the error over the domain.</summary>
    public double L2Error { get; }

    /// <summary>The order observed in the maximum norm.</summary>
    public double MaxOrder { get; }

    /// <summary>The order observed in the L2 norm.</summary>
    public double L2Order { get; }

    /// <summary>The spacing, the largest error and its order.</summary>
    public override string ToString() =>
        $"Δx = {Digits.Short(Dx)}: maximum error {Digits.Short(MaxError, 4)}, order {Digits.Fixed(MaxOrder, 2)}";
}

/// <summary>
/// The errors on finer and finer grids, and the orders at which they fall: in Δx, or in Δt if only that changes.
/// </summary>
public sealed class ConvergenceStudy : Displayable
{
    internal ConvergenceStudy(
        string method,
        Units units,
        List<ConvergenceLevel> levels,
        bool isExtrapolated,
        IEnumerable<string> warnings
    ) =>
        (Method, Units, Levels, IsExtrapolated, Warnings) = (
            method,
            units,
            levels.AsReadOnly(),
            isExtrapolated,
            warnings.ToList().AsReadOnly()
        );

    /// <summary>The grids, from the coarsest.</summary>
    public IReadOnlyList<ConvergenceLevel> Levels { get; }

    /// <summary>
    /// The order between the finest grids, in the maximum norm. It is NaN if only rounding error is left.
    /// </summary>
    public double ObservedOrder => Levels[^1].MaxOrder;

    /// <summary>
    /// Whether the errors are estimates by Richardson's extrapolation, there being no exact solution to use.
    /// </summary>
    public bool IsExtrapolated { get; }

    /// <summary>The warnings of the finest run that had any.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal bool EndsAtRounding { get; init; }

    internal string Method { get; }

    internal Units Units { get; }

    internal bool IsInTime => Levels[0].Dx == Levels[1].Dx;

    /// <summary>The method and its observed order.</summary>
    public override string ToString() =>
        EndsAtRounding
            ? $"{Method}: exact to rounding on the finest grid"
            : $"{Method}: observed order {Digits.Fixed(ObservedOrder, 2)} in {(IsInTime ? "Δt" : "Δx")}";
}

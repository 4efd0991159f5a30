namespace PdeNotebooks;

/// <summary>Numerical and exact values at the nodes of a grid, and the norms of their difference.</summary>
public abstract class ErrorReport : Displayable
{
    private protected ErrorReport(double[] numeric, double[] exact, IReadOnlyList<double> volumes)
    {
        (Numeric, Exact) = (numeric.AsReadOnly(), exact.AsReadOnly());
        Errors = numeric.Zip(exact, (computed, truth) => computed - truth).ToList().AsReadOnly();
        (MaxError, L2Error) = Norms.Of(Errors, volumes);
    }

    /// <summary>The numerical value at each node.</summary>
    public IReadOnlyList<double> Numeric { get; }

    /// <summary>The exact value at each node.</summary>
    public IReadOnlyList<double> Exact { get; }

    /// <summary>Numerical − exact at each node.</summary>
    public IReadOnlyList<double> Errors { get; }

    /// <summary>The largest |error|, in the units of u.</summary>
    public double MaxError { get; }

    /// <summary>The root mean square of the error over the domain, √(∫e² dV / ∫dV), in the units of u.</summary>
    public double L2Error { get; }

    /// <summary>The two norms.</summary>
    public override string ToString() =>
        $"maximum error {Digits.Short(MaxError, 4)}, L2 error {Digits.Short(L2Error, 4)}";
}

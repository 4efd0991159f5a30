namespace PdeNotebooks;

/// <summary>A solved typed problem, whichever solver it had.</summary>
/// <param name="Model">The problem.</param>
/// <param name="Grid">The nodes.</param>
/// <param name="Space">Its operator, which a standard solver has not needed.</param>
/// <param name="Warnings">What is wrong with it.</param>
internal sealed record Solved(
    TypedModel Model,
    TypedGrid Grid,
    Lazy<TypedOperator> Space,
    IReadOnlyList<string> Warnings
)
{
    /// <summary>The run, unless the problem is steady.</summary>
    public TransientResult? Run { get; init; }

    /// <summary>The state of a steady problem.</summary>
    public double[] Steady { get; init; } = [];

    /// <summary>How a steady problem was solved.</summary>
    public string Method { get; init; } = "";

    public IReadOnlyList<NewtonStep> NewtonSteps { get; init; } = [];

    /// <summary>The problem as a conservation law, if its shocks were captured.</summary>
    public ConservationLaw? Law { get; init; }

    /// <summary>The result of the standard solver, if it had one.</summary>
    public object? Standard { get; init; }

    /// <summary>For each node, its place in the states of that solver.</summary>
    public int[]? Places { get; init; }

    /// <summary>A state of the solver as the typed operator lays it out. A standard wave lacks its velocity.</summary>
    public double[] Typed(double[] state) => Places is null ? state : Array.ConvertAll(Places, place => state[place]);

    public double[] StateAt(double t, bool withVelocity = false)
    {
        double[] state = Typed(Run?.StateAt(t) ?? Steady);
        if (!withVelocity || Standard is null)
        {
            return state;
        }

        // The shape of a mode is at rest.
        return [.. state, .. Run is null ? new double[state.Length] : VelocityAt(t)];
    }

    // The slope of the parabola through three times, which lie within the run.
    private double[] VelocityAt(double t)
    {
        double end = Run!.Times[^1],
            gap = Math.Min(Run.Tolerance is null ? Run.Dt : Run.Dt / 100, end / 2),
            middle = Math.Clamp(t, gap, end - gap);
        var (before, at, after) = (StateAt(middle - gap), StateAt(middle), StateAt(middle + gap));
        double Slope(int j) =>
            (after[j] - before[j]) / (2 * gap) + (t - middle) * (after[j] - 2 * at[j] + before[j]) / (gap * gap);
        return [.. Enumerable.Range(0, at.Length).Select(Slope)];
    }
}

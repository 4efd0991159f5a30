namespace PdeNotebooks;

/// <summary>
/// The lowest modes of a body: the shapes that keep their form as they swing or fade. Every list is in the order of
/// rising eigenvalue, and holds a repeated one as often as it occurs. Sources and boundary values play no part.
/// </summary>
public abstract class ModeSet : Displayable
{
    private protected ModeSet(FoundModes found, string grid)
    {
        (Found, Grid, Diffusivity) = (found, grid, ExactRates.DiffusivityOf(found.Model));
        Eigenvalues = EigenvaluesOf(found.Rates);
        Frequencies = [.. found.Rates.Select(FrequencyOf)];
        DecayRates = [.. found.Rates.Select(DecayRateOf)];
    }

    /// <summary>
    /// The λ of −∇²φ = λφ, in 1/length², whatever the speed or the diffusivity. Where the material varies with place or
    /// direction there is no one such number to take out, and λ is that of −∇·(k∇φ) = λ·ρc·φ.
    /// </summary>
    public IReadOnlyList<double> Eigenvalues { get; }

    /// <summary>
    /// The cycles in a unit of time: c·√λ/2π, lowered by any damping. It is 0 for a mode that does not swing, as in
    /// heat.
    /// </summary>
    public IReadOnlyList<double> Frequencies { get; }

    /// <summary>
    /// The r with which each mode fades as exp(−rt), in 1/time: αλ for heat, and γ/2 for a wave that swings.
    /// </summary>
    public IReadOnlyList<double> DecayRates { get; }

    /// <summary>What is wrong with these modes, such as that one is too short for the grid.</summary>
    public IReadOnlyList<string> Warnings => Found.Warnings;

    internal FoundModes Found { get; }

    internal ProblemModel Model => Found.Model;

    /// <summary>The grid, in words.</summary>
    internal string Grid { get; }

    /// <summary>α or c², if it is the same everywhere and in every direction.</summary>
    internal double? Diffusivity { get; }

    internal abstract IEnumerable<object> AnyShapes { get; }

    /// <summary>The exact eigenvalues of as many modes, for a uniform string, bar, rectangle, box or disc.</summary>
    /// <exception cref="NotSupportedException">None are known here; the message says why.</exception>
    public IReadOnlyList<double> Exact() => EigenvaluesOf(ExactRates.Lowest(Model, Eigenvalues.Count));

    /// <summary>The number of modes, and the grid.</summary>
    public override string ToString() =>
        $"The lowest {(Eigenvalues.Count == 1 ? "mode" : $"{Eigenvalues.Count} modes")} on {Grid}";

    private IReadOnlyList<double> EigenvaluesOf(double[] rates) => [.. rates.Select(rate => rate / (Diffusivity ?? 1))];

    // The amplitude of a wave obeys T″ + γT′ + μT = 0.
    private double FrequencyOf(double rate) =>
        Model.Kind == EquationKind.Wave
            ? Math.Sqrt(Math.Max(0, rate - Model.Damping * Model.Damping / 4)) / (2 * Math.PI)
            : 0;

    private double DecayRateOf(double rate)
    {
        if (Model.Kind != EquationKind.Wave)
        {
            return rate;
        }
        double half = Model.Damping / 2;
        return rate >= half * half ? half : rate / (half + Math.Sqrt(half * half - rate));
    }
}

/// <summary>The lowest modes of a body, with their shapes.</summary>
/// <typeparam name="TShape">What a shape is: a profile, a field, or the solution of a typed problem.</typeparam>
public sealed class ModeSet<TShape> : ModeSet
    where TShape : class
{
    internal ModeSet(FoundModes found, string grid, Func<double[], string, TShape> shapeOf)
        : this(found, grid, found.States.Select((state, n) => shapeOf(state, $"mode {n + 1}"))) { }

    internal ModeSet(FoundModes found, string grid, IEnumerable<TShape> shapes)
        : base(found with { States = [] }, grid) => Shapes = [.. shapes];

    /// <summary>
    /// The shape of each mode, scaled so that its largest size is 1. Any two are orthogonal: ∫ρc·φ·ψ dV = 0.
    /// </summary>
    public IReadOnlyList<TShape> Shapes { get; }

    internal override IEnumerable<object> AnyShapes => Shapes;
}

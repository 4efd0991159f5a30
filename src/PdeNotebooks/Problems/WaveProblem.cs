namespace PdeNotebooks;

/// <summary>
/// A vibrating string: ∂²u/∂t² + γ·∂u/∂t = c²·∂²u/∂x² + F. A free end is <see cref="Boundary.Insulated"/>. It starts at
/// rest unless it is given a velocity.
/// </summary>
public sealed class WaveProblem : TransientProblem<WaveProblem>
{
    internal WaveProblem(LineModel model)
        : base(model) { }

    /// <summary>Starts with one velocity ∂u/∂t everywhere.</summary>
    public WaveProblem WithInitialVelocity(double velocity) =>
        new(Model with { InitialVelocity = Given.Number(velocity) });

    /// <summary>Starts with ∂u/∂t = velocity(x).</summary>
    public WaveProblem WithInitialVelocity(Func<double, double> velocity) =>
        new(Model with { InitialVelocity = Given.OfX(velocity) });

    /// <summary>
    /// Adds the drag γ·∂u/∂t, with γ in 1/time. Every mode that oscillates then dies away as exp(−γt/2).
    /// </summary>
    public WaveProblem WithDamping(double damping) => new(Model with { Damping = Require.NotNegative(damping) });

    /// <summary>Adds the force F per unit of mass everywhere, such as −9.81 for the string's weight.</summary>
    public WaveProblem WithSource(double source) => new(Model with { Source = Given.Number(source) });

    /// <summary>Adds the force F = source(x) per unit of mass.</summary>
    public WaveProblem WithSource(Func<double, double> source) => new(Model with { Source = Given.OfX(source) });

    /// <summary>Adds the force F = source(x, t) per unit of mass.</summary>
    public WaveProblem WithSource(Func<double, double, double> source) =>
        new(Model with { Source = Given.OfXT(source) });

    /// <summary>The lowest modes, with their frequencies. They need no initial condition.</summary>
    /// <param name="dx">The distance between nodes. It must divide the length.</param>
    /// <param name="count">The number of modes, up to 200.</param>
    /// <param name="options">Progress, cancellation and the limits on work.</param>
    public ModeSet<ModeProfile> Modes(double dx, int count = 6, SolveOptions? options = null) =>
        ModeSolver.OnLine(Model, dx, count, options ?? new());

    private protected override WaveProblem With(LineModel model) => new(model);
}

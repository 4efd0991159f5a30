namespace PdeNotebooks;

/// <summary>
/// Advection and diffusion: ∂u/∂t + v·∂u/∂x = α·∂²u/∂x². Schemes are written for flow to the right, and are mirrored
/// when v is negative. A scheme for heat gains a central difference for the advection.
/// </summary>
public sealed class TransportProblem : TransientProblem<TransportProblem>
{
    internal TransportProblem(LineModel model)
        : base(model) { }

    /// <summary>The system du/dt = S·u + b that central differences at the spacing dx leave.</summary>
    public SemiDiscreteSystem MethodOfLines(double dx) => new(Model, dx);

    /// <summary>
    /// Solves it as a conservation law, with steps at a Courant number of 0.9. A limiter carries a front with no
    /// wiggles and little smearing, which no linear scheme can do. The result is that of the same problem, typed.
    /// </summary>
    /// <param name="scheme">The scheme, such as <see cref="ShockScheme.VanLeer"/>.</param>
    /// <param name="dx">The distance between nodes. It must divide the length.</param>
    /// <param name="until">The final time.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public TypedSolution Solve(ShockScheme scheme, double dx, double until, SolveOptions? options = null) =>
        TypedProblem.From(Model.RequireFullyStated()).Solve(scheme, dx, until, options: options);

    /// <inheritdoc cref="TypedProblem.Compare"/>
    public ShockComparison Compare(
        IEnumerable<ShockScheme> schemes,
        double dx,
        double until,
        double? dt = null,
        SolveOptions? options = null
    ) => TypedProblem.From(Model.RequireFullyStated()).Compare(schemes, dx, until, dt, options);

    private protected override TransportProblem With(LineModel model) => new(model);
}

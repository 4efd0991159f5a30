namespace PdeNotebooks;

/// <summary>
/// Advection and diffusion: ∂u/∂t + v·∂u/∂x = α·∂²u/∂x². Schemes are written for flow to the right, and are mirrored
/// when v is negative. A scheme for heat gains a central difference for the advection.
/// </summary>
public sealed class TransportProblem : TransientProblem<TransportProblem>
{
    internal TransportProblem(LineModel model)
        : base(model) { }

    /// <summary>The system dT/dt = S·T + b that central differences at the spacing dx leave.</summary>
    public SemiDiscreteSystem MethodOfLines(double dx) => new(Model, dx);

    private protected override TransportProblem With(LineModel model) => new(model);
}

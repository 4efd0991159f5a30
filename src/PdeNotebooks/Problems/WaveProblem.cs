namespace PdeNotebooks;

/// <summary>A vibrating string: ∂²u/∂t² = c²·∂²u/∂x². It starts at rest unless it is given a velocity.</summary>
public sealed class WaveProblem : TransientProblem<WaveProblem>
{
    internal WaveProblem(LineModel model)
        : base(model)
    {
    }

    /// <summary>Starts with one velocity ∂u/∂t everywhere.</summary>
    public WaveProblem WithInitialVelocity(double velocity) => new(Model with { InitialVelocity = Given.Number(velocity) });

    /// <summary>Starts with ∂u/∂t = velocity(x).</summary>
    public WaveProblem WithInitialVelocity(Func<double, double> velocity) => new(Model with { InitialVelocity = Given.OfX(velocity) });

    private protected override WaveProblem With(LineModel model) => new(model);
}

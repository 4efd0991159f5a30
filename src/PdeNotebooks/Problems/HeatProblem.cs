namespace PdeNotebooks;

/// <summary>Conduction of heat along a bar: ∂u/∂t = α·∂²u/∂x².</summary>
public sealed class HeatProblem : TransientProblem<HeatProblem>
{
    internal HeatProblem(LineModel model)
        : base(model)
    {
    }

    private protected override HeatProblem With(LineModel model) => new(model);
}

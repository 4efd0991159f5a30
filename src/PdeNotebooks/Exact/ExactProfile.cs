namespace PdeNotebooks;

/// <summary>The exact solution u(x) of a steady problem on a line.</summary>
public sealed class ExactProfile : Displayable
{
    private readonly SteadyState steady;

    internal ExactProfile(LineModel model, SteadyState steady) => (Model, this.steady) = (model, steady);

    internal LineModel Model { get; }

    /// <summary>The value at a place in the domain.</summary>
    public double At(double x) => steady.At(Require.Within(x, 0, Model.Length));

    /// <summary>How the solution is computed.</summary>
    public override string ToString() => "The equation integrated twice" + (steady.Floats ? ", with zero mean" : "");
}

namespace PdeNotebooks;

/// <summary>
/// Conduction of heat along one coordinate: ρc·∂u/∂t = ∂/∂x(k·∂u/∂x) + Q. Given only α, k is α and ρc is 1.
/// </summary>
public sealed class HeatProblem : TransientProblem<HeatProblem>
{
    internal HeatProblem(LineModel model)
        : base(model) { }

    /// <summary>Generates the heat Q per volume and time everywhere. Given only α, Q is a rate of warming.</summary>
    public HeatProblem WithSource(double source) => new(Model with { Source = Given.Number(source) });

    /// <summary>Generates the heat Q = source(x) per volume and time.</summary>
    public HeatProblem WithSource(Func<double, double> source) => new(Model with { Source = Given.OfX(source) });

    /// <summary>Generates the heat Q = source(x, t) per volume and time.</summary>
    public HeatProblem WithSource(Func<double, double, double> source) =>
        new(Model with { Source = Given.OfXT(source) });

    /// <summary>
    /// Makes the joint at x imperfect: across it u falls by the resistance times the heat flux. The grid has a node on
    /// each side, and dx need not divide the layers. On the joint itself, a result gives the value on its left.
    /// </summary>
    /// <param name="x">The place, which is usually the limit of two layers.</param>
    /// <param name="resistance">R″, for a unit of area: m²·K/W in SI. It takes the place of any given there.</param>
    public HeatProblem WithContactResistance(double x, double resistance) => new(Model.WithContact(x, resistance));

    /// <summary>
    /// Makes x a radius. The left end is then the centre, and must be <see cref="Boundary.Insulated"/>.
    /// </summary>
    public HeatProblem WithGeometry(Geometry geometry) => new(Model.With(geometry));

    /// <summary>The system du/dt = S·u + b that is left when only space is discretised, at the spacing dx.</summary>
    public SemiDiscreteSystem MethodOfLines(double dx) => new(Model, dx);

    /// <summary>The lowest modes, with their decay rates. They need no initial condition.</summary>
    /// <param name="dx">The distance between nodes. It must divide the length.</param>
    /// <param name="count">The number of modes, up to 200.</param>
    /// <param name="options">Progress, cancellation and the limits on work.</param>
    public ModeSet<ModeProfile> Modes(double dx, int count = 6, SolveOptions? options = null) =>
        ModeSolver.OnLine(Model, dx, count, options ?? new());

    private protected override HeatProblem With(LineModel model) => new(model);
}

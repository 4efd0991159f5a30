namespace PdeNotebooks;

/// <summary>Steady conduction along one coordinate: −(k·u′)′ = Q.</summary>
public sealed class PoissonProblem : LineProblem<PoissonProblem>
{
    internal PoissonProblem(LineModel model)
        : base(model) { }

    /// <summary>Generates the heat Q per volume and time everywhere.</summary>
    public PoissonProblem WithSource(double source) => new(Model with { Source = Given.Number(source) });

    /// <summary>Generates the heat Q = source(x) per volume and time.</summary>
    public PoissonProblem WithSource(Func<double, double> source) => new(Model with { Source = Given.OfX(source) });

    /// <summary>
    /// Makes the joint at x imperfect: across it u falls by the resistance times the heat flux. The grid has a node on
    /// each side, and dx need not divide the layers. On the joint itself, a result gives the value on its left.
    /// </summary>
    /// <param name="x">The place, which is usually the limit of two layers.</param>
    /// <param name="resistance">R″, for a unit of area: m²·K/W in SI. It takes the place of any given there.</param>
    public PoissonProblem WithContactResistance(double x, double resistance) => new(Model.WithContact(x, resistance));

    /// <summary>
    /// Makes x a radius. The left end is then the centre, and must be <see cref="Boundary.Insulated"/>.
    /// </summary>
    public PoissonProblem WithGeometry(Geometry geometry) => new(Model.With(geometry));

    /// <summary>
    /// Solves for every node. If no end fixes the level of u, the source must balance what flows in, and the solution
    /// with zero mean is given.
    /// </summary>
    /// <param name="dx">The distance between nodes. It must divide the length, unless the grid is graded.</param>
    /// <param name="options">The limit on nodes.</param>
    public SteadyProfile Solve(double dx, SolveOptions? options = null) =>
        new(SteadyLine.Solve(new(Model.RequireFullyStated(), dx, options ??= new()), options));

    /// <summary>
    /// The exact solution, by integrating the equation twice. Every steady problem on a line has one.
    /// </summary>
    public ExactProfile Exact() => new(Model, SteadyState.Balanced(Model.RequireFullyStated()));

    /// <summary>Halves dx again and again, and gives the errors and the observed orders.</summary>
    /// <param name="dx">The coarsest spacing.</param>
    /// <param name="levels">The number of grids, from 3 to 12.</param>
    /// <param name="exact">The solution u(x) to compare with, by default <see cref="Exact"/>.</param>
    /// <param name="options">The limit on nodes.</param>
    public ConvergenceStudy Convergence(
        double dx,
        int levels = 4,
        Func<double, double>? exact = null,
        SolveOptions? options = null
    ) => Refinement.Steady(Model, dx, levels, exact ?? Exact().At, options);

    private protected override PoissonProblem With(LineModel model) => new(model);
}

namespace PdeNotebooks;

/// <summary>Steady conduction on a region: −∇·(K∇u) = Q. With no source it is Laplace's equation.</summary>
public sealed class RegionPoissonProblem : RegionProblem<RegionPoissonProblem>
{
    internal RegionPoissonProblem(RegionModel model)
        : base(model) { }

    /// <summary>Generates Q per volume and time everywhere.</summary>
    public RegionPoissonProblem WithSource(double source) => new(Model with { Source = Given.Number(source) });

    /// <summary>Generates Q = source(x, y) per volume and time.</summary>
    public RegionPoissonProblem WithSource(Func<double, double, double> source) =>
        new(Model with { Source = Given.OfXY(source) });

    /// <summary>In a solid, generates Q = source(x, y, z) per volume and time.</summary>
    public RegionPoissonProblem WithSource(Func<double, double, double, double> source) =>
        new(Model with { Source = Given.OfXYZ(source).In(Model.Dimensions) });

    /// <summary>
    /// Makes a part of the region of another material, in place of any that it had. Only its k counts.
    /// </summary>
    public RegionPoissonProblem WithLayer(Region layer, Material material) =>
        new(Model.With(Zone.Of(layer, material) with { Capacity = 1 }));

    /// <summary>
    /// Puts a contact resistance along the outline of a part of a plane region. Across it u jumps by the resistance
    /// times the flux. On the contact itself, a result gives the value to the left or below.
    /// </summary>
    /// <param name="layer">The part. Where its outline is the region's own, nothing changes.</param>
    /// <param name="resistance">R, in the units of length ÷ k, such as m²·K/W.</param>
    public RegionPoissonProblem WithContactResistance(Region layer, double resistance) =>
        new(Model.With(new Contact(Require.NotNull(layer), Require.Positive(resistance))));

    /// <summary>
    /// Solves for every node. If no edge fixes the level of u, the source must balance what flows in, and the solution
    /// with zero mean is given.
    /// </summary>
    /// <param name="dx">
    /// The spacing along x. On a region of rectangles, every corner and change of condition must fall on a node.
    /// </param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="solver">By default, factorisation for a small grid and multigrid for a large one.</param>
    /// <param name="options">Progress, cancellation and the limits on work.</param>
    public SteadyField Solve(
        double dx,
        double? dy = null,
        double? dz = null,
        Solver? solver = null,
        SolveOptions? options = null
    ) =>
        new(
            SteadyRegion.Solve(
                new RegionGrid(Model.RequireFullyStated(), dx, dy, dz, options ??= new()),
                solver,
                options
            )
        );

    /// <summary>
    /// The Fourier series for a uniform rectangle with one condition on each side, and no source or a constant one.
    /// </summary>
    /// <exception cref="NotSupportedException">The problem is not such a rectangle; the message says why.</exception>
    public ExactField Exact() => new(Model, new RectangleSteady(RectangleSides.Recognise(Model.RequireFullyStated())));

    private protected override RegionPoissonProblem With(RegionModel model) => new(model);
}

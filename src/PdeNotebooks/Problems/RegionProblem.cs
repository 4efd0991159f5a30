namespace PdeNotebooks;

/// <summary>
/// A problem on a region of the plane or on a solid. It is immutable: each <c>With…</c> returns a new one.
/// </summary>
public abstract class RegionProblem : Displayable
{
    private protected RegionProblem(RegionModel model) => Model = model;

    internal RegionModel Model { get; }

    /// <summary>
    /// The nodes at these spacings. <paramref name="dy"/> and <paramref name="dz"/> default to <paramref name="dx"/>.
    /// </summary>
    public RegionGrid Grid(double dx, double? dy = null, double? dz = null) =>
        new(SingularGrading.Applied(Model, dx, dy, new()), dx, dy, dz, new SolveOptions());

    /// <summary>
    /// The problem as text that <see cref="Pde.Parse(string)"/> reads. A function of your own is a call, for
    /// <c>With</c> to bind: k, the flow vx and vy, the source Q, the initial f and velocity v, and g1, g2, … on the
    /// edges. The language cannot state a sheet pile or a reservoir, so the text of a problem with one is refused.
    /// </summary>
    public override string ToString() => RegionText.Of(Model, new(Model));
}

/// <summary>What every problem on a region can be given.</summary>
/// <typeparam name="TSelf">The kind of problem, which each <c>With…</c> returns.</typeparam>
public abstract class RegionProblem<TSelf> : RegionProblem
{
    private protected RegionProblem(RegionModel model)
        : base(model) { }

    /// <summary>
    /// Sets the condition on a part of the boundary, in place of any that it had. At a node where conditions meet, a
    /// given value prevails over a derivative, and two given values are averaged.
    /// </summary>
    public TSelf WithEdge(Edge edge, Boundary condition) => With(Model.With(Require.NotNull(edge), Fitted(condition)));

    /// <summary>Sets the condition on all of the boundary that <see cref="WithEdge"/> does not name.</summary>
    public TSelf WithOtherEdges(Boundary condition) => With(Model with { OtherEdges = Fitted(condition) });

    /// <summary>Names the units for axes and tables. Nothing is converted: keep your numbers in one system.</summary>
    public TSelf WithUnits(string length = "", string time = "", string value = "") =>
        With(Model with { Units = Units.Named(length, time, value == "" && Model.IsSeepage ? length : value) });

    /// <summary>
    /// Makes the grid finer near a place, along each axis that is named. From there the cells grow smoothly to the
    /// spacing that is given to Solve, which then need not divide anything. Several calls add up.
    /// </summary>
    /// <param name="x">The x near which the columns close up.</param>
    /// <param name="y">The y near which the rows close up.</param>
    /// <param name="z">The z near which the layers close up.</param>
    /// <param name="dx">The spacing there. It must be given.</param>
    public TSelf WithRefinement(double? x = null, double? y = null, double? z = null, double? dx = null) =>
        With(Model with { Grading = Model.Grading.WithRefinement(Ranges, dx, ("x", x), ("y", y), ("z", z)) });

    /// <summary>
    /// Puts grid lines at your own rising coordinates. Corners and changes of condition or of material get lines too,
    /// and a cell that is wider than the spacing given to Solve is cut into equal parts.
    /// </summary>
    public TSelf WithNodes(
        IEnumerable<double>? x = null,
        IEnumerable<double>? y = null,
        IEnumerable<double>? z = null
    ) => With(Model with { Grading = Model.Grading.WithNodes(Ranges, ("x", x), ("y", y), ("z", z)) });

    /// <summary>
    /// Turns the principal axes of a material that conducts differently along x and y, as dipping strata do. Its
    /// conductivity becomes a full tensor. A Neumann or a Robin condition then gives the flux divided by n·K·n.
    /// </summary>
    /// <param name="degrees">The angle from x to the first principal axis, anticlockwise.</param>
    /// <param name="layer">The region that a layer was given. If it is left out, the body's own material turns.</param>
    public TSelf WithTilt(double degrees, Region? layer = null) => With(Model.Tilted(Require.InScale(degrees), layer));

    private NamedRange[] Ranges => Model.Region.NamedRanges;

    private protected abstract TSelf With(RegionModel model);

    private Boundary Allowed(Boundary condition) =>
        Model.IsSeepage ? condition : condition.RequireNoReservoir(nameof(condition));

    private Boundary Fitted(Boundary condition) =>
        Allowed(Require.NotNull(condition)).In(Model.Dimensions) is var fitted
        && fitted.Value.VariesInTime
        && Model.Kind == EquationKind.Poisson
            ? throw new BadInputException(
                nameof(condition),
                $"The condition is a function of time, but this problem is steady. Give a number, "
                    + $"or a function of the place."
            )
        : condition.A * condition.B < 0
            ? throw new BadInputException(
                nameof(condition),
                $"In {condition}, a and b have opposite signs, so a higher u would draw more in. "
                    + $"n points outward: change the sign of b."
            )
        : fitted;
}

namespace PdeNotebooks;

/// <summary>
/// The incompressible Navier-Stokes equations on a region of the plane. It is immutable: each <c>With…</c> returns a
/// new one.
/// </summary>
public sealed class FlowProblem : Displayable
{
    // The work of factorising, per cell^1.5: for Newton's method, and for the pressure alone.
    private const double NewtonWork = 100,
        PressureWork = 10;

    internal FlowProblem(FlowModel model) => Model = model;

    internal FlowModel Model { get; }

    /// <summary>Sets the condition on a part of the boundary, in place of any that it had.</summary>
    public FlowProblem WithEdge(Edge edge, FlowBoundary condition) =>
        new(Model.With(Require.NotNull(edge), Require.NotNull(condition)));

    /// <summary>Sets the condition on all of the boundary that <see cref="WithEdge"/> does not name.</summary>
    public FlowProblem WithOtherEdges(FlowBoundary condition) =>
        new(Model with { OtherEdges = Require.NotNull(condition) });

    /// <summary>A force per unit of mass along x and along y, in length/time². Gravity is (0, −9.81).</summary>
    public FlowProblem WithBodyForce(double x, double y) => new(Model with { BodyForce = GivenVector.Of(x, y) });

    /// <summary>A force(x, y) per unit of mass.</summary>
    public FlowProblem WithBodyForce(Func<double, double, (double X, double Y)> force) =>
        new(Model with { BodyForce = GivenVector.Of(force) });

    /// <summary>A force(x, y, t) per unit of mass.</summary>
    public FlowProblem WithBodyForce(Func<double, double, double, (double X, double Y)> force) =>
        new(Model with { BodyForce = GivenVector.Of(force) });

    /// <summary>The same velocity everywhere at t = 0, along x and along y. Without one the fluid starts at rest.</summary>
    public FlowProblem WithInitial(double x, double y) => new(Model with { Initial = GivenVector.Of(x, y) });

    /// <summary>
    /// The velocity(x, y) at t = 0. What of it has divergence, or passes through a wall, is taken away at once, as the
    /// pressure would. A steady solve takes it as its first guess.
    /// </summary>
    public FlowProblem WithInitial(Func<double, double, (double X, double Y)> velocity) =>
        new(Model with { Initial = GivenVector.Of(velocity) });

    /// <summary>Names the units for axes and tables. Nothing is converted: keep your numbers in one system.</summary>
    public FlowProblem WithUnits(string length = "", string time = "") =>
        new(Model with { Shape = Model.Shape with { Units = Units.Named(length, time, "") } });

    /// <summary>
    /// Makes the grid finer near a place, along each axis that is named. From there the cells grow smoothly to the
    /// spacing that is given to Solve. Several calls add up.
    /// </summary>
    /// <param name="x">The x near which the columns close up.</param>
    /// <param name="y">The y near which the rows close up.</param>
    /// <param name="dx">The spacing there. It must be given.</param>
    public FlowProblem WithRefinement(double? x = null, double? y = null, double? dx = null) =>
        With(Model.Shape.Grading.WithRefinement(Model.Region.NamedRanges, dx, ("x", x), ("y", y)));

    /// <summary>Puts grid lines at your own rising coordinates. A cell wider than Solve's spacing is cut into parts.</summary>
    public FlowProblem WithNodes(IEnumerable<double>? x = null, IEnumerable<double>? y = null) =>
        With(Model.Shape.Grading.WithNodes(Model.Region.NamedRanges, ("x", x), ("y", y)));

    /// <summary>
    /// The steady flow, by Newton's method. At a high Reynolds number it may be one that any disturbance would
    /// destroy, which a run in time shows.
    /// </summary>
    /// <param name="dx">The width of the cells.</param>
    /// <param name="options">Limits, progress and cancellation.</param>
    /// <param name="dy">The height of the cells, by default dx.</param>
    public FlowField Solve(double dx, SolveOptions? options = null, double? dy = null)
    {
        using var job = new Job(options ??= new());
        var system = Discretise(Model.RequireFullyStated().RequireSteady(), dx, dy, NewtonWork, options);
        var (velocities, jacobians) = SteadyFlow.Solve(system);
        var warnings = new FlowWarnings(system);
        warnings.Observe(velocities);
        Job.Report(1);
        return new(system, velocities, warnings.All().AsReadOnly(), moment: null) { Jacobians = jacobians };
    }

    /// <summary>The flow from t = 0, with steps that are chosen to a tolerance.</summary>
    /// <param name="dx">The width of the cells.</param>
    /// <param name="until">The end of the run.</param>
    /// <param name="tolerance">The error of a step, as a share of the range of the velocities.</param>
    /// <param name="dy">The height of the cells, by default dx.</param>
    /// <param name="options">The times to keep, limits, progress and cancellation.</param>
    public FlowRun Solve(
        double dx,
        double until,
        double tolerance = 1e-5,
        double? dy = null,
        SolveOptions? options = null
    )
    {
        using var job = new Job(options ??= new());
        Require.Positive(until);
        var system = Discretise(Model.RequireFullyStated(), dx, dy, PressureWork, options);
        var scales = new FlowScales(system, until);
        var plan = new AdaptivePlan(
            () => new FlowEvolution(system, scales, tolerance),
            system.Momentum.Count,
            until,
            tolerance,
            options
        );
        AllowFactorising(system.Grid.Lattice, plan.Scheme.IsImplicit ? NewtonWork : PressureWork, options);
        return new(system, RunDriver.Run(plan, stepper => new FlowChecks(system, scales, stepper, until)));
    }

    /// <summary>The equations and the region.</summary>
    public override string ToString() =>
        $"∂v/∂t + (v·∇)v = −∇p + {Digits.Short(Model.Viscosity)}·∇²v{(Model.BodyForce.IsZero ? "" : $" + {Model.BodyForce}")};  "
        + $"∇·v = 0;  {Model.Region}";

    internal FlowSystem Discretise(double dx) =>
        Discretise(Model.RequireFullyStated(), dx, dy: null, PressureWork, new());

    private static FlowSystem Discretise(FlowModel model, double dx, double? dy, double work, SolveOptions options)
    {
        var lattice = FlowLattice.For(model, dx, dy, options);
        AllowFactorising(lattice, work, options);
        return new(model, lattice);
    }

    private static void AllowFactorising(FlowLattice lattice, double work, SolveOptions options) =>
        options.AllowWork(
            work * Math.Pow(lattice.Count, 1.5),
            "dx",
            $"Factorising for {Digits.Count(lattice.Count)} nodes is slow"
        );

    private FlowProblem With(Grading grading) => new(Model with { Shape = Model.Shape with { Grading = grading } });
}

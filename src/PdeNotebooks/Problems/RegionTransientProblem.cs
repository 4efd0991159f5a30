namespace PdeNotebooks;

/// <summary>A problem on a region that evolves in time from t = 0.</summary>
/// <typeparam name="TSelf">The kind of problem, which each <c>With…</c> returns.</typeparam>
public abstract class RegionTransientProblem<TSelf> : RegionProblem<TSelf>
{
    private protected RegionTransientProblem(RegionModel model)
        : base(model) { }

    /// <summary>Starts from one value everywhere. An edge that is held takes its own value from t = 0 on.</summary>
    public TSelf WithInitial(double initial) => With(Model with { Initial = Given.Number(initial) });

    /// <summary>Starts from u = initial(x, y).</summary>
    public TSelf WithInitial(Func<double, double, double> initial) =>
        With(Model with { Initial = Given.OfXY(initial) });

    /// <summary>In a solid, starts from u = initial(x, y, z).</summary>
    public TSelf WithInitial(Func<double, double, double, double> initial) =>
        With(Model with { Initial = Given.OfXYZ(initial).In(Model.Dimensions) });

    /// <summary>
    /// Starts each node beside a jump in the initial values, or velocities, from the mean of its control volume. The
    /// run then starts with the right amount of heat, which sampling at the nodes does not give.
    /// </summary>
    public TSelf WithAveragedInitial() => With(Model with { AveragesInitial = true });

    /// <summary>
    /// Adds one source Q to the right side everywhere: heat per volume and time, which with only α is a rate of
    /// warming; or for a wave a force per mass.
    /// </summary>
    public TSelf WithSource(double source) => With(Model with { Source = Given.Number(source) });

    /// <summary>Adds the source Q = source(x, y).</summary>
    public TSelf WithSource(Func<double, double, double> source) => With(Model with { Source = Given.OfXY(source) });

    /// <summary>Adds the source Q = source(x, y, t) in the plane, or source(x, y, z) in a solid.</summary>
    public TSelf WithSource(Func<double, double, double, double> source) =>
        With(Model with { Source = Given.OfThree(source).In(Model.Dimensions) });

    /// <summary>In a solid, adds the source Q = source(x, y, z, t).</summary>
    public TSelf WithSource(Func<double, double, double, double, double> source) =>
        With(Model with { Source = Given.OfXYZT(source).In(Model.Dimensions) });

    /// <summary>
    /// Steps from t = 0 to <paramref name="until"/>. An unstable step runs, and the run carries a warning.
    /// </summary>
    /// <param name="scheme">
    /// A three-point scheme, whose δ² becomes the sum over the axes; a Runge-Kutta method; or <see cref="Scheme.Adi"/>.
    /// </param>
    /// <param name="dx">The spacing along x. Every corner and change of condition must fall on a node.</param>
    /// <param name="dt">
    /// The time step. The last one is shortened if that is needed to end at <paramref name="until"/>.
    /// </param>
    /// <param name="until">The final time.</param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public RegionRun Solve(
        Scheme scheme,
        double dx,
        double dt,
        double until,
        double? dy = null,
        double? dz = null,
        SolveOptions? options = null
    ) =>
        Runs.OnRegion(
            new RegionGrid(Model.RequireFullyStated(), dx, dy, dz, options ??= new()),
            Require.NotNull(scheme),
            dt,
            until,
            options
        );

    /// <summary>
    /// Solves from t = 0 to <paramref name="until"/> with time steps that are chosen as it goes: by an explicit method
    /// of order 5, or for a stiff problem by an implicit one of order 4. Space has central differences.
    /// </summary>
    /// <param name="dx">The spacing along x. Every corner and change of condition must fall on a node.</param>
    /// <param name="until">The final time.</param>
    /// <param name="tolerance">
    /// The error that a step may make, as a share of the spread of u. It does not cover the error of the grid.
    /// </param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public RegionRun Solve(
        double dx,
        double until,
        double tolerance = 1e-6,
        double? dy = null,
        double? dz = null,
        SolveOptions? options = null
    ) =>
        Runs.OnRegion(
            new RegionGrid(Model.RequireFullyStated(), dx, dy, dz, options ??= new()),
            until,
            tolerance,
            options
        );

    /// <summary>The double Fourier series for a uniform rectangle with one steady condition on each side.</summary>
    /// <exception cref="NotSupportedException">The problem is not such a rectangle; the message says why.</exception>
    public ExactRegionSolution Exact() =>
        new(Model, new RectangleSeries(RectangleSides.Recognise(Model.RequireFullyStated())));
}

/// <summary>
/// Conduction of heat in a plate or a solid: ρc·∂u/∂t = ∇·(k∇u) + Q. Given only α, k is α and ρc is 1.
/// </summary>
public sealed class RegionHeatProblem : RegionTransientProblem<RegionHeatProblem>
{
    internal RegionHeatProblem(RegionModel model)
        : base(model) { }

    /// <summary>
    /// Puts a contact resistance along the outline of a part of a plane region. Across it u jumps by the resistance
    /// times the flux. On the contact itself, a result gives the value to the left or below.
    /// </summary>
    /// <param name="layer">The part. Where its outline is the region's own, nothing changes.</param>
    /// <param name="resistance">R, in the units of length ÷ k, such as m²·K/W.</param>
    public RegionHeatProblem WithContactResistance(Region layer, double resistance) =>
        new(Model.With(new Contact(Require.NotNull(layer), Require.Positive(resistance))));

    /// <summary>Makes a part of the region of another material, in place of any that it had.</summary>
    public RegionHeatProblem WithLayer(Region layer, Material material) =>
        Model.HasMaterial
            ? new(Model.With(Zone.Of(layer, material)))
            : throw new BadInputException(
                nameof(material),
                $"The rest of the region has only a diffusivity, which does not say how it shares heat with another "
                    + $"material. Start from Pde.Heat(region, material)."
            );

    /// <summary>The lowest modes, with their decay rates. They need no initial condition.</summary>
    /// <param name="dx">The spacing along x.</param>
    /// <param name="count">The number of modes, up to 200.</param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="options">Progress, cancellation and the limits on work.</param>
    public ModeSet<ScalarField> Modes(
        double dx,
        int count = 6,
        double? dy = null,
        double? dz = null,
        SolveOptions? options = null
    ) => ModeSolver.OnRegion(Model, new(dx, dy, dz), count, options ?? new());

    private protected override RegionHeatProblem With(RegionModel model) => new(model);
}

/// <summary>Advection and diffusion in a given steady flow: ∂u/∂t + ∇·(v·u) = α∇²u + Q.</summary>
public sealed class RegionTransportProblem : RegionTransientProblem<RegionTransportProblem>
{
    internal RegionTransportProblem(RegionModel model)
        : base(model) { }

    /// <summary>
    /// Solves it as a conservation law, on a region with no curved edge, with steps at a Courant number of 0.9. The
    /// result is that of the same problem, typed.
    /// </summary>
    /// <param name="scheme">The scheme, such as <see cref="ShockScheme.VanLeer"/>.</param>
    /// <param name="dx">The spacing along x.</param>
    /// <param name="until">The final time.</param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public TypedSolution Solve(
        ShockScheme scheme,
        double dx,
        double until,
        double? dy = null,
        SolveOptions? options = null
    ) =>
        Model.IsCut
            ? throw new BadInputException(
                nameof(scheme),
                $"A scheme for shocks needs a region made of rectangles. On this one, use Scheme.Upwind or give no scheme."
            )
            : TypedProblem.From(Model.RequireFullyStated()).Solve(scheme, dx, until, dy: dy, options: options);

    private protected override RegionTransportProblem With(RegionModel model) => new(model);
}

/// <summary>
/// A vibrating membrane: ∂²u/∂t² + γ·∂u/∂t = c²∇²u + Q. It starts at rest unless it is given a velocity.
/// </summary>
public sealed class MembraneProblem : RegionTransientProblem<MembraneProblem>
{
    internal MembraneProblem(RegionModel model)
        : base(model) { }

    /// <summary>Starts with one velocity ∂u/∂t everywhere.</summary>
    public MembraneProblem WithInitialVelocity(double velocity) =>
        new(Model with { InitialVelocity = Given.Number(velocity) });

    /// <summary>Starts with ∂u/∂t = velocity(x, y).</summary>
    public MembraneProblem WithInitialVelocity(Func<double, double, double> velocity) =>
        new(Model with { InitialVelocity = Given.OfXY(velocity) });

    /// <summary>Adds the drag γ·∂u/∂t, with γ in 1/time.</summary>
    public MembraneProblem WithDamping(double damping) => new(Model with { Damping = Require.NotNegative(damping) });

    /// <summary>The lowest modes, with their frequencies. They need no initial condition.</summary>
    /// <param name="dx">The spacing along x.</param>
    /// <param name="count">The number of modes, up to 200.</param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="options">Progress, cancellation and the limits on work.</param>
    public ModeSet<ScalarField> Modes(
        double dx,
        int count = 6,
        double? dy = null,
        double? dz = null,
        SolveOptions? options = null
    ) => ModeSolver.OnRegion(Model, new(dx, dy, dz), count, options ?? new());

    private protected override MembraneProblem With(RegionModel model) => new(model);
}

namespace PdeNotebooks;

/// <summary>A problem on a line that evolves in time from t = 0.</summary>
/// <typeparam name="TSelf">The kind of problem, which each <c>With…</c> returns.</typeparam>
public abstract class TransientProblem<TSelf> : LineProblem<TSelf>
{
    private protected TransientProblem(LineModel model)
        : base(model) { }

    /// <summary>Starts from one value everywhere. An end that is held takes its own value from t = 0 on.</summary>
    public TSelf WithInitial(double initial) => With(Model with { Initial = Given.Number(initial) });

    /// <summary>Starts from u(x, 0) = initial(x). An end that is held takes its own value from t = 0 on.</summary>
    public TSelf WithInitial(Func<double, double> initial) => With(Model with { Initial = Given.OfX(initial) });

    /// <summary>
    /// Starts each node beside a jump in the initial values, or velocities, from the mean of its control volume. The
    /// run then starts with the right amount of heat, which sampling at the nodes does not give.
    /// </summary>
    public TSelf WithAveragedInitial() => With(Model with { AveragesInitial = true });

    /// <summary>
    /// Steps from t = 0 to <paramref name="until"/>. An unstable step runs, and the run carries a warning.
    /// </summary>
    /// <param name="scheme">The scheme, such as <see cref="Scheme.CrankNicolson"/>.</param>
    /// <param name="dx">The distance between nodes. It must divide the length.</param>
    /// <param name="dt">
    /// The time step. The last one is shortened if that is needed to end at <paramref name="until"/>.
    /// </param>
    /// <param name="until">The final time.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public Run Solve(Scheme scheme, double dx, double dt, double until, SolveOptions? options = null) =>
        Runs.OnLine(Model, scheme, dx, dt, until, options ?? new());

    /// <summary>
    /// Solves from t = 0 to <paramref name="until"/> with time steps that are chosen as it goes: by an explicit method
    /// of order 5, or for a stiff problem by an implicit one of order 4. Space has central differences.
    /// </summary>
    /// <param name="dx">The distance between nodes. It must divide the length.</param>
    /// <param name="until">The final time.</param>
    /// <param name="tolerance">
    /// The error that a step may make, as a share of the spread of u. It does not cover the error of the grid.
    /// </param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public Run Solve(double dx, double until, double tolerance = 1e-6, SolveOptions? options = null) =>
        Runs.OnLine(Model, dx, until, tolerance, options ?? new());

    /// <summary>The exact solution, computed from the problem as it is stated.</summary>
    /// <param name="tolerance">The most that a series may leave out, relative to the size of the solution.</param>
    /// <exception cref="NotSupportedException">None is known here; the message says why.</exception>
    public ExactSolution Exact(double tolerance = 1e-10) =>
        ExactSolutions.For(
            Model.RequireFullyStated(),
            Require.Within(Require.Positive(tolerance), 1e-15, 0.1, nameof(tolerance))
        );

    /// <summary>
    /// Refines the steps again and again, and gives the errors at <paramref name="until"/> and the observed orders.
    /// With no exact solution, or with one step held, the errors are estimated by Richardson's extrapolation.
    /// </summary>
    /// <param name="scheme">The scheme.</param>
    /// <param name="dx">The coarsest spacing.</param>
    /// <param name="dt">The longest time step.</param>
    /// <param name="until">The final time.</param>
    /// <param name="levels">The number of runs, from 3 to 12.</param>
    /// <param name="refine">Which steps are made smaller.</param>
    /// <param name="exact">
    /// The solution u(x, t) to compare with, by default <see cref="Exact"/> if there is one.
    /// </param>
    /// <param name="options">Progress, cancellation and the limits on work, for each run.</param>
    public ConvergenceStudy Convergence(
        Scheme scheme,
        double dx,
        double dt,
        double until,
        int levels = 4,
        Refine refine = Refine.Both,
        Func<double, double, double>? exact = null,
        SolveOptions? options = null
    ) =>
        Refinement.Transient(
            Model,
            scheme,
            (dx, dt),
            until,
            levels,
            refine,
            exact is null ? null : Given.OfXT(exact),
            options ?? new()
        );

    /// <summary>
    /// Runs each scheme at each pair of steps, up to 12 of either, for a table of error, cost and stability.
    /// </summary>
    /// <param name="schemes">The schemes.</param>
    /// <param name="steps">The pairs (dx, dt).</param>
    /// <param name="until">The final time.</param>
    /// <param name="exact">
    /// The solution u(x, t) to compare with, by default <see cref="Exact"/> if there is one.
    /// </param>
    /// <param name="options">Progress, cancellation and the limits on work, for each run.</param>
    public SchemeSweep Sweep(
        IEnumerable<Scheme> schemes,
        IEnumerable<(double Dx, double Dt)> steps,
        double until,
        Func<double, double, double>? exact = null,
        SolveOptions? options = null
    ) =>
        new(
            Model,
            Require.Some(schemes, most: 12),
            Require.Some(steps, most: 12),
            until,
            exact is null ? null : Given.OfXT(exact),
            options ?? new()
        );
}

namespace PdeNotebooks;

/// <summary>A problem on a line that evolves in time from t = 0.</summary>
/// <typeparam name="TSelf">The kind of problem, which each <c>With…</c> returns.</typeparam>
public abstract class TransientProblem<TSelf> : LineProblem<TSelf>
{
    private protected TransientProblem(LineModel model)
        : base(model)
    {
    }

    /// <summary>Starts from one value everywhere. An end that is held takes its own value from t = 0 on.</summary>
    public TSelf WithInitial(double initial) => With(Model with { Initial = Given.Number(initial) });

    /// <summary>Starts from u(x, 0) = initial(x). An end that is held takes its own value from t = 0 on.</summary>
    public TSelf WithInitial(Func<double, double> initial) => With(Model with { Initial = Given.OfX(initial) });

    /// <summary>Joins the ends into a ring: x = length is the point x = 0.</summary>
    public TSelf WithPeriodicEnds() => With(Model with { Ends = null, IsPeriodic = true });

    /// <summary>Steps from t = 0 to <paramref name="until"/>. An unstable step runs, and the run carries a warning.</summary>
    /// <param name="scheme">The scheme, such as <see cref="Scheme.CrankNicolson"/>.</param>
    /// <param name="dx">The distance between nodes. It must divide the length.</param>
    /// <param name="dt">The time step. The last one is shortened if that is needed to end at <paramref name="until"/>.</param>
    /// <param name="until">The final time.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public Run Solve(Scheme scheme, double dx, double dt, double until, SolveOptions? options = null) =>
        TransientSolver.Solve(Model, scheme, dx, dt, until, options ?? new());

    /// <summary>The exact solution, computed from the problem as it is stated.</summary>
    /// <param name="tolerance">The most that a series may leave out, relative to the size of the solution.</param>
    /// <exception cref="NotSupportedException">None is known here; the message says why.</exception>
    public ExactSolution Exact(double tolerance = 1e-10) =>
        ExactSolutions.For(Model.Complete(), Require.Within(Require.Positive(tolerance), 1e-15, 0.1, nameof(tolerance)));
}

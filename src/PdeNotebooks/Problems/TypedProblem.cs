namespace PdeNotebooks;

/// <summary>
/// A problem that was typed as text, by <see cref="Pde.Parse(string)"/>. It is immutable: <c>With</c> returns a new
/// one.
/// </summary>
public sealed class TypedProblem : Displayable
{
    internal TypedProblem(TypedModel model, Grading? grading = null) =>
        (Model, Grading) = (model, grading ?? Grading.None);

    /// <summary>The names of the fields that are sought.</summary>
    public IReadOnlyList<string> Unknowns => Model.Words.Unknowns.AsReadOnly();

    internal TypedModel Model { get; }

    internal Grading Grading { get; }

    private NamedRange[] Ranges =>
        [
            .. TypedPoint
                .ArgumentsOf(Model.Domain)
                .Zip(Model.Domain.Ranges, (name, range) => new NamedRange(name, range.Low, range.High)),
        ];

    /// <summary>Sets a constant, in place of any definition that the text gives it.</summary>
    public TypedProblem With(string name, double value) =>
        Rebound(Bindings.With(Model, name, _ => Require.Finite(value)));

    /// <summary>
    /// Binds a name to a function, which the text calls as k(x) or k(u). If the text gives no argument, the name of the
    /// function's parameter is taken for it.
    /// </summary>
    public TypedProblem With(string name, Func<double, double> function) =>
        Bound(name, function, 1, (a, _, _, _) => function(a));

    /// <summary>Binds a name to a function of two arguments, such as f(x, t).</summary>
    public TypedProblem With(string name, Func<double, double, double> function) =>
        Bound(name, function, 2, (a, b, _, _) => function(a, b));

    /// <summary>Binds a name to a function of three arguments, such as f(x, y, t).</summary>
    public TypedProblem With(string name, Func<double, double, double, double> function) =>
        Bound(name, function, 3, (a, b, c, _) => function(a, b, c));

    /// <summary>Binds a name to a function of four arguments, such as f(x, y, z, t).</summary>
    public TypedProblem With(string name, Func<double, double, double, double, double> function) =>
        Bound(name, function, 4, function);

    /// <summary>
    /// Binds a name to measured values, linear between them. The text calls it with an argument, as in g(t).
    /// </summary>
    public TypedProblem With(string name, Samples samples) =>
        Rebound(Bindings.With(Model, name, spelled => Bindings.Table(spelled, Require.NotNull(samples))));

    /// <summary>
    /// Makes the grid finer near a place, along each coordinate that is named. From there the cells grow smoothly to
    /// the spacing that is given to Solve, which then need not divide anything. Several calls add up.
    /// </summary>
    /// <param name="x">The x of the place.</param>
    /// <param name="y">Its y.</param>
    /// <param name="z">Its z.</param>
    /// <param name="r">Its r.</param>
    /// <param name="dx">The spacing there. It must be given.</param>
    public TypedProblem WithRefinement(
        double? x = null,
        double? y = null,
        double? z = null,
        double? r = null,
        double? dx = null
    ) => new(Model, Grading.WithRefinement(Ranges, dx, ("x", x), ("y", y), ("z", z), ("r", r)));

    /// <summary>
    /// Puts grid lines at your own rising coordinates. Ends, corners and changes of condition get lines too, and a cell
    /// that is wider than the spacing given to Solve is cut into equal parts.
    /// </summary>
    public TypedProblem WithNodes(
        IEnumerable<double>? x = null,
        IEnumerable<double>? y = null,
        IEnumerable<double>? z = null,
        IEnumerable<double>? r = null
    ) => new(Model, Grading.WithNodes(Ranges, ("x", x), ("y", y), ("z", z), ("r", r)));

    /// <summary>
    /// Solves a steady problem by Newton's method, or a problem in time with steps that are chosen as it goes.
    /// </summary>
    /// <param name="dx">
    /// The spacing along the first coordinate. It must divide a round length; one such as 2π takes the nearest that
    /// does.
    /// </param>
    /// <param name="until">The final time. A steady problem has none.</param>
    /// <param name="tolerance">
    /// The error that a time step may make, as a share of the spread of each field. It does not cover that of the grid.
    /// A conservation law takes its steps from the Courant number instead.
    /// </param>
    /// <param name="dy">
    /// The spacing along the second coordinate, by default <paramref name="dx"/>. For θ it is in radians.
    /// </param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    /// <exception cref="ArgumentException">
    /// The problem is not fully stated, or Newton's method finds no solution.
    /// </exception>
    public TypedSolution Solve(
        double dx,
        double? until = null,
        double tolerance = 1e-6,
        double? dy = null,
        double? dz = null,
        SolveOptions? options = null
    ) =>
        new(
            RequireTime(until) is { } end
                ? TypedSolver.Adaptive(Model, StepsOf(dx, dy, dz), end, tolerance, options ?? new())
                : TypedSolver.Steady(Model, StepsOf(dx, dy, dz), options ?? new())
        );

    /// <summary>Steps from t = 0 with a fixed Δt. An unstable step runs, and the solution carries a warning.</summary>
    /// <param name="scheme">
    /// A θ scheme, such as <see cref="Scheme.CrankNicolson"/>, or a Runge-Kutta method. A standard problem takes any.
    /// </param>
    /// <param name="dx">The spacing along the first coordinate.</param>
    /// <param name="dt">The time step. The last one is shortened if need be.</param>
    /// <param name="until">The final time.</param>
    /// <param name="dy">The spacing along the second coordinate, by default <paramref name="dx"/>.</param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public TypedSolution Solve(
        Scheme scheme,
        double dx,
        double dt,
        double until,
        double? dy = null,
        double? dz = null,
        SolveOptions? options = null
    ) =>
        new(
            TypedSolver.Fixed(
                Model,
                Require.NotNull(scheme),
                StepsOf(dx, dy, dz),
                dt,
                RequireTime(until)!.Value,
                options ?? new()
            )
        );

    /// <summary>
    /// Solves a conservation law, u_t + f(u)_x = …, by a scheme of your choice, with steps at a Courant number of 0.9.
    /// </summary>
    /// <param name="scheme">The scheme, such as <see cref="ShockScheme.Superbee"/>.</param>
    /// <param name="dx">The spacing along the first coordinate.</param>
    /// <param name="until">The final time.</param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public TypedSolution Solve(
        ShockScheme scheme,
        double dx,
        double until,
        double? dy = null,
        double? dz = null,
        SolveOptions? options = null
    ) => Captured(scheme, StepsOf(dx, dy, dz), dt: null, until, options);

    /// <summary>Solves a conservation law with a fixed Δt. An unstable step runs, and carries a warning.</summary>
    /// <param name="scheme">The scheme, such as <see cref="ShockScheme.MacCormack"/>.</param>
    /// <param name="dx">The spacing along the first coordinate.</param>
    /// <param name="dt">The time step. The last one is shortened if need be.</param>
    /// <param name="until">The final time.</param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="options">The times to keep, progress, cancellation and the limits on work.</param>
    public TypedSolution Solve(
        ShockScheme scheme,
        double dx,
        double dt,
        double until,
        double? dy = null,
        double? dz = null,
        SolveOptions? options = null
    ) => Captured(scheme, StepsOf(dx, dy, dz), dt, until, options);

    /// <summary>Solves a conservation law on a line by up to six schemes, to show them side by side.</summary>
    /// <param name="schemes">The schemes.</param>
    /// <param name="dx">The distance between nodes.</param>
    /// <param name="until">The final time.</param>
    /// <param name="dt">The time step. By default each scheme takes its own, at a Courant number of 0.9.</param>
    /// <param name="options">Progress, cancellation and the limits on work, for each run.</param>
    public ShockComparison Compare(
        IEnumerable<ShockScheme> schemes,
        double dx,
        double until,
        double? dt = null,
        SolveOptions? options = null
    )
    {
        var chosen = Require.Some(schemes, most: 6);
        if (Model.Domain.Dimensions > 1)
        {
            throw new BadInputException(
                "problem",
                $"Schemes are compared on a line. In the plane, solve with each in turn."
            );
        }
        var runs = chosen.Select(scheme =>
            Captured(Require.NotNull(scheme, nameof(schemes)), StepsOf(dx, null, null), dt, until, options)[
                Model.Unknowns[0]
            ]
        );
        return new(chosen, runs, ExactIfKnown());
    }

    /// <summary>The exact solution of a standard problem that has one, or of a conservation law from a single jump.</summary>
    /// <exception cref="NotSupportedException">None is known here; the message says why.</exception>
    public TypedExact Exact() => new(Model);

    /// <summary>
    /// The lowest modes, if the problem is a standard one of heat, of waves or of Poisson. They need no initial
    /// condition.
    /// </summary>
    /// <param name="dx">The spacing along the first coordinate.</param>
    /// <param name="count">The number of modes, up to 200.</param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="dz">The spacing along z, by default <paramref name="dx"/>.</param>
    /// <param name="options">Progress, cancellation and the limits on work.</param>
    public ModeSet<TypedSolution> Modes(
        double dx,
        int count = 6,
        double? dy = null,
        double? dz = null,
        SolveOptions? options = null
    ) => TypedModes.Of(new(Model.Text) { StartsFromZero = true }, StepsOf(dx, dy, dz), count, options ?? new());

    /// <summary>
    /// Makes a formula the exact solution, by adding the source and changing the conditions that it needs. Then it
    /// solves that problem on halved grids, to show the order. A problem with no conditions is given held edges.
    /// </summary>
    /// <param name="solution">Such as <c>"exp(-t) sin(x)"</c>, or for a system <c>"u = …; v = …"</c>.</param>
    /// <param name="dx">The coarsest spacing.</param>
    /// <param name="until">The final time. A steady problem has none.</param>
    /// <param name="levels">The number of grids, from 2 to 12.</param>
    /// <param name="options">Progress, cancellation and the limits on work, for each grid.</param>
    public ManufacturedSolution Manufacture(
        string solution,
        double dx,
        double? until = null,
        int levels = 4,
        SolveOptions? options = null
    ) =>
        new(
            new Manufacturer(Model, Require.NotNull(solution)),
            StepsOf(dx, null, null),
            RequireTime(until),
            Require.Within(levels, 2, 12),
            options ?? new()
        );

    /// <summary>The problem on a grid: its difference equations, and the pattern of their Jacobian.</summary>
    public TypedDifferences Differences(double dx, double? dy = null, double? dz = null) =>
        new(new TypedOperator(Model.System, TypedSolver.GridOf(Model, StepsOf(dx, dy, dz), new())));

    /// <summary>The problem as it was read, one statement to a line, as text that parses.</summary>
    public override string ToString() => Model.Text.ToString();

    /// <summary>A problem that was built in C#, read from its own text.</summary>
    internal static TypedProblem From(ProblemModel model)
    {
        if (model.AveragesInitial)
        {
            throw new BadInputException(
                "problem",
                $"A scheme for shocks samples the initial values at the nodes. Leave out WithAveragedInitial()."
            );
        }
        var text = new StandardText(model);
        string source = model is LineModel line ? LineText.Of(line, text) : RegionText.Of((RegionModel)model, text);
        return new(new(new(source, text.Bindings, region: null)), model.Grading);
    }

    private TypedExact? ExactIfKnown()
    {
        try
        {
            return Exact();
        }
        catch (NoExactSolutionException)
        {
            return null;
        }
    }

    private Steps StepsOf(double dx, double? dy, double? dz) =>
        new(dx, dy, dz) { Grading = Grading.IsNone ? Grading : Grading.Within(Ranges) };

    private TypedSolution Captured(ShockScheme scheme, Steps steps, double? dt, double until, SolveOptions? options) =>
        new(LawSolver.With(Model, Require.NotNull(scheme), steps, dt, RequireTime(until)!.Value, options ?? new()));

    private TypedProblem Rebound(TypedModel model) => new(model, Grading);

    private TypedProblem Bound(
        string name,
        Delegate function,
        int arity,
        Func<double, double, double, double, double> call
    ) =>
        Rebound(
            Bindings.With(Model, name, spelled => Bindings.Function(spelled, Require.NotNull(function), arity, call))
        );

    private double? RequireTime(double? until) =>
        (Model.Words.IsSteady, until) switch
        {
            (true, not null) => throw new BadInputException(
                nameof(until),
                $"No equation has a derivative in time, so the problem is steady. Give only dx."
            ),
            (false, null) => throw new BadInputException(
                nameof(until),
                $"The problem has a derivative in time, so it needs a final time, as in until: 1."
            ),
            _ => until,
        };
}

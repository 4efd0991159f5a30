using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PdeNotebooks.Tests;

/// <summary>Good and bad arguments for any public method, found from their types and names.</summary>
internal static partial class Arguments
{
    private static readonly Region Cube = Region.Box((0, 1), (0, 1), (0, 1));
    private static readonly Material Steel = new(1, 2, 3);
    private static readonly HeatProblem Rod = Pde.Heat(1, 1).WithEnds(Fixed, Boundary.Dirichlet(1)).WithInitial(0);
    private static readonly PoissonProblem Wall = Pde.Poisson(1, 1).WithEnds(Fixed, Fixed).WithSource(1);
    private static readonly RegionPoissonProblem Sheet = Pde.Poisson(Square, 1).WithOtherEdges(Fixed).WithSource(1);

    private static readonly SeepageProblem Weir = Pde.Seepage(Square, 1)
        .WithEdge(Edge.Top.Between(0, 0.25), Boundary.Dirichlet(3))
        .WithEdge(Edge.Top.Between(0.75, 1), Boundary.Dirichlet(2))
        .WithOtherEdges(Boundary.Insulated);

    private static readonly Run RodRun = Rod.Solve(Scheme.Ftcs, 0.25, 0.01, 0.5);
    private static readonly RegionHeatProblem Block = Pde.Heat(Cube, 1).WithOtherEdges(Fixed).WithInitial(1);

    private static readonly FlowProblem Cavity = Pde.Flow(Square, 1)
        .WithEdge(Edge.Top, FlowBoundary.Velocity(1, 0))
        .WithOtherEdges(FlowBoundary.Wall);

    private static readonly TypedProblem Fin = Pde.Parse(
        "u_t = u_xx - k u; k = 1; 0 < x < 1; u = 1 on the boundary; u = 0 at t = 0"
    );

    private static readonly TypedProblem Jump = Pde.Parse(
        "u_t + u u_x = 0; 0 < x < 1; open on the boundary; u = if(x < 0.4, 1, 0) at t = 0"
    );

    private static readonly TypedProblem[] Typed =
    [
        Fin,
        Pde.Parse("u_t = u_xx; 0 < x < 1; u = 1 on the boundary; u = 0 at t = 0"),
        Pde.Parse("u_t = lap(u) - u; 0 < x, y < 1; u = 1 on the boundary; u = 0 at t = 0"),
        .. from arguments in (string[])["x/2", "x, x", "x, x, x", "x, x, x, x"]
        select Pde.Parse($"u'' = k({arguments}); 0 < x < 1; u = 1 on the boundary"),
    ];

    // Everything lives on the unit line, square or cube, so 0.5 is a good place, time and step.
    private static readonly object[] Values =
    [
        Rod,
        Wall,
        Sheet,
        Weir,
        Plate,
        Pde.Heat(Square, new Material(1, 1, 1)).WithOtherEdges(Fixed).WithInitial(1),
        Block,
        Pde.Heat(Square, [1, 2]),
        Square,
        Cube,
        Region.Rectangle((0, 0.5), (0, 0.5)),
        Steel,
        RodRun,
        Fixed,
        Edge.Top,
        Edge.Front,
        Scheme.BackwardEuler,
        Solver.Multigrid,
        Examples.String,
        Geometry.Slab,
        Refine.Both,
        true,
        "x",
        Pde.Poisson(Cube, 1).WithOtherEdges(Fixed),
        Pde.Transport(1, 1, 0.5).WithPeriodicEnds().WithInitial(1),
        Pde.Wave(Square, 1).WithOtherEdges(Fixed).WithInitial(1),
        Sheet.Solve(0.25),
        Weir.Solve(0.25),
        Weir.WithEdge(Edge.Right, Boundary.Reservoir(0.5)).Solve(0.25),
        Plate.Solve(Scheme.BackwardEuler, 0.25, 0.25, 0.5),
        Block.Solve(Scheme.Adi, 0.25, 0.25, 0.5),
        Cube.Grid(0.25).Sample((x, _, _) => x),
        Sheet.Solve(0.25).Gradient(),
        Cube.Grid(0.25).Sample((x, _, _) => x).Gradient(),
        Square.Grid(0.25),
        Cube.Grid(0.25),
        Cavity,
        Cavity.Solve(0.25),
        Cavity.Solve(0.25, until: 0.5),
        FlowBoundary.Slip,
        Wall.Solve(0.25),
        Rod.MethodOfLines(0.25),
        RodRun.CompareWith(Rod.Exact()),
        Rod.Exact(),
        Wall.Exact(),
        Sheet.Exact(),
        Plate.Exact(),
        Weir.Exact(0.01),
        Wall.Convergence(0.25, 3),
        GridStudy.Of(dx => 1 + dx * dx, 0.5),
        Rod.Modes(0.25, 3),
        Rod.Modes(0.25, 3).Shapes[0],
        Stencil.For(1, [-1, 1]),
        Scheme.Ftcs.Stability(),
        Scheme.Upwind.Stability(),
        Scheme.Ftcs.Truncation(),
        Pde.Classify("y*u_xx + u_yy = 0"),
        Diagram.Axes("", "x", "y"),
        Table.FromRows(
            "",
            ["a"],
            [
                [1],
            ]
        ),
        Exercise.Create<double>("Spoilt", "").WithAnswer(1),
        new Samples("a.csv", ("x", "y"), [0, 0.5], [1, 2], notes: []),
        new SolveOptions(),
        .. Typed,
        Fin.Solve(0.25, until: 0.5),
        Typed[2].Solve(0.25, until: 0.5),
        Typed[3].With("k", x => x).Solve(0.25),
        Pde.Parse("u'' = u^2; 0 < x < 1; u = 1 on the boundary").Solve(0.25),
        Typed[1].Exact(),
        Fin.Differences(0.25),
        Jump,
        Jump.Compare([ShockScheme.Minmod], 0.25, 0.5),
        ShockScheme.Minmod,
        new[] { ShockScheme.Minmod },
        Pde.Transport(Square, (_, _) => (1, 0)).WithOtherEdges(Fixed).WithInitial(1),
        new[] { Sheet.Solve(0.25, solver: Solver.Jacobi).Solver },
        new[] { Scheme.Ftcs },
        new[] { (1.0, Steel) },
        new[] { (0.25, 0.25) },
        new[] { (0.0, 0.0), (1, 0), (0, 1) },
        new[] { 1, 2 },
        new[] { "a" },
        new[] { new object[] { 1 } },
        new[] { new[] { 0.0 } },
        new[] { 1.0 },
        new[] { 0.25, 0.5 },
        new[] { 0.25, 0.5, 0.5 },
        (0.0, 0.5),
        (0.5, 0.0),
        (0.0, 0.5, 0.5),
        (0.5, 0.0, 0.0),
        new System.Numerics.BigInteger(2),
    ];

    public static Type Closed(Type open) =>
        open == typeof(Exercise<>) ? typeof(Exercise<double>)
        : open == typeof(ModeSet<>) ? typeof(ModeSet<ModeProfile>)
        : open.MakeGenericType(
            open.Name.StartsWith("Region", StringComparison.Ordinal) ? typeof(RegionHeatProblem) : typeof(HeatProblem)
        );

    public static object? Call(MethodBase entry, object? target, object?[] arguments) =>
        entry is ConstructorInfo constructor
            ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null)
            : entry.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    /// <summary>The first choice of target and arguments with which the call works.</summary>
    public static (object? Target, object?[] Arguments) Good(MethodBase entry)
    {
        IEnumerable<object?[]> choices =
            entry.IsStatic || entry.IsConstructor
                ? new[] { new object?[1] }
                : Values.Where(entry.DeclaringType!.IsInstanceOfType).Select(target => new object?[] { target });
        foreach (var parameter in entry.GetParameters())
        {
            choices = from before in choices from value in Candidates(parameter) select (object?[])[.. before, value];
        }

        return
            choices.First(choice => Record.Exception(() => Solved(Call(entry, choice[0], choice[1..]))) is null)
                is var good
            ? (good[0], good[1..])
            : default;
    }

    /// <summary>A function or a number is only used once its problem is solved.</summary>
    public static object? Solved(object? value) =>
        value switch
        {
            Boundary { WaterLevel: not null } water => Solved(Weir.WithEdge(Edge.Right, water)),
            Boundary end when end.Value.VariesInPlane => Solved(
                (end.Value.Variables.Contains('z', StringComparison.Ordinal) ? Block : Plate).WithOtherEdges(end)
            ),
            TypedProblem typed => typed.Solve(0.25, typed.Model.Words.IsSteady ? null : 0.5),
            FlowBoundary edge => Solved(Cavity.WithEdge(Edge.Right, FlowBoundary.Outlet).WithEdge(Edge.Left, edge)),
            FlowProblem { Model: var model } => SolvedFlow(
                new(model with { OtherEdges = model.OtherEdges ?? FlowBoundary.Wall })
            ),
            Boundary end => Solved(Rod.WithEnds(Fixed, end)),
            LineProblem { Model: var model } line => SolvedOnALine(
                model with
                {
                    Initial = model.Initial ?? Given.Number(1),
                    Ends = model.IsPeriodic ? null : model.Ends ?? (Fixed, Boundary.Dirichlet(1)),
                },
                line.Length / 4
            ),
            RegionProblem { Model: var model } => SolvedOnARegion(
                model with
                {
                    Initial = model.Initial ?? Given.Number(1),
                    OtherEdges = model.OtherEdges ?? Boundary.Dirichlet(1),
                }
            ),
            _ => value,
        };

    private static IEnumerable<object?> Candidates(ParameterInfo parameter)
    {
        var type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        IEnumerable<object?> some =
            type == typeof(double) ? [0.5, 0.25, 1.0]
            : type == typeof(int) ? [3, 1]
            : parameter.Name == "equation" ? ["u_xx = u_t", "u[j,n+1] = u[j,n] + s*(u[j-1,n] - 2*u[j,n] + u[j+1,n])"]
            : parameter.Name == "text" && parameter.Member.Name == "Parse"
                ? [$"{Fin}", "lap(u) = u; u = 1 on the boundary"]
            : parameter.Name == "name" && parameter.Member.Name == "With" ? ["k"]
            : type.IsSubclassOf(typeof(Delegate)) ? [Function(type, () => 1)]
            : Values.Where(type.IsInstanceOfType);
        return parameter.HasDefaultValue ? some.Append(parameter.DefaultValue) : some;
    }

    // A function of any of the delegate types, which gives this value, or a vector or a list of it.
    private static Delegate Function(Type type, Func<double> value)
    {
        var invoke = type.GetMethod("Invoke")!;
        Expression one = Expression.Invoke(Expression.Constant(value));
        var body =
            invoke.ReturnType == typeof(double) ? one
            : invoke.ReturnType == typeof(object) ? Expression.Convert(one, typeof(object))
            : invoke.ReturnType.IsAssignableTo(typeof(ITuple))
                ? Expression.New(
                    invoke.ReturnType.GetConstructors()[0],
                    invoke.ReturnType.GenericTypeArguments.Select(_ => one)
                )
            : (Expression)Expression.NewArrayInit(typeof(double), one);
        return Expression
            .Lambda(type, body, invoke.GetParameters().Select(each => Expression.Parameter(each.ParameterType)))
            .Compile();
    }

    private static object SolvedFlow(FlowProblem flow) =>
        flow.Model.Data.Any(given => given.VariesInTime)
            ? flow.Solve(0.25, until: 0.01, options: new() { WorkLimit = 2e6 })
            : flow.Solve(0.25);

    private static Scheme SchemeFor(ProblemModel model) =>
        model.Kind == EquationKind.Wave ? Scheme.ImplicitWave : Scheme.BackwardEuler;

    private static object SolvedOnALine(LineModel model, double dx) =>
        model.Kind == EquationKind.Poisson
            ? new SteadyProfile(SteadyLine.Solve(new(model.RequireFullyStated(), dx, new()), new()))
            : Runs.OnLine(model, SchemeFor(model), dx, 0.25, 0.5, new());

    private static object SolvedOnARegion(RegionModel model) =>
        new RegionGrid(model.RequireFullyStated(), 0.25, null, null, new()) is var grid
        && model.Kind == EquationKind.Poisson
            ? new SteadyField(SteadyRegion.Solve(grid, null, new()))
            : Runs.OnRegion(grid, SchemeFor(model), 0.25, 0.5, new());
}

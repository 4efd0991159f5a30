namespace PdeNotebooks.Tests;

/// <summary>One of every kind of value that can end a cell, with the awkward cases beside the ordinary ones.</summary>
internal static class Gallery
{
    private const string Ellipse = "u_t = lap(u) - u^3; x^2/4 + y^2 < 1; u_n = 0 on the boundary; u = x at t = 0";

    private static readonly HeatProblem Cooled = Bar.WithEnds(Boundary.Insulated, Boundary.Robin(2, 1, 40))
        .WithInitial(x => x * x);

    private static readonly RegionPoissonProblem Block = Pde.Poisson(Region.Box((0, 2), (0, 1), (0, 1)), 1)
        .WithSource(1)
        .WithEdge(Edge.Left, Fixed)
        .WithOtherEdges(Boundary.Robin(1, 1, 0));

    private static readonly SeepageProblem ZonedDam = Pde.Seepage(Region.Rectangle((0, 30), (0, 12)), 1)
        .WithLayer(Region.Rectangle((13, 17), (0, 12)), 0.05)
        .WithEdge(Edge.Left, Boundary.Reservoir(10))
        .WithEdge(Edge.Bottom.Between(24, 30), Boundary.Reservoir(0))
        .WithOtherEdges(Boundary.Insulated);

    private static readonly Region Bore = Region.Circle(1.3, 1.2, 0.4),
        Insert = Region.Circle(2.8, 1.6, 0.5),
        Slanted = Region.Polygon([(0, 0), (4, 0.5), (3.2, 3), (0.5, 2.2)]).Without(Bore);

    private static readonly RegionPoissonProblem Bored = Pde.Poisson(Slanted, 1)
        .WithLayer(Insert, new Material(5, 1, 1))
        .WithContactResistance(Insert, 0.5)
        .WithEdge(Edge.Touching(Bore), Boundary.Dirichlet(100))
        .WithOtherEdges(Boundary.Convection(2, 20));

    public static readonly Dictionary<string, Func<object>> Values = new()
    {
        ["heat problem"] = () => Cooled,
        ["unfinished problem"] = () => Pde.Heat(1, 1),
        ["wave problem"] = () => Examples.String,
        ["seepage problem"] = () => Azud,
        ["unfinished seepage"] = () => Pde.Seepage(Soil, 1),
        ["region"] = () => Soil,
        ["line grid"] = () => Cooled.Grid(2),
        ["huge line grid"] = () => Cooled.Grid(1e-5),
        ["region grid"] = () => Azud.Grid(20),
        ["large region grid"] = () => Azud.Grid(0.5),
        ["scheme"] = () => Scheme.ImplicitWave,
        ["dependence"] = () => Scheme.Ftcs.DomainOfDependence(),
        ["stencil"] = () => Stencil.For(2, [-2, -1, 0, 1, 2]),
        ["Taylor table"] = () => Stencil.For(1, [0, 1, 2]).TaylorTable(),
        ["round-off"] = () => Stencil.For(2, [-1, 0, 1]).ErrorPlot(Sin, x: 1, exact: -Sin(1)),
        ["truncation"] = () => Scheme.DuFortFrankel.Truncation(),
        ["stability"] = () => Scheme.DuFortFrankel.Stability(),
        ["wave stability"] = () => Scheme.ExplicitWave.Stability(),
        ["stable region"] = () => Scheme.Parse(InBothNumbers.Central).Stability(),
        ["endless stable region"] = () => Scheme.Parse(InBothNumbers.SemiImplicitUpwind).Stability(),
        ["empty stable region"] = () => Scheme.Parse(InBothNumbers.Leapfrog).Stability(),
        ["stable region with no formula"] = () => Scheme.Parse(InBothNumbers.AdamsBashforth).Stability(),
        ["excluded limit"] = () => Typed.OrBuiltIn("leapfrog").Stability(),
        ["schemes compared"] = () => Scheme.Compare(Scheme.Ftcs, Scheme.FivePoint, Scheme.ImplicitWave),
        ["classification"] = () => Pde.Classify("u_xx + 2*x*y*u_yy + u = 1"),
        ["matrix"] = () => Azud.Solve(20).LinearSystem(),
        ["pattern"] = () => Azud.Solve(2.5).LinearSystem(),
        ["worked step"] = () => Cooled.Solve(Scheme.CrankNicolson, 2, 0.1, 1).WorkedStep(2),
        ["first wave step"] = () => Examples.String.Solve(Scheme.ExplicitWave, 0.125, 0.0625, 1).WorkedStep(),
        ["run"] = () => Bar.Solve(Scheme.CrankNicolson, 2, 0.1, 10),
        ["adaptive run"] = () => Bar.Solve(dx: 0.1, until: 1e6),
        ["adaptive run at rest"] = () => Bar.WithEnds(Fixed, Fixed).Solve(dx: 2, until: 1),
        ["adaptive plate"] = () => Plate.Solve(dx: 0.1, until: 0.1),
        ["adaptive molecule"] = () => Bar.Solve(dx: 0.1, until: 10).Molecule(),

        ["adaptive worked step"] = () => Bar.Solve(dx: 2, until: 10).WorkedStep(2),
        ["adaptive wave step"] = () => Examples.String.Solve(dx: 0.125, until: 1).WorkedStep(),
        ["adaptive balance"] = () => Cooled.Solve(dx: 0.1, until: 10).HeatBalance(),
        ["fixed steps"] = () => Bar.Solve(Scheme.Ftcs, 2, 0.3, 1).StepPlot(),
        ["overflowed run"] = () => Bar.Solve(Scheme.Ftcs, 2, 10, 1e5),
        ["run at rest"] = () => Bar.WithEnds(Fixed, Fixed).Solve(Scheme.Ftcs, 2, 1, 1),
        ["huge run"] = () => Bar.Solve(Scheme.BackwardEuler, 1e-4, 1, 12),
        ["comparison"] = () => Bar.Solve(Scheme.Ftcs, 2, 1, 10).CompareWith(Bar.Exact()),
        ["overflowed comparison"] = () => Bar.Solve(Scheme.Ftcs, 2, 10, 1e5).CompareWith(Bar.Exact()),
        ["series"] = () => Cooled.Exact(),
        ["modes"] = () => Examples.String.Exact(),
        ["wall"] = () =>
            Pde.Heat([(1, new Material(1, 2, 3)), (2, new Material(4, 5, 6))])
                .WithEnds(Boundary.HeatFlux(2), Boundary.Convection(3, Sin)),
        ["transport"] = () => Pde.Transport(1, -1, 0.02).WithPeriodicEnds().WithInitial(Sin),
        ["profile"] = () => Pde.Poisson(1, 2).WithSource(Sin).WithEnds(Fixed, Fixed).Solve(0.1),
        ["exact profile"] = () => Pde.Poisson(1, 2).WithSource(Sin).WithEnds(Fixed, Fixed).Exact(),
        ["study"] = () => Cooled.Convergence(Scheme.CrankNicolson, 1, 0.5, 10),
        ["errorless study"] = () => Bar.WithEnds(Fixed, Fixed).Convergence(Scheme.Ftcs, 2, 1, 10),
        ["grid study"] = () => GridStudy.Of(dx => Azud.Solve(dx).Discharge, dx: 10),
        ["exact grid study"] = () => GridStudy.Of(_ => 0, dx: 1),
        ["rounded grid study"] = () => GridStudy.Of(dx => 3 + 1e-14 * Sin(1 / dx), dx: 1),
        ["diverging grid study"] = () => GridStudy.Of(dx => 13.9 - 3.2 * Log(dx), dx: 1),
        ["overflowed grid study"] = () => GridStudy.Of(dx => Exp(400 / dx), dx: 1),
        ["modes of a bar"] = () => Cooled.Modes(0.01, count: 14),
        ["shape on a line"] = () => Cooled.Modes(1).Shapes[2],
        ["modes of a plate"] = () => Plate.Modes(0.25, count: 2),
        ["mode of a solid"] = () => Pde.Parse("u_tt = lap(u); 0 < x, y, z < 1; u_n = 0 on the boundary").Modes(0.25, 1),
        ["sweep"] = () => Bar.Sweep([Scheme.Ftcs, Scheme.RungeKutta4], [(2, 1), (1, 10)], 5000),
        ["balance"] = () => Cooled.Solve(Scheme.CrankNicolson, 1, 0.5, 10).HeatBalance(),
        ["history"] = () => Cooled.Solve(Scheme.CrankNicolson, 1, 0.5, 10).History(0, 5),
        ["lines"] = () => Cooled.MethodOfLines(2),
        ["region of stability"] = () => Cooled.MethodOfLines(1).StabilityRegion(Scheme.AdamsBashforth2, 0.4),
        ["tableau"] = () => Scheme.RungeKutta4,
        ["stages"] = () => Bar.Solve(Scheme.RungeKutta4, 2, 1, 1).WorkedStep(),
        ["flow"] = () => Azud.Solve(20),
        ["still water"] = () => Azud.WithEdge(Edge.Top, Boundary.Dirichlet(70)).Solve(20),
        ["fine flow"] = () => Azud.Solve(0.5),
        ["flow table"] = () => Azud.Solve(20).Table(),
        ["flow comparison"] = () => Azud.Solve(10).CompareWith(Azud.Exact()),
        ["weir series"] = () => Azud.Exact(),
        ["piled weir"] = () => Azud.WithSheetPile(60, 20).WithLayer(Region.Rectangle((0, 120), (0, 10)), 0.1),
        ["dam"] = () => ZonedDam,
        ["dam flow"] = () => ZonedDam.Solve(1),
        ["dam flow net"] = () => ZonedDam.Solve(0.5).FlowNet(),
        ["dam at rest"] = () => ZonedDam.WithEdge(Edge.Left, Boundary.Reservoir(0)).Solve(1),
        ["flow net"] = () => Azud.WithSheetPile(60, 20).Solve(2.5).FlowNet(),
        ["plate run"] = () => Plate.Solve(Scheme.Adi, 0.02, 0.002, 0.1),
        ["overflowed plate"] = () => Plate.Solve(Scheme.Ftcs, 0.1, 1, 500),
        ["plate molecule"] = () => Plate.Solve(Scheme.CrankNicolson, 0.1, 0.002, 0.1).Molecule(),
        ["surface"] = () => Soil.Grid(4).Sample((x, y) => Sin(x / 20) * y).Surface(),
        ["streamlines"] = () => Soil.Grid(4).Sample((x, y) => (30 - y, x - 60)).Streamlines(),
        ["gradient"] = () => Soil.Grid(4).Sample((x, y) => x * y).Gradient(),
        ["rough field"] = () => Soil.Grid(0.5).Sample((x, y) => Sin(1e4 * x * y)),
        ["residuals"] = () => Azud.Solve(10, solver: Solver.Jacobi).Solver,
        ["shape"] = () => Slanted,
        ["shaped problem"] = () => Bored,
        ["cut grid"] = () => Bored.Grid(0.6),
        ["shaped field"] = () => Bored.Solve(0.3),
        ["shaped table"] = () => Bored.Solve(0.6).Table(),
        ["shaped matrix"] = () => Bored.Solve(0.6).LinearSystem(),
        ["shaped surface"] = () => Bored.Solve(0.6).Surface(),
        ["shaped gradient"] = () => Bored.Solve(0.6).Gradient(),
        ["molecule on a contact"] = () => Bored.Solve(0.3).Molecule(2.3, 1.6),
        ["shaped run"] = () =>
            Pde.Heat(Slanted, 1).WithOtherEdges(Fixed).WithInitial(1).Solve(Scheme.BackwardEuler, 0.5, 0.05, 0.1),
        ["flow problem"] = () => Flows.Cylinder,
        ["unfinished flow"] = () => Pde.Flow(Slanted, 1).WithBodyForce(0, -1),
        ["steady flow"] = () => Flows.Cavity(reynolds: 100).Solve(0.125),
        ["fluid at rest"] = () =>
            Pde.Flow(Slanted, 1).WithOtherEdges(FlowBoundary.Wall).WithBodyForce(0, -1).Solve(0.5),
        ["flow run"] = () => Flows.Cavity(reynolds: 100).Solve(0.25, until: 1),
        ["force on a wall"] = () => Flows.Cavity(reynolds: 100).Solve(0.25, until: 1).ForcePlot(Edge.Left),
        ["staggered cell"] = () => Flows.Cylinder.StaggeredCell(),
        ["projection step"] = () => Flows.Cavity(reynolds: 100).ProjectionStep(0.25, 0.1),
        ["solid"] = () => Block,
        ["solid grid"] = () => Block.Grid(0.25),
        ["solid field"] = () => Block.Solve(0.125),
        ["typed problem"] = () => Pde.Parse(TypedTexts.Wall),
        ["unfinished typed problem"] = () => Pde.Parse("u_t = u_xx; 0 < x < 1; u = 0 at x = 0"),
        ["typed problem with no constant"] = () => Pde.Parse("u_t = D u_xx; 0 < x < L"),
        ["typed disc"] = () => Pde.Parse(TypedTexts.Disc),
        ["typed system"] = () => Pde.Parse(TypedTexts.Spots),
        ["typed ellipse"] = () => Pde.Parse(Ellipse),
        ["typed ellipse run"] = () => Pde.Parse(Ellipse).Solve(0.5, until: 0.05, tolerance: 1e-3),
        ["typed solid"] = () => Pde.Parse(TypedTexts.Solid),
        ["typed profile"] = () => Pde.Parse(TypedTexts.Wall).Solve(0.01),
        ["typed run"] = () => Pde.Parse(TypedTexts.Front).Solve(0.5, until: 1),
        ["typed history"] = () => Pde.Parse(TypedTexts.Front).Solve(0.5, until: 1).History(-2, 3),
        ["typed blow-up"] = () => Pde.Parse(TypedTexts.BlowUp).Solve(0.25, until: 1),
        ["typed overflow"] = () => Pde.Parse(TypedTexts.Bar).Solve(Scheme.Ftcs, 2, 10, 1e5),
        ["typed formula with a pole"] = () => Pde.Parse(TypedTexts.Front).Solve(0.5, until: 1)["u/x"],
        ["typed disc run"] = () => Pde.Parse(TypedTexts.Disc).Solve(0.25, until: 0.1, tolerance: 1e-3),
        ["typed sector"] = () => Pde.Parse(TypedTexts.Sector).Solve(0.125),
        ["typed system run"] = () => Pde.Parse(TypedTexts.Spots).Solve(1, until: 20, tolerance: 1e-3),
        ["typed solid run"] = () => Pde.Parse(TypedTexts.Solid).Solve(0.25, until: 0.1),
        ["typed comparison"] = () =>
            Pde.Parse(TypedTexts.Front).Solve(0.5, until: 1).CompareWith("(1 + exp(x - 5t))^-2"),
        ["typed series"] = () => Pde.Parse(TypedTexts.Bar).Exact(),
        ["typed exact profile"] = () => Pde.Parse("-T'' = 1; 1 < x < 2; T = 0 on the boundary").Exact(),
        ["exact shock tube"] = () => Laws.Sod.Exact(),
        ["exact formula"] = () => Pde.Parse(TypedTexts.Bar).Exact()["2 x"],
        ["limiter"] = () => ShockScheme.VanLeer,
        ["scheme with no limiter"] = () => ShockScheme.MacCormack,
        ["schemes for shocks"] = () => Laws.Dam(1, 0).Compare([ShockScheme.MacCormack, ShockScheme.Minmod], 0.25, 1),
        ["manufactured"] = () => Pde.Parse(TypedTexts.Wall).Manufacture("1000 - 100 sin(20 x)", 0.025, levels: 3),
        ["differences"] = () => Pde.Parse(TypedTexts.Front).Differences(1),
        ["differences of a system"] = () => Pde.Parse(TypedTexts.Spots).Differences(1),
        ["differences on a disc"] = () => Pde.Parse(TypedTexts.Disc).Differences(0.1),
        ["exercise"] = () => Exercises.RobinSolver,
        ["solution"] = () => Exercises.RobinSolver.Solution(),
        ["verdict"] = () => Exercises.InsulatedStep.Check((u, _) => u),
        ["wrong scheme"] = () => Exercises.SecondOrderInTime.Check(Scheme.Ftcs),
        ["own figure"] = () =>
            Diagram.Axes("Roots", "x", "y", logY: true).WithCurve("root", Sqrt, -1, 4).WithPoints("p", [1.5], [2.5]),
        ["slider"] = () => View.Slider("Δt", 0.5, 1.5, 0.25, dt => Bar.Solve(Scheme.Ftcs, 2, dt, 4 * dt).Profiles()),
        ["own table"] = () =>
            Table.FromRows(
                "Errors",
                ["scheme", "error"],
                [
                    [Scheme.Ftcs, 1234.5],
                    ["none", double.NaN],
                ]
            ),
    };
}

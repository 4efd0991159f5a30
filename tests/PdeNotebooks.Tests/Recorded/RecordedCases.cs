namespace PdeNotebooks.Tests;

/// <summary>A broad set of problems that are solved rightly, each reduced to a few numbers of one kind.</summary>
internal static class RecordedCases
{
    private static readonly string[] HeatSchemes =
    [
        "Ftcs",
        "BackwardEuler",
        "CrankNicolson",
        "DuFortFrankel",
        "ThreeLevelExplicit",
        "ThreeLevelImplicit",
        "FiniteElementCrankNicolson",
        "RungeKutta4",
        "SemiImplicitRungeKutta",
        "AdamsBashforth2",
    ];

    private static readonly Material Steel = new(conductivity: 40, density: 8, specificHeat: 5);
    private static readonly Material Brick = new(conductivity: 0.7, density: 2, specificHeat: 0.9);

    public static IReadOnlyDictionary<string, Func<double[]>> All { get; } =
        HeatOnLines()
            .Concat(TransportOnLines())
            .Concat(Waves())
            .Concat(SteadyLines())
            .Concat(RunsOnRegions())
            .Concat(SteadyRegions())
            .Concat(Seepage())
            .Concat(Analyses())
            .ToDictionary();

    private static IEnumerable<(string, Func<double[]>)> HeatOnLines()
    {
        var rod = Pde.Heat(length: 1, diffusivity: 1).WithInitial(x => 1 + Sin(3 * x));
        var cooled = rod.WithEnds(Boundary.Insulated, Boundary.Convection(h: 3, ambient: 0.5));
        var problems = new Dictionary<string, HeatProblem>
        {
            ["held"] = rod.WithEnds(Boundary.Dirichlet(2), Fixed),
            ["driven"] = rod.WithEnds(Boundary.Dirichlet(t => Cos(9 * t)), Boundary.Neumann(t => t))
                .WithSource((x, t) => x * Exp(t)),
            ["ring"] = rod.WithPeriodicEnds().WithInitial(x => Sin(2 * PI * x)).WithSource(2),
            ["cooled"] = cooled.WithSource(x => x * x),
            ["heated patch"] = cooled.WithSource(x => x is > 0.33 and < 0.6 ? 10 : 0),
            ["cylinder"] = cooled.WithGeometry(Geometry.Cylinder),
            ["sphere"] = cooled.WithGeometry(Geometry.Sphere),
            ["wall"] = Pde.Heat([(0.43, Steel), (0.57, Brick)])
                .WithEnds(Boundary.HeatFlux(50), Boundary.Convection(5, 0))
                .WithInitial(20),
            ["graded"] = Pde.Heat(1, x => 1 / (1 + x)).WithEnds(Fixed, Boundary.Robin(1, 2, 3)).WithInitial(x => x),
        };
        foreach (var (name, problem) in problems)
        {
            foreach (string scheme in HeatSchemes)
            {
                yield return ($"bar, {name}, {scheme}", () => Profile(problem.Solve(Named(scheme), 0.1, 5e-4, 0.0502)));
            }
        }
        foreach (string name in (string[])["held", "driven", "ring", "cooled"])
        {
            yield return ($"bar, {name}, FivePoint", () =>
                Profile(problems[name].Solve(Scheme.FivePoint, 0.05, 5e-4, 0.05))
            );
        }
        Run Damped() => problems["driven"].Solve(Scheme.CrankNicolson.WithDampedStart(), 0.05, 0.02, 0.3);
        yield return ("bar, damped start", () => Profile(Damped()));
        yield return ("bar, inflow", () => [Damped().Inflow(0.2).Left, Damped().Inflow(0.2).Right]);
        yield return ("bar, balance", () => [Damped().HeatBalance().Stored, Damped().HeatBalance().InflowLeft]);
        yield return ("bar, series", () => [Bar.Exact().At(2, 10), Bar.Exact().At(7, 0.5)]);
        yield return ("bar, long", () => Profile(problems["held"].Solve(Scheme.CrankNicolson, 1e-3, 1e-3, 0.1)));
    }

    private static IEnumerable<(string, Func<double[]>)> TransportOnLines()
    {
        static TransportProblem Pulse(double velocity, double diffusivity) =>
            Pde.Transport(1, velocity, diffusivity).WithInitial(x => Exp(-60 * Pow(x - 0.5, 2)));
        var problems = new Dictionary<string, TransportProblem>
        {
            ["ring"] = Pulse(1, 0).WithPeriodicEnds(),
            ["outlet"] = Pulse(1, 0).WithEnds(Boundary.Dirichlet(t => Sin(5 * t)), Boundary.Insulated),
            ["leftward"] = Pulse(-1, 0.05).WithEnds(Boundary.Insulated, Fixed),
            ["reactor"] = Pulse(1, 0.05).WithEnds(Boundary.Robin(1, 0.05, 1), Boundary.Insulated),
        };
        foreach (var (name, problem) in problems)
        {
            foreach (
                string scheme in (string[])["Upwind", "LaxFriedrichs", "LaxWendroff", "CrankNicolson", "RungeKutta4"]
            )
            {
                yield return ($"channel, {name}, {scheme}", () =>
                    Profile(problem.Solve(Named(scheme), 0.05, 0.01, 0.4))
                );
            }
        }
    }

    private static IEnumerable<(string, Func<double[]>)> Waves()
    {
        var plucked = Pde.Wave(1, speed: 2).WithInitial(x => x * (1 - x)).WithInitialVelocity(x => Sin(PI * x));
        var drum = Pde.Wave(Ell, speed: 1)
            .WithOtherEdges(Fixed)
            .WithInitial((x, y) => Sin(2 * PI * x) * Sin(2 * PI * y));
        foreach (string scheme in (string[])["ExplicitWave", "ImplicitWave"])
        {
            double[] Of(WaveProblem problem) => Profile(problem.Solve(Named(scheme), 0.05, 0.02, 0.71));
            yield return ($"string, fixed, {scheme}", () => Of(plucked.WithEnds(Fixed, Fixed)));
            yield return ($"string, driven, {scheme}", () =>
                Of(plucked.WithEnds(Boundary.Dirichlet(Sin), Boundary.Robin(2, 1, 0)).WithDamping(1).WithSource(-3))
            );
            yield return ($"drum, {scheme}", () =>
                Plane(drum.WithDamping(0.5).WithSource(1).Solve(Named(scheme), 0.05, 0.02, 0.5))
            );
        }
    }

    private static IEnumerable<(string, Func<double[]>)> SteadyLines()
    {
        var heated = Pde.Poisson(1, x => 1 + x).WithSource(x => Exp(x));
        var problems = new Dictionary<string, PoissonProblem>
        {
            ["held"] = heated.WithEnds(Boundary.Dirichlet(1), Boundary.Robin(2, 1, 3)),
            ["sphere"] = heated.WithGeometry(Geometry.Sphere).WithEnds(Boundary.Insulated, Fixed),
            ["wall"] = Pde.Poisson([(0.43, Steel), (0.57, Brick)]).WithEnds(Boundary.Convection(9, 20), Fixed),
            ["floating"] = Pde.Poisson(1, 2)
                .WithSource(x => 3 * x * x)
                .WithEnds(Boundary.HeatFlux(-1), Boundary.Insulated),
        };
        foreach (var (name, problem) in problems)
        {
            yield return ($"steady line, {name}", () => problem.Solve(0.125).ToArray());
            yield return ($"steady line, {name}, inflow", () =>
                [problem.Solve(0.125).Inflow().Left, problem.Solve(0.125).Inflow().Right]
            );
        }
    }

    private static IEnumerable<(string, Func<double[]>)> RunsOnRegions()
    {
        static RegionHeatProblem Stated(RegionHeatProblem problem) =>
            problem
                .WithEdge(Edge.Left, Boundary.Dirichlet((x, y, t) => 1 + y * t))
                .WithEdge(Edge.Bottom, Boundary.Convection(2, 0.5))
                .WithOtherEdges(Boundary.Neumann((x, y) => x - y))
                .WithSource((x, y, t) => x * y + t)
                .WithInitial((x, y) => Cos(x + 2 * y));
        var plates = new Dictionary<string, RegionHeatProblem>
        {
            ["square"] = Plate,
            ["L"] = Stated(Pde.Heat(Ell, 1)),
            ["graded"] = Stated(Pde.Heat(Square, (x, y) => 1 / (1 + x * y))),
            ["anisotropic"] = Stated(Pde.Heat(Square, [1, 0.2])),
        };
        foreach (var (name, plate) in plates)
        {
            foreach (string scheme in HeatSchemes.Append("Adi").Where(scheme => scheme != "FiniteElementCrankNicolson"))
            {
                yield return ($"plate, {name}, {scheme}", () =>
                    Plane(plate.Solve(Named(scheme), 0.1, 5e-4, 0.02, 0.125))
                );
            }
        }
        var block = Pde.Heat(Cube, 1)
            .WithEdge(Edge.Back, Fixed)
            .WithOtherEdges(Boundary.Convection(1, 2))
            .WithInitial(1);
        foreach (string scheme in (string[])["Ftcs", "CrankNicolson", "Adi"])
        {
            yield return ($"block, {scheme}", () =>
                Solid(block.Solve(Named(scheme), 0.125, 0.002, 0.05).FieldAt(0.05))
            );
        }
        var stirred = Pde.Transport(Square, (x, y) => (Sin(PI * x) * Cos(PI * y), -Cos(PI * x) * Sin(PI * y)), 0.05)
            .WithOtherEdges(Boundary.Insulated)
            .WithInitial((x, y) => x * x);
        foreach (string scheme in (string[])["Upwind", "CrankNicolson", "RungeKutta4"])
        {
            yield return ($"stirred, {scheme}", () => Plane(stirred.Solve(Named(scheme), 0.05, 0.005, 0.5)));
        }
        yield return ("plate, fine", () => Plane(Plate.Solve(Scheme.BackwardEuler, 1.0 / 160, 0.01, 0.03)));
    }

    private static IEnumerable<(string, Func<double[]>)> SteadyRegions()
    {
        static RegionPoissonProblem Stated(RegionPoissonProblem problem) =>
            problem
                .WithEdge(Edge.Left, Boundary.Dirichlet((x, y) => 1 + y))
                .WithEdge(Edge.Bottom, Boundary.Robin(2, 1, 1))
                .WithOtherEdges(Boundary.HeatFlux(0.3))
                .WithSource((x, y) => Sin(3 * x) + y);
        var problems = new Dictionary<string, RegionPoissonProblem>
        {
            ["L"] = Stated(Pde.Poisson(Ell, 2)),
            ["graded"] = Stated(Pde.Poisson(Square, (x, y) => 1 + x * y)),
            ["anisotropic"] = Stated(Pde.Poisson(Square, [3, 0.5])),
            ["hot side"] = Pde.Poisson(Square, 1).WithEdge(Edge.Top, Boundary.Dirichlet(100)).WithOtherEdges(Fixed),
            ["floating"] = Pde.Poisson(Square, 1)
                .WithSource((x, y) => Cos(PI * x) * y)
                .WithOtherEdges(Boundary.Insulated),
        };
        foreach (var (name, problem) in problems)
        {
            yield return ($"steady plate, {name}", () => Plane(problem.Solve(0.125)));
            yield return ($"steady plate, {name}, fine", () =>
                Plane(problem.Solve(1.0 / 128, solver: Solver.Multigrid))
            );
        }
        yield return ("steady plate, inflow", () => [problems["L"].Solve(0.125).InflowThrough(Edge.Left)]);
        yield return ("steady plate, gradient", () => Plane(problems["L"].Solve(0.125).Gradient().Magnitude()));
        yield return ("steady block", () => Solid(Stated(Pde.Poisson(Cube, 1)).Solve(0.0625)));
    }

    private static IEnumerable<(string, Func<double[]>)> Seepage()
    {
        var problems = new Dictionary<string, SeepageProblem>
        {
            ["azud"] = Azud,
            ["pile"] = Azud.WithSheetPile(x: 60, depth: 20),
            ["anisotropic"] = WithAzudEdges(Pde.Seepage(Soil, 4e-5, 1e-5)),
            ["layered"] = Azud.WithLayer(Region.Rectangle((0, 120), (10, 30)), 0.01).WithSheetPile(x: 50, depth: 20),
        };
        foreach (var (name, problem) in problems)
        {
            foreach (int cells in (int[])[12, 96])
            {
                var flow = new Lazy<SeepageFlow>(() => problem.Solve(120.0 / cells));
                string title = $"seepage, {name}, {cells} cells";
                yield return ($"{title}, heads", () =>
                    [flow.Value.At(20, 50), flow.Value.At(65, 35), flow.Value.At(97, 3)]
                );
                yield return ($"{title}, discharge", () => [flow.Value.Discharge, flow.Value.DischargeAcross(33)]);
                yield return ($"{title}, uplift", () => [flow.Value.Uplift(1) / 40, flow.Value.UpliftLine()]);
                yield return ($"{title}, exit", () => [flow.Value.ExitGradient().Value]);
                yield return ($"{title}, velocity", () =>
                    [flow.Value.VelocityAt(20, 40).X, flow.Value.VelocityAt(20, 40).Y]
                );
            }
        }
        yield return ("seepage, series", () => [Azud.Exact().DischargeAcross(60)]);
    }

    private static IEnumerable<(string, Func<double[]>)> Analyses()
    {
        string[] limited = ["Ftcs", "ThreeLevelExplicit", "FivePoint", "RungeKutta4", "AdamsBashforth2", "LaxWendroff"];
        yield return ("limits", () => [.. limited.Select(scheme => Named(scheme).Stability().Limit)]);
        yield return ("limits with diffusion", () => [.. limited.Select(scheme => Named(scheme).Stability(3).Limit)]);
        yield return ("convergence", () => [Bar.Convergence(Scheme.CrankNicolson, 1, 0.2, 10).ObservedOrder]);
    }

    private static double[] Profile(Run run) =>
        [.. ((double[])[0, 0.3, 0.55, 0.9, 1]).Select(x => run.At(x, run.Times[^1]))];

    private static double[] Plane(RegionRun run) => Plane(run.FieldAt(run.Times[^1]));

    private static double[] Plane(ScalarField field) =>
        [field.At(0.1, 0), field.At(0.3, 0.7), field.At(0.4, 0.4), field.At(1, 0.2), field.Integral()];

    private static double[] Solid(ScalarField field) =>
        [field.At(0.5, 0.5, 0.5), field.At(1, 0, 0.3), field.Integral()];
}

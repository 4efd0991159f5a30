using static PdeNotebooks.Boundary;

namespace PdeNotebooks.Tests;

public class GradedLineTests
{
    private static readonly Material Steel = new(conductivity: 16, density: 8000, specificHeat: 500),
        Aluminium = new(conductivity: 240, density: 2700, specificHeat: 900);

    private static HeatProblem Bar =>
        Pde.Heat(length: 1, diffusivity: 1).WithEnds(Dirichlet(0), Convection(2, 0)).WithInitial(x => Sin(PI * x));

    private static TransportProblem Stream =>
        Pde.Transport(length: 1, velocity: 1, diffusivity: 0.05).WithPeriodicEnds().WithInitial(x => Sin(2 * PI * x));

    [Theory]
    [InlineData(Geometry.Slab)]
    [InlineData(Geometry.Cylinder)]
    [InlineData(Geometry.Sphere)]
    public void A_steady_body_is_of_second_order_on_random_nodes(Geometry geometry)
    {
        var body = Pde.Poisson(1, x => 1 + x)
            .WithGeometry(geometry)
            .WithSource(Exp)
            .WithEnds(Insulated, Convection(2, 1));
        double Error(int cells) =>
            body.WithNodes(Nodes.Random(cells, 5)).Solve(dx: 1).CompareWith(body.Exact()).MaxError;

        Assert.InRange(Log(Error(40) / Error(640), 16), 1.8, 2.2);
    }

    [Fact]
    public void Heat_transport_and_waves_converge_at_second_order()
    {
        var plucked = Pde.Wave(length: 1, speed: 1).WithEnds(Dirichlet(0), Insulated).WithInitial(x => Sin(PI * x / 2));
        ConvergenceStudy[] studies =
        [
            Bar.WithRefinement(x: 1, dx: 0.01).Convergence(Scheme.ThreeLevelImplicit, 0.1, 0.01, until: 0.2),
            Bar.WithNodes(Nodes.Random(8, 1)).Convergence(Scheme.FiniteElementCrankNicolson, 0.2, 0.001, until: 0.1),
            Stream.WithRefinement(x: 0, dx: 0.01).Convergence(Scheme.CrankNicolson, 0.07, 0.02, until: 0.5),
            plucked.WithRefinement(x: 0.3, dx: 0.02).Convergence(Scheme.ExplicitWave, 0.1, 0.01, until: 0.5),
        ];

        Assert.All(studies, study => Assert.InRange(study.Levels[^1].MaxOrder, 1.85, 2.15));
    }

    [Fact]
    public void A_thin_boundary_layer_needs_few_nodes()
    {
        var run = Pde.Transport(length: 1, velocity: 1, diffusivity: 1e-4)
            .WithEnds(Dirichlet(0), Dirichlet(1))
            .WithInitial(0)
            .WithRefinement(x: 1, dx: 1e-6)
            .Solve(dx: 0.03, until: 0.1);

        Assert.InRange(run.Grid.NodeCount, 1, 250);
        Assert.Equal(Exp(-1), run.At(x: 1 - 1e-4, t: 0.1), 1e-3);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(300)]
    public void Chosen_steps_keep_their_tolerance_beside_the_narrowest_cells(double datum)
    {
        var bar = Pde.Heat(1, 1).WithEnds(Dirichlet(datum), Dirichlet(datum)).WithInitial(x => datum + Sin(PI * x));
        var typed = Pde.Parse(
            "u_t = u_xx + 1e-9 (u - d)^3; 0 < x < 1; u = d on the boundary; u = d + sin(pi x) at t = 0"
        );
        double exact = datum + Exp(-PI * PI);

        Assert.Equal(exact, bar.WithRefinement(0.5, 1e-7).Solve(dx: 0.02, until: 1).At(0.5, 1), 1e-5);
        Assert.Equal(exact, typed.With("d", datum).WithRefinement(x: 0.5, dx: 1e-7).Solve(0.02, 1).At(0.5), 1e-5);
    }

    [Fact]
    public void A_flow_conserves_what_it_carries()
    {
        var run = Stream.WithNodes(Nodes.Random(30, 2)).Solve(Scheme.Upwind, dx: 1, dt: 0.001, until: 0.3);
        double[] xs = run.Grid.Positions();
        double Amount(double[] u) => xs.Skip(1).Select((x, j) => (x - xs[j]) * (u[j] + u[j + 1]) / 2).Sum();

        Assert.Equal(Amount(run.ToArray(0)), Amount(run.ToArray(0.3)), 1e-13);
    }

    [Fact]
    public void The_largest_stable_step_is_true()
    {
        double[] nodes = [.. Nodes.Random(20, 3).Append(0.4137).Order()];
        Func<double, double> step = x => x < 0.4 ? 1 : 0;
        var carried = Pde.Transport(1, velocity: -1).WithEnds(Insulated, Dirichlet(0)).WithInitial(step);
        var plucked = Pde.Wave(length: 1, speed: 1).WithEnds(Dirichlet(0), Insulated).WithInitial(step);
        Func<double, double, Run>[] solvers =
        [
            (dt, until) => Bar.WithNodes(nodes).Solve(Scheme.Ftcs, 1, dt, until),
            (dt, until) => plucked.WithNodes(nodes).Solve(Scheme.ExplicitWave, 1, dt, until),
            (dt, until) => Bar.WithContactResistance(0.5, 1e-3).Solve(Scheme.Ftcs, 0.1, dt, until),
            (dt, until) => Stream.WithRefinement(0.5, 0.005).Solve(Scheme.Ftcs, 0.05, dt, until),
        ];
        foreach (var solve in solvers)
        {
            double limit = Nodes.LargestStableStep(solve(0.5, 1).Warnings);
            Assert.True(solve(limit, 1000 * limit).IsStable);
            Assert.InRange(solve(limit, 1000 * limit).ToArray(1000 * limit).Max(Abs), 0, 3);
            Assert.True(solve(1.05 * limit, 1050 * limit).ToArray(1050 * limit).Max(Abs) > 100);
        }

        // Upwinding stays within its data while no node hands on more than it holds.
        double upwind = Nodes.LargestStableStep(carried.WithNodes(nodes).Solve(Scheme.Upwind, 1, 0.5, 1).Warnings);
        Assert.Equal(nodes.Zip(nodes[2..], (a, b) => (b - a) / 2).Min(), upwind, 1e-5);
    }

    [Fact]
    public void Schemes_that_need_equal_cells_are_refused()
    {
        Action[] calls =
        [
            () => Bar.WithRefinement(1, 0.01).Solve(Scheme.FivePoint, 0.1, 1e-5, 1e-4),
            () => Stream.WithRefinement(1, 0.01).Solve(Scheme.LaxWendroff, 0.1, 1e-5, 1e-4),
            () => Stream.WithRefinement(1, 0.01).Solve(Scheme.LaxFriedrichs, 0.1, 1e-5, 1e-4),
        ];

        Assert.All(calls, call => Assert.Contains("graded grid", Assert.ThrowsAny<ArgumentException>(call).Message));
    }

    [Fact]
    public void Modes_are_found_on_a_graded_line()
    {
        var modes = Pde.Wave(1, speed: 1).WithEnds(Dirichlet(0), Dirichlet(0)).WithRefinement(0.3, 1e-4).Modes(0.01, 2);

        Assert.Equal(4 * PI * PI, modes.Eigenvalues[1], 0.02);
    }

    [Fact]
    public void Across_a_contact_the_jump_is_the_resistance_times_the_flux()
    {
        var wall = Pde.Poisson([(0.01, Steel), (0.023, Aluminium)])
            .WithContactResistance(x: 0.01, resistance: 3e-4)
            .WithEnds(Dirichlet(100), Dirichlet(20));
        var profile = wall.Solve(dx: 0.004);
        double flux = 80 / (0.01 / 16 + 3e-4 + 0.023 / 240);

        Assert.Equal(flux, profile.Inflow().Left, 1e-9 * flux);
        Assert.Equal(100 - flux * 0.01 / 16, profile.At(0.01), 1e-9);
        Assert.Equal(3e-4 * flux, profile.At(0.01) - profile.At(0.01 + 1e-12), 1e-6);
        Assert.InRange(profile.CompareWith(wall.Exact()).MaxError, 0, 1e-8);
        Assert.Equal(2, profile.Grid.Positions().Count(x => x == 0.01));
        Assert.ThrowsAny<ArgumentException>(() => Pde.Parse(wall.ToString()));
    }

    [Fact]
    public void A_fuel_rod_loses_all_its_heat_through_the_gap()
    {
        var rod = Pde.Poisson([(1, new Material(2, 1, 1)), (0.2, new Material(20, 1, 1))])
            .WithGeometry(Geometry.Cylinder)
            .WithSource(r => r < 1 ? 8 : 0)
            .WithContactResistance(x: 1, resistance: 0.5)
            .WithEnds(Insulated, Dirichlet(0));

        // The flux at the gap is Q·r/2 = 4.
        double centre = 8.0 / (4 * 2) + 4 * 0.5 + 4 * Log(1.2) / 20;
        Assert.Equal(centre, rod.Exact().At(0), 1e-9);
        Assert.Equal(centre, rod.Solve(dx: 0.03).At(0), 1e-5);
    }

    // By symmetry each half is a slab that is cooled with h = 2/R by the mean of the two temperatures.
    [Fact]
    public void Two_bodies_that_are_pressed_together_cool_as_by_convection()
    {
        var pair = Pde.Heat(length: 2, new Material(1, 1, 1))
            .WithContactResistance(x: 1, resistance: 0.5)
            .WithEnds(Insulated, Insulated)
            .WithInitial(x => x < 1 ? 1 : -1);
        var half = Pde.Heat(1, new Material(1, 1, 1)).WithEnds(Insulated, Convection(4, 0)).WithInitial(1).Exact();
        var run = pair.Solve(dx: 0.013, until: 0.2);

        Assert.Equal(half.At(1, 0.2), run.At(1, 0.2), 5e-5);
        Assert.Equal(-half.At(0.5, 0.2), run.At(1.5, 0.2), 5e-5);
        Assert.Equal(0, run.HeatBalance().Stored, 1e-10);
        Assert.Empty(run.Warnings);
        Assert.InRange(pair.Convergence(Scheme.BackwardEuler, 0.15, 0.02, until: 0.2).Levels[^1].MaxOrder, 1.9, 2.1);
    }

    [Fact]
    public void A_contact_must_lie_inside_and_not_be_negative()
    {
        Assert.Contains(
            "is an end",
            Assert.ThrowsAny<ArgumentException>(() => Bar.WithContactResistance(1, 1)).Message
        );
        Assert.ThrowsAny<ArgumentException>(() => Bar.WithContactResistance(0.5, -1));
        Assert.Equal(11, Bar.WithContactResistance(0.5, 1).WithContactResistance(0.5, 0).Grid(0.1).NodeCount);
    }
}

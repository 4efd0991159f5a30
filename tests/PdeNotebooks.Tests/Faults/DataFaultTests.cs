namespace PdeNotebooks.Tests;

/// <summary>Data that a grid could misread.</summary>
public class DataFaultTests
{
    private static readonly Material Steel = new(conductivity: 40, density: 8000, specificHeat: 500);

    private static readonly RegionTransportProblem Channel = Pde.Transport(Square, (_, _) => (1, 0))
        .WithOtherEdges(Boundary.Insulated)
        .WithInitial(0);

    public static TheoryData<Func<double, double, double>, double> Heaters =>
        new()
        {
            { (x, y) => x is >= 0.4 and <= 0.6 && y is >= 0.4 and <= 0.6 ? 100 : 0, 4 },
            { (x, y) => x is > 0.4 and < 0.6 && y is > 0.4 and < 0.6 ? 100 : 0, 4 },
            { (x, y) => x is > 0.43 and < 0.61 && y < 0.27 ? 100 : 0, 100 * 0.18 * 0.27 },
            { (x, y) => x is > 0.42 and < 0.45 && y is > 0.52 and < 0.56 ? 100 : 0, 100 * 0.03 * 0.04 },
            { (x, y) => double.Hypot(x - 0.5, y - 0.5) < 0.2 ? 100 : 0, 4 * PI },
        };

    [Theory]
    [MemberData(nameof(Heaters), DisableDiscoveryEnumeration = true)]
    public void A_heater_gives_its_true_power(Func<double, double, double> heater, double power)
    {
        var plate = Pde.Poisson(Square, 1).WithOtherEdges(Fixed).WithSource(heater).Solve(0.1);

        Assert.Equal(1, -plate.InflowThrough(Edge.Touching(Square)) / power, 1e-4);
    }

    [Fact]
    public void So_does_one_that_moves_on_a_line_a_plate_and_a_solid()
    {
        static double Heater(double x, double t) => Abs(x - 0.3 - t) < 0.125 ? 4 : 0;
        var scheme = Scheme.CrankNicolson;
        var line = Pde.Heat(1, 1).WithEnds(Boundary.Insulated, Boundary.Insulated).WithInitial(0).WithSource(Heater);
        var plate = Pde.Heat(Square, 1)
            .WithOtherEdges(Boundary.Insulated)
            .WithInitial(0)
            .WithSource((x, y, t) => Heater(x, t) * Heater(y, 0));
        var solid = Pde.Heat(Cube, 1)
            .WithOtherEdges(Boundary.Insulated)
            .WithInitial(0)
            .WithSource((x, y, z, t) => Heater(x, t) * Heater(y, 0) * Heater(z, 0));

        Assert.Equal(0.2, line.Solve(scheme, 0.1, 0.02, 0.2).HeatBalance().Stored, 1e-8);
        Assert.Equal(0.2, plate.Solve(scheme, 0.1, 0.02, 0.2).FieldAt(0.2).Integral(), 1e-4);
        Assert.Equal(0.2, solid.Solve(scheme, 0.1, 0.05, 0.2).FieldAt(0.2).Integral(), 1e-3);
    }

    [Fact]
    public void So_does_a_flux_on_a_part_of_an_edge()
    {
        var plate = Pde.Poisson(Square, 1)
            .WithOtherEdges(Boundary.Insulated)
            .WithEdge(Edge.Bottom, Fixed)
            .WithEdge(Edge.Top, Boundary.Neumann((x, _) => x is (>= 0.4 and < 0.6) or (> 0.71 and < 0.74) ? 10 : 0));

        Assert.Equal(-2.3, plate.Solve(0.1).InflowThrough(Edge.Bottom), 1e-7);
    }

    [Fact]
    public void A_heater_must_balance_what_leaves()
    {
        SteadyField Cooled(double flux) =>
            Pde.Poisson(Square, 1)
                .WithOtherEdges(Boundary.Insulated)
                .WithEdge(Edge.Left, Boundary.HeatFlux(flux))
                .WithSource((x, y) => x is >= 0.4 and <= 0.6 && y is >= 0.4 and <= 0.6 ? 100 : 0)
                .Solve(0.1);

        Expect.Refused("problem", () => Cooled(-3), "net gain of 1");
        Expect.Mentions(Assert.Single(Cooled(-4).Warnings), "up to a constant");
    }

    [Theory]
    [InlineData(false, 0.18, "10 % too little heat")]
    [InlineData(true, 0.22, "10 % too much heat")]
    public void Initial_values_that_jump_warn_of_the_heat_they_lose_and_can_be_averaged(
        bool isClosed,
        double sampled,
        string warning
    )
    {
        double Pulse(double x) => (isClosed ? x is >= 20 and <= 30 : x is > 20 and < 30) ? 1 : 0;
        var bar = Pde.Heat(50, 1).WithEnds(Boundary.Insulated, Boundary.Insulated).WithInitial(Pulse);
        var plate = Pde.Heat(Region.Rectangle((0, 50), (0, 2)), 1)
            .WithOtherEdges(Boundary.Insulated)
            .WithInitial((x, _) => Pulse(x));
        var (run, averaged) = (
            bar.Solve(Scheme.BackwardEuler, 1, 1e3, 1e5),
            bar.WithAveragedInitial().Solve(Scheme.BackwardEuler, 1, 1e3, 1e5)
        );

        Expect.Close([sampled, 0.2], [run.At(0, 1e5), averaged.At(0, 1e5)], 1e-8);
        Expect.Mentions(Assert.Single(run.Warnings), warning, "WithAveragedInitial");
        Assert.Empty(averaged.Warnings);
        Assert.Equal(run.Warnings, plate.Solve(Scheme.BackwardEuler, 1, 1, 1).Warnings);
        Assert.Equal(0.2, plate.WithAveragedInitial().Solve(Scheme.BackwardEuler, 1, 1e3, 1e5).At(0, 0, 1e5), 1e-8);
    }

    [Fact]
    public void Averaging_restores_the_second_order()
    {
        var bar = Pde.Heat(50, 1)
            .WithEnds(Boundary.Insulated, Boundary.Insulated)
            .WithInitial(x => x is > 20 and < 30 ? 1 : 0);

        Expect.Order(
            2,
            n =>
                bar.WithAveragedInitial()
                    .Solve(Scheme.Ftcs, 1.0 / n, 0.4 / (n * n), 20)
                    .CompareWith(bar.Exact())
                    .MaxError,
            n: 2
        );
    }

    [Fact]
    public void A_Robin_inlet_acts_on_a_plate_as_on_a_line()
    {
        var inlet = Boundary.Robin(1, 0.05, 1);
        var line = Pde.Transport(1, 1).WithEnds(inlet, Boundary.Insulated).WithInitial(0);
        double At(double dx) =>
            Channel.WithEdge(Edge.Left, inlet).Solve(Scheme.Upwind, dx, dx / 2, 0.5).At(0.2, 0.5, 0.5);

        Assert.Equal(line.Solve(Scheme.Upwind, 0.05, 0.025, 0.5).At(0.2, 0.5), At(0.05), 1e-12);
        Assert.Equal(1 - Exp(-0.3 / 0.05), At(0.00625), 0.002);
    }

    [Fact]
    public void A_held_outlet_is_warned_of_on_a_plate() =>
        Assert.Contains(
            Channel
                .WithEdge(Edge.Left, Boundary.Dirichlet(1))
                .WithEdge(Edge.Right, Fixed)
                .Solve(Scheme.CrankNicolson, 0.05, 0.025, 2)
                .Warnings,
            warning => warning.Contains("Use Boundary.Insulated for an outlet", StringComparison.Ordinal)
        );

    [Fact]
    public void A_region_takes_a_material_and_says_what_k_is_without_one()
    {
        var section = Region.Rectangle((0, 0.1), (0, 0.1));
        var bar = Pde.Heat(section, Steel).WithOtherEdges(Boundary.Convection(400, 0)).WithInitial(100);
        var unstated = Pde.Heat(section, 1e-5).WithOtherEdges(Boundary.Convection(400, 0));

        // Two walls of Biot number 0.5 at Fourier number 1, by the first term: ζ = 0.65327, C = 1.07013.
        double centre = 100 * Pow(1.07013 * Exp(-Pow(0.65327, 2)), 2);
        Assert.Equal(centre, bar.Solve(Scheme.CrankNicolson, 0.0025, 1, 250).At(0.05, 0.05, 250), 0.01);
        Assert.Equal(centre, bar.Exact().At(0.05, 0.05, 250), 0.001);
        Expect.Mentions(View.Of(unstated).ToString(), "k is taken to be the diffusivity");
        Assert.DoesNotContain("is taken to be", View.Of(bar).ToString(), StringComparison.Ordinal);
        Expect.Refused("material", () => unstated.WithLayer(section, Steel), "Pde.Heat(region, material)");
    }

    [Fact]
    public void The_names_of_parameters_give_a_slip_away()
    {
        var bar = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(0);
        IReadOnlyList<string> OnPlate(Boundary edge) =>
            Plate.WithEdge(Edge.Top, edge).Solve(Scheme.BackwardEuler, 0.25, 1, 1).Warnings;

        Expect.Mentions(
            Assert.Single(bar.WithSource((x, T) => -4 * (T - 25)).Solve(Scheme.BackwardEuler, 0.25, 1, 1).Warnings),
            "source",
            "T is read as the time"
        );
        Expect.Mentions(Assert.Single(OnPlate(Boundary.Dirichlet(x => Sin(PI * x)))), "x is read as the time");
        Expect.Mentions(Assert.Single(OnPlate(Boundary.Dirichlet((x, t) => x * t))), "t is read as the coordinate y");
        Assert.Empty(OnPlate(Boundary.Dirichlet((x, z) => x * z)).Concat(OnPlate(Boundary.Dirichlet(double.Sin))));
    }

    [Theory]
    [InlineData(1e8)]
    [InlineData(1e13)]
    [InlineData(1e40)]
    public void A_very_strong_Robin_edge_gives_the_held_answer(double a)
    {
        SteadyField With(Boundary edge) =>
            Pde.Poisson(Square, 1)
                .WithSource(1)
                .WithOtherEdges(Boundary.Insulated)
                .WithEdge(Edge.Left, edge)
                .Solve(1.0 / 128);
        var field = With(Boundary.Robin(a, 1, 20 * a));

        Expect.Close([20.5, -1], [field.At(1, 0.5), field.InflowThrough(Edge.Left)], 1e-7);
        Assert.Empty(field.Warnings);
    }

    [Theory]
    [InlineData(0.52, 0.53)]
    [InlineData(0.4, 0.46)]
    [InlineData(0.33, 0.71)]
    public void A_layer_that_a_function_gives_need_not_fall_on_the_grid(double from, double to)
    {
        var plate = Pde.Poisson(Square, (x, _) => x > from && x < to ? 0.03 : 40).WithOtherEdges(Boundary.Insulated);
        var across = plate.WithEdge(Edge.Left, Boundary.Dirichlet(1)).WithEdge(Edge.Right, Fixed).Solve(0.1);
        var along = plate.WithEdge(Edge.Bottom, Boundary.Dirichlet(1)).WithEdge(Edge.Top, Fixed).Solve(0.1);
        double thickness = to - from;

        Assert.Equal(1, across.InflowThrough(Edge.Left) * (thickness / 0.03 + (1 - thickness) / 40), 1e-6);
        Assert.Equal(1, along.InflowThrough(Edge.Bottom) / (thickness * 0.03 + (1 - thickness) * 40), 1e-6);
        Assert.Empty(across.Warnings);
    }

    [Fact]
    public void What_is_too_fine_for_the_grid_is_warned_of()
    {
        static RegionPoissonProblem Held(RegionPoissonProblem plate) =>
            plate.WithOtherEdges(Boundary.Insulated).WithEdge(Edge.Left, Fixed);
        var barrier = Held(Pde.Poisson(Square, (x, y) => Abs(x - 0.3 - 0.4 * y) < 0.02 ? 1e-6 : 1)).WithSource(1);
        var spot = Held(Pde.Poisson(Square, 1)).WithSource((x, y) => Exp(-(Pow(x - 0.5, 2) + Pow(y - 0.5, 2)) / 9e-4));

        Expect.Mentions(Assert.Single(barrier.Solve(0.05).Warnings), "a barrier may leak");
        Expect.Mentions(Assert.Single(spot.Solve(0.1).Warnings), "too much power");
        Assert.Empty(spot.Solve(0.025).Warnings);
    }
}

namespace PdeNotebooks.Tests;

/// <summary>Faults that users of other solvers have met, on a line.</summary>
public class SteadyAndTransportTests
{
    private static readonly PoissonProblem Unit = Pde.Poisson(length: 1, conductivity: 1);

    [Fact]
    public void Neumann_sign_at_the_left_end() =>
        Assert.Equal(2, Unit.WithEnds(Boundary.Neumann(2), Fixed).Solve(0.1).At(0), 1e-12);

    [Fact]
    public void A_gradient_is_not_a_flux()
    {
        var rod = Pde.Poisson(1, conductivity: 5);

        Expect.Printed(
            "1 0.2",
            rod.WithEnds(Fixed, Boundary.Neumann(1)).Solve(0.1).At(1),
            rod.WithEnds(Fixed, Boundary.HeatFlux(1)).Solve(0.1).At(1)
        );
    }

    [Fact]
    public void Robin_sign() =>
        Assert.All([Boundary.Robin(2, 1, 40), Boundary.Convection(h: 2, ambient: 20)], end =>
            Assert.Equal(140.0 / 3, Unit.WithEnds(Boundary.Dirichlet(100), end).Solve(0.1).At(1), 1e-11)
        );

    [Fact]
    public void Only_Neumann_conditions_need_a_balanced_source()
    {
        var insulated = Unit.WithEnds(Boundary.Insulated, Boundary.Insulated);
        var balanced = insulated.WithSource(x => -Cos(PI * x));

        Expect.Refused("problem", () => insulated.WithSource(1).Solve(0.1), "source does not balance");
        Expect.Printed("-0.10132 -0.10132", balanced.Solve(0.002).At(0), balanced.Exact().At(0));
        Expect.Mentions(Assert.Single(balanced.Solve(0.1).Warnings), "up to a constant");
    }

    [Fact]
    public void A_source_that_balances_only_in_the_limit_still_converges()
    {
        var problem = Unit.WithEnds(Boundary.HeatFlux(1 - E), Boundary.Insulated).WithSource(Exp);
        var ring = Unit.WithPeriodicEnds().WithSource(x => Sin(2 * PI * x));

        Assert.Equal(2, problem.Convergence(0.1, exact: x => E * x - Exp(x) + E / 2 - 1).ObservedOrder, 0.05);
        Assert.Equal(2, ring.Convergence(0.125, exact: x => Sin(2 * PI * x) / (4 * PI * PI)).ObservedOrder, 0.05);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(1.0 / 3)]
    public void A_jump_in_conductivity_is_exact_on_or_off_a_node(double dx)
    {
        var wall = Pde.Poisson(1, x => x < 0.5 ? 1 : 10).WithEnds(Fixed, Boundary.Dirichlet(1));
        var profile = wall.Solve(dx);

        Expect.Close(
            [-20.0 / 11, 20.0 / 11, 10.0 / 11, 10.0 / 11],
            [profile.Inflow().Left, profile.Inflow().Right, wall.Solve(0.1).At(0.5), wall.Exact().At(0.5)],
            1e-12
        );
    }

    [Fact]
    public void A_source_that_jumps_gives_all_of_its_heat()
    {
        var rod = Unit.WithEnds(Fixed, Boundary.Insulated);

        Assert.Equal(0.125, rod.WithSource(x => x < 0.5 ? 1 : 0).Solve(0.1).At(1), 1e-12);
        Assert.Equal(-0.06, rod.WithSource(x => x is > 0.42 and < 0.48 ? 1 : 0).Solve(0.1).Inflow().Left, 1e-12);
    }

    [Fact]
    public void A_layer_far_thinner_than_a_cell_keeps_its_resistance()
    {
        var wall = Pde.Poisson([
            (0.3, new Material(1, 1, 1)),
            (1e-6, new Material(1e-6, 1, 1)),
            (0.7 - 1e-6, new Material(1, 1, 1)),
        ]);

        Assert.Equal(1 / (2 - 1e-6), wall.WithEnds(Boundary.Dirichlet(1), Fixed).Solve(0.25).Inflow().Left, 1e-9);
    }

    [Theory]
    [InlineData(Geometry.Cylinder, 2)]
    [InlineData(Geometry.Sphere, 3)]
    public void A_heated_round_body_is_right_at_its_centre(Geometry geometry, int dimensions)
    {
        var body = Pde.Poisson(2, conductivity: 3)
            .WithGeometry(geometry)
            .WithSource(6)
            .WithEnds(Boundary.Insulated, Boundary.Dirichlet(1));

        Expect.Close(
            [1 + 4.0 / dimensions, 1 + 4.0 / dimensions, -12.0 / dimensions],
            [body.Solve(0.5).At(0), body.Exact().At(0), body.Solve(0.5).Inflow().Right],
            1e-12
        );
    }

    [Theory]
    [InlineData(1, "1 0 0 0 1")]
    [InlineData(-1, "0 0 1 0 0")]
    public void A_periodic_end_is_not_counted_twice(double velocity, string after) =>
        Expect.Printed(
            after,
            Pde.Transport(1, velocity)
                .WithPeriodicEnds()
                .WithInitial(x => x == 0.75 ? 1 : 0)
                .Solve(Scheme.Upwind, 0.25, 0.25, 0.25)
                .ToArray(0.25)
        );

    [Fact]
    public void Central_advection_warns_of_its_wiggles()
    {
        var channel = Pde.Transport(1, velocity: 1, diffusivity: 0.02)
            .WithEnds(Fixed, Boundary.Dirichlet(1))
            .WithInitial(0);
        var central = channel.Solve(Scheme.BackwardEuler, dx: 0.1, dt: 0.5, until: 20);

        Expect.Mentions(Assert.Single(central.Warnings), "cell Péclet number |v|Δx/α is 5");
        Assert.True(central.At(0.9, 20) < 0);
        Assert.Empty(channel.Solve(Scheme.Upwind, 0.1, 0.05, 20).Warnings);
        Expect.Printed("0.006738", channel.Exact().At(x: 0.9, t: 20));
    }

    [Theory]
    [InlineData("Upwind", 2, 0.5)]
    [InlineData("Ftcs", 1, 0.5)]
    [InlineData("Ftcs", 5, 0.4)]
    [InlineData("LaxWendroff", 1.5, 0.5351837584879964)]
    [InlineData("CrankNicolson", 5, double.PositiveInfinity)]
    public void Limits_with_diffusion(string scheme, double cellPeclet, double limit) =>
        // C + 2s ≤ 1 for upwind, C² ≤ 2s ≤ 1 for central differences, and C² + 2s ≤ 1 for Lax-Wendroff.
        Assert.Equal(limit, Named(scheme).Stability(cellPeclet).Limit, 1e-9);

    [Fact]
    public void Lax_Friedrichs_can_diffuse_and_an_unstable_step_names_the_stable_one()
    {
        var ring = Pde.Transport(1, velocity: -1, diffusivity: 0.05)
            .WithPeriodicEnds()
            .WithInitial(x => Sin(2 * PI * x));

        Assert.True(
            ring.Solve(Scheme.LaxFriedrichs, 0.01, 0.009, 1) is { IsStable: true } run
                && run.CompareWith(ring.Exact()).MaxError < 0.02
        );
        Expect.Mentions(
            ring.Solve(Scheme.Upwind, 0.1, 0.06, 1).Warnings[0],
            "C = 0.6, s = 0.3",
            "limit C = 0.5",
            "Δt is 0.05."
        );
    }

    [Fact]
    public void A_source_that_does_not_fit_the_steps_ends_on_time() =>
        Assert.Equal(
            1,
            Pde.Heat(1, 1)
                .WithSource(1)
                .WithEnds(Boundary.Insulated, Boundary.Insulated)
                .WithInitial(0)
                .Solve(Scheme.BackwardEuler, 0.25, 0.3, 1)
                .At(0.5, 1),
            1e-13
        );
}

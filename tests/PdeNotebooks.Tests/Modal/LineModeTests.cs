namespace PdeNotebooks.Tests;

public class LineModeTests
{
    private static readonly Boundary Free = Boundary.Insulated;

    [Theory]
    [InlineData(2, 1)]
    [InlineData(8, 7)]
    [InlineData(50, 49)]
    [InlineData(400, 30)]
    public void A_string_has_the_eigenvalues_and_the_sines_of_its_matrix(int intervals, int count)
    {
        double dx = 2.0 / intervals;
        var modes = Pde.Wave(2, speed: 7).WithEnds(Boundary.Dirichlet(3), Boundary.Dirichlet(Sin)).Modes(dx, count);

        for (int n = 1; n <= count; n++)
        {
            var shape = modes.Shapes[n - 1];
            double[] sine = [.. shape.Grid.Positions().Select(x => Sin(n * PI * x / 2))];
            Assert.Equal(1, modes.Eigenvalues[n - 1] / Pow(2 / dx * Sin(n * PI * dx / 4), 2), 1e-11);
            Expect.Close(sine.Select(value => value / sine.Max(Abs)), shape.ToArray(), 1e-6);
        }
    }

    [Fact]
    public void A_very_fine_grid_loses_no_digits()
    {
        var modes = Pde.Wave(1, 1).WithEnds(Fixed, Fixed).Modes(1e-5, count: 1);

        Assert.Equal(Pow(2e5 * Sin(PI * 0.5e-5), 2), modes.Eigenvalues[0], 1e-11);
        Assert.Empty(modes.Warnings);
    }

    [Fact]
    public void A_ring_has_a_constant_and_then_pairs()
    {
        var modes = Pde.Heat(2 * PI, 3).WithPeriodicEnds().Modes(2 * PI / 400, count: 6);

        Expect.Close([0, 1, 1, 4, 4, 9], modes.Exact(), 1e-12);
        Expect.Close([0, 1, 1, 4, 4, 9], modes.Eigenvalues, 2e-3);
        Expect.Close([0, 3, 3, 12, 12, 27], modes.DecayRates, 6e-3);
        Assert.Equal(0, modes.Eigenvalues[0]);
        Assert.All(modes.Shapes[0].ToArray(), value => Assert.Equal(1, value));
        Expect.Close([Cos(1), Sin(1)], [modes.Shapes[1].At(1), modes.Shapes[2].At(1)], 2e-3);
    }

    // The first two roots for a Biot number of 1, as tables of heat transfer print them.
    [Theory]
    [InlineData(Geometry.Slab, "0.8603 3.4256")]
    [InlineData(Geometry.Cylinder, "1.2558 4.0795")]
    [InlineData(Geometry.Sphere, "1.5708 4.7124")]
    public void A_cooled_body_has_the_tabulated_roots_to_second_order(Geometry geometry, string roots)
    {
        var body = Pde.Heat(1, new Material(5, 2, 3)).WithGeometry(geometry).WithEnds(Free, Boundary.Convection(5, 20));
        var modes = body.Modes(0.0005, count: 2);

        Expect.Printed(roots, modes.Eigenvalues.Select(Sqrt));
        Expect.Printed(roots, modes.Exact().Select(Sqrt));
        Expect.Order(2, n => body.Modes(1.0 / n, 2).Eigenvalues[1] - modes.Exact()[1], 20);
        Assert.Equal(5.0 / 6 * modes.Eigenvalues[1], modes.DecayRates[1], 1e-12);
    }

    [Fact]
    public void Two_layers_match_their_sines_at_the_joint()
    {
        // With α = 1 and 4, and thicknesses 1 and 2, both sines turn through √λ. They meet where that is nπ/2.
        var wall = Pde.Heat([(1, new Material(1, 1, 1)), (2, new Material(20, 5, 1))]).WithEnds(Fixed, Fixed);
        var modes = wall.Modes(0.01, count: 3);

        Expect.Close([PI / 2, PI, 3 * PI / 2], modes.DecayRates.Select(Sqrt), 1e-3);
        Assert.Equal(modes.DecayRates, modes.Eigenvalues);
        Assert.Empty(modes.Warnings);
        Expect.NoExact(modes.Exact, "material varies");
    }

    [Fact]
    public void A_contact_in_the_middle_slows_only_the_modes_that_cross_it()
    {
        // An odd mode jumps by R times its flux where tan(k/2) = −Rk/2, which this R makes k = 3π/2.
        var bar = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithContactResistance(x: 0.5, resistance: 4 / (3 * PI));
        var modes = bar.WithRefinement(x: 0.5, dx: 0.001).Modes(0.005, count: 3);

        Expect.Close([PI, 1.5 * PI, 3 * PI], modes.Eigenvalues.Select(Sqrt), 2e-3);
        Assert.Empty(modes.Warnings);
    }

    [Fact]
    public void An_end_that_gains_has_a_mode_that_grows()
    {
        // sinh(3x) meets u′ = 3·coth(3)·u at x = 1.
        var modes = Pde.Heat(1, 2).WithEnds(Fixed, Boundary.Robin(-3 / Tanh(3), 1, 0)).Modes(0.001, count: 2);

        Assert.Equal(-18, modes.DecayRates[0], 1e-3);
        Assert.Equal(Sinh(1.5) / Sinh(3), modes.Shapes[0].At(0.5), 1e-5);
        Assert.Empty(modes.Warnings);
    }

    [Fact]
    public void Damping_stops_the_lowest_mode_and_slows_the_next()
    {
        // ω = 3 and 6, so the amplitudes obey T″ + 10T′ + 9T = 0 and T″ + 10T′ + 36T = 0.
        var modes = Pde.Wave(PI, speed: 3).WithEnds(Fixed, Fixed).WithDamping(10).Modes(PI / 2000, count: 2);

        Expect.Close([0, Sqrt(11) / (2 * PI)], modes.Frequencies, 1e-5);
        Expect.Close([1, 5], modes.DecayRates, 1e-5);
    }

    [Fact]
    public void The_first_mode_with_under_eight_nodes_to_a_wave_is_named()
    {
        var wire = Pde.Wave(1, 1).WithEnds(Fixed, Fixed);

        Assert.Empty(wire.Modes(0.05, count: 5).Warnings);
        Expect.Mentions(Assert.Single(wire.Modes(0.05, count: 9).Warnings), "Mode 6 is too short", "6.7 nodes");
    }

    [Fact]
    public void A_typed_line_keeps_its_own_coordinate_and_needs_no_start()
    {
        var modes = Pde.Parse("w_tt = 4 w_xx; -1 < x < 1; w = 0 at x = -1; w_x = 0 at x = 1").Modes(0.01, count: 2);

        Expect.Close([0.25, 0.75], modes.Frequencies, 1e-4);
        Assert.Equal(Sin(PI / 8), modes.Shapes[0].At(x: -0.5), 1e-7);
        Assert.Equal(0, modes.Shapes[0]["w_t"].At(x: 0));
    }

    [Fact]
    public void What_has_no_modes_is_refused()
    {
        const string Line = "0 < x < 1; u = 0 on the boundary";

        Expect.Refused("count", () => Bar.Modes(2, count: 5), "only 4 modes");
        Expect.Refused("problem", () => Pde.Wave(1, 1).Modes(0.1), "no boundary condition");
        Expect.Refused("problem", () => Pde.Parse($"u_t = u_xx + u^2; {Line}").Modes(0.1), "linear");
        Expect.Refused("problem", () => Pde.Parse($"u_t + u_x = u_xx; {Line}").Modes(0.1), "no flow");
        Expect.Refused("dx", () => Bar.Modes(1e-4, count: 200), "WorkLimit");
    }
}

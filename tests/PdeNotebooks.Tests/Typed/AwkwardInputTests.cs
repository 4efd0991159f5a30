namespace PdeNotebooks.Tests;

/// <summary>Ordinary typed problems with peaks, jumps, pulses and corners.</summary>
public class AwkwardInputTests
{
    private const string Sealed = "; 0 < x < 1; u_n = 0 on the boundary";
    private const string Melting = "(1 + 10 exp(-((u - 0.5)/0.03)^2)/(0.03 sqrt(pi))) u_t = u_xx + 1";

    // The heat given, less the latent heat, over the capacity.
    [Theory]
    [InlineData(Melting + Sealed + "; u = 0 at t = 0", 12, 2)]
    [InlineData(
        "c u_t = u_xx + 1000; c = 4000 + if(-0.5 < u < 0.5, 334000, 0)" + Sealed + "; u = -10 at t = 0",
        500,
        31.5
    )]
    public void Chosen_steps_do_not_leap_over_a_latent_heat(string text, double until, double expected) =>
        Assert.Equal(expected, Pde.Parse(text).Solve(dx: 0.25, until).At(x: 0.5), 1e-3 * expected);

    [Fact]
    public void A_fixed_step_that_leaps_over_a_latent_heat_says_so()
    {
        var run = Pde.Parse(Melting + Sealed + "; u = 0 at t = 0").Solve(Scheme.BackwardEuler, 0.25, dt: 1, until: 3);

        Expect.Mentions(run.Warnings[0], "leaps over a peak", "t = 1");
    }

    [Fact]
    public void A_short_pulse_from_rest_is_followed()
    {
        var run = Pde.Parse("u_t = ((1 + u^2) u_x)_x + max(0, 10 - 100 |t - 5|)" + Sealed + "; u = 0 at t = 0")
            .Solve(dx: 0.25, until: 10);

        Assert.Empty(run.Warnings);
        Assert.Equal(1, run.At(x: 0.5), 1e-4);
    }

    [Theory]
    [InlineData(0.1, true)]
    [InlineData(0.25, false)]
    [InlineData(1, false)]
    public void An_implicit_step_that_outruns_a_growth_says_so(double dt, bool isSound)
    {
        var run = Pde.Parse("u_t = u_xx + 6 u (1 - u)" + Sealed + "; u = 0.01 at t = 0")
            .Solve(Scheme.BackwardEuler, dx: 0.25, dt, until: 5);

        Assert.Equal(isSound, run.IsStable);
        Assert.Equal(!isSound, run.Warnings.Any(warning => warning.Contains("Too long a step")));
    }

    // Under a load of 1, the shear w‴ rises by x from its value at the left end.
    [Theory]
    [InlineData("w(0) = 0; w'(0) = 0; w''(1) = 0; w'''(1) = 0", -1)]
    [InlineData("w(0) = 0; w''(0) = 0; w(1) = 0; w''(1) = 0", -0.5)]
    [InlineData("w(0) = 0; w'(0) = 0; w(1) = 0; w'(1) = 0", -0.5)]
    public void The_shear_of_a_beam_is_right_at_its_ends(string ends, double atLeft)
    {
        var shear = Pde.Parse("w'''' = 1; 0 < x < 1; " + ends).Solve(dx: 0.05)["w'''"];

        Assert.All([0, 0.05, 0.1, 0.5, 0.95, 1], x => Assert.Equal(atLeft + x, shear.At(x), 2e-3));
    }

    [Fact]
    public void The_flux_is_right_at_the_limit_of_two_materials()
    {
        var wall = Pde.Parse("(k u_x)_x = 0; k = if(x < 0.5, 1, 10); 0 < x < 1; u(0) = 0; u(1) = 1").Solve(dx: 0.1);

        Assert.All(wall["k u_x"].ToArray(), flux => Assert.Equal(1 / 0.55, flux, 1e-9));
    }

    [Fact]
    public void The_gradient_is_right_at_the_centre_of_a_disc()
    {
        var disc = Pde.Parse("lap(u) = 0; 0 < r < 1; 0 < theta < 2 pi; u = cos(theta) at r = 1").Solve(dx: 0.1);

        Assert.Equal(1, disc["sqrt(u_r^2 + (u_theta/r)^2)"].At(r: 0, theta: 0), 0.01);
    }

    [Theory]
    [InlineData("w_rrrr + 2 w_rrr/r - w_rr/r^2 + w_r/r^3 = 1")]
    [InlineData("lap(lap(w)) = 1")]
    public void A_clamped_round_plate_sags_by_one_64th(string equation)
    {
        var plate = Pde.Parse(equation + "; 0 < r < 1; w = 0 at r = 1; w_r = 0 at r = 1");

        Assert.Equal(1.0 / 64, plate.Solve(dx: 0.01).At(r: 0), 2e-5);
    }

    [Fact]
    public void A_fast_field_does_not_smear_a_slow_one()
    {
        const string Slow = "u_t + u_x = 0; 0 < x < 1; periodic; u = sin(2 pi x) at t = 0";
        var alone = Pde.Parse(Slow.Replace("u_x", "(1 + 0 u) u_x + 1e-9 u^2")).Solve(dx: 0.0125, until: 0.2);
        var beside = Pde.Parse(Slow + "; v_t + 100 v_x = 0; v = 0 at t = 0").Solve(dx: 0.0125, until: 0.2);

        Assert.Equal(alone.At(x: 0.45), beside["u"].At(x: 0.45), 1e-4);
        Assert.Equal(Sin(PI / 2), alone.At(x: 0.45), 0.01);
    }

    [Theory]
    [InlineData("u_xx - u^3 + if(0.53 < x < 0.55, 50, 0) = 0", 0.1, true)]
    [InlineData("u_xx - u^3 + if(0.53 < x < 0.55, 50, 0) = 0", 0.01, false)]
    [InlineData("(if(x < 0.53, 1, if(x < 0.55, 0.001, 1)) u_x)_x = u^3 - 1", 0.1, true)]
    [InlineData("u_xx - u^3 + if(x < 0.53, 1, 0) = 0", 0.1, false)]
    public void A_part_that_is_too_thin_for_the_grid_is_reported(string equation, double dx, bool isReported)
    {
        var solution = Pde.Parse(equation + "; 0 < x < 1; u = 0 on the boundary").Solve(dx);

        Assert.Equal(isReported, solution.Warnings.Any(warning => warning.Contains("Too thin")));
    }

    [Fact]
    public void A_plate_with_a_free_corner_is_not_trusted()
    {
        var plate = Pde.Parse(
            """
            lap(lap(w)) = 1; 0 < x, y < 1; w = 0 at x = 0; w_x = 0 at x = 0
            w_xx + 0.3 w_yy = 0 at x = 1; w_xxx + 1.7 w_xyy = 0 at x = 1
            w_yy + 0.3 w_xx = 0 at y = 0, 1; w_yyy + 1.7 w_xxy = 0 at y = 0, 1
            """
        );

        Assert.Contains(plate.Solve(dx: 0.125).Warnings, warning => warning.Contains("Two free edges meet"));
    }
}

namespace PdeNotebooks.Tests;

/// <summary>What goes wrong in a typed problem is reported as what it is, with the place and the time.</summary>
public class SelfCheckTests
{
    private const string Sealed = "; 0 < x < 1; u_n = 0 on the boundary";

    [Theory]
    [InlineData("u_t = -u_xx" + Sealed + "; u = cos(pi x) at t = 0", "heat run backwards", "t = 0")]
    [InlineData("u_t = (0.5 - t) u_xx" + Sealed + "; u = cos(pi x) at t = 0", "heat run backwards", "t = 0.")]
    [InlineData("u_t = u_xxxx; 0 < x < 1; periodic; u = cos(2 pi x) at t = 0", "factor of u_xxxx is 1", "x = 0")]
    [InlineData("u_t = u_xx + exp(u)" + Sealed + "; u = log(4) at t = 0", "Blow-up: u at x =", "t = 0.25")]
    // ∫du/(1 + √u) from 0 to 1 is 2 − 2·ln 2.
    [InlineData("u_t = u_xx - 1 - sqrt(u)" + Sealed + "; u = 1 at t = 0", "Not a number", "t = 0.6137")]
    [InlineData("u_t = u_xx - 1/u" + Sealed + "; u = 1 at t = 0", "no step is short enough", "t = 0.5")]
    public void A_run_that_goes_wrong_says_how(string text, string cause, string when)
    {
        var run = Pde.Parse(text).Solve(dx: 0.25, until: 1);

        Assert.False(run.IsStable);
        Expect.Mentions(run.Warnings[0], cause, when);
        Assert.All(run.ToArray(), value => Assert.True(double.IsFinite(value)));
    }

    [Fact]
    public void A_time_after_a_blow_up_is_refused_with_the_cause()
    {
        var run = Pde.Parse("u_t = u_xx + u^2" + Sealed + "; u = 2 at t = 0").Solve(dx: 0.25, until: 1);

        Assert.Equal(2 / (1 - 2 * 0.4), run.At(x: 0.5, t: 0.4), 1e-4);
        Expect.Refused("t", () => run.At(x: 0.5, t: 0.6), "Blow-up");
    }

    [Fact]
    public void A_fixed_step_that_Newton_cannot_solve_says_so()
    {
        // y − exp(y)/2 = 0 has no root.
        var run = Pde.Parse("u_t = u_xx + exp(u)" + Sealed + "; u = 0 at t = 0")
            .Solve(Scheme.BackwardEuler, dx: 0.25, dt: 0.5, until: 2);

        Expect.Mentions(Assert.Single(run.Warnings), "Newton's method failed", "t = 0");
    }

    // With D = 2, the limit of the explicit scheme is Δx²/4 = 0.0001.
    [Theory]
    [InlineData(0.000099, true)]
    [InlineData(0.000102, false)]
    public void A_fixed_step_is_held_against_the_linearised_equations(double dt, bool isStable)
    {
        var problem = Pde.Parse("u_t = (u^2)_xx" + Sealed + "; u = 1 + 0.001 cos(pi x) at t = 0");

        var run = problem.Solve(Scheme.Ftcs, dx: 0.02, dt, until: 0.02);

        Assert.Equal(isStable, run.IsStable);
        Assert.All(run.Warnings, warning => Expect.Mentions(warning, "needs Δt ≤ 9.8"));
    }

    [Theory]
    [InlineData("u'' + 4 exp(u) = 0; 0 < x < 1; u = 0 on the boundary", "there is no solution")]
    [InlineData("u'' + u' = 1" + Sealed, "does not balance")]
    [InlineData("u'' = u/(x - 0.5); 0 < x < 1; u = 1 on the boundary", "u at x = 0.5 is not a number")]
    [InlineData("u'' + 32 u = 1; 0 < x < 1; u = 0 on the boundary", "singular")]
    public void A_steady_problem_with_no_solution_is_refused(string text, string cause) =>
        Expect.Refused("problem", () => Pde.Parse(text).Solve(dx: 0.25), cause);

    [Fact]
    public void A_grid_too_coarse_for_a_layer_is_pointed_out()
    {
        var layer = Pde.Parse("0.01 u'' = u'; 0 < x < 1; u(0) = 0; u(1) = 1");

        Expect.Mentions(Assert.Single(layer.Solve(dx: 0.1).Warnings), "Wiggles");
        Assert.Empty(layer.Solve(dx: 0.01).Warnings);
    }

    [Fact]
    public void A_condition_at_the_wrong_end_of_a_flow_is_pointed_out()
    {
        var run = Pde.Parse("u_t + (1 + x) u_x = 0; 0 < x < 1; u(1, t) = 1; u(x, 0) = 1").Solve(dx: 0.1, until: 1);

        Expect.Mentions(Assert.Single(run.Warnings), "the flow enters at x = 0");
    }
}

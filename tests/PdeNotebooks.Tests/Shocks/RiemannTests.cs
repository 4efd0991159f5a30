namespace PdeNotebooks.Tests;

/// <summary>Exact solutions from one jump, against printed values and closed forms.</summary>
public sealed class RiemannTests
{
    [Fact]
    public void Sods_tube_has_its_printed_states()
    {
        var exact = Laws.Sod.Exact();
        double At(string field, double x) => exact[field].At(x, t: 0.2);

        Expect.Printed(
            "0.303130 0.927453 0.426319 0.265574",
            At("p", 0.6),
            At("u", 0.8),
            At("rho", 0.6),
            At("rho", 0.8)
        );
        Assert.Equal(Sqrt(1.4) / 1.2 - 0.5 / 1.2, At("u", 0.4), 1e-12);
        Expect.Mentions($"{exact}", "γ = 1.4", "contact at the speed 0.9275", "shock at the speed 1.752");
    }

    // Tests 2, 3 and 4 of Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, table 4.3.
    [Theory]
    [InlineData(-2, 0.4, 2, 0.4, "0.00189 0.00000 0.02185")]
    [InlineData(0, 1000, 0, 0.01, "460.894 19.5975 0.57506")]
    [InlineData(0, 0.01, 0, 100, "46.0950 -6.19633 5.99242")]
    public void Strong_waves_have_their_printed_states(
        double uLeft,
        double pLeft,
        double uRight,
        double pRight,
        string printed
    )
    {
        var exact = Laws.Tube((1, uLeft, pLeft), (1, uRight, pRight)).Exact();
        double velocity = exact["u"].At(0.5, t: 0.01);

        Expect.Printed(
            printed,
            exact["p"].At(0.5, t: 0.01),
            velocity,
            exact["rho"].At(0.499 + 0.01 * velocity, t: 0.01)
        );
    }

    [Theory]
    [InlineData(Laws.ShallowWater + "u = 0 at t = 0", "u")]
    [InlineData("q_t + (q^2/h)_x + 9.81 h h_x = 0; h_t + q_x = 0; q = 0 at t = 0", "q/h")]
    public void A_dam_break_has_Stokers_state_however_it_is_written(string equations, string velocity)
    {
        var exact = Pde.Parse(equations + "; -10 < x < 10; open on the boundary; h = if(x < 1, 2, 1) at t = 0").Exact();
        double Depth(double x) => exact["h"].At(x, t: 1);

        Expect.Printed(
            "1.453841 1.305834 1.453841 1",
            Depth(1),
            exact[velocity].At(1, t: 1),
            Depth(5.183127),
            Depth(5.183129)
        );
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void A_dry_bed_gives_Ritters_parabola(double left, double right)
    {
        var depth = Laws.Dam(left, right).Exact()["h"];

        Assert.All([-5.0, -2, 0, 3, 6, 7], x =>
            Assert.Equal(Pow(Clamp((2 - x / Sqrt(9.81)) / 3, 0, 1), 2), depth.At(x * (left - right), t: 1), 1e-12)
        );
    }

    // The edge of each gas moves at 5 − 2c/(γ − 1) = 1.258.
    [Fact]
    public void Gases_that_part_fast_leave_a_vacuum()
    {
        var exact = Laws.Tube((1, -5, 0.4), (1, 5, 0.4)).Exact();

        Assert.All(["rho", "u", "p"], field => Assert.Equal(0, exact[field].At(0.5 + 0.0125, t: 0.01)));
        Assert.True(exact["rho"].At(0.5 + 0.0127, t: 0.01) > 0);
    }

    [Theory]
    [InlineData("u^2/2", 1, 0, "if(x < t/2, 1, 0)", "a shock at the speed 0.5")]
    [InlineData("u^2/2", -1, 1, "max(-1, min(1, x/t))", "a fan between the speeds −1 and 1")]
    [InlineData("u^3", -1, 1, "if(x < 0.75 t, -1, min(1, sqrt(|x|/(3 t))))", "a shock at the speed 0.75, then a fan")]
    [InlineData("min(2 u, 1 - u)", 1, 0, "if(x < -t, 1, if(x < 2 t, 1/3, 0))", "−1, then a contact at the speed 2")]
    public void One_equation_has_its_entropy_solution(
        string flux,
        double left,
        double right,
        string closedForm,
        string waves
    )
    {
        var problem = Laws.Scalar(flux, left, right);
        var run = problem.Solve(dx: 0.05, until: 0.23);

        Expect.Close(run.CompareWith(closedForm).Exact, run.CompareWith(problem.Exact()).Exact, 1e-12);
        Expect.Mentions($"{problem.Exact()}", waves);
    }

    [Fact]
    public void A_run_is_compared_with_the_same_reading_of_the_exact_solution()
    {
        var dam = Laws.Dam(2, 1);
        var discharge = dam.Solve(dx: 0.5, until: 1)["h u"].CompareWith(dam.Exact());

        Assert.Equal(1.453841 * 1.305834, discharge.Exact[20], 1e-5);
        Expect.Refused("exact", () => dam.Exact().At(0, t: 1), "exact[\"h\"]");
        Expect.Refused("formula", () => dam.Exact()["h_x"], "derivative");
    }

    [Fact]
    public void It_holds_only_until_a_wave_meets_a_wall() =>
        Expect.Refused(
            "t",
            () => Laws.Dam(2, 1, "u = 0 on the boundary").Exact()["h"].At(0, t: 3),
            "until t = 2.25762"
        );

    [Theory]
    [InlineData("u_t + u u_x = 0; open on the boundary; u = x at t = 0", "one jump")]
    [InlineData("u_t + u u_x = 0; open on the boundary; u = if(|x| < 0.5, 1, 0) at t = 0", "one jump")]
    [InlineData("u_t + u u_x = -u; open on the boundary; u = sign(x) at t = 0", "no source")]
    [InlineData("u_t + (x u^2)_x = 0; open on the boundary; u = sign(x) at t = 0", "unknowns alone")]
    [InlineData("u_t + u u_x = 0; periodic; u = sign(x) at t = 0", "periodic")]
    [InlineData("u_t + u u_x = 0; u = 2 on the boundary; u = sign(x) at t = 0", "a wave of its own")]
    [InlineData(Laws.ShallowWater + "open on the boundary; h = sign(x) at t = 0; u = 0 at t = 0", "positive depth")]
    [InlineData(
        "h_t + (h u)_x = 0; u_t + (u^2/2 + h)_x = 0; open on the boundary; h = 2 - sign(x) at t = 0; u = 0 at t = 0",
        "mass and momentum"
    )]
    public void Any_other_problem_says_why_it_has_none(string text, string reason) =>
        Expect.NoExact(Pde.Parse(text + "; -1 < x < 1").Exact, reason);
}

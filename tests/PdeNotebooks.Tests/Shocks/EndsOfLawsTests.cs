namespace PdeNotebooks.Tests;

/// <summary>What the conditions at its ends send into a conservation law.</summary>
public sealed class EndsOfLawsTests
{
    private const string Channel = Laws.ShallowWater + "0 < x < 20; u = 0 at t = 0; ";

    // Each shock moves at the jump in flux over the jump in u, and has crossed half the road at the end.
    [Theory]
    [InlineData("120 u (1 - u/150)", 40, 150, 0.5 / 32)]
    [InlineData("u^2/2", 1, -2, 1)]
    [InlineData("u^2/2", 1, -1.1, 10)]
    public void A_value_at_the_outlet_sends_a_shock_upstream(string flux, double within, double outlet, double until)
    {
        var run = Pde.Parse($"u_t + ({flux})_x = 0; 0 < x < 1; open at x = 0; u = b at x = 1; u = a at t = 0")
            .With("a", within)
            .With("b", outlet)
            .Solve(dx: 0.02, until);

        Expect.Close([within, outlet], [run.At(0.42), run.At(0.58)], 0.01 * Abs(outlet - within));
    }

    [Fact]
    public void A_shock_enters_still_water_across_a_slanted_edge()
    {
        var run = Pde.Parse("u_t + u u_x + u u_y = 0; x + y > 0; x < 1; y < 1; u = 1 on the boundary; u = 0 at t = 0")
            .Solve(dx: 0.1, until: 0.6);

        Expect.Close([1, 0], [run.At(0.1, 0.1), run.At(0.6, 0.6)], 0.1);
    }

    // Behind a bore into still water of depth 1, q² = g·h·(h + 1)·(h − 1)²/2. Stoker's state is one such.
    [Theory]
    [InlineData("h u = 1.453841 * 1.305834")]
    [InlineData("h = 1.453841")]
    public void A_discharge_or_a_depth_alone_sends_in_Stokers_bore(string inlet)
    {
        var run = Pde.Parse($"{Channel} {inlet} at x = 0; u = 0 at x = 20; h = 1 at t = 0").Solve(dx: 0.2, until: 3);

        Expect.Close([1.453841, 1.305834], [run["h"].At(6), run["u"].At(6)], 0.002);
        Assert.Equal(1 + 0.453841 / 2, run["h"].At(3 * 4.183128), 0.15);
        Expect.Mentions($"{run}", "Shock capturing");
    }

    [Fact]
    public void A_discharge_onto_a_dry_bed_asks_for_its_depth()
    {
        TypedSolution FedBy(string discharge) =>
            Pde.Parse($"{Channel} h u = {discharge} at x = 0; open at x = 20; h = 0 at t = 0").Solve(dx: 1, until: 3);

        Expect.Refused("text", () => FedBy("1"), "h needs a value there too");
        Expect.Mentions(FedBy("if(1 < t < 2, 1, 0)").Warnings[0], "stops at t = 1", "h needs a value there too");
    }

    [Fact]
    public void An_inflow_that_outruns_the_viscosity_later_gets_a_limiter()
    {
        var run = Pde.Parse(
                "u_t + u u_x = 0.0005 u_xx; 0 < x < 1; u = min(1, 10 t) at x = 0; u = 0 at x = 1; u = 0 at t = 0"
            )
            .Solve(dx: 0.02, until: 1);

        Assert.All(run.ToArray(), value => Assert.InRange(value, -1e-9, 1 + 1e-9));
    }

    // A kinematic wave of height 1 floods dry ground at the speed f(1)/1.
    [Fact]
    public void A_flux_with_no_value_below_zero_floods_dry_ground()
    {
        const string Slope = "h_t + (f(h))_x = 0; 0 < x < 2; h = 1 at x = 0; open at x = 2; h = 0 at t = 0";
        TypedProblem[] problems =
        [
            Pde.Parse(Slope + "; f(s) = s^(5/3)"),
            Pde.Parse(Slope).With("f", h => Pow(h, 5.0 / 3)),
        ];

        Assert.All(problems.Select(problem => problem.Solve(dx: 0.02, until: 1)), run =>
        {
            Assert.Empty(run.Warnings);
            Expect.Close([1, 0], [run.At(0.92), run.At(1.08)], 0.01);
        });
    }
}

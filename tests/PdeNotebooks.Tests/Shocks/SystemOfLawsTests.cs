namespace PdeNotebooks.Tests;

/// <summary>Shallow water and gases: dry beds, vacuums, lakes at rest, walls and open ends.</summary>
public sealed class SystemOfLawsTests
{
    private const string Basin =
            """
                h_t + (h u)_x + (h v)_y = 0; g = 9.81; -2 < x, y < 2; u = 0 at t = 0; v = 0 at t = 0
                (h u)_t + (h u^2 + g h^2/2)_x + (h u v)_y = -g h b_x
                (h v)_t + (h u v)_x + (h v^2 + g h^2/2)_y = -g h b_y

                """,
        Walls = "u = 0 at x = -2, 2; v = 0 at y = -2, 2; ";

    [Fact]
    public void Sods_plateaus_are_within_one_percent_on_400_cells()
    {
        var tube = Laws.Sod.Solve(dx: 1.0 / 400, until: 0.2);
        void IsFlat(string field, double value, double from, double to) =>
            Assert.All(tube[field].ToArray()[(int)(400 * from)..(int)(400 * to)], each =>
                Assert.Equal(value, each, 0.01 * value)
            );

        IsFlat("p", 0.303130, 0.51, 0.84);
        IsFlat("u", 0.927453, 0.51, 0.84);
        IsFlat("rho", 0.426319, 0.51, 0.66);
        IsFlat("rho", 0.265574, 0.71, 0.84);
        Assert.Empty(tube.Warnings);

        // Only the pressures at the two ends add momentum.
        Assert.Equal((1 - 0.1) * 0.2, tube["rho u"].Integral(), 1e-13);
        Assert.Equal(tube["E"].Integral(0), tube["E"].Integral(), 1e-13);
    }

    [Fact]
    public void A_dam_break_has_Stokers_depth_velocity_and_bore()
    {
        var flood = Laws.Dam(2, 1).Solve(dx: 0.05, until: 1);

        Expect.Close([1.453841, 1.305834], [flood["h"].At(1), flood["u"].At(1)], 0.001);
        Expect.Close([1.453841, 1], [flood["h"].At(4.183128 - 0.15), flood["h"].At(4.183128 + 0.15)], 0.01);
    }

    // It is thinner than the fall of the bed over one cell, and gains speed at g times the slope.
    [Fact]
    public void A_thin_sheet_feels_the_whole_pull_of_its_bed()
    {
        var sheet = Pde.Parse(
            "h_t + (h u)_x = 0; (h u)_t + (h u^2 + g h^2/2)_x = -g h b_x; g = 9.81; b = -0.1 x; 0 < x < 40; "
                + "open on the boundary; h = 0.01 at t = 0; u = 0 at t = 0"
        );

        Assert.InRange(sheet.Solve(dx: 1, until: 2)["u"].CompareWith("0.981 t").MaxError, 0, 1e-12);
        Assert.Equal(1.962, sheet.Solve(ShockScheme.Upwind, dx: 1, dt: 0.2, until: 2)["u"].At(20), 1e-12);
    }

    [Fact]
    public void Rounding_in_a_lake_at_rest_is_no_wiggle() =>
        Assert.Empty(
            Pde.Parse(
                    "h_t + (h u)_x = 0; (h u)_t + (h u^2 + g h^2/2)_x = -g h b_x; g = 9.81; b = 0.5 exp(-x^2); "
                        + "-5 < x < 5; u = 0 on the boundary; h = 1 - b at t = 0; u = 0 at t = 0"
                )
                .Solve(ShockScheme.MacCormack, dx: 0.2, until: 1)
                .Warnings
        );

    [Fact]
    public void Water_floods_a_dry_bed_as_Ritter_found()
    {
        var depth = Laws.Dam(1, 0).Solve(dx: 0.05, until: 1)["h"];

        Assert.Empty(depth.Warnings);
        Assert.InRange(depth.ToArray().Min(), 0, 0);
        Assert.Equal(depth.Integral(0), depth.Integral(), 1e-12);
        Assert.InRange(Laws.MeanError(depth.CompareWith("max(0, min(1, (2 - x/sqrt(g))/3))^2")), 0, 0.002);
    }

    [Theory]
    [InlineData(1, -5, 0.4, 1, 5, 0.4)]
    [InlineData(1, 0, 1, 0, 0, 0)]
    public void A_vacuum_leaves_no_negative_density_or_pressure(
        double rho,
        double u,
        double p,
        double rho2,
        double u2,
        double p2
    )
    {
        var tube = Laws.Tube((rho, u, p), (rho2, u2, p2));
        var run = tube.Solve(dx: 0.005, until: 0.05);

        Assert.Empty(run.Warnings);
        Assert.All(run["rho"].ToArray().Concat(run["p"].ToArray()), value => Assert.InRange(value, 0, 1.01));
        Assert.InRange(Laws.MeanError(run["rho"].CompareWith(tube.Exact())), 0, 0.01);
    }

    [Fact]
    public void An_isentropic_gas_tends_to_its_exact_solution()
    {
        var tube = Pde.Parse(
            "rho_t + m_x = 0; m_t + (m^2/rho + 2 rho^1.4)_x = 0; -1 < x < 1; open on the boundary; "
                + "rho = if(x < 0, 1, 3) at t = 0; m = if(x < 0, 0.5, 0) at t = 0"
        );
        double ErrorAt(double dx) => Laws.MeanError(tube.Solve(dx, until: 0.3)["m"].CompareWith(tube.Exact()));

        Assert.InRange(ErrorAt(0.02) / ErrorAt(0.005), 3, 6);
    }

    [Fact]
    public void A_scheme_that_makes_a_negative_depth_stops_and_says_so()
    {
        var run = Laws.Dam(1, 0).Solve(ShockScheme.MacCormack, dx: 0.1, until: 1);

        Assert.False(run.IsStable);
        Expect.Mentions(run.Warnings[0], "is negative", "a limiter avoids them");
        Assert.All(run["u"].ToArray(), value => Assert.True(double.IsFinite(value)));
        Expect.Refused("text", () => Laws.Dam(1, -1).Solve(dx: 0.5, until: 1), "is negative");
    }

    [Theory]
    [InlineData("0.5 exp(-x^2)")]
    [InlineData("1.5 exp(-x^2)")]
    [InlineData("if(x < 0.03, 0, 0.5)")]
    public void A_lake_stays_at_rest_over_a_hump_an_island_or_a_step(string bed)
    {
        var lake = Pde.Parse(
                "h_t + (h u)_x = 0; (h u)_t + (h u^2 + g h^2/2)_x = -g h b_x; g = 9.81; -5 < x < 5; "
                    + $"b = {bed}; u = 0 on the boundary; h = max(0, 1 - b) at t = 0; u = 0 at t = 0"
            )
            .Solve(dx: 0.1, until: 1);

        Assert.InRange(lake["h u"].CompareWith("0").MaxError, 0, 1e-13);
    }

    [Fact]
    public void A_lake_stays_at_rest_round_an_island_in_the_plane()
    {
        var lake = Pde.Parse(Basin + Walls + "b = 1.3 exp(-x^2 - y^2); h = max(0, 1 - b) at t = 0")
            .Solve(dx: 0.25, until: 0.5);

        Assert.InRange(lake["|h u| + |h v|"].CompareWith("0").MaxError, 0, 1e-13);
    }

    [Fact]
    public void A_column_of_water_spreads_over_a_dry_basin_and_none_is_lost()
    {
        var depth = Pde.Parse(Basin + Walls + "b = 0; h = if(x^2 + y^2 < 0.51, 1, 0) at t = 0")
            .Solve(dx: 0.2, until: 0.6)["h"];

        Assert.Empty(depth.Warnings);
        Assert.InRange(depth.ToArray().Min(), 0, 1);
        Assert.Equal(depth.Integral(0), depth.Integral(), 1e-13);

        // Rounding decides which thin films fall to first order, so the symmetry is not exact.
        Assert.Equal(depth.At(1, 0.4), depth.At(0.4, -1), 1e-4);
    }

    [Fact]
    public void Walls_keep_the_water_and_open_ends_let_the_waves_leave()
    {
        var tank = Laws.Dam(2, 1, "u = 0 on the boundary").Solve(dx: 0.2, until: 6)["h"];
        var river = Laws.Dam(2, 1).Solve(dx: 0.2, until: 6)["h"];

        Assert.Equal(tank.Integral(0), tank.Integral(), 1e-12);
        Assert.InRange(river.CompareWith("1.453841").MaxError, 0, 0.01 * 1.453841);
    }

    [Fact]
    public void A_bore_that_crosses_the_plane_leaves_by_an_open_side()
    {
        var river = Pde.Parse(Basin + "b = 0; open on the boundary; h = if(y < 0, 2, 1) at t = 0")
            .Solve(dx: 1, dy: 0.05, until: 1.2);

        Assert.InRange(river["h"].CompareWith("1.453841").MaxError, 0, 0.01 * 1.453841);
    }

    [Fact]
    public void A_comparison_shows_the_chosen_field_beside_its_exact_values()
    {
        var comparison = Laws.Sod.Compare([ShockScheme.LaxWendroff, ShockScheme.VanLeer], dx: 0.0025, until: 0.2)["p"];

        Assert.Equal(0.303130, comparison.Runs[1].At(0.7), 0.003);
        Assert.Equal(0.303130, comparison.ExactProfile()!(0.7), 1e-6);
        Expect.Mentions(
            $"{View.Of(comparison)}",
            "Mean error",
            "Total variation of p",
            "Sweby",
            "Lax-Wendroff. Wiggles"
        );
    }
}

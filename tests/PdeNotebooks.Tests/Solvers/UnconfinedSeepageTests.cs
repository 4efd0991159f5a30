namespace PdeNotebooks.Tests;

public class UnconfinedSeepageTests
{
    private static readonly Region Section = Region.Rectangle(x: (0, 30), y: (0, 12)),
        Core = Region.Rectangle(x: (13, 17), y: (0, 12));

    private static readonly SeepageProblem Benchmark = Between(
        Pde.Seepage(Region.Rectangle(x: (0, 0.5), y: (0, 1)), permeability: 1),
        upstream: 1,
        downstream: 0.5
    );

    [Fact]
    public void The_rectangular_dam_has_the_published_water_table_and_seepage_face()
    {
        var flow = Benchmark.Solve(dx: 0.0125);

        Assert.Empty(flow.Warnings);
        Assert.Equal(0.75, flow.Discharge, 1e-12);
        Assert.Equal(0.967, flow.WaterTableAt(x: 0.1), 0.002);
        Assert.Equal(0.892, flow.WaterTableAt(x: 0.25), 0.002);
        Assert.Equal(0.782, flow.WaterTableAt(x: 0.4), 0.002);
        // Polubarinova-Kochina's exit point, to half a cell.
        Assert.Equal(0.662382, flow.ExitPoint().Y, 0.00625);
        Assert.True(flow.InflowThrough(Edge.Right.Between(0.51, 0.66)) < -0.1);
        Assert.Equal(0, flow.InflowThrough(Edge.Right.Between(0.68, 1)));
    }

    [Fact]
    public void The_water_table_is_at_zero_pressure_and_the_soil_above_it_is_still()
    {
        var flow = Benchmark.Solve(dx: 0.025);
        double table = flow.WaterTableAt(x: 0.31);

        Assert.Equal(0, flow.PressureHeadAt(0.31, table), 1e-9);
        Assert.InRange(flow.PressureHeadAt(0.31, table - 0.01), 0.002, 0.01);
        Assert.Equal(0.95, flow.At(0.31, 0.95), 1e-12);
        Assert.Equal(0, double.Hypot(flow.VelocityAt(0.31, 0.95).X, flow.VelocityAt(0.31, 0.95).Y), 1e-12);
        // Along a seepage face u = y, so water falls at K.
        Assert.Equal(-1, flow.VelocityAt(0.5, 0.575).Y, 1e-9);
        double carried = Enumerable.Range(0, 200).Sum(k => flow.VelocityAt(0.31, (k + 0.5) / 200).X / 200);
        Assert.Equal(0.75, carried, 1e-3);
        Assert.Equal(0.75, flow.DischargeAcross(0.31), 1e-12);
    }

    [Fact]
    public void An_anisotropic_dam_has_Charnys_discharge_and_the_water_table_of_a_shorter_one()
    {
        var flow = Between(Pde.Seepage(Section, 9e-6, 1e-6), 10, 2).Solve(dx: 0.75, dy: 0.25);
        var shorter = Between(Pde.Seepage(Region.Rectangle((0, 10), (0, 12)), 1), 10, 2).Solve(dx: 0.25);

        Assert.Equal(9e-6 * (100 - 4) / (2 * 30), flow.Discharge, 1e-16);
        Assert.Equal(shorter.WaterTableAt(x: 7), flow.WaterTableAt(x: 21), 1e-8);
    }

    [Theory]
    [InlineData(1e-1)]
    [InlineData(1e-4)]
    [InlineData(1e-7)]
    public void A_zoned_dam_has_Charnys_discharge(double clay)
    {
        var flow = Between(Pde.Seepage(Section, 1).WithLayer(Core, clay), 10, 1).Solve(dx: 0.5);

        Assert.Empty(flow.Warnings);
        double exact = (100 - 1) / (2 * (26 + 4 / clay));
        Assert.Equal(1, flow.Discharge / exact, 1e-6);
        Assert.Equal(-1, flow.InflowThrough(Edge.Right) / exact, 1e-6);
    }

    [Fact]
    public void A_clay_core_seeps_as_if_it_stood_alone_and_its_water_falls_through_the_shell()
    {
        var flow = Between(Pde.Seepage(Section, 1).WithLayer(Core, 1e-4), 10, 1).Solve(dx: 0.25);
        var alone = Between(Pde.Seepage(Core, 1e-4), 10, 1).Solve(dx: 0.25);

        Assert.Equal(alone.WaterTableAt(x: 15), flow.WaterTableAt(x: 15), 0.01);
        Assert.Equal(alone.ExitPoint().Y, flow.WaterTableAt(x: 17), 0.25);
        Assert.Equal(1, flow.WaterTableAt(x: 18), 0.03);
        Assert.Equal(0, flow.PressureHeadAt(18, 4), 1e-12);
        Assert.True(flow.VelocityAt(17.1, 4).Y < 0);
    }

    [Fact]
    public void Levels_between_nodes_are_kept()
    {
        var flow = Between(Pde.Seepage(Section, 1), 10.1, 2.3).Solve(dx: 0.5);
        var still = Between(Pde.Seepage(Section, 1), 7.3, 7.3).Solve(dx: 0.5);

        // The trapezoid rule misses each face's ∫p dy by at most Δy²/8.
        Assert.Equal((10.1 * 10.1 - 2.3 * 2.3) / 60, flow.Discharge, 0.25 / 8 / 30);
        Assert.Equal(10.1, flow.WaterTableAt(x: 0), 1e-9);
        Assert.Equal(7.3, still.WaterTableAt(x: 11.2), 1e-9);
        Assert.Equal(0, still.Discharge);
    }

    [Fact]
    public void Nothing_depends_on_the_units_or_the_datum()
    {
        var raised = Region.Rectangle(x: (0, 500), y: (1e6, 1e6 + 1000));
        var flow = Between(Pde.Seepage(raised, 1e-9), 1e6 + 1000, 1e6 + 500).Solve(dx: 50);

        Assert.Equal(Benchmark.Solve(dx: 0.05).WaterTableAt(0.3), (flow.WaterTableAt(300) - 1e6) / 1000, 1e-9);
        Assert.Equal(0.75e-6, flow.Discharge, 1e-16);
    }

    [Fact]
    public void A_blanket_drain_takes_all_the_water_and_ends_the_table_as_Kozeny_says()
    {
        var drain = Edge.Bottom.Between(20, 30);
        var flow = Between(Pde.Seepage(Section, 1), 10, 0).WithEdge(drain, Boundary.Reservoir(0)).Solve(dx: 0.25);

        Assert.Equal(-flow.Discharge, flow.InflowThrough(drain), 1e-10);
        Assert.Equal(flow.Discharge, flow.WaterTableAt(x: 20), 0.125);
        Assert.Equal(20 + flow.Discharge / 2, flow.ExitPoint().X, 0.25);
        Assert.Equal(0, flow.WaterTableAt(x: 25), 1e-9);
        Assert.Equal(20, Assert.Single(flow.SingularPoints).X);
    }

    [Fact]
    public void A_grid_that_is_graded_towards_the_exit_point_finds_it_closely()
    {
        var flow = Benchmark.WithRefinement(x: 0.5, y: 0.66, dx: 0.002).Solve(dx: 0.025);

        Assert.Equal(0.662382, flow.ExitPoint().Y, 0.002);
        Assert.Equal(0.892, flow.WaterTableAt(x: 0.25), 0.002);
        Assert.Equal(0.75, flow.Discharge, 2e-4);
    }

    [Fact]
    public void A_sheet_pile_steps_the_water_table_down_and_a_full_one_stops_the_flow()
    {
        var dam = Between(Pde.Seepage(Section, 1), 10, 2);
        var (partial, full) = (
            dam.WithSheetPile(15, depth: 10).Solve(0.5),
            dam.WithSheetPile(15, depth: 12).Solve(0.5)
        );

        Assert.InRange(partial.Discharge, 0.8, 0.9 * 1.6);
        Assert.True(partial.WaterTableAt(15) > partial.WaterTableAt(15.01) + 1);
        Assert.Equal(0, full.Discharge);
        Assert.Equal(10, full.WaterTableAt(15), 1e-9);
        Assert.Equal(2, full.WaterTableAt(15.01), 1e-9);
    }

    [Fact]
    public void Rain_falls_to_the_water_table_and_raises_Dupuits_mound()
    {
        var field = Between(Pde.Seepage(Region.Rectangle((0, 100), (0, 6)), 1), 3, 3);
        var flow = field.WithEdge(Edge.Top, Boundary.HeatFlux(0.004)).Solve(dx: 1, dy: 0.25);

        Assert.Equal(Math.Sqrt(9 + 0.004 * 50 * 50), flow.WaterTableAt(x: 50), 0.02);
        Assert.Equal(-0.004, flow.VelocityAt(50, 5.5).Y, 1e-12);
        Assert.Equal(0.4, flow.Discharge, 1e-10);
        var dried = field.WithEdge(Edge.Top, Boundary.HeatFlux(-0.001)).Solve(dx: 2, dy: 0.5);
        Assert.Contains(dried.Warnings, warning => warning.Contains("soil that is dry", StringComparison.Ordinal));
    }

    [Fact]
    public void Reservoirs_over_a_weir_give_its_confined_flow()
    {
        SeepageProblem Weir(Func<double, Boundary> water) =>
            Pde.Seepage(Section, 1)
                .WithEdge(Edge.Top.Between(0, 10), water(18))
                .WithEdge(Edge.Top.Between(20, 30), water(13))
                .WithOtherEdges(Boundary.Insulated);
        var (flow, confined) = (Weir(Boundary.Reservoir).Solve(1), Weir(Boundary.Dirichlet).Solve(1));

        Assert.Equal(confined.Discharge, flow.Discharge, 1e-10);
        Assert.Equal(confined.Uplift(), flow.Uplift(), 1e-8);
        Assert.Equal(confined.ExitGradient().Value, flow.ExitGradient().Value, 1e-10);
        Assert.Equal(Weir(Boundary.Dirichlet).Exact().At(5, 5), Weir(Boundary.Reservoir).Exact().At(5, 5));
    }

    [Fact]
    public void Dams_of_random_zones_drains_and_piles_converge_and_conserve_water()
    {
        for (int seed = 0; seed < 25; seed++)
        {
            var random = new Random(seed);
            var dam = Between(Pde.Seepage(Section, 1 + 9 * random.Next(2), 1), 4 + 8 * random.NextDouble(), 0);
            for (int zone = 0; zone < 3; zone++)
            {
                var (x, y) = (random.Next(25), random.Next(9));
                var lens = Region.Rectangle((x, x + random.Next(1, 12)), (y, y + random.Next(1, 8)));
                dam = dam.WithLayer(lens, Math.Pow(10, random.Next(-4, 3)));
            }
            dam = dam.WithEdge(Edge.Bottom.Between(random.Next(10, 29), 30), Boundary.Reservoir(0));
            var flow = dam.WithSheetPile(random.Next(3, 28), random.Next(1, 12)).Solve(dx: 1);

            Assert.True(flow.Solver.Converged, $"seed {seed}");
            Assert.Equal(-1, (flow.InflowThrough(Edge.Bottom) + flow.InflowThrough(Edge.Right)) / flow.Discharge, 1e-6);
        }
    }

    [Fact]
    public void A_search_that_is_cut_short_says_so()
    {
        var flow = Benchmark.Solve(dx: 0.025, solver: Solver.Direct.Until(1e-12, iterations: 1));

        Assert.False(flow.Solver.Converged);
        Assert.Contains("did not converge", flow.Warnings[0], StringComparison.Ordinal);
    }

    [Fact]
    public void What_has_no_meaning_is_refused()
    {
        static void Refused(string words, Func<object> call) =>
            Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(call).Message, StringComparison.Ordinal);
        var water = Boundary.Reservoir(1);

        Refused("Pde.Seepage", () => Pde.Poisson(Section, 1).WithEdge(Edge.Left, water));
        Refused("Pde.Seepage", () => Pde.Heat(length: 1, diffusivity: 1).WithEnds(water, water));
        Refused("not linear", () => Benchmark.Solve(0.1, solver: Solver.Jacobi));
        Refused("not linear", () => Benchmark.Solve(0.1).LinearSystem());
        Refused("Reservoir", () =>
            Pde.Seepage(Section, 1).WithOtherEdges(Boundary.Dirichlet(20)).Solve(1).WaterTableAt(1)
        );
        Refused("water", () => Pde.Parse(Benchmark.ToString()));
    }

    private static SeepageProblem Between(SeepageProblem dam, double upstream, double downstream) =>
        dam.WithEdge(Edge.Left, Boundary.Reservoir(upstream))
            .WithEdge(Edge.Right, Boundary.Reservoir(downstream))
            .WithOtherEdges(Boundary.Insulated);
}

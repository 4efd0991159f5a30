namespace PdeNotebooks.Tests;

/// <summary>Seepage and steady fields on awkward ordinary inputs.</summary>
public class SeepageFaultTests
{
    private static readonly SeepageProblem Layer = Pde.Seepage(Patch(-80, 80, 0, 20), 1)
        .WithOtherEdges(Boundary.Insulated);

    private static readonly SeepageProblem River = Between(30, 20);

    [Theory]
    [InlineData(0.3)]
    [InlineData(1e-2)]
    [InlineData(1e-6)]
    public void A_pile_driven_to_clay_passes_the_geometric_mean(double clay)
    {
        // By duality the discharge is ½·ΔH·√(k₁k₂).
        var flow = River.WithLayer(Patch(-80, 80, 0, 10), clay).WithSheetPile(0, 10).Solve(1);

        Assert.Equal(1, flow.Discharge / (5 * Sqrt(clay)), 0.01);
        Assert.Equal(2 / PI * Atan(Sqrt(clay)), Assert.Single(flow.Singularities).Exponent, 1e-9);
        Expect.Mentions(Assert.Single(flow.Warnings), "(0, 10)", "driving the pile into the layer");
        Assert.NotNull(flow.FlowNet());
    }

    [Fact]
    public void A_chessboard_conducts_as_the_geometric_mean_however_it_is_given()
    {
        var zoned = Pde.Seepage(Square, 1)
            .WithLayer(Patch(0, 0.5, 0, 0.5), 1e-4)
            .WithLayer(Patch(0.5, 1, 0.5, 1), 1e-4);
        var function = Pde.Seepage(Square, (x, y) => (x < 0.5) == (y < 0.5) ? 1e-4 : 1);

        Assert.All([zoned, function], board =>
        {
            var flow = board
                .WithOtherEdges(Boundary.Insulated)
                .WithEdge(Edge.Left, Head(11))
                .WithEdge(Edge.Right, Head(10))
                .Solve(0.05);
            Assert.Equal(0.01, flow.Discharge, 1e-4);
            Assert.Equal([(0.5, 0.5)], flow.SingularPoints);
        });
    }

    [Fact]
    public void The_corners_of_a_lens_are_singular_and_the_limits_of_a_layer_are_not()
    {
        var sides = Layer.WithEdge(Edge.Left, Head(30)).WithEdge(Edge.Right, Head(20));
        var lens = sides.WithLayer(Patch(-10, 10, 5, 10), 1e-6).Solve(1);

        Assert.Equal([(-10, 5), (10, 5), (-10, 10), (10, 10)], lens.SingularPoints);
        Assert.All(lens.Singularities, corner => Assert.Equal(2.0 / 3, corner.Exponent, 1e-4));
        Assert.Empty(sides.WithLayer(Patch(-80, 80, 5, 10), 5, 0.1).Solve(1).SingularPoints);
        Assert.Empty(lens.Warnings);
    }

    [Fact]
    public void A_solid_has_one_singularity_for_each_edge()
    {
        var block = Pde.Poisson(Cube.Without(Region.Box((0.5, 1), (0, 1), (0.5, 1))), 1)
            .WithOtherEdges(Fixed)
            .WithSource(1);
        var edge = Assert.Single(block.Solve(0.125).Singularities);

        Assert.Equal((0.5, 0.5, "a re-entrant corner"), (edge.X, edge.Z, edge.Cause));
        Assert.Equal(2.0 / 3, edge.Exponent, 1e-9);
    }

    [Fact]
    public void Each_side_of_a_pile_has_its_own_head()
    {
        var site = Layer.WithEdge(Edge.Top, Boundary.Dirichlet((x, _) => x < 0 ? 30 : 20)).WithSheetPile(0, 10);
        var flow = site.Solve(0.5);

        Assert.Equal(River.WithSheetPile(0, 10).Solve(0.5).Discharge, flow.Discharge, 1e-9);
        Expect.Printed(
            "5.00 0.30",
            GridStudy.Of(dx => site.Solve(dx).Discharge, dx: 2).Value,
            GridStudy.Of(dx => site.Solve(dx).ExitGradient().Value, dx: 2).Value
        );
        Assert.False(flow.ExitGradient().DependsOnGrid);
        Assert.Empty(flow.Warnings);
    }

    [Fact]
    public void A_jump_in_a_held_value_says_that_the_inflow_is_infinite()
    {
        var betweenNodes = Layer.WithEdge(Edge.Top, Boundary.Dirichlet((x, _) => x < 0.3 ? 30 : 20)).Solve(1);
        var plate = Pde.Poisson(Square, 1).WithOtherEdges(Fixed).WithEdge(Edge.Top, Head(100)).Solve(0.1);

        Assert.All([River.Solve(1), betweenNodes], flow =>
        {
            Assert.True(flow.ExitGradient().DependsOnGrid);
            Expect.Mentions(Assert.Single(flow.Warnings), "discharge and exit gradient are infinite");
        });
        Assert.Equal(0.3, Assert.Single(betweenNodes.SingularPoints).X, 1e-4);
        Assert.False(GridStudy.Of(dx => River.Solve(dx).Discharge, dx: 2).Converges);
        Expect.Mentions(Assert.Single(plate.Warnings), "(0, 1), (1, 1)", "inflow", "infinite");
    }

    [Fact]
    public void The_datum_does_not_change_a_discharge_through_clay()
    {
        static SeepageFlow At(double datum) =>
            Between(datum + 20.5, datum + 20).WithLayer(Patch(-80, 80, 0, 10), 1e-8).WithSheetPile(0, 14).Solve(0.5);

        Assert.Equal(1, At(4000).Discharge / At(0).Discharge, 1e-7);
        Assert.Equal(1, At(4000).ExitGradient().Value / At(0).ExitGradient().Value, 1e-6);
    }

    [Fact]
    public void A_wall_of_layers_has_one_flux_at_any_datum()
    {
        Material metal = new(400, 1, 1),
            foam = new(4e-8, 1, 1);
        var (left, right) = Pde.Poisson([(1, metal), (1, foam), (1, metal)])
            .WithEnds(Head(4001), Head(4000))
            .Solve(0.01)
            .Inflow();

        Expect.Close([1, -1], [left / 4e-8, right / 4e-8], 1e-7);
    }

    [Fact]
    public void Sweeps_have_converged_only_when_inflow_equals_outflow()
    {
        var column = Pde.Seepage(Patch(0, 10, 0, 2), 1)
            .WithLayer(Patch(4, 6, 0, 2), 1e-5)
            .WithOtherEdges(Boundary.Insulated)
            .WithEdge(Edge.Left, Head(1011))
            .WithEdge(Edge.Right, Head(1010));
        var (flow, hasty) = (
            column.Solve(0.5, solver: Solver.GaussSeidel),
            column.Solve(0.5, solver: Solver.GaussSeidel.Until(1e-5))
        );

        Assert.True(flow.Solver.Converged);
        Expect.Close(
            [1, -1],
            ((Edge[])[Edge.Left, Edge.Right]).Select(edge => flow.InflowThrough(edge) * (8 + 2e5) / 2),
            1e-4
        );
        Assert.False(hasty.Solver.Converged);
        Expect.Mentions(Assert.Single(hasty.Warnings), "did not converge", "enters and");
    }

    [Fact]
    public void No_velocity_is_taken_across_the_limit_of_a_layer()
    {
        var soil = Pde.Seepage(Patch(0, 10, 0, 10), 1e-8)
            .WithLayer(Patch(0, 10, 9, 10), 1e-3)
            .WithOtherEdges(Boundary.Insulated);
        var rising = soil.WithEdge(Edge.Top, Head(20)).WithEdge(Edge.Bottom, Head(23)).Solve(1);
        var level = soil.WithEdge(Edge.Left, Head(30)).WithEdge(Edge.Right, Head(20)).Solve(1);
        double series = 3 / (9 / 1e-8 + 1 / 1e-3);

        Assert.All([10, 9.5, 9, 8.5, 0], y => Assert.Equal(1, rising.VelocityAt(5, y).Y / series, 1e-7));
        Assert.Equal(1, rising.Gradient().At(5, 10).Y / (-series / 1e-3), 1e-6);
        Assert.All([0, 0.5, 5], x =>
            Expect.Close([1, 1], [level.VelocityAt(x, 8.9).X / 1e-8, level.VelocityAt(x, 9.1).X / 1e-3], 1e-7)
        );
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(2)]
    [InlineData(3)]
    public void An_inflow_is_read_over_any_stretch(double width)
    {
        var flow = Layer.WithEdge(Edge.Top, Head(40)).WithEdge(Edge.Bottom, Head(20)).Solve(2.5);

        Assert.Equal(width, flow.InflowThrough(Edge.Top.Between(0, width)), 1e-9);
    }

    [Fact]
    public void A_riverbed_that_lets_water_through_is_no_base()
    {
        SeepageFlow WithBed(Boundary bed) =>
            Layer.WithEdge(Edge.Top.Between(-80, -5), Head(30)).WithEdge(Edge.Top.Between(5, 80), bed).Solve(1);
        var (held, silted) = (WithBed(Head(26)), WithBed(Boundary.Convection(100, 26)));

        Assert.Equal(9.81 * 10 * 8, held.Uplift(), 1e-6);
        Assert.Equal(1, silted.Uplift() / held.Uplift(), 0.005);
        Assert.Equal(1, silted.ExitGradient().Value / held.ExitGradient().Value, 0.05);
    }

    [Fact]
    public void Depths_given_for_heads_get_a_note() =>
        Expect.Mentions(
            Assert.Single(Between(10, 0).WithSheetPile(0, 10).Solve(2).Warnings),
            "pressure is negative",
            "not its depth"
        );

    [Fact]
    public void Water_behind_a_full_cut_off_is_at_rest_with_no_alarm()
    {
        var flow = River.WithSheetPile(0, 20).Solve(0.5);

        Assert.Equal(0, flow.Discharge);
        Assert.Empty(flow.Warnings);
    }

    [Fact]
    public void A_skin_of_clay_that_is_thinner_than_a_cell_takes_the_whole_loss_of_head()
    {
        var flow = Pde.Seepage(Patch(0, 10, 0, 10), (_, y) => y > 9.7 ? 1e-8 : 1e-3).WithOtherEdges(Boundary.Insulated)
            .WithEdge(Edge.Top, Head(20)).WithEdge(Edge.Bottom, Head(21)).Solve(1);

        Assert.Equal(1 / (0.3 + 9.7e-5), flow.ExitGradient().Value, 1e-5);
    }

    [Fact]
    public void Cells_that_anisotropy_stretches_at_a_pile_are_warned_of()
    {
        var site = River.WithLayer(Patch(-80, 80, 0, 20), 0.01, 1).WithSheetPile(0, 10);

        Expect.Mentions(Assert.Single(site.Solve(2).Warnings), "10 times as long", "step along x");
        Assert.Empty(site.Solve(dx: 0.2, dy: 2).Warnings);
    }

    private static Region Patch(double x0, double x1, double y0, double y1) => Region.Rectangle((x0, x1), (y0, y1));

    private static Boundary Head(double value) => Boundary.Dirichlet(value);

    private static SeepageProblem Between(double upstream, double downstream) =>
        Layer.WithEdge(Edge.Top.Between(-80, 0), Head(upstream)).WithEdge(Edge.Top.Between(0, 80), Head(downstream));
}

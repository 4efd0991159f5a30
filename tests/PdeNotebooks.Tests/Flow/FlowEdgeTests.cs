namespace PdeNotebooks.Tests;

public class FlowEdgeTests
{
    [Theory]
    [InlineData(0.33)]
    [InlineData(0.36)]
    public void An_inlet_that_jumps_within_a_cell_lets_in_the_right_amount(double sill)
    {
        var flow = Channel(FlowBoundary.Velocity((_, y) => (y > sill ? 1 : 0, 0))).Solve(dx: 0.1);

        Assert.Equal(sill - 1, flow.InflowThrough(Edge.Right), 1e-8);
    }

    [Fact]
    public void A_jet_narrower_than_a_cell_enters_and_is_warned_of()
    {
        var jet = Channel(FlowBoundary.Velocity((_, y) => (Abs(y - 0.5) < 0.0317 ? 1 : 0, 0)));

        var flow = jet.WithEdge(Edge.Right, FlowBoundary.Velocity(0.0634, 0)).Solve(dx: 0.1);

        Assert.Equal(0.0634, flow.InflowThrough(Edge.Left), 1e-8);
        Expect.Mentions(Assert.Single(flow.Warnings), "changes within a cell");
    }

    [Fact]
    public void A_parabola_that_enters_keeps_its_flow_and_meets_Poiseuilles_pressure_at_second_order()
    {
        var pipe = Channel(FlowBoundary.Velocity((_, y) => (6 * y * (1 - y), 0)));

        Assert.Equal(1, pipe.Solve(dx: 0.125).InflowThrough(Edge.Left), 1e-9);
        Expect.Order(2, cells => Abs(pipe.Solve(1.0 / cells).PressureAt(0, 0.5) - 2.4), 8, within: 0.2);
    }

    [Fact]
    public void A_fast_flow_that_enters_by_an_opening_stays_Poiseuilles()
    {
        var run = Channel(FlowBoundary.Pressure(0.12), viscosity: 0.005)
            .WithInitial((x, y) => (6 * y * (1 - y) + 0.001 * Sin(7 * y + x), 0))
            .Solve(dx: 0.1, until: 15);

        Assert.Empty(run.Warnings);
        Assert.Equal(1.5, run.VelocityAt(0.1, 0.5, t: 15).X, 0.01);
    }

    [Fact]
    public void A_source_spreads_evenly_to_a_round_outlet()
    {
        var well = Region.Circle(0, 0, 0.3);
        var flow = Pde.Flow(Region.Circle(0, 0, 1).Without(well), viscosity: 0.1)
            .WithEdge(Edge.Touching(well), FlowBoundary.Velocity((x, y) => (x / (x * x + y * y), y / (x * x + y * y))))
            .WithOtherEdges(FlowBoundary.Outlet)
            .Solve(dx: 0.11);

        Assert.Equal(2, flow.VelocityAt(0.5, 0).X, 0.04);
        Assert.Equal(1, flow.VelocityAt(0.5, 0.5).Y, 0.02);
    }

    [Fact]
    public void Two_outlets_may_meet_within_a_cell()
    {
        var post = Region.Circle(0.6, 0.4, 0.2);
        var whole = Pde.Flow(Region.Rectangle((0, 2), (0, 1)).Without(post), viscosity: 0.1)
            .WithEdge(Edge.Left, FlowBoundary.Velocity(1, 0))
            .WithEdge(Edge.Right, FlowBoundary.Outlet)
            .WithOtherEdges(FlowBoundary.Wall);

        var split = whole.WithEdge(Edge.Right.Between(0, 0.43), FlowBoundary.Outlet).Solve(dx: 0.1);

        Assert.Equal(whole.Solve(dx: 0.1).VelocityAt(1.8, 0.43).X, split.VelocityAt(1.8, 0.43).X, 0.01);
    }

    [Fact]
    public void A_shaken_wall_feels_Stokess_friction_or_is_warned_of()
    {
        var shaken = Pde.Flow(Region.Rectangle((0, 1), (0, 1)), viscosity: 0.5)
            .WithEdge(Edge.Bottom, FlowBoundary.Velocity((_, _, t) => (Sin(100 * t), 0)))
            .WithEdge(Edge.Top, FlowBoundary.Wall)
            .WithOtherEdges(FlowBoundary.Periodic);

        var fine = shaken.Solve(dx: 0.5, until: 0.25, dy: 0.0125);

        Assert.Equal(-5 * (Sin(25) + Cos(25)), fine.ForceOn(Edge.Bottom, t: 0.25).X, 0.1);
        Assert.Empty(fine.Warnings);
        Expect.Mentions(Assert.Single(shaken.Solve(dx: 0.5, until: 0.25, dy: 0.1).Warnings), "layer at the wall");
    }

    [Fact]
    public void Water_at_rest_and_a_uniform_stream_have_no_layers_to_warn_of()
    {
        var tank = Pde.Flow(Region.Rectangle((0, 2), (0, 1)), viscosity: 0.1);

        Assert.Empty(tank.WithOtherEdges(FlowBoundary.Wall).WithBodyForce(0, -10).Solve(0.125, until: 1).Warnings);
        Assert.Empty(tank.WithOtherEdges(FlowBoundary.Velocity(1, 0.3)).Solve(0.125, until: 1).Warnings);
    }

    [Fact]
    public void Gravity_along_an_outlet_is_warned_of_but_not_gravity_across_it()
    {
        var pipe = Channel(FlowBoundary.Velocity(1, 0));

        Expect.Mentions(Assert.Single(pipe.WithBodyForce(0, -2).Solve(dx: 0.125).Warnings), "along the opening");
        Assert.Empty(pipe.WithBodyForce(2, 0).Solve(dx: 0.125).Warnings);
    }

    [Fact]
    public void A_narrow_gap_beside_a_moving_wall_is_warned_of()
    {
        var bearing = Channel(FlowBoundary.Pressure(2)).WithEdge(Edge.Top, FlowBoundary.Velocity(0.1, 0));

        Expect.Mentions(Assert.Single(bearing.Solve(dx: 0.25, dy: 0.5).Warnings), "passes a gap");
    }

    private static FlowProblem Channel(FlowBoundary inlet, double viscosity = 0.1) =>
        Pde.Flow(Region.Rectangle((0, 2), (0, 1)), viscosity)
            .WithEdge(Edge.Left, inlet)
            .WithEdge(Edge.Right, FlowBoundary.Outlet)
            .WithOtherEdges(FlowBoundary.Wall);
}

namespace PdeNotebooks.Tests;

public class FlowMistakeTests
{
    private static readonly Region Channel = Region.Rectangle((0, 2), (0, 1));

    private static readonly FlowProblem Fed = Pde.Flow(Channel, viscosity: 0.1)
        .WithEdge(Edge.Left, FlowBoundary.Velocity(1, 0));

    [Fact]
    public void An_inflow_with_no_way_out_is_refused()
    {
        var closed = Fed.WithOtherEdges(FlowBoundary.Wall);

        Expect.Refused("problem", () => closed.Solve(dx: 0.25), "no other way out", "FlowBoundary.Outlet");
        Expect.Refused("problem", () => closed.Solve(dx: 0.25, until: 1), "no other way out");
    }

    [Fact]
    public void An_edge_with_no_condition_or_no_periodic_partner_is_refused()
    {
        Expect.Refused("problem", () => Fed.Solve(dx: 0.25), "no condition");
        Expect.Refused(
            "problem",
            () => Fed.WithOtherEdges(FlowBoundary.Periodic).Solve(dx: 0.25),
            "no periodic edge facing"
        );
    }

    [Fact]
    public void A_flow_that_cannot_be_steady_is_refused()
    {
        var pushed = Pde.Flow(Channel, viscosity: 0.1).WithOtherEdges(FlowBoundary.Periodic);

        Expect.Refused("problem", () => pushed.WithBodyForce(1, 0).Solve(dx: 0.25), "speed up for ever");
        Expect.Refused("until", () => pushed.WithBodyForce((_, _, t) => (t, 0)).Solve(dx: 0.25), "function of time");
    }

    [Fact]
    public void A_grid_too_coarse_for_the_Reynolds_number_is_warned_of() =>
        Expect.Mentions(
            Assert.Single(Flows.Cavity(1000).Solve(dx: 1.0 / 24).Warnings),
            "too coarse for this Reynolds number"
        );

    [Fact]
    public void A_gap_of_two_cells_is_warned_of()
    {
        var sluice = Pde.Flow(Channel.Without(Region.Rectangle((0.8, 1.2), (0.2, 1))), viscosity: 1)
            .WithEdge(Edge.Left, FlowBoundary.Pressure(1))
            .WithEdge(Edge.Right, FlowBoundary.Outlet)
            .WithOtherEdges(FlowBoundary.Wall);

        Expect.Mentions(Assert.Single(sluice.Solve(dx: 0.1).Warnings), "passes a gap");
    }

    [Fact]
    public void An_outlet_that_cuts_through_an_eddy_is_warned_of()
    {
        var step = Pde.Flow(Region.Rectangle((0, 1), (0, 1)), viscosity: 0.005)
            .WithEdge(Edge.Left.Between(0.5, 1), FlowBoundary.Velocity((_, y) => (16 * (y - 0.5) * (1 - y), 0)))
            .WithEdge(Edge.Right, FlowBoundary.Outlet)
            .WithOtherEdges(FlowBoundary.Wall);

        Expect.Mentions(Assert.Single(step.Solve(dx: 0.05).Warnings), "Move the outlet");
    }
}

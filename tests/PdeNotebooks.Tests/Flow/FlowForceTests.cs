namespace PdeNotebooks.Tests;

/// <summary>In an endless array of bodies, only the bodies hold back the force that pushes the fluid.</summary>
public class FlowForceTests
{
    [Theory]
    [InlineData(0.2)]
    [InlineData(0.05)]
    public void A_block_with_sharp_corners_bears_all_that_pushes_the_fluid(double thickness)
    {
        var block = Region.Rectangle((0.5, 0.5 + thickness), (0.3, 0.7));

        var (drag, lift) = ArrayOf(block).Solve(dx: 0.05).ForceOn(Edge.Touching(block));

        Assert.Equal(1 - 0.4 * thickness, drag, 0.005);
        Assert.Equal(0, lift, 1e-8);
    }

    [Fact]
    public void So_do_a_wedge_and_a_small_cylinder_off_the_grid_lines()
    {
        var wedge = Region.Polygon([(0.31, 0.52), (0.71, 0.33), (0.71, 0.73)]);
        var cylinder = Region.Circle(0.513, 0.507, 0.2);

        Assert.Equal(1 - 0.08, ArrayOf(wedge).Solve(dx: 0.05).ForceOn(Edge.Touching(wedge)).X, 0.01);
        Assert.Equal(1 - 0.04 * PI, ArrayOf(cylinder).Solve(dx: 0.1).ForceOn(Edge.Touching(cylinder)).X, 0.01);
    }

    [Fact]
    public void So_does_a_plate_on_a_line_of_symmetry()
    {
        var plates = Pde.Flow(Region.Rectangle((0, 1), (0, 1)), viscosity: 0.1)
            .WithEdge(Edge.Top, FlowBoundary.Slip)
            .WithEdge(Edge.Bottom, FlowBoundary.Slip)
            .WithEdge(Edge.Bottom.Between(0.3, 0.7), FlowBoundary.Wall)
            .WithOtherEdges(FlowBoundary.Periodic)
            .WithBodyForce(1, 0);

        Assert.Equal(1, plates.Solve(dx: 0.05).ForceOn(Edge.Bottom).X, 0.01);
    }

    [Fact]
    public void While_the_fluid_speeds_up_the_block_bears_what_the_fluid_does_not_keep()
    {
        var block = Region.Rectangle((0.4, 0.6), (0.3, 0.7));
        var run = ArrayOf(block).Solve(dx: 0.05, until: 0.2);

        // The momentum of a periodic cell is its length times the flow through it.
        double Momentum(double t) => run.FieldAt(t).InflowThrough(Edge.Left);
        double kept = (Momentum(0.16) - Momentum(0.14)) / 0.02;

        Assert.Equal(0.92 - kept, run.ForceOn(Edge.Touching(block), t: 0.15).X, 0.01);
    }

    private static FlowProblem ArrayOf(Region body) =>
        Pde.Flow(Region.Rectangle((0, 1), (0, 1)).Without(body), viscosity: 0.1)
            .WithEdge(Edge.Touching(body), FlowBoundary.Wall)
            .WithOtherEdges(FlowBoundary.Periodic)
            .WithBodyForce(1, 0);
}

using static PdeNotebooks.Boundary;

namespace PdeNotebooks.Tests;

/// <summary>Ordinary problems on shapes, whose results must be right or else say that they are not.</summary>
public class AwkwardShapeTests
{
    private static readonly Region Dam = Region.Polygon([(0, 0), (54, 0), (30, 12), (24, 12)]);

    // The potential flow past a cylinder has no divergence, and runs along its wall.
    [Fact]
    public void A_flow_past_a_cylinder_keeps_a_uniform_temperature()
    {
        static (double, double) Flow(double x, double y)
        {
            double fourth = Pow(x * x + y * y, 2);
            return (1 - 0.25 * (x * x - y * y) / fourth, -0.5 * x * y / fourth);
        }
        var channel = Region.Rectangle((-2, 2), (-1.5, 1.5)).Without(Region.Circle(0, 0, 0.5));
        var run = Pde.Transport(channel, Flow, diffusivity: 0.1)
            .WithEdge(Edge.Left, Dirichlet(293))
            .WithOtherEdges(Insulated)
            .WithInitial(293)
            .Solve(dx: 0.1, until: 3);

        Assert.All(run.FieldAt(3).Values, value => Assert.Equal(293, value, 1e-4));
    }

    [Fact]
    public void A_strongly_tilted_material_names_the_cells_that_suit_it()
    {
        var plate = Pde.Poisson(Region.Rectangle((0, 1), (0, 1)), [1e4, 1])
            .WithTilt(30)
            .WithEdge(Edge.Bottom, Dirichlet(1))
            .WithEdge(Edge.Top, Dirichlet(0))
            .WithOtherEdges(Insulated);
        double Inflow(double dx) => plate.Solve(dx, 0.577 * dx).InflowThrough(Edge.Bottom);

        Expect.Mentions(Assert.Single(plate.Solve(0.1).Warnings), "dy = 0.577·dx");
        Assert.Empty(plate.Solve(0.1, 0.0577).Warnings);
        Assert.Equal(1, Inflow(0.1) / Inflow(0.025), 0.05);
    }

    // A gap g between a circle of radius 1 and a wall conducts √(g/2)/π, and there are two.
    [Theory]
    [InlineData(0.05, true)]
    [InlineData(0.0125, false)]
    public void A_narrow_neck_is_right_or_reported(double dx, bool isReported)
    {
        var field = Pde.Poisson(Region.Rectangle((-2, 2), (-1, 1)).Without(Region.Circle(0, 0, 0.999)), 1)
            .WithEdge(Edge.Left, Dirichlet(1))
            .WithEdge(Edge.Right, Dirichlet(0))
            .WithOtherEdges(Insulated)
            .Solve(dx);

        Assert.Equal(isReported, field.Warnings.Any(warning => warning.Contains("gap")));
        Assert.Equal(isReported, Abs(field.InflowThrough(Edge.Left) * PI * Sqrt(2000) / 2 - 1) > 0.05);
    }

    [Fact]
    public void A_well_may_lie_at_map_coordinates()
    {
        var well = Region.Circle(512_345, 5_212_345, 0.05);
        var field = Pde.Poisson(Region.Circle(512_345, 5_212_345, 1).Without(well), 1)
            .WithEdge(Edge.Touching(well), Dirichlet(1))
            .WithOtherEdges(Dirichlet(0))
            .Solve(dx: 0.025);

        Assert.Equal(2 * PI / Log(20), field.InflowThrough(Edge.Touching(well)), 0.01);
    }

    [Fact]
    public void Two_contacts_on_one_side_add_up()
    {
        var wall = Pde.Poisson(Region.Rectangle((0, 2), (0, 1)), 1)
            .WithContactResistance(Region.Rectangle((0, 1), (0, 1)), 2)
            .WithContactResistance(Region.Rectangle((1, 2), (0, 1)), 3)
            .WithEdge(Edge.Left, Dirichlet(7))
            .WithEdge(Edge.Right, Dirichlet(0))
            .WithOtherEdges(Insulated);

        Assert.Equal(1, wall.Solve(dx: 0.25).InflowThrough(Edge.Left), 1e-10);
    }

    [Theory]
    [InlineData(2.1)]
    [InlineData(9.2)]
    public void No_water_stands_above_the_reservoir(double level)
    {
        var flow = Between(Pde.Seepage(Dam, 25, 1), level, 0).Solve(dx: 1);

        Assert.Equal(level, Enumerable.Range(0, 270).Max(k => flow.WaterTableAt(k / 5.0)), 1e-9);
    }

    [Fact]
    public void The_crown_of_a_pipe_drain_is_dry()
    {
        var pipe = Region.Circle(38, 2, 1);
        var flow = Between(Pde.Seepage(Dam.Without(pipe), 1), 10, 0).WithEdge(Edge.Touching(pipe), Reservoir(0));

        Assert.Equal(1, flow.Solve(dx: 0.5).WaterTableAt(38), 0.05);
    }

    [Fact]
    public void Shallow_water_and_heavy_rain_are_reported()
    {
        var soil = Pde.Seepage(Region.Rectangle((0, 20), (0, 6)), 1);

        Expect.Mentions(Assert.Single(Between(soil, 0.05, 0).Solve(0.5).Warnings), "less than two cells");
        Expect.Mentions(Between(soil, 2, 2).WithEdge(Edge.Top, HeatFlux(2)).Solve(0.5).Warnings[0], "pond");
    }

    private static SeepageProblem Between(SeepageProblem soil, double upstream, double downstream) =>
        soil.WithEdge(Edge.Left, Reservoir(upstream))
            .WithEdge(Edge.Right, Reservoir(downstream))
            .WithOtherEdges(Insulated);
}

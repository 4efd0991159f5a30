namespace PdeNotebooks.Tests;

public class SlopedDamTests
{
    private static readonly Region Trapezoid = Region.Polygon([(0, 0), (54, 0), (30, 12), (24, 12)]);

    // Kozeny's flow into a drain that starts at x = 0 has u² − ψ² = −2y₀x and u·ψ = y₀y. Here y₀ = 2, and the upstream
    // face is its parabola u = 10.
    [Fact]
    public void The_flow_into_a_drain_is_Kozenys()
    {
        var face = Enumerable.Range(0, 13).Select(k => 12.0 - k).Select(y => ((y * y / 25 - 100) / 4, y));
        var dam = Between(Pde.Seepage(Region.Polygon([(6, 0), (6, 12), .. face]), 1), 10, 0);
        var flow = dam.WithEdge(Edge.Bottom.Between(0, 6), Boundary.Reservoir(0)).Solve(dx: 0.25);

        Assert.Equal(2, flow.Discharge, 0.01);
        Assert.All([-20, -15, -8, -3], x => Assert.Equal(Math.Sqrt(4 - 4 * x), flow.WaterTableAt(x), 0.02));
        Assert.Equal(1, flow.ExitPoint().X, 0.25);
        var (x, y) = (-10.1, 3.1);
        double radius = double.Hypot(x, y),
            head = Math.Sqrt(2 * (radius - x));
        Assert.Equal(head - y, flow.PressureHeadAt(x, y), 0.02);
        Assert.Equal(head / (2 * radius), flow.VelocityAt(x, y).X, 0.002);
        Assert.Equal(-y / (radius * head), flow.VelocityAt(x, y).Y, 0.002);
    }

    // Casagrande starts the water table 0.3 of the wet slope's width upstream of the waterline. His rule is itself only
    // an estimate, which takes the gradient to be uniform along each equipotential.
    [Theory]
    [InlineData("Earth dam")]
    public void A_trapezoid_is_near_Casagrandes_estimate(string title)
    {
        Assert.Contains($"### {title}\n", GalleryEntry.Page, StringComparison.Ordinal);
        var dam = Between(Pde.Seepage(Trapezoid, 1), 10, 0);
        var (flow, coarse) = (dam.Solve(dx: 0.37), dam.Solve(dx: 1));
        double d = 54 - 0.7 * 20,
            sine = 1 / Math.Sqrt(5),
            wetLength = Math.Sqrt(d * d + 100) - Math.Sqrt(d * d - 100 * 4);

        Assert.Empty(flow.Warnings);
        Assert.Equal(1, wetLength * sine * sine / flow.Discharge, 0.1);
        Assert.Equal(wetLength * sine, flow.ExitPoint().Y, 1.0);
        Assert.Equal(1, coarse.Discharge / flow.Discharge, 0.005);
        Assert.Equal(-flow.Discharge, flow.InflowThrough(Edge.Right), 1e-9);
        Assert.Equal(10, flow.WaterTableAt(x: 12), 1e-9);
        Assert.Equal(0, double.Hypot(flow.VelocityAt(32, 11).X, flow.VelocityAt(32, 11).Y), 1e-9);
    }

    [Fact]
    public void Water_at_one_level_is_at_rest_between_slopes()
    {
        var flow = Between(Pde.Seepage(Trapezoid, 9, 1), 7.3, 7.3).Solve(dx: 0.9);

        Assert.Equal(0, flow.Discharge);
        Assert.Equal(7.3, flow.WaterTableAt(x: 27), 1e-9);
    }

    [Fact]
    public void A_tapered_core_passes_what_it_would_alone()
    {
        var core = Region.Polygon([(22, 0), (32, 0), (29, 12), (25, 12)]);
        var flow = Between(Pde.Seepage(Trapezoid, 1).WithLayer(core, 1e-4), 10, 1.1).Solve(dx: 0.5);
        var alone = Between(Pde.Seepage(core, 1e-4), 10, 1.1).Solve(dx: 0.25);

        Assert.Equal(1, flow.Discharge / alone.Discharge, 0.01);
        Assert.Equal(1, flow.DischargeAcross(40) / flow.Discharge, 1e-3);
        Assert.Equal(alone.WaterTableAt(27), flow.WaterTableAt(27), 0.125);
    }

    [Fact]
    public void A_toe_drain_keeps_the_slope_dry()
    {
        var toe = Region.Polygon([(44, 0), (55, 0), (48, 4)]);
        var dam = Between(Pde.Seepage(Trapezoid.Without(toe), 1), 10, 0);
        var flow = dam.WithEdge(Edge.Touching(toe), Boundary.Reservoir(0)).Solve(dx: 0.5);

        Assert.Equal(-flow.Discharge, flow.InflowThrough(Edge.Touching(toe)), 1e-5);
        Assert.Equal(1, (Math.Sqrt(30 * 30 + 100) - 30) / flow.Discharge, 0.1);
    }

    [Fact]
    public void Nothing_flows_in_the_dry_tip_over_a_toe_drain()
    {
        var toe = Region.Polygon([(42, 0), (54, 0), (46, 4)]);
        var section = Region.Polygon([(0, 0), (54, 0), (30, 12), (24, 12)]).Without(toe);
        var dam = Between(Pde.Seepage(section, 1), 10, 0).WithEdge(Edge.Touching(toe), Boundary.Reservoir(0));
        var velocity = dam.Solve(dx: 0.5).VelocityAt(46, 4);

        Assert.Equal(0, double.Hypot(velocity.X, velocity.Y), 1e-9);
    }

    [Fact]
    public void Dams_of_random_slopes_and_cores_converge_and_count_their_water_once()
    {
        for (int seed = 0; seed < 10; seed++)
        {
            var random = new Random(seed);
            double Any(double low, double high) => double.Lerp(low, high, random.NextDouble());
            double heel = Any(10, 30),
                foot = heel + Any(-8, 3);
            var section = Region.Polygon([(0, 0), (heel + Any(12, 36), 0), (heel + 6, 12), (heel, 12)]);
            var core = Region.Polygon([(foot, -1), (foot + Any(4, 8), -1), (heel + 4, 13), (heel + 2, 13)]);
            var dam = Pde.Seepage(section, Any(1, 9), 1).WithLayer(core, Math.Pow(10, Any(-4, 0)));
            var flow = Between(dam, Any(6, 11), Any(-2, 3)).Solve(dx: Any(0.6, 1));

            Assert.True(flow.Solver.Converged, $"seed {seed}");
            Assert.Equal(1, flow.InflowThrough(Edge.Left) / flow.Discharge, 0.01);
        }
    }

    private static SeepageProblem Between(SeepageProblem dam, double upstream, double downstream) =>
        dam.WithEdge(Edge.Left, Boundary.Reservoir(upstream))
            .WithEdge(Edge.Right, Boundary.Reservoir(downstream))
            .WithOtherEdges(Boundary.Insulated);
}

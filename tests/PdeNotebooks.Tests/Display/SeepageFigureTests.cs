namespace PdeNotebooks.Tests;

public class SeepageFigureTests
{
    [Fact]
    public void The_flow_net_of_a_dam_stops_at_the_water_table()
    {
        var flow = Pde.Seepage(Region.Rectangle((0, 14), (0, 12)), 1)
            .WithEdge(Edge.Left, Boundary.Reservoir(10))
            .WithEdge(Edge.Right, Boundary.Reservoir(2))
            .WithOtherEdges(Boundary.Insulated)
            .Solve(dx: 0.5);
        var plot = flow.FlowNet(drops: 8).Model;
        var points = plot.Marks.OfType<Curve>().Single(curve => curve.Name == "equipotentials").Points;

        Assert.All(points.Where(at => at.IsFinite), at => Assert.True(at.Y < flow.WaterTableAt(at.X) + 1e-6));
        // On the water table the head is y, so the line of each head ends at that height.
        Assert.All([4, 5, 6, 7, 8, 9], head =>
            Assert.Contains(points, at =>
                Math.Abs(at.Y - head) < 0.05 && Math.Abs(flow.WaterTableAt(at.X) - head) < 0.05
            )
        );
        Assert.Equal([2, 10], LevelsIn(plot));
    }

    [Fact]
    public void Every_figure_of_a_weir_shows_its_water_and_the_weir_between()
    {
        var flow = Azud.Solve(10);
        View[] figures =
        [
            View.Of(Azud),
            flow.Equipotentials(),
            flow.VelocityMap(),
            flow.FlowNet(),
            flow.PressureDiagram(),
        ];

        Assert.All(figures.Select(figure => figure.Diagrams()[0].Model), plot =>
        {
            Assert.Equal([60, 100], LevelsIn(plot));
            Assert.Contains(plot.Marks.OfType<Patch>(), patch => patch.Corners.Any(at => at is { X: 40, Y: > 100 }));
            Assert.True(plot.YRange.High > 100);
        });
    }

    [Fact]
    public void Very_deep_water_is_drawn_shallower_and_says_so()
    {
        var plot = Azud.WithEdge(Edge.Top.Between(0, 40), Boundary.Dirichlet(5000)).Solve(20).FlowNet().Model;

        Assert.InRange(plot.YRange.High, 60, 120);
        Assert.Contains(plot.Marks.OfType<Label>(), label => label.Text == "5000 (not to scale)");
    }

    // A level mark is a triangle that stands on its point.
    private static IEnumerable<double> LevelsIn(Plot plot) =>
        plot.Marks.OfType<Patch>().Where(patch => patch.Corners.Count == 3).Select(patch => patch.Corners[0].Y).Order();
}

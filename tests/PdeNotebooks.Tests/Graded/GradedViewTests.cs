using static PdeNotebooks.Boundary;

namespace PdeNotebooks.Tests;

public class GradedViewTests
{
    private static SteadyField Ramp =>
        Pde.Poisson(Region.Rectangle(x: (0, 1), y: (0, 1)), conductivity: 1)
            .WithOtherEdges(Dirichlet((x, y) => x))
            .WithRefinement(x: 1, y: 0, dx: 1e-6)
            .Solve(dx: 0.2);

    [Fact]
    public void A_map_and_its_level_lines_stand_at_true_coordinates()
    {
        var field = Ramp;
        var map = new FieldMap(field, Section.Middle(field.Model));
        var line = Assert.Single(Contours.Trace(map.Cells(), level: 0.37));

        Assert.All(line, point => Assert.Equal(0.37, point.X, 1e-9));
        Assert.Equal((0, 1), (line.Min(point => point.Y), line.Max(point => point.Y)));
    }

    [Fact]
    public void A_tile_holds_the_lines_that_lie_within_it()
    {
        var axis = GridAxis.Through([0, 0.6, 0.8, 0.9, 1]);

        Assert.Equal(
            [
                [0],
                [],
                [1],
                [2, 3, 4],
            ],
            Enumerable.Range(0, 4).Select(k => Thinning.LinesIn(k, 4, axis).ToArray())
        );
    }

    [Fact]
    public void A_table_tells_close_nodes_apart()
    {
        var rod = Pde.Poisson(1, conductivity: 1).WithEnds(Dirichlet(0), Dirichlet(1)).WithNodes([0.5, 0.5000001]);

        Assert.Contains("0.5000001", rod.Solve(dx: 1).Table().ToString());
    }
}

namespace PdeNotebooks.Tests;

/// <summary>How shapes are stated, and what is refused or reported.</summary>
public class RegionShapeTests
{
    private static readonly Region Disc = Region.Circle(0, 0, 1),
        Dam = Region.Polygon([(0, 0), (30, 0), (18, 6), (14, 6), (8, 3), (6, 3)]);

    [Fact]
    public void A_polygon_that_crosses_itself_is_refused() =>
        Expect.Refused("corners", () => Region.Polygon([(0, 0), (2, 2), (2, 0), (0, 2)]), "crosses", "(1, 1)");

    [Fact]
    public void So_is_one_with_no_area()
    {
        Expect.Refused("corners", () => Region.Polygon([(0, 0), (1, 1), (2, 2)]));
        Expect.Refused("corners", () => Region.Polygon([(0, 0), (1, 0)]), "three corners");
    }

    [Fact]
    public void Corners_may_go_either_way_round_and_repeat_the_first() =>
        Assert.Equal(
            4,
            Region.Polygon([(0, 0), (1, 2), (4, 0), (0, 0)]).Grid(0.3).Sample((_, _) => 1).Integral(),
            1e-12
        );

    [Fact]
    public void A_rounded_corner_has_its_area_and_no_false_alarm()
    {
        var plate = Region
            .Rectangle((0, 4), (0, 4))
            .Without(Region.Rectangle((0, 2), (0, 2)))
            .Union(Region.Circle(2, 2, 2));
        var field = Pde.Poisson(plate, 1).WithSource(1).WithOtherEdges(Boundary.Dirichlet(0)).Solve(dx: 0.1);

        Assert.Equal(12 + PI, field.Grid.Sample((_, _) => 1).Integral(), 2e-3);
        Assert.Empty(field.Warnings);
        Assert.Empty(field.Singularities);
        Assert.Equal(0, field.ToArray()[40, 40]);
        Assert.True(double.IsNaN(field.ToArray()[0, 0]));
    }

    // With a unit flux through it, the inflow of an edge is its length.
    [Fact]
    public void The_sides_of_a_dam_are_its_slopes()
    {
        double Length(Edge edge) =>
            Pde.Poisson(Dam, 1)
                .WithEdge(edge, Boundary.HeatFlux(1))
                .WithOtherEdges(Boundary.Convection(1, 0))
                .Solve(dx: 0.7)
                .InflowThrough(edge);

        Expect.Close(
            [2 * Sqrt(45) + 2, Sqrt(180), 4, 30, Sqrt(20), 5],
            new[]
            {
                Edge.Left,
                Edge.Right,
                Edge.Top,
                Edge.Bottom,
                Edge.Right.Between(1, 3),
                Edge.Bottom.Between(25, 40),
            }.Select(Length),
            1e-9
        );
    }

    [Fact]
    public void An_edge_with_no_condition_is_named() =>
        Expect.Refused(
            "problem",
            () =>
                Pde.Poisson(Region.Polygon([(0, 0), (4, 0), (1, 2)]), 1)
                    .WithEdge(Edge.Bottom, Boundary.Dirichlet(0))
                    .Solve(0.5),
            "the side from (4, 0) to (1, 2)"
        );

    [Theory]
    [InlineData(0.004, 0.1, true)]
    [InlineData(0.06, 0.1, true)]
    [InlineData(0.06, 0.02, false)]
    public void A_hole_that_the_grid_cannot_follow_is_reported(double radius, double dx, bool isReported)
    {
        var plate = Pde.Poisson(Disc.Without(Region.Circle(0.33, 0.24, radius)), 1)
            .WithOtherEdges(Boundary.Dirichlet(0));

        Assert.Equal(isReported, plate.Solve(dx).Warnings.Any(warning => warning.Contains("Too small for the grid")));
    }

    [Fact]
    public void A_slot_thinner_than_a_cell_still_insulates()
    {
        var halves = Disc.Without(Region.Polygon([(-1, -1.001), (1.001, 1), (1, 1.001), (-1.001, -1)]));
        var run = Pde.Heat(halves, 1).WithOtherEdges(Boundary.Insulated).WithInitial((x, y) => x > y ? 1 : 0);

        Assert.Equal(0, run.Solve(Scheme.BackwardEuler, 0.1, 1, 5).At(-0.1, 0.1, 5), 1e-10);
    }

    [Fact]
    public void What_cannot_be_done_on_a_shape_is_refused()
    {
        var disc = Pde.Heat(Disc, 1).WithOtherEdges(Boundary.Insulated).WithInitial(0);

        Expect.Refused("scheme", () => disc.Solve(Scheme.Adi, 0.2, 0.1, 1), "CrankNicolson");
        Expect.Refused("x", () => disc.Solve(0.2, 1).At(0.8, 0.8, 1), "outside the region");
        Expect.Refused("degrees", () => disc.WithTilt(30), "alike in every direction");
        Expect.Refused("layer", () => disc.WithContactResistance(Region.Circle(5, 5, 1), 1), "no contact");
        Expect.Refused("other", () => Disc.Without(Region.Circle(0, 0, 2)), "Nothing is left");
        Expect.Refused("other", () => Disc.Union(Region.Box((0, 1), (0, 1), (0, 1))), "plane");
        Expect.NoExact(disc.Exact, "curved");
    }
}

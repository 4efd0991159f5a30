namespace PdeNotebooks.Tests;

/// <summary>Domains that are stated by inequalities and polygons, and standard problems that print as such.</summary>
public sealed class CurvedDomainTests
{
    private const string Poisson = "lap(u) = -1; u = 0 on the boundary; ";

    [Theory]
    [InlineData("x^2/4 + y^2 < 1", 2 * PI, 1)]
    [InlineData("x > 0; y > 0; x + y < 1", 0.5, 3)]
    [InlineData("0 < x < 1; 0 < y < 1 - x^2", 2.0 / 3, 3)]
    [InlineData("abs(x) + abs(y) < 1", 2, 4)]
    [InlineData("0 < x < 100; abs(y - x) < 0.001", 0.2, 4)]
    [InlineData("0 < x, y < 1; without abs(x + y - 1) < 0.0001 and abs(x - y) < 0.5", 1 - 1e-4, 8)]
    [InlineData("0 < x < 1; 0 < y < 2; abs(y - x - 0.5) > 0.0001", 2 - 2e-4, 8)]
    [InlineData("0 < x < 100; (y - x)^2 < 0.15^2", 30, 4)]
    [InlineData("(x - 1000)^2 + 4 (y + 300)^2 < 0.01^2", PI / 2e4, 1)]
    [InlineData("0 < x < 2; 0 < y < 1; without (x - 0.2)^2 + 4 (y - 0.2)^2 < 0.002^2", 2 - 2e-6 * PI, 5)]
    [InlineData("polygon (0,0),(4,0),(1,2); without polygon (1, 0.5), (2, 0.5), (1, 1)", 3.75, 6)]
    public void A_domain_has_its_area_and_its_corners_and_prints_back(string domain, double area, int sides)
    {
        var problem = Pde.Parse(Poisson + domain);
        var region = problem.Model.Domain.Region!;

        Assert.Equal(1, AreaOf(region) / area, 1e-6);
        Assert.Equal(sides, region.Paths.Count);
        Assert.Equal($"{problem}", $"{Pde.Parse($"{problem}")}");
    }

    [Fact]
    public void A_kink_is_a_true_corner_and_a_curve_has_its_true_box()
    {
        var diamond = Pde.Parse(Poisson + "abs(x) + abs(y) < 1").Model.Domain.Region!;
        var ellipse = Pde.Parse(Poisson + "x^2/4 + y^2 < 1").Model.Domain.Region!;

        Assert.All(diamond.Paths, side => Assert.Equal([1, 1], side.Select(end => Max(Abs(end.X), Abs(end.Y)))));
        Assert.Equal([new(-2, 2), new(-1, 1)], ellipse.Ranges);
    }

    [Fact]
    public void A_circle_is_a_disc_whose_radius_may_come_later() =>
        Assert.Equal(
            (new Location(3, 0), 2),
            Pde.Parse(Poisson + "(x - 3)^2 + y^2 < r^2").With("r", 2).Model.Domain.Region!.Disc
        );

    [Theory]
    [InlineData(Poisson + "x > 0; y > 0", "has no end")]
    [InlineData(Poisson + "y > x^2", "has no end")]
    [InlineData(Poisson + "0 < y < 1/(1 + x^2)", "has no end")]
    [InlineData(Poisson + "abs(x y) < 1", "has no end")]
    [InlineData(Poisson + "x^2 + y^2 < 1; x > 2", "is empty")]
    [InlineData(Poisson + "0 < x, y < 1; without x + y < 3", "is empty")]
    [InlineData(Poisson + "x^2 + y^2 + z^2 < 1", "only in the plane")]
    [InlineData(Poisson + "r^2 + z^2 < 1", "only in the plane")]
    [InlineData(Poisson + "x^2 + y^2 < u", "does not move")]
    [InlineData(Poisson + "0 < x < 1; 0 < y < 1 + x; periodic in x", "cannot be periodic")]
    [InlineData(Poisson + "polygon (0, 0), (1, 1), (1, 0), (0, 1)", "neither crosses")]
    [InlineData(Poisson + "polygon (0, 0), (1, 0), (0, 1, 2)", "two numbers")]
    [InlineData("lap(u) = n_x; 0 < y < x < 1; u = 0 on the boundary", "fewer equations")]
    [InlineData("lap(lap(u)) = 1; 0 < y < x < 1; u = 0 on the boundary", "lap(u) = w")]
    [InlineData("lap(u) = 1; 0 < y < x < 1; u = 0 at y = x", "too few conditions")]
    [InlineData("lap(u) = 1; 0 < y < x < 1; u = 0 at y = 2 x; u = 0 elsewhere", "no boundary at y = 2 x")]
    [InlineData("lap(u) = 1; 0 < y < x < 1; u_x = 0 at y = 0; u = 0 elsewhere", "runs along")]
    [InlineData("lap(u) = 1; 0 < x, y < 1; u = 0 at x + y = 1; u = 0 elsewhere", "straight sides")]
    public void A_mistake_is_refused_with_a_caret(string text, string reason)
    {
        var refusal = Assert.ThrowsAny<ArgumentException>(() => Pde.Parse(text).Solve(dx: 0.1));

        Assert.Contains(reason, refusal.Message, StringComparison.Ordinal);
        Assert.Contains("^", refusal.Message.Split('\n')[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x^2 + y^2 < 1; k = if(x^2 + y^2 < 0.95^2, 1000, 1)", true)]
    [InlineData("0 < x, y < 1; k = if(x + y < 1, 1 + u^2, 100)", true)]
    [InlineData("0 < x, y, z < 1; k = if(x + z < 1, 1, 100)", true)]
    [InlineData("x^2 + y^2 < 1; k = if(x^2 + y^2 < 0.25, 1.2, 1)", false)]
    [InlineData("x^2 + y^2 < 1; k = if(x < 0, 1000, 1)", false)]
    [InlineData("x^2 + y^2 < 1; k = if(x^2 + y^2 < 1.01, 1000, 1)", false)]
    [InlineData("0 < x, y < 1; k = if(x < 0.4 and y < 0.6, 1000, 1)", false)]
    public void A_strong_jump_of_conductivity_across_the_grid_lines_is_reported(string body, bool isReported)
    {
        var solution = Pde.Parse("div(k grad(u)) = u - 1; u = 0 on the boundary; " + body).Solve(dx: 0.2);

        Assert.Equal(isReported, solution.Warnings.Any(text => text.Contains("may leak", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_shape_whose_tails_vanish_can_be_read_along_its_axis()
    {
        var spindle = Pde.Parse("lap(u) = 0; u = 1 + x on the boundary; -6 < x < 6; abs(y) < exp(-x^2)");

        Assert.Equal(1.5, spindle.Solve(dx: 0.25).At(x: 0.5, y: 0), 1e-6);
    }

    [Fact]
    public void A_constant_may_be_called_as_a_part_of_the_normal_is() =>
        Assert.Equal(
            0,
            Pde.Parse("lap(u) = n_x; n_x = 2; 0 < y < x < 1; u = x^2 on the boundary")
                .Solve(dx: 0.25)
                .CompareWith("x^2")
                .MaxError,
            1e-12
        );

    [Fact]
    public void A_ring_goes_to_the_standard_solver()
    {
        var ring = Pde.Parse("lap(u) = 0; 1 < x^2 + y^2 < 4; u = 1 at x^2 + y^2 = 1; u_n = -1/log(4) elsewhere")
            .Solve(dx: 0.1);

        Assert.IsType<SteadyField>(ring.Standard);
        Assert.Empty(ring.Warnings);
        Assert.InRange(ring.CompareWith("log(4/(x^2 + y^2))/log(4)").MaxError, 0, 0.002);
        Assert.Equal(Log(2 / 1.5) / Log(2), ring.FieldAt().At(0, 1.5), 0.002);
        Assert.Equal(0, ring.At(x: 2, y: 0), 0.002);
        Assert.ThrowsAny<ArgumentException>(() => ring.At(x: 0, y: 0));
    }

    // Its standard solver would take the condition for a flux.
    [Fact]
    public void A_slope_across_a_slanted_edge_of_an_anisotropic_material_is_the_true_one()
    {
        var solution = Pde.Parse(
                "u_xx + 9 u_yy = 0; x > 0; y > 0; x + y < 1; u_n = 3/sqrt(2) at x + y = 1; u = x + 2 y elsewhere"
            )
            .Solve(dx: 0.13);

        Assert.Null(solution.Standard);
        Assert.Equal(0, solution.CompareWith("x + 2 y").MaxError, 1e-12);
    }

    public static TheoryData<string> StandardProblems => [.. Standard().Keys];

    [Theory]
    [MemberData(nameof(StandardProblems))]
    public void A_standard_problem_prints_as_text_with_the_same_solution(string name)
    {
        var problem = Standard()[name];

        Assert.Equal(
            problem.Solve(dx: 0.1).At(0.3, 0.4),
            Pde.Parse($"{problem}").Solve(dx: 0.1).At(x: 0.3, y: 0.4),
            2e-3
        );
    }

    [Fact]
    public void What_no_text_can_state_is_said_and_refused()
    {
        var layer = Region.Polygon([(0.2, 0.2), (0.8, 0.2), (0.5, 0.4), (0.5, 0.8)]);
        string text = $"{Plate(Region.Rectangle((0, 1), (0, 1))).WithContactResistance(layer, 2)}";

        Assert.Contains("contact resistance 2", text, StringComparison.Ordinal);
        Assert.ThrowsAny<ArgumentException>(() => Pde.Parse(text));
    }

    private static RegionPoissonProblem Plate(Region region, double along = 1) =>
        Pde.Poisson(region, [1, along]).WithSource(1).WithOtherEdges(Boundary.Dirichlet(0));

    private static Dictionary<string, RegionPoissonProblem> Standard()
    {
        var triangle = Region.Polygon([(0, 0), (1.3, 0.2), (0.1, 1.1)]);
        var rounded = Region
            .Rectangle((0, 1), (0, 1))
            .Without(Region.Rectangle((0.5, 1), (0.5, 1)).Without(Region.Circle(0.5, 0.5, 0.5)));
        return new()
        {
            ["half a rim"] = Plate(Region.Circle(0.1, 0, 1)).WithEdge(Edge.Top, Boundary.Robin(1, 1, 2)),
            ["a side"] = Plate(triangle).WithEdge(Edge.Along((1.3, 0.2), (0.1, 1.1)), Boundary.Neumann(1)),
            ["rounded"] = Plate(rounded)
                .WithEdge(Edge.Top, Boundary.Insulated)
                .WithEdge(Edge.Right, Boundary.Dirichlet(1)),
            ["tilted"] = Plate(triangle, along: 3)
                .WithTilt(30)
                .WithEdge(Edge.Along((0, 0), (1.3, 0.2)), Boundary.Neumann(0.2)),
        };
    }

    private static double AreaOf(Region region) =>
        region.Paths.SelectMany(Segment.Along).Sum(side => (side.From - region.Paths[0][0]).Cross(side.Way)) / 2;
}

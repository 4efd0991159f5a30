namespace PdeNotebooks.Tests;

/// <summary>The general solver on cut cells.</summary>
public sealed class CurvedSolverTests
{
    private const string Disc = "(x - 0.03)^2 + y^2 < 1",
        Polygon = "polygon (0, 0), (1.6, 0.5), (1.2, 1.7), (-0.3, 1.1)";

    [Theory]
    [InlineData(Disc, "u_n + u_n^3/9 + u = 0 on the boundary")]
    [InlineData(Polygon, "u = 0 on the boundary")]
    [InlineData(Polygon, "u_n + 2 u = 0 at y = 0.5 x/1.6; u_n + u^3 = 0 elsewhere")]
    public void A_nonlinear_equation_converges_at_second_order(string domain, string conditions) =>
        Assert.InRange(Order($"div((1 + u^2) grad(u)) = u; {domain}; {conditions}", "sin(x + 1) cos(y)"), 1.7, 2.4);

    [Theory]
    [InlineData(
        "u_xx + u_xy + 2 u_yy + u_x = u; n_x (2 u_x + u_y) + n_y (u_x + 4 u_y) = 0 on the boundary",
        "sin(x + 1) cos(y)"
    )]
    [InlineData("lap(u) = w; lap(w) = 1", "u = sin(x + 1) cos(y); w = x^3")]
    public void Tensors_and_systems_do_too(string equations, string solution) =>
        Assert.InRange(Order($"{equations}; {Polygon}", solution), 1.7, 2.4);

    [Fact]
    public void A_clamped_disc_bends_as_it_should()
    {
        var plate = Pde.Parse("lap(u) = w; lap(w) = 64; x^2 + y^2 < 1; u = 0 on the boundary; u_n = 0 on the boundary");
        double Error(double dx) => plate.Solve(dx)["u"].CompareWith("(1 - x^2 - y^2)^2").MaxError;

        Assert.InRange(Log2(Error(0.2) / Error(0.05)) / 2, 1.7, 2.4);
    }

    [Theory]
    [InlineData("u_x + u_y/2 = 2; u = x + 2 y on the boundary")]
    [InlineData("u_xx + u_xy + u_yy + u_x = 1; u_n + u = n_x + 2 n_y + x + 2 y on the boundary")]
    public void A_linear_field_is_exact_and_so_are_its_readings(string problem)
    {
        var solution = Pde.Parse(problem, Region.Circle(0.03, 0, 1)).Solve(dx: 0.23);

        Assert.Equal(0, solution.CompareWith("x + 2 y").MaxError, 1e-9);
        Assert.Equal(0, solution["u_x + u_y + u_xy"].CompareWith("3").MaxError, 1e-8);
    }

    [Theory]
    [InlineData("u_t = div((1 + u^2) grad(u)); u_n = 0 on the boundary")]
    [InlineData("u_t + (u^2/2)_x = lap(u); u_n = n_x u^2/2 on the boundary")]
    public void What_no_edge_lets_through_is_conserved(string problem)
    {
        var run = Pde.Parse($"{problem}; {Disc}; u = 1 + x y + x at t = 0")
            .WithRefinement(x: 0.4, dx: 0.1)
            .Solve(Scheme.CrankNicolson, dx: 0.25, dt: 0.02, until: 0.1);

        Assert.Equal(run.Integral(t: 0), run.Integral(), 1e-12);
        Assert.NotEqual(run.At(x: 0.5, y: 0.5, t: 0), run.At(x: 0.5, y: 0.5), 0.05);
    }

    [Fact]
    public void A_value_counts_only_where_the_flow_enters()
    {
        var run = Pde.Parse($"u_t + u_x = 0; {Disc}; u = if(x < 0.03, x - t, 99) on the boundary; u = x at t = 0")
            .Solve(Scheme.RungeKutta4, dx: 0.2, dt: 0.05, until: 0.5);

        Assert.Equal(0.5, run.At(x: 1, y: 0), 0.01);
    }

    [Theory]
    [InlineData("u_t + u_x = 0; u = x at t = 0", "the flow enters at x = −")]
    [InlineData("u_t = -(1 + u^2) lap(u); u = x at t = 0; u = x on the boundary", "Ill-posed")]
    [InlineData(
        "u_t = lap(u) - u^2; u = 0 at t = 0; u = 0 on the boundary; without polygon (0.5, 0.5), (0.52, 0.5), (0.5, "
            + "0.52)",
        "Too small"
    )]
    public void The_checks_see_a_curved_domain(string problem, string warning) =>
        Assert.Contains(
            warning,
            string.Join(
                ' ',
                Pde.Parse($"{problem}; polygon (-1, 0), (1, -1), (1, 2)")
                    .Solve(Scheme.Ftcs, dx: 0.3, dt: 1e-4, until: 1e-4)
                    .Warnings
            ),
            StringComparison.Ordinal
        );

    [Fact]
    public void The_differences_are_the_usual_ones_inside_and_name_nodes_by_number_at_the_edge()
    {
        var problem = Pde.Parse("u_t = lap(u) + u^2; x > 0; y > 0; x + y < 1; u_n = 0 on the boundary; u = x at t = 0");
        var differences = problem.Differences(dx: 0.125);

        Assert.Contains(
            "(u[i−1,j] − 2 u[i,j] + u[i+1,j])/Δx²",
            differences.EquationAt(x: 0.25, y: 0.25),
            StringComparison.Ordinal
        );
        Assert.Matches(@"^du\[\d+\]/dt = .*128 u\[\d+\]", differences.EquationAt(x: 0.5, y: 0.5));
        Assert.Contains("by their numbers", View.Of(differences).ToString(), StringComparison.Ordinal);
        Assert.Contains("A sketch of the domain", View.Of(problem).ToHtml(), StringComparison.Ordinal);
    }

    // The constant varies with how the shape lies against the grid, so the order is taken over three halvings.
    private static double Order(string problem, string solution)
    {
        var study = Pde.Parse(problem).Manufacture(solution, dx: 0.4, levels: 4).Convergence;
        Assert.Empty(study.Warnings);
        return Log2(study.Levels[0].MaxError / study.Levels[3].MaxError) / 3;
    }
}

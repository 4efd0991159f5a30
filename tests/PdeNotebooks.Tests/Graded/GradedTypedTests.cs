namespace PdeNotebooks.Tests;

public class GradedTypedTests
{
    [Theory]
    [InlineData("((1 + u^2) u_x)_x - u_x = 0; 0 < x < 1; u = 0 at x = 0; u_x + u = 0 at x = 1", "sin(2 x + 1)")]
    [InlineData("u'''' + u = 0; 0 < x < 1; u(0) = 0; u'(0) = 0; u''(1) = 0; u'''(1) = 0", "exp(x)")]
    [InlineData("u' + u^3 = 0; 0 < x < 1; u(0) = 0", "cos(2 x)")]
    [InlineData("(r^2 u_r)_r / r^2 = u^2; 0 < r < 1; u = 1 at r = 1", "cos(r)")]
    [InlineData("u_rr + u_r / r = u; 0 < r < 1; u_r = 1 at r = 1", "cos(r)")]
    [InlineData("u_xx + u_yy + 0.5 u_xy = u; 0 < x < 1; 0 < y < 1; u_x = 0 at x = 1; u = 0 elsewhere", "exp(x) sin(y)")]
    public void A_manufactured_solution_converges_at_second_order(string text, string solution)
    {
        var problem = Pde.Parse(text);
        var graded = text.Contains("< r <", StringComparison.Ordinal)
            ? problem.WithRefinement(r: 0.2, dx: 0.02)
            : problem.WithRefinement(x: 0.9, y: text.Contains('y', StringComparison.Ordinal) ? 0 : null, dx: 0.04);

        var study = graded.Manufacture(solution, dx: 0.12, levels: 3).Convergence;
        Assert.InRange(study.Levels[^1].MaxOrder, 1.8, 2.4);
    }

    [Fact]
    public void Values_and_slopes_are_of_second_order_on_random_nodes()
    {
        var problem = Pde.Parse("(u u_x)_x + u_x = 2 exp(2 x) + exp(x); 0 < x < 1; u(0) = 1; u'(1) = exp(1)");
        double Error(int cells, string reading) =>
            problem.WithNodes(x: Nodes.Random(cells, 7)).Solve(dx: 1)[reading].CompareWith("exp(x)").MaxError;

        Assert.InRange(Log(Error(20, "u") / Error(320, "u"), 16), 1.75, 2.25);
        Assert.InRange(Log(Error(20, "u_x") / Error(320, "u_x"), 16), 1.75, 2.25);
    }

    [Theory]
    [InlineData("u_t + (u^2/2)_x = 0; 0 < x < 1; periodic; u = 2 + sin(2 pi x) at t = 0")]
    [InlineData(
        "u_t = div(u grad(u)); 0 < x < 1; 0 < y < 1; without 0.6 < x < 1 and 0.55 < y < 1; u_n = 0 on the boundary; u "
            + "= 1 + x y at t = 0"
    )]
    public void Fluxes_are_conserved(string text)
    {
        double[]? ys = text.Contains('y', StringComparison.Ordinal) ? Nodes.Random(7, 2) : null;
        var solution = Pde.Parse(text).WithNodes(x: Nodes.Random(15, 1), y: ys).Solve(dx: 1, until: 0.2);

        Assert.Equal(solution.Integral(0), solution.Integral(0.2), 1e-8);
    }

    [Fact]
    public void A_wave_is_carried_round_a_graded_ring_at_second_order()
    {
        var ring = Pde.Parse("u_t + u_x = 0; 0 < x < 1; periodic; u = sin(2 pi x) at t = 0");
        double Error(double dx) =>
            ring.WithRefinement(x: 0.1, dx: dx / 4).Solve(dx, until: 0.5).CompareWith("sin(2 pi (x - t))").MaxError;

        Assert.InRange(Log2(Error(0.02) / Error(0.01)), 1.8, 2.3);
    }

    [Fact]
    public void A_grid_study_sees_the_second_order_in_a_boundary_layer()
    {
        var layer = Pde.Parse("0.001 u'' = u'; 0 < x < 1; u(0) = 0; u(1) = 1").WithNodes(x: [0.999]);
        var study = GridStudy.Of(dx => layer.WithRefinement(x: 1, dx: dx / 1000).Solve(dx).At(x: 0.999), dx: 0.02);

        Assert.InRange(study.Order, 1.9, 2.1);
        Assert.Equal(Exp(-1), study.Value, study.Uncertainty);
    }

    // The run is long enough for its loops to be compiled.
    [Fact]
    public void Compiled_loops_look_up_the_widths_along_both_axes()
    {
        var plate = Pde.Parse(
            "u_t = lap(u) - 4 + (u - U)^3; U = x^2 + y^2; 0 < x, y < 1; u = U on the boundary; u = U at t = 0"
        );
        var run = plate.WithNodes(x: Nodes.Random(40, 1), y: Nodes.Random(40, 2)).Solve(Scheme.Ftcs, 1, 1e-5, 2e-3);

        Assert.InRange(run.CompareWith("U").MaxError, 0, 1e-12);
    }

    [Fact]
    public void A_disc_is_graded_along_its_radius()
    {
        var disc = Pde.Parse("lap(u) = 0; 0 < r < 1; 0 < theta < 2 pi; periodic in theta; u = cos(theta) at r = 1");
        double Error(int cells) =>
            disc.WithRefinement(r: 1, dx: 0.2 / cells).Solve(dx: 1.0 / cells).CompareWith("r cos(theta)").MaxError;

        Expect.Order(2, Error, 8, within: 0.25);
    }

    [Fact]
    public void A_standard_problem_keeps_its_own_solver_and_the_grading_outlasts_With()
    {
        var layer = Pde.Parse("k u'' = 1; k = 1; 1 < x < 2; u = 0 on the boundary").WithNodes(x: [1.1, 1.5, 1.52]);
        var bar = Pde.Parse("u_t = u_xx; 0 < x < 1; u = 0 on the boundary; u = sin(pi x) at t = 0");

        Assert.Equal(-0.1 * 0.9 / 4, layer.With("k", 2).Solve(dx: 1).At(x: 1.1), 1e-12);
        Assert.Equal(Exp(-0.1 * PI * PI), bar.WithRefinement(x: 0.5, dx: 1e-4).Solve(0.03, 0.1).At(x: 0.5), 5e-4);
    }

    [Fact]
    public void Nodes_share_their_patterns_and_show_their_own_widths()
    {
        var differences = Pde.Parse("u_t = u_xx - u^3; 0 < x < 1; u = 0 on the boundary; u = 1 at t = 0")
            .WithRefinement(x: 1, dx: 1e-6)
            .Differences(dx: 0.01);

        Assert.Equal(5, differences.Space.Runs.Count);
        Assert.Contains("Δx[i+½]", differences.EquationAt(x: 0.9));
    }
}

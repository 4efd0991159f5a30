namespace PdeNotebooks.Tests;

public class GradedRegionTests
{
    private static readonly Region Square = Region.Rectangle(x: (0, 1), y: (0, 1));

    private static SeepageProblem SheetPile =>
        Pde.Seepage(Region.Rectangle(x: (-4, 4), y: (-1, 0)), permeability: 1)
            .WithSheetPile(x: 0, depth: 0.5)
            .WithEdge(Edge.Top.Between(-4, 0), Boundary.Dirichlet(1))
            .WithEdge(Edge.Top.Between(0, 4), Boundary.Dirichlet(0))
            .WithOtherEdges(Boundary.Insulated);

    [Fact]
    public void A_sheet_pile_half_way_through_a_layer_passes_half_of_KH()
    {
        var flow = SheetPile.WithRefinementAtSingularities().Solve(dx: 0.07);

        Assert.InRange(flow.Grid.NodeCount, 1, 20_000);
        Assert.Equal(0.5, flow.Discharge, 0.001);
        Assert.Equal(flow.Discharge, flow.DischargeAcross(0.013), 0.02);
        Assert.Empty(flow.Warnings);
    }

    [Fact]
    public void Refining_at_the_singular_points_brings_back_the_second_order()
    {
        var graded = SheetPile.WithRefinementAtSingularities();
        var study = GridStudy.Of(dx => graded.Solve(dx).Discharge, dx: 0.25, levels: 3);

        Assert.InRange(study.Order, 1.7, 2.3);
        Assert.Equal(0.5, study.Value, 1e-4);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_largest_error_and_that_of_an_inflow_are_of_second_order(bool isRandom)
    {
        static double Exact(double x, double y) => Math.Exp(x) * Math.Sin(2 * y + 1);
        var plate = Pde.Poisson(Square, conductivity: 1)
            .WithSource((x, y) => 3 * Exact(x, y))
            .WithEdge(Edge.Right, Boundary.Robin(a: 1, b: 1, (x, y) => 2 * Exact(x, y)))
            .WithEdge(Edge.Top, Boundary.Neumann((x, y) => 2 * Math.Exp(x) * Math.Cos(3)))
            .WithOtherEdges(Boundary.Dirichlet(Exact));

        (double Value, double Inflow) Errors(int cells)
        {
            var graded = isRandom
                ? plate.WithNodes(x: Nodes.Random(cells, seed: 1), y: Nodes.Random(cells, seed: 2))
                : plate.WithRefinement(x: 0.3, y: 1, dx: 0.1 / cells);
            var field = graded.Solve(dx: 2.0 / cells);
            double largest = field.Grid.Positions().Max(at => Math.Abs(field.At(at.X, at.Y) - Exact(at.X, at.Y)));
            double inflow = -2 * Math.Cos(1) * (Math.Exp(0.8) - Math.Exp(0.2));
            return (largest, Math.Abs(field.InflowThrough(Edge.Bottom.Between(0.2, 0.8)) - inflow));
        }

        var (coarse, fine) = (Errors(16), Errors(64));
        Assert.InRange(Math.Log(coarse.Value / fine.Value, 4), 1.7, 2.4);
        Assert.InRange(fine.Inflow, 0, 1e-3);
    }

    [Fact]
    public void Every_mark_is_on_a_line_and_the_cells_grow_smoothly_to_dx()
    {
        var grid = Pde.Poisson(Square.Without(Region.Rectangle(x: (Math.PI / 4, 1), y: (0.61, 1))), conductivity: 1)
            .WithRefinement(x: 0.2, dx: 1e-5)
            .WithRefinement(x: 0, dx: 1e-3)
            .Grid(dx: 0.03);
        double[] xs = [.. grid.Positions().Select(at => at.X).Distinct().Order()];
        double[] widths = [.. xs.Zip(xs.Skip(1), (a, b) => b - a)];

        Assert.Contains(Math.PI / 4, xs);
        Assert.Contains(0.61, grid.Positions().Select(at => at.Y));
        Assert.InRange(widths[Array.IndexOf(xs, 0.2)], 0.9e-5, 1e-5);
        Assert.InRange(widths[0], 0.9e-3, 1e-3);
        Assert.Equal(widths.Max(), grid.Dx, 1e-12);
        Assert.InRange(grid.Dx, 0.025, 0.03);
        Assert.All(widths.Zip(widths.Skip(1), (a, b) => b / a), ratio => Assert.InRange(ratio, 0.85, 1.15));
    }

    [Fact]
    public void Velocities_and_derivatives_are_exact_for_a_quadratic_on_any_nodes()
    {
        var flow = Pde.Seepage(Square, permeability: 2)
            .WithOtherEdges(Boundary.Dirichlet((x, y) => 5 + x * x - y * y))
            .WithNodes(x: Nodes.Random(9, seed: 3), y: Nodes.Random(7, seed: 4))
            .Solve(dx: 1);

        foreach (var (x, y, _) in flow.Grid.Positions())
        {
            Assert.Equal(-4 * x, flow.VelocityAt(x, y).X, 1e-9);
            Assert.Equal(4 * y, flow.VelocityAt(x, y).Y, 1e-9);
            Assert.Equal(0, flow.Laplacian().At(x, y), 1e-8);
        }
    }

    [Fact]
    public void Multigrid_needs_few_iterations()
    {
        var flow = SheetPile.WithRefinementAtSingularities().Solve(dx: 0.07, solver: Solver.Multigrid);

        Assert.InRange(flow.Solver.Iterations, 1, 35);
        Assert.Equal(0.5, flow.Discharge, 0.001);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void The_largest_stable_step_is_true(double speed)
    {
        RegionRun Run(double dt, int steps) =>
            Pde.Transport(Square, velocity: (_, _) => (speed, speed / 2), diffusivity: 1)
                .WithOtherEdges(Boundary.Dirichlet(0))
                .WithInitial((x, y) => x < 0.4 ? 1 : 0)
                .WithRefinement(x: 0.4, y: 0.5, dx: 0.02)
                .Solve(Scheme.Ftcs, dx: 0.1, dt, until: steps * dt);
        double limit = Nodes.LargestStableStep(Run(0.01, 2).Warnings);

        Assert.True(Run(limit, 500).IsStable);
        Assert.InRange(Math.Abs(Run(limit, 500).At(0.4, 0.5, 500 * limit)), 0, 1);
        Assert.True(Math.Abs(Run(1.1 * limit, 500).At(0.4, 0.5, 550 * limit)) > 10);
    }

    [Fact]
    public void Chosen_steps_follow_a_decaying_mode()
    {
        var run = Pde.Heat(Square, diffusivity: 1)
            .WithOtherEdges(Boundary.Dirichlet(0))
            .WithInitial((x, y) => Math.Sin(Math.PI * x) * Math.Sin(Math.PI * y))
            .WithRefinement(x: 0.5, dx: 1e-5)
            .Solve(dx: 0.05, until: 0.05);

        Assert.Equal(Math.Exp(-0.1 * Math.PI * Math.PI), run.At(0.5, 0.5, 0.05), 1e-3);
        Assert.InRange(run.Steps, 1, 100);
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void Bad_requests_name_their_cause()
    {
        var plate = Pde.Poisson(Square, conductivity: 1);
        static string Refusal(Action call) => Assert.ThrowsAny<ArgumentException>(call).Message;

        Assert.Contains("dx is missing", Refusal(() => plate.WithRefinement(0.5, 0.01)));
        Assert.Contains("No coordinate", Refusal(() => plate.WithRefinement(dx: 0.01)));
        Assert.Contains("only x, y", Refusal(() => plate.WithRefinement(z: 0, dx: 0.01)));
        Assert.Contains("out of range", Refusal(() => plate.WithRefinement(x: 2, dx: 0.01)));
        Assert.Contains("rounding", Refusal(() => plate.WithRefinement(x: 1, dx: 1e-14)));
        Assert.Contains("follows", Refusal(() => plate.WithNodes(x: [0, 0.5, 0.4])));
        Assert.Contains("the limit is", Refusal(() => plate.WithRefinement(x: 1, dx: 1e-8).Grid(dx: 1e-7)));
    }
}

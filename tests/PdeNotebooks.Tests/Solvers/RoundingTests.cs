namespace PdeNotebooks.Tests;

/// <summary>Where the sixteen digits, or the range, of a double run out.</summary>
public class RoundingTests
{
    [Fact]
    public void An_implicit_run_by_multigrid_cools_all_the_way_to_zero()
    {
        var run = Pde.Heat(Region.Box((0, 1), (0, 1), (0, 1)), diffusivity: 1)
            .WithOtherEdges(Fixed)
            .WithInitial(100)
            .Solve(Scheme.BackwardEuler, dx: 0.05, dt: 1000, until: 80_000);

        Assert.Empty(run.Warnings);
        Assert.Equal(0, run.At(0.5, 0.5, 0.5, t: 80_000));
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e160)]
    public void Multigrid_solves_at_any_scale(double edge) =>
        Assert.Equal(
            1,
            Pde.Poisson(Square, 1).WithOtherEdges(Boundary.Dirichlet(edge)).Solve(1.0 / 64).At(0.5, 0.5) / edge,
            1e-9
        );

    [Fact]
    public void A_level_that_is_barely_fixed_and_a_huge_contrast_are_solved()
    {
        var loose = Pde.Poisson(Square, 1)
            .WithEdge(Edge.Left, Boundary.Robin(1e-10, 1, 2e-9))
            .WithOtherEdges(Boundary.Insulated)
            .WithSource(1e-10)
            .Solve(1.0 / 64, solver: Solver.Direct);
        var sealedOff = Azud.WithLayer(Region.Rectangle((40, 80), (0, 40)), 1e-12).Solve(20);

        // All of the source leaves by the edge, and all of the head is lost in the square of clay.
        Assert.Equal(21, loose.At(0, 0.5), 1e-6);
        Assert.Equal(1, sealedOff.Discharge / 40e-12, 1e-6);
        Assert.Empty(loose.Warnings.Concat(sealedOff.Warnings));
    }

    [Fact]
    public void A_lens_whose_level_is_lost_in_rounding_and_a_huge_step_are_warned_of()
    {
        var lens = Azud.WithLayer(Region.Rectangle((20, 100), (10, 30)), 1e18).Solve(5, solver: Solver.Multigrid);
        var insulated = Pde.Heat(Square, 1).WithOtherEdges(Boundary.Insulated).WithInitial((x, _) => x);

        Assert.False(lens.Solver.Converged);
        Assert.NotEmpty(lens.Warnings);
        Expect.Mentions(insulated.Solve(Scheme.BackwardEuler, dx: 0.1, dt: 1e11, until: 1e11).Warnings[0], "mean of u");
    }

    [Fact]
    public void Interpolation_from_a_coarse_grid_keeps_a_constant_on_both_sides_of_a_sheet_pile()
    {
        var fine = new RegionOperator(Azud.WithSheetPile(60, 20).WithEdge(Edge.Top, Boundary.Insulated).Grid(4));
        var coarse = Coarsening.Of(fine)!;
        var spread = new double[fine.Unknowns];

        new Transfer(Coarsening.Ties(coarse.Mesh, fine.Mesh), coarse.Unknowns, fine.Unknowns).Spread(
            [.. Enumerable.Repeat(1.0, coarse.Unknowns)],
            spread
        );

        Assert.All(spread, value => Assert.Equal(1, value, 1e-14));
    }
}

namespace PdeNotebooks.Tests;

public class PlateTests
{
    private static readonly RegionPoissonProblem Laplace = Pde.Poisson(Square, 1)
        .WithOtherEdges(Fixed)
        .WithEdge(Edge.Top, Boundary.Dirichlet(100));

    [Fact]
    public void The_plate_of_the_slides()
    {
        Expect.Printed("42.9195", Plate.Exact().At(x: 0.25, y: 0.3, t: 0.05));
        Assert.All([Scheme.Ftcs, Scheme.BackwardEuler, Scheme.CrankNicolson, Scheme.Adi], scheme =>
            Expect.Order(
                2,
                n => Abs(Plate.Solve(scheme, 1.0 / n, 0.2 / n / n, 0.05, dy: 0.25).At(0.25, 0.3, 0.05) - 42.9195),
                n: 20
            )
        );
    }

    [Fact]
    public void The_explicit_limits_know_the_dimension()
    {
        var plate = Pde.Heat(Region.Rectangle((0, 16), (0, 16)), 1).WithOtherEdges(Fixed).WithInitial(1);
        var block = Pde.Heat(Region.Box((0, 12), (0, 12), (0, 12)), 1).WithOtherEdges(Fixed).WithInitial(1);

        Expect.Mentions(plate.Solve(Scheme.Ftcs, dx: 1, dt: 10, until: 10).Warnings[0], "limit 0.25", "Δt is 0.25.");
        Assert.Empty(plate.Solve(Scheme.Ftcs, dx: 1, dt: 0.25, until: 10).Warnings);
        Expect.Mentions(plate.Solve(Scheme.Ftcs, dx: 1, dt: 1, until: 1, dy: 0.5).Warnings[0], "Δt is 0.1.");
        Expect.Mentions(block.Solve(Scheme.Ftcs, dx: 1, dt: 0.2, until: 1).Warnings[0], "limit 0.16667");
        Expect.Mentions(
            Pde.Wave(Square, 1).WithOtherEdges(Fixed).WithInitial(0).Solve(Scheme.ExplicitWave, 0.1, 0.08, 1).Warnings[
                0
            ],
            "0.0707"
        );
    }

    [Fact]
    public void Only_derivatives_need_a_balanced_source()
    {
        var insulated = Pde.Poisson(Square, 1).WithOtherEdges(Boundary.Insulated);
        var balanced = insulated.WithSource((x, _) => -Cos(PI * x)).Solve(0.002, dy: 0.25);

        Expect.Refused("problem", () => insulated.WithSource(1).Solve(0.1), "source does not balance");
        Expect.Printed("-0.10132 0", balanced.At(0, 0.3), balanced.Integral());
        Expect.Mentions(Assert.Single(balanced.Warnings), "up to a constant");
    }

    [Fact]
    public void The_classical_iterations_converge_at_their_known_rates()
    {
        double Rate(Solver solver) => Laplace.Solve(0.05, solver: solver).Solver.Residuals is var r ? r[^1] / r[^2] : 0;
        var sor = Laplace.Solve(0.05, solver: Solver.Sor(2 / (1 + Sin(PI / 20))));

        Assert.Equal(Cos(PI / 20), Rate(Solver.Jacobi), 1e-5);
        Assert.Equal(Pow(Cos(PI / 20), 2), Rate(Solver.GaussSeidel), 1e-5);
        Assert.InRange(sor.Solver.Iterations, 50, 90);
        Assert.Equal(25, sor.At(0.5, 0.5), 1e-5);
    }

    [Fact]
    public void A_solve_that_does_not_converge_says_so_above_its_figures()
    {
        var field = Laplace.Solve(0.05, solver: Solver.Jacobi.Until(1e-8, iterations: 10));

        Assert.False(field.Solver.Converged);
        Assert.StartsWith("Warning. Jacobi did not converge", field.Map().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_rectangles_series_have_their_known_values()
    {
        // A quarter by symmetry, and the centre of the twisted square bar.
        Assert.Equal(25, Laplace.Exact().At(0.5, 0.5), 1e-10);
        Expect.Printed("0.0736714", Pde.Poisson(Square, 1).WithSource(1).WithOtherEdges(Fixed).Exact().At(0.5, 0.5));
        Expect.NoExact(() => Pde.Poisson(Soil, 1).WithOtherEdges(Fixed).Exact(), "cut out");
    }

    [Fact]
    public void Grids_converge_to_the_series_with_mixed_sides_and_a_source()
    {
        static T Sides<T>(RegionProblem<T> problem)
            where T : RegionProblem<T> =>
            problem
                .WithEdge(Edge.Left, Boundary.Neumann((_, y) => y))
                .WithEdge(Edge.Right, Boundary.Robin(2, 1, 3))
                .WithEdge(Edge.Bottom, Boundary.Dirichlet((x, _) => x * x))
                .WithEdge(Edge.Top, Boundary.Convection(1.5, 4));
        var plate = Region.Rectangle((1, 3), (-1, 0));
        var steady = Sides(Pde.Poisson(plate, [2, 0.5]).WithSource(3));
        var warming = Sides(Pde.Heat(plate, [2, 0.5]).WithSource(3).WithInitial((x, y) => x * y));

        Expect.Order(2, n => Abs(steady.Solve(1.0 / n).At(1.5, -0.25) - steady.Exact().At(1.5, -0.25)), n: 32);
        Expect.Order(
            2,
            n =>
                Abs(
                    warming.Solve(Scheme.SemiImplicitRungeKutta, 1.0 / n, 0.2 / n, 0.2).At(1.5, -0.25, 0.2)
                        - warming.Exact().At(1.5, -0.25, 0.2)
                ),
            n: 32
        );
    }

    [Fact]
    public void A_hole_takes_a_condition_and_a_union_is_one_region()
    {
        var hole = Region.Rectangle((0.25, 0.5), (0.25, 0.5));
        var field = Pde.Poisson(Square.Union(Region.Rectangle((1, 2), (0, 0.5))).Without(hole), 3)
            .WithEdge(Edge.Touching(hole), Boundary.HeatFlux(2))
            .WithEdge(Edge.Right, Fixed)
            .WithOtherEdges(Boundary.Insulated)
            .Solve(0.125);

        Expect.Printed("2 -2", field.InflowThrough(Edge.Touching(hole)), field.InflowThrough(Edge.Right));
    }

    [Fact]
    public void What_belongs_to_another_dimension_is_refused()
    {
        Expect.Refused("scheme", () => Plate.Solve(Scheme.FivePoint, 0.1, 0.001, 1), "Five-point", "belong to a line");
        Expect.Refused("initial", () => Plate.WithInitial((x, y, z) => z), "Leave out z");
        Expect.Refused("z", () => Laplace.Solve(0.5).At(0, 0, 0), "2 dimensions");
        Expect.Refused("other", () => Square.Without(Region.Box((0, 1), (0, 1), (0, 1))), "rectangle and a box");
    }
}

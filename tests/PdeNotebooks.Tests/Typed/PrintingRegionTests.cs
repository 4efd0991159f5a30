using static PdeNotebooks.Boundary;

namespace PdeNotebooks.Tests;

/// <summary>A standard problem on a region prints as text, and that text has the same solution.</summary>
public sealed class PrintingRegionTests
{
    private static readonly Region Square = Region.Rectangle((0, 1), (0, 1)),
        Hole = Region.Rectangle((0.25, 0.5), (0.25, 0.75)),
        Lower = Region.Rectangle((-1, 2), (0, 0.5)),
        Cube = Region.Box((0, 1), (0, 1), (0, 1));

    private static readonly Material Steel = new(5, 2, 1.5),
        Clay = new(0.5, 1, 0.75);

    [Fact]
    public void A_weir_reads_as_a_book_would_state_it()
    {
        var weir = Pde.Seepage(Region.Rectangle((-1, 1), (-1, 0)), 2e-5, 1e-5)
            .WithEdge(Edge.Top.Between(-1, -0.25), Dirichlet(3))
            .WithEdge(Edge.Top.Between(0.25, 1), Dirichlet(0))
            .WithOtherEdges(Insulated)
            .WithUnits("m");

        Assert.Equal(
            "2e-5 u_xx + 1e-5 u_yy = 0; -1 < x < 1; -1 < y < 0; u = 3 at y = 0 for -1 < x < -0.25; "
                + "u = 0 at y = 0 for 0.25 < x < 1; u_n = 0 elsewhere; x in m; y in m; u in m",
            weir.ToString()
        );
        Same(weir.Solve(0.125), Pde.Parse(weir.ToString()).Solve(0.125));
    }

    [Fact]
    public void A_layer_of_soil_keeps_both_its_permeabilities()
    {
        var soil = Pde.Seepage(Square, 2, 1)
            .WithLayer(Lower, 0.1, 0.3)
            .WithEdge(Edge.Top, Dirichlet(1))
            .WithEdge(Edge.Bottom, Dirichlet(0))
            .WithOtherEdges(Insulated);
        var typed = Pde.Parse(soil.ToString()).Solve(0.125);

        // The vertical resistances are in series.
        Assert.Equal(1 / 1.3, typed.At(0.5, 0.5), 1e-9);
        Same(soil.Solve(0.125), typed);
    }

    [Theory]
    [InlineData("((1 + x) u_x)_x + ((1 + y) u_y)_y = 0")]
    [InlineData("u_xx + ((1 + y) u_y)_y = 0")]
    [InlineData("((2 + y^2) u_x)_x + ((1 + y) u_y)_y = 0")]
    public void A_conductivity_that_varies_is_kept_apart_for_each_axis(string equation)
    {
        var plate = Pde.Parse($"{equation}; 0 < x, y < 1; u = 0 at y = 0; u = 1 at y = 1; u_n = 0 elsewhere");

        // The flux (1 + y)·u_y is the same at every height.
        Expect.Order(2, n => plate.Solve(1.0 / n).CompareWith("ln(1 + y)/ln(2)").MaxError, 8);
    }

    [Fact]
    public void A_sheet_pile_is_printed_and_refused()
    {
        string text = Pde.Seepage(Square, 1).WithSheetPile(0.5, 0.25).WithOtherEdges(Dirichlet(0)).ToString();

        Expect.Mentions(text, "; sheet pile at x = 0.5 for 0.75 < y < 1;");
        Expect.Refused("text", () => Pde.Parse(text), "sheet pile");
    }

    [Fact]
    public void A_later_edge_covers_an_earlier_one_and_a_hole_has_its_own() =>
        SameField(
            Pde.Poisson(Square.Without(Hole), 3)
                .WithSource(2)
                .WithEdge(Edge.Top, Dirichlet(1))
                .WithEdge(Edge.Top.Between(0.25, 0.75), HeatFlux(4))
                .WithEdge(Edge.Left, Robin(2, 3, 4))
                .WithEdge(Edge.Touching(Hole), Convection(2, -3))
                .WithOtherEdges(Neumann(0.5))
        );

    [Fact]
    public void Convection_takes_the_conductivity_of_the_layer_behind_it() =>
        SameField(
            Pde.Poisson(Square, Steel)
                .WithLayer(Lower, Clay)
                .WithLayer(Hole.Union(Region.Rectangle((0.5, 1), (0.25, 0.375))), new(2, 1, 1))
                .WithEdge(Edge.Top, Dirichlet(1))
                .WithOtherEdges(Convection(2, 5))
        );

    [Fact]
    public void A_solid_keeps_its_patches_and_its_cuts()
    {
        var block = Pde.Poisson(Cube.Without(Region.Box((0.5, 1), (0.5, 1), (0.75, 1))), [1, 2, 3])
            .WithEdge(Edge.Back.Between((0.25, 0.75), (0, 0.75)), Dirichlet(1))
            .WithEdge(Edge.Left.Between(0, 0.25), HeatFlux(2))
            .WithOtherEdges(Convection(1, 0));

        Expect.Mentions(block.ToString(), "u = 1 at z = 0 for 0.25 < x < 0.75 and 0 < y < 0.75;");
        SameField(block);
    }

    [Fact]
    public void Functions_on_edges_are_numbered_as_they_were_given() =>
        SameField(
            Pde.Poisson(Square, (x, y) => 1 + x * y)
                .WithSource((x, y) => x - y)
                .WithEdge(Edge.Top, Dirichlet((x, y) => x * x))
                .WithOtherEdges(Neumann((x, y) => x + y)),
            typed =>
                typed
                    .With("k", (x, y) => 1 + x * y)
                    .With("Q", (x, y) => x - y)
                    .With("g1", (x, y) => x * x)
                    .With("g2", (x, y) => x + y)
        );

    [Fact]
    public void A_plate_keeps_its_material_and_its_moving_edge()
    {
        var plate = Pde.Heat(Square, Steel)
            .WithEdge(Edge.Left, Dirichlet((x, y, t) => y * t))
            .WithOtherEdges(Convection(2, Cos))
            .WithInitial(1);
        var typed = Pde.Parse(plate.ToString()).With("g1", (x, y, t) => y * t).With("g2", Cos);

        Same(
            plate.Solve(Scheme.CrankNicolson, 0.125, 0.02, 0.2).FieldAt(0.2),
            typed.Solve(Scheme.CrankNicolson, 0.125, 0.02, 0.2)
        );
    }

    [Fact]
    public void A_membrane_keeps_its_damping_and_its_velocity()
    {
        var drum = Pde.Wave(Square, 2)
            .WithDamping(0.5)
            .WithOtherEdges(Dirichlet(0))
            .WithInitial(0)
            .WithInitialVelocity(Hump);
        var typed = Pde.Parse(drum.ToString()).With("v", Hump);

        Same(
            drum.Solve(Scheme.ExplicitWave, 0.125, 0.02, 0.2).FieldAt(0.2),
            typed.Solve(Scheme.ExplicitWave, 0.125, 0.02, 0.2)
        );
    }

    [Fact]
    public void A_plate_of_two_materials_keeps_both_capacities()
    {
        var plate = Pde.Heat(Square, Steel)
            .WithLayer(Lower, Clay)
            .WithEdge(Edge.Top, HeatFlux(1))
            .WithOtherEdges(Insulated)
            .WithInitial(0);

        Same(
            plate.Solve(Scheme.BackwardEuler, 0.125, 0.1, 1).FieldAt(1),
            Pde.Parse(plate.ToString()).Solve(Scheme.BackwardEuler, 0.125, 0.1, 1)
        );
    }

    // The next two go to the general solver, whose differences are its own. The answers meet as the grid is refined.
    [Fact]
    public void Convection_from_a_graded_plate_tends_to_the_same_solution()
    {
        var plate = Pde.Poisson(Square, (x, y) => 1 + x).WithSource(1).WithOtherEdges(Convection(2, 1));
        var typed = Pde.Parse(plate.ToString()).With("k", (x, y) => 1 + x);

        Expect.Order(2, n => Abs(plate.Solve(1.0 / n).At(0.5, 0.5) - typed.Solve(1.0 / n).At(0.5, 0.5)), 16);

        // Along an edge one solver samples k on the edge, and the other half a cell in. At a corner that differs by a
        // point source of size h², whose effect there is h²·ln(1/h).
        Expect.Order(2, n => Gap(plate.Solve(1.0 / n), typed.Solve(1.0 / n)) / Log(n), 32);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0)]
    public void A_flow_tends_to_the_same_solution(double diffusivity)
    {
        static double Blob(double x, double y) => Pow(Hump(x, y), 4);
        var flow = Pde.Transport(Square, (x, y) => (0.5 - y, x * x), diffusivity)
            .WithOtherEdges(Dirichlet(0))
            .WithInitial(Blob);
        var typed = Pde.Parse(flow.ToString())
            .With("vx", (x, y) => 0.5 - y)
            .With("vy", (x, y) => x * x)
            .With("f", Blob);
        double GapOn(int n) =>
            Gap(
                flow.Solve(Scheme.CrankNicolson, 1.0 / n, 0.02, 0.1).FieldAt(0.1),
                typed.Solve(Scheme.CrankNicolson, 1.0 / n, 0.02, 0.1)
            );

        Assert.InRange(GapOn(32), 0, Max(GapOn(16) / 2, 1e-8));
    }

    [Fact]
    public void An_edge_with_no_condition_is_left_out() =>
        Assert.Equal(
            "u_t = lap(u); 0 < x < 1; 0 < y < 1; u = 1 at x = 0",
            Pde.Heat(Square, 1).WithEdge(Edge.Left, Dirichlet(1)).ToString()
        );

    private static double Hump(double x, double y) => Sin(PI * x) * Sin(PI * y);

    private static double Gap(ScalarField expected, TypedSolution actual) =>
        expected.Values.Zip(actual.ToArray(), (a, b) => Abs(a - b)).Max();

    private static void Same(ScalarField expected, TypedSolution actual) =>
        Expect.Close(expected.Values, actual.ToArray(), 1e-8);

    private static void SameField(RegionPoissonProblem problem, Func<TypedProblem, TypedProblem>? bind = null)
    {
        var typed = Pde.Parse(problem.ToString());
        Same(problem.Solve(0.125), (bind?.Invoke(typed) ?? typed).Solve(0.125));
    }
}

namespace PdeNotebooks.Tests;

/// <summary>Curved and slanted edges, against closed forms.</summary>
public class CurvedEdgeTests
{
    private static readonly Region Bore = Region.Circle(0, 0, 1);

    private static readonly RegionPoissonProblem Pipe = Pde.Poisson(Region.Circle(0, 0, 2).Without(Bore), 1)
        .WithEdge(Edge.Touching(Bore), Boundary.Dirichlet(1))
        .WithOtherEdges(Boundary.Dirichlet(0));

    public static TheoryData<string, string> ShapesAndConditions =>
        new MatrixOf(["disc", "annulus", "polygon"], ["held", "derivative", "mixed", "all"]);

    [Fact]
    public void A_pipe_wall_has_the_logarithm_and_its_inflow()
    {
        var wall = Pipe.Solve(dx: 0.05);

        Assert.InRange(wall.CompareWith((x, y) => Log(2 / double.Hypot(x, y)) / Log(2)).MaxError, 0, 3e-4);
        Assert.Equal(2 * PI / Log(2), wall.InflowThrough(Edge.Touching(Bore)), 2e-3);
        Assert.Equal(-PI / Log(2), wall.InflowThrough(Edge.Left), 2e-3);
        Assert.Equal(0, wall.At(2 * Cos(1), 2 * Sin(1)), 3e-4);
        Assert.Equal(-Cos(1) / Log(2), wall.Gradient().At(Cos(1), Sin(1)).X, 5e-3);
        Assert.Empty(wall.Warnings);
        Assert.Empty(wall.Singularities);
    }

    // NAFEMS T4.
    [Fact]
    public void The_convective_plate_has_its_published_temperature_however_it_is_turned()
    {
        static (double X, double Y) Turned(double x, double y) => (0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y);
        var (x, y) = Turned(0.6, 0.2);
        var turned = Pde.Poisson(Region.Polygon([Turned(0, 0), Turned(0.6, 0), Turned(0.6, 1), Turned(0, 1)]), 52)
            .WithEdge(Edge.Along(Turned(0, 0), Turned(0.6, 0)), Boundary.Dirichlet(100))
            .WithEdge(Edge.Along(Turned(0, 0), Turned(0, 1)), Boundary.Insulated);
        var upright = Pde.Poisson(Region.Rectangle((0, 0.6), (0, 1)), 52)
            .WithEdge(Edge.Bottom, Boundary.Dirichlet(100))
            .WithEdge(Edge.Left, Boundary.Insulated);

        Assert.Equal(18.25, upright.WithOtherEdges(Boundary.Convection(750, 0)).Solve(0.005).At(0.6, 0.2), 0.01);
        Assert.Equal(18.25, turned.WithOtherEdges(Boundary.Convection(750, 0)).Solve(0.005).At(x, y), 0.01);
    }

    // The error is c·Δx², where c varies with how the shape lies against the grid. It must stay below the solution's
    // largest second derivative, which is over 3. A first-order error would put it near 100 on the finest grid.
    [Theory]
    [MemberData(nameof(ShapesAndConditions))]
    public void A_manufactured_solution_converges_at_second_order(string shape, string condition)
    {
        foreach (var (dx, shift) in new[] { (0.13, 0), (0.1, 0.37), (0.043, 0.81), (0.011, 0.59) })
        {
            var field = Manufactured.Steady(shape, condition, shift).Solve(dx);

            Assert.InRange(Manufactured.LargestError(field, isFloating: condition == "derivative") / (dx * dx), 0, 3);
        }
    }

    [Fact]
    public void A_cooling_disc_decays_as_its_Bessel_mode()
    {
        const double Root = 2.404825557695773;
        static double Mode(double x, double y) =>
            MathNet.Numerics.SpecialFunctions.BesselJ(0, Root * double.Hypot(x, y));
        var disc = Pde.Heat(Bore, 1).WithOtherEdges(Boundary.Dirichlet(0)).WithInitial(Mode);
        double Error(double dx) =>
            disc.Solve(dx, until: 0.1)
                .FieldAt(0.1)
                .CompareWith((x, y) => Exp(-Root * Root * 0.1) * Mode(x, y))
                .MaxError;

        Assert.InRange(Log2(Error(0.16) / Error(0.04)) / 2, 1.7, 2.3);
    }

    // A rigid turn carries a bump round a sealed disc, while it spreads as it would at rest.
    [Fact]
    public void A_flow_carries_and_conserves_along_a_curved_wall()
    {
        var stirred = Pde.Transport(Bore, (x, y) => (-y, x), diffusivity: 0.1)
            .WithOtherEdges(Boundary.Insulated)
            .WithInitial((x, y) => 1 + x);
        var still = Pde.Heat(Bore, 0.1).WithOtherEdges(Boundary.Insulated).WithInitial((x, y) => 1 + y);
        var (turned, expected) = (stirred.Solve(0.05, PI / 2), still.Solve(0.05, PI / 2).FieldAt(PI / 2));

        Assert.Empty(turned.Warnings);
        Expect.Close(expected.Values, turned.FieldAt(PI / 2).Values, 2e-3);

        // The wall is a polygon within 10⁻⁷ of the circle, and so that much of the flow crosses it.
        Assert.Equal(turned.FieldAt(0).Integral(), turned.FieldAt(PI / 2).Integral(), 1e-7);
    }

    // A core of radius ½ and conductivity 10 generates 1. Outside it u = −ln(r)/8, and inside it rises by (¼ − r²)/40.
    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    public void A_round_core_with_a_contact_has_the_closed_form(double resistance)
    {
        var core = Region.Circle(0, 0, 0.5);
        var cable = Pde.Poisson(Bore, 1)
            .WithLayer(core, new(10, 1, 1))
            .WithSource((x, y) => x * x + y * y < 0.25 ? 1 : 0)
            .WithOtherEdges(Boundary.Dirichlet(0));
        var field = (resistance > 0 ? cable.WithContactResistance(core, resistance) : cable).Solve(dx: 0.025);

        Assert.Equal(-Log(0.75) / 8, field.At(0.45, 0.6), 1e-4);
        Assert.Equal(Log(2) / 8 + resistance / 4 + 1.0 / 160, field.At(0, 0), 2e-4);
    }

    [Fact]
    public void A_contact_between_flat_layers_adds_its_resistance()
    {
        var lower = Region.Rectangle((0, 1), (0, 0.37));
        var wall = Pde.Poisson(Region.Rectangle((0, 1), (0, 1)), 2)
            .WithLayer(lower, new(0.5, 1, 1))
            .WithContactResistance(lower, 0.3)
            .WithEdge(Edge.Top, Boundary.Dirichlet(1))
            .WithEdge(Edge.Bottom, Boundary.Dirichlet(0))
            .WithOtherEdges(Boundary.Insulated)
            .Solve(dx: 0.1);
        double flux = 1 / (0.37 / 0.5 + 0.3 + 0.63 / 2);

        Assert.Equal(flux, wall.InflowThrough(Edge.Top), 1e-10);
        Assert.Equal(0.74 * flux, wall.At(0.5, 0.37), 1e-10);
        Assert.Equal(0.3 * flux, wall.At(0.5, 0.37001) - wall.At(0.5, 0.37), 1e-5);
    }

    // With principal values 5 and 1, u = ξ²/5 − η² in the turned axes has no source.
    [Theory]
    [InlineData(30)]
    [InlineData(-65)]
    public void A_tilted_material_conducts_along_its_own_axes(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        double Exact(double x, double y) => Exp((cos * x + sin * y) / Sqrt(5)) * Cos(cos * y - sin * x);
        var plate = Pde.Poisson(Bore, [5, 1]).WithTilt(degrees).WithOtherEdges(Boundary.Dirichlet(Exact));
        double Error(double dx) => plate.Solve(dx).CompareWith(Exact).MaxError;

        Assert.InRange(Log2(Error(0.1) / Error(0.0125)) / 3, 1.7, 2.3);
    }

    // Between two sides along the bedding, the water runs straight down it.
    [Fact]
    public void Seepage_down_a_slope_has_Darcys_velocity_and_a_stream_function()
    {
        var flow = Pde.Seepage(Region.Polygon([(0, 0), (8, 6), (6.8, 7.6), (-1.2, 1.6)]), 3e-5, 1e-5)
            .WithTilt(Atan2(3, 4) * 180 / PI)
            .WithEdge(Edge.Along((8, 6), (6.8, 7.6)), Boundary.Dirichlet(30))
            .WithEdge(Edge.Along((0, 0), (-1.2, 1.6)), Boundary.Dirichlet(20))
            .WithOtherEdges(Boundary.Insulated)
            .Solve(dx: 0.3);
        var psi = StreamFunction.Of(flow)!;

        Assert.Equal(6e-5, flow.Discharge, 1e-13);
        Assert.Equal(-6e-5, flow.DischargeAcross(3.33), 1e-13);
        Assert.All([flow.VelocityAt(4, 3), flow.VelocityAt(3, 3.5)], v =>
            Expect.Close([-2.4e-5, -1.8e-5], [v.X, v.Y], 1e-11)
        );
        Expect.Close([6e-5, 3e-5, 0], [psi.At(4, 3), psi.At(3.4, 3.8), psi.At(2.8, 4.6)], 1e-12);
    }

    // Under a pile of depth d in a half disc of radius R ≫ d, Q = (K·H/π)·ln(2R/d).
    [Fact]
    public void A_sheet_pile_stands_anywhere_in_a_shaped_soil()
    {
        var flow = Pde.Seepage(Region.Circle(0.013, 0, 10).Without(Region.Rectangle((-11, 11), (0, 11))), 1)
            .WithEdge(Edge.Top.Between(-11, 0.013), Boundary.Dirichlet(2))
            .WithEdge(Edge.Top.Between(0.013, 11), Boundary.Dirichlet(1))
            .WithOtherEdges(Boundary.Insulated)
            .WithSheetPile(0.013, depth: 1.03)
            .WithRefinementAtSingularities()
            .Solve(dx: 0.3);

        Assert.Equal(Log(20 / 1.03) / PI, flow.Discharge, 3e-3);
        Assert.Equal("the tip of a sheet pile", Assert.Single(flow.Singularities).Cause);
        Assert.Empty(flow.Warnings);
    }

    // A wedge of angle ω between two held sides has λ = π/ω.
    [Fact]
    public void A_slanted_notch_is_a_singular_point()
    {
        var notched = Pde.Poisson(Region.Polygon([(0, 0), (1, 0), (1, 1), (-1, 1), (-1, -1), (1, -1)]), 1);
        var point = Assert.Single(
            notched.WithSource(1).WithOtherEdges(Boundary.Dirichlet(0)).Solve(0.07).Singularities
        );

        Assert.Equal(("a re-entrant corner", 0, 0), (point.Cause, point.X, point.Y));
        Assert.Equal(4.0 / 7, point.Exponent, 1e-6);
    }

    [Fact]
    public void Derivatives_are_of_second_order_up_to_a_curved_edge()
    {
        double Error(double dx) =>
            Bore.Grid(dx)
                .Sample((x, y) => Sin(x + 2 * y))
                .Laplacian()
                .CompareWith((x, y) => -5 * Sin(x + 2 * y))
                .MaxError;

        Assert.InRange(Log2(Error(0.1) / Error(0.025)) / 2, 1.6, 2.4);
    }

    private sealed class MatrixOf : TheoryData<string, string>
    {
        public MatrixOf(string[] rows, string[] columns) =>
            Array.ForEach(rows, row => Array.ForEach(columns, column => Add(row, column)));
    }
}

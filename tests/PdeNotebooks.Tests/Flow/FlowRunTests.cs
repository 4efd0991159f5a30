namespace PdeNotebooks.Tests;

public class FlowRunTests
{
    private const double Viscosity = 0.1;

    private static readonly FlowProblem Vortices = Pde.Flow(Region.Rectangle((0, 2 * PI), (0, 2 * PI)), Viscosity)
        .WithOtherEdges(FlowBoundary.Periodic)
        .WithInitial((x, y) => TaylorGreen(x, y, t: 0));

    [Fact]
    public void Taylor_and_Greens_vortices_fade_at_second_order()
    {
        int[] sizes = [24, 48];
        var flows = sizes.ToDictionary(
            cells => cells,
            cells => Vortices.Solve(2 * PI / cells, until: 1, tolerance: 1e-8).FieldAt(1)
        );
        double Pressure(double x, double y) => (Cos(2 * x) + Cos(2 * y)) / 4 * Exp(-4 * Viscosity);

        Expect.Order(2, cells => Flows.ErrorOf(flows[cells], (x, y) => TaylorGreen(x, y, t: 1)), 24, within: 0.2);
        Expect.Order(2, cells => flows[cells].Pressure.CompareWith(Pressure).MaxError, 24, within: 0.2);
        Assert.InRange(flows[48].LargestDivergence, 0, 1e-10);
        Assert.Empty(flows[48].Warnings);
    }

    [Fact]
    public void A_piston_feels_the_inertia_of_the_column_that_it_pushes()
    {
        var run = Pde.Flow(Region.Rectangle((0, 3), (0, 1)), Viscosity)
            .WithEdge(Edge.Left, FlowBoundary.Velocity((_, _, t) => (Sin(t), 0)))
            .WithEdge(Edge.Right, FlowBoundary.Outlet)
            .WithOtherEdges(FlowBoundary.Slip)
            .Solve(dx: 0.25, until: 1);

        Assert.Equal(Sin(0.7), run.VelocityAt(2, 0.4, t: 0.7).X, 1e-6);
        Assert.Equal(2 * Cos(0.7), run.PressureAt(1, 0.4, t: 0.7), 1e-4);
        Assert.Equal(-3 * Cos(0.7), run.ForceOn(Edge.Left, t: 0.7).X, 1e-4);
    }

    [Fact]
    public void A_run_from_rest_settles_on_the_steady_flow()
    {
        var cavity = Flows.Cavity(reynolds: 10);

        var (settled, steady) = (cavity.Solve(dx: 0.0625, until: 50).FieldAt(50), cavity.Solve(dx: 0.0625));

        Assert.Equal(0, Flows.ErrorOf(settled, steady.VelocityAt), 1e-4);
    }

    private static (double, double) TaylorGreen(double x, double y, double t) =>
        (Sin(x) * Cos(y) * Exp(-2 * Viscosity * t), -Cos(x) * Sin(y) * Exp(-2 * Viscosity * t));
}

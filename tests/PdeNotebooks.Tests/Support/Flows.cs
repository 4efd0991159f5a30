namespace PdeNotebooks.Tests;

/// <summary>The flows whose right values are in print.</summary>
internal static class Flows
{
    public static Region Post { get; } = Region.Circle(0.2, 0.2, 0.05);

    /// <summary>Schäfer and Turek's case 2D-1, at a Reynolds number of 20.</summary>
    public static FlowProblem Cylinder { get; } =
        Pde.Flow(Region.Rectangle((0, 2.2), (0, 0.41)).Without(Post), viscosity: 0.001)
            .WithEdge(Edge.Left, FlowBoundary.Velocity((_, y) => (4 * 0.3 * y * (0.41 - y) / (0.41 * 0.41), 0)))
            .WithEdge(Edge.Right, FlowBoundary.Outlet)
            .WithOtherEdges(FlowBoundary.Wall);

    public static FlowProblem Cavity(double reynolds) =>
        Pde.Flow(Region.Rectangle((0, 1), (0, 1)), viscosity: 1 / reynolds)
            .WithEdge(Edge.Top, FlowBoundary.Velocity(1, 0))
            .WithOtherEdges(FlowBoundary.Wall);

    /// <summary>The largest error in either component at any node.</summary>
    public static double ErrorOf(FlowField flow, Func<double, double, (double X, double Y)> exact) =>
        Math.Max(
            flow.Velocity.Components[0].CompareWith((x, y) => exact(x, y).X).MaxError,
            flow.Velocity.Components[1].CompareWith((x, y) => exact(x, y).Y).MaxError
        );
}

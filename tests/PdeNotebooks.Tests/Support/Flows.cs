namespace PdeNotebooks.Tests;

/// <summary>The flows whose right values are in print.</summary>
internal static class Flows
{
    /// <summary>The heights on x = 0.5 at which Ghia, Ghia and Shin (1982) print the cavity's u.</summary>
    public static double[] GhiaHeights { get; } =
    [0.0547, 0.1016, 0.1719, 0.2813, 0.4531, 0.5, 0.6172, 0.7344, 0.8516, 0.9531, 0.9766];

    public static double[] GhiaAt100 { get; } =
    [-0.03717, -0.06434, -0.10150, -0.15662, -0.21090, -0.20581, -0.13641, 0.00332, 0.23151, 0.68717, 0.84123];

    public static double[] GhiaAt1000 { get; } =
    [-0.18109, -0.29730, -0.38289, -0.27805, -0.10648, -0.06080, 0.05702, 0.18719, 0.33304, 0.46604, 0.65928];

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

namespace PdeNotebooks.Benchmarks;

/// <summary>
/// The problems that are timed, stated as a user states them. Each returns one value of its solution.
/// </summary>
internal static class Work
{
    private static readonly Region Square = Region.Rectangle(x: (0, 1), y: (0, 1));

    public static Dictionary<string, Func<int, double>> BySize { get; } =
        new()
        {
            ["Explicit heat"] = cells => ExplicitHeat(cells, 500),
            ["Crank-Nicolson"] = cells => CrankNicolson(cells, 200),
            ["Poisson"] = Poisson,
            ["The azud"] = Azud,
            ["Long run"] = steps => ExplicitHeat(200, steps),
        };

    public static double ExplicitHeat(
        int cells,
        int steps,
        Scheme? scheme = null,
        double size = 1,
        SolveOptions? options = null
    )
    {
        double dx = 1.0 / cells,
            dt = 0.2 * dx * dx;
        return Pde.Heat(Square, diffusivity: 1)
            .WithInitial((x, y) => size * (1 + x * y))
            .WithOtherEdges(Boundary.Dirichlet(0))
            .Solve(scheme ?? Scheme.Ftcs, dx, dt, until: steps * dt, options: options)
            .At(x: 0.0625, y: 0.5, t: steps * dt);
    }

    public static double CrankNicolson(int cells, int steps, double leftEnd = 0, SolveOptions? options = null)
    {
        double dx = 1.0 / cells,
            dt = 100 * dx * dx;
        return Pde.Heat(length: 1, diffusivity: 1)
            .WithEnds(Boundary.Dirichlet(leftEnd), Boundary.Dirichlet(0))
            .WithInitial(x => leftEnd == 0 ? x * (1 - x) : 0)
            .Solve(Scheme.CrankNicolson, dx, dt, until: steps * dt, options: options)
            .At(x: 0.001, t: steps * dt);
    }

    public static double Poisson(int cells) =>
        Pde.Poisson(Square, conductivity: 1)
            .WithSource((x, y) => 1 + x * y)
            .WithOtherEdges(Boundary.Dirichlet(0))
            .Solve(dx: 1.0 / cells)
            .At(x: 0.25, y: 0.5);

    /// <summary>The same on a disc of the square's area, which has as many nodes.</summary>
    public static double PoissonOnADisc(int cells) =>
        Pde.Poisson(Region.Circle(0.5, 0.5, 1 / Math.Sqrt(Math.PI)), conductivity: 1)
            .WithSource((x, y) => 1 + x * y)
            .WithOtherEdges(Boundary.Dirichlet(0))
            .Solve(dx: 1.0 / cells)
            .At(x: 0.25, y: 0.5);

    public static double Azud(int cellsIn40) =>
        Pde.Seepage(
                Region.Rectangle(x: (0, 120), y: (0, 60)).Without(Region.Rectangle(x: (40, 80), y: (40, 60))),
                permeability: 1
            )
            .WithEdge(Edge.Top.Between(0, 40), Boundary.Dirichlet(100))
            .WithEdge(Edge.Top.Between(80, 120), Boundary.Dirichlet(60))
            .WithOtherEdges(Boundary.Insulated)
            .Solve(dx: 40.0 / cellsIn40)
            .At(x: 40, y: 40);

    public static double Cavity(int cells) =>
        Pde.Flow(Square, viscosity: 0.001)
            .WithEdge(Edge.Top, FlowBoundary.Velocity(1, 0))
            .WithOtherEdges(FlowBoundary.Wall)
            .Solve(dx: 1.0 / cells)
            .StreamFunction.ToVector()
            .Minimum();

    public static double TextbookBar() =>
        Pde.Heat(length: 10, diffusivity: 0.835)
            .WithEnds(Boundary.Dirichlet(100), Boundary.Dirichlet(50))
            .WithInitial(0)
            .Solve(Scheme.CrankNicolson, dx: 2, dt: 0.1, until: 10)
            .At(x: 2, t: 10);
}

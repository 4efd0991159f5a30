namespace PdeNotebooks.Benchmarks;

/// <summary>
/// The problems that are timed, stated as a user states them. Each returns one value of its solution.
/// </summary>
internal static class Problems
{
    private static readonly Region Square = Region.Rectangle(x: (0, 1), y: (0, 1));

    public static double ExplicitHeat(int cells, int steps, double size = 1, SolveOptions? options = null)
    {
        double dx = 1.0 / cells,
            dt = 0.2 * dx * dx;
        return Pde.Heat(Square, diffusivity: 1)
            .WithInitial((x, y) => size * (1 + x * y))
            .WithOtherEdges(Boundary.Dirichlet(0))
            .Solve(Scheme.Ftcs, dx, dt, until: steps * dt, options: options)
            .At(x: 0.0625, y: 0.5, t: steps * dt);
    }

    public static double VaryingHeat(int cells)
    {
        double dx = 1.0 / cells,
            dt = 0.1 * dx * dx;
        return Pde.Heat(Square, diffusivity: (x, y) => 1 + x * y)
            .WithInitial((x, y) => 1 + x * y)
            .WithOtherEdges(Boundary.Dirichlet(0))
            .Solve(Scheme.Ftcs, dx, dt, until: 200 * dt)
            .At(x: 1.0 / 128, y: 0.5, t: 200 * dt);
    }

    public static double GrayScott(int cells) =>
        Pde.Parse(
                $"""
                u_t = 0.16 lap(u) - u v^2 + 0.04 (1 - u)
                v_t = 0.08 lap(v) + u v^2 - 0.1 v
                0 < x, y < {cells};  periodic
                spot = 1/(1 + ((x - {cells / 2})^2 + (y - {cells / 2})^2)/100)
                u = 1 - spot/2 at t = 0;  v = spot/4 at t = 0
                """
            )
            .Solve(Scheme.Ftcs, dx: 1, dt: 1, until: 1000)["v"]
            .At(x: cells / 2, y: cells / 2, t: 1000);

    public static double Brusselator(int cells) =>
        Pde.Parse(
                """
                u_t = u_xx/50 + 1 + u^2 v - 4 u
                v_t = v_xx/50 + 3 u - u^2 v
                0 < x < 1;  u = 1 on the boundary;  v = 3 on the boundary
                u = 1 + sin(2 pi x) at t = 0;  v = 3 at t = 0
                """
            )
            .Solve(dx: 1.0 / cells, until: 10, tolerance: 1e-7)["u"]
            .At(x: 0.5, t: 10);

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

    public static double Poisson(int cells, Solver? solver = null) =>
        Pde.Poisson(Square, conductivity: 1)
            .WithSource((x, y) => 1 + x * y)
            .WithOtherEdges(Boundary.Dirichlet(0))
            .Solve(dx: 1.0 / cells, solver: solver)
            .At(x: 0.25, y: 0.5);

    public static double InsulatedPoisson(int cells) =>
        Pde.Poisson(Square, conductivity: 1)
            .WithSource((x, y) => x + x * y - 0.75)
            .WithOtherEdges(Boundary.Insulated)
            .Solve(dx: 1.0 / cells)
            .At(x: 0.25, y: 0.5);

    public static double VaryingPoisson(int cells) =>
        Pde.Poisson(Square, conductivity: (x, y) => 1 + x * y)
            .WithSource((x, y) => 1 + x * y)
            .WithOtherEdges(Boundary.Dirichlet(0))
            .Solve(dx: 1.0 / cells)
            .At(x: 0.25, y: 0.5);

    /// <summary>Poisson's problem on a disc of the square's area, which has as many nodes.</summary>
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

namespace PdeNotebooks.Tests;

/// <summary>
/// Manufactured solutions on regions, with every kind of condition, varying conductivity and unequal spacings.
/// </summary>
public class RegionOrderTests
{
    private static readonly Region Holed = Square.Without(Region.Rectangle(x: (0.25, 0.5), y: (0.25, 0.75)));
    private static readonly Region Cube = Region.Box(x: (0, 1), y: (0, 1), z: (0, 1));

    [Theory]
    [InlineData(2, 1, 0)]
    [InlineData(2, 0, 1)]
    [InlineData(2, 3, 2)]
    [InlineData(3, 1, 0)]
    [InlineData(3, 0, 1)]
    [InlineData(3, 3, 2)]
    public void Steady_problems_are_second_order(int dimensions, double a, double b)
    {
        var problem =
            dimensions == 2
                ? Edges(
                    Pde.Poisson(Holed, (x, y) => K(x, y, 0)).WithSource((x, y) => -Conduction(x, y, 0, 2)),
                    (axis, side) => Boundary.Robin(a, b, (x, y) => Datum(a, b, axis, side, x, y, 0))
                )
                : Edges(Pde.Poisson(Cube, K).WithSource((x, y, z) => -Conduction(x, y, z, 3)), (axis, side) =>
                    Boundary.Robin(a, b, (x, y, z) => Datum(a, b, axis, side, x, y, z))
                );
        double Error(int n)
        {
            var field = problem.Solve(dx: 1.0 / n, dy: 0.5 / n);
            var errors = (dimensions == 2 ? field.CompareWith((x, y) => U(x, y, 0)) : field.CompareWith(U)).Errors;

            // With only derivatives given, the level of u is free.
            return a == 0 ? errors.Max() - errors.Min() : errors.Max(Abs);
        }

        Expect.Order(2, Error, n: dimensions == 2 ? 64 : 16);
    }

    [Theory]
    [InlineData("Ftcs", 2, 1, 0)]
    [InlineData("BackwardEuler", 2, 3, 2)]
    [InlineData("CrankNicolson", 2, 1, 0)]
    [InlineData("CrankNicolson", 2, 3, 2)]
    [InlineData("Adi", 2, 1, 0)]
    [InlineData("Adi", 2, 0, 1)]
    [InlineData("Adi", 2, 3, 2)]
    [InlineData("RungeKutta4", 2, 3, 2)]
    [InlineData("Ftcs", 3, 0, 1)]
    [InlineData("BackwardEuler", 3, 1, 0)]
    [InlineData("Adi", 3, 3, 2)]
    public void Heat_is_second_order_with_data_that_vary_in_space_and_time(
        string name,
        int dimensions,
        double a,
        double b
    )
    {
        const double Slow = 0.02;
        static double Swing(double t) => Cos(3 * t);
        double Source(double x, double y, double z, double t) =>
            -3 * Sin(3 * t) * U(x, y, z) - Slow * Conduction(x, y, z, dimensions) * Swing(t);
        var problem =
            dimensions == 2
                ? Edges(
                    Pde.Heat(Square, (x, y) => Slow * K(x, y, 0))
                        .WithInitial((x, y) => U(x, y, 0))
                        .WithSource((x, y, t) => Source(x, y, 0, t)),
                    (axis, side) => Boundary.Robin(a, b, (x, y, t) => Datum(a, b, axis, side, x, y, 0) * Swing(t))
                )
                : Edges(
                    Pde.Heat(Cube, (x, y, z) => Slow * K(x, y, z)).WithInitial(U).WithSource(Source),
                    (axis, side) => Boundary.Robin(a, b, (x, y, z, t) => Datum(a, b, axis, side, x, y, z) * Swing(t))
                );
        double Error(int n)
        {
            var run = problem.Solve(
                Named(name),
                1.0 / n,
                name is "CrankNicolson" or "Adi" ? 0.5 / n : 1.0 / n / n,
                until: 0.25,
                dy: 1.0 / (1.5 * n)
            );
            return (
                dimensions == 2
                    ? run.CompareWith((x, y, t) => U(x, y, 0) * Swing(t))
                    : run.CompareWith((x, y, z, t) => U(x, y, z) * Swing(t))
            ).MaxError;
        }

        Expect.Order(2, Error, n: dimensions == 2 ? 24 : 12);
    }

    [Theory]
    [InlineData("CrankNicolson", 2)]
    [InlineData("Upwind", 1)]
    public void A_wave_is_carried_across_a_plate(string scheme, int order)
    {
        static double Carried(double x, double y, double t) =>
            Exp(-0.05 * 13 * t) * Sin(2 * (x - t) + 3 * (y + 0.5 * t));
        var problem = Pde.Transport(Square, (_, _) => (1, -0.5), diffusivity: 0.05)
            .WithOtherEdges(Boundary.Dirichlet(Carried))
            .WithEdge(
                Edge.Right,
                Boundary.Neumann((x, y, t) => 2 * Exp(-0.65 * t) * Cos(2 * (x - t) + 3 * (y + 0.5 * t)))
            )
            .WithInitial((x, y) => Carried(x, y, 0));

        Expect.Order(
            order,
            n =>
                problem
                    .Solve(Named(scheme), 1.0 / n, order == 2 ? 0.25 / n : 2.0 / n / n, 0.25)
                    .CompareWith(Carried)
                    .MaxError,
            n: 48
        );
    }

    [Theory]
    [InlineData("ExplicitWave")]
    [InlineData("ImplicitWave")]
    public void A_membrane_is_second_order(string scheme)
    {
        var drum = Pde.Wave(Region.Rectangle((0, 2), (0, 1)), speed: 1)
            .WithOtherEdges(Fixed)
            .WithEdge(Edge.Right, Boundary.Insulated)
            .WithInitial(0)
            .WithInitialVelocity((x, y) => Sin(0.75 * PI * x) * Sin(PI * y));
        var exact = drum.Exact();

        Assert.Equal(
            Sin(0.75 * PI * 0.7) * Sin(PI * 0.4) * Sin(1.25 * PI * 3) / (1.25 * PI),
            exact.At(0.7, 0.4, 3),
            1e-9
        );
        Expect.Order(
            2,
            n => Abs(drum.Solve(Named(scheme), 1.0 / n, 0.5 / n, 1).At(2, 0.5, 1) - exact.At(2, 0.5, 1)),
            n: 16
        );
    }

    [Fact]
    public void Gradient_divergence_and_Laplacian_are_second_order_up_to_the_edge()
    {
        ScalarField Field(int n) => Holed.Grid(1.0 / n, 0.5 / n).Sample((x, y) => U(x, y, 0));

        Expect.Order(
            2,
            n => Field(n).Gradient().Components[1].CompareWith((x, y) => Slope(1, x, y, 0)).MaxError,
            n: 32
        );
        Expect.Order(2, n => Field(n).Laplacian().CompareWith((x, y) => -13 * U(x, y, 0)).MaxError, n: 32);
        Expect.Order(
            2,
            n =>
                Cube.Grid(1.0 / n)
                    .Sample((x, y, z) => (Sin(2 * x), x * Exp(y), y * z * z * z))
                    .Divergence()
                    .CompareWith((x, y, z) => 2 * Cos(2 * x) + x * Exp(y) + 3 * y * z * z)
                    .MaxError,
            n: 16
        );
        Expect.Order(
            2,
            n => Abs(Cube.Grid(1.0 / n).Sample((x, y, z) => Exp(x) * y * y * z).Integral() - (E - 1) / 6),
            n: 8
        );
    }

    private static double U(double x, double y, double z) => Sin(2 * x + 0.3) * Cos(3 * y - 1) * Exp(z);

    private static double K(double x, double y, double z) => 1 + x + y * y / 2 + z / 2;

    private static double Slope(int axis, double x, double y, double z) =>
        axis == 0 ? 2 * U(x, y, z) / Tan(2 * x + 0.3)
        : axis == 1 ? -3 * Sin(2 * x + 0.3) * Sin(3 * y - 1) * Exp(z)
        : U(x, y, z);

    private static double Conduction(double x, double y, double z, int dimensions) =>
        K(x, y, z) * (dimensions - 15) * U(x, y, z)
        + Slope(0, x, y, z)
        + y * Slope(1, x, y, z)
        + (dimensions - 2) * Slope(2, x, y, z) / 2;

    private static double Datum(double a, double b, int axis, int side, double x, double y, double z) =>
        a * U(x, y, z) + b * side * Slope(axis, x, y, z);

    private static T Edges<T>(T problem, Func<int, int, Boundary> condition)
        where T : RegionProblem<T>
    {
        (Edge Edge, int Axis, int Side)[] edges =
            problem.Model.Dimensions == 3 ? [(Edge.Back, 2, -1), (Edge.Front, 2, 1)]
            : problem.Model.Region.IsWhole ? []
            : [(Edge.AtX(0.25), 0, 1), (Edge.AtX(0.5), 0, -1), (Edge.AtY(0.25), 1, 1), (Edge.AtY(0.75), 1, -1)];
        return edges
            .Concat<(Edge Edge, int Axis, int Side)>([
                (Edge.Left, 0, -1),
                (Edge.Right, 0, 1),
                (Edge.Bottom, 1, -1),
                (Edge.Top, 1, 1),
            ])
            .Aggregate(problem, (stated, edge) => stated.WithEdge(edge.Edge, condition(edge.Axis, edge.Side)));
    }
}

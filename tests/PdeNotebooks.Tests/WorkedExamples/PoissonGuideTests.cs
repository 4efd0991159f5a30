namespace PdeNotebooks.Tests;

/// <summary>Mecánica Computacional, Guía de Trabajos Prácticos 1.</summary>
public class PoissonGuideTests
{
    private const double K = 2,
        H1 = 3;

    private static readonly PoissonProblem Heated = Pde.Poisson(1, K)
        .WithSource(x => -4 + 4 * (1 - 2 * Pow(x - 0.5, 2)) * Bell(x));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Halving_h_quarters_the_error(bool isRobin)
    {
        var problem = Heated.WithEnds(
            Boundary.Dirichlet(U(0)),
            isRobin ? Boundary.Robin(H1, K, H1 * U(1) + K * Slope(1)) : Boundary.Dirichlet(U(1))
        );

        Expect.Order(2, n => problem.Solve(1.0 / n).CompareWith(U).MaxError, n: 20, within: 0.01);
        Assert.All([0, 0.37, 1], x => Assert.Equal(U(x), problem.Exact().At(x), 1e-13));
    }

    [Fact]
    public void The_ghost_node_row()
    {
        // −U[N] + 2U[N+1] − U[N+2] = h²Q/K₀, with U[N+2] = U[N] + (2h/K₀)(H₂uE − H₁U[N+1]).
        var system = Pde.Poisson(1, K)
            .WithSource(8)
            .WithEnds(Fixed, Boundary.Robin(H1, K, 5))
            .Solve(dx: 0.25)
            .LinearSystem();

        Expect.Printed("-1 2 -1 0", system.Matrix().Row(1));
        Expect.Printed("0 0 -2 2.75", system.Matrix().Row(3));
        Expect.Printed("0.25 0.25 0.25 1.5", system.RightSide());
    }

    [Theory]
    [InlineData("Ftcs")]
    [InlineData("BackwardEuler")]
    public void The_transient_error_is_of_order_h_squared_plus_dt(string scheme)
    {
        const double Capacity = 4;
        var bar = Pde.Heat(1, new Material(K, density: Capacity, specificHeat: 1))
            .WithSource((x, t) => -Capacity * U(x) * Sin(t) + (-4 + 4 * (1 - 2 * Pow(x - 0.5, 2)) * Bell(x)) * Cos(t))
            .WithEnds(
                Boundary.Dirichlet(t => U(0) * Cos(t)),
                Boundary.Convection(H1, t => (U(1) + K * Slope(1) / H1) * Cos(t))
            )
            .WithInitial(U);

        Assert.Equal(
            2,
            bar.Convergence(Named(scheme), 0.1, 0.005, 1, exact: (x, t) => U(x) * Cos(t)).ObservedOrder,
            0.02
        );
        Assert.Equal(1, bar.Convergence(Named(scheme), 0.1, 0.005, 1, refine: Refine.Time).ObservedOrder, 0.02);
    }

    private static double Bell(double x) => Exp(-Pow(x - 0.5, 2));

    private static double U(double x) => x * x + Bell(x);

    private static double Slope(double x) => 2 * x - 2 * (x - 0.5) * Bell(x);
}

namespace PdeNotebooks.Tests;

/// <summary>The slides "Ecuaciones en derivadas parciales", with k = L = 1.</summary>
public class MethodOfLinesTests
{
    private static readonly HeatProblem Sine = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(x => Sin(PI * x));

    [Fact]
    public void The_boundary_rows_of_S_are_zero()
    {
        var s = Sine.MethodOfLines(dx: 0.25).Matrix();

        Expect.Printed("0 0 0 0 0  16 -32 16 0 0  0 16 -32 16 0  0 0 16 -32 16  0 0 0 0 0", s.ToRowMajorArray());
    }

    [Fact]
    public void Eigenvalues_are_those_of_the_sines() =>
        Expect.Close(
            Enumerable.Range(1, 39).Select(m => -6400 * Pow(Sin(m * PI / 80), 2)),
            Sine.MethodOfLines(0.025).Eigenvalues().Select(value => value.Real),
            1e-9
        );

    [Fact]
    public void The_forcing_holds_the_source_and_the_given_derivative()
    {
        var system = Pde.Heat(1, 2)
            .WithSource((x, t) => x * t)
            .WithEnds(Boundary.Dirichlet(7), Boundary.Neumann(3))
            .MethodOfLines(0.5);

        Expect.Printed("0 2 28", system.Forcing(t: 4));
        Expect.Printed("0 16 -16", system.Matrix().Row(2));
    }

    [Fact]
    public void Runge_Kutta_4_has_its_error_and_its_limit()
    {
        var scheme = Scheme.RungeKutta4;

        Expect.Printed("0.69632", scheme.Stability().Limit);
        Assert.Equal(-1.0 / 12, scheme.Truncation().LeadingCoefficientAt(0.4), 1e-14);
        Assert.Equal((4, 2), (scheme.Truncation().TimeOrder, scheme.Truncation().SpaceOrder));
        Assert.Equal(scheme.Equation.Polynomial, Scheme.Parse(scheme.ToString()).Equation.Polynomial);
        Assert.Equal(2 * Sqrt(2), scheme.Stability(cellPeclet: double.PositiveInfinity).Limit, 1e-8);
    }

    [Fact]
    public void The_table_of_cost_and_stability()
    {
        Scheme[] schemes = [Scheme.Ftcs, Scheme.BackwardEuler, Scheme.CrankNicolson, Scheme.RungeKutta4];
        var entries = Sine.Sweep(
            schemes,
            [(0.025, 0.625e-3), (0.025, 0.3125e-3), (0.025, 0.1e-3), (0.01, 0.1e-3)],
            until: 0.1
        ).Entries;

        // The first and the last row both have s = 1, beyond the limits of the two explicit methods.
        Assert.Equal(
            "-++- ++++ ++++ -++-",
            string.Join(
                ' ',
                entries.Chunk(4).Select(row => string.Concat(row.Select(entry => entry.Run.IsStable ? '+' : '-')))
            )
        );
        Assert.All(entries, entry => Assert.Equal(entry.Run.IsStable, entry.MaxError < 2e-3));
        Assert.Equal(2 * entries[1].Run.Cost, entries[5].Run.Cost);
        Assert.True(entries[4].Run.Cost < entries[6].Run.Cost && entries[6].Run.Cost < entries[7].Run.Cost);
    }

    [Theory]
    [InlineData("Ftcs", 1)]
    [InlineData("BackwardEuler", 1)]
    [InlineData("Theta", 1)]
    [InlineData("CrankNicolson", 2)]
    [InlineData("RungeKutta4", 4)]
    [InlineData("SemiImplicitRungeKutta", 2)]
    [InlineData("AdamsBashforth2", 2)]
    [InlineData("Heun", 3)]
    [InlineData("Crouzeix", 3)]
    [InlineData("BDF3", 3)]
    public void Each_method_integrates_the_system_at_its_order(string name, int order)
    {
        double gamma = (3 + Sqrt(3)) / 6;
        var scheme = name switch
        {
            "Heun" => Scheme.RungeKutta(
                [
                    [],
                    [1.0 / 3],
                    [0, 2.0 / 3],
                ],
                [0.25, 0, 0.75]
            ),
            "Crouzeix" => Scheme.RungeKutta(
                [
                    [gamma],
                    [1 - 2 * gamma, gamma],
                ],
                [0.5, 0.5]
            ),
            "Theta" => Scheme.Theta(0.75),
            "BDF3" => Scheme.Multistep([11, -18, 9, -2], [6]),
            _ => Named(name),
        };
        double rate = -64 * Pow(Sin(PI / 8), 2);

        Assert.Equal(order, scheme.Truncation().TimeOrder);
        Expect.Order(
            order,
            n => Abs(Sine.Solve(scheme, 0.25, 0.25 / n, 0.25).At(0.5, 0.25) - Exp(rate * 0.25)),
            n: 100
        );
    }

    [Fact]
    public void The_plot_counts_the_eigenvalues_outside_the_region()
    {
        // At s = 1 the explicit method holds the modes with 4·sin²(mπ/20) ≤ 2, which are m = 1 … 5.
        Expect.Mentions(Sine.MethodOfLines(0.1).StabilityRegion(Scheme.Ftcs, dt: 0.01).ToString(), "4 of the 9");
        Expect.Mentions(Sine.MethodOfLines(0.1).StabilityRegion(Scheme.CrankNicolson, dt: 1).ToString(), "0 of the 9");
        Expect.Refused(
            "method",
            () => Sine.MethodOfLines(0.1).StabilityRegion(Scheme.DuFortFrankel, 0.01),
            "DuFort-Frankel"
        );
    }

    [Fact]
    public void A_tableau_that_cannot_be_run_is_refused()
    {
        Expect.Refused(
            "a",
            () =>
                Scheme.RungeKutta(
                    [
                        [0.25, -0.04],
                        [0.54, 0.25],
                    ],
                    [0.5, 0.5]
                ),
            "Fully implicit"
        );
        Expect.Refused(
            "a",
            () =>
                Scheme.RungeKutta(
                    [
                        [],
                    ],
                    [0.5, 0.5]
                ),
            "a row for each"
        );
        Expect.Refused("values", () => Scheme.Multistep([0, 1], [1]), "new level");
    }

    [Fact]
    public void A_vector_field_has_a_gradient_a_divergence_and_a_Laplacian()
    {
        var v = Square.Grid(0.125).Sample((x, y) => (x * x * y, 3 * y * y));
        var (ofX, ofY) = (v.Components[0].Gradient().At(0.5, 0.75), v.Components[1].Gradient().At(0.5, 0.75));
        var laplacian = v.Laplacian().At(0.5, 0.75);

        Expect.Close([0.75, 0.25, 0, 4.5], [ofX.X, ofX.Y, ofY.X, ofY.Y], 1e-12);
        Assert.Equal(5.25, v.Divergence().At(0.5, 0.75), 1e-12);
        Expect.Close([1.5, 6], [laplacian.X, laplacian.Y], 1e-12);
    }

    [Fact]
    public void The_advective_term_is_minus_the_divergence_of_the_flux()
    {
        // With v = (x, 0), a uniform c thins as exp(−t). It would grow under +∇·(cv), and stay under −v·∇c.
        var run = Pde.Transport(Square, (x, _) => (x, 0), diffusivity: 0.1)
            .WithOtherEdges(Boundary.Dirichlet((_, _, t) => Exp(-t)))
            .WithInitial(1)
            .Solve(Scheme.CrankNicolson, dx: 0.125, dt: 0.005, until: 1);

        Assert.Equal(Exp(-1), run.At(0.5, 0.5, 1), 1e-5);
    }
}

namespace PdeNotebooks.Tests;

/// <summary>Typed equations whose answers are closed forms, published figures, or were computed with SciPy.</summary>
public sealed class BenchmarkTests
{
    private static readonly TypedProblem Bratu = Pde.Parse("u″ + λ e^u = 0; λ = 1; 0 < x < 1; u(0) = u(1) = 0");

    [Fact]
    public void The_tip_of_a_fin()
    {
        var fin = Pde.Parse("T″ = 4(T − 25); T(0) = 100; T′(1) = 0; 0 < x < 1");

        Expect.Order(2, n => Abs(fin.Solve(1.0 / n).At(1) - (25 + 75 / Cosh(2))), 10);
        Expect.Printed("44.9352", fin.Solve(0.001).At(1));
    }

    [Fact]
    public void A_radiating_end()
    {
        var bar = Pde.Parse(
            "k T″ = 0; k = 55.6; 0 < x < 0.1; T(0) = 1000; −k T′ = 0.98·5.67·10⁻⁸ (T⁴ − 300⁴) at x = 0.1"
        );

        Expect.Printed("927.008", bar.Solve(0.02).At(0.1));
    }

    [Fact]
    public void The_drawdown_beside_Theiss_well()
    {
        // The cone is some 4500 wide, so the far end must lie well beyond that.
        var well = Pde.Parse(
            """
            S s_t = T (r s_r)_r/r;  T = 500;  S = 1e-4;  Q = 1000;  20 < r < 16020
            2 pi r T s_r = -Q at r = 20;  s = 0 at r = 16020;  s = 0 at t = 0
            """
        );

        Expect.Order(2, n => Abs(well.Solve(80.0 / n, until: 1).At(r: 100) - 1.11793), 2);
    }

    [Theory]
    [InlineData(1, 0.1405392)]
    [InlineData(3, 0.6401467)]
    public void The_middle_of_Bratus_slab(double lambda, double middle) =>
        Expect.Order(2, n => Abs(Bratu.With("λ", lambda).Solve(1.0 / n).At(0.5) - middle), 20);

    [Fact]
    public void Bratus_slab_has_no_solution_beyond_its_fold()
    {
        Assert.InRange(Bratu.With("λ", 3.51).Solve(0.01).At(0.5), 1, 1.187);
        Expect.Mentions(
            Assert.ThrowsAny<ArgumentException>(() => Bratu.With("λ", 3.52).Solve(0.01)).Message,
            "no solution"
        );
    }

    [Fact]
    public void Fishers_front()
    {
        var front = Pde.Parse(
            "u_t = u_xx + 6u(1 − u); -15 < x < 15; u = 1 at x = -15; u_x = 0 at x = 15; u = (1 + exp(x))^-2 at t = 0"
        );

        Expect.Order(2, n => front.Solve(1.0 / n, until: 1).CompareWith("(1 + exp(x - 5t))^-2").MaxError, 4);
    }

    [Fact]
    public void A_steepening_sine_under_Burgerss_equation()
    {
        var burgers = Pde.Parse("u_t + u u_x = 0.01 u_xx; 0 < x < 1; u = 0 on the boundary; u = sin(pi x) at t = 0");
        var (coarse, fine) = (burgers.Solve(0.01, until: 0.4, 1e-7), burgers.Solve(0.005, until: 0.4, 1e-7));

        foreach (var (x, exact) in new[] { (0.25, 0.341915), (0.5, 0.660711), (0.75, 0.910265) })
        {
            Assert.Equal(2, Log2((coarse.At(x) - exact) / (fine.At(x) - exact)), 0.25);
        }
    }

    [Fact]
    public void Barenblatts_mound_keeps_its_mass_and_its_sign()
    {
        const string Exact = "(t + 1)^(-1/3) max(1 - x^2/(12 (t + 1)^(2/3)), 0)";
        var gas = Pde.Parse($"u_t = (u^2)_xx; -6 < x < 6; u_n = 0 on the boundary; u = {Exact} at t = 0");
        var (coarse, fine) = (gas.Solve(0.2, until: 1), gas.Solve(0.05, until: 1));
        double MeanError(TypedSolution solution) => solution[$"abs(u - {Exact})"].Integral();

        Assert.Equal(fine.Integral(0), fine.Integral(), 1e-12);
        Assert.Equal(0, fine.Times.Min(t => fine.ToArray(t).Min()), 1e-16);

        // The foot of the mound is a corner, so the largest error is only of first order. Its integral is of second.
        Assert.Equal(2, Log2(MeanError(coarse) / MeanError(fine)) / 2, 0.3);
    }

    [Fact]
    public void A_soliton()
    {
        var kdv = Pde.Parse("u_t + 6 u u_x + u_xxx = 0; -8 < x < 10; periodic; u = 2 sech²(x) at t = 0");

        Expect.Order(2, n => kdv.Solve(1.0 / n, until: 0.5).CompareWith("2 sech²(x - 4t)").MaxError, 6);
    }

    [Fact]
    public void A_clamped_beam()
    {
        var beam = Pde.Parse("w⁗ = 1; 0 < x < 1; w(0) = w(1) = w′(0) = w′(1) = 0");

        Expect.Order(2, n => Abs(beam.Solve(1.0 / n).At(0.5) - 1.0 / 384), 20);
    }

    [Fact]
    public void The_stiff_Brusselator()
    {
        var reaction = Pde.Parse(
            """
            u_t = 1 + u² v − 4u + 0.02 u_xx;  v_t = 3u − u² v + 0.02 v_xx;  0 < x < 1
            u = 1 on the boundary;  v = 3 on the boundary;  u = 1 + sin(2π x) at t = 0;  v = 3 at t = 0
            """
        );

        Expect.Order(2, n => Abs(reaction.Solve(1.0 / n, until: 10, 1e-8)["u"].At(0.5) - 0.429855), 20);
    }

    [Fact]
    public void A_mixture_that_separates_keeps_its_mean_and_loses_free_energy()
    {
        const int Cells = 16;
        var mixture = Pde.Parse(
                "c_t = ∇²(c³ − c − ∇²c); 0 < x, y < 16; periodic; c = 0.1 + 0.4 (random(x, y) - 0.5) at t = 0"
            )
            .Solve(dx: 1, until: 40, tolerance: 1e-4);

        // The integral of (c² − 1)²/4 + |∇c|²/2, with the slopes taken between neighbouring nodes.
        double FreeEnergy(double t)
        {
            double[] c = mixture.ToArray(t);
            var nodes =
                from j in Enumerable.Range(0, Cells)
                from i in Enumerable.Range(0, Cells)
                select j * (Cells + 1) + i;
            return nodes.Sum(n =>
                Pow(c[n] * c[n] - 1, 2) / 4 + (Pow(c[n + 1] - c[n], 2) + Pow(c[n + Cells + 1] - c[n], 2)) / 2
            );
        }
        double[] energies = [.. mixture.Times.Select(FreeEnergy)];

        Assert.All(mixture.Times, t => Assert.Equal(mixture.Integral(0), mixture.Integral(t), 1e-11));
        Assert.Equal(energies.OrderDescending(), energies);
        Assert.InRange(mixture.ToArray().Min(), -1.1, -0.8);
    }

    [Fact]
    public void A_run_that_blows_up_stops_and_says_so()
    {
        var run = Pde.Parse("u_t = u_xx + u²; 0 < x < 1; u_n = 0 on the boundary; u = 2 at t = 0").Solve(0.1, until: 1);

        Assert.False(run.IsStable);
        Assert.Equal(0.5, run.Times[^1], 1e-4);
        Expect.Mentions(string.Join(' ', run.Warnings), "Blow-up", "t = 0.5");
    }
}

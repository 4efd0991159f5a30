using System.Numerics;
using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>Verdicts on typed schemes and equations, where a plausible shortcut gives a wrong one.</summary>
public class VerdictFaultTests
{
    [Theory]
    [InlineData(InBothNumbers.Central, "stable for C² ≤ 2s ≤ 1")]
    [InlineData(InBothNumbers.Upwind, "stable for C + 2s ≤ 1")]
    [InlineData(InBothNumbers.Leapfrog, "never stable for s > 0")]
    [InlineData(InBothNumbers.LaggedLeapfrog, "stable for C² + 4s ≤ 1")]
    [InlineData(InBothNumbers.DuFortFrankel, "stable for C ≤ 1")]
    [InlineData(InBothNumbers.LaxWendroff, "stable for C² + 2s ≤ 1")]
    [InlineData(InBothNumbers.SemiImplicitCentral, "stable for C² ≤ 2s")]
    [InlineData(InBothNumbers.SemiImplicitUpwind, "stable for C² ≤ C + 2s")]
    [InlineData(InBothNumbers.Implicit, "stable for every s and C")]
    [InlineData(InBothNumbers.AdamsBashforth, "stable in a region of s and C that has no short formula")]
    public void A_scheme_in_both_numbers_gets_its_region_wherever_it_is_shown(string text, string verdict)
    {
        var scheme = Scheme.Parse(text);

        Assert.Equal(verdict, scheme.Stability().ToString());
        Assert.EndsWith(verdict, Scheme.Compare(scheme).ToString(), StringComparison.Ordinal);
        Expect.Mentions(View.Of(Scheme.Compare(scheme)).ToString(), verdict);
        Expect.Mentions(View.Of(scheme.Stability()).ToString(), verdict, "[Figure] Stable region");
    }

    [Fact]
    public void A_pair_of_mesh_numbers_is_judged_as_the_books_do()
    {
        var central = Scheme.Parse(InBothNumbers.Central).Stability();
        var upwind = Scheme.Parse(InBothNumbers.Upwind).Stability();
        var leapfrog = Scheme.Parse(InBothNumbers.Leapfrog).Stability();

        Seeded.ForAll(Gen.Select(Gen.Int[0, 24], Gen.Int[0, 20]), 150, sample =>
        {
            // Exact in binary, so that points on the borders are tried too.
            var (s, c) = (sample.Item1 / 32.0, sample.Item2 / 16.0);
            Assert.Equal(c * c <= 2 * s && 2 * s <= 1, central.IsStableAt(s, c));
            Assert.Equal(c + 2 * s <= 1, upwind.IsStableAt(s, c));
            Assert.Equal(c + 2 * s <= 1, Scheme.Upwind.Stability().IsStableAt(s, c));
            Assert.Equal(s == 0 && c < 1, leapfrog.IsStableAt(s, c));
        });
    }

    [Fact]
    public void The_region_of_any_weighted_scheme_agrees_with_its_amplification_factor() =>
        Seeded.ForAll(Gen.Int[0, 4].Array[3], 15, quarters =>
        {
            // The shares of upwinding, and of advection and diffusion at the new level.
            var (up, carried, spread) = (quarters[0] / 4.0, quarters[1] / 4.0, quarters[2] / 4.0);
            string Second(string n) => $"(u[j-1,{n}] - 2u[j,{n}] + u[j+1,{n}])";
            string First(string n) => $"((u[j+1,{n}] - u[j-1,{n}])/2 - ({quarters[0]}/8){Second(n)})";
            var region = Scheme
                .Parse(
                    $"u[j,n+1] - u[j,n] + C(({quarters[1]}/4){First("n+1")} + (1 - {quarters[1]}/4){First("n")}) = "
                        + $"s(({quarters[2]}/4){Second("n+1")} + (1 - {quarters[2]}/4){Second("n")})"
                )
                .Stability()
                .Region!;

            Seeded.ForAll(Gen.Select(Gen.Double[0.01, 2], Gen.Double[0.01, 3]), 40, point =>
            {
                var (s, c) = point;
                double Growth(double theta)
                {
                    Complex advection = c * new Complex(up * (1 - Cos(theta)), Sin(theta));
                    double diffusion = 2 * s * (1 - Cos(theta));
                    return Complex.Abs(1 - (advection + diffusion) / (1 + carried * advection + spread * diffusion));
                }

                bool isStable = Enumerable.Range(1, 500).All(k => Growth(PI * k / 500) <= 1 + 1e-14);
                Assert.Equal(isStable, region.Contains(new(s, c)));
            });
        });

    [Fact]
    public void A_scheme_too_large_for_exact_conditions_still_gets_its_region()
    {
        // Upwind, with a factor that changes no root.
        var factor = (3 + Symbols.S + Symbols.C).Pow(5) * (4 + Symbols.Left + Symbols.Right);
        var region = new Scheme("Large", factor * Scheme.Parse(InBothNumbers.Upwind).Equation.Polynomial)
            .Stability()
            .Region!;

        Assert.True(region.Contains(new(S: 0.24, C: 0.5)));
        Assert.False(region.Contains(new(S: 0.26, C: 0.5)));
    }

    [Fact]
    public void The_limit_of_a_scheme_in_both_numbers_is_that_of_C_on_a_stated_line()
    {
        var upwind = Scheme.Parse(InBothNumbers.Upwind);

        Assert.Equal(1, upwind.Stability().Limit);
        Assert.Equal("stable for C ≤ 1/2", upwind.Stability(cellPeclet: 2).ToString());
        Assert.Equal("stable for C ≤ 1", upwind.Stability(double.PositiveInfinity).ToString());
        Expect.Mentions(upwind.Stability().Amplification().ToString(), "with no diffusion");
    }

    [Fact]
    public void Leapfrog_is_unstable_at_its_limit_where_a_wave_grows_linearly()
    {
        var leapfrog = Typed.OrBuiltIn("leapfrog");
        var run = Pde.Transport(8, 1)
            .WithPeriodicEnds()
            .WithInitial(x => Cos(PI * x / 2))
            .Solve(leapfrog, dx: 1, dt: 1, until: 400);
        var stability = leapfrog.Stability();

        Assert.Equal(2, run.ToVector(400).L2Norm() / run.ToVector(200).L2Norm(), 0.05);
        Assert.Equal(("stable for C < 1", 1), (stability.ToString(), stability.Limit));
        Assert.False(stability.IsStableAt(1));
        Assert.False(stability.IsStableAt(1 - 1e-15));
        Assert.True(stability.IsStableAt(0.99999));
    }

    [Fact]
    public void A_double_root_is_found_at_any_wave_number()
    {
        // The fourth-order difference is largest, at (4 sin θ − sin θ cos θ)/3, where cos θ = 1 − √(3/2).
        var stability = Scheme
            .Parse("u[j,n+1] = u[j,n-1] - C(8u[j+1,n] - 8u[j-1,n] - u[j+2,n] + u[j-2,n])/6")
            .Stability();
        double cosine = 1 - Sqrt(1.5);

        Assert.Equal(3 / ((4 - cosine) * Sqrt(1 - cosine * cosine)), stability.Limit, 1e-9);
        Assert.False(stability.IsStableAt(stability.Limit));
    }

    [Fact]
    public void A_double_root_at_every_step_is_never_stable()
    {
        // (G + 1)² times the explicit scheme.
        var repeated = Scheme.Multistep([1, 1, -1, -1], [0, 1, 2, 1]).Stability();

        Assert.Equal("never stable", repeated.ToString());
        Assert.False(repeated.IsStableAt(0.1));
    }

    [Theory]
    [InlineData("ExplicitWave", 1)]
    [InlineData("ThreeLevelExplicit", 1)]
    [InlineData("AdamsBashforth2", 0.25)]
    [InlineData("DuFortFrankel", 1e12)]
    public void Simple_roots_on_the_circle_and_the_double_root_of_a_wave_are_stable(string scheme, double number) =>
        Assert.True(Named(scheme).Stability().IsStableAt(number));

    [Theory]
    [InlineData("u_t = laplace(u)", "laplace")]
    [InlineData("lap(u) = 0", "lap")]
    [InlineData("u_t = k lap u", "lap")]
    [InlineData("u_t = div(k grad(u))", "div")]
    [InlineData("u_t = Δu", "Δ")]
    [InlineData("u_t = ∇²u", "∇")]
    [InlineData("u_t = u_xx + airy(u)", "airy")]
    [InlineData("u_t = u_xx + f(u)", "f(")]
    [InlineData("u_t = u_xx + g(1 - u)", "g(")]
    [InlineData("u_t = k(u) u_xx", "k(")]
    [InlineData("u_yy + bessel(x) u_xx = 0", "bessel")]
    [InlineData("u_yy + sh(2x) u_xx = 0", "sh")]
    [InlineData("u_t = sigma u_xx", "sigma")]
    [InlineData("tau u_tt = u_xx", "tau")]
    [InlineData("u_xx + u_theta = 0", "theta")]
    [InlineData("du/dt = u_xx", "du")]
    public void A_word_is_refused_with_a_caret_and_not_multiplied_out(string equation, string word)
    {
        string[] lines = Assert.ThrowsAny<ArgumentException>(() => Pde.Classify(equation)).Message.Split('\n');

        Assert.StartsWith(word, lines[1][lines[2].IndexOf('^', StringComparison.Ordinal)..], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("u_t = k(u_xx + u_yy)", "linear, order 2, parabolic")]
    [InlineData("u_t = Du_xx + ru(1 - u)", "nonlinear, order 2, parabolic")]
    [InlineData("u_t + uu_x = nu u_xx", "nonlinear, order 2, parabolic")]
    [InlineData("u_t + u_xu_y = 0", "nonlinear, order 1")]
    [InlineData("rho(x) u_tt = u_xx", "linear, order 2, hyperbolic")]
    [InlineData("u_xx + xyu_yy = xsin(πy) + tan(x)", "linear, order 2, of mixed type")]
    [InlineData("w_tt + EI w_xxxx = q(x, t)", "linear, order 4")]
    [InlineData("u_t = alpha u_xx + du_x", "linear, order 2, parabolic")]
    public void Products_are_still_read_as_products(string equation, string verdict) =>
        Assert.Equal(verdict, Pde.Classify(equation).ToString());

    [Fact]
    public void Schemes_that_give_different_numbers_are_not_equal()
    {
        static Scheme Heun(string name) =>
            Scheme.RungeKutta(
                [
                    [],
                    [1],
                ],
                [0.5, 0.5],
                name
            );
        var midpoint = Scheme.RungeKutta(
            [
                [],
                [0.5],
            ],
            [0, 1]
        );
        Scheme[] distinct =
        [
            Scheme.CrankNicolson,
            Scheme.CrankNicolson.WithDampedStart(),
            Scheme.Adi,
            Scheme.Adi.WithDampedStart(),
            Heun("Heun"),
            midpoint,
            Scheme.Parse(midpoint.ToString()),
        ];

        var plate = Pde.Heat(Square, 1).WithOtherEdges(Fixed).WithInitial(1);
        var bar = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(0).WithSource((_, t) => Exp(50 * t));
        var onThePlate = distinct[..4].Select(scheme => plate.Solve(scheme, 0.25, 0.02, 0.1).At(0.5, 0.5, 0.1));
        var onTheBar = distinct[4..].Select(scheme => bar.Solve(scheme, 0.25, 0.02, 0.1).At(0.5, 0.1));

        Assert.Distinct(onThePlate.Concat(onTheBar).Select(value => Round(value, 6)));
        Assert.Equal(midpoint.ToString(), Heun("Heun").ToString());
        Assert.All(distinct, scheme => Assert.Single(distinct, scheme.Equals));
        Assert.Single(new HashSet<Scheme> { Heun("Heun"), Heun("Improved Euler") });
        Assert.Single(new HashSet<Scheme> { Scheme.Theta(0.5).WithDampedStart(), distinct[1] });
    }
}

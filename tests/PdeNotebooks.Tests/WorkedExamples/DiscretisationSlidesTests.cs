using System.Numerics;

namespace PdeNotebooks.Tests;

/// <summary>The slides "Ecuación de Transporte. Introducción a la Discretización".</summary>
public class DiscretisationSlidesTests
{
    private const double All = double.PositiveInfinity;

    private static readonly HeatProblem Held = Pde.Heat(10, 1).WithEnds(Fixed, Boundary.Dirichlet(10)).WithInitial(0);
    private static readonly HeatProblem Insulated = Pde.Heat(10, 1)
        .WithEnds(Boundary.Insulated, Boundary.Insulated)
        .WithInitial(x => Cos(PI * x / 10));

    [Theory]
    [InlineData(1, new[] { -1, 0, 1 }, "−1/2 0 1/2", 2, "(h²/6)·f‴")]
    [InlineData(1, new[] { 0, 1, 2 }, "−3/2 2 −1/2", 2, "−(h²/3)·f‴")]
    [InlineData(2, new[] { -1, 0, 1 }, "1 −2 1", 2, "(h²/12)·f⁗")]
    [InlineData(2, new[] { 0, 1, 2 }, "1 −2 1", 1, "h·f‴")]
    [InlineData(2, new[] { -2, -1, 0, 1, 2 }, "−1/12 4/3 −5/2 4/3 −1/12", 4, "−(h⁴/90)·f⁽⁶⁾")]
    public void Stencils(int derivative, int[] offsets, string weights, int order, string error)
    {
        var stencil = Stencil.For(derivative, offsets);

        Assert.Equal((weights, order, error), (string.Join(' ', stencil.Weights), stencil.Order, stencil.LeadingError));
    }

    [Theory]
    [InlineData("Ftcs", -1, 0.5, 0, 0.5, 1, 2)]
    [InlineData("BackwardEuler", -1, -0.5, 0, All, 1, 2)]
    [InlineData("CrankNicolson", -1, 0, 0, All, 2, 2)]
    [InlineData("DuFortFrankel", -1, 0, 1, All, 2, 2)]
    [InlineData("ThreeLevelImplicit", -1, 0, 0, All, 2, 2)]
    [InlineData("FiniteElementCrankNicolson", 1, 0, 0, All, 2, 2)]
    [InlineData("ThreeLevelExplicit", -1, 1, 0, 1, 1, 2)]
    [InlineData("FivePoint", 0, 0.5, 0, 0.375, 1, 4)]
    public void Errors_and_limits_built_in_and_typed(
        string name,
        int twelfths,
        double ofS,
        double ofS2,
        double limit,
        int inTime,
        int inSpace
    )
    {
        Assert.All([Named(name), Scheme.Parse(Typed.BuiltIn[name])], scheme =>
        {
            var truncation = scheme.Truncation();
            Assert.All([0.1, 0.4, 3], s =>
                Assert.Equal(twelfths / 12.0 + ofS * s + ofS2 * s * s, truncation.LeadingCoefficientAt(s), 1e-13)
            );
            Assert.EndsWith("αΔx²·u_xxxx + … = 0", truncation.ModifiedEquation, StringComparison.Ordinal);
            Assert.Equal((inTime, inSpace), (truncation.TimeOrder, truncation.SpaceOrder));
            Assert.Equal(
                name == "DuFortFrankel" ? SchemeConsistency.Conditional : SchemeConsistency.Consistent,
                truncation.Consistency
            );
            Assert.Equal(limit, scheme.Stability().Limit);
        });
    }

    [Fact]
    public void The_explicit_scheme_is_fourth_order_at_one_sixth()
    {
        var truncation = Scheme.Ftcs.Truncation();
        var sine = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(x => Sin(PI * x));

        Assert.Equal("(Δt/2)·u_tt − (αΔx²/12)·u_xxxx", truncation.LeadingTerms);
        Assert.Equal("u_t − α·u_xx + (s/2 − 1/12)·αΔx²·u_xxxx + … = 0", truncation.ModifiedEquation);
        Assert.Equal([(1.0 / 6, 4)], truncation.SpecialValues.Select(at => (at.MeshNumber, at.Order)));
        Expect.Order(
            4,
            n => sine.Solve(Scheme.Ftcs, 1.0 / n, 1.0 / (6 * n * n), 0.1).CompareWith(sine.Exact(1e-14)).MaxError,
            n: 10
        );
    }

    [Fact]
    public void DuFort_Frankel_needs_dt_to_shrink_faster_than_dx()
    {
        var truncation = Scheme.DuFortFrankel.Truncation();

        Expect.Mentions(truncation.ToString(), "only if Δt/Δx → 0");
        Expect.Mentions(truncation.LeadingTerms, "(αΔt²/Δx²)·u_tt");
        Assert.Equal(Sqrt(1.0 / 12), Assert.Single(truncation.SpecialValues).MeshNumber, 1e-12);
    }

    [Theory]
    [InlineData(0.3, 0.7)]
    [InlineData(2.5, 2.9)]
    public void Amplification_factors(double s, double theta)
    {
        var (cos, half) = (Cos(theta), Pow(Sin(theta / 2), 2));
        void Has(Scheme scheme, Complex root) =>
            Assert.Contains(scheme.Stability().Roots(s, theta), g => (g - root).Magnitude < 1e-13);

        Has(Scheme.Ftcs, 1 - 4 * s * half);
        Has(Scheme.BackwardEuler, 1 / (1 + 2 * s * (1 - cos)));
        Has(Scheme.CrankNicolson, (1 - 2 * s * half) / (1 + 2 * s * half));
        Has(Scheme.FiniteElementCrankNicolson, (2 - 3 * s + cos * (1 + 3 * s)) / (2 + 3 * s + cos * (1 - 3 * s)));
        Assert.All([1, -1], sign =>
            Has(Scheme.DuFortFrankel, (2 * s * cos + sign * Complex.Sqrt(1 - Pow(2 * s * Sin(theta), 2))) / (1 + 2 * s))
        );
        Assert.All(Scheme.ThreeLevelImplicit.Stability().Roots(s, theta), g =>
            Assert.Equal(0, ((1.5 + 2 * s * (1 - cos)) * g * g - 2 * g + 0.5).Magnitude, 1e-13)
        );
    }

    [Theory]
    [InlineData("Ftcs", "G = 1 − 4s·sin²(θ/2)")]
    [InlineData("BackwardEuler", "G = 1/(1 + 4s·sin²(θ/2))")]
    [InlineData("CrankNicolson", "G = (1 − 2s·sin²(θ/2))/(1 + 2s·sin²(θ/2))")]
    [InlineData("DuFortFrankel", "G = (2s·cos θ ± √(1 − 4s² + 4s²·cos² θ))/(1 + 2s)")]
    [InlineData("upwind", "G = 1 − 2C·sin²(θ/2) − C·i·sin θ")]
    public void Factors_as_formulas(string scheme, string formula) =>
        Assert.Equal(formula, Typed.OrBuiltIn(scheme).Stability().AmplificationFactor);

    [Fact]
    public void The_first_demonstration_settles_on_the_line_between_its_ends()
    {
        var bar = Pde.Heat(10, 1)
            .WithEnds(Boundary.Dirichlet(5), Boundary.Dirichlet(3))
            .WithInitial(x => x is > 4.25 and < 5.25 ? 10 : 0);
        var run = bar.Solve(Scheme.Ftcs, dx: 0.5, dt: 0.1, until: 100);

        Assert.Equal((21, 1000), (run.Grid.NodeCount, run.Steps));
        Expect.Close(run.Grid.Positions().Select(x => 5 - x / 5), run.ToArray(100), 2e-4);
    }

    [Fact]
    public void The_second_demonstration_follows_the_series()
    {
        var bar = Pde.Heat(49.5, 1).WithEnds(Fixed, Fixed).WithInitial(x => x is > 19.25 and < 29.75 ? 10 : 0);
        var run = bar.Solve(Scheme.Ftcs, dx: 0.5, dt: 0.01, until: 1000);

        Assert.Equal((100, 100_000), (run.Grid.NodeCount, run.Steps));
        Assert.InRange(run.CompareWith(bar.Exact()).MaxError / bar.Exact().At(25, 1000), 0, 1e-3);
    }

    [Fact]
    public void Exercise_1_settles_between_0_and_10_degrees_from_any_profile()
    {
        Func<double, double>[] profiles = [_ => 0, x => 10 - x, x => x is > 4.25 and < 5.25 ? 10 : 0];

        Assert.All(profiles, profile =>
        {
            var run = Held.WithInitial(profile).Solve(Scheme.Ftcs, dx: 0.5, dt: 0.1, until: 300);
            Expect.Close(run.Grid.Positions(), run.ToArray(300), 1e-9);
        });
    }

    [Fact]
    public void Exercise_1_follows_an_end_at_the_sine_of_half_t()
    {
        // The periodic state: the line between the ends, and a wave that dies away from the left one.
        var k = Complex.Sqrt(new Complex(0, 0.5));
        double U(double x, double t) =>
            x + (Complex.Exp(new Complex(0, 0.5 * t)) * Complex.Sinh(k * (10 - x)) / Complex.Sinh(k * 10)).Imaginary;
        var bar = Held.WithEnds(Boundary.Dirichlet(t => Sin(0.5 * t)), Boundary.Dirichlet(10))
            .WithInitial(x => U(x, 0));

        Expect.Order(2, n => bar.Solve(Scheme.Ftcs, 1.0 / n, 0.4 / n / n, 30).CompareWith(U).MaxError, n: 2);
    }

    [Fact]
    public void Insulating_an_end_by_copying_its_neighbour_is_only_first_order()
    {
        static double Error(int n)
        {
            double[] u = [.. Insulated.Grid(1.0 / n).Positions().Select(x => Cos(PI * x / 10))];
            for (int step = 0; step < 20 * n * n; step++)
            {
                // One explicit step at s = 1/4, and then T₀ = T₁ at each end.
                double[] inner = [.. u[1..^1].Select((value, j) => value + (u[j] - 2 * value + u[j + 2]) / 4)];
                u = [inner[0], .. inner, inner[^1]];
            }

            return Abs(u[0] - Insulated.Exact().At(x: 0, t: 5));
        }

        Assert.Equal(1, Stencil.For(1, [0, 1]).Order);
        Expect.Order(1, Error, n: 4);
    }

    [Theory]
    [InlineData("Ftcs")]
    [InlineData("ThreeLevelExplicit")]
    [InlineData("FivePoint")]
    public void The_three_exercises_are_second_order_with_fixed_and_with_insulated_ends(string name)
    {
        var scheme = Scheme.Parse(Typed.BuiltIn[name]);

        Assert.All([Held, Insulated], bar =>
            Expect.Order(2, n => bar.Solve(scheme, 1.0 / n, 0.25 / n / n, 5).CompareWith(bar.Exact()).MaxError, n: 4)
        );
    }

    [Fact]
    public void DuFort_Frankels_odd_and_even_nodes_decouple_and_the_mean_of_two_levels_joins_them()
    {
        // An end is hot at level 4 alone. A hot initial node would not do: the starting step feeds both families.
        var pulse = Pde.Heat(16, 1).WithEnds(Boundary.Dirichlet(t => t == 1 ? 10 : 0), Fixed).WithInitial(0);
        var run = pulse.Solve(Scheme.DuFortFrankel, dx: 1, dt: 0.25, until: 10);
        double[] last = run.ToArray(10);
        double[] mean = [.. last.Zip(run.ToArray(9.75), (now, before) => (now + before) / 2)];
        static int Peaks(double[] u) => Enumerable.Range(1, u.Length - 2).Count(j => u[j] > Max(u[j - 1], u[j + 1]));

        Assert.All(Enumerable.Range(1, 15), j => Assert.Equal(j % 2 == 0, last[j] != 0));
        Assert.Equal((7, 1), (Peaks(last), Peaks(mean)));
    }
}

using MathNet.Numerics;

namespace PdeNotebooks.Tests;

public class LineSeriesTests
{
    private static readonly Boundary[] Ends = [Boundary.Dirichlet(3), Boundary.Neumann(-0.5), Boundary.Robin(2, 1.5, 4)];

    public static IEnumerable<object[]> PairsOfEnds =>
        from left in Enumerable.Range(0, 3) from right in Enumerable.Range(0, 3) select new object[] { left, right };

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-6)]
    public void At_early_times_the_bar_is_an_endless_one(double t)
    {
        double depth = Sqrt(0.835 * t);

        Assert.Equal(100 * SpecialFunctions.Erfc(0.5), Bar.Exact().At(x: depth, t), 1e-7);
        Assert.Equal(0, Bar.Exact().At(x: 5, t), 1e-7);
    }

    [Fact]
    public void The_terms_follow_the_time_and_the_tolerance()
    {
        var (fine, rough) = (Bar.Exact(), Bar.Exact(tolerance: 1e-3));

        Assert.InRange(fine.TermsAt(10), 4, 8);
        Assert.InRange(fine.TermsAt(0.001), 400, 700);
        Assert.True(rough.TermsAt(0.001) < 0.7 * fine.TermsAt(0.001));
        Assert.Equal(fine.At(0.05, 0.001), rough.At(0.05, 0.001), 0.1);
        Expect.NoExact(() => fine.At(1, 1e-15), "so early");
    }

    [Fact]
    public void A_jump_inside_the_bar_spreads_as_an_error_function()
    {
        var exact = Pde.Heat(3, 2).WithEnds(Boundary.Insulated, Boundary.Insulated).WithInitial(x => x < Sqrt(2) ? 8 : 0).Exact();

        Assert.Equal(4 * SpecialFunctions.Erfc((1.5 - Sqrt(2)) / Sqrt(8e-3)), exact.At(1.5, 1e-3), 1e-9);
        Assert.Equal(8 * Sqrt(2) / 3, exact.At(0.2, 100), 1e-10);
        Assert.Equal(8, exact.At(1.414, 0));
    }

    [Theory]
    [MemberData(nameof(PairsOfEnds))]
    public void Runs_converge_to_the_series_for_every_pair_of_ends(int left, int right)
    {
        var bar = Pde.Heat(2, 0.7).WithEnds(Ends[left], Ends[right]).WithInitial(x => Exp(x));
        var exact = bar.Exact();
        double Error(Scheme scheme, int n, double dt) => bar.Solve(scheme, 2.0 / n, dt, 0.5).CompareWith(exact).MaxError;

        Expect.Order(2, n => Error(Scheme.Ftcs, n, 2.0 / n / n), n: 20);
        Expect.Order(2, n => Error(Scheme.BackwardEuler, n, 2.0 / n / n), n: 20);
        Expect.Order(2, n => Error(Scheme.CrankNicolson.WithDampedStart(), n, 0.5 / n), n: 40);
    }

    [Fact]
    public void A_plucked_string_is_exact_at_its_kink_and_returns_upside_down()
    {
        static double Pluck(double x) => x < 0.6 ? x / 0.6 : (2 - x) / 1.4;
        var exact = Pde.Wave(2, 4).WithEnds(Fixed, Fixed).WithInitial(Pluck).Exact();

        Assert.Equal(-1, exact.At(1.4, t: 0.5), 1e-12);
        Assert.Equal(1, exact.At(0.6, t: 7), 1e-12);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    [InlineData(1, 1)]
    public void Travelling_waves_and_modes_agree(int left, int right)
    {
        var exact = Pde.Wave(2, 1.5).WithEnds(Ends[left], Ends[right]).WithInitial(3).WithInitialVelocity(x => x * x).Exact();

        Assert.All(new[] { 0.3, 1.9, 3.1, 6.7 }, t => Assert.Equal(exact.Series!.PartialSum(0.7, t, 4000), exact.At(0.7, t), 1e-5));
    }

    [Fact]
    public void A_struck_string_between_unequal_ends()
    {
        var exact = Pde.Wave(3, 2).WithEnds(Boundary.Dirichlet(1), Boundary.Dirichlet(4))
            .WithInitial(x => 1 + x).WithInitialVelocity(x => Sin(2 * PI * x / 3)).Exact();

        Assert.Equal(2.1 + Sin(2 * PI * 1.1 / 3) * Sin(4 * PI * 5.2 / 3) * 3 / (4 * PI), exact.At(1.1, 5.2), 1e-11);
    }

    [Fact]
    public void A_problem_with_no_series_says_why()
    {
        var noise = new Random(1);

        Expect.NoExact(() => Bar.WithEnds(Boundary.Dirichlet(t => t), Fixed).Exact(), "left end depends on time");
        Expect.NoExact(() => Bar.WithEnds(Fixed, Boundary.Robin(1, -1, 0)).Exact(), "opposite signs at the right end");
        Expect.NoExact(() => Bar.WithInitial(_ => noise.NextDouble()).Exact(), "too rough");
    }
}

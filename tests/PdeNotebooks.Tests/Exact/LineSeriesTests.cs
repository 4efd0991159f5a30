using MathNet.Numerics;

namespace PdeNotebooks.Tests;

public class LineSeriesTests
{
    private static readonly Boundary[] Ends =
    [
        Boundary.Dirichlet(3),
        Boundary.Neumann(-0.5),
        Boundary.Robin(2, 1.5, 4),
    ];

    public static IEnumerable<object[]> PairsOfEnds =>
        from left in Enumerable.Range(0, 3)
        from right in Enumerable.Range(0, 3)
        select new object[] { left, right };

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
        var exact = Pde.Heat(3, 2)
            .WithEnds(Boundary.Insulated, Boundary.Insulated)
            .WithInitial(x => x < Sqrt(2) ? 8 : 0)
            .Exact();

        Assert.Equal(4 * SpecialFunctions.Erfc((1.5 - Sqrt(2)) / Sqrt(8e-3)), exact.At(1.5, 1e-3), 1e-9);
        Assert.Equal(8 * Sqrt(2) / 3, exact.At(0.2, 100), 1e-10);
        Assert.Equal(8, exact.At(1.414, 0));
    }

    [Theory]
    [MemberData(nameof(PairsOfEnds))]
    public void Runs_converge_to_the_series_for_every_pair_of_ends(int left, int right)
    {
        var bar = Pde.Heat(2, 0.7).WithEnds(Ends[left], Ends[right]).WithInitial(Exp).WithSource(x => 3 * x);
        var exact = bar.Exact();
        double Error(Scheme scheme, int n, double dt) =>
            bar.Solve(scheme, 2.0 / n, dt, 0.5).CompareWith(exact).MaxError;

        Expect.Order(2, n => Error(Scheme.Ftcs, n, 2.0 / n / n), n: 20);
        Expect.Order(2, n => Error(Scheme.BackwardEuler, n, 2.0 / n / n), n: 20);
        Expect.Order(2, n => Error(Scheme.CrankNicolson.WithDampedStart(), n, 0.5 / n), n: 40);
    }

    [Theory]
    [InlineData(Geometry.Cylinder)]
    [InlineData(Geometry.Sphere)]
    public void Runs_converge_to_the_series_of_a_round_body_at_every_surface(Geometry geometry) =>
        Assert.All(Ends, surface =>
        {
            var body = Pde.Heat(2, new Material(1.4, 2, 1))
                .WithGeometry(geometry)
                .WithEnds(Boundary.Insulated, surface)
                .WithInitial(Cos)
                .WithSource(r => r * r);

            Assert.Equal(
                2,
                body.Convergence(Scheme.SemiImplicitRungeKutta, 0.1, 0.025, 0.5) is { IsExtrapolated: false } study
                    ? study.ObservedOrder
                    : 0,
                0.15
            );
        });

    [Theory]
    [InlineData(Geometry.Cylinder, 1.2558)]
    [InlineData(Geometry.Sphere, 1.5708)]
    [InlineData(Geometry.Slab, 0.8603)]
    public void The_first_root_at_Biot_number_one(Geometry geometry, double root) =>
        Assert.Equal(
            root,
            Pde.Heat(1, 1)
                .WithGeometry(geometry)
                .WithEnds(Boundary.Insulated, Boundary.Convection(1, 0))
                .WithInitial(1)
                .Exact()
                .Series![0]
                .Mode.Wavenumber,
            5e-5
        );

    [Theory]
    [InlineData(1.5)]
    [InlineData(-1.5)]
    public void Advection_and_diffusion_on_a_ring_and_between_held_ends(double velocity)
    {
        var flow = Pde.Transport(2, velocity, 0.2).WithInitial(x => 1 + Sin(PI * x) + Cos(3 * PI * x));
        double shifted = 0.3 - velocity * 0.4;

        Assert.Equal(
            1 + Exp(-0.08 * PI * PI) * Sin(PI * shifted) + Exp(-0.72 * PI * PI) * Cos(3 * PI * shifted),
            flow.WithPeriodicEnds().Exact().At(0.3, 0.4),
            1e-11
        );
        Assert.Equal(
            2,
            flow.WithEnds(Ends[0], Fixed).Convergence(Scheme.SemiImplicitRungeKutta, 0.05, 0.02, 0.4)
                is { IsExtrapolated: false } study
                ? study.ObservedOrder
                : 0,
            0.15
        );
    }

    [Theory]
    [InlineData(0.02, 0.05)]
    [InlineData(0.002, 0.4)]
    public void A_front_far_from_the_outlet_is_that_of_Ogata_and_Banks(double alpha, double t)
    {
        var exact = Pde.Transport(1, 1, alpha).WithEnds(Boundary.Dirichlet(1), Fixed).WithInitial(0).Exact();
        double x = 1.1 * t,
            spread = Sqrt(4 * alpha * t);

        Assert.Equal(
            (SpecialFunctions.Erfc((x - t) / spread) + Exp(x / alpha) * SpecialFunctions.Erfc((x + t) / spread)) / 2,
            exact.At(x, t),
            1e-10
        );
    }

    [Theory]
    [InlineData(Geometry.Cylinder)]
    [InlineData(Geometry.Sphere)]
    public void An_enormous_Biot_number_leaves_the_centre_untouched_at_first(Geometry geometry) =>
        Assert.Equal(
            1,
            Pde.Heat(1, 1)
                .WithGeometry(geometry)
                .WithEnds(Boundary.Insulated, Boundary.Convection(1e20, 0))
                .WithInitial(1)
                .Exact()
                .At(0, 0.001),
            1e-9
        );

    [Fact]
    public void Pure_advection_brings_in_the_inlets_history()
    {
        var exact = Pde.Transport(1, velocity: -2)
            .WithEnds(Boundary.Insulated, Boundary.Dirichlet(t => 10 * t))
            .WithInitial(x => x)
            .Exact();

        Expect.Printed("0.7 1", exact.At(0.1, 0.3), exact.At(0.6, 0.3));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    public void A_damped_string_is_a_damped_oscillator(double damping)
    {
        var omega = System.Numerics.Complex.Sqrt(PI * PI - damping * damping / 4);
        var swing =
            System.Numerics.Complex.Cos(omega * 1.3) + damping / 2 / omega * System.Numerics.Complex.Sin(omega * 1.3);

        Assert.Equal(
            -Exp(-damping * 0.65) * swing.Real,
            Examples.String.WithDamping(damping).Exact().At(0.5, 1.3),
            1e-10
        );
    }

    [Fact]
    public void A_free_string_falls_and_one_on_a_spring_follows_its_modes()
    {
        var falling = Pde.Wave(1, 1)
            .WithEnds(Boundary.Insulated, Boundary.Insulated)
            .WithInitial(5)
            .WithInitialVelocity(2)
            .WithSource(-10);
        var sprung = Pde.Wave(1, 1).WithEnds(Fixed, Boundary.Robin(2, 1, 0)).WithInitial(x => Pow(Sin(PI * x), 6));

        Assert.Equal(5 + 2 * 3 - 5 * 9, falling.Exact().At(0.4, 3), 1e-10);
        Assert.Equal(
            2,
            sprung.Convergence(Scheme.ExplicitWave, 0.02, 0.01, 1.3) is { IsExtrapolated: false } study
                ? study.ObservedOrder
                : 0,
            0.05
        );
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
        var exact = Pde.Wave(2, 1.5)
            .WithEnds(Ends[left], Ends[right])
            .WithInitial(3)
            .WithInitialVelocity(x => x * x)
            .Exact();

        Assert.All(new[] { 0.3, 1.9, 3.1, 6.7 }, t =>
            Assert.Equal(exact.Series!.PartialSum(0.7, t, 4000), exact.At(0.7, t), 1e-5)
        );
    }

    [Fact]
    public void A_struck_string_between_unequal_ends()
    {
        var exact = Pde.Wave(3, 2)
            .WithEnds(Boundary.Dirichlet(1), Boundary.Dirichlet(4))
            .WithInitial(x => 1 + x)
            .WithInitialVelocity(x => Sin(2 * PI * x / 3))
            .Exact();

        Assert.Equal(2.1 + Sin(2 * PI * 1.1 / 3) * Sin(4 * PI * 5.2 / 3) * 3 / (4 * PI), exact.At(1.1, 5.2), 1e-11);
    }

    [Fact]
    public void A_problem_with_no_series_says_why()
    {
        var noise = new Random(1);

        Expect.NoExact(() => Bar.WithEnds(Boundary.Dirichlet(t => t), Fixed).Exact(), "left end depends on time");
        Expect.NoExact(() => Bar.WithEnds(Fixed, Boundary.Robin(1, -1, 0)).Exact(), "opposite signs at the right end");
        Expect.NoExact(() => Bar.WithSource((x, t) => t).Exact(), "source depends on time");
        Expect.NoExact(() => Pde.Heat(1, x => 1 + x).WithEnds(Fixed, Fixed).WithInitial(1).Exact(), "material varies");
        Expect.NoExact(() => Bar.WithEnds(Boundary.Robin(1e-14, 1, 0), Boundary.Insulated).Exact(), "nearly insulated");
        Expect.NoExact(() => Bar.WithInitial(_ => noise.NextDouble()).Exact(), "too rough");
    }
}

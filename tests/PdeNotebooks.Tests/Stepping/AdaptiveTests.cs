namespace PdeNotebooks.Tests;

/// <summary>The error in time is measured against the closed form of the equations that the grid gives.</summary>
public class AdaptiveTests
{
    private static readonly HeatProblem Sealed = Pde.Heat(length: 1, diffusivity: 1)
        .WithEnds(Boundary.Insulated, Boundary.Insulated)
        .WithInitial(0);

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-5)]
    [InlineData(1e-7)]
    [InlineData(1e-9)]
    public void On_the_stiff_bar_the_error_follows_the_tolerance_on_steps_and_between_them(double tolerance)
    {
        var run = Bar.Solve(dx: 0.02, until: 1e6, tolerance);

        var between = Enumerable.Range(0, 46).Select(k => 1e-5 * Pow(10, k / 6.0));
        double[] places = [0.02, 0.1, 1, 2, 5, 9.9];
        double Worst(IEnumerable<double> times) =>
            times.Max(t => places.Max(x => Abs(run.At(x, t) - BarOnItsGrid(0.02, x, t)))) / 100;
        Assert.InRange(run.Steps, 10, 1999);
        Assert.InRange(Worst(run.Times), tolerance / 100, 2 * tolerance);
        Assert.InRange(Worst(between), tolerance / 100, 2 * tolerance);
        Assert.True(run.Scheme.IsImplicit && run.IsStable);
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void A_coarse_bar_is_not_stiff()
    {
        var run = Bar.Solve(dx: 2, until: 10);

        Assert.False(run.Scheme.IsImplicit);
        Assert.Equal(BarOnItsGrid(2, 2, 7.3), run.At(2, 7.3), 1e-4);
        Assert.Equal(10, run.Times[^1]);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(0.1)]
    public void Units_and_the_datum_do_not_change_the_steps(double dx)
    {
        const double Length = 1e-6,
            Time = 1e9,
            Degree = 1e-7;
        var scaled = Pde.Heat(10 * Length, 0.835 * Length * Length / Time)
            .WithEnds(Boundary.Dirichlet(373 * Degree), Boundary.Dirichlet(323 * Degree))
            .WithInitial(273 * Degree)
            .Solve(dx * Length, until: 50 * Time);

        var run = Bar.Solve(dx, until: 50);
        Assert.Equal(run.Steps, scaled.Steps);
        Assert.Equal(run.At(2, 10), scaled.At(2 * Length, 10 * Time) / Degree - 273, 1e-8);
    }

    [Theory]
    [InlineData(0.25, 0.003)]
    [InlineData(0.25, 0.6137)]
    [InlineData(0.01, 0.3333)]
    [InlineData(0.01, 0.9941)]
    public void A_pulse_of_a_two_hundredth_of_the_run_brings_all_its_heat(double dx, double start)
    {
        double Square(double t) => t >= start && t < start + 0.005 ? 200 : 0;
        double Bell(double t) => 2 * Square(t) * Pow(Sin(PI * (t - start) / 0.005), 2);
        foreach (var pulse in new[] { Square, Bell })
        {
            var bySource = Sealed.WithSource((_, t) => pulse(t));
            var byEnd = Sealed.WithEnds(Boundary.Neumann(pulse), Boundary.Insulated);
            foreach (var problem in new[] { bySource, byEnd })
            {
                double[] last = problem.Solve(dx, until: 1).ToArray(1);
                Assert.Equal(1, dx * (last.Sum() - (last[0] + last[^1]) / 2), 1e-4);
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.7)]
    public void A_string_follows_its_mode(double damping)
    {
        var run = Pde.Wave(length: 1, speed: 2)
            .WithEnds(Fixed, Fixed)
            .WithInitial(0)
            .WithInitialVelocity(x => Sin(PI * x))
            .WithDamping(damping)
            .Solve(dx: 0.1, until: 3, tolerance: 1e-8);

        double omega = Sqrt(4 * ModeRate(0.1) - damping * damping / 4);
        Assert.Equal(Exp(-damping * 2.71 / 2) * Sin(omega * 2.71) / omega, run.At(0.5, 2.71), 1e-7);
        Assert.Empty(run.Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.02)]
    [InlineData(2)]
    public void A_wave_goes_round_a_ring(double diffusivity)
    {
        var run = Pde.Transport(length: 1, velocity: -1.5, diffusivity)
            .WithPeriodicEnds()
            .WithInitial(x => Sin(2 * PI * x))
            .Solve(dx: 0.02, until: 1, tolerance: 1e-8);

        double decay = diffusivity * ModeRate(0.02, mode: 2),
            frequency = -1.5 * Sin(2 * PI * 0.02) / 0.02;
        Assert.All([0.013, 0.77], t =>
            Assert.Equal(Exp(-decay * t) * Sin(0.6 * PI - frequency * t), run.At(0.3, t), 1e-6)
        );
        Assert.Empty(run.Warnings);
    }

    [Theory]
    [InlineData(0.1, 0.1, false)]
    [InlineData(0.025, 10, true)]
    public void A_plate_follows_its_mode(double dx, double until, bool isStiff)
    {
        var run = Pde.Heat(Square, diffusivity: 1)
            .WithOtherEdges(Fixed)
            .WithInitial((x, y) => Sin(PI * x) * Sin(PI * y))
            .Solve(dx, until);

        Assert.Equal(isStiff, run.Scheme.IsImplicit);
        Assert.Equal(Exp(-2 * ModeRate(dx) * 0.037), run.At(0.5, 0.5, 0.037), 2e-6);
    }

    [Fact]
    public void A_membrane_follows_its_mode()
    {
        var run = Pde.Wave(Square, speed: 1)
            .WithOtherEdges(Fixed)
            .WithInitial((x, y) => Sin(PI * x) * Sin(PI * y))
            .Solve(dx: 0.1, until: 2);

        Assert.Equal(Cos(Sqrt(2 * ModeRate(0.1)) * 1.37), run.At(0.5, 0.5, 1.37), 1e-5);
    }

    [Theory]
    [InlineData(256, 1e-3)]
    [InlineData(365, 1e-6)]
    public void A_daily_cycle_is_followed_for_a_year(int days, double tolerance)
    {
        var heated = Sealed
            .WithSource((_, t) => t % 1 is >= 8.0 / 24 and < 9.0 / 24 ? 24 : 0)
            .Solve(0.1, days, tolerance);
        var sunlit = Sealed.WithSource((_, t) => PI * Max(0, -Cos(2 * PI * t))).Solve(0.1, days, tolerance);

        Assert.Equal(days, heated.At(0.5, days), 1e-6);
        Assert.Equal(1, sunlit.At(0.5, days) / days, Sqrt(tolerance) / 2);
        Assert.Empty(heated.Warnings.Concat(sunlit.Warnings));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.01)]
    public void A_loose_tolerance_does_not_make_a_wave_grow(double tolerance)
    {
        var plucked = Pde.Wave(1, 1).WithEnds(Fixed, Fixed).WithInitial(x => Sin(PI * x)).Solve(0.02, 20, tolerance);
        var carried = Pde.Transport(1, 1)
            .WithPeriodicEnds()
            .WithInitial(x => Sin(2 * PI * x))
            .Solve(0.01, 20, tolerance);

        Assert.Equal(Cos(Sqrt(ModeRate(0.02)) * 19.94), plucked.At(0.5, 19.94), 1e-4);
        Assert.Equal(Sin(-20 * Sin(0.02 * PI) / 0.01), carried.At(0, 20), 1e-4);
    }

    [Fact]
    public void A_value_that_is_reached_only_inside_a_step_is_found()
    {
        var run = Sealed.WithSource((_, t) => 1 - t).Solve(dx: 0.1, until: 100);

        Assert.Equal(1 - Sqrt(0.002), run.TimeToReach(0.5, 0.499)!.Value, 1e-8);
        Assert.Null(run.TimeToReach(0.5, 0.501));
    }

    [Fact]
    public void A_flux_that_is_infinite_at_the_start_brings_its_heat()
    {
        var run = Sealed.WithEnds(Boundary.Neumann(t => t > 0 ? 1 / Sqrt(t) : 0), Boundary.Insulated).Solve(0.05, 1);

        double[] last = run.ToArray(1);
        Assert.Equal(2, 0.05 * (last.Sum() - (last[0] + last[^1]) / 2), 1e-3);
    }

    [Fact]
    public void A_sealed_body_warns_when_rounding_may_move_its_mean()
    {
        var warm = Sealed.WithInitial(x => 300 + Cos(PI * x));

        Assert.Empty(warm.Solve(dx: 0.01, until: 100, tolerance: 1e-8).Warnings);
        Expect.Mentions(Assert.Single(warm.Solve(dx: 0.01, until: 1e7, tolerance: 1e-8).Warnings), "mean of u");
    }

    [Fact]
    public void Data_that_change_too_often_are_pointed_out()
    {
        var shaken = Pde.Heat(1, 1).WithEnds(Boundary.Dirichlet(t => Sin(1e5 * t * t)), Fixed).WithInitial(0);
        var space = new LineOperator(shaken.Grid(dx: 2e-4));

        var warnings = new RunWarnings(
            AdaptivePlan.For(space, until: 1, tolerance: 1e-3, new()),
            space,
            new double[space.StateSize]
        );

        Expect.Mentions(Assert.Single(warnings.All(breach: null)), "too often");
    }

    [Fact]
    public void Named_times_are_kept_and_the_rest_can_still_be_read()
    {
        var run = Bar.Solve(dx: 0.1, until: 10, options: new() { KeepTimes = [1, 2.5] });

        Assert.Equal([0, 1, 2.5, 10], run.Times);
        Assert.All([7, 1.7, 2.5], t => Assert.Equal(BarOnItsGrid(0.1, 2, t), run.At(2, t), 2e-4));
    }

    [Fact]
    public void Limits_and_bad_tolerances_are_refused()
    {
        Expect.Refused("tolerance", () => Bar.Solve(dx: 1, until: 1, tolerance: 1e-20), "1e-12");
        Expect.Refused("dx", () => Examples.String.Solve(dx: 1e-3, until: 1e9), "steps", "WorkLimit");
    }

    [Theory]
    [InlineData(false, 5)]
    [InlineData(true, 4)]
    public void Each_method_has_its_order(bool isImplicit, int order)
    {
        var scheme = isImplicit ? EmbeddedPairs.ForStiffProblems : EmbeddedPairs.Explicit;

        // u′ = −8u + cos 3t, on the one free node.
        var driven = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(0).WithSource((_, t) => Cos(3 * t));
        double exact = (8 * Cos(3) + 3 * Sin(3) - 8 * Exp(-8)) / 73;
        Expect.Order(order, n => Abs(driven.Solve(scheme, 0.5, 1.0 / n, 1).At(0.5, 1) - exact), n: 80);
    }

    [Fact]
    public void The_implicit_method_leaves_nothing_of_a_very_fast_mode()
    {
        var run = Pde.Heat(1, 1)
            .WithEnds(Fixed, Fixed)
            .WithInitial(1)
            .Solve(EmbeddedPairs.ForStiffProblems, 0.5, 1e8, 1e8);

        Assert.Equal(0, run.At(0.5, 1e8), 1e-7);
    }

    /// <summary>The eigenvalue of −δ²/Δx² for sin(mode·πx).</summary>
    private static double ModeRate(double dx, double mode = 1) => Pow(2 * Sin(mode * PI * dx / 2) / dx, 2);

    private static double BarOnItsGrid(double dx, double x, double t)
    {
        int cells = (int)Round(10 / dx);
        double u = 100 - 5 * x;
        for (int k = 1; k < cells; k++)
        {
            double coefficient = -(100 - 50 * Cos(k * PI)) / cells / Tan(k * PI / (2 * cells));
            u += coefficient * Sin(k * PI * x / 10) * Exp(-0.835 * ModeRate(dx, k / 10.0) * t);
        }
        return u;
    }
}

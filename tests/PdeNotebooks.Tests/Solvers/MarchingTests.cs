namespace PdeNotebooks.Tests;

public class MarchingTests
{
    private static readonly HeatProblem Unit = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(x => Sin(PI * x));

    [Fact]
    public void Rounding_in_dx_is_forgiven() => Assert.Equal(101, Pde.Heat(4 * PI, 1).Grid(dx: PI / 25).NodeCount);

    [Fact]
    public void Rounding_in_dt_is_forgiven()
    {
        var run = Unit.Solve(Scheme.BackwardEuler, dx: 0.1, dt: 1.0 / 65, until: 1);

        Assert.Equal(65, run.Steps);
        Assert.Equal(1, run.Times[^1]);
    }

    [Theory]
    [InlineData("Ftcs")]
    [InlineData("CrankNicolson")]
    public void The_last_step_is_shortened_to_end_on_time(string scheme)
    {
        // u = t + x²/2, which both schemes follow exactly.
        var run = Pde.Heat(2, 1)
            .WithEnds(Boundary.Insulated, Boundary.Neumann(2))
            .WithInitial(x => x * x / 2)
            .Solve(Named(scheme), dx: 1, dt: 0.3, until: 1);

        Expect.Printed("0 0.3 0.6 0.9 1", run.Times);
        Assert.Equal(1, run.At(x: 0, t: 1), 1e-12);
    }

    [Theory]
    [InlineData("ExplicitWave")]
    [InlineData("ImplicitWave")]
    public void A_wave_with_a_velocity_and_a_shortened_last_step_is_second_order(string scheme)
    {
        var plucked = Pde.Wave(1, 2)
            .WithEnds(Fixed, Boundary.Insulated)
            .WithInitial(0)
            .WithInitialVelocity(x => PI * Sin(PI * x / 2));

        Expect.Order(
            2,
            n => Abs(plucked.Solve(Named(scheme), 1.0 / n, 0.37 / n, 0.8).At(1, 0.8) - Sin(PI * 0.8)),
            n: 80
        );
    }

    [Fact]
    public void Neumann_takes_the_outward_derivative_at_the_left_end()
    {
        var run = Pde.Heat(1, 1)
            .WithEnds(Boundary.Neumann(2), Fixed)
            .WithInitial(0)
            .Solve(Scheme.BackwardEuler, 0.1, 1, 50);

        Assert.Equal(2, run.At(x: 0, t: 50), 1e-10);
    }

    [Fact]
    public void A_Robin_end_loses_heat()
    {
        var run = Pde.Heat(1, 1)
            .WithEnds(Boundary.Dirichlet(100), Boundary.Robin(2, 1, 40))
            .WithInitial(0)
            .Solve(Scheme.BackwardEuler, 0.1, 1, 50);

        Assert.Equal(140.0 / 3, run.At(x: 1, t: 50), 1e-10);
    }

    [Fact]
    public void Crank_Nicolson_rings_after_a_jump_and_offers_a_damped_start()
    {
        var hot = Pde.Heat(4, 1).WithEnds(Fixed, Fixed).WithInitial(50);
        var ringing = hot.Solve(Scheme.CrankNicolson, dx: 1, dt: 10, until: 10);
        var damped = hot.Solve(Scheme.CrankNicolson.WithDampedStart(), dx: 1, dt: 10, until: 10);

        Expect.Close([0, -1950.0 / 71, -1450.0 / 71, -1950.0 / 71, 0], ringing.ToArray(10), 1e-12);
        Expect.Mentions(Assert.Single(ringing.Warnings), "s = 10", "WithDampedStart");
        Assert.All(damped.ToArray(10), u => Assert.InRange(u, 0, 50));
        Assert.Empty(damped.Warnings);
    }

    [Fact]
    public void Smooth_data_and_stable_steps_get_no_warning()
    {
        Assert.Empty(Unit.Solve(Scheme.CrankNicolson, 0.1, 0.1, 1).Warnings);
        Assert.Empty(Bar.Solve(Scheme.BackwardEuler, 2, 100, 100).Warnings);
        Assert.Empty(Bar.Solve(Scheme.Ftcs, 2, 0.5 * 4 / 0.835, 100).Warnings);
        Assert.Empty(Examples.String.Solve(Scheme.ExplicitWave, 0.1, 0.1, 1).Warnings);
        Assert.Empty(Examples.String.Solve(Scheme.ImplicitWave, 0.1, 10, 100).Warnings);
    }

    [Fact]
    public void A_wave_past_the_Courant_limit_is_warned_of() =>
        Expect.Mentions(
            Assert.Single(Examples.String.Solve(Scheme.ExplicitWave, 0.1, 0.11, 1).Warnings),
            "C = 1.1",
            "limit 1 ",
            "Δt is 0.1."
        );

    [Fact]
    public void A_Robin_end_lowers_the_explicit_limit()
    {
        // The mode that clings to the end has δ² = −2 − 2√(1 + (βΔx)²).
        double limit = 2 / (2 + 2 * Sqrt(5));
        var cooled = Pde.Heat(30, 1).WithEnds(Fixed, Boundary.Robin(2, 1, 0)).WithInitial(1);
        Run At(double s) => cooled.Solve(Scheme.Ftcs, dx: 1, dt: s, until: 2000 * s);

        Assert.Empty(At(0.99 * limit).Warnings);
        Assert.InRange(At(0.99 * limit).ToVector(1980 * limit).AbsoluteMaximum(), 0, 1);
        Expect.Mentions(Assert.Single(At(1.01 * limit).Warnings), "limit 0.30902");
        Assert.True(At(1.01 * limit).ToVector(2020 * limit).AbsoluteMaximum() > 1e6);
    }

    [Fact]
    public void An_overflowing_run_stops_and_keeps_what_it_has()
    {
        var run = Bar.Solve(Scheme.Ftcs, dx: 2, dt: 10, until: 1e5);

        Expect.Mentions(run.Warnings[^1], $"overflowed at step {run.Steps + 1}");
        Assert.InRange(run.Steps, 300, 400);
        Assert.Equal(208.75, run.At(2, 10), 1e-10);
        Assert.True(run.ToMatrix().ForAll(double.IsFinite));
        Expect.Refused("t", () => run.At(2, 1e5), "overflowed");
    }

    [Fact]
    public void A_long_run_keeps_a_selection_and_never_interpolates_across_it()
    {
        var run = Unit.Solve(Scheme.Ftcs, dx: 0.005, dt: 1e-5, until: 1);

        Assert.InRange(run.Times.Count * run.Grid.NodeCount, 100_000, 2_000_000);
        Assert.Equal(Exp(-PI * PI), run.At(0.5, 1), 1e-7);
        Expect.Refused("t", () => run.At(0.5, 0.50001), "not kept", "KeepTimes = [0.50001]");
    }

    [Fact]
    public void Named_times_are_kept_even_between_levels()
    {
        var all = Bar.Solve(Scheme.Ftcs, 2, 1, 10);
        var some = Bar.Solve(Scheme.Ftcs, 2, 1, 10, new() { KeepTimes = [6.5, 3] });

        Assert.Equal([0, 3, 6, 7, 10], some.Times);
        Assert.Equal((all.At(2, 6) + all.At(2, 7)) / 2, some.At(2, 6.5), 1e-12);
    }

    [Fact]
    public void A_run_reports_progress_and_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var options = new SolveOptions { CancellationToken = stop.Token, Progress = new StopAt(0.1, stop) };

        Assert.Throws<OperationCanceledException>(() => Unit.Solve(Scheme.Ftcs, 0.005, 1e-5, 1, options));
    }

    [Fact]
    public void Problems_and_results_are_immutable()
    {
        var run = Bar.Solve(Scheme.Ftcs, 2, 0.1, 0.1);
        Bar.WithInitial(7);
        run.ToArray(0.1)[1] = -1;

        Assert.Equal(2.0875, run.At(2, 0.1), 1e-12);
        Assert.Equal(0, Bar.Solve(Scheme.Ftcs, 2, 0.1, 0.1).At(2, 0));
    }

    private sealed class StopAt(double fraction, CancellationTokenSource stop) : IProgress<double>
    {
        public void Report(double value)
        {
            if (value > fraction)
            {
                stop.Cancel();
            }
        }
    }
}

namespace PdeNotebooks.Tests;

public class LongRunTests
{
    [Theory]
    [InlineData(nameof(Scheme.Ftcs))]
    [InlineData(nameof(Scheme.CrankNicolson))]
    [InlineData(nameof(Scheme.Adi))]
    [InlineData(nameof(Scheme.RungeKutta4))]
    [InlineData(nameof(Scheme.DuFortFrankel))]
    public void A_step_allocates_nothing(string scheme)
    {
        var plate = Plate.WithEdge(Edge.Top, Boundary.Dirichlet((x, _, t) => x * t)).WithSource((x, _, t) => x + t);
        var space = new RegionOperator(new RegionGrid(plate.Model, 0.1, null, null, new()));
        using var stepper = new FixedStepper(
            Named(scheme),
            space,
            new TimeGrid(1e-3, 3, space.NodeCount, new()),
            new()
        );
        stepper.TryLeapTo(1000);

        long before = GC.GetAllocatedBytesForCurrentThread();
        stepper.TryLeapTo(3000);

        // The least object takes 24 bytes, so one in every step would make 48 000. The runtime takes a few as it
        // compiles.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2000);
    }

    [Fact]
    public void A_hundred_thousand_steps_on_201_by_201_nodes_take_tens_of_megabytes()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var run = Plate.Solve(Scheme.Ftcs, dx: 0.005, dt: 5e-6, until: 0.5);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 30e6);
        Assert.Equal(100_000, run.Steps);
        Assert.Equal(50 - 200 / PI * Exp(-PI * PI / 2), run.At(0.5, 0.5, 0.5), 1e-3);
    }

    [Fact]
    public void A_stable_run_that_overflows_stops_at_the_very_step()
    {
        var run = Pde.Heat(length: 1, diffusivity: 1)
            .WithEnds(Boundary.Insulated, Boundary.Insulated)
            .WithInitial(0)
            .WithSource(1e300 / 0.5005)
            .Solve(Scheme.Ftcs, dx: 0.1, dt: 1e-3, until: 1, new() { KeepTimes = [1] });

        Expect.Mentions(run.Warnings[0], "step 501 of");
    }

    [Fact]
    public void After_a_second_a_bar_shows_the_time_left_and_then_goes()
    {
        // Each step takes a tenth of a second on this clock.
        var (clock, terminal) = (new SetClock(), new StringWriter());
        var bar = Bar.WithEnds(Boundary.Dirichlet(t => clock.Seconds = t), Fixed);
        var options = new SolveOptions { Clock = clock, NewBar = () => new ConsoleBar(terminal) };

        bar.Solve(Scheme.Ftcs, dx: 2, dt: 0.1, until: 0.9, options);
        Assert.Empty(terminal.ToString());

        clock.Seconds = 0;
        bar.Solve(Scheme.Ftcs, dx: 2, dt: 0.1, until: 8, options);
        string[] frames = terminal.ToString().Split('\r', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal("[###.....................] Solving: 12 %, about 7 s left", frames[0]);
        Assert.Empty(frames[^1].Trim());
    }

    [Fact]
    public void A_solve_that_is_cancelled_while_it_samples_stops_within_a_grid_line()
    {
        using var stop = new CancellationTokenSource();
        int calls = 0;
        var problem = Pde.Poisson(Square, 1)
            .WithOtherEdges(Fixed)
            .WithSource(
                (_, _) =>
                {
                    stop.Cancel();
                    return ++calls;
                }
            );

        Assert.Throws<OperationCanceledException>(() =>
            problem.Solve(0.002, options: new() { CancellationToken = stop.Token })
        );
        Assert.InRange(calls, 1, 501);
    }

    private sealed class SetClock : TimeProvider
    {
        public double Seconds { get; set; }

        public override long GetTimestamp() => (long)Round(Seconds * TimestampFrequency);
    }
}

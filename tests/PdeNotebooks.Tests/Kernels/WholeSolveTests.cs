using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>The tuned loops as <c>Solve</c> puts them together.</summary>
[Trait("Category", "Kernels")]
public class WholeSolveTests
{
    [Fact]
    public void Explicit_heat_on_a_cut_region_equals_the_textbook_loop() =>
        Seeded.ForAll(Gen.Select(Gen.Int[9, 190], Gen.Int[9, 190], Gen.Int[1, 60]), 8, size =>
        {
            var (width, height, steps) = size;
            var (cutX, cutY) = (width / 3, height / 2);
            bool IsInside(int i, int j) => i > 0 && j > 0 && i < width && j < height && (i < cutX || j < cutY);
            var u = new double[width + 1, height + 1];
            for (int step = -1; step < steps; step++)
            {
                var next = new double[width + 1, height + 1];
                foreach (var (i, j) in Enumerable.Range(0, u.Length).Select(k => DivRem(k, height + 1)))
                {
                    next[i, j] =
                        !IsInside(i, j) ? 0
                        : step < 0 ? Sin(i + 3.0 * j)
                        : u[i, j] + 0.2 * (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1] - 4 * u[i, j] + 0.5);
                }

                u = next;
            }

            var region = Region
                .Rectangle((0, width), (0, height))
                .Without(Region.Rectangle((cutX, width), (cutY, height)));
            var field = Pde.Heat(region, diffusivity: 1)
                .WithInitial((x, y) => Sin(x + 3 * y))
                .WithSource(0.5)
                .WithOtherEdges(Fixed)
                .Solve(Scheme.Ftcs, dx: 1, dt: 0.2, until: 0.2 * steps, options: new() { KeepTimes = [0] })
                .FieldAt(0.2 * steps);

            Expect.Close(
                field.Grid.Positions().Select(at => u[(int)Round(at.X), (int)Round(at.Y)]),
                field.Values,
                1e-12
            );
        });

    [Theory]
    [InlineData(nameof(Scheme.Ftcs), 100)]
    [InlineData(nameof(Scheme.DuFortFrankel), 101)]
    [InlineData(nameof(Scheme.DuFortFrankel), 102.5)]
    [InlineData(nameof(Scheme.FivePoint), 57.5)]
    [InlineData(nameof(Scheme.AdamsBashforth2), 64.25)]
    public void Steps_taken_together_equal_steps_taken_singly(string scheme, double steps)
    {
        var bar = Bar.WithInitial(x => Sin(40 * x)).WithEnds(Boundary.Robin(1, 2, 3), Boundary.Dirichlet(1));
        Run Solve(SolveOptions options) => bar.Solve(Named(scheme), 0.002, 1e-6, steps * 1e-6, options);

        var (singly, together) = (Solve(new()), Solve(new() { KeepTimes = [0] }));
        using var stepper = (FixedStepper)together.Plan.NewStepper();
        stepper.TryLeapTo(together.Steps);

        Assert.Equal(singly.Steps + 1, singly.Times.Count);
        Assert.InRange(stepper.StepsTakenTogether, together.Steps - 5, together.Steps);
        Assert.Equal(singly.States[^1], stepper.Level.State);
        Assert.Equal(singly.States[^1], together.States[^1]);
    }

    [Fact]
    public void Multigrid_equals_factorisation_on_odd_grids_with_cuts_piles_and_layers() =>
        Seeded.ForAll(Gen.Select(Gen.Int[5, 23], Gen.Int[2, 12], Seeded.Choice(1, 30, 0.02), Gen.Bool), 10, choice =>
        {
            var (across, up, anisotropy, hasPile) = choice;
            var site = WithAzudEdges(Pde.Seepage(Soil, anisotropy, verticalPermeability: 1))
                .WithLayer(Region.Rectangle((0, 120), (0, 20)), 50 * anisotropy, verticalPermeability: 50);
            site = hasPile ? site.WithSheetPile(x: 60, depth: 20) : site;
            SeepageFlow By(Solver solver) => site.Solve(20.0 / across, 10.0 / up, solver);

            var flow = By(Solver.Multigrid);
            Expect.Close(By(Solver.Direct).Values, flow.Values, 1e-7);
            Assert.InRange(flow.Solver.Iterations, 1, 20);
        });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Multigrid_equals_factorisation_where_the_conductivity_varies(bool isHeld)
    {
        var plate = Pde.Poisson(Square, conductivity: (x, y) => Exp(3 * x * y))
            .WithSource((x, y) => (x - 0.5) * y)
            .WithOtherEdges(isHeld ? Fixed : Boundary.Insulated);

        var field = plate.Solve(1.0 / 131, solver: Solver.Multigrid);
        Expect.Close(plate.Solve(1.0 / 131, solver: Solver.Direct).Values, field.Values, 1e-11);
        Assert.InRange(field.Solver.Iterations, 1, 20);
    }

    [Fact]
    public void A_large_typed_run_is_warned_of_a_step_that_is_too_long_in_one_corner()
    {
        // The limit Δt ≤ Δx²/(4k) is 0.25 over most of the plate, and 0.125 where k peaks.
        var plate = Pde.Parse(
            """
            u_t = (1 + exp(-((x - 180)^2 + (y - 30)^2)/400)) lap(u)
            0 < x, y < 220;  u = 0 on the boundary
            u = sin(pi x/220) sin(pi y/220) at t = 0
            """
        );

        Assert.Empty(plate.Solve(Scheme.Ftcs, dx: 1, dt: 0.12, until: 1.2).Warnings);
        Expect.Mentions(plate.Solve(Scheme.Ftcs, dx: 1, dt: 0.15, until: 1.5).Warnings[0], "Unstable");
    }

    // With Δx = 1, Euler's method needs Δt ≤ 1/4α for diffusion, Δt ≤ 2α/v² for a flow, and ω²·Δt·T small for a swing.
    [Theory]
    [InlineData("u_t + x/100 u_y = exp(-x/20) lap(u); u_n = 0 elsewhere", 0.01, 0.2)]
    [InlineData("u_t = exp(-x/5) lap(u) + x/200 v; v_t = -x/200 u; v = 0 at t = 0; u_n = 0 elsewhere", 0.01, 0.2)]
    [InlineData("u_t = (1 + x/300) lap(u) - u^3/100; u_n = -1.3 u at x = 0; u_n = 0 elsewhere", 0.18, 0.2)]
    [InlineData("u_t = (1 + x/300) lap(u) + sqrt(x u)/1000; u_n = 0 elsewhere", 0.18, 0.2)]
    [InlineData("u_t = lap(u) + noise; u_n = 0 elsewhere", 0.25, 0.2503)]
    public void A_large_typed_run_is_warned_wherever_its_step_is_too_long(string equation, double safe, double tooLong)
    {
        var plate = Pde.Parse(equation + "; 0 < x, y < 104; u = 1 at t = 0");

        Assert.True(plate.Solve(Scheme.Ftcs, dx: 1, dt: safe, until: 400 * safe).IsStable);
        Expect.Mentions(plate.Solve(Scheme.Ftcs, dx: 1, dt: tooLong, until: 400 * tooLong).Warnings[0], "Unstable");
    }

    [Fact]
    public void Results_are_the_same_to_the_last_bit_on_any_number_of_threads()
    {
        double[] Solve(int threads)
        {
            Team.Threads = threads;
            return
            [
                .. Azud.Solve(dx: 20.0 / 83).Values,
                .. Plate.Solve(Scheme.Ftcs, 1.0 / 333, 2e-6, 1e-4).FieldAt(1e-4).Values,
                .. Plate.Solve(Scheme.BackwardEuler, 1.0 / 270, 1e-3, 2e-3).FieldAt(2e-3).Values,
                .. Bar.Solve(Scheme.CrankNicolson, 1e-4, 1e-6, 1e-5).ToArray(1e-5),
                .. Pde.Poisson(Square, 1).WithSource((x, y) => x * y).WithOtherEdges(Fixed).Solve(1.0 / 300).Values,
                .. Pde.Poisson(Square, (x, y) => 1 + x * y).WithSource(1).WithOtherEdges(Fixed).Solve(1.0 / 300).Values,
                .. Pde.Parse("u_t = lap(u) - u^3; 0 < x, y < 300; periodic; u = sin(x y) at t = 0")
                    .Solve(Scheme.Ftcs, dx: 1, dt: 0.1, until: 3)
                    .ToArray(3),
            ];
        }

        double[] alone = Solve(1);
        Assert.True(alone.SequenceEqual(Solve(2)) && alone.SequenceEqual(Solve(3)));
    }

    [Fact]
    public async Task A_varying_material_gives_the_same_values_while_the_collector_moves_its_arrays()
    {
        var plate = Pde.Heat(Square, (x, y) => 1 + x * y).WithOtherEdges(Fixed).WithInitial((x, y) => x + y);
        double[] Solve() => [.. plate.Solve(Scheme.Ftcs, dx: 0.02, dt: 4e-5, until: 0.02).FieldAt(0.02).Values];
        double[] undisturbed = Solve();

        var collecting = Task.Run(async () =>
        {
            for (int collection = 0; collection < 100; collection++)
            {
                await Task.Delay(2);
                GC.Collect(0, GCCollectionMode.Forced, blocking: true, compacting: true);
            }
        });
        while (!collecting.IsCompleted)
        {
            Assert.Equal(undisturbed, Solve());
        }
        await collecting;
    }

    // A prime number of cells has no fast transform, so that grid is left to multigrid.
    [Theory]
    [InlineData(210)]
    [InlineData(211)]
    public void An_implicit_step_on_a_large_grid_damps_a_mode_by_its_closed_form(int cells)
    {
        double dx = 1.0 / cells;
        var run = Pde.Heat(Square, diffusivity: 1)
            .WithInitial((x, y) => Sin(PI * x) * Sin(PI * y))
            .WithOtherEdges(Fixed)
            .Solve(Scheme.BackwardEuler, dx, dt: 0.01, until: 0.01);

        double factor = 1 / (1 + 0.01 * 8 * Pow(Sin(PI * dx / 2) / dx, 2));
        Assert.Equal(factor * Pow(Sin(100 * PI * dx), 2), run.At(100 * dx, 100 * dx, 0.01), 1e-11);
    }

    [Fact]
    public void Values_that_decay_become_zero_and_not_denormal()
    {
        var cooling = Pde.Heat(length: 1, diffusivity: 1).WithEnds(Fixed, Fixed).WithInitial(1e-250);
        double[] decayed = cooling.Solve(Scheme.Ftcs, dx: 0.02, dt: 1e-4, until: 14).ToArray(14),
            ahead = Bar.Solve(Scheme.CrankNicolson, dx: 1e-4, dt: 1e-6, until: 1e-6).ToArray(1e-6);

        Assert.DoesNotContain([.. decayed, .. ahead], double.IsSubnormal);
        Assert.Equal(0, ahead[50_000]);
    }

    [Fact]
    public void A_users_functions_are_called_on_the_users_thread_alone()
    {
        var threads = new System.Collections.Concurrent.ConcurrentDictionary<int, bool>();
        double Noted(double value) => threads.GetOrAdd(Environment.CurrentManagedThreadId, true) ? value : 0;

        Pde.Heat(Square, diffusivity: 1)
            .WithInitial((x, _) => Noted(x))
            .WithSource((_, _, t) => Noted(t))
            .WithOtherEdges(Boundary.Dirichlet((x, _, _) => Noted(x)))
            .Solve(Scheme.Ftcs, dx: 1.0 / 300, dt: 1e-6, until: 3e-6);
        Pde.Poisson(Square, 1).WithOtherEdges(Boundary.Robin(1, 1, (x, _) => Noted(x))).Solve(1.0 / 300);

        Assert.Equal([Environment.CurrentManagedThreadId], threads.Keys);
    }
}

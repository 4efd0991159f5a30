namespace PdeNotebooks.Tests;

/// <summary>Runs that a prediction from an endless uniform bar calls stable, and that are not.</summary>
public class StabilityFaultTests
{
    private static readonly Boundary Cooled = Boundary.Convection(2, 0);

    private static readonly RegionTransportProblem Channel = Pde.Transport(Square, (_, _) => (1, 0))
        .WithOtherEdges(Boundary.Insulated)
        .WithEdge(Edge.Left, Boundary.Dirichlet(1))
        .WithInitial(0);

    [Fact]
    public void A_cooled_plate_has_the_limit_of_its_eigenvalues()
    {
        var plate = Pde.Heat(Square, 1).WithOtherEdges(Cooled).WithInitial(100);
        var run = plate.Solve(Scheme.Ftcs, dx: 0.25, dt: 0.0147, until: 4.41);

        Assert.False(run.IsStable);
        Assert.Equal(0.014391, StepMatrix.NamedStep(run)!.Value, 1.5e-6);
        Expect.Mentions(run.Warnings[0], "From t = ", "beyond what the data allow");
        Assert.InRange(plate.Solve(Scheme.Ftcs, 0.25, 0.01439, 44).At(0, 0, 44), -100, 100);
    }

    [Theory]
    [InlineData("Ftcs", false)]
    [InlineData("Ftcs", true)]
    [InlineData("RungeKutta4", false)]
    [InlineData("RungeKutta4", true)]
    [InlineData("ExplicitWave", false)]
    [InlineData("ExplicitWave", true)]
    public void So_do_other_schemes_shapes_and_a_membrane(string scheme, bool isEll)
    {
        var region = isEll ? Ell : Square;
        var run =
            scheme == "ExplicitWave"
                ? Pde.Wave(region, 1)
                    .WithOtherEdges(Boundary.Robin(2, 1, 0))
                    .WithInitial(1)
                    .Solve(Named(scheme), 0.25, 1, 1)
                : Pde.Heat(region, 1).WithOtherEdges(Cooled).WithInitial(100).Solve(Named(scheme), 0.25, 1, 1);
        double named = StepMatrix.NamedStep(run)!.Value;

        Assert.InRange(StepMatrix.Radius(run.Scheme, run.Space, named), 0, 1 + 1e-9);
        Assert.InRange(StepMatrix.Radius(run.Scheme, run.Space, 1.001 * named), 1 + 1e-4, 2);
    }

    [Theory]
    [InlineData("CrankNicolson")]
    [InlineData("RungeKutta4")]
    public void A_pulse_that_turns_between_insulated_edges_stays_below_its_peak(string scheme)
    {
        var run = Pde.Transport(Square, (x, y) => (0.5 - y, x - 0.5))
            .WithOtherEdges(Boundary.Insulated)
            .WithInitial((x, y) => Exp(-200 * (Pow(x - 0.3, 2) + Pow(y - 0.3, 2))))
            .Solve(Named(scheme), dx: 0.025, dt: 0.02, until: 60);

        Assert.Empty(run.Warnings);
        Assert.InRange(run.States.Max(state => state.Max(Abs)), 0, 1 + 1e-12);
    }

    [Fact]
    public void An_upwind_front_leaves_a_plate_as_it_leaves_a_line()
    {
        var run = Channel.Solve(Scheme.Upwind, dx: 0.05, dt: 0.05, until: 1.5);

        Expect.Close([0, 1, 1, 1, 1], ((double[])[0.95, 1, 1.05, 1.1, 1.45]).Select(t => run.At(1, 0.5, t)), 1e-12);
    }

    [Fact]
    public void Alternating_directions_decay_in_a_solid_whose_axes_do_not_commute()
    {
        var run = Pde.Heat(Cube, (x, y, z) => 1 + 0.9 * Sin(7 * x * y + 5 * z))
            .WithOtherEdges(Boundary.Insulated)
            .WithInitial((x, _, _) => Cos(PI * x))
            .Solve(Scheme.Adi, dx: 0.1, dt: 0.1, until: 30);

        Assert.True(run.IsStable);
        Assert.InRange(run.FieldAt(30).Values.Max(Abs), 0, 0.01);
    }

    [Fact]
    public void Leapfrog_at_its_limit_is_not_stable_and_the_step_that_is_named_is()
    {
        var ring = Pde.Transport(1, 1).WithPeriodicEnds().WithInitial(x => Sin(10 * PI * x));
        var leapfrog = Scheme.Parse("u[j,n+1] = u[j,n-1] - C(u[j+1,n] - u[j-1,n])");
        var run = ring.Solve(leapfrog, dx: 0.05, dt: 0.05, until: 20);

        Assert.False(run.IsStable);
        Assert.InRange(StepMatrix.NamedStep(run)!.Value, 0.0485, 0.04999);
        Assert.Empty(ring.Solve(leapfrog, 0.05, StepMatrix.NamedStep(run)!.Value, 200).Warnings);
    }

    [Fact]
    public void Growth_that_no_analysis_foresees_is_caught_and_dated_alike_whatever_levels_are_kept()
    {
        // With a step this long, DuFort-Frankel swings the bar like a string.
        var bar = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(x => Sin(PI * x));
        var run = bar.Solve(Scheme.DuFortFrankel, dx: 0.01, dt: 0.02, until: 1);
        var sparse = bar.Solve(Scheme.DuFortFrankel, 0.01, 0.02, 1, new() { KeepTimes = [0.5] });
        double onset = run.Times.First(t => run.At(0.5, t) < -0.05);

        Assert.False(run.IsStable);
        Expect.Mentions(run.Warnings[0], $"Unstable: from t = {Digits.Short(onset)} ");
        Assert.Equal(run.Warnings, sparse.Warnings);
    }

    [Fact]
    public void A_coarse_bar_is_stable_a_little_past_the_textbook_limit_and_says_that_it_rings()
    {
        // Its four nodes have the limit s = 1/(2·sin²(2π/5)) = 0.55279.
        var run = Bar.Solve(Scheme.Ftcs, dx: 2, dt: 0.55 * 4 / 0.835, until: 5000);

        Assert.True(run.IsStable);
        Assert.Equal(90, run.At(2, 5000), 1e-3);
        Expect.Mentions(Assert.Single(run.Warnings), "Ringing", "Δt ≤ 2.3952");
    }

    [Fact]
    public void A_converging_flow_warns_of_central_differences()
    {
        var sink = Pde.Transport(Square, (x, y) => (0.5 - x, 0.5 - y))
            .WithOtherEdges(Fixed)
            .WithInitial((x, y) => Exp(-200 * (Pow(x - 0.4, 2) + Pow(y - 0.4, 2))));
        var (central, upwind) = (
            sink.Solve(Scheme.CrankNicolson, 0.05, 0.02, 20),
            sink.Solve(Scheme.Upwind, 0.05, 0.02, 20)
        );

        Assert.False(central.IsStable);
        Expect.Mentions(central.Warnings[^1], "the flow converges");
        Assert.Empty(upwind.Warnings);
        Assert.Equal(PI / 200, upwind.FieldAt(20).Integral(), 1e-7);
    }

    [Fact]
    public void Ringing_with_no_jump_is_seen_in_the_run()
    {
        var copper = Pde.Heat(0.1, new Material(400, 8900, 385))
            .WithEnds(Boundary.Insulated, Boundary.Insulated)
            .WithInitial(x => 1000 * x);

        Expect.Mentions(Assert.Single(copper.Solve(Scheme.CrankNicolson, 0.005, 100, 2000).Warnings), "to and fro");
        Assert.Empty(copper.Solve(Scheme.CrankNicolson, 0.005, 1, 2000).Warnings);
    }
}

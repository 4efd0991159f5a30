namespace PdeNotebooks.Tests;

/// <summary>Flow through the ends, and the warnings that von Neumann's analysis alone would miss.</summary>
public class OpenEndTests
{
    private static readonly TransportProblem Pulse = Pde.Transport(1, 1)
        .WithEnds(Fixed, Boundary.Insulated)
        .WithInitial(x => Exp(-200 * Pow(x - 0.6, 2)));

    [Theory]
    [InlineData("CrankNicolson")]
    [InlineData("RungeKutta4")]
    [InlineData("LaxWendroff")]
    [InlineData("Beam-Warming")]
    [InlineData("box")]
    public void A_pulse_leaves_through_an_outlet_at_second_order(string scheme) =>
        Expect.Order(
            2,
            n => Pulse.Solve(Typed.OrBuiltIn(scheme), 1.0 / n, 0.5 / n, 0.42).CompareWith(Pulse.Exact()).MaxError,
            n: 400
        );

    [Theory]
    [InlineData("Upwind")]
    [InlineData("BackwardEuler")]
    public void A_Danckwerts_inlet_fills_the_channel(string scheme)
    {
        var reactor = Pde.Transport(1, 1, 0.002)
            .WithEnds(Boundary.Robin(1, 0.002, 1), Boundary.Insulated)
            .WithInitial(0);

        Assert.All(reactor.Solve(Named(scheme), 0.05, 0.01, 20).ToArray(20), u => Assert.Equal(1, u, 1e-3));
    }

    [Fact]
    public void A_mode_that_grows_at_an_end_is_warned_of()
    {
        var cooled = Pde.Heat(1, 1).WithInitial(1);
        Run[] runs =
        [
            cooled
                .WithEnds(Boundary.Insulated, Boundary.Robin(5, 1, 0))
                .Solve(Typed.OrBuiltIn("Saulyev"), 0.1, 0.05, 5),
            cooled
                .WithEnds(Boundary.Insulated, Boundary.Robin(100, 1, 0))
                .Solve(Typed.OrBuiltIn("compact"), 0.2, 0.01, 5),
            Pulse.WithInitial(x => Pow(Sin(PI * x), 4)).Solve(Typed.OrBuiltIn("Beam-Warming"), 0.01, 0.019, 1),
        ];

        Assert.All(runs, run =>
        {
            Assert.True(run.ToVector(run.Times[^1]).AbsoluteMaximum() > 1e3);
            Assert.StartsWith("Unstable at the ends", run.Warnings[0], StringComparison.Ordinal);
        });
    }

    [Fact]
    public void Ringing_at_a_convective_end_and_in_transport_is_warned_of()
    {
        var quench = Pde.Heat(1, 1)
            .WithEnds(Boundary.Insulated, Boundary.Convection(100, 0))
            .WithInitial(100)
            .Solve(Scheme.CrankNicolson, 0.1, 0.01, 0.05);
        var front = Pde.Transport(1, 0.1, 1)
            .WithEnds(Boundary.Dirichlet(1), Fixed)
            .WithInitial(0)
            .Solve(Scheme.CrankNicolson, 0.01, 0.01, 0.05);

        Assert.All([quench, front], run =>
            Assert.StartsWith("Ringing", Assert.Single(run.Warnings), StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_condition_of_consistency_that_is_far_from_met_is_warned_of()
    {
        var sine = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(x => Sin(PI * x));

        Expect.Mentions(Assert.Single(sine.Solve(Scheme.DuFortFrankel, 0.01, 0.005, 0.1).Warnings), "Δt/Δx → 0");
        Assert.Empty(sine.Solve(Scheme.DuFortFrankel, 0.01, 0.0002, 0.5).Warnings);
    }

    [Fact]
    public void A_Robin_end_with_its_sign_slipped_is_warned_of() =>
        Expect.Mentions(
            Bar.WithEnds(Boundary.Robin(5, -1, 0), Fixed).Solve(Scheme.BackwardEuler, 1, 0.01, 1).Warnings[0],
            "left end",
            "sign of b"
        );
}

using MathNet.Numerics;

namespace PdeNotebooks.Tests;

public class StudyTests
{
    private static readonly HeatProblem Sine = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(x => Sin(PI * x));

    [Theory]
    [InlineData("CrankNicolson", 2)]
    [InlineData("BackwardEuler", 4)]
    [InlineData("DuFortFrankel", 4)]
    [InlineData("RungeKutta4", 4)]
    public void The_time_step_shrinks_as_the_scheme_needs(string scheme, double factor)
    {
        var study = Sine.Convergence(Named(scheme), dx: 0.1, dt: 0.005, until: 0.1);

        Assert.Equal(factor, study.Levels[0].Dt / study.Levels[1].Dt);
        Assert.All([study.ObservedOrder, study.Levels[^1].L2Order], order => Assert.Equal(2, order, 0.02));
        Assert.False(study.IsExtrapolated);
    }

    [Fact]
    public void The_norms_of_a_sine_differ_by_root_two()
    {
        var level = Sine.Convergence(Scheme.Ftcs, 0.1, 0.004, 0.1).Levels[0];

        Assert.Equal(Abs(Pow(1 - 1.6 * Pow(Sin(0.05 * PI), 2), 25) - Exp(-0.1 * PI * PI)), level.MaxError, 1e-12);
        Assert.Equal(level.MaxError / Sqrt(2), level.L2Error, 1e-12);
    }

    [Fact]
    public void Richardson_estimates_the_errors_when_there_is_no_exact_solution()
    {
        var disguised = Sine.WithEnds(Boundary.Dirichlet(_ => 0), Fixed)
            .Convergence(Scheme.CrankNicolson, 0.1, 0.005, 0.1);
        var known = Sine.Convergence(Scheme.CrankNicolson, 0.1, 0.005, 0.1);

        Assert.True(disguised.IsExtrapolated);
        Assert.Equal(2, disguised.ObservedOrder, 0.01);
        Assert.All(disguised.Levels.Zip(known.Levels), pair =>
            Assert.Equal(1, pair.First.MaxError / pair.Second.MaxError, 0.01)
        );
    }

    [Fact]
    public void Rounding_error_is_not_given_an_order() =>
        Expect.Mentions(
            Pde.Poisson(1, 1).WithEnds(Fixed, Boundary.Dirichlet(1)).WithSource(1).Convergence(0.1).ToString(),
            "exact to rounding"
        );

    [Fact]
    public void A_study_that_goes_unstable_says_so()
    {
        var study = Sine.Convergence(Scheme.Ftcs, 0.1, 0.004, until: 2, refine: Refine.Space);

        Expect.Mentions(View.Of(study).ToString(), "Unstable", "overflowed");
    }

    [Fact]
    public void The_flux_at_a_held_end_is_second_order()
    {
        // u = exp(t + x) takes in −eᵗ on the left and e·eᵗ on the right.
        var bar = Pde.Heat(1, 1)
            .WithEnds(Boundary.Dirichlet(Exp), Boundary.Robin(1, 1, t => 2 * Exp(t + 1)))
            .WithInitial(Exp);
        (double Left, double Right) Inflow(int n) =>
            bar.Solve(Scheme.CrankNicolson, 1.0 / n, 0.1 / n, 1).Inflow(t: 0.5);

        Expect.Order(2, n => Abs(Inflow(n).Left + Exp(0.5)), n: 20);
        Expect.Order(2, n => Abs(Inflow(n).Right - Exp(1.5)), n: 20);
    }

    [Theory]
    [InlineData("Ftcs")]
    [InlineData("CrankNicolson")]
    [InlineData("RungeKutta4")]
    [InlineData("SemiImplicitRungeKutta")]
    public void The_heat_balance_closes(string scheme)
    {
        var balance = Pde.Heat([(1, new Material(2, 3, 1)), (1, new Material(1, 1, 1))])
            .WithSource((x, t) => 3)
            .WithInitial(0)
            .WithEnds(Boundary.Dirichlet(t => 5 + t), Boundary.HeatFlux(-2))
            .Solve(Named(scheme).WithDampedStart(), 0.1, 0.003, 1)
            .HeatBalance();

        Expect.Close([-2, 6, 0], [balance.InflowRight, balance.Generated, balance.Imbalance], 1e-10);
    }

    [Fact]
    public void A_sphere_that_has_cooled_has_lost_all_its_heat()
    {
        var ball = Pde.Heat(2, new Material(1, 3, 1))
            .WithGeometry(Geometry.Sphere)
            .WithEnds(Boundary.Insulated, Fixed)
            .WithInitial(10);

        Assert.Equal(
            -10 * 3 * 4 * PI * 8 / 3,
            ball.Solve(Scheme.BackwardEuler, 0.1, 1, 60).HeatBalance().InflowRight,
            1e-8
        );
    }

    [Fact]
    public void The_time_to_reach_a_value_does_not_depend_on_what_was_kept()
    {
        var all = Sine.Solve(Scheme.CrankNicolson, 0.01, 0.001, 0.2);
        var few = Sine.Solve(Scheme.CrankNicolson, 0.01, 0.001, 0.2, new() { KeepTimes = [0.2] });

        Assert.Equal(Log(2) / (PI * PI), all.TimeToReach(x: 0.5, value: 0.5)!.Value, 1e-5);
        Assert.Equal(all.TimeToReach(0.5, 0.5), few.TimeToReach(0.5, 0.5));
        Assert.Null(all.TimeToReach(0.5, value: 2));
        Expect.Close(all.Times.Select(t => Exp(-PI * PI * t)), all.HistoryAt(0.5), 1e-4);
    }

    [Fact]
    public void Partial_sums_overshoot_a_jump_by_nine_per_cent()
    {
        var sum = Pde.Heat(1, 1)
            .WithEnds(Fixed, Fixed)
            .WithInitial(1)
            .Exact()
            .PartialSums(t: 0, 199)
            .Model.Marks.OfType<Curve>()
            .Last();

        Assert.Equal(
            2 / PI * Integrate.OnClosedInterval(z => Trig.Sinc(z / PI), 0, PI),
            sum.Points.Max(point => point.Y),
            2e-3
        );
    }
}

using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>One conservation law: what every scheme keeps, and what each is known to do.</summary>
public sealed class ScalarLawTests
{
    private static readonly ShockScheme[] Limiters =
    [
        ShockScheme.Minmod,
        ShockScheme.VanLeer,
        ShockScheme.MonotonisedCentral,
        ShockScheme.Superbee,
    ];

    private static readonly Gen<string> Fluxes = Seeded.Choice("u^2/2", "u (1 - u)", "u^3", "-u", "sin(3 u)", "|u|");

    [Fact]
    public void Burgers_shock_moves_at_one_half_unless_the_scheme_is_not_conservative()
    {
        var burgers = Laws.Scalar("u^2/2", 1, 0);
        var right = burgers.Solve(dx: 0.02, until: 1);
        var wrong = burgers.Solve(ShockScheme.NonConservativeUpwind, dx: 0.02, until: 1);

        Assert.Equal(0.5, right.Integral() - right.Integral(0), 1e-13);
        Expect.Close([1, 0], [right.At(0.44), right.At(0.54)], 0.01);
        Assert.Equal(wrong.ToArray(0), wrong.ToArray());
        Expect.Mentions(wrong.Warnings.Single(), "Not conservative");
    }

    [Fact]
    public void Rough_data_keep_their_total_and_their_variation_never_grows() =>
        Seeded.ForAll(
            Gen.Select(
                Fluxes,
                Seeded.Choice([ShockScheme.Upwind, ShockScheme.LaxFriedrichs, .. Limiters]),
                Gen.Int[0, 99]
            ),
            count: 24,
            each =>
            {
                var (flux, scheme, seed) = each;
                var run = Pde.Parse($"u_t + ({flux})_x = 0; 0 < x < 1; periodic; u = 2 random(x, {seed}) - 1 at t = 0")
                    .Solve(scheme, dx: 0.025, until: 0.2);

                KeepsTotalAndRange(run, run.ToArray(0).Min(), run.ToArray(0).Max());
                Assert.All(run.Times.Zip(run.Times.Skip(1)), step =>
                    Assert.InRange(run.TotalVariation(step.Second), 0, run.TotalVariation(step.First) + 1e-12)
                );
            }
        );

    [Fact]
    public void With_no_scheme_the_range_of_the_data_is_kept_on_a_line_and_in_the_plane() =>
        Seeded.ForAll(
            Gen.Select(
                Fluxes,
                Seeded.Choice("sin(2 pi s)", "sign(sin(2 pi s + 1))", "max(-1, min(1, 1.2 sin(2 pi s)))"),
                Gen.Bool
            ),
            count: 16,
            each =>
            {
                var (flux, start, isPlane) = each;
                string rest = isPlane ? "+ (u^2/2)_y = 0; 0 < x, y < 1; s = x + y" : "= 0; 0 < x < 1; s = x";
                var run = Pde.Parse($"u_t + ({flux})_x {rest}; periodic; u = {start} at t = 0")
                    .Solve(dx: 0.05, until: 0.3);

                KeepsTotalAndRange(run, -1, 1);
                Assert.Empty(run.Warnings);
            }
        );

    // Buckley and Leverett's shock rises to √(1/3), and moves at (1 + √3)/2.
    [Fact]
    public void A_flux_that_is_not_convex_gives_the_entropy_solution()
    {
        var flood = Laws.Scalar("u^2/(u^2 + (1 - u)^2/2)", 1, 0);
        var run = flood.Solve(dx: 0.0025, until: 0.5);
        double front = 0.5 * (1 + Sqrt(3)) / 2;

        Expect.Close([Sqrt(1.0 / 3), 0], [run.At(front - 0.015), run.At(front + 0.015)], 0.01);
        Assert.Equal(Sqrt(1.0 / 3), flood.Exact().At(front - 1e-9, t: 0.5), 1e-7);
        Expect.Mentions(flood.Solve(ShockScheme.Superbee, dx: 0.05, until: 0.5).Warnings.Single(), "not convex");
    }

    [Theory]
    [InlineData("u^2/2", -1, 1)]
    [InlineData("u^3", 1, -1)]
    [InlineData("(u^2 - 1) (u^2 - 4)/4", 2, -2)]
    public void The_error_from_a_jump_falls_with_the_spacing(string flux, double left, double right)
    {
        var problem = Laws.Scalar(flux, left, right);
        double ErrorAt(double dx) => Laws.MeanError(problem.Solve(dx, until: 0.2).CompareWith(problem.Exact()));

        Assert.InRange(ErrorAt(0.02) / ErrorAt(0.005), 2.5, 6);
    }

    [Fact]
    public void In_linear_transport_the_classic_schemes_are_the_linear_ones()
    {
        var ring = Pde.Transport(1, 1).WithPeriodicEnds().WithInitial(x => x is > 0.22 and < 0.52 ? 1 : 0);
        ShockScheme[] schemes =
        [
            ShockScheme.Upwind,
            ShockScheme.LaxFriedrichs,
            ShockScheme.LaxWendroff,
            ShockScheme.MacCormack,
        ];
        Scheme[] linear = [Scheme.Upwind, Scheme.LaxFriedrichs, Scheme.LaxWendroff, Scheme.LaxWendroff];

        foreach (var (run, scheme) in ring.Compare(schemes, dx: 0.05, until: 0.3, dt: 0.03).Runs.Zip(linear))
        {
            Expect.Close(
                ring.Solve(scheme, dx: 0.05, dt: 0.03, until: 0.3).ToArray(0.3)[..20],
                run.ToArray()[..20],
                1e-13
            );
        }
    }

    [Fact]
    public void The_higher_a_limiter_lies_the_sharper_it_carries_a_front()
    {
        var pipe = Pde.Transport(1, -1)
            .WithEnds(Boundary.Insulated, Boundary.Dirichlet(t => t < 0.305 ? 1 : 0))
            .WithInitial(0);
        double[] errors =
        [
            .. Limiters.Select(scheme =>
                Laws.MeanError(pipe.Solve(scheme, 0.01, until: 0.705).CompareWith(pipe.Exact()))
            ),
        ];

        Assert.Equal(errors.OrderDescending(), errors);
        Assert.InRange(errors[^1], 0, errors[0] / 1.5);
    }

    [Fact]
    public void A_limiter_turns_a_patch_in_the_plane()
    {
        var run = Pde.Transport(Region.Rectangle((-1, 1), (-1, 1)), (x, y) => (-y, x))
            .WithOtherEdges(Boundary.Dirichlet(0))
            .WithInitial((x, y) => Abs(x - 0.4) < 0.22 && Abs(y) < 0.22 ? 1 : 0)
            .Solve(ShockScheme.Superbee, dx: 0.05, until: PI / 2);

        KeepsTotalAndRange(run, 0, 1);
        Expect.Close([1, 0], [run.At(0, 0.4), run.At(0.4, 0)], 0.01);
    }

    [Fact]
    public void A_limiter_of_ones_own_runs_and_is_judged()
    {
        var pulse = Laws.Scalar("u", 1, 0);
        TypedSolution By(ShockScheme scheme) => pulse.Solve(scheme, dx: 0.05, until: 0.5);

        Expect.Close(
            By(ShockScheme.Minmod).ToArray(),
            By(ShockScheme.Limited(r => Max(0, Min(1, r)))).ToArray(),
            1e-13
        );
        Expect.Mentions(By(ShockScheme.Limited(r => (1 + r) / 2)).Warnings.Single(), "New extremes", "Sweby's region");
        Expect.Refused("limiter", () => ShockScheme.Limited(r => 1 / r), "r = 0");
    }

    [Fact]
    public void Wiggles_and_too_long_a_step_are_reported()
    {
        var burgers = Laws.Scalar("u^2/2", 1, 0);
        var wiggly = burgers.Solve(ShockScheme.LaxWendroff, dx: 0.05, until: 0.5);

        Assert.True(wiggly.TotalVariation() > 1.05);
        Expect.Mentions(wiggly.Warnings.Single(), "New extremes");
        Expect.Mentions(
            burgers.Solve(ShockScheme.Upwind, 0.05, dt: 0.06, until: 0.5).Warnings[0],
            "Courant number is 1.2"
        );
    }

    [Fact]
    public void A_step_that_is_too_long_for_a_decay_is_reported() =>
        Expect.Mentions(
            Pde.Parse("u_t + u_x = -70 u; 0 < x < 1; periodic; u = x at t = 0")
                .Solve(ShockScheme.Upwind, dx: 0.01, dt: 0.009, until: 0.9)
                .Warnings[0],
            "Unstable",
            "the source"
        );

    // No mode of these grows, so the mean square cannot.
    [Theory]
    [InlineData("Lax-Friedrichs", "u_x = 0.05 u_xx - u; 0 < x < 1; u = random(x) at t = 0")]
    [InlineData("Lax-Friedrichs", "u_x + 0.05 u_y = 0; 0 < x, y < 1; u = random(x, y) at t = 0")]
    [InlineData("MacCormack", "u_x - u_y = 0; 0 < x, y < 1; u = random(x, y) at t = 0")]
    [InlineData("MacCormack", "u_x + u_y = 0; 0 < x, y < 1; u = random(x, y) at t = 0")]
    public void The_steps_that_a_classic_scheme_chooses_are_stable(string name, string rest)
    {
        var scheme = name == ShockScheme.MacCormack.Name ? ShockScheme.MacCormack : ShockScheme.LaxFriedrichs;
        var square = Pde.Parse($"periodic; u_t + {rest}").Solve(scheme, dx: 0.1, until: 10)["u^2"];

        Assert.InRange(square.Integral(), 0, square.Integral(0));
    }

    [Fact]
    public void A_jump_that_should_have_opened_is_reported()
    {
        var green = Laws.Scalar("u (1 - u)", 1, 0).Solve(ShockScheme.MacCormack, dx: 0.02, until: 0.5);

        Assert.Equal(green.ToArray(0), green.ToArray());
        Expect.Mentions(green.Warnings.Single(), "A false shock", "x = 0");
    }

    [Fact]
    public void What_is_no_conservation_law_is_refused() =>
        Expect.Refused(
            "scheme",
            () => Pde.Parse("u_t = u_xx; 0 < x < 1; periodic; u = x at t = 0").Solve(ShockScheme.Minmod, 0.1, until: 1),
            "nothing in it is carried"
        );

    private static void KeepsTotalAndRange(TypedSolution run, double low, double high) => Assert.All(run.Times, t =>
        {
            Assert.Equal(run.Integral(0), run.Integral(t), 1e-13);
            Assert.InRange(run.ToArray(t).Min(), low - 1e-13, high);
            Assert.InRange(run.ToArray(t).Max(), low, high + 1e-13);
        });
}

using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>The step that a warning names, against the eigenvalues of the step itself.</summary>
public class StepLimitTests
{
    private static readonly Gen<Scheme> ForHeat = Seeded.Choice(
        Scheme.Ftcs,
        Scheme.Theta(0.3),
        Scheme.ThreeLevelExplicit,
        Scheme.RungeKutta4,
        Scheme.AdamsBashforth2,
        Scheme.Parse(
            "(u[j-1,n+1] + 4u[j,n+1] + u[j+1,n+1] - u[j-1,n] - 4u[j,n] - u[j+1,n])/6 = s(u[j-1,n] - 2u[j,n] + u[j+1,n])"
        )
    );

    private static readonly Gen<Scheme> ForFlows = Seeded.Choice(
        Scheme.Upwind,
        Scheme.Ftcs,
        Scheme.RungeKutta4,
        Scheme.AdamsBashforth2,
        Scheme.Theta(0.3)
    );

    private static readonly Gen<Body> Regions = Gen.Frequency((3, Body.In(2)), (1, Body.In(3)));

    private static readonly Gen<Scheme> Unconditional = Seeded.Choice(
        Scheme.BackwardEuler,
        Scheme.CrankNicolson,
        Scheme.Adi,
        Scheme.DuFortFrankel,
        Scheme.ThreeLevelImplicit,
        Scheme.FiniteElementCrankNicolson,
        Scheme.SemiImplicitRungeKutta
    );

    [Fact]
    public void On_a_bar_of_any_shape() =>
        Seeded.ForAll(Gen.Select(Body.In(1), ForHeat, Gen.Enum<Geometry>(), Gen.Bool), 40, sample =>
        {
            var (body, scheme, geometry, isRing) = sample;
            var bar =
                geometry == Geometry.Slab
                    ? (isRing ? body.Bar().WithPeriodicEnds() : body.Bar())
                    : body.Bar().WithGeometry(geometry).WithEnds(Boundary.Insulated, body.Condition(1));
            Check((dt, steps) => bar.Solve(scheme, body.Step(0), dt, steps * dt), isSharp: true);
        });

    [Fact]
    public void With_a_wide_scheme() =>
        Seeded.ForAll(Body.In(1, mayLayer: false).Where(body => body.Cells[0] >= 4), 10, body =>
            Check((dt, steps) => body.Bar().Solve(Scheme.FivePoint, body.Step(0), dt, steps * dt), isSharp: true)
        );

    [Fact]
    public void On_a_plate_or_a_solid() =>
        Seeded.ForAll(Gen.Select(Regions, ForHeat), 30, sample =>
            Check((dt, steps) => sample.Item1.Solve(sample.Item1.Heat(), sample.Item2, dt, steps), isSharp: true)
        );

    [Fact]
    public void On_a_curved_plate() =>
        Seeded.ForAll(
            Gen.Select(Figure.Any, ForHeat, Seeded.Choice(Boundary.Insulated, Boundary.Convection(30, 0))),
            6,
            sample =>
            {
                var (figure, scheme, edge) = sample;
                var plate = Pde.Heat(figure.Region, 1).WithOtherEdges(edge).WithInitial((x, y) => Sin(3 * x + y));
                Check((dt, steps) => plate.Solve(scheme, 0.3, dt, steps * dt), isSharp: true);
            }
        );

    [Fact]
    public void On_a_membrane() =>
        Seeded.ForAll(Regions, 10, body =>
            Check((dt, steps) => body.Solve(body.Membrane(), Scheme.ExplicitWave, dt, steps), isSharp: true)
        );

    // With a flow the limit is that of the waves at the fastest node, which may lie below the eigenvalues'.
    [Fact]
    public void In_a_channel() =>
        Seeded.ForAll(
            Gen.Select(
                Body.In(1, mayLayer: false),
                Gen.OneOf(ForFlows, Seeded.Choice(Scheme.LaxWendroff, Scheme.LaxFriedrichs)),
                Seeded.Choice(-1, 0.01, 1),
                Seeded.Choice(0, 0.02, 1)
            ),
            40,
            sample =>
            {
                var (body, scheme, velocity, diffusivity) = sample;
                var channel = Pde.Transport(body.Cells[0] * body.Step(0), velocity, diffusivity)
                    .WithEnds(body.Condition(0), body.Condition(1))
                    .WithInitial(Sin);
                Check(
                    (dt, steps) => channel.Solve(scheme, body.Step(0), dt, steps * dt),
                    isSharp: velocity == 0.01 && diffusivity == 1 && scheme.Equation.Kind == EquationKind.Heat
                );
            }
        );

    [Fact]
    public void In_a_flow_over_a_plate() =>
        Seeded.ForAll(
            Gen.Select(Body.In(2), ForFlows, Seeded.Between(-1, 1).Array[3], Seeded.Choice(0, 0.02, 1, 100)),
            30,
            sample =>
            {
                var (body, scheme, v, diffusivity) = sample;
                var problem = body.Transport((x, y) => (v[0] - 0.3 * v[2] * y, v[1] + 0.3 * v[2] * x), diffusivity);
                Check((dt, steps) => body.Solve(problem, scheme, dt, steps), isSharp: diffusivity == 100);
            }
        );

    [Fact]
    public void An_unconditional_scheme_has_no_growing_mode() =>
        Seeded.ForAll(Gen.Select(Regions, Unconditional, Seeded.Between(-2, 2)), 30, sample =>
        {
            var (body, scheme, exponent) = sample;
            var run = body.Solve(body.Heat(), scheme, Pow(10, exponent), steps: 50);
            bool mayOvershoot = scheme == Scheme.DuFortFrankel || scheme == Scheme.Adi;

            Assert.True(
                run.IsStable || (mayOvershoot && run.States.Max(state => state.Max(Abs)) > 10),
                string.Join(' ', run.Warnings)
            );
            Assert.InRange(StepMatrix.Radius(run.Scheme, run.Space, run.Dt), 0, 1 + 1e-6);
        });

    private static void Check(Func<double, int, TransientResult> solve, bool isSharp)
    {
        var unstable = solve(1e7, 1);
        Assert.False(unstable.IsStable);
        if (StepMatrix.NamedStep(unstable) is not { } named)
        {
            Assert.False(isSharp, unstable.Warnings[0]);
            return;
        }

        var run = solve(named, 300);
        SpaceOperator space = run is Run line ? line.Space : ((RegionRun)run).Space;
        double Radius(double dt) => StepMatrix.Radius(run.Scheme, space, dt);

        // Central differences on a coarse grid may grow by themselves, at any step. The run must then say so.
        double growthInSpace = Max(1, Pow(Radius(named / 1000), 1000));
        Assert.True(Radius(named) <= growthInSpace * growthInSpace + 1e-6, $"Δt = {named} grows by {Radius(named)}");
        bool mayOvershoot = space.CellPeclet >= 2 || space.Diffusivity == 0 || run.CourantNumber > 10;
        Assert.True(run.IsStable || growthInSpace > 1 + 1e-5 || mayOvershoot, string.Join(' ', run.Warnings));
        Assert.True(!isSharp || Radius(1.03 * named) > 1 + 1e-4, $"Δt = {named} is more than 3 % below the limit");
    }
}

using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>What must not change when a problem is stated another way, and what must be conserved.</summary>
public class SymmetryTests
{
    private static readonly Gen<Body> Regions = Gen.Frequency((3, Body.In(2)), (1, Body.In(3)));

    private static readonly Gen<Scheme> Schemes = Seeded.Choice(
        Scheme.Ftcs,
        Scheme.BackwardEuler,
        Scheme.CrankNicolson.WithDampedStart(),
        Scheme.DuFortFrankel,
        Scheme.ThreeLevelExplicit,
        Scheme.ThreeLevelImplicit,
        Scheme.RungeKutta4,
        Scheme.SemiImplicitRungeKutta,
        Scheme.AdamsBashforth2
    );

    // DuFort-Frankel adds a term in u_tt, which grows with every link of a node.
    private static readonly Gen<Scheme> Conserving = Schemes.Where(scheme => scheme != Scheme.DuFortFrankel);

    // A weir's site, with piles whose tips may end on a layer or in it.
    private static readonly Gen<(int Pile, int Depth, (Block Where, double K)[] Layers)> Sites = Gen.Select(
        Gen.Int[4, 8],
        Gen.Int[1, 6],
        Gen.Select(
            Block.Within([12, 6], leavesRoom: false),
            Seeded.Between(-8, 0).Select(power => Pow(10, power))
        ).Array[0, 3]
    );

    [Fact]
    public void A_run_does_not_depend_on_how_it_is_stated() => Seeded.ForAll(Gen.Select(Regions, Schemes), 25, sample =>
        {
            var (body, scheme) = sample;
            double dt = StableStep(body.Solve(body.Heat(), Scheme.Ftcs, 1e7, 1));
            RegionRun Solve(Body stated) => stated.Solve(stated.Heat(), scheme, dt * stated.Units.Time, steps: 12);
            var run = Solve(body);

            Assert.True(run.IsStable, string.Join(' ', run.Warnings));
            Assert.All(Restated(body), stated =>
            {
                var other = Solve(stated);
                Expect.Close(
                    Values(body, run.FieldAt(run.Times[^1])),
                    Values(stated, other.FieldAt(other.Times[^1])),
                    1e-7
                );
                Assert.Equal(run.Warnings.Count, other.Warnings.Count);
            });
        });

    [Fact]
    public void Nor_does_a_run_on_a_line() => Seeded.ForAll(Gen.Select(Body.In(1), Schemes), 25, sample =>
        {
            var (body, scheme) = sample;
            double dt = StableStep(body.Bar().Solve(Scheme.Ftcs, body.Step(0), 1e7, 1e7));
            IEnumerable<double> Solve(Body stated)
            {
                double step = dt * stated.Units.Time;
                var run = stated.Bar().Solve(scheme, stated.Step(0), step, 12 * step);
                return stated.Nodes().Select(node => stated.InOwnUnits(run.At(stated.PlaceOf(node).X, run.Times[^1])));
            }

            Assert.All(Restated(body), stated => Expect.Close(Solve(body), Solve(stated), 1e-7));
        });

    [Fact]
    public void A_steady_field_balances_and_does_not_depend_on_how_it_is_stated() =>
        Seeded.ForAll(
            Gen.Select(
                Regions.Where(body => body.Sides[..^1].Any(side => side.Kind is SideKind.Held or SideKind.Mixed)),
                Seeded.Choice(Solver.Direct, Solver.Multigrid)
            ),
            25,
            sample =>
            {
                var (body, solver) = sample;
                SteadyField Solve(Body stated) =>
                    stated
                        .Steady()
                        .Solve(
                            stated.Step(0) / 2,
                            stated.Step(1) / 2,
                            stated.Dimensions > 2 ? stated.Step(2) / 2 : null,
                            solver
                        );
                var field = Solve(body);
                double size = field.Values.Max(Abs),
                    generated = 0.1 * field.Grid.Volumes.Sum();

                Assert.True(field.Solver.Converged, string.Join(' ', field.Warnings));
                Assert.Equal(-generated, field.InflowThrough(Edge.Touching(body.Whole)), 1e-6 * field.Balance.Entering);
                Assert.All(Restated(body), stated =>
                {
                    var other = Solve(stated);
                    Expect.Close(Values(body, field), Values(stated, other), 1e-6 * size);
                    Assert.Equal(
                        (field.Warnings.Count, field.Singularities.Count),
                        (other.Warnings.Count, other.Singularities.Count)
                    );
                });
            }
        );

    [Fact]
    public void Nor_does_seepage_under_a_pile() => Seeded.ForAll(Sites, 25, site =>
        {
            SeepageFlow Solve(int sign, double metre, double datum, double second)
            {
                Region Part(int[] from, int[] to) =>
                    Region.Rectangle(
                        (metre * Min(sign * from[0], sign * to[0]), metre * Max(sign * from[0], sign * to[0])),
                        (datum + metre * from[1], datum + metre * to[1])
                    );
                var problem = Pde.Seepage(Part([0, 0], [12, 6]), metre / second)
                    .WithOtherEdges(Boundary.Insulated)
                    .WithEdge(
                        Edge.Top.Between(Min(0, sign * 4 * metre), Max(0, sign * 4 * metre)),
                        Boundary.Dirichlet(datum + 9 * metre)
                    )
                    .WithEdge(
                        Edge.Top.Between(metre * Min(sign * 8, sign * 12), metre * Max(sign * 8, sign * 12)),
                        Boundary.Dirichlet(datum + 7 * metre)
                    )
                    .WithSheetPile(sign * site.Pile * metre, site.Depth * metre);
                return site
                    .Layers.Aggregate(problem, (soil, layer) =>
                        soil.WithLayer(Part(layer.Where.From, layer.Where.To), layer.K * metre / second)
                    )
                    .Solve(metre / 4);
            }
            SeepageFlow flow = Solve(1, 1, 0, 1),
                other = Solve(-1, 100, 40_000, 1.0 / 86_400);

            Assert.True(flow.Solver.Converged && other.Solver.Converged);
            Assert.Equal(flow.Discharge, other.Discharge / (1e4 * 86_400), 1e-6 * flow.Discharge);
            Assert.Equal(flow.Discharge, flow.DischargeAcross(6.1), 1e-6 * flow.Discharge + 1e-20);
            Assert.Equal(flow.Uplift(), other.Uplift() / 1e4, 1e-6 * flow.Uplift());
            Assert.Equal(flow.Singularities.Count, other.Singularities.Count);
        });

    [Fact]
    public void A_closed_body_keeps_its_heat_and_what_its_source_gives() =>
        Seeded.ForAll(Gen.Select(Regions, Gen.OneOf(Conserving, Gen.Const(Scheme.Adi))), 25, sample =>
        {
            var body = sample.Item1 with
            {
                Sides = [.. sample.Item1.Sides.Select(side => side with { Kind = SideKind.Insulated })],
            };
            var run = body.Solve(
                body.Heat().WithSource(2),
                sample.Item2,
                StableStep(body.Solve(body.Heat(), Scheme.Ftcs, 1e7, 1)),
                steps: 30
            );
            double HeatAt(double t) => run.FieldAt(t).Values.Select((u, node) => u * run.Grid.CapacityOf(node)).Sum();

            Assert.Equal(2 * run.Grid.Volumes.Sum() * run.Times[^1], HeatAt(run.Times[^1]) - HeatAt(0), 1e-8);
        });

    [Fact]
    public void A_plate_that_varies_along_one_axis_equals_the_line() =>
        Seeded.ForAll(Gen.Select(Body.In(1), Conserving, Gen.Bool), 25, sample =>
        {
            var (body, scheme, isUpright) = sample;
            double dt = StableStep(Widened(body).Solve(Widened(body).Heat(), Scheme.Ftcs, 1e7, 1));
            var wide = Widened(body) with { IsSwapped = isUpright };
            var plate = wide.Solve(wide.Heat().WithInitial((x, y) => Sin(isUpright ? y : x)), scheme, dt, steps: 12);
            var line = body.Bar().WithInitial(Sin).Solve(scheme, body.Step(0), dt, 12 * dt);

            Expect.Close(
                line.ToArray(12 * dt),
                body.Nodes().Select(node => plate.FieldAt(12 * dt).At(wide.PlaceOf([node[0], 1]))),
                1e-8
            );
        });

    [Fact]
    public void So_does_a_flow_along_one_axis() =>
        Seeded.ForAll(
            Gen.Select(
                Body.In(1, mayLayer: false),
                Seeded.Choice(Scheme.Upwind, Scheme.CrankNicolson, Scheme.RungeKutta4, Scheme.BackwardEuler),
                Seeded.Choice(-1.0, 1),
                Seeded.Choice(0, 0.02, 0.4, 2)
            ),
            40,
            sample =>
            {
                var (body, scheme, velocity, diffusivity) = sample;
                var wide = Widened(body) with { IsSwapped = true };
                var plate = wide.Solve(
                    wide.Transport((_, _) => (0, velocity), diffusivity).WithInitial((_, y) => Sin(y)),
                    scheme,
                    0.002,
                    steps: 50
                );
                var line = Pde.Transport(body.Cells[0] * body.Step(0), velocity, diffusivity)
                    .WithEnds(body.Condition(0), body.Condition(1))
                    .WithInitial(Sin)
                    .Solve(scheme, body.Step(0), 0.002, 0.1);

                Expect.Close(
                    line.ToArray(0.1),
                    body.Nodes().Select(node => plate.FieldAt(0.1).At(wide.PlaceOf([node[0], 1]))),
                    1e-9
                );
                // Only on a line are the modes of the ends found beforehand.
                Assert.Equal(
                    line.Warnings.Count(each => !each.StartsWith("Unstable", StringComparison.Ordinal)),
                    plate.Warnings.Count(each => !each.StartsWith("Unstable", StringComparison.Ordinal))
                );
            }
        );

    // A fifth of the explicit limit suits every scheme.
    private static double StableStep(TransientResult unstable) => StepMatrix.NamedStep(unstable)!.Value / 5;

    private static Body[] Restated(Body body) =>
        [
            body with
            {
                IsMirrored = true,
            },
            body with
            {
                IsSwapped = true,
            },
            body with
            {
                Units = (1e-3, 3600, 1e6),
            },
            body with
            {
                Datum = 4000,
            },
        ];

    private static Body Widened(Body line) =>
        new(
            [line.Cells[0], 2],
            [line.Steps[0], 1],
            Cuts: [],
            [.. line.Layers.Select(layer => (new Block([layer.Where.From[0], 0], [layer.Where.To[0], 2]), layer.What))],
            [line.Sides[0], line.Sides[1], .. Enumerable.Repeat(new Side(SideKind.Insulated, 0, 0), 3)]
        );

    private static IEnumerable<double> Values(Body stated, ScalarField field) =>
        stated.Nodes().Select(node => stated.InOwnUnits(field.At(stated.PlaceOf(node)))).Where(double.IsFinite);
}

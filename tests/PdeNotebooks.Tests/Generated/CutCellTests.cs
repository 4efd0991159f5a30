using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>What must hold for any shape, however it lies against the grid.</summary>
public class CutCellTests
{
    private static readonly Gen<(Figure Figure, double Dx)> Cases = Gen.Select(
        Figure.Any,
        Seeded.Choice(0.1, 0.1, 0.2, 0.05, 0.0731)
    );

    // The layers are of the body's own material, so they change the grid and not the solution.
    [Fact]
    public void A_linear_field_is_exact() => Seeded.ForAll(Cases, 25, sample =>
        {
            var (figure, dx) = sample;
            static double Exact(double x, double y) => 3 + x - 2 * y;
            var problem = figure.WithLayers(
                Pde.Poisson(figure.Region, 1).WithOtherEdges(Boundary.Dirichlet(Exact)),
                (stated, layer, _) => stated.WithLayer(layer, new(1, 1, 1))
            );
            var field = problem.Solve(dx, solver: Solver.Direct);

            Expect.Close(field.Grid.Positions().Select(at => Exact(at.X, at.Y)), field.Values, 1e-7);
            Assert.All(field.Grid.Volumes, volume => Assert.True(volume > 0, $"A volume is {volume}"));
        });

    [Fact]
    public void The_cells_fill_the_shape() => Seeded.ForAll(Cases, 15, sample =>
        {
            var (region, dx) = (sample.Figure.Region, sample.Dx);
            var outline = region.Paths.SelectMany(Segment.Along).ToList();
            double area = outline.Sum(piece => piece.From.Cross(piece.To)) / 2;

            // A chord of length c cuts c³/(12r) off a circle, and there are up to four circles.
            Assert.Equal(area, region.Grid(dx).Volumes.Sum(), 4 * PI / 3 * dx * dx);
        });

    [Fact]
    public void A_steady_field_balances_in_any_units() =>
        Seeded.ForAll(
            Gen.Select(Cases, Seeded.Choice(Solver.Direct, Solver.Multigrid), Seeded.Between(-3, 3)),
            15,
            sample =>
            {
                var ((figure, dx), solver, contrast) = sample;
                SteadyField Solve(Figure stated) =>
                    stated
                        .WithLayers(
                            Pde.Poisson(stated.Region, 1).WithSource(1 / (stated.Scale * stated.Scale)),
                            (problem, layer, k) =>
                                k == 0
                                    ? problem.WithLayer(layer, new(Pow(10, contrast), 1, 1))
                                    : problem.WithContactResistance(layer, 0.3 * stated.Scale)
                        )
                        .WithOtherEdges(Boundary.Convection(2 / stated.Scale, 1))
                        .Solve(stated.Scale * dx, solver: solver);
                var (field, scaled) = (Solve(figure), Solve(figure with { Scale = 1024 }));

                Assert.True(field.Solver.Converged, string.Join(' ', field.Warnings));
                Assert.Equal(-field.Grid.Volumes.Sum(), field.InflowThrough(Edge.Touching(figure.Region)), 1e-6);
                Expect.Close(field.Values, scaled.Values, 1e-6 * field.Values.Max());
            }
        );

    [Fact]
    public void A_sealed_body_keeps_its_heat() =>
        Seeded.ForAll(Gen.Select(Cases, Seeded.Choice(Scheme.BackwardEuler, Scheme.CrankNicolson)), 10, sample =>
        {
            var ((figure, dx), scheme) = sample;
            var run = figure
                .WithLayers(Pde.Heat(figure.Region, new Material(1, 1, 1)), (problem, layer, k) =>
                    k == 0 ? problem.WithLayer(layer, new(30, 1, 1)) : problem.WithContactResistance(layer, 0.1)
                )
                .WithOtherEdges(Boundary.Insulated)
                .WithInitial((x, y) => Sin(3 * x) + y)
                .Solve(scheme, dx, dt: 0.01, until: 0.1);

            Assert.True(run.IsStable, string.Join(' ', run.Warnings));
            Assert.Equal(run.FieldAt(0).Integral(), run.FieldAt(0.1).Integral(), 1e-9);
        });

    // Half the step of whole cells is Δx²/8.
    [Fact]
    public void No_sliver_cuts_the_explicit_step_by_more_than_half() =>
        Seeded.ForAll(Gen.Select(Cases, Seeded.Choice(Boundary.Insulated, Boundary.Dirichlet(0))), 25, sample =>
        {
            var ((figure, dx), edge) = sample;
            var run = Pde.Heat(figure.Main.Region(1), 1)
                .WithOtherEdges(edge)
                .WithInitial(0)
                .Solve(Scheme.Ftcs, dx, dt: dx * dx / 8, until: 100 * dx * dx);

            Assert.True(run.IsStable, string.Join(' ', run.Warnings));
        });
}

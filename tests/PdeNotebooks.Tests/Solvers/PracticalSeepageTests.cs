using CsCheck;

namespace PdeNotebooks.Tests;

public class PracticalSeepageTests
{
    // Soil of 24 by 12 with a foundation, holes, layers up to 10⁴ apart and a sheet pile, none of which touch.
    private static readonly Gen<SeepageProblem> Sites = Gen.Select(
        Gen.Int[0, 3],
        Gen.Int[1, 5],
        Gen.Select(Gen.Int[1, 5], Gen.Int[1, 8]),
        Gen.Select(Gen.Int[0, 10], Gen.Double[-2, 2], Gen.Double[-1, 1]).Array[0, 3],
        Gen.Int[-12, 0],
        (sunk, pile, hole, layers, exponent) =>
        {
            double k = Pow(10, exponent);
            var soil = Region
                .Rectangle((0, 24), (0, 12))
                .Without(Region.Rectangle((hole.Item1, hole.Item1 + 2), (hole.Item2, hole.Item2 + 2)));
            var site = Pde.Seepage(sunk == 0 ? soil : soil.Without(Region.Rectangle((9, 15), (12 - sunk, 12))), k)
                .WithEdge(Edge.Top.Between(0, 9), Boundary.Dirichlet(20))
                .WithEdge(Edge.Top.Between(15, 24), Boundary.Dirichlet(13))
                .WithOtherEdges(Boundary.Insulated)
                .WithSheetPile(x: 12, depth: pile);
            return layers.Aggregate(site, (problem, layer) =>
                problem.WithLayer(
                    Region.Rectangle((0, 24), (layer.Item1, layer.Item1 + 2)),
                    k * Pow(10, layer.Item2),
                    k * Pow(10, layer.Item2 + layer.Item3)
                )
            );
        }
    );

    [Fact]
    public void Inflow_equals_outflow_and_the_solvers_agree() => Seeded.ForAll(Sites, 40, site =>
        {
            SeepageFlow direct = site.Solve(0.5, solver: Solver.Direct),
                multigrid = site.Solve(0.5, solver: Solver.Multigrid);

            Assert.All([direct, multigrid], flow =>
            {
                Assert.All(flow.Warnings, warning => Expect.Mentions(warning, "squeezes through a point"));
                Assert.Equal(
                    1,
                    -flow.InflowThrough(Edge.Top.Between(15, 24)) / flow.InflowThrough(Edge.Top.Between(0, 9)),
                    1e-9
                );
            });
            Expect.Close(direct.ToVector(), multigrid.ToVector(), 1e-8);
        });

    [Fact]
    public void Multigrids_iterations_at_most_double_on_the_way_to_a_million_nodes()
    {
        SeepageFlow coarse = Azud.Solve(2.5, solver: Solver.Multigrid),
            fine = Azud.Solve(40.0 / 512);

        Assert.StartsWith("Multigrid", fine.Solver.Name, StringComparison.Ordinal);
        Assert.True(fine.Grid.NodeCount > 1_000_000 && fine.Solver is { Converged: true, Residual: < 1e-11 });
        Assert.InRange(fine.Solver.Iterations, 1, 2 * coarse.Solver.Iterations);
        Expect.Printed("12.87", fine.Discharge);
        Assert.InRange(fine.Equipotentials().ToHtml().Length, 1, 500_000);
        Assert.InRange(View.Of(fine).ToHtml().Length, 1, 500_000);
    }

    [Theory]
    [InlineData(1, 0, "0.53318")]
    [InlineData(0, 0.25, "0.73461")]
    [InlineData(0, 0.5, "0.50000")]
    public void A_flat_base_and_sheet_piles_meet_their_closed_forms(double width, double pile, string value)
    {
        var layer = Pde.Seepage(Region.Rectangle((-5, 5 + width), (0, 1)), permeability: 1)
            .WithEdge(Edge.Top.Between(-5, 0), Boundary.Dirichlet(1))
            .WithEdge(Edge.Top.Between(width, 5 + width), Fixed)
            .WithOtherEdges(Boundary.Insulated);
        double Discharge(double dx) =>
            (pile > 0 ? layer.WithSheetPile(x: 0, depth: pile) : layer).Solve(dx).DischargeAcross(width / 2);
        double closedForm =
            pile > 0 ? EndlessLayer.SheetPile(pile, layerDepth: 1) : EndlessLayer.FlatBase(width, layerDepth: 1);

        Expect.Printed(value, closedForm);
        Assert.Equal(1, (2 * Discharge(1.0 / 32) - Discharge(1.0 / 16)) / closedForm, 0.005);
    }

    [Fact]
    public void The_exit_gradient_beside_a_pile_converges_and_that_of_a_flat_base_says_it_does_not()
    {
        // Beside a pile of depth s in deep soil it is H/(πs).
        var ground = Pde.Seepage(Region.Rectangle((-24, 24), (-24, 0)), 1e-12)
            .WithOtherEdges(Boundary.Insulated)
            .WithEdge(Edge.Top.Between(-24, 0), Boundary.Dirichlet(3));
        var piled = ground.WithEdge(Edge.Top.Between(0, 24), Fixed).WithSheetPile(0, depth: 2);
        var (coarse, fine) = (piled.Solve(0.25).ExitGradient(), piled.Solve(0.125).ExitGradient(criticalGradient: 0.9));

        Assert.Equal(3 / (2 * PI), 2 * fine.Value - coarse.Value, 0.005);
        Assert.Equal((0, 0.9 / fine.Value, false), (fine.X, fine.SafetyFactor, fine.DependsOnGrid));
        Assert.Equal([(0, -2)], piled.Solve(1).SingularPoints);
        Expect.Mentions(
            ground.WithEdge(Edge.Top.Between(4, 24), Fixed).Solve(1).ExitGradient().ToString(),
            "x = 4",
            "depend on the grid"
        );
    }

    [Fact]
    public void The_uplift_acts_through_the_centroid_of_its_trapezoid() =>
        Assert.Equal(40 + 40 * (50 + 2 * 30) / (3.0 * 80), Azud.Solve(20).UpliftLine(), 1e-10);

    [Fact]
    public void Layers_add_in_series_and_in_parallel()
    {
        var soil = Pde.Seepage(Square, 1)
            .WithLayer(Region.Rectangle((0, 1), (0, 0.25)), 0.01)
            .WithOtherEdges(Boundary.Insulated);
        var down = soil.WithEdge(Edge.Top, Boundary.Dirichlet(1)).WithEdge(Edge.Bottom, Fixed).Solve(0.125);

        Expect.Close([1 / 25.75, -1 / 25.75], [down.Discharge, down.VelocityAt(0.5, 0.25).Y], 1e-13);
        Assert.Equal(
            0.7525,
            soil.WithEdge(Edge.Left, Boundary.Dirichlet(1)).WithEdge(Edge.Right, Fixed).Solve(0.125).Discharge,
            1e-13
        );
    }

    [Fact]
    public void The_stream_function_spans_the_discharge_and_a_full_cut_off_stops_it()
    {
        var flow = Azud.WithSheetPile(60, depth: 20).Solve(5);
        var psi = StreamFunction.Of(flow)!;

        Expect.Close(
            [0, 0, flow.Discharge, flow.Discharge, flow.Discharge],
            [psi.At(60, 0), psi.At(0, 30), psi.At(60, 30), psi.At(50, 40), psi.At(80, 60)],
            1e-9
        );
        Assert.Equal(0, Azud.WithSheetPile(60, depth: 40).Solve(5).DischargeAcross(60), 1e-10);
        Expect.Refused("depth", () => Azud.WithSheetPile(60, depth: 41), "0 to 40");
        Expect.Refused("dx", () => Azud.WithSheetPile(60, depth: 15).Solve(20), "misses 25");
    }
}

using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>The band of a grid study holds the true value, on sequences and on problems with known answers.</summary>
public class GridStudyBandTests
{
    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    public void On_series_in_the_spacing(int levels)
    {
        const int Count = 3000;
        int converged = 0;
        var orders = Seeded.Choice(0.5, 2.0 / 3, 1, 4.0 / 3, 2, 3, 4);
        Seeded.ForAll(Gen.Select(orders, Seeded.Choice(1.0, 2), Gen.Double[-2, 2].Array[2]), Count, sample =>
        {
            var (order, gap, k) = sample;
            double Error(double dx) => Pow(dx, order) * (1 + k[0] * Pow(dx, gap) + k[1] * Pow(dx, 2 * gap));
            var study = GridStudy.Of(dx => 10 + Error(dx), dx: 0.25, levels);
            if (study.Converges)
            {
                converged++;
                HoldsTheTruth(10, study);
            }
        });

        Assert.InRange(converged, 0.7 * Count, Count);
    }

    [Fact]
    public void On_cooling_bars() =>
        Seeded.ForAll(
            Gen.Select(Seeded.Choice("Ftcs", "BackwardEuler", "CrankNicolson"), Gen.Double[0.2, 1], Gen.Int[1, 7]),
            20,
            sample =>
            {
                var (scheme, alpha, node) = sample;
                var bar = Pde.Heat(1, alpha).WithEnds(Fixed, Fixed).WithInitial(x => Sin(PI * x));
                double Step(double dx) => scheme == "Ftcs" ? dx * dx / 25 : dx / 5;
                var study = GridStudy.Of(dx => bar.Solve(Named(scheme), dx, Step(dx), 0.2).At(node / 8.0, 0.2), 0.125);

                HoldsTheTruth(Exp(-alpha * PI * PI * 0.2) * Sin(PI * node / 8), study);
            }
        );

    [Fact]
    public void On_plates() => Seeded.ForAll(Gen.Select(Gen.Double[1, 3], Gen.Int[1, 3], Gen.Int[1, 3]), 10, sample =>
        {
            var (k, i, j) = sample;
            double Harmonic(double x, double y) => Exp(k * x) * Sin(k * y);
            var plate = Pde.Poisson(Square, 1).WithOtherEdges(Boundary.Dirichlet(Harmonic));
            var study = GridStudy.Of(dx => plate.Solve(dx).At(i / 4.0, j / 4.0), dx: 0.25);

            HoldsTheTruth(Harmonic(i / 4.0, j / 4.0), study);
            Assert.Equal(2, study.Order, 0.1);
        });

    [Fact]
    public void On_a_sheet_pile_half_way_through_a_long_layer()
    {
        var pile = Pde.Seepage(Region.Rectangle((-48, 48), (0, 8)), 1)
            .WithEdge(Edge.Top.Between(-48, 0), Boundary.Dirichlet(11))
            .WithEdge(Edge.Top.Between(0, 48), Boundary.Dirichlet(10))
            .WithOtherEdges(Boundary.Insulated)
            .WithSheetPile(0, 4);
        var study = GridStudy.Of(dx => pile.Solve(dx).Discharge, dx: 2);

        HoldsTheTruth(0.5, study);
        Assert.InRange(study.Uncertainty, 0, 0.02);
    }

    [Fact]
    public void On_a_parabola_which_every_grid_gets_exactly()
    {
        var wall = Pde.Poisson(1, 1).WithSource(2).WithEnds(Fixed, Fixed);
        var study = GridStudy.Of(dx => wall.Solve(dx).At(0.3), dx: 0.1);

        HoldsTheTruth(0.3 * 0.7, study);
        Assert.InRange(study.Uncertainty, 0, 1e-10);
    }

    [Fact]
    public void The_discharge_through_a_jump_in_head_has_no_band()
    {
        var river = Pde.Seepage(Region.Rectangle((-8, 8), (0, 4)), 1)
            .WithEdge(Edge.Top.Between(-8, 0), Boundary.Dirichlet(30))
            .WithEdge(Edge.Top.Between(0, 8), Boundary.Dirichlet(20))
            .WithOtherEdges(Boundary.Insulated);

        // Each halving adds ΔH·ln 2/π.
        Expect.Mentions(GridStudy.Of(dx => river.Solve(dx).Discharge, dx: 1).ToString(), "like log", "about 2.2");
    }

    private static void HoldsTheTruth(double truth, GridStudy study)
    {
        Assert.True(study.Converges, study.ToString());
        Assert.InRange(truth, study.Value - study.Uncertainty, study.Value + study.Uncertainty);
    }
}

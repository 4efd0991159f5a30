namespace PdeNotebooks.Tests;

public class WeirSeriesTests
{
    [Fact]
    public void A_lopsided_weir_in_anisotropic_soil_is_the_limit_of_finer_grids()
    {
        var soil = Region.Rectangle(x: (-10, 40), y: (-20, 0)).Without(Region.Rectangle(x: (0, 15), y: (-5, 0)));
        var weir = Pde.Seepage(soil, horizontalPermeability: 3e-5, verticalPermeability: 1e-5)
            .WithEdge(Edge.Top.Between(-10, 0), Boundary.Dirichlet(9))
            .WithEdge(Edge.Top.Between(15, 40), Boundary.Dirichlet(2))
            .WithOtherEdges(Boundary.Insulated);
        var (exact, coarse, fine) = (weir.Exact(), weir.Solve(0.5), weir.Solve(0.25));
        double Limit(Func<SeepageFlow, double> of, double order = 4.0 / 3) =>
            of(fine) + (of(fine) - of(coarse)) / (Pow(2, order) - 1);

        Assert.All(new[] { -5.0, 7, 30 }, x =>
            Assert.Equal(1, Limit(f => f.DischargeAcross(x)) / exact.DischargeAcross(x), 2e-4)
        );
        Assert.All(new[] { -6.0, 0, 4, 15, 33 }, x => Assert.Equal(Limit(f => f.At(x, -12)), exact.At(x, -12), 1e-3));
        Assert.Equal(Limit(f => f.At(0, -5), order: 2.0 / 3), exact.At(0, -5), 1e-2);
        Assert.Equal(1, Limit(f => f.Uplift()) / exact.Uplift(), 2e-4);
    }

    [Fact]
    public void A_flat_base_on_a_long_layer_has_the_elliptic_integrals_value()
    {
        var exact = Pde.Seepage(Region.Rectangle(x: (-8, 9), y: (0, 1)), permeability: 1)
            .WithEdge(Edge.Top.Between(-8, 0), Boundary.Dirichlet(1))
            .WithEdge(Edge.Top.Between(1, 9), Fixed)
            .WithOtherEdges(Boundary.Insulated)
            .Exact();

        Expect.Printed("0.53318", exact.DischargeAcross(0.5));
        Assert.InRange(exact.RelativeError, 0, 1e-5);
    }

    [Fact]
    public void The_azud_is_antisymmetric_about_its_middle()
    {
        var exact = Azud.Exact();

        Assert.Equal(80, exact.At(60, 17), 1e-9);
        Assert.Equal(160, exact.At(40, 40) + exact.At(80, 40), 1e-9);
        Assert.Equal(1600, exact.Uplift(unitWeight: 1), 1e-7);
        Assert.Equal(100, exact.At(12, 60), 1e-9);
    }

    [Fact]
    public void Anything_but_one_weir_says_how_it_differs()
    {
        var holed = Soil.Without(Region.Rectangle(x: (100, 120), y: (0, 20)));

        Expect.NoExact(() => Azud.WithEdge(Edge.Bottom, Fixed).Exact(), "y = 0");
        Expect.NoExact(() => Azud.WithEdge(Edge.Top.Between(0, 20), Fixed).Exact(), "left of the base");
        Expect.NoExact(() => Azud.WithEdge(Edge.Top.Between(20, 40), Boundary.Insulated).Exact(), "one flat base");
        Expect.NoExact(() => WithAzudEdges(Pde.Seepage(holed, 1)).Exact(), "cut out");
    }
}

namespace PdeNotebooks.Tests;

/// <summary>Modes of typed curved domains, of tilted materials and of bodies with a contact.</summary>
public sealed class ShapedModeTests
{
    // Halving x turns the ellipse into the unit disc, whose λ is the square of the first zero of J₀.
    [Fact]
    public void A_typed_ellipse_that_conducts_better_along_its_length_fades_as_a_disc()
    {
        var ellipse = Pde.Parse("u_t = 4 u_xx + u_yy; x^2/4 + y^2 < 1; u = 0 on the boundary");

        Assert.Equal(1, ellipse.Modes(dx: 0.1, count: 1).DecayRates[0] / Math.Pow(2.404826, 2), 0.005);
    }

    // In its own axes, and with its length halved, the plate is the unit square.
    [Fact]
    public void A_plate_that_is_turned_with_its_grain_keeps_its_modes()
    {
        var (sin, cos) = Math.SinCos(Math.PI / 6);
        var turned = Region.Polygon([(0, 0), (2 * cos, 2 * sin), (2 * cos - sin, 2 * sin + cos), (-sin, cos)]);
        var plate = Pde.Heat(turned, [4.0, 1]).WithTilt(30).WithOtherEdges(Boundary.Dirichlet(0));

        Assert.Equal(1, plate.Modes(dx: 0.05, count: 1).DecayRates[0] / (2 * Math.PI * Math.PI), 0.003);
    }

    // The slowest exchange is cos(μx) on one side, where μ·tan μ = 2/(kR) = 2.
    [Fact]
    public void Two_blocks_in_contact_level_out_at_the_rate_that_the_resistance_sets()
    {
        var blocks = Pde.Heat(Region.Rectangle((0, 2), (0, 0.5)), new Material(2, density: 3, specificHeat: 1))
            .WithContactResistance(Region.Rectangle((0, 1), (0, 0.5)), resistance: 0.5)
            .WithOtherEdges(Boundary.Insulated);

        Assert.Equal(2.0 / 3 * Math.Pow(1.076874, 2), blocks.Modes(dx: 0.05, count: 2).DecayRates[1], 1e-4);
    }
}

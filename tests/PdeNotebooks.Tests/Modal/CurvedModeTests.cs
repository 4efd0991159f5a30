namespace PdeNotebooks.Tests;

public class CurvedModeTests
{
    private static readonly Region Disc = Region.Circle(x: 0.313, y: -2.07, radius: 1);

    [Fact]
    public void The_held_disc_converges_to_the_squares_of_the_zeros_of_Bessels_functions()
    {
        var drum = Pde.Wave(Disc, speed: 3).WithOtherEdges(Fixed);
        var (coarse, fine) = (drum.Modes(0.05), drum.Modes(0.025));

        Expect.Printed("5.783186 14.681971 14.681971 26.374616 26.374616 30.471262", fine.Exact());
        foreach (var (n, exact) in fine.Exact().Index())
        {
            Expect.Order(2, level => (level == 1 ? coarse : fine).Eigenvalues[n] - exact, 1);
            Assert.Equal(1, (4 * fine.Eigenvalues[n] - coarse.Eigenvalues[n]) / 3 / exact, 1e-4);
        }
        Assert.Empty(coarse.Warnings);
    }

    [Fact]
    public void The_free_disc_has_a_constant_and_then_the_zeros_of_their_slopes()
    {
        var modes = Pde.Wave(Disc, 1).WithOtherEdges(Boundary.Insulated).Modes(0.05);

        Expect.Printed("0 1.8412 1.8412 3.0542 3.0542 3.8317", modes.Exact().Select(Sqrt));
        Expect.Close(modes.Exact().Select(Sqrt), modes.Eigenvalues.Select(Sqrt), 0.01);
        Assert.Equal(0, modes.Eigenvalues[0]);
        Assert.Empty(modes.Warnings);
    }

    [Fact]
    public void The_cooled_disc_meets_its_exact_values_at_second_order()
    {
        var plate = Pde.Heat(Region.Circle(0, 0, radius: 2), new Material(6, 2, 1))
            .WithOtherEdges(Boundary.Convection(3, 20));
        var (coarse, fine) = (plate.Modes(0.1, count: 4), plate.Modes(0.05, count: 4));

        // At a Biot number of 1 the condition for m = 1 is J₀(kR) = 0.
        Expect.Printed("1.2558 2.4048 2.4048", fine.Exact().Take(3).Select(value => 2 * Sqrt(value)));
        Expect.Order(2, level => (level == 1 ? coarse : fine).Eigenvalues[3] - fine.Exact()[3], 1);
    }

    [Fact]
    public void No_exact_mode_of_a_disc_is_missed()
    {
        double[] wavenumbers = DiscModes.Wavenumbers(radius: 1, Fixed, count: 200);

        // Weyl's law, with its term for the perimeter.
        Assert.Equal(200, wavenumbers.Length);
        Assert.All(wavenumbers.Index(), mode => Assert.Equal(mode.Index + 0.5, mode.Item * (mode.Item - 2) / 4, 5.0));
    }

    [Fact]
    public void The_drums_of_Gordon_Webb_and_Wolpert_sound_alike()
    {
        static IReadOnlyList<double> Spectrum(params (double, double)[] corners) =>
            Pde.Wave(Region.Polygon(corners), 1).WithOtherEdges(Fixed).Modes(0.05, count: 9).Eigenvalues;
        var first = Spectrum((0, 0), (1, 0), (1, 1), (2, 1), (3, 2), (2, 2), (2, 3), (0, 1));
        var second = Spectrum((1, 0), (1, 1), (2, 1), (3, 2), (2, 3), (2, 2), (0, 2), (0, 1));

        Expect.Close(first, second, 1e-9);

        // The ninth mode is the lowest of one half square: sin πx·sin 2πy less its mirror image.
        Assert.Equal(Pow(40 * Sin(PI / 40), 2) + Pow(40 * Sin(PI / 20), 2), first[8], 1e-9);
    }

    [Fact]
    public void Only_a_plain_disc_has_exact_values()
    {
        static ModeSet Held(Region region) => Pde.Wave(region, 1).WithOtherEdges(Fixed).Modes(0.1, count: 1);

        Expect.NoExact(Held(Disc.Without(Region.Circle(0.3, -2, 0.4))).Exact, "a rectangle, a box and a disc");
        Expect.NoExact(Held(Region.Polygon([(0, 0), (2, 0), (0, 2)])).Exact, "a rectangle, a box and a disc");
        Expect.NoExact(Pde.Heat(Disc, [1, 2]).WithOtherEdges(Fixed).Modes(0.2, count: 1).Exact, "direction");
    }
}

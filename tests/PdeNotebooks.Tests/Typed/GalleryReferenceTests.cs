using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Special = MathNet.Numerics.SpecialFunctions;

namespace PdeNotebooks.Tests;

/// <summary>
/// The problems of the gallery that are held to a series, an integral, a known value or an invariant.
/// </summary>
public sealed class GalleryReferenceTests
{
    [Theory]
    [InlineData("Annular fin")]
    public void The_rim_has_the_temperature_that_Bessels_functions_give(string title)
    {
        static double Excess(double r) =>
            Special.BesselI0(2 * r) * Special.BesselK1(4) + Special.BesselK0(2 * r) * Special.BesselI1(4);

        Converges(title, 20 + 100 * Excess(2) / Excess(1), fin => fin.At(r: 2));
    }

    // u = x − Σ 2·J₁(λr)/(λ·J₂(λ))·cos θ·exp(−λ²t), where J₁(λ) = 0.
    [Theory]
    [InlineData("Disc warmed from its rim")]
    public void The_disc_follows_its_series(string title)
    {
        double rest = Enumerable
            .Range(1, 5)
            .Select(n => Brent.FindRoot(root => Special.BesselJ(1, root), n * PI, (n + 0.5) * PI, 1e-12))
            .Sum(root =>
                2 * Special.BesselJ(1, root / 2) / (root * Special.BesselJ(2, root)) * Exp(-0.1 * root * root)
            );

        Assert.Equal(0.5 - rest, Solve(title).At(x: 0.5, y: 0), 0.001);
    }

    [Theory]
    [InlineData("Radiating end")]
    public void The_radiating_end_has_the_published_temperature(string title) =>
        Expect.Printed("927.008", Solve(title).At(x: 0.1));

    // Bi = 1 and Fo = 0.5. The roots are those of μ·tan μ = Bi.
    [Theory]
    [InlineData("Quenched square bar")]
    public void The_centre_of_the_bar_cools_as_two_walls_do(string title)
    {
        double wall = Enumerable
            .Range(0, 5)
            .Select(n => Brent.FindRoot(mu => mu * Sin(mu) - Cos(mu), n * PI, (n + 0.5) * PI, 1e-12))
            .Sum(mu => 4 * Sin(mu) / (2 * mu + Sin(2 * mu)) * Exp(-0.5 * mu * mu));

        Converges(title, 30 + 800 * wall * wall, bar => bar.At(x: 0, y: 0));
    }

    // Fo = 0.2.
    [Theory]
    [InlineData("Short cylinder")]
    public void The_centre_of_the_cylinder_cools_as_a_rod_and_a_wall_do(string title)
    {
        double rod = Enumerable
            .Range(0, 5)
            .Select(n => Brent.FindRoot(mu => Special.BesselJ(0, mu), (n + 0.5) * PI, (n + 1) * PI, 1e-12))
            .Sum(mu => 2 / (mu * Special.BesselJ(1, mu)) * Exp(-0.2 * mu * mu));
        double wall = Enumerable
            .Range(0, 5)
            .Select(n => (n + 0.5) * PI)
            .Sum(mu => 2 * Sin(mu) / mu * Exp(-0.2 * mu * mu));

        Converges(title, rod * wall, cylinder => cylinder.At(r: 0, z: 0));
    }

    [Theory]
    [InlineData("A range of Péclet numbers")]
    public void The_layer_is_found_at_any_Peclet_number(string title)
    {
        var entry = GalleryEntry.Named(title);
        foreach (double peclet in new[] { 0.01, 1, 10, 100 })
        {
            var solution = entry.Problem.With("Pe", peclet).Solve(entry.Dx / Max(1, peclet));
            var report = solution.CompareWith(x => (Exp(-peclet * x) - Exp(-peclet)) / (1 - Exp(-peclet)));
            Assert.InRange(report.MaxError, 0, 0.001);
        }
    }

    // Laplace's transform in t is exp(−5x/(s + 2))/(s·(s + 2)).
    [Theory]
    [InlineData("An integral as a second field")]
    public void The_integral_term_gives_a_Bessel_function(string title) =>
        Converges(
            title,
            Integrate.GaussLegendre(s => Exp(-2 * s) * Special.BesselJ(0, Sqrt(20 * 0.5 * s)), 0, 1),
            solution => solution["u"].At(x: 0.5)
        );

    [Theory]
    [InlineData("A wave that steepens")]
    public void Each_value_is_carried_along_its_characteristic(string title)
    {
        static double Exact(double x, double t) =>
            Brent.FindRoot(u => 1 + 0.5 * Sin(PI * (x - u * t)) - u, 0, 2, 1e-12);
        double ErrorOn(int finer) => GalleryEntry.Named(title).Solve(finer).CompareWith(Exact).MaxError;

        Expect.Order(2, ErrorOn, 1, within: 0.25);
    }

    [Theory]
    [InlineData("Green light")]
    public void The_queue_opens_into_a_fan(string title)
    {
        var road = Solve(title);

        Assert.Equal(road.Integral(0), road.Integral(), 1e-9);
        Assert.All([-0.3, -0.1, 0, 0.1, 0.3], x => Assert.Equal(0.5 - x, road.At(x), 0.01));
    }

    // The shock moves at the jump in flux over the jump in density: (0 − 0.24)/(1 − 0.4).
    [Theory]
    [InlineData("Red light")]
    public void The_tail_of_the_queue_moves_at_the_speed_of_a_shock(string title)
    {
        var entry = GalleryEntry.Named(title);
        Scheme[] schemes = [Scheme.Ftcs, Scheme.RungeKutta4, Scheme.CrankNicolson];
        var stepped = schemes.Select(scheme => entry.Problem.Solve(scheme, entry.Dx, entry.Dx / 4, until: 1));

        foreach (var road in stepped.Append(entry.Solve()))
        {
            Assert.InRange(road.At(-0.4 - entry.Dx), 0.39, 0.7);
            Assert.InRange(road.At(-0.4 + entry.Dx), 0.7, 1.03);
            Assert.Equal(0.24, road.Integral() - road.Integral(0), 1e-6);
        }
        foreach (var scheme in new[] { ShockScheme.LaxFriedrichs, ShockScheme.LaxWendroff, ShockScheme.MacCormack })
        {
            var road = entry.Problem.Solve(scheme, entry.Dx, until: 1);
            Assert.InRange(0.7, road.At(-0.4 - entry.Dx), road.At(-0.4 + entry.Dx));
        }
        Assert.All(entry.Solve().ToArray(), density => Assert.InRange(density, 0.4, 1));
    }

    // The tail moves at −1/2, and the fan's edges at −1 and 0. They meet at t = 0.8.
    [Theory]
    [InlineData("A jam dissolves")]
    public void A_limiter_improves_on_Godunovs_scheme(string title)
    {
        static double Exact(double x, double t) => x < -0.195 - t / 2 ? 0.5 : Clamp((1 - (x - 0.205) / t) / 2, 0.5, 1);
        double ErrorOf(ShockScheme scheme) =>
            Laws.MeanError(GalleryEntry.Named(title).Problem.Solve(scheme, dx: 0.01, until: 0.3).CompareWith(Exact));

        Assert.InRange(Laws.MeanError(Solve(title).CompareWith(Exact)), 0, 0.5 * 0.01 / 2);
        Assert.InRange(ErrorOf(ShockScheme.Minmod) / ErrorOf(ShockScheme.Upwind), 0, 0.7);
    }

    [Theory]
    [InlineData("A square pulse on a ring")]
    public void The_pulse_comes_back(string title)
    {
        var byVanLeer = GalleryEntry.Named(title).Problem.Solve(ShockScheme.VanLeer, dx: 0.005, until: 1);

        foreach (var ring in new[] { Solve(title), byVanLeer })
        {
            Assert.Equal(0.3, ring.Integral(), 1e-13);
            Assert.Equal(2, ring.TotalVariation(), 1e-4);
            Assert.InRange(Laws.MeanError(ring.CompareWith("if(0.2025 < x < 0.5025, 1, 0)")), 0, 0.03);
        }
    }

    [Theory]
    [InlineData("A standing shock on a graded grid")]
    public void The_characteristics_run_into_the_shock(string title)
    {
        var wave = Solve(title);

        Assert.All([0.01, 0.05, 0.3, 0.8], x =>
        {
            double foot = Brent.FindRoot(start => start - 0.6 * Sin(PI * start) - x, 0.4, 1, 1e-12);
            Assert.Equal(-Sin(PI * foot), wave.At(x), 0.002);
            Assert.Equal(Sin(PI * foot), wave.At(-x), 0.002);
        });
    }

    [Theory]
    [InlineData("A thin viscous shock")]
    public void The_layer_settles_to_its_steady_profile(string title) =>
        Assert.InRange(Solve(title).CompareWith("-tanh(x/(2 nu))").MaxError, 0, 0.02);

    [Theory]
    [InlineData("A front crosses into faster water")]
    public void The_front_keeps_its_values(string title)
    {
        var front = Solve(title);

        Assert.InRange(front.CompareWith("U").MaxError, 0, 0.01);
        Assert.All(front.ToArray(), value => Assert.InRange(value, 0, 1));
    }

    [Theory]
    [InlineData("Dam break")]
    public void The_water_between_the_waves_is_in_Stokers_state(string title)
    {
        var river = Solve(title);

        WithinShare(0.001, 1.453841, river["h"].At(1));
        WithinShare(0.001, 1.305834, river["u"].At(1));
        Assert.InRange((1 + 1.453841) / 2, river["h"].At(4.183128 + 0.05), river["h"].At(4.183128 - 0.05));
    }

    [Theory]
    [InlineData("Sod's shock tube")]
    public void The_gas_between_the_waves_is_in_Riemanns_state(string title)
    {
        var tube = Solve(title);

        WithinShare(0.01, 0.303130, tube["p"].At(0.7));
        WithinShare(0.01, 0.927453, tube["m/rho"].At(0.7));
        WithinShare(0.01, 0.426319, tube["rho"].At(0.59));
        WithinShare(0.01, 0.265574, tube["rho"].At(0.77));
    }

    [Theory]
    [InlineData("Stokes flow in a cavity")]
    public void The_eddy_is_symmetric_and_has_its_known_strength(string title)
    {
        var psi = Solve(title)["psi"];

        Assert.Equal(psi.At(0.25, 0.75), psi.At(0.75, 0.75), 1e-9);
        WithinShare(0.01, -0.1001, psi.ToArray().Min());
    }

    // Over all time, ∫u dt is the same everywhere, so the two ends share the water as their speeds do: 2 to 1.
    [Theory]
    [InlineData("Tsunami on a shelf")]
    public void The_shelf_takes_a_third_of_the_water(string title)
    {
        var sea = Solve(title);
        double passed = Sqrt(9.81) * Integrate.GaussLegendre(t => sea.At(x: 3, t: t), 0, 4, 64);

        Assert.InRange(sea.ToArray().Max(Abs), 0, 0.005);
        WithinShare(0.01, Sqrt(PI / 2) / 3, passed);
    }

    [Theory]
    [InlineData("Swift-Hohenberg stripes")]
    public void The_stripes_grow_to_Landaus_amplitude(string title)
    {
        double[] stripes = Solve(title).ToArray();

        WithinShare(0.01, Sqrt(0.01 / (0.75 - 19 * 0.09 / 18)), (stripes.Max() - stripes.Min()) / 2);
    }

    [Theory]
    [InlineData("One species eats another")]
    public void All_of_one_species_becomes_the_other(string title)
    {
        var pond = Solve(title);

        Assert.All([0, 0.1, 1, 20], t => Assert.Equal(1.5, pond["u + v"].Integral(t), 1e-9));
        Assert.Equal(0, pond["u"].CompareWith("1.5").MaxError, 1e-5);
        Assert.Equal(0, pond["v"].CompareWith("0").MaxError, 1e-5);
    }

    [Theory]
    [InlineData("An epidemic with immunity")]
    public void The_population_is_kept_and_a_mixed_one_follows_Kermack_and_McKendrick(string title)
    {
        var entry = GalleryEntry.Named(title);
        var town = entry.Solve();
        var mixed = entry.Problem.With("I0", 0.1).Solve(entry.Dx, entry.Until);

        Assert.All([1.0, 5, 10], t => Assert.Equal(4, town["S + I + R"].Integral(t), 1e-9));
        Assert.InRange(mixed["R"].At(1, 1), 0.8, 1);
        Assert.Equal(0, mixed["S exp(2 R)"].CompareWith("0.9").MaxError, 1e-4);
    }

    // The well function is the integral of exp(−y − r²/(4·T·c·y))/y from r²S/(4Tt) on. It is taken over ln y.
    [Theory]
    [InlineData("Theis's well", double.PositiveInfinity)]
    [InlineData("Hantush's leaky well", 25)]
    public void The_drawdown_follows_the_well_function(string title, double resistance)
    {
        var aquifer = Solve(title);
        foreach (double r in new[] { 20, 50 })
        {
            double leak = r * r / (4 * 100 * resistance),
                start = r * r * 0.01 / (4 * 100 * 0.25),
                well = Integrate.GaussLegendre(s => Exp(-Exp(s) - leak * Exp(-s)), Log(start), 4);
            WithinShare(0.002, 500 / (4 * PI * 100) * well, aquifer.At(r: r));
        }
    }

    [Theory]
    [InlineData("Heat with noise")]
    public void The_variance_grows_as_the_root_of_the_time(string title) =>
        WithinShare(0.08, Sqrt(0.5 / (2 * PI)), Solve(title)["u^2"].Integral() / 2000);

    // Steps between nodes are independent, with variance σ²·dx/2, so a central slope has the variance σ²/(4·dx).
    [Theory]
    [InlineData("Growing surface")]
    public void The_surface_rises_at_its_mean_squared_slope(string title)
    {
        var surface = Solve(title);

        WithinShare(0.15, 0.09 / 4, (surface.Integral(20) - surface.Integral(5)) / (15 * 2000));
    }

    // Near u = 1 the equation is e_t = e_xx − 2e + σ·noise, and a mode k has the variance σ²/(2(k² + 2)).
    [Theory]
    [InlineData("Phase with noise")]
    public void The_phase_shakes_as_its_linear_equation_does(string title) =>
        WithinShare(0.1, 0.01 / (4 * Sqrt(2)), Solve(title)["(u - 1)^2"].Integral() / 1000);

    [Theory]
    [InlineData("An interior layer")]
    public void The_layer_has_the_place_and_the_shape_of_its_limit(string title) =>
        Assert.InRange(Solve(title).CompareWith("x - 0.25 + 0.75 tanh(0.375 (x - 0.25)/eps)").MaxError, 0, 0.02 * 2.5);

    private static TypedSolution Solve(string title) => GalleryEntry.Named(title).Solve();

    private static void WithinShare(double share, double expected, double actual) =>
        Assert.Equal(expected, actual, share * Abs(expected));

    private static void Converges(string title, double exact, Func<TypedSolution, double> read) =>
        Expect.Order(2, finer => Abs(read(GalleryEntry.Named(title).Solve(finer)) - exact), 1, within: 0.25);
}

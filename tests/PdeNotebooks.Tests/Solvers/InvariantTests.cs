using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>What the physics demands of any run, on random walls of one to four layers.</summary>
public class InvariantTests
{
    private static readonly Gen<(double Thickness, Material Material)[]> Walls = Gen.Select(
        Gen.Double[0.2, 1],
        Gen.Double[0.1, 10],
        Gen.Double[0.5, 4],
        (thickness, k, rho) => (thickness, new Material(k, rho, 1))
    ).Array[1, 4];

    private static readonly Gen<Func<double, double>> Profiles = Gen.Select(
        Gen.Double[1, 40],
        Gen.Double[0, 6],
        (k, phase) => (Func<double, double>)(x => Sin(k * x + phase) + Sign(Cos(3 * x + phase)))
    );

    private static readonly Gen<(double A, double B, double Value)> Ends = Gen.Select(
        Seeded.Choice((1.0, 0.0), (0, 1), (2, 0.7)),
        Gen.Double[-2, 2],
        (kind, value) => (kind.Item1, kind.Item2, value)
    );

    private static readonly Gen<Scheme> Schemes = Seeded.Choice(
        Scheme.Ftcs,
        Scheme.BackwardEuler,
        Scheme.CrankNicolson.WithDampedStart(),
        Scheme.Theta(0.3),
        Scheme.ThreeLevelImplicit,
        Scheme.FiniteElementCrankNicolson,
        Scheme.RungeKutta4,
        Scheme.SemiImplicitRungeKutta,
        Scheme.AdamsBashforth2
    );

    private static readonly Gen<Geometry> Geometries = Gen.Enum<Geometry>();

    [Fact]
    public void Insulated_ends_conserve_heat() =>
        Seeded.ForAll(Gen.Select(Walls, Profiles, Schemes, Geometries), 60, sample =>
        {
            var (layers, profile, scheme, geometry) = sample;
            var wall = Pde.Heat(layers)
                .WithGeometry(geometry)
                .WithEnds(Boundary.Insulated, Boundary.Insulated)
                .WithInitial(profile);

            Assert.Equal(0, Briefly(wall, scheme).HeatBalance().Stored, 1e-11);
        });

    [Fact]
    public void Backward_Euler_keeps_the_maximum_principle() =>
        Seeded.ForAll(Gen.Select(Walls, Profiles, Geometries, Gen.Double[-5, 3], Gen.Double[-2, 2]), 60, sample =>
        {
            var (layers, profile, geometry, exponent, ambient) = sample;
            var wall = Pde.Heat(layers)
                .WithGeometry(geometry)
                .WithEnds(Boundary.Insulated, Boundary.Convection(5, ambient))
                .WithInitial(profile);
            var run = wall.Solve(Scheme.BackwardEuler, wall.Length / 30, Pow(10, exponent), 10 * Pow(10, exponent));
            double[] data = [.. run.ToArray(0), ambient];

            Assert.All(run.ToMatrix().Enumerate(), u => Assert.InRange(u, data.Min() - 1e-10, data.Max() + 1e-10));
        });

    [Fact]
    public void A_mirrored_wall_gives_the_mirrored_answer() =>
        Seeded.ForAll(Gen.Select(Walls, Profiles, Schemes, Ends, Ends), 60, sample =>
        {
            var (layers, profile, scheme, left, right) = sample;
            var wall = Pde.Heat(layers)
                .WithEnds(End(left), End(right))
                .WithInitial(profile)
                .WithSource((x, t) => x * t);
            var mirrored = Pde.Heat(layers.Reverse())
                .WithEnds(End(right), End(left))
                .WithInitial(x => profile(wall.Length - x))
                .WithSource((x, t) => (wall.Length - x) * t);

            Expect.Close(Last(Briefly(wall, scheme)).Reverse(), Last(Briefly(mirrored, scheme)), 1e-9);
        });

    [Fact]
    public void A_mirrored_flow_gives_the_mirrored_answer() =>
        Seeded.ForAll(
            Gen.Select(
                Profiles,
                Seeded.Choice(
                    Scheme.Upwind,
                    Scheme.LaxWendroff,
                    Scheme.LaxFriedrichs,
                    Scheme.RungeKutta4,
                    Scheme.FivePoint,
                    Typed.OrBuiltIn("Beam-Warming")
                ),
                Ends,
                Ends
            ),
            30,
            sample =>
            {
                var (profile, scheme, left, right) = sample;
                var flow = Pde.Transport(1, 2, 0.05).WithEnds(End(left), End(right)).WithInitial(profile);
                var mirrored = Pde.Transport(1, -2, 0.05)
                    .WithEnds(End(right), End(left))
                    .WithInitial(x => profile(1 - x));

                Expect.Close(
                    Last(flow.Solve(scheme, 0.05, 0.005, 0.2)).Reverse(),
                    Last(mirrored.Solve(scheme, 0.05, 0.005, 0.2)),
                    1e-10
                );
            }
        );

    [Fact]
    public void A_change_of_units_changes_nothing_else() =>
        Seeded.ForAll(Gen.Select(Walls, Profiles, Schemes, Geometries, Gen.Int[-8, 8].Array[3]), 60, sample =>
        {
            var (layers, profile, scheme, geometry, exponents) = sample;
            Run In(double metre, double second, double degree)
            {
                var converted = layers.Select(layer =>
                    (
                        layer.Thickness * metre,
                        new Material(
                            layer.Material.Conductivity / (second * metre * degree),
                            layer.Material.HeatCapacity / (Pow(metre, 3) * degree),
                            1
                        )
                    )
                );
                var wall = Pde.Heat(converted)
                    .WithGeometry(geometry)
                    .WithInitial(x => degree * profile(x / metre))
                    .WithSource(3 / (second * Pow(metre, 3)))
                    .WithEnds(
                        Boundary.Insulated,
                        Boundary.Convection(2 / (second * metre * metre * degree), t => degree * t / second)
                    );
                return wall.Solve(scheme, wall.Length / 12, 1e-6 * second, 5e-5 * second);
            }

            var (plain, other) = (In(1, 1, 1), In(Pow(10, exponents[0]), Pow(10, exponents[1]), Pow(10, exponents[2])));
            Expect.Close(Last(plain), Last(other).Select(u => u / Pow(10, exponents[2])), 1e-9);
            Assert.Equal((plain.Steps, plain.Warnings.Count), (other.Steps, other.Warnings.Count));
        });

    private static Boundary End((double A, double B, double Value) end) => Boundary.Robin(end.A, end.B, end.Value);

    private static double[] Last(Run run) => run.ToArray(run.Times[^1]);

    // Short enough a step for every explicit scheme in every body.
    private static Run Briefly(HeatProblem wall, Scheme scheme)
    {
        double dx = wall.Length / 12;
        return wall.Solve(scheme, dx, dt: dx * dx / 200, until: dx * dx);
    }
}

namespace PdeNotebooks.Tests;

/// <summary>Every scheme, at every kind of end, in every body, with data that depend on time.</summary>
public class ManufacturedTests
{
    private static readonly string[] Ends = ["Dirichlet", "Neumann", "Robin", "periodic"];
    private static readonly string[] HeatBodies = ["slab", "cylinder", "sphere", "varying slab", "varying sphere"];

    private static readonly (string Name, int InTime, int InSpace, string[] Bodies)[] Schemes =
    [
        ("Ftcs", 1, 2, [.. HeatBodies, "flow right", "flow left", "string"]),
        ("BackwardEuler", 1, 2, [.. HeatBodies, "flow right", "flow left"]),
        ("CrankNicolson", 2, 2, [.. HeatBodies, "flow right", "flow left"]),
        ("DuFortFrankel", 2, 2, [.. HeatBodies, "flow right"]),
        ("ThreeLevelExplicit", 1, 2, [.. HeatBodies, "flow left"]),
        ("ThreeLevelImplicit", 2, 2, [.. HeatBodies, "flow right"]),
        ("FiniteElementCrankNicolson", 2, 2, [.. HeatBodies, "flow left"]),
        ("FivePoint", 1, 4, [.. HeatBodies, "flow right", "flow left"]),
        ("RungeKutta4", 4, 2, [.. HeatBodies, "flow right"]),
        ("SemiImplicitRungeKutta", 2, 2, [.. HeatBodies, "flow left"]),
        ("AdamsBashforth2", 2, 2, [.. HeatBodies, "flow right"]),
        ("Upwind", 1, 1, ["slab", "flow right", "flow left"]),
        ("LaxWendroff", 2, 2, ["slab", "pure flow"]),
        ("LaxFriedrichs", 1, 1, ["slab", "pure flow"]),
        ("ExplicitWave", 2, 2, ["slab", "string"]),
        ("ImplicitWave", 2, 2, ["slab", "string"]),
    ];

    public static IEnumerable<object[]> Cases =>
        from scheme in Schemes
        from body in scheme.Bodies
        from end in Ends
        select new object[] { scheme.Name, body, end, scheme.InTime, scheme.InSpace };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Finds_the_schemes_order_or_is_refused_by_name(
        string name,
        string body,
        string end,
        int inTime,
        int inSpace
    )
    {
        var (scheme, problem) = (Named(name), new Manufactured(body, end));
        bool isRound = body.Contains("sphere", StringComparison.Ordinal) || body == "cylinder";
        bool isForHeat = name is not ("Upwind" or "LaxWendroff" or "LaxFriedrichs" or "ExplicitWave" or "ImplicitWave");
        if (isRound && end == "periodic")
        {
            Expect.Refused("left", () => problem.Solve(scheme, 10, 1000), "centre");
        }
        else if (
            (name == "FivePoint" && body != "slab" && HeatBodies.Contains(body))
            || (isForHeat ? body == "string" : body == "slab")
        )
        {
            Expect.Refused("scheme", () => problem.Solve(scheme, 10, 1000), scheme.Name, "cannot solve");
        }
        else if (body is "string" or "pure flow" || name == "Upwind")
        {
            // The Courant number is held, so the lower of the two orders shows.
            int Steps(int n) => name == "Upwind" ? n * n / 4 : n;
            Expect.Order(Min(inTime, inSpace), n => problem.Error(problem.Solve(scheme, n, Steps(n))), n: 160);
        }
        else
        {
            // Each order alone: the other step is held, and its error cancels between successive runs.
            Expect.Order(
                inTime,
                steps => Distance(problem.Solve(scheme, 10, steps), problem.Solve(scheme, 10, 2 * steps)),
                n: inTime == 4 ? 200 : 400
            );
            if (inSpace == 4 && end == "periodic")
            {
                // At an end the closure's own error mixes in on grids this coarse. ClosureTests measures it on finer
                // ones.
                Expect.Order(
                    inSpace,
                    n => Distance(problem.Solve(scheme, n, 2500), problem.Solve(scheme, 2 * n, 2500)),
                    n: 32
                );
            }

            // And both together, against the solution itself.
            Expect.Order(Min(2 * inTime, inSpace), n => problem.Error(problem.Solve(scheme, n, n * n)), n: 32);
        }
    }

    private static double Distance(Run coarse, Run fine) => coarse.CompareWith(fine.At).MaxError;

    /// <summary>A problem on [0, 1] whose source and ends are made to fit a chosen solution.</summary>
    private sealed class Manufactured(string body, string end)
    {
        private const double Until = 0.5,
            Alpha = 0.1,
            Drag = 0.7;

        private readonly double k = end == "periodic" ? 2 * PI : 2.3;
        private readonly double velocity = body switch
        {
            "flow left" => -0.8,
            "flow right" or "pure flow" => 0.8,
            _ => 0,
        };
        private readonly int power =
            body == "cylinder" ? 1
            : body.EndsWith("sphere", StringComparison.Ordinal) ? 2
            : 0;
        private readonly double swing = body.StartsWith("varying", StringComparison.Ordinal) ? 0.4 : 0;

        private double Diffusivity => body == "pure flow" ? 0 : Alpha;

        private double Phase => power == 0 ? 0.6 : 0;

        public double Error(Run run) => run.CompareWith(U).MaxError;

        public Run Solve(Scheme scheme, int cells, int steps)
        {
            Run RunRecord<T>(TransientProblem<T> problem)
                where T : TransientProblem<T> =>
                (
                    end == "periodic"
                        ? problem.WithPeriodicEnds()
                        : problem.WithEnds(power > 0 ? Boundary.Insulated : End(0, -1), End(1, 1))
                )
                    .WithInitial(x => U(x, 0))
                    .Solve(scheme, 1.0 / cells, Until / steps, Until, new() { KeepTimes = [Until] });

            return velocity != 0 ? RunRecord(Pde.Transport(1, velocity, Diffusivity))
                : body == "string"
                    ? RunRecord(
                        Pde.Wave(1, 1)
                            .WithDamping(Drag)
                            .WithInitialVelocity(x => Rate(x, 0))
                            .WithSource((x, t) => (k * k - 9) * U(x, t) + Drag * Rate(x, t))
                    )
                : RunRecord(
                    (swing == 0 ? Pde.Heat(1, Alpha) : Pde.Heat(1, Conductivity, Capacity))
                        .WithGeometry((Geometry)power)
                        .WithSource(Source)
                );
        }

        private double U(double x, double t) => Amplitude(t) * Cos(Angle(x, t));

        private double Slope(double x, double t) => -k * Amplitude(t) * Sin(Angle(x, t));

        private double Rate(double x, double t) => 3 * Cos(3 * t + 0.5) * Cos(Angle(x, t));

        private double Amplitude(double t) => velocity != 0 ? Exp(-Diffusivity * k * k * t) : Sin(3 * t + 0.5);

        private double Angle(double x, double t) => k * (x - velocity * t) + Phase;

        private double Conductivity(double x) => Alpha * (1 + swing * Cos(2 * PI * x));

        private double Capacity(double x) => 1 - swing * Cos(2 * PI * x) / 2;

        private double Source(double x, double t)
        {
            double curvature = -k * k * U(x, t),
                spreading = power * (x == 0 ? curvature : Slope(x, t) / x);
            return Capacity(x) * Rate(x, t)
                - Conductivity(x) * (curvature + spreading)
                + Alpha * swing * 2 * PI * Sin(2 * PI * x) * Slope(x, t);
        }

        private Boundary End(double x, int outward)
        {
            var (a, b) = end switch
            {
                "Dirichlet" => (1, 0),
                "Neumann" => (0, 1),
                _ => (3, 2),
            };
            return Boundary.Robin(a, b, t => a * U(x, t) + b * outward * Slope(x, t));
        }
    }
}

namespace PdeNotebooks.Tests;

/// <summary>Three-level and wide schemes keep their order at the start and at every kind of end.</summary>
public class ClosureTests
{
    public static IEnumerable<object[]> Cases =>
        from scheme in new (string Name, int Order)[]
        {
            ("DuFortFrankel", 2),
            ("ThreeLevelExplicit", 2),
            ("ThreeLevelImplicit", 2),
            ("FiniteElementCrankNicolson", 2),
            ("compact", 4),
            ("five-point BDF2", 4),
            ("ImplicitWave", 2),
            ("Numerov wave", 4),
        }
        from end in new[] { "Dirichlet", "Neumann", "Robin" }
        select new object[] { scheme.Name, end, scheme.Order };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Order_at_a_fixed_mesh_number_with_moving_ends(string name, string end, int order)
    {
        // This solves the heat equation with α = 1/4 and the wave equation with c = 1, and is steep enough for the
        // fourth-order errors to stand clear of rounding.
        static double U(double x, double t) => Exp(4 * t) * (Exp(4 * x) + 20 * Exp(-4 * x));
        static double Slope(double x, double t) => 4 * Exp(4 * t) * (Exp(4 * x) - 20 * Exp(-4 * x));
        var (a, b) = end switch
        {
            "Dirichlet" => (1, 0),
            "Neumann" => (0, 1),
            _ => (3, 2),
        };
        Boundary left = Boundary.Robin(a, b, t => a * U(0, t) - b * Slope(0, t)),
            right = Boundary.Robin(a, b, t => a * U(1, t) + b * Slope(1, t));
        var scheme = Typed.OrBuiltIn(name);

        Run Solve(int n) =>
            scheme.Equation.Kind == EquationKind.Wave
                ? Pde.Wave(1, 1)
                    .WithEnds(left, right)
                    .WithInitial(x => U(x, 0))
                    .WithInitialVelocity(x => 4 * U(x, 0))
                    .Solve(scheme, 1.0 / n, 0.5 / n, 0.75)
                : Pde.Heat(1, 0.25)
                    .WithEnds(left, right)
                    .WithInitial(x => U(x, 0))
                    .Solve(scheme, 1.0 / n, 1.6 / n / n, 0.25);
        double Error(int n) =>
            Solve(n) is var run
                ? run.Grid.Positions().Max(x => Abs(run.At(x, run.Times[^1]) - U(x, run.Times[^1])))
                : 0;

        Expect.Order(order, Error, n: 128);
    }

    [Theory]
    [InlineData("DuFortFrankel")]
    [InlineData("FiniteElementCrankNicolson")]
    [InlineData("ThreeLevelImplicit")]
    public void A_fierce_Robin_end_leaves_a_stable_scheme_stable(string scheme)
    {
        var run = Pde.Heat(10, 1)
            .WithEnds(Boundary.Insulated, Boundary.Robin(50, 1, 0))
            .WithInitial(1)
            .Solve(Named(scheme), 1, 3, 30_000);

        Assert.InRange(run.ToVector(30_000).AbsoluteMaximum(), 0, 1e-3);
    }

    [Fact]
    public void The_five_point_scheme_keeps_its_limit_at_a_moving_Neumann_end()
    {
        var run = Pde.Heat(30, 1)
            .WithEnds(Boundary.Neumann(t => Exp(-t)), Boundary.Dirichlet(Sin))
            .WithInitial(x => Sin(1000 * x * x))
            .Solve(Scheme.FivePoint, dx: 1, dt: 0.375, until: 3000);

        Assert.Empty(run.Warnings);
        Assert.InRange(run.ToVector(3000).AbsoluteMaximum(), 0, 1);
    }

    [Fact]
    public void A_closure_that_grows_is_warned_of_and_one_that_is_not_stays_bounded() =>
        Assert.All(
            from name in new[] { "Numerov wave", "compact", "five-point BDF2" }
            from end in new[]
            {
                Boundary.Dirichlet(_ => 0),
                Boundary.Neumann(_ => 0),
                Boundary.Robin(0.3, 1, 0),
                Boundary.Robin(8, 1, 0),
            }
            select (Scheme: Typed.OrBuiltIn(name), End: end),
            sample =>
            {
                var run =
                    sample.Scheme.Equation.Kind == EquationKind.Wave
                        ? Pde.Wave(60, 1)
                            .WithEnds(Fixed, sample.End)
                            .WithInitial(x => Sin(1000 * x * x))
                            .Solve(sample.Scheme, 1, 0.5, 5000)
                        : Pde.Heat(60, 1)
                            .WithEnds(Fixed, sample.End)
                            .WithInitial(x => Sin(1000 * x * x))
                            .Solve(sample.Scheme, 1, 0.5, 5000);
                Assert.Equal(run.IsStable, run.ToVector(run.Times[^1]).AbsoluteMaximum() < 100);
            }
        );

    [Fact]
    public void A_parsed_scheme_runs_as_the_built_in_one() =>
        Assert.All(Typed.BuiltIn.Where(entry => entry.Key != "ExplicitWave"), entry =>
        {
            var bar = Bar.WithEnds(Boundary.Neumann(1), Boundary.Robin(1, 2, t => t));

            Expect.Close(
                bar.Solve(Named(entry.Key), 1, 0.3, 10).ToArray(10),
                bar.Solve(Scheme.Parse(entry.Value), 1, 0.3, 10).ToArray(10),
                1e-11
            );
        });
}

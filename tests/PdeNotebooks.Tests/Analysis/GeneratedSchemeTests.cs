using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>
/// Properties of schemes that nobody has studied: any weights in time, over three, five or seven points.
/// </summary>
public class GeneratedSchemeTests
{
    private static readonly Gen<string> Space = Seeded.Choice(
        "(u[j-1,N] - 2u[j,N] + u[j+1,N])",
        "(-u[j-2,N] + 16u[j-1,N] - 30u[j,N] + 16u[j+1,N] - u[j+2,N])/12",
        "(u[j-2,N] + 4u[j-1,N] - 10u[j,N] + 4u[j+1,N] + u[j+2,N])/8",
        "(2u[j-3,N] - 27u[j-2,N] + 270u[j-1,N] - 490u[j,N] + 270u[j+1,N] - 27u[j+2,N] + 2u[j+3,N])/180"
    );

    private static readonly Gen<Scheme> Heat = Gen.Select(
        Space,
        Gen.Int[0, 3],
        Gen.Int[0, 8],
        Gen.Int[-2, 1],
        (space, memory, ahead, behind) =>
            Scheme.Parse(
                $"(1 + {memory}/4)(u[j,n+1] - u[j,n]) - {memory}/4 (u[j,n] - u[j,n-1]) = "
                    + $"s({Weighted(space, ahead, behind)})"
            )
    );

    private static readonly Gen<Scheme> Waves = Gen.Select(Space, Gen.Int[0, 3], (space, outer) =>
        Scheme.Parse($"u[j,n+1] - 2u[j,n] + u[j,n-1] = C²({Weighted(space, outer, outer)})")
    );

    private static readonly Gen<Scheme> Schemes = Gen.Frequency((3, Heat), (1, Waves));

    [Fact]
    public void Runs_stay_bounded_just_below_the_limit_and_grow_just_above_it() =>
        Seeded.ForAll(Gen.Select(Schemes, Gen.Int[0, 2]), 60, sample =>
        {
            var (scheme, ends) = sample;
            double limit = scheme.Stability().Limit;
            var below = Noise(scheme, ends, Min(0.98 * limit, 50));
            Assert.DoesNotContain(below.Warnings, warning => warning.StartsWith("Unstable", StringComparison.Ordinal));
            Assert.InRange(below.ToVector(below.Times[^1]).AbsoluteMaximum(), 0, 10);
            if (double.IsFinite(limit))
            {
                var above = Noise(scheme, ends, 1.02 * limit);
                Assert.StartsWith("Unstable", above.Warnings[0], StringComparison.Ordinal);
                Assert.True(above.ToVector(above.Times[^1]).AbsoluteMaximum() > 100);
            }
        });

    [Fact]
    public void Measured_convergence_equals_the_reported_orders() => Seeded.ForAll(Schemes, 40, scheme =>
        {
            // Each order is measured alone: the other step is held, and its error cancels between successive runs.
            double Value(int cells, int steps) =>
                scheme.Equation.Kind == EquationKind.Wave
                    ? Pde.Wave(2 * PI, 1)
                        .WithPeriodicEnds()
                        .WithInitial(Cos)
                        .Solve(scheme, 2 * PI / cells, 1.0 / steps, 1)
                        .At(0, 1)
                    : Pde.Heat(2 * PI, 1)
                        .WithPeriodicEnds()
                        .WithInitial(Cos)
                        .Solve(scheme, 2 * PI / cells, 0.5 / steps, 0.5)
                        .At(0, 0.5);

            Expect.Order(scheme.Truncation().TimeOrder, n => Abs(Value(12, n) - Value(12, 2 * n)), n: 400);
            Expect.Order(scheme.Truncation().SpaceOrder, n => Abs(Value(n, 2000) - Value(2 * n, 2000)), n: 16);
        });

    [Fact]
    public void A_printed_scheme_parses_back_to_itself()
    {
        var coefficient = Gen.Select(
            Gen.Int[-9, 9],
            Gen.Int[1, 12],
            Seeded.Choice("1", "s", "C", "s²", "s C", "C³"),
            (top, bottom, factor) => $"({top}/{bottom})*{factor}"
        );
        var term = Gen.Select(coefficient, Gen.Int[0, 8], Seeded.Choice("n-1", "n", "n+1"), (size, offset, level) =>
            $"{size}*u[j{offset - 4:+0;-0},{level}]".Replace('−', '-')
        );
        var arbitrary = term.Array[1, 12]
            .Select(terms => Scheme.Parse($"100u[j,n+1] - 100u[j,n] = {string.Join(" + ", terms)}"));

        Seeded.ForAll(Gen.OneOf(arbitrary, Schemes), 150, scheme =>
            Assert.Equal(scheme, Scheme.Parse(scheme.ToString()))
        );
    }

    [Fact]
    public void Mangled_text_gives_a_working_scheme_or_the_clear_error() =>
        Seeded.ForAll(Mangled([.. Typed.BuiltIn.Values, .. Typed.Others.Values]), 1500, text => WorksOrPoints(() =>
            {
                var scheme = Scheme.Parse(text);
                return View.Of(Scheme.Compare(scheme)).ToString()
                    + View.Of(scheme.Truncation())
                    + View.Of(scheme.Stability());
            }));

    [Fact]
    public void Mangled_equations_are_classified_or_get_the_clear_error() =>
        Seeded.ForAll(
            Mangled(["u_xx + 2*u_yy + u = 1", "∂²u/∂x² = 1/c² ∂u/∂t + sin(u)", "(u_{xx})^3 + 6*u_xyy = x/(1 + y)"]),
            500,
            text => WorksOrPoints(() => Pde.Classify(text).ToString())
        );

    private static void WorksOrPoints(Func<string> describe)
    {
        try
        {
            Assert.NotEmpty(describe());
        }
        catch (ArgumentException refusal) when (refusal.ParamName == "equation")
        {
            Assert.Matches(@"^[^\n]{15,}\n  [^\n]*\n +\^$", refusal.Message);
        }
    }

    private static Gen<string> Mangled(string[] texts) =>
        Gen.Select(
            Seeded.Choice(texts),
            Gen.Select(
                Gen.Double[0, 0.999],
                Gen.Int[0, 3],
                Seeded.Choice([
                    .. "()[]{}+-*/^=_,. 019esCujnθ²\0\n😀".Select(c => c.ToString()),
                    "",
                    "",
                    "",
                    "",
                    "dt",
                    "1e999",
                ])
            ).Array[1, 3],
            (text, edits) =>
                edits.Aggregate(text, (current, edit) =>
                    (int)(edit.Item1 * current.Length) is var at
                        ? current[..at] + edit.Item3 + current[Min(at + edit.Item2, current.Length)..]
                        : current
                )
        );

    private static string Weighted(string space, int ahead, int behind) =>
        string.Join(
            " + ",
            new[] { (ahead, "n+1"), (8 - ahead - behind, "n"), (behind, "n-1") }.Select(level =>
                FormattableString.Invariant(
                    $"({level.Item1}/8){space.Replace("N", level.Item2, StringComparison.Ordinal)}"
                )
            )
        );

    private static Run Noise(Scheme scheme, int ends, double meshNumber)
    {
        Run RunRecord<T>(TransientProblem<T> problem)
            where T : TransientProblem<T> =>
            (ends == 0 ? problem.WithPeriodicEnds() : problem.WithEnds(Fixed, ends == 1 ? Fixed : Boundary.Insulated))
                .WithInitial(x => Sin(1000 * x * x))
                .Solve(scheme, dx: 1, dt: meshNumber, until: 4000 * meshNumber, new() { KeepTimes = [0] });

        return scheme.Equation.Kind == EquationKind.Wave ? RunRecord(Pde.Wave(48, 1)) : RunRecord(Pde.Heat(48, 1));
    }
}

using CsCheck;

namespace PdeNotebooks.Tests;

public class TypedEquationTests
{
    private static readonly string[] Scraps =
    [
        .. "_ x t ' ( ) [ ] , ; = < ^ / ∂ ∇ | - 0 1e999 u k i # ² \n".Split(' '),
        " at ",
        " on the boundary",
        " elsewhere",
        " for ",
        " and ",
        "periodic ",
        "open ",
        "guess ",
        "without ",
        " in ",
        "lap",
        "_n",
        "_tt",
        "if(",
        " noise ",
        "Δ",
        "\ud800",
        "\0",
    ];

    [Fact]
    [Trait("Category", "Kernels")]
    public void The_compiled_loop_equals_the_interpreter_to_the_last_bit() =>
        Seeded.ForAll(Equations.Formula(depth: 3, "u", "u_x", "u_xx", "x", "t"), count: 120, formula =>
        {
            if (
                OperatorOf($"u_t = u_xx + {formula}; 0 < x < 1; periodic; u = 0 at t = 0", dx: 1.0 / 37)
                is not { } space
            )
            {
                return;
            }
            var run = space.Runs.MaxBy(each => each.Count)!;
            var row = run.Pattern.Rows[0].Formula;
            var recipe = new Recipe([row, row.Partial(new Expr.Sample(0, default))], StripSweep.Scalars);
            int[] sources = [.. recipe.Samples.Select(sample => space.PlaceOf(sample, run))];
            double[] Results(StripLoop loop)
            {
                double[] results = new double[2 * run.Count];
                loop(
                    Scattered(space.Size, -1),
                    sources,
                    results,
                    [0, run.Count],
                    [run.Lines.I, 0, 0, 0.3],
                    0,
                    run.Count
                );
                return results;
            }

            Assert.Equal(Results(new Interpreter(recipe).Run), Results(LoopCompiler.Compile(recipe)));
        });

    [Fact]
    public void Each_function_has_the_slope_that_a_difference_shows() =>
        Assert.All(MathFunction.BuiltIn.Values.Where(function => function != MathFunction.Random), function =>
        {
            var x = Expr.Named("x");
            var call = function.Of([.. new[] { 0.9 * x, x.Pow(2), 3 * x }.Take(function.Arity)]);
            double At(Expr formula, double value) => formula.Replace(x, value).Constant!.Value;

            Assert.Equal((At(call, 0.400001) - At(call, 0.399999)) / 2e-6, At(call.Partial(x), 0.4), 1e-7);
        });

    [Fact]
    public void The_Jacobian_equals_a_numerical_one() => Seeded.ForAll(Equations.Problems, count: 40, problem =>
        {
            var made = new Manufacturer(Pde.Parse(problem.Text).Model, problem.Solution).Made;
            var space = new TypedProblem(made).Differences(dx: 0.125).Space;
            var (state, direction) = (Scattered(space.Size, 0), Scattered(space.Size + 7, -1)[7..]);
            double[] Rates(double along)
            {
                double[] rates = new double[space.Size];
                space.Evaluate([.. state.Zip(direction, (value, change) => value + along * change)], 0.3, rates);
                return rates;
            }
            double[] exact = new double[space.Size];

            space.Jacobian(state, 0.3).Multiply(direction, exact);

            double[] numerical = [.. Rates(1e-6).Zip(Rates(-1e-6), (ahead, behind) => (ahead - behind) / 2e-6)];
            Expect.Close(numerical, exact, 1e-7 * exact.Max(Abs));
        });

    [Fact]
    public void Manufactured_solutions_converge_at_second_order() =>
        Seeded.ForAll(Equations.Problems, count: 30, problem =>
        {
            var study = Pde.Parse(problem.Text)
                .Manufacture(
                    problem.Solution,
                    dx: problem.Dimensions == 1 ? 1.0 / 32 : 1.0 / 16,
                    problem.IsSteady ? null : 0.05,
                    levels: 2
                )
                .Convergence;

            Assert.Empty(study.Warnings);
            Assert.InRange(study.ObservedOrder, 1.8, 3.2);
        });

    [Fact]
    public void Printed_text_parses_back_to_the_same_problem()
    {
        var withAnyFormula = Equations
            .Formula(depth: 4, "u", "u_x", "(u^2)_x", "x", "k")
            .Select(formula => $"u_t = {formula}; k = 2; 0 < x < 1");
        Seeded.ForAll(Gen.OneOf(withAnyFormula, Equations.Problems.Select(problem => problem.Text)), count: 300, text =>
        {
            if (Unless<TypedProblem>(() => Pde.Parse(text), "not a finite number") is not { } problem)
            {
                return;
            }

            var again = Pde.Parse(problem.ToString());

            Assert.Equal(problem.ToString(), again.ToString());
            Assert.Equal(
                problem.Model.Equations.Select(each => each.Residual),
                again.Model.Equations.Select(each => each.Residual)
            );
        });
    }

    [Fact]
    public void Mangled_text_is_solved_or_gets_the_clear_error()
    {
        string[] sound =
        [
            "u_t = D u_xx + r u (1 - u)\nD = 1; r = 6\n-1 < x < 2\nu = 1 at x = -1; u_x = 0 at x = 2\nu = 1/(1 + "
                + "exp(x))^2 at t = 0",
            "T″ = 4(T − 25); 0 ≤ x ≤ 1; T(0) = 100; -T'(1) = 0,1 T(1)^2; guess T = 50; x in cm",
            "∂²u/∂t² = ∇·(k(u)∇u); k(s) = 1 + s²; 0 < x, y < 1; open at x = 1; u = 0 elsewhere; u = x at t = 0; "
                + "u_t = 0 at t = 0",
            "lap(w) = 0; lap(psi) = -w; 0 < r < 1; 0 < z < 1; psi = 0 on the boundary; psi_n = if(z < 0.5, 1, 0) "
                + "on the boundary",
            "w'''' = 1; 0 < x < 1; w(0) = w'(0) = 0; w''(1) = w'''(1) = 0",
            "h_t + m_x = 0; m_t + (m^2/h + h^2/2)_x = 0; 0 < x < 1; periodic in x; h = 2 + sin(x) at t = 0; m = 0 "
                + "at t = 0",
        ];
        var edits = Gen.Select(Seeded.Between(0, 1), Gen.Int[0, 4], Gen.OneOf(Gen.OneOf(Scraps), Gen.Const("")));
        static string Edited(string text, (double Where, int Cut, string Scrap) edit)
        {
            int at = (int)(edit.Where * text.Length);
            return text[..at] + edit.Scrap + text[Min(text.Length, at + edit.Cut)..];
        }
        Seeded.ForAll(
            Gen.Select(Gen.OneOf(sound), edits.Array[1, 2], (text, all) => all.Aggregate(text, Edited)),
            count: 1500,
            text =>
            {
                var failure = Record.Exception(() =>
                {
                    var problem = Pde.Parse(text);
                    Assert.Equal(problem.ToString(), Pde.Parse(problem.ToString()).ToString());
                    var solution = problem.Solve(
                        dx: 0.25,
                        problem.Model.Words.IsSteady ? null : 0.01,
                        tolerance: 1e-3,
                        options: new() { NodeLimit = 500, WorkLimit = 1e6 }
                    );
                    Assert.All(solution.Each.SelectMany(field => field.ToArray()), value =>
                        Assert.True(double.IsFinite(value))
                    );
                });

                Assert.True(failure is null or BadInputException, failure?.ToString());
                Assert.True(failure is not BadInputException { ParamName: "text" } || failure.Message.EndsWith('^'));
            }
        );
    }

    [Fact]
    public void A_result_does_not_depend_on_the_number_of_threads()
    {
        var problem = Pde.Parse("u_t = lap(u) + sin(u); 0 < x, y < 200; periodic; u = random(x, y) at t = 0");
        double[] On(int threads)
        {
            Team.Threads = threads;
            return problem.Solve(Scheme.Ftcs, dx: 1, dt: 0.1, until: 0.3).ToArray();
        }

        Assert.Equal(On(threads: 1), On(threads: 3));
    }

    private static double[] Scattered(int count, double least) =>
        [.. Enumerable.Range(0, count).Select(k => double.Lerp(least, 1, k * k * 0.6180339887 % 1))];

    private static TypedOperator? OperatorOf(string text, double dx) =>
        Unless(() => Pde.Parse(text).Differences(dx).Space, "not a finite number");

    // A generated formula may hold log(−2), or the like.
    private static T? Unless<T>(Func<T> make, string refusal)
        where T : class
    {
        try
        {
            return make();
        }
        catch (BadInputException failure) when (failure.Message.Contains(refusal, StringComparison.Ordinal))
        {
            return null;
        }
    }
}

namespace PdeNotebooks.Tests;

public class SolvingTests
{
    private const string TextbookBar = "T_t = 0.835 T_xx; 0 < x < 10; T(0, t) = 100; T(10, t) = 50; T(x, 0) = 0";

    // The logistic equation, whose solution from 0.1 is 1/(1 + 9·exp(−t)).
    private static readonly TypedProblem Growth = Pde.Parse(
        "u_t = u_xx + u (1 - u); 0 < x < 1; periodic; u = 0.1 at t = 0"
    );

    [Fact]
    public void A_summary_gives_the_spacing_once_and_names_Newton_only_where_he_is_needed()
    {
        var run = Pde.Parse("u_t = u_xx - u; 0 < x < 1; periodic; u = 1 at t = 0").Solve(dx: 0.25, until: 0.1);
        var linear = Pde.Parse("u'' = u; 0 < x < 1; u = 1 on the boundary").Solve(dx: 0.25);

        Assert.Equal(2, $"{run}".Split("Δx").Length);
        Assert.Equal("u on 5 nodes, Δx = 0.25. One linear system", $"{linear}");
        Assert.Equal(
            Tan(1) + Tanh(1) + Asin(1) + Atan(1),
            linear["tg(u) + tgh(u) + arcsen(u) + arctg(u)"].At(x: 0),
            1e-12
        );
    }

    [Theory]
    [InlineData("exp(u)", false)]
    [InlineData("exp(u) + abs(u)^1.5", true)]
    public void A_failure_speaks_of_a_kink_only_if_there_may_be_one(string source, bool mayHaveOne)
    {
        var problem = Pde.Parse($"u'' + 9 ({source}) = 0; 0 < x < 1; u = 0 on the boundary");
        var failure = Assert.ThrowsAny<ArgumentException>(() => problem.Solve(dx: 0.25));

        Assert.Equal(mayHaveOne, failure.Message.Contains("kink", StringComparison.Ordinal));
    }

    [Fact]
    public void A_standard_problem_has_the_printed_table_and_its_series()
    {
        var bar = Pde.Parse(TextbookBar);

        var run = bar.Solve(Scheme.Ftcs, dx: 2, dt: 0.1, until: 0.2);

        Assert.IsType<Run>(run.Standard);
        Expect.Printed("100 4.0878 0.043577 0.021788 2.0439 50", run.ToArray());
        Expect.Printed("64.8018", bar.Exact().At(x: 2, t: 10));
    }

    [Theory]
    [InlineData("u_t = u_xx; u = sin(pi x) at t = 0", "DuFort-Frankel", "sin(pi x) exp(-pi^2 t)")]
    [InlineData("u_tt = u_xx; u = sin(pi x) at t = 0; u_t = 0 at t = 0", "Explicit wave", "sin(pi x) cos(pi t)")]
    public void A_standard_problem_takes_every_scheme_on_any_interval(string text, string scheme, string exact)
    {
        var problem = Pde.Parse(text + "; -1 < x < 2; u = 0 on the boundary");

        var run = problem.Solve(
            new[] { Scheme.DuFortFrankel, Scheme.ExplicitWave }.Single(each => each.Name == scheme),
            dx: 0.02,
            dt: 1e-4,
            until: 0.1
        );

        Assert.Equal(0, run.CompareWith(exact).MaxError, 2e-4);
        Assert.Equal(0, run.CompareWith(problem.Exact()).MaxError, 2e-4);
    }

    [Theory]
    [InlineData("(1 + x) u_t = (if(x < 0.5, 1, 10) u_x)_x + t; 0 < x < 1; u_n + 2 u = 1 on the boundary")]
    [InlineData("u_t = u_rr + 2 u_r/r; 0 < r < 1; u = t at r = 1")]
    [InlineData("2 u_t + 3 u_x = u_xx; 0 < x < 1; u = 1 at x = 0; u_x = 0 at x = 1")]
    [InlineData(
        "u_t = u_xx + 2 u_yy; 0 < x, y < 1; without 0 < x < 0.5 and 0 < y < 0.5; u = 1 at y = 1 for 0.5 < x < 1; "
            + "u_n = x y elsewhere"
    )]
    public void The_standard_solver_and_the_general_one_converge_to_the_same(string text)
    {
        var problem = Pde.Parse(text + "; u = 0 at t = 0");
        var space = problem.Differences(dx: 1.0 / 32).Space;

        var standard = problem.Solve(dx: 1.0 / 32, until: 0.2);
        var general = new TypedSolution(TypedSolver.Adaptive(space, until: 0.2, tolerance: 1e-6, new()));

        Assert.NotNull(standard.Standard);
        Expect.Close(general.ToArray(), standard.ToArray(), 5e-4);
    }

    [Theory]
    [InlineData("u_t = if(x < 0.5, 1, 10) u_xx")]
    [InlineData("u_t = (1 + t) u_xx")]
    [InlineData("u_t = u_xx - if(abs(x - 0.5) < 1e-4, u, 0)")]
    public void What_only_looks_standard_is_not_taken_for_it(string equation)
    {
        var problem = Pde.Parse(equation + "; 0 < x < 1; u = 1 on the boundary; u = 0 at t = 0");

        Assert.Null(problem.Solve(dx: 0.25, until: 0.1).Standard);
        Expect.NoExact(problem.Exact, "Manufacture");
        Expect.Refused("scheme", () => problem.Solve(Scheme.DuFortFrankel, 0.25, 0.01, 0.1), "CrankNicolson");
    }

    [Fact]
    public void A_fixed_step_has_the_order_of_its_scheme()
    {
        (Scheme Scheme, int Order)[] schemes =
        [
            (Scheme.Ftcs, 1),
            (Scheme.BackwardEuler, 1),
            (Scheme.Theta(0.7), 1),
            (Scheme.CrankNicolson, 2),
            (Scheme.CrankNicolson.WithDampedStart(), 2),
            (Scheme.SemiImplicitRungeKutta, 2),
            (Scheme.RungeKutta4, 4),
        ];
        double Error(Scheme scheme, int steps) =>
            Abs(Growth.Solve(scheme, dx: 0.5, dt: 1.0 / steps, until: 1).At(x: 0) - 1 / (1 + 9 / E));

        Assert.All(schemes, each => Expect.Order(each.Order, steps => Error(each.Scheme, steps), n: 32));
    }

    [Fact]
    public void Chosen_steps_are_as_accurate_between_steps_as_on_them()
    {
        var run = Growth.Solve(dx: 0.1, until: 10, tolerance: 1e-8);

        Assert.All(Enumerable.Range(0, 31).Select(k => k / 3.0), t =>
            Assert.Equal(1 / (1 + 9 * Exp(-t)), run.At(x: 0.3, t: t), 1e-7)
        );
    }

    // Robertson's reactions, whose published value of a at t = 40 is 0.7158271.
    [Fact]
    public void A_problem_that_turns_stiff_changes_to_the_implicit_method()
    {
        var reactions = Pde.Parse(
            "a_t = -0.04 a + 1e4 b c; b_t = 0.04 a - 1e4 b c - 3e7 b^2; c_t = 3e7 b^2; 0 < x < 1; a = 1 at t = 0; "
                + "b = c = 0 at t = 0"
        );

        var run = reactions.Solve(dx: 0.5, until: 40);

        Assert.Equal(0.7158271, run["a"].At(x: 0), 1e-6);
        Assert.InRange(run.Steps, 1, 300);
        Expect.Refused("solution", () => run.At(x: 0), "solution[\"a\"]");
    }

    [Fact]
    public void A_short_pulse_is_not_stepped_over()
    {
        var problem = Pde.Parse("u_t = ((1 + u) u_x)_x + if(50 < t < 50.3, 1, 0); 0 < x < 1; periodic; u = 0 at t = 0");

        Assert.Equal(0.3, problem.Solve(dx: 0.25, until: 100).Integral(), 1e-9);
    }

    [Fact]
    public void Newton_converges_quadratically_and_a_guess_picks_the_branch()
    {
        // Bratu's problem with λ = 1 has two solutions: 2·ln cosh(θ/4) in the middle, for θ = 1.517165 and 10.938703.
        const string Bratu = "u'' + exp(u) = 0; 0 < x < 1; u = 0 on the boundary";

        var lower = Pde.Parse(Bratu).Solve(dx: 0.002);
        var upper = Pde.Parse(Bratu + "; guess u = 4 sin(pi x)").Solve(dx: 0.002);

        Assert.Equal(2 * Log(Cosh(1.517165 / 4)), lower.At(x: 0.5), 1e-6);
        Assert.Equal(2 * Log(Cosh(10.938703 / 4)), upper.At(x: 0.5), 1e-4);
        Assert.True(lower.NewtonResiduals[2] < Pow(lower.NewtonResiduals[1], 2));
    }

    // Kirchhoff's transform makes T⁴ straight. Newton's first root has T < 0 at some nodes.
    [Fact]
    public void A_root_with_a_negative_conductivity_is_passed_over()
    {
        var wall = Pde.Parse("(T^3 T')' = 0; 0 < x < 1; T(0) = 0; T(1) = 1000").Solve(dx: 0.01);

        Assert.Equal(1000 * Pow(0.5, 0.25), wall.At(x: 0.5), 3.0);
        Assert.Empty(wall.Warnings);
    }

    // Neumann's solution for a Stefan number of 1 has λ = 0.620063.
    [Fact]
    public void Melting_is_solved_by_the_enthalpy()
    {
        var ice = Pde.Parse(
            "H_t = T_xx; T = max(H - 1, 0) + min(H, 0); 0 < x < 1; T(0, t) = 1; T_x(1, t) = 0; H(x, 0) = -1e-6"
        );

        var run = ice.Solve(dx: 0.02, until: 0.1, tolerance: 1e-4);

        Assert.Equal(2 * 0.620063 * Sqrt(0.1), run["min(max(H, 0), 1)"].Integral(), 2e-3);
    }

    [Fact]
    public void A_formula_is_read_off_a_solution_to_second_order_at_the_ends_too()
    {
        var fin = Pde.Parse("k T'' = 4 k T; k = 3; 0 < x < 1; T(0) = 1; T'(1) = 0");

        Expect.Order(2, n => fin.Solve(1.0 / n)["-k T_x"].CompareWith("2 k sinh(2 - 2 x)/cosh(2)").MaxError, n: 40);
    }

    // Stoker's dam break: between the waves h = 1.453841 and u = 1.305834, and the bore moves at 4.183128.
    [Fact]
    public void A_bracket_in_time_is_conserved_across_a_shock()
    {
        var dam = Pde.Parse(
            "h_t + (h u)_x = 0; (h u)_t + (h u^2 + 9.81 h^2/2)_x = 0; -6 < x < 6; open on the boundary; h = if(x < "
                + "0, 2, 1) at t = 0; u = 0 at t = 0"
        );

        var run = dam.Solve(dx: 0.04, until: 1, tolerance: 1e-5);

        Assert.Equal(9.81 * (4 - 1) / 2, run["h u"].Integral(), 1e-3);
        Assert.Equal(1.453841, run["h"].At(x: 4.18 - 0.4), 2e-3);
        Assert.Equal(1.305834, run["u"].At(x: 0), 2e-3);
        Assert.Equal(1, run["h"].At(x: 4.18 + 0.2), 2e-3);
    }

    [Theory]
    [InlineData("u_tt = u_xx")]
    [InlineData("u_tt = u_xx + 1e-12 u")]
    public void A_wave_s_energy_can_be_read_whichever_solver_it_had(string equation)
    {
        var run = Pde.Parse(equation + "; 0 < x < 1; u = 0 on the boundary; u = sin(pi x) at t = 0; u_t = 0 at t = 0")
            .Solve(dx: 0.01, until: 0.7);

        Assert.All([0, 0.3, 0.7], t => Assert.Equal(PI * PI / 2, run["u_t^2 + u_x^2"].Integral(t), 2e-3));
    }

    [Fact]
    public void A_large_system_is_solved_with_no_factorisation()
    {
        var space = Pde.Parse("lap(u) + 5 u_x = u; 0 < x, y, z < 1; u = 0 on the boundary")
            .Differences(dx: 1.0 / 16)
            .Space;
        var equations = new ImplicitEquations(space);
        double[] state = [.. space.Kinds.Select(kind => kind == RowKind.Held ? 0.0 : 1)];

        Assert.True(new Newton(equations, space.Size).TrySolve(state));

        Assert.False(equations.IsFactorised);
        Assert.True(VectorOperations.AreWithin(state, 1e-10));
    }

    [Fact]
    public void The_difference_equations_are_the_textbook_s()
    {
        var differences = Pde.Parse("u_t = 3 u_xx - u^2; 0 < x < 1; u(0, t) = 1; u_x(1, t) = 0; u(x, 0) = 2")
            .Differences(dx: 0.25);

        Assert.Equal("du[i]/dt = 3 (u[i−1] − 2 u[i] + u[i+1])/Δx² − u[i]²", differences.EquationAt(x: 0.5));
        Assert.Equal("du[i]/dt = 3 (2 u[i−1] − 2 u[i])/Δx² − u[i]²", differences.EquationAt(x: 1));
        Assert.Equal("u[i] = 1", differences.EquationAt(x: 0));
        Assert.Equal([0, 48, -100, 48, 0], differences.Jacobian().Row(2));
    }

    [Fact]
    public void The_same_seed_gives_the_same_noise_and_no_step_is_chosen_for_it()
    {
        var problem = Pde.Parse("u_t = u_xx + noise; 0 < x < 1; periodic; u = 0 at t = 0");
        double[] Run(TypedProblem noisy) => noisy.Solve(Scheme.Ftcs, dx: 0.1, dt: 0.001, until: 0.01).ToArray();

        Assert.Equal(Run(problem), Run(problem));
        Assert.NotEqual(Run(problem), Run(problem.With("seed", 1)));
        Expect.Refused("dt", () => problem.Solve(dx: 0.1, until: 1), "Itô");
    }
}

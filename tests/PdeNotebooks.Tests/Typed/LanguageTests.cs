namespace PdeNotebooks.Tests;

/// <summary>The ways in which books and students write a problem, and what each is read as.</summary>
public class LanguageTests
{
    private const string Rest = "; 0 < x < 1; 0 < y < 1";

    [Theory]
    [InlineData("∂T/∂t = α ∂²T/∂x²", "T_t = alpha T_xx")]
    [InlineData("∂^2 u/∂x∂y + ∂/∂x(k ∂u/∂x) = 0", "u_xy + (k u_x)_x = 0")]
    [InlineData("d/dx(k dT/dx) = d²T/dy²", "(k T_x)_x = T_yy")]
    [InlineData("∂(u²)/∂x = u_{yy}", "(u^2)_x = u_yy")]
    [InlineData("∇²u = Δu + lap u", "lap(u) = lap(u) + lap(u)")]
    [InlineData("∇·(k∇u) = ∇⁴u", "div(k grad(u)) = lap(lap(u))")]
    [InlineData("u_t + |∇u|² = √u", "u_t + abs(grad(u))^2 = sqrt(u)")]
    [InlineData("u_t = 2,5u − 10⁻⁸·sin²(x)", "u_t = 2.5 u - 10^(-8) sin(x)^2")]
    [InlineData("u_t = max(0,5) u**2", "u_t = max(0, 5) u^2")]
    [InlineData("u_t = 6u(1 - u)^2", "u_t = 6 u (1 - u)^2")]
    [InlineData("u_t = 1/x(x u_x)_x", "u_t = 1/x * (x u_x)_x")]
    [InlineData("u_t = if(0.4 <= x < 0.6 or y > 1, 1, 0)", "u_t = if(0.4 ≤ x and x < 0.6 or y > 1, 1, 0)")]
    [InlineData("u_t = u_xx +\n  u_yy  # a comment; with a semicolon\n", "u_t = u_xx + u_yy")]
    [InlineData("u_t = u_xx   (3.1)", "u_t = u_xx")]
    [InlineData("u_t = u_xx\t(5–12b)  # heat\n", "u_t = u_xx")]
    [InlineData("u_t = u_xx, (A.2)", "u_t = u_xx")]
    [InlineData("u_t = u_xx.  (2)\r\n", "u_t = u_xx")]
    [InlineData("u_t = u_xx\n(2)\n", "u_t = u_xx")]
    [InlineData("(3.1)   u_t = u_xx", "u_t = u_xx")]
    [InlineData("u_t = u_xx *  (3.1)", "u_t = u_xx * 3.1")]
    [InlineData("u_t = u_xx (0.5)", "u_t = u_xx * 0.5")]
    [InlineData("u_t = u_xx + 2(3)", "u_t = u_xx + 2 * 3")]
    [InlineData("u_t = u_xx + sin  (2)", "u_t = u_xx + sin(2)")]
    [InlineData("u_t = max(0,5; 1) u", "u_t = max(0.5, 1) u")]
    [InlineData("u_t = if(x < 0,5; sen(1,5 x); 2) + max(1,2)", "u_t = if(x < 0.5, sen(1.5 x), 2) + max(1, 2)")]
    [InlineData("u_t = sin(πx) + 2πx + cos(nπy)", "u_t = sin(pi x) + 2 pi x + cos(n pi y)")]
    [InlineData("T_t = T_∞ - T∞ + T_{∞} + T₁ + θ₁₂²", "T_t = T_inf - T_inf + T_inf + T_1 + theta_12^2")]
    [InlineData("uₜ = uₓₓ + (k uₓ)ₓ + u₀(0,5)", "u_t = u_xx + (k u_x)_x + u_0(0, 5)")]
    [InlineData("∂_t u = ∂_xx u + ∂_y² u + ∂²_{x}u + ∂ₓ∂_y u", "u_t = u_xx + u_yy + u_xx + u_yx")]
    [InlineData("∂ₜu + ½∂_x(u²) = x/¾", "u_t + 1/2 * (u^2)_x = x/(3/4)")]
    [InlineData("u_t = tg(x) + sen(πy) + arctg(u)", "u_t = tg(x) + sen(pi y) + arctg(u)")]
    [InlineData("∂u(x,y,t)/∂t = ∂²u(x, y, t)/∂x²", "u_t = u_xx")]
    [InlineData("u_t + ∂f(u)/∂x = 0; f(s) = s^2", "u_t + (f(u))_x = 0")]
    [InlineData("u_t = ∂g(x, y)/∂x; g(a, b) = a b", "u_t = (g(x, y))_x")]
    [InlineData("u_t = if(x ∈ [0,1), 1, 0)", "u_t = if(0 ≤ x and x < 1, 1, 0)")]
    [InlineData("u_t = u_xx.\n", "u_t = u_xx")]
    public void An_equation_is_read_as_it_is_meant(string typed, string meant)
    {
        string printed = Pde.Parse(typed + Rest).ToString();

        Assert.Equal(meant, printed.Split('\n')[0]);
        Assert.Equal(printed, Pde.Parse(printed).ToString());
    }

    [Theory]
    [InlineData("x ∈ [0,1], y ∈ (0, 2)", "0 < x < 1\n0 < y < 2")]
    [InlineData("x ∈ [0,5; 1,5]; y in (0, 2,5]; t ∈ [0, 1].", "0.5 < x < 1.5\n0 < y < 2.5")]
    [InlineData("x, y ∈ (−1,1)", "-1 < x < 1\n-1 < y < 1")]
    [InlineData("0<x<1,0<y<2,0<z<3", "0 < x < 1\n0 < y < 2\n0 < z < 3")]
    [InlineData("0<x<1,5, 0,5<y<2", "0 < x < 1.5\n0.5 < y < 2")]
    public void A_domain_is_read_as_it_is_meant(string typed, string meant) =>
        Assert.Equal($"u_t = lap(u)\n{meant}", Pde.Parse($"u_t = lap(u)\n{typed}").ToString());

    [Fact]
    public void A_problem_may_be_copied_from_a_book()
    {
        var problem = Pde.Parse(
            """
            ∂u(x,t)/∂t = ½ ∂²u(x,t)/∂x²,   x ∈ (0,1),    (3.1)
            u(0,t) = u(1,t) = T_∞                        (3.2)
            u(x,0) = T_∞ + u₀ sen(πx).                   (3.3)
            """
        );
        var solution = problem.With("T_∞", 20).With("u₀", 2).Solve(dx: 0.01, until: 0.1);

        Assert.Equal(20 + 2 * Exp(-0.05 * PI * PI), solution.At(x: 0.5), 1e-3);
    }

    [Theory]
    [InlineData("u[j,n+1] = u[j,n] + s δ²u[j,n]   (2)")]
    [InlineData("(3.1)  u[j,n+1] = u[j,n] + s δ²u[j,n]")]
    [InlineData(@"u_j^{n+1} = u_j^n + s\delta^2 u_j^n, \qquad (3.1)")]
    [InlineData("u_j^* = u_j^n + s δ²u_j^n   (2a)\nu_j^{n+1} = u_j^*   (2b)")]
    [InlineData("u[j,n+1] = u[j,n] + 2s δ²u[j,n] (0.5)")]
    [InlineData("(2) u[j,n+1] = 2u[j,n] + 2s δ²u[j,n]")]
    [InlineData("u[j,n+1] = u[j,n] + s/2 δ²u[j,n]*(2)")]
    [InlineData("u[j,n+1] = u[j,n] + θ s δ²u[j,n]; θ = 0.5 (2)")]
    public void The_number_of_a_scheme_is_no_factor(string typed) =>
        Assert.Equal(0.5, Scheme.Parse(typed).Stability().Limit, 1e-9);

    [Theory]
    [InlineData("T(0, t) = 100", "T = 100 at x = 0")]
    [InlineData("T(x,0) = sin(pi x)", "T = sin(pi x) at t = 0")]
    [InlineData("T_x(L, t) + 2T(L, t) = 0", "T_x + 2 T = 0 at x = L")]
    [InlineData("∂T/∂x(1, t) = 0", "T_x = 0 at x = 1")]
    [InlineData("T(0,t) = T(1,t) = 0", "T = 0 at x = 0\nT = 0 at x = 1")]
    [InlineData("T(0,t) = T(1,t)", "periodic in x")]
    [InlineData("T = 0 at x = 0, 1", "T = 0 at x = 0\nT = 0 at x = 1")]
    [InlineData("T = 0 on x = 0 and x = 1 for t > 0", "T = 0 at x = 0\nT = 0 at x = 1")]
    [InlineData("∂T(0,t)/∂x = 0.", "T_x = 0 at x = 0")]
    [InlineData("∂_x T(1,t) = 0", "T_x = 0 at x = 1")]
    [InlineData("T = 2 on the boundary.", "T = 2 on the boundary")]
    [InlineData("T = 2 at x = 1    (4)", "T = 2 at x = 1")]
    [InlineData("∂T/∂n = 0 on the boundary", "T_n = 0 on the boundary")]
    public void A_condition_is_read_as_it_is_meant(string typed, string meant) =>
        Assert.Equal(
            $"T_t = T_xx\n0 < x < 1\n{meant}",
            Pde.Parse($"T_t = T_xx, 0 < x < 1, t > 0\r\n{typed}").ToString()
        );

    [Fact]
    public void Statements_may_come_in_any_order()
    {
        var problem = Pde.Parse("T(0) = 100; m = 2; T'(1) = 0; 1 > x > 0; T″ = m^2 (T - T_inf); T_inf = 25");

        Assert.Equal(25 + 75 / Cosh(2), problem.Solve(dx: 0.002).At(x: 1), 1e-4);
    }

    [Fact]
    public void A_subscript_is_a_part_of_the_name_if_there_is_no_such_field()
    {
        var problem = Pde.Parse("k_x h_xx + k_y h_yy = -6; k_x = 2; k_y = 1; h = -x^2 - y^2 on the boundary" + Rest);

        Assert.Equal(["h"], problem.Unknowns);
        Assert.Equal(-0.5, problem.Solve(dx: 0.25).At(x: 0.5, y: 0.5), 1e-12);
    }

    [Fact]
    public void With_sets_a_constant_that_is_defined_or_not_and_leaves_the_first_problem_alone()
    {
        var problem = Pde.Parse("k(u'') = -σ; σ = 2; 0 < x < 1; u = 0 on the boundary").With("k", 1);

        Assert.Equal(1, problem.With("sigma", 8).Solve(dx: 0.5).At(x: 0.5), 1e-12);
        Assert.Equal(0.25, problem.Solve(dx: 0.5).At(x: 0.5), 1e-12);
        Expect.Refused("name", () => problem.With("K", 1), "\"K\"", "k, sigma");
    }

    // Kirchhoff's transform: u + u²/2 is straight, from 0 to 3/2.
    [Theory]
    [InlineData("(k(u) u')' = 0")]
    [InlineData("(k u')' = 0")]
    [InlineData("k(u) u'' + k'(u) u'^2 = 0")]
    public void A_name_may_be_bound_to_a_function(string equation)
    {
        var problem = Pde.Parse($"{equation}; 0 < x < 1; u(0) = 0; u(1) = 1").With("k", u => 1 + u);

        Assert.Equal(Sqrt(2.5) - 1, problem.Solve(dx: 0.01).At(x: 0.5), 1e-5);
    }

    [Theory]
    [InlineData("u'' = dg(x)/dx")]
    [InlineData("d²u(x)/dx² = (g(x))_x")]
    public void A_function_that_is_differentiated_is_no_unknown(string equation)
    {
        var problem = Pde.Parse($"{equation}; 0 < x < 1; u(0) = 0; u(1) = 1").With("g", x => 2 * x);

        Assert.Equal(0.25, problem.Solve(dx: 0.25).At(x: 0.5), 1e-6);
    }

    [Fact]
    public void A_name_may_be_bound_to_samples()
    {
        var samples = new Samples("a.csv", ("t", "g"), [0, 1, 2], [0, 2, 0], notes: []);
        var problem = Pde.Parse(
                "u_t = ((1 + u) u_x)_x; 0 < x < 1; (1 + u) u_n = g(t) at x = 0; u_n = 0 elsewhere; u(x, 0) = 0"
            )
            .With("g", samples);

        Assert.Equal(2, problem.Solve(dx: 0.1, until: 2).Integral(), 1e-6);
        Expect.Refused("x", () => problem.Solve(dx: 0.1, until: 3), "a.csv has samples from 0 to 2");
    }

    [Fact]
    public void A_region_is_the_domain_and_prints_as_one()
    {
        var corner = Square.Without(Region.Rectangle((0.5, 1), (0.5, 1)));
        var problem = Pde.Parse("lap(u) = u - x y; u = x y on the boundary", corner);

        Expect.Mentions(problem.ToString(), "without 0.5 < x < 1 and 0.5 < y < 1");
        Assert.Equal(0, Pde.Parse(problem.ToString()).Solve(dx: 0.125).CompareWith("x y").MaxError, 1e-12);
        Assert.Equal(0.25 - 9.0 / 64, problem.Solve(dx: 0.125).Integral(), 1e-12);
        Expect.Refused("x", () => problem.Solve(dx: 0.125).At(x: 0.75, y: 0.75), "cut out");
    }
}

namespace PdeNotebooks.Tests;

/// <summary>In each text, » marks where the caret must point.</summary>
public class MistakeTests
{
    private const string Bar = "0 < x < 1\nu = 0 on the boundary\nu = 0 at t = 0";

    [Theory]
    [InlineData("u_t = »D u_xx\n" + Bar, "D is not defined")]
    [InlineData("u_t = »uxx + u_x\n" + Bar, "For a derivative write u_xx")]
    [InlineData("u_t = u_xx + 2»xt\n" + Bar, "spaces between its factors: x t")]
    [InlineData("u_t = u_xx + »Sin(x)\n" + Bar, "did you mean sin?")]
    [InlineData("u_t = u_xx + »u_yy\n" + Bar, "The domain names the coordinates")]
    [InlineData("u_t = »e u_xx\n" + Bar, "e is not defined")]
    [InlineData("u_t = u_xx + »sin(0,5 x)\n" + Bar, "write 0.5")]
    [InlineData("u_t = u_xx + »(1 - u\n" + Bar, "never closed")]
    [InlineData("u_t = u_xx * »* 2\n" + Bar, "does not fit")]
    [InlineData("u_t = a u_xx\na = 2 b\nb = »a + 1\n" + Bar, "circular: a needs b needs a")]
    [InlineData("u_t = a u_xx\na = 1\n»a = 2\n" + Bar, "defined twice")]
    [InlineData("u_t = »v_xx\n" + Bar, "fewer equations (1) than unknowns (u, v)")]
    [InlineData("u_t = u_xx\n»u = sin(x)\n" + Bar, "more equations")]
    [InlineData("»u_t = u_xxxxxx\n" + Bar, "fourth order")]
    [InlineData("»u_t^2 = u_xx\n" + Bar, "linear in its highest derivative in time")]
    [InlineData("»u_t = u_xxt + u_x\n" + Bar, "u_t = w")]
    [InlineData("»u_tt = u_xx\n" + Bar, "u_t has no initial condition")]
    [InlineData("»u_t = -u_xxxx\n" + Bar, "too few conditions for u at x = 0")]
    [InlineData("u_t = u_xx\n" + Bar + "\n»u_t = 0 at t = 0", "too many initial conditions")]
    [InlineData("u_t = u_xx\n" + Bar + "\n»u_x = 0 at x = 1", "too many conditions at x = 1")]
    [InlineData("u_t = u_xx\n" + Bar + "\n»u = 0 at x = 2", "no boundary at x = 2")]
    [InlineData("»u_t = u_xx\n0 < x < 1\nu(0, t) = 0\nu(x, 0) = 0", "too few conditions for u at x = 1")]
    [InlineData("»u_t + u_x = 0\n0 < x < 1\nu(x, 0) = 0", "open on the boundary")]
    [InlineData("u_t = u_xx\n0 < x < 1\nperiodic in x\n»u(0, t) = 0\nu(x, 0) = 0", "periodic in x")]
    [InlineData("u_t = u_xx\n0 < x < 1\nperiodic\nu = 0 at t = »1", "starts at t = 0")]
    [InlineData("u_t = u_xx\n»1 < x < 0", "smaller bound first")]
    [InlineData("u_t = lap(u)\n0 < x, y < 1\n»u_x = 0 on the boundary\nu = 0 at t = 0", "runs along the boundary")]
    [InlineData("u_t = »grad(u)\n0 < x, y < 1", "vector")]
    [InlineData("u_t = u_xx\n0 < x < 1\nperiodic\n»u = noise at t = 0", "random(x)")]
    [InlineData("u_t = u_xx + log(»i u)\n" + Bar, "If i is not √−1, define it")]
    [InlineData("»u_t = u_xx\nu = 0 at t = 0", "its domain names")]
    [InlineData("u_t = u_xx »(3.1)\n" + Bar, "number of the equation, or a factor")]
    [InlineData("u_t = u_xx    »(0.1)\n" + Bar, "number of the equation, or a factor")]
    [InlineData("»(2) u_t = u_xx\n" + Bar, "number of the equation, or a factor")]
    [InlineData("u_t = lap(u)\n0<x<1»,5,0<y<1", "decimal comma")]
    [InlineData("u_t = ∂_x u»²\n" + Bar, "∂_x(u²) or (∂_x u)²")]
    [InlineData("u_t = u_xx\nx ∈ [0,5»,1]", "the end of the interval")]
    [InlineData("uₜ = ½uₓₓ + sin(πx) »T₁   (2)\n" + Bar, "T_1 is not defined")]
    public void A_mistake_gets_a_caret_and_its_cause(string marked, string cause)
    {
        string line = marked.Split('\n').Single(each => each.Contains('»', StringComparison.Ordinal));
        string caret = $"\n  {Unmarked(line)}\n  {new string(' ', line.IndexOf('»', StringComparison.Ordinal))}^";

        Expect.Refused("text", () => Pde.Parse(Unmarked(marked)).Solve(dx: 0.25, until: 1), cause, caret);
    }

    [Fact]
    public void A_number_close_to_a_scheme_is_not_taken_for_a_factor() =>
        Carets.Refused("uᵢⁿ⁺¹ = uᵢⁿ + s δ²uᵢⁿ |(2)", "number of the equation, or a factor");

    [Fact]
    public void A_number_close_to_an_equation_to_classify_is_not_taken_for_a_factor() =>
        Expect.Refused("equation", () => Pde.Classify("u_xx = u_yy (2)"), "number of the equation, or a factor");

    public static TheoryData<string, string> TooMuch =>
        new()
        {
            { "u_t = 1" + new string(' ', 20_000), "the limit is 20000" },
            { $"u_t = {new string('(', 21)}1{new string(')', 21)}", "nested 20 deep" },
            { "u_t = 1" + string.Concat(Enumerable.Repeat(" + u", 4000)), "150 operations deep" },
            { $"u_t = {new string('∇', 5000)}u", "too many operators" },
            { $"u_t = {Chain(2000, _ => "∂_x ∂ₓ²")}u", "too many operators" },
            { $"u_t = u{new string('\'', 5000)}", "is not defined" },
            { "u_t = a0;" + Chain(60, k => $"a{k} = a{k + 1} sin(a{k + 1});") + "a60 = u", "more than 20000 parts" },
            { "u_t = a0;" + Chain(400, k => $"a{k} = a{k + 1};") + "a400 = u", "too deeply" },
            { "u_t = f0(u);" + Chain(40, k => $"f{k}(s) = f{k + 1}(f{k + 1}(s));") + "f40(s) = s", "parts" },
            { "u_t = 1;" + Chain(600, k => $"a{k} = 1;"), "500 statements" },
        };

    [Theory]
    [MemberData(nameof(TooMuch))]
    public void Length_depth_and_growth_are_limited(string text, string limit) =>
        Expect.Refused("text", () => Pde.Parse(text + "; 0 < x < 1; u = 0 at t = 0").Solve(dx: 0.5, until: 1), limit);

    private static string Chain(int count, Func<int, string> link) =>
        string.Concat(Enumerable.Range(0, count).Select(link));

    private static string Unmarked(string text) => text.Replace("»", "", StringComparison.Ordinal);
}

namespace PdeNotebooks.Tests;

public class ParseTests
{
    public static TheoryData<string> BuiltIn => [.. Typed.BuiltIn.Keys];

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public void A_typed_scheme_is_the_built_in_one(string name)
    {
        Assert.Equal(Named(name), Scheme.Parse(Typed.BuiltIn[name]));
        Assert.Equal(Named(name), Scheme.Parse(Named(name).ToString()));
        Assert.NotEqual(Scheme.Theta(0.3), Scheme.Parse(Typed.BuiltIn[name]));
    }

    [Theory]
    [InlineData("u[j,n+1]=u[j,n]+s*(u[j-1,n]-2*u[j,n]+u[j+1,n])")]
    [InlineData("  T [ i , n + 1 ] = T[i,n] + αΔt/Δx² (T[i−1,n] − 2T[i,n] + T[i+1,n])\r\n")]
    [InlineData("u[i,j+1] = λu[i-1,j] + (1-2λ)u[i,j] + λu[i+1,j]")]
    [InlineData("u[n+1][j] == u[n][j] + r*[u[n][j-1] - 2.0*u[n][j] + u[n][j+1]]")]
    [InlineData("u^{n}_j = u^{n-1}_j + s(u^{n-1}_{j-1} - 2u^{n-1}_j + u^{n-1}_{j+1})")]
    [InlineData("(u[j,n+1] - u[j,n])/dt = (u[j-1,n] - 2u[j,n] + u[j+1,n])/dx^2")]
    [InlineData("dx²(u[j+1,n+1] - u[j+1,n]) = alpha dt (u[j,n] - 2u[j+1,n] + u[j+2,n])")]
    [InlineData("(1 + s)(u[j,n+1] - u[j,n]) = (s + s²)(u[j-1,n] - 2u[j,n] + u[j+1,n])")]
    [InlineData("(u[j,n+1] - u[j,n])/s = u[j-1,n] - 2u[j,n] + u[j+1,n]")]
    [InlineData("(u[j,n+1] - u[j,n])*∆t^-1 = D*dx^(-2)*(u[j-1,n] + -2*u[j,n] + u[j+1,n])")]
    public void Every_spelling_of_the_explicit_scheme_is_the_same(string text) =>
        Assert.Equal("u[j,n+1] = s·u[j−1,n] + (1 − 2s)·u[j,n] + s·u[j+1,n]", Scheme.Parse(text).ToString());

    [Fact]
    public void Lambda_is_the_Courant_number_where_it_multiplies_a_first_difference() =>
        Assert.Equal(Typed.OrBuiltIn("upwind"), Scheme.Parse("u[j,n+1] = u[j,n] - λ(u[j,n] - u[j-1,n])"));

    [Fact]
    public void An_unsquared_r_in_a_wave_is_the_Courant_number_squared() =>
        Assert.Equal(
            Scheme.ExplicitWave,
            Scheme.Parse("u[j,n+1] - 2u[j,n] + u[j,n-1] = r(u[j-1,n] - 2u[j,n] + u[j+1,n])")
        );

    // A bar in the text marks where the caret must stand.
    [Theory]
    [InlineData("u[j,n+1] = u[j,n] + |* s", "does not fit")]
    [InlineData("u[j,n+1] = u[j,n] + |", "ends too soon")]
    [InlineData("u[j,n+1] - u[j,n]|", "'='")]
    [InlineData("u[j,n+1] = s*|(u[j,n]", "never closed")]
    [InlineData("u[j,n+1] = u[j,n]|)", "closes nothing")]
    [InlineData("u[j,n+1] = |beta*u[j,n]", "'beta' is not a known name")]
    [InlineData("u[j,n+1] = |u", "needs its node")]
    [InlineData("u[j,n+1] = u[j|]", "time level")]
    [InlineData("u[j,n+1] = |u[i,n]", "same letters")]
    [InlineData("u[j,n+1] = u[j,n] + |5", "WithSource")]
    [InlineData("u[j,n+1] = u[j,n]|/(s - s)", "divides by zero")]
    [InlineData("u[j,n+1] = u[j,n]|*u[j-1,n]", "nonlinear")]
    [InlineData("u[j,n+1] = u[j,n]|^2", "nonlinear")]
    [InlineData("u[j,n+1] = 1|/u[j,n]", "nonlinear")]
    [InlineData("u[j,n+1] = |sin(u[j,n])", "nonlinear")]
    [InlineData("u[j,n+1] = u[j,n] + alpha dt (|u[j-1,n] - u[j,n])/dx", "units")]
    [InlineData("u[j,n+1] = |u[j,n-2]", "two or three time levels")]
    [InlineData("u[j,n+1] = |u[j+7,n]", "6 nodes")]
    [InlineData("u[j,n+1] = s|^99 u[j,n]", "whole number")]
    public void A_mistake_gets_its_reason_and_a_caret(string marked, string reason)
    {
        string text = marked.Replace("|", "", StringComparison.Ordinal);
        string[] lines = Assert.ThrowsAny<ArgumentException>(() => Scheme.Parse(text)).Message.Split('\n');

        Expect.Mentions(lines[0], reason);
        Assert.Equal("  " + text, lines[1]);
        Assert.Equal(new string(' ', 2 + marked.IndexOf('|', StringComparison.Ordinal)) + "^", lines[2]);
    }

    [Fact]
    public void Text_past_the_limits_is_refused()
    {
        Expect.Refused("equation", () => Scheme.Parse(new string('(', 1_000_000)), "limit is 2000");
        Expect.Refused(
            "equation",
            () => Scheme.Parse(new string('(', 21) + "u[j,n]" + new string(')', 21) + "=0"),
            "20 deep"
        );
        Expect.Refused(
            "equation",
            () => Scheme.Parse("u[j,n+1] = (((1 + s + C + dt + dx)^12)^12)^12 u[j,n]"),
            "too large"
        );
        Expect.Refused("equation", () => Scheme.Parse("u[j,n+1] = (((9^12)^12)^12)^12 u[j,n]"), "too large");
        Expect.Refused("equation", () => Scheme.Parse("u[j,n+1] = (1 + s^7) u[j,n]"), "above 6");
        Expect.Refused("equation", () => Scheme.Parse(""), "ends too soon");
        Expect.Refused("equation", () => Scheme.Parse(null!), "null");
    }
}

namespace PdeNotebooks.Tests;

/// <summary>The classification table of Cálculo Numérico MB-536, and other ways of writing equations.</summary>
public class ClassificationTests
{
    [Theory]
    [InlineData("u_xx + 2*x*y*u_yy + u = 1", true, 2)]
    [InlineData("u_xxy + x*u_yy + 8*u = 5*y", true, 3)]
    [InlineData("(u_xx)^3 + 6*u_xyy = x", false, 3)]
    [InlineData("u_xx + x*u*u_y = x", false, 2)]
    [InlineData("u_t + c u_x = 0", true, 1)]
    [InlineData("u_tt = u_xx - sin(u)", false, 2)]
    [InlineData("u_t = u_xx/(1 + u)", false, 2)]
    [InlineData("exp(x) u_xx + u_yy/(1 + y²) = sen(πx)", true, 2)]
    [InlineData("u u_xxx - u_xxx u + u_x = 0", true, 1)]
    public void Linearity_and_order(string equation, bool isLinear, int order) =>
        Assert.Equal((isLinear, order), (Pde.Classify(equation).IsLinear, Pde.Classify(equation).Order));

    [Theory]
    [InlineData("u_xx + u_yy = 0", PdeType.Elliptic, "−4")]
    [InlineData("T_t = k*T_xx", PdeType.Parabolic, "0")]
    [InlineData("∂²y/∂x² = 1/c² ∂²y/∂t²", PdeType.Hyperbolic, "4/c²")]
    [InlineData("uxx + 2uxy + uyy = 0", PdeType.Parabolic, "0")]
    [InlineData("u_{xy} + u_{yx} = u_x", PdeType.Hyperbolic, "4")]
    [InlineData("u_xx + 1e-20 u_yy = 0", PdeType.Elliptic, "−1/25000000000000000000")]
    [InlineData("u_xx + 2xy u_yy + u = 1", PdeType.Mixed, "−8xy")]
    [InlineData("(1 - M²) u_xx + u_yy = 0", PdeType.Mixed, "4M² − 4")]
    [InlineData("u_t = u_xx + u_yy", PdeType.Parabolic, null)]
    [InlineData("u_tt = u_xx + u_yy + u_zz", PdeType.Hyperbolic, null)]
    [InlineData("u_xx + exp(x)*u_yy = f(x, y)", PdeType.Elliptic, "−4 exp(x)")]
    [InlineData("u_xxy = u_yy", PdeType.None, null)]
    [InlineData("u u_xx + u_yy = 0", PdeType.None, null)]
    public void Type_and_discriminant(string equation, PdeType type, string? discriminant) =>
        Assert.Equal((type, discriminant), (Pde.Classify(equation).Type, Pde.Classify(equation).Discriminant));

    [Fact]
    public void The_mixed_example_changes_type_across_the_axes()
    {
        var mixed = Pde.Classify("u_xx + 2*x*y*u_yy + u = 1");

        Assert.All([mixed.TypeAt(1, 2), mixed.TypeAt(-1, -2)], type => Assert.Equal(PdeType.Elliptic, type));
        Assert.All([mixed.TypeAt(-1, 2), mixed.TypeAt(1, -2)], type => Assert.Equal(PdeType.Hyperbolic, type));
        Assert.All([mixed.TypeAt(0, 2), mixed.TypeAt(1, 0)], type => Assert.Equal(PdeType.Parabolic, type));
    }

    [Fact]
    public void What_is_not_one_differential_equation_is_refused()
    {
        Expect.Refused("equation", () => Pde.Classify("u + x = 1"), "no derivative");
        Expect.Refused("equation", () => Pde.Classify("u_t = v_x"), "Systems");
        Expect.Refused("equation", () => Pde.Classify("u_q = 1"), "x, y, z or t");
    }
}

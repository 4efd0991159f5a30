namespace PdeNotebooks.Tests;

/// <summary>Schemes on a line, in the notations of books and lecture notes.</summary>
public class BookSchemeTests
{
    [Theory]
    [InlineData("(U_i^{n+1} - U_i^n)/k = (U_{i-1}^n - 2U_i^n + U_{i+1}^n)/h²")]
    [InlineData("T_m^{p+1} = Fo(T_{m+1}^p + T_{m-1}^p) + (1 - 2Fo)T_m^p")]
    [InlineData("T_m^{p+1} = F(T_{m+1}^p + T_{m-1}^p) + (1 - 2F)T_m^p")]
    [InlineData("T_m^{p+1} = μ(T_{m+1}^p + T_{m-1}^p) + (1 - 2μ)T_m^p")]
    [InlineData("T_m^{p+1} = σ(T_{m+1}^p + T_{m-1}^p) + (1 - 2σ)T_m^p")]
    [InlineData("v_m^{p+1} = Fo(v_{m+1}^p + v_{m-1}^p) + (1 - 2Fo)v_m^p")]
    [InlineData("T_m^{i+1} = τ(T_{m-1}^i + T_{m+1}^i) + (1 - 2τ)T_m^i")]
    [InlineData("v[j,n+1] = sv[j-1,n] + (1 - 2s)v[j,n] + sv[j+1,n]")]
    [InlineData("C_i^{n+1} = C_i^n + d(C_{i+1}^n - 2C_i^n + C_{i-1}^n)")]
    [InlineData("h(i,t+1) = h(i,t) + α(h(i+1,t) - 2h(i,t) + h(i-1,t))")]
    [InlineData("u_{p,q+1} = ru_{p-1,q} + (1 - 2r)u_{p,q} + ru_{p+1,q}.")]
    [InlineData("(w_{i,j+1} - w_{ij})/k - α²(w_{i+1,j} - 2w_{ij} + w_{i-1,j})/h² = 0")]
    [InlineData("w_{i,j+1} = (1 - 2λ)w_{i,j} + λ(w_{i+1,j} + w_{i-1,j}), where λ = α²k/h²")]
    [InlineData("v_m^{n+1} = (1 - 2bμ)v_m^n + bμ(v_{m+1}^n + v_{m-1}^n)")]
    [InlineData("(v_m^{n+1} - v_m^n)/k = bδ²v_m^n")]
    [InlineData("(y_i^{j+1} - y_i^j)/τ = (y_{i+1}^j - 2y_i^j + y_{i-1}^j)/h^2")]
    [InlineData("(u_{i,j+1} - u_{i,j})/δt = δ_x^2 u_{i,j}/(δx)²")]
    [InlineData("u_i^{n+1} = u_i^n + νΔt/Δx² (u_{i+1}^n - 2u_i^n + u_{i-1}^n)")]
    [InlineData("Δ_{+t}U_j^n = μδ²_x U_j^n")]
    [InlineData("U_j^{n+1} = (1 + kD_+D_-)U_j^n")]
    [InlineData("uᵢⁿ⁺¹ = uᵢⁿ + r(uᵢ₊₁ⁿ − 2uᵢⁿ + uᵢ₋₁ⁿ)")]
    [InlineData("u_j^{(n+1)} = u_j^{(n)} + βδ²u_j^{(n)}; β = κΔt/Δx²")]
    [InlineData("q_{j+1/2}^n = -α(u_{j+1}^n - u_j^n)/h; u_j^{n+1} = u_j^n - k/h (q_{j+1/2}^n - q_{j-1/2}^n)")]
    [InlineData(@"$$u_j^{n+1} = u_j^n + \frac{\alpha\,\Delta{t}}{(\Delta x)^2}\delta^{2}_{x} u_j^n,$$")]
    [InlineData(@"\[ T_m^{p+1} = \mathrm{Fo}\left(T_{m+1}^p + T_{m-1}^p\right) + (1 - 2\text{Fo})T_m^p \]")]
    public void The_explicit_scheme_has_the_limit_one_half(string text)
    {
        var scheme = Scheme.Parse(text);

        Assert.Equal("u[j,n+1] = s·u[j−1,n] + (1 − 2s)·u[j,n] + s·u[j+1,n]", scheme.ToString());
        Assert.Equal(0.5, scheme.Stability().Limit, 1e-9);
    }

    [Theory]
    [InlineData("BackwardEuler", "(1+2λ)w_{i,j} - λw_{i+1,j} - λw_{i-1,j} = w_{i,j-1}")]
    [InlineData("BackwardEuler", @"(1 - \lambda\delta^2)w_{ij} = w_{i,j-1}, \quad i = 1, 2, \ldots, m-1, j \ge 1")]
    [InlineData("BackwardEuler", "(u_j^{n+1} - u_j^n)/Δ t = δ²u_j^{n+1}/Δ x^2")]
    [InlineData("BackwardEuler", "∇_t u_j^n = sΔ_x∇_x u_j^n")]
    [InlineData("CrankNicolson", "(u_j^{n+1} - u_j^n)/Δt = α(δ²u_j^{n+1} + δ²u_j^n)/(2Δx²)")]
    [InlineData("CrankNicolson", @"(1 - \tfrac12\mu\delta_x^2)U_j^{n+1} = (1 + \tfrac12\mu\delta_x^2)U_j^n")]
    [InlineData("CrankNicolson", "u_j^{n+1} - u_j^n = r[θδ²u_j^{n+1} + (1 - θ)δ²u_j^n]; θ = 1/2")]
    [InlineData("CrankNicolson", "u_j^{n+½} = u_j^n + s/2 δ²u_j^{n+½}; u_j^{n+1} = 2u_j^{n+½} - u_j^n")]
    [InlineData("DuFortFrankel", "(U_j^{n+1} - U_j^{n-1})/2k = (U_{j+1}^n - U_j^{n+1} - U_j^{n-1} + U_{j-1}^n)/h²")]
    [InlineData("DuFortFrankel", "v_j^{n+1} = 2μ/(1 + 2μ) (v_{j+1}^n + v_{j-1}^n) + (1 - 2μ)/(1 + 2μ) v_j^{n-1}")]
    [InlineData("FivePoint", "u_j^{n+1} = u_j^n + s(δ² - δ⁴/12)u_j^n")]
    [InlineData("Upwind", @"\frac{u_i^{n+1}-u_i^n}{\Delta t} + c \frac{u_i^n - u_{i-1}^n}{\Delta x} = 0")]
    [InlineData("Upwind", "u_i^{n+1} = u_i^n - σ(u_i^n - u_{i-1}^n)")]
    [InlineData("Upwind", "f_i^{n+1} = f_i^n - c(f_i^n - f_{i-1}^n)")]
    [InlineData("Upwind", "v_m^{n+1} = v_m^n - aλ(v_m^n - v_{m-1}^n)")]
    [InlineData("Upwind", "(φ_i^{n+1} - φ_i^n)/Δt + u(φ_i^n - φ_{i-1}^n)/Δx = 0")]
    [InlineData("Upwind", "(v[j,n+1] - v[j,n])/k + aD_-v[j,n] = 0")]
    [InlineData("LaxFriedrichs", "U_j^{n+1} = ½(U_{j-1}^n + U_{j+1}^n) - ak/2h (U_{j+1}^n - U_{j-1}^n)")]
    [InlineData("LaxWendroff", "U_j^{n+1} = U_j^n - νΔ_{0x}U_j^n + ½ν²δ_x²U_j^n")]
    [InlineData("LaxWendroff", "u_j^{n+1} = (1 - σμδ + σ²δ²/2)u_j^n")]
    [InlineData("ExplicitWave", "δ_t²u_j^n = σ²δ_x²u_j^n")]
    [InlineData("ExplicitWave", "(w_{i,j+1} - 2w_{i,j} + w_{i,j-1})/k² = α²(w_{i+1,j} - 2w_{i,j} + w_{i-1,j})/h²")]
    public void A_printed_scheme_is_the_built_in_one(string name, string text) =>
        Assert.Equal(Named(name), Scheme.Parse(text));

    [Theory]
    [InlineData("u_j^* = u_j^n - C(u_{j+1}^n - u_j^n); u_j^{n+1} = (u_j^n + u_j^* - C(u_j^* - u_{j-1}^*))/2")]
    [InlineData("u*[j] = u[j,n] - C(u[j,n] - u[j-1,n])\nu[j,n+1] = (u[j,n] + u*[j])/2\n - C/2 (u*[j+1] - u*[j])")]
    [InlineData("Predictor: ū_j = u_j^n - νΔ_+u_j^n\nCorrector: u_j^{n+1} = ½(u_j^n + ū_j - νΔ_-ū_j)")]
    [InlineData("u_j^p = u_j^n - νΔ_+u_j^n, u_j^{n+1} = ½(u_j^n + u_j^p - νΔ_-u_j^p)")]
    [InlineData("u_j^{(1)} = (1 - νΔ_+)u_j^n; u_j^{(2)} = (1 - νΔ_-)u_j^{(1)}; u_j^{n+1} = (u_j^n + u_j^{(2)})/2")]
    [InlineData(
        @"\begin{align*} u_j^{\overline{n+1}} &= u_j^n - c\frac{\Delta t}{\Delta x}(u_{j+1}^n - u_j^n) \\ "
            + @"u_j^{n+1} &= \frac{1}{2}\left[u_j^n + u_j^{\overline{n+1}} - c\frac{\Delta t}{\Delta x}"
            + @"\left(u_j^{\overline{n+1}} - u_{j-1}^{\overline{n+1}}\right)\right]. \end{align*}"
    )]
    [InlineData(
        "u_{j+1/2}^{n+1/2} = (u_{j+1}^n + u_j^n)/2 - C/2 (u_{j+1}^n - u_j^n); "
            + "u_j^{n+1} = u_j^n - C(u_{j+1/2}^{n+1/2} - u_{j-1/2}^{n+1/2})"
    )]
    [InlineData(
        @"\tilde{u}_{j+\frac{1}{2}} = \frac{u_{j+1}^n + u_j^n}{2} - \frac{ak}{2h}(u_{j+1}^n - u_j^n), \qquad "
            + @"u_j^{n+1} = u_j^n - \frac{ak}{h}(\tilde u_{j+\frac12} - \tilde u_{j-\frac12})"
    )]
    public void MacCormack_and_Richtmyer_add_up_to_Lax_Wendroff(string text) =>
        Assert.Equal(Scheme.LaxWendroff, Scheme.Parse(text));

    [Fact]
    public void Two_letters_are_told_apart_by_the_differences_that_they_multiply() =>
        Assert.Equal(
            "stable for C² ≤ 2s ≤ 1",
            Scheme.Parse("u_j^{n+1} = u_j^n - σ/2 (u_{j+1}^n - u_{j-1}^n) + μδ²u_j^n").Stability().ToString()
        );

    // The limit of the θ scheme is 1/(2 − 4θ).
    [Fact]
    public void A_weight_is_analysed_once_it_has_a_value()
    {
        var scheme = Scheme.Parse(@"u_j^{n+1} = u_j^n + s\delta^2(\theta u_j^{n+1} + (1-\theta)u_j^n), \theta = 0.25");

        Assert.Equal(1, scheme.Stability().Limit, 1e-9);
    }

    [Fact]
    public void A_name_keeps_its_usual_meaning_where_the_units_allow_it()
    {
        Assert.Equal(Scheme.Ftcs, Scheme.Parse("u[j,n+1] = u[j,n] + 2dt/2k (u[j-1,n] - 2u[j,n] + u[j+1,n])/h²"));
        Assert.Equal(Scheme.Upwind, Scheme.Parse("u[j,n+1] = u[j,n] - dt/dx v(u[j,n] - u[j-1,n])"));
    }

    // A bar in the text marks where the caret must stand.
    [Theory]
    [InlineData("u_j^{n+1} = u_j^n + sδ²(|θu_j^{n+1} + (1-θ)u_j^n)", "weight between time levels")]
    [InlineData("u_j^{n+1} = u_j^n + sδ²(|σu_j^{n+1} + (1-σ)u_j^n)", "weight between time levels")]
    [InlineData("(y_j^{n+1}-y_j^n)/τ = δ²(|σy_j^{n+1} + (1-σ)y_j^n)/h²", "weight between time levels")]
    [InlineData("u_j^{n+1} = u_j^n + sδ²u_j^n - |βΔt u_j^n", "reaction term")]
    [InlineData("u_j^{n+1} = u_j^n + sδ²u_j^n - |σu_j^n", "reaction term")]
    [InlineData("u_j^{n+1} = u_j^n + sδ²u_j^n - kΔt |u_j^n", "reaction term")]
    [InlineData("(u_j^{n+1} - u_j^n)/k = δ²u_j^n/h² - 3|u_j^n", "reaction term")]
    [InlineData("(u_j^{n+1} - u_j^n)/Δt = -αδ⁴|u_j^n/Δx⁴", "u_xxxx")]
    [InlineData("u_j^{n+1} = u_j^n - |μδ⁴u_j^n", "u_xxxx")]
    [InlineData("u_j^{n+1} = u_j^n - |γΔtδ⁴u_j^n/h⁴", "u_xxxx")]
    [InlineData("u_j^{n+1} = u_j^n - Δt |u_xxxx", "is a derivative")]
    [InlineData(@"\frac{|\partial u}{\partial t} = 0", "is a derivative")]
    [InlineData("u_j^{n+1} = u_j^n + sδ²u_j^n + Δt|f_j^n", "WithSource")]
    [InlineData("u_j^{n+1} = u_j^n - Δt/Δx |a_j(u_j^n - u_{j-1}^n)", "coefficient that varies")]
    [InlineData("u_j^{n+1} = u_j^n - C(|u_j^* - u_{j-1}^*)", "intermediate value")]
    [InlineData("u_j^{n+1} = u_j^n; |u_j^{n+1} = u_{j-1}^n", "one equation too many")]
    [InlineData("u_j^{n+1} = u_j^n + μδ²u_j^n + |σδ²u_j^{n-1}", "not one of this scheme's mesh numbers")]
    [InlineData("u_j^{n+1} = u_j^n + rδ²u_j^n; |r = 1/2", "Leave r as a symbol")]
    [InlineData("u_j^{n+1} = u_j^n + rδ²u_j^n; r = 2|r", "in terms of itself")]
    [InlineData("u_j^{n+1} = u_j^n - C|δu_j^n", "Give its side")]
    [InlineData("u_j^{n+1} = u_j^n + s|δ_y²u_j^n", "no index for y")]
    [InlineData("(U_i^{n+1} - U_i^n)/k = (|U_{i-1}^n - U_i^n)/h³", "k is read as Δt")]
    [InlineData(@"\frac{u_i^{n+1}-u_i^n}{\Delta t} = |\zeta D_-u_i^n", "'ζ' is not a known name")]
    [InlineData(@"\frac{u_i^{n+1}-u_i^n}{\Delta t} = |\int u_i^n", "TeX command")]
    [InlineData(@"u_i^{n+1} = \frac{1}{2}\left(u_i^n + |\cdot 2\right)", "does not fit")]
    [InlineData(@"u_i^{n+1} = u_i^n + |\frac{1}", "needs its argument")]
    [InlineData(@"u_i^{n+1} = \alpha\Delta t\, u_i^n |u_{i-1}^n", "nonlinear")]
    [InlineData("|ρ(T_j^{n+1} - T_j^n)/Δt = kδ²T_j^n/Δx²", "'ρ' is not a known name. Use dt")]
    [InlineData("u_j^{n+1} = u_j^n - Δt/Δx (|f(u_j^n) - f(u_{j-1}^n))", "flux")]
    [InlineData("u_j^{n+1} = u_j^n + αΔt|∇²u_j^n", "is a derivative")]
    [InlineData("u^{n+1} |= u^n", "index in space")]
    [InlineData("|u_n^{k+1} = u_n^k", "n is read as time")]
    [InlineData("uᵢⁿ⁺¹ = uᵢⁿ + |5", "WithSource")]
    public void A_refusal_gives_the_cause_and_points_into_the_text_as_typed(string marked, string cause) =>
        Carets.Refused(marked, cause);
}

namespace PdeNotebooks.Tests;

public class AnalysisTests
{
    [Fact]
    public void Richardsons_leapfrog_is_second_order_and_never_stable()
    {
        var scheme = Scheme.Parse(Typed.Richardson);

        Assert.Equal(
            (2, 2, SchemeConsistency.Consistent),
            (scheme.Truncation().TimeOrder, scheme.Truncation().SpaceOrder, scheme.Truncation().Consistency)
        );
        Assert.Equal(0, scheme.Stability().Limit);
        Assert.Equal("never stable", scheme.Stability().ToString());
        Expect.Mentions(Assert.Single(Bar.Solve(scheme, 2, 1e-3, 1).Warnings), "no Δt is small enough");
    }

    [Theory]
    [InlineData(0.25, 1)]
    [InlineData(0.4, 2.5)]
    [InlineData(0.499, 250)]
    [InlineData(0.5, double.PositiveInfinity)]
    public void The_theta_scheme_has_the_limit_of_the_closed_form(double theta, double limit) =>
        Assert.Equal(limit, Scheme.Theta(theta).Stability().Limit);

    [Theory]
    [InlineData("Ftcs", 0.25)]
    [InlineData("CrankNicolson", 0.5)]
    [InlineData("BackwardEuler", double.PositiveInfinity)]
    [InlineData("DuFortFrankel", 0.0)]
    [InlineData("ThreeLevelImplicit", 0.125)]
    [InlineData("ExplicitWave", null)]
    public void Thresholds_of_oscillation(string scheme, double? limit) =>
        Assert.Equal(limit, Named(scheme).Stability().OscillationLimit);

    [Theory]
    [InlineData("ExplicitWave", 1, "consistent, O(Δt², Δx²)")]
    [InlineData("ImplicitWave", double.PositiveInfinity, "consistent, O(Δt², Δx²)")]
    [InlineData("Numerov wave", 1, "consistent, O(Δt⁴, Δx⁴)")]
    [InlineData("compact", double.PositiveInfinity, "consistent, O(Δt², Δx⁴)")]
    [InlineData("upwind", 1, "consistent, O(Δt, Δx)")]
    [InlineData("Lax-Friedrichs", 1, "consistent only if Δx²/Δt → 0, O(Δt, Δx², Δx²/Δt)")]
    [InlineData("Lax-Wendroff", 1, "consistent, O(Δt², Δx²)")]
    [InlineData("Beam-Warming", 2, "consistent, O(Δt², Δx²)")]
    [InlineData("leapfrog", 1, "consistent, O(Δt², Δx²)")]
    [InlineData("central", 0, "consistent, O(Δt, Δx²)")]
    public void Classic_schemes_have_their_known_limits_and_orders(string name, double limit, string verdict)
    {
        Assert.Equal(limit, Typed.OrBuiltIn(name).Stability().Limit);
        Assert.Equal(verdict, Typed.OrBuiltIn(name).Truncation().ToString());
    }

    [Theory]
    [InlineData("upwind", "u_t + c·u_x + (C/2 − 1/2)·cΔx·u_xx + … = 0")]
    [InlineData("Lax-Wendroff", "u_t + c·u_x + (1/6 − C²/6)·cΔx²·u_xxx + … = 0")]
    [InlineData("ExplicitWave", "u_tt − c²·u_xx + (C²/12 − 1/12)·c²Δx²·u_xxxx + … = 0")]
    public void Modified_equations_whose_error_vanishes_at_Courant_number_one(string name, string equation)
    {
        Assert.Equal(equation, Typed.OrBuiltIn(name).Truncation().ModifiedEquation);
        Assert.Equal(
            [(1, null)],
            Typed.OrBuiltIn(name).Truncation().SpecialValues.Select(at => (at.MeshNumber, at.Order))
        );
    }

    [Theory]
    [InlineData("u[j,n+1] = u[j,n] + 2s(u[j-1,n] - 2u[j,n] + u[j+1,n])")]
    [InlineData("u[j,n+1] = u[j,n] + s(u[j-1,n] - 3u[j,n] + u[j+1,n])")]
    [InlineData("u[j,n+1] = u[j,n] - s(u[j-1,n] - 2u[j,n] + u[j+1,n])")]
    [InlineData("u[j,n+1] = u[j,n]")]
    public void A_wrong_coefficient_is_inconsistent_and_its_run_says_so(string text)
    {
        var truncation = Scheme.Parse(text).Truncation();

        Assert.Equal(
            (SchemeConsistency.Inconsistent, 0, 0),
            (truncation.Consistency, truncation.TimeOrder, truncation.SpaceOrder)
        );
        Assert.Contains(Bar.Solve(Scheme.Parse(text), 2, 0.1, 1).Warnings, warning =>
            warning.StartsWith("Inconsistent", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_scheme_that_is_stable_only_for_long_steps_is_told_apart()
    {
        var downwind = Scheme.Parse("u[j,n+1] - u[j,n] + C(u[j+1,n+1] - u[j,n+1]) = 0").Stability();

        Assert.Equal((0, false, true), (downwind.Limit, downwind.IsStableAt(0.9), downwind.IsStableAt(1.1)));
    }

    [Fact]
    public void Phase_speeds_follow_the_dispersion_relations()
    {
        Assert.All(Scheme.ExplicitWave.Stability().PhaseSpeeds(0.5), wave =>
            Assert.Equal(2 * Asin(0.5 * Sin(wave.Theta / 2)) / (0.5 * wave.Theta), wave.Ratio, 1e-9)
        );
        Assert.All(Typed.OrBuiltIn("leapfrog").Stability().PhaseSpeeds(0.8), wave =>
            Assert.Equal(Asin(0.8 * Sin(wave.Theta)) / (0.8 * wave.Theta), wave.Ratio, 1e-9)
        );
    }

    [Fact]
    public void The_comparison_has_a_row_for_each_scheme() =>
        Expect.Mentions(
            View.Of(Scheme.Compare(Scheme.Ftcs, Scheme.DuFortFrankel)).ToString(),
            "· ■ · / ● ● ●",
            "O(Δt, Δx²)",
            "(s² − 1/12)·αΔx²·u_xxxx",
            "s ≤ 1/2",
            "every s"
        );
}

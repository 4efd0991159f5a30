namespace PdeNotebooks.Tests;

/// <summary>Schemes that are typed in two or three dimensions.</summary>
public class RegionSchemeTests
{
    private const string FivePoint =
        "u_{i,j}^{n+1} = u_{i,j}^n + s(u_{i+1,j}^n + u_{i-1,j}^n + u_{i,j+1}^n + u_{i,j-1}^n - 4u_{i,j}^n)";

    [Theory]
    [InlineData(FivePoint, 0.25)]
    [InlineData("T_{m,n}^{p+1} = Fo(T_{m+1,n}^p + T_{m-1,n}^p + T_{m,n+1}^p + T_{m,n-1}^p) + (1-4Fo)T_{m,n}^p", 0.25)]
    [InlineData("(u[i,j,n+1] - u[i,j,n])/dt = alpha (δ_x²u[i,j,n]/dx² + δ_y²u[i,j,n]/dy²)", 0.25)]
    [InlineData("u[n+1][i][j] = (1 + r_x δ_x² + r_y δ_y²)u[n][i][j]", 0.25)]
    [InlineData("u_{ijk}^{n+1} = u_{ijk}^n + μ(δ_x² + δ_y² + δ_z²)u_{ijk}^n", 1.0 / 6)]
    [InlineData("δ_t²u_{i,j}^n = C²(δ_x² + δ_y²)u_{i,j}^n", 0.7071067811865476)]
    [InlineData("u_{i,j}^{n+1} - u_{i,j}^n = s/2 δ²(u_{i,j}^{n+1} + u_{i,j}^n)", double.PositiveInfinity)]
    public void The_limit_is_that_of_the_grid_and_the_text_parses_back(string text, double limit)
    {
        var scheme = Scheme.Parse(text);

        Assert.Equal(limit, scheme.Stability().Limit, 1e-9);
        Assert.Equal(scheme, Scheme.Parse(scheme.ToString()));
    }

    [Fact]
    public void The_five_point_scheme_is_analysed_in_two_dimensions()
    {
        var scheme = Scheme.Parse(FivePoint);
        var stability = scheme.Stability();

        Assert.NotEqual(Scheme.Ftcs, scheme);
        Assert.Equal("stable for s ≤ 1/4", stability.ToString());
        Assert.Equal("G = 1 − 8s·sin²(θ/2)", stability.AmplificationFactor);
        Assert.True(stability.IsStableAt(s: 0.25, courant: 0));
        Assert.False(stability.IsStableAt(s: 0.3, courant: 0));
        Assert.Equal(0.25, scheme.WithDampedStart().Stability().Limit, 1e-9);
        Assert.Equal("consistent, O(Δt, Δx²)", scheme.Truncation().ToString());
        Assert.Empty(scheme.Truncation().SpecialValues);
        Expect.Refused("cellPeclet", () => scheme.Stability(cellPeclet: 1), "2 dimensions");
        Expect.Refused("courant", () => stability.IsStableAt(s: 0.1, courant: 0.1), "2 dimensions");
    }

    [Fact]
    public void Its_displays_say_which_part_of_the_plane_they_show()
    {
        var scheme = Scheme.Parse(FivePoint);

        Expect.Mentions(View.Of(scheme).ToString(), "1 − 4s");
        Expect.Mentions(View.Of(scheme.Stability()).ToString(), "same θ on every axis");
        Expect.Mentions(View.Of(scheme.Truncation()).ToString(), "along x only");
    }

    // The one inner node of this square has cold neighbours, so each step multiplies it by 1 − 4s = 0.6.
    [Fact]
    public void It_runs_on_a_region_as_typed()
    {
        var run = Pde.Heat(Region.Rectangle(x: (0, 2), y: (0, 2)), diffusivity: 1)
            .WithOtherEdges(Boundary.Dirichlet(0))
            .WithInitial((x, y) => x * (2 - x) * y * (2 - y))
            .Solve(Scheme.Parse(FivePoint), dx: 1, dt: 0.1, until: 0.2);

        Assert.Equal(0.36, run.At(1, 1, 0.2), 1e-12);
    }

    [Theory]
    [InlineData(
        "(1 - r/2 δ_x²)u_{i,j}^{n+1/2} = (1 + r/2 δ_y²)u_{i,j}^n; "
            + "(1 - r/2 δ_y²)u_{i,j}^{n+1} = (1 + r/2 δ_x²)u_{i,j}^{n+1/2}"
    )]
    [InlineData("(2 - μδ_x²)u_{i,j}^* = (2 + μδ_y²)u_{i,j}^n; (2 - μδ_y²)u_{i,j}^{n+1} = (2 + μδ_x²)u_{i,j}^*")]
    public void Peaceman_and_Rachfords_half_steps_are_alternating_directions(string text) =>
        Assert.Equal(Scheme.Adi, Scheme.Parse(text));

    [Theory]
    [InlineData("|u_{i,j}^{n+1} = u_{i,j}^n - C(Δ_{-x} + Δ_{-y})u_{i,j}^n", "advection")]
    [InlineData("|u_{i,j}^{n+1} = (1 + sδ_x²)(1 + sδ_y²)u_{i,j}^n", "corner nodes")]
    [InlineData("|u_{i,j}^{n+1} = (1 + sδ_x² + 2sδ_y²)u_{i,j}^n", "unequal axes")]
    [InlineData("(1 + δ²/12)Δ_t |u_{i,j}^n = sδ²u_{i,j}^n", "spreads its time difference")]
    [InlineData("Δ_t u_{i,j}^n = Δt/h² (|α_x δ_x² + α_y δ_y²)u_{i,j}^n", "constant for one axis")]
    [InlineData("u_{i,j}^{n+1} = |u_{j,i}^n", "same letters")]
    public void What_is_not_a_sum_over_the_axes_is_refused(string marked, string cause) =>
        Carets.Refused(marked, cause);
}

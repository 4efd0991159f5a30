using AngleSharp.Html.Parser;

namespace PdeNotebooks.Tests;

/// <summary>What the views of typed problems say.</summary>
public class TypedViewTests : TestWithFolder
{
    [Theory]
    [InlineData("u_t = u_xx; 0<x<1", "Linear equation of order 2, parabolic")]
    [InlineData("u_t = (u^2)_xx; 0<x<1", "Nonlinear equation of order 2, parabolic")]
    [InlineData("u_tt = u_xx - sin(u); 0<x<1", "Nonlinear equation of order 2, hyperbolic")]
    [InlineData("u_xx + u_xy + u_yy = 0; 0<x,y<1", "Linear equation of order 2, elliptic")]
    [InlineData("u_xx + 3 u_xy + u_yy = 0; 0<x,y<1", "Linear equation of order 2, hyperbolic")]
    [InlineData("y u_xx + u_yy = 0; -1<x,y<1", "Linear equation of order 2, of mixed type")]
    [InlineData("y u_xx + u_yy = 0; 0<x,y<1", "Linear equation of order 2, elliptic")]
    [InlineData("u_t + u u_x = 0; 0<x<1", "Nonlinear equation of order 1, hyperbolic")]
    [InlineData("u_t + u_xxx = 0; 0<x<1", "Linear equation of order 3, dispersive")]
    [InlineData("u_t = -u_xxxx; 0<x<1", "Linear equation of order 4, parabolic")]
    [InlineData("u_tt + u_xxxx = 0; 0<x<1", "Linear equation of order 4, dispersive")]
    [InlineData("lap(lap(w)) = 1; 0<x,y<1", "Linear equation of order 4, elliptic")]
    [InlineData("w_xxxx = w_yyyy; 0<x,y<1", "Linear equation of order 4")]
    [InlineData("a_t = -b_xx; b_t = a_xx; 0<x<1", "Linear system of 2 equations of order 2")]
    [InlineData(
        "w_t = lap(w); lap(psi) = -w; 0<x,y<1",
        "Linear system of 2 equations of order 2, parabolic in w, elliptic in ψ"
    )]
    [InlineData(
        "p_t = -v_x; v_t = -p_x; 0<x<1; periodic; p = v = 0 at t = 0",
        "Linear system of 2 equations of order 1, hyperbolic"
    )]
    [InlineData(
        "p_t = v_x; v_t = -p_x; 0<x<1; periodic; p = v = 0 at t = 0",
        "Linear system of 2 equations of order 1, elliptic"
    )]
    [InlineData(TypedTexts.Wall, "Linear ordinary differential equation of order 2, with a nonlinear condition")]
    public void A_problem_is_headed_by_its_type(string text, string type) =>
        Assert.Equal(type, Shown(Pde.Parse(text)).Split('\n')[0]);

    [Theory]
    [InlineData("u_t = alpha u_xx - u^2", "(∂u)/(∂t)=α(∂2u)/(∂x2)−u2")]
    [InlineData("u_t = ((1 + u) u_x)_x / (2 + x)", "(∂u)/(∂t)=(1)/(2+x)(∂)/(∂x)((1+u)(∂u)/(∂x))")]
    [InlineData("u_t = 2 (u_xx + u)/x", "(∂u)/(∂t)=(2)/(x)((∂2u)/(∂x2)+u)")]
    [InlineData("u_t = 3 ((u_xx - u)/x)", "(∂u)/(∂t)=3·(1)/(x)((∂2u)/(∂x2)−u)")]
    [InlineData("u_t = (u_x)^2 + 2 * 3^x", "(∂u)/(∂t)=((∂u)/(∂x))2+2·3x")]
    public void An_equation_is_typeset_and_keeps_its_brackets_without_styles(string equation, string read)
    {
        var page = new HtmlParser().ParseDocument(View.Of(Pde.Parse(equation + "; 0 < x < 1")).ToHtml());

        Assert.Equal(
            read,
            string.Concat(
                page.QuerySelector(".pdenb-statement")!.TextContent.Where(letter => !char.IsWhiteSpace(letter))
            )
        );
    }

    [Fact]
    public void An_unfinished_problem_shows_with_what_it_lacks()
    {
        var view = View.Of(Pde.Parse("u_t = u_xx; 0 < x < 1; u = 0 at x = 0"));

        Expect.Mentions($"{view}", "too few conditions", "^", "u = 0 at x = 0");
        Expect.Mentions(view.Diagrams()[0].ToSvg(), "Dirichlet", "no condition yet");
    }

    [Fact]
    public void With_r_the_meaning_of_lap_is_shown()
    {
        Expect.Mentions(Shown(Pde.Parse("lap(u) = 1; 0 < r < 1")), "cylinder", "(r f_r)_r/r");
        Expect.Mentions(Shown(Pde.Parse("lap(u) = 1; 0 < r < 1; spherical")), "(r² f_r)_r/r²");
    }

    [Fact]
    public void The_conditions_of_a_ring_stand_apart_at_its_bottom_and_top()
    {
        var ring = Pde.Parse("lap(u) = 0; 1 < r < 2; 0 < theta < 2 pi; u = 5 at r = 1; u = 7 at r = 2");
        var labels = View.Of(ring).Diagrams()[0].Model.Marks.OfType<Label>().OrderBy(label => label.At.Y).ToList();

        Assert.Equal(["u = 5", "u = 7"], labels.Select(label => label.Text));
        Expect.Close([-1, 2], labels.Select(label => label.At.Y), 1e-9);
    }

    [Fact]
    public void A_unit_stays_text()
    {
        var problem = Pde.Parse(TypedTexts.Wall + "\nT in <b>K");

        Assert.All(new object[] { problem, problem.Solve(0.05) }, value =>
        {
            var page = new HtmlParser().ParseDocument(View.Of(value).ToHtml());
            Assert.Empty(page.QuerySelectorAll("b"));
            Assert.Contains(page.QuerySelectorAll("p, th"), part =>
                part.TextContent.Contains("<b>K", StringComparison.Ordinal)
            );
        });
    }

    [Fact]
    public void A_standard_problem_prints_the_table_of_the_one_built_in_code()
    {
        var built = Pde.Heat(10, 0.835).WithEnds(Boundary.Dirichlet(100), Boundary.Dirichlet(50)).WithInitial(0);
        var typed = Pde.Parse(TypedTexts.Bar);

        Assert.Equal(
            $"{built.Solve(Scheme.Ftcs, 2, 0.1, 10).Table()}",
            $"{typed.Solve(Scheme.Ftcs, 2, 0.1, 10).Table()}"
        );
        Assert.Equal(built.Solve(2, 10).Table().ToLatex(), typed.Solve(2, 10).Table().ToLatex());
        Assert.Equal(
            Pde.Poisson(1, 2).WithSource(3).WithEnds(Fixed, Fixed).Solve(0.25).Table().ToString(),
            Pde.Parse("-2 u'' = 3; 0 < x < 1; u = 0 on the boundary").Solve(0.25).Table().ToString()
        );
    }

    [Fact]
    public void Figures_have_the_users_names_and_interval()
    {
        var run = Pde.Parse("phi_t = 1; 2 < s < 4; phi = s at t = 0; phi in V").Solve(0.5, until: 1);
        var map = (Raster)run.Map().Model.Marks[0];
        var exact = (Curve)((LineComparison)run.CompareWith("s + t")).Profiles().Model.Marks[0];

        Assert.Equal((2, 4, "φ (V)"), (map.From.X, map.To.X, map.Name));
        Assert.Equal(3.5, map.Values.Cast<double>().Average(), tolerance: 1e-6);
        Assert.Equal(("s", "φ (V)"), (run.Profiles().Model.X.Label, run.History(3).Model.Y.Label));
        Assert.Equal((2, 4), (exact.Points[0].X, exact.Points[^1].X));
        Assert.StartsWith("Node,s,t = 0", run.Table(0).ToCsv(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_field_in_r_and_theta_is_drawn_and_saved_in_its_true_shape()
    {
        // The solution is r·cos θ, which is the distance across the figure.
        var solution = Pde.Parse(TypedTexts.Sector).Solve(0.125);
        var map = (Raster)solution.Map().Model.Marks[0];
        int tiles = map.Values.GetLength(0);
        solution.FieldAt().SaveVtk(PathOf("sector.vtk"));

        Assert.Equal(1, map.Values[tiles / 2, tiles / 2], tolerance: 0.02);
        Assert.Equal(0.5, map.Values[tiles / 4, 3 * tiles / 4], tolerance: 0.02);
        Assert.Equal((double.NaN, double.NaN), (map.Values[0, 0], map.Values[tiles - 1, tiles - 1]));
        Assert.Matches(@"\n\S+E-16 2 0\n", File.ReadAllText(PathOf("sector.vtk")));
    }

    [Fact]
    public void A_blow_up_is_drawn_up_to_where_it_can_be_read_below_its_warning()
    {
        var run = Pde.Parse(TypedTexts.BlowUp).Solve(0.25, until: 1);

        Assert.InRange(run.Profiles().Model.YRange.High, 10, 50);
        Assert.InRange(((Raster)run.Map().Model.Marks[0]).Range.High, 10, 50);
        Expect.Mentions(run.Map().Model.Note, "Drawn up to t = 0.4");
        Assert.All([View.Of(run), run.Profiles(), run.Map(), run.History(0), run.Table(), run.StepPlot()], view =>
            Assert.StartsWith("Warning. Blow-up", $"{view}", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Each_field_of_a_system_is_shown_and_one_can_be_chosen()
    {
        var run = Pde.Parse("a_t = 1; b_t = 2 a; 0 < x, y < 1; a = b = 0 at t = 0").Solve(0.5, until: 3);
        var history = (Curve)run["b"].History((0.2, 0.7)).Model.Marks[0];

        Expect.Mentions(Shown(run), "Map of a", "Map of b");
        Assert.All(history.Points, point => Assert.Equal(point.X * point.X, point.Y, tolerance: 1e-5));
        Expect.Mentions(Assert.ThrowsAny<ArgumentException>(run.Map).Message, "Choose a field");
    }

    [Fact]
    public void Samples_are_compared_where_they_were_measured()
    {
        var run = Pde.Parse("u_t = 1; 2 < x < 4; u = x at t = 0").Solve(0.5, until: 3);
        var samples = new Samples("logger", ("at", "u"), [2.2, 3], [5, 5], []);

        Assert.Equal([0.2, 1], run.CompareWith(samples).Errors.Select(error => Round(error, 6)));
        Assert.Equal([1.2, 2], run.CompareHistoryWith(samples, x: 4).Errors.Select(error => Round(error, 6)));
    }

    [Fact]
    public void Newtons_residuals_are_plotted_by_step()
    {
        var wall = Pde.Parse(TypedTexts.Wall).Solve(0.01);
        var points = ((Curve)wall.ResidualPlot().Model.Marks[0]).Points.Where(point => point.IsFinite);

        Assert.Equal(wall.NewtonResiduals.Select((residual, step) => new Xy(step, residual)), points);
    }

    [Fact]
    public void Differences_show_the_inside_each_end_and_any_damping()
    {
        string smooth = Shown(Pde.Parse("u'' = u; 0 < x < 1; u(0) = 1; u'(1) = 0").Differences(0.25)),
            carried = Shown(Pde.Parse("u_t + u_x = 0; 0 < x < 1; periodic; u = 0 at t = 0").Differences(0.25));

        // Three inner rows of three entries, and two entries at the insulated end.
        Expect.Mentions(smooth, "(u[i−1] − 2 u[i] + u[i+1])/Δx²", "At x = 0", "At x = 1", "11 of the matrix's 5²");
        Assert.DoesNotContain("damping", smooth, StringComparison.Ordinal);
        Expect.Mentions(carried, "a damping term is added");
    }

    private static string Shown(object value) => View.Of(value).ToString();
}

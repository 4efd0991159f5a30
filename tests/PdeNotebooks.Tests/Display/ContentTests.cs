using System.Text.Json;
using System.Xml.Linq;
using AngleSharp.Html.Parser;
using Plotly.NET;
using Plotly.NET.CSharp;

namespace PdeNotebooks.Tests;

public class ContentTests
{
    [Fact]
    public void The_table_is_laid_out_like_the_textbooks() =>
        Expect.Mentions(
            Examples.String.Solve(Scheme.ExplicitWave, 0.125, 0.0625, 0.5).Table().ToString(),
            "t = 0.0625",
            "1  0.125  −0.38268    −0.37540   −0.35383"
        );

    [Fact]
    public void A_step_is_worked_out_with_its_numbers()
    {
        Expect.Mentions(
            View.Of(Bar.Solve(Scheme.Ftcs, 2, 0.1, 1).WorkedStep(2)).ToString(),
            "u[1,2] = 0.020875 × 100 + 0.95825 × 2.0875 + 0.020875 × 0 = 4.08785"
        );
        Expect.Mentions(
            View.Of(Bar.Solve(Scheme.BackwardEuler, 2, 0.1, 1).WorkedStep(1)).ToString(),
            "1.04175·u[1,1] − 0.020875·u[2,1] = 0 + 0.020875 × 100 = 2.0875",
            "2.00465  0.0405888"
        );
    }

    [Fact]
    public void The_molecule_carries_the_coefficients() =>
        Assert.Equal(
            ["−s", "2 + 2s", "−s", "s", "2 − 2s", "s"],
            Scheme.CrankNicolson.Molecule().Model.Marks.OfType<Label>().Select(label => label.Text)
        );

    [Fact]
    public void An_untitled_figure_prints_only_its_description() =>
        Assert.Equal("[Figure] u against t.", Diagram.Axes("", x: "t", y: "u").ToString());

    [Fact]
    public void An_error_of_one_sign_is_coloured_about_zero()
    {
        var plate = Pde.Poisson(Region.Rectangle((0, 1), (0, 1)), 1).WithOtherEdges(Fixed).Solve(dx: 0.25);

        var report = View.Of(plate.CompareWith((x, y) => x * y));

        var map = report.Parts.OfType<Diagram>().Single().Model.Marks.OfType<Raster>().Single();
        Assert.Equal((-1.0, 1.0), map.Range);
        Assert.Equal(Palette.Diverging, map.Colours);
    }

    [Fact]
    public void Grids_count_their_kinds_of_node()
    {
        Expect.Mentions(View.Of(Azud.Grid(20)).ToString(), "7 interior, 6 Dirichlet, 14 Neumann; 14 ghost");
        Expect.Mentions(
            View.Of(Bar.WithEnds(Fixed, Boundary.Robin(1, 1, 0)).Grid(2)).ToString(),
            "4 interior, 1 Dirichlet, 1 Robin; 1 ghost"
        );
    }

    [Fact]
    public void Explicit_dependence_is_a_triangle_and_implicit_is_everything()
    {
        Expect.Mentions(Scheme.Ftcs.DomainOfDependence(steps: 3).ToString(), "15 of the 43");
        Expect.Mentions(Scheme.BackwardEuler.DomainOfDependence(steps: 3).ToString(), "43 of the 43");
    }

    [Fact]
    public void A_warning_stands_once_above_every_view_of_its_run()
    {
        var run = Bar.Solve(Scheme.Ftcs, 2, 5, 10);
        object[] views =
        [
            run,
            run.Profiles(),
            run.Map(),
            run.Table(),
            run.Molecule(),
            run.WorkedStep(),
            run.LinearSystem(),
            run.CompareWith(Bar.Exact()),
        ];

        Assert.All(views, value =>
        {
            var page = new HtmlParser().ParseDocument(View.Of(value).ToHtml());
            Assert.Same(page.QuerySelector("p"), Assert.Single(page.QuerySelectorAll(".pdenb-warning")));
            Assert.StartsWith("Warning. Unstable", View.Of(value).ToString(), StringComparison.Ordinal);
        });
    }

    [Fact]
    public void The_chart_has_a_slider_through_the_run_and_can_be_restyled()
    {
        var chart = Bar.Solve(Scheme.Ftcs, 2, 0.1, 0.2)
            .Profiles()
            .ToPlotly()
            .WithSize(Width: 432)
            .WithXAxisStyle<double, double, string>(TitleText: "Place");
        var layout = JsonDocument.Parse(GenericChart.toJson(chart)).RootElement.GetProperty("layout");
        var second = layout.GetProperty("sliders")[0].GetProperty("steps")[1];

        Assert.Equal(432, layout.GetProperty("width").GetInt32());
        Assert.Equal("Place", layout.GetProperty("xaxis").GetProperty("title").GetProperty("text").GetString());
        Assert.Equal(2.0875, second.GetProperty("args")[0].GetProperty("y")[0][1].GetDouble());
    }

    [Fact]
    public void A_hole_is_a_gap_in_the_map()
    {
        string json = GenericChart.toJson(Azud.Solve(20).Equipotentials().ToPlotly());
        var top = JsonDocument.Parse(json).RootElement.GetProperty("data")[0].GetProperty("z").EnumerateArray().Last();

        Assert.Equal(
            top.GetArrayLength() / 3,
            top.EnumerateArray().Count(value => value.ValueKind == JsonValueKind.Null)
        );
    }

    [Fact]
    public void A_narrow_peak_survives_thinning()
    {
        var run = Pde.Heat(1, 1e-20)
            .WithEnds(Fixed, Fixed)
            .WithInitial(x => Abs(x - 0.123457) < 1e-7 ? 9 : 0)
            .Solve(Scheme.Ftcs, 1e-6, 1, 1);

        Assert.Equal(9, run.Profiles().Model.Marks.OfType<Curve>().First().Points.Max(point => point.Y));
        Assert.Equal(9, run.Map().Model.Marks.OfType<Raster>().Single().Values.Cast<double>().Max(), 1e-6);
        Expect.Mentions(run.Map().ToHtml(), "Thinned");

        var spike = Square.Grid(0.002).Sample((x, y) => Abs(x - 0.314) + Abs(y - 0.272) < 1e-6 ? 9 : 0).Map();
        Assert.Equal(9, spike.Model.Marks.OfType<Raster>().Single().Values.Cast<double>().Max(), 1e-6);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(40)]
    [InlineData(80)]
    [InlineData(140)]
    public void A_chessboard_shows_on_a_map(int cells)
    {
        var board = Square.Grid(1.0 / cells).Sample((x, y) => Cos(cells * PI * x) * Cos(cells * PI * y));

        var tiles = board.Map().Model.Marks.OfType<Raster>().Single().Values.Cast<double>().ToList();

        // The palest case has two tiles to a cell, each with (1/2)² of the nearest node's ±1.
        Assert.InRange(tiles.Max(), 0.249, 1.001);
        Assert.InRange(tiles.Min(), -1.001, -0.249);
    }

    [Fact]
    public void A_few_results_are_each_shown_and_many_are_summarised()
    {
        Run[] runs = [.. Enumerable.Range(1, 6).Select(dt => Bar.Solve(Scheme.Ftcs, 2, dt, 60))];

        Assert.Equal(4, new HtmlParser().ParseDocument(View.Of(runs[..2]).ToHtml()).Images.Length);
        Expect.Mentions(View.Of(runs).ToString(), "Δt = 1,", "Δt = 6,", "Warning. Unstable");
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        const string Awkward = "</script><b>\"a\" & u_{1}";
        var figure = Diagram.Axes(Awkward, Awkward, "y").WithCurve(Awkward, [0, 1], [0, 1]);
        var page = new HtmlParser().ParseDocument(
            figure.ToHtml()
                + Table
                    .FromRows(
                        Awkward,
                        [Awkward],
                        [
                            [Awkward],
                        ]
                    )
                    .ToHtml()
        );
        var chart = JsonDocument.Parse(page.QuerySelector("script")!.TextContent).RootElement;

        Assert.Empty(page.QuerySelectorAll("b, sub"));
        Assert.All(page.QuerySelectorAll(".pdenb-title, th, td"), element =>
            Assert.Equal(Awkward, element.TextContent)
        );
        Assert.Equal(
            2,
            XDocument
                .Parse(figure.ToSvg())
                .Descendants()
                .Count(element => element.Name.LocalName == "text" && element.Value == Awkward)
        );
        Assert.Equal(
            "&lt;/script&gt;&lt;b&gt;\"a\" &amp; u_{1}",
            chart.GetProperty("data")[0].GetProperty("name").GetString()
        );
    }

    [Fact]
    public void No_public_name_clashes_with_a_notebooks_other_libraries()
    {
        Type[] neighbours =
        [
            typeof(GenericChart),
            typeof(MathNet.Numerics.Fit),
            typeof(object),
            typeof(Enumerable),
            typeof(System.Numerics.Complex),
            typeof(JsonDocument),
        ];
        var theirs = neighbours
            .SelectMany(type => type.Assembly.ExportedTypes)
            .Where(type => !type.IsNested)
            .Select(type => type.Name);
        var ours = typeof(Pde).Assembly.ExportedTypes.Concat(typeof(View).Assembly.ExportedTypes).ToList();

        Assert.Empty(ours.Select(type => type.Name).Intersect(theirs));
        Assert.All(ours, type => Assert.Equal("PdeNotebooks", type.Namespace));
    }
}

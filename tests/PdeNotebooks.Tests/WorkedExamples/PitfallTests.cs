using System.Globalization;
using System.Text;
using System.Text.Json;
using AngleSharp.Html.Parser;

namespace PdeNotebooks.Tests;

/// <summary>Faults that users of other solvers have met, in what is displayed.</summary>
public class PitfallTests
{
    [Fact]
    public void A_million_node_field_is_thinned_to_500_KB_says_so_and_keeps_its_peak()
    {
        var field = Square.Grid(0.001).Sample((x, y) => Abs(x - 0.313) + Abs(y - 0.271) < 1e-6 ? 9 : Sin(40 * x * y));
        string html = View.Of(field).ToHtml();

        Assert.Equal(1001 * 1001, field.Grid.NodeCount);
        Assert.InRange(Encoding.UTF8.GetByteCount(html), 1, 500_000);
        Expect.Mentions(html, "Thinned");
        Assert.Equal(9, field.Map().Model.Marks.OfType<Raster>().Single().Values.Cast<double>().Max(), 1e-6);
    }

    [Fact]
    public void A_value_that_has_overflowed_is_a_gap_in_its_curve()
    {
        var figure = Diagram
            .Axes("Overflow", "t", "u")
            .WithCurve("u", [0, 1, 2, 3, 4, 5, 6], [1, 2, double.PositiveInfinity, 3, double.NaN, 4, 5]);
        string json = new HtmlParser().ParseDocument(figure.ToHtml()).QuerySelector("script")!.TextContent;
        var values = JsonDocument.Parse(json).RootElement.GetProperty("data")[0].GetProperty("y");

        Assert.Equal([1, 2, null, 3, null, 4, 5], values.Deserialize<double?[]>());
    }

    [Theory]
    [InlineData("es-AR")]
    [InlineData("fr-FR")]
    public void A_run_solved_and_drawn_under_decimal_commas_looks_the_same(string culture)
    {
        // The run is made under the culture too, since its warning is worded as it is solved.
        static string Under(string name)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new CultureInfo(name);
            try
            {
                var run = Bar.Solve(Scheme.Ftcs, dx: 2, dt: 2.5, until: 10);
                return run.Profiles().ToHtml() + run.Table().ToHtml();
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        Assert.Equal(Under(""), Under(culture));
    }
}

using System.Text;
using System.Xml.Linq;
using AngleSharp.Html.Parser;

namespace PdeNotebooks.Tests;

/// <summary>Names and units that look like markup come out as typed, in each view that shows them.</summary>
public class UsersTextTests
{
    private const string Awkward = "=</script><b>\"&lt;";

    private static readonly Scheme Named = Scheme.Parse(
        "u[j,n+1] = u[j,n] + s*(u[j-1,n] - 2*u[j,n] + u[j+1,n])",
        Awkward
    );
    private static readonly HeatProblem Rod = Bar.WithUnits(Awkward, Awkward, Awkward);
    private static readonly SeepageProblem Weir = Azud.WithUnits(Awkward, Awkward, Awkward);
    private static readonly Samples Measured = new(Awkward, (Awkward, Awkward), [0, 1], [1, 2], [Awkward]);

    private static readonly Dictionary<string, Func<object>> Values = new()
    {
        ["problem"] = () => Rod,
        ["grid"] = () => Rod.Grid(2),
        ["scheme"] = () => Named,
        ["schemes"] = () => Scheme.Compare(Named),
        ["stability"] = () => Named.Stability(),
        ["unstable run"] = () => Rod.Solve(Named, 2, 5, 10),
        ["step"] = () => Rod.Solve(Named, 2, 1, 10).WorkedStep(),
        ["comparison"] = () => Rod.Solve(Named, 2, 1, 10).CompareWith(Rod.Exact()),
        ["measured"] = () => Rod.Solve(Named, 2, 1, 10).CompareWith(Measured),
        ["sweep"] = () => Rod.Sweep([Named], [(2, 1)], 10),
        ["study"] = () => Rod.Convergence(Named, 2, 0.1, 1, levels: 3),
        ["weir"] = () => Weir,
        ["flow"] = () => Weir.Solve(20),
        ["flow table"] = () => Weir.Solve(20).Table(),
        ["plate"] = () => Plate.WithUnits(Awkward, Awkward, Awkward).Solve(Named, 0.25, 0.01, 0.02),
        ["choice"] = () => View.Choice(Awkward, [Named], scheme => scheme),
        ["exercise"] = () => Exercise.Create<double>(Awkward, Awkward).WithHint(Awkward),
        ["verdict"] = () => Exercise.Create<double>("Marked", "").WithAnswer(1).WithMistake(2, Awkward).Check(2),
    };

    public static TheoryData<string> Names => [.. Values.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Stays_text(string name)
    {
        var view = View.Of(Values[name]());
        var page = new HtmlParser().ParseDocument(view.ToHtml());
        var shown = new StringBuilder().AppendJoin(
            ' ',
            page.QuerySelectorAll("p, th, td").Select(part => part.TextContent)
        );
        foreach (var figure in view.Diagrams())
        {
            shown.Append(XDocument.Parse(figure.ToSvg()).Root!.Value);
        }

        Assert.Empty(page.QuerySelectorAll("b"));
        Expect.Mentions(shown.ToString(), Awkward);
        Assert.All(page.QuerySelectorAll("script[type]"), chart =>
            Assert.DoesNotMatch(@"(?i)(<|\\u003c)/script", chart.TextContent)
        );
        Assert.All(view.Tables(), table =>
            Assert.DoesNotMatch("(?m)(^|,)\"?=", table.ToCsv().Replace(", =", "", StringComparison.Ordinal))
        );
    }
}

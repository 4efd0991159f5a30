using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using AngleSharp.Html.Parser;

namespace PdeNotebooks.Tests;

/// <summary>What holds for every display.</summary>
public class EveryViewTests
{
    public static TheoryData<string> Names => [.. Gallery.Values.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Is_bounded_and_valid_with_a_picture_for_each_chart(string name)
    {
        object value = Gallery.Values[name]();
        var view = View.Of(value);
        string html = value is Displayable result ? result.ToHtml() : view.ToHtml();
        var page = new HtmlParser().ParseDocument(html);

        Assert.InRange(Encoding.UTF8.GetByteCount(html), 1, 500_000);
        Assert.InRange(view.ToString().Length, 20, 20_000);
        Assert.Empty(page.QuerySelectorAll("[id]"));
        foreach (var figure in page.QuerySelectorAll(".pdenb-figure"))
        {
            var picture = figure.QuerySelector("img")!;
            string svg = Encoding.UTF8.GetString(Convert.FromBase64String(picture.GetAttribute("src")!.Split(',')[1]));
            string json = figure.QuerySelector("script")!.TextContent;

            Assert.NotEmpty(picture.GetAttribute("alt")!);
            Assert.Contains(XDocument.Parse(svg).Descendants(), element => element.Name.LocalName == "text");
            Assert.DoesNotMatch("\"-?(NaN|Infinity)|,NaN", svg + json);
            Assert.NotEqual(0, JsonDocument.Parse(json).RootElement.GetProperty("data").GetArrayLength());
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Is_the_same_under_every_culture(string name)
    {
        object value = Gallery.Values[name]();
        string Under(string culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            try
            {
                return View.Of(value).ToHtml() + View.Of(value);
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        string invariant = Under("");
        Assert.Equal(invariant, Under("es-AR"));
        Assert.Equal(invariant, Under("fr-FR"));
    }
}

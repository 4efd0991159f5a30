using System.Text;
using System.Text.Json.Nodes;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class IndexTests : TestWithFolder
{
    [Fact]
    public void A_part_lasts_until_a_lesson_names_another()
    {
        var index = Write(
            Notebook("1.ipynb", Markdown("# Preface")),
            Notebook("2.ipynb", Markdown("<!-- part: Heat & <cold> -->\n# Bar\n\nIts summary.")),
            Notebook("3.ipynb", Markdown("# Plate\n\n`<!-- part: Quoted -->`")),
            Notebook("4.ipynb", Markdown("# String\n<!--Parte: Ondas-->"))
        );

        Assert.Equal(
            ["H2 Preface", "H2 Heat & <cold>", "H3 Bar", "H3 Plate", "H2 Ondas", "H3 String"],
            index.QuerySelectorAll("h2, h3").Select(heading => $"{heading.TagName} {heading.TextContent}")
        );
        Assert.Equal(
            ["Heat & <cold>", "Ondas"],
            index
                .QuerySelectorAll(".parts a")
                .Select(link => index.QuerySelector(link.GetAttribute("href")!)!.TextContent)
        );
    }

    [Fact]
    public void The_picture_is_the_marked_one_or_else_the_first_and_never_a_solution()
    {
        var solution = Drawing("answer") with { Source = "// BEGIN SOLUTION\n1\n// END SOLUTION" };
        var index = Write(
            Notebook("1 #ñ.ipynb", Drawing("first"), Drawing("second")),
            Notebook("2.ipynb", Drawing("first"), Markdown("<!-- picture -->"), Drawing("marked")),
            Notebook("3.ipynb", solution, Drawing("after"), Markdown("<!-- picture -->")),
            Notebook("4.ipynb", solution)
        );

        Assert.Equal(
            ["first", "marked", "after"],
            index.Images.Select(image => File.ReadAllText(PathOf(Uri.UnescapeDataString(image.GetAttribute("src")!))))
        );
    }

    [Fact]
    public void The_search_holds_text_and_code_but_no_solution_and_nothing_hidden()
    {
        Write(
            Notebook(
                "1.ipynb",
                Markdown("# Bar\n\nA *hot* rod.\n\n## Difusión\n\nIf $s<1$, then $$u_t = 0.$$"),
                Markdown("<!-- BEGIN SOLUTION -->\n\nBecause.\n\n<!-- END SOLUTION -->"),
                Code("// BEGIN SOLUTION\nanswer\n// END SOLUTION"),
                Code("Solve();\n// BEGIN HIDDEN\nsecret\n// END HIDDEN"),
                Drawing("output")
            )
        );

        string script = File.ReadAllText(PathOf("pdenb-assets/search-index.js"));
        var sections = JsonNode.Parse(script[script.IndexOf('[')..script.LastIndexOf(';')])!.AsArray();
        Assert.Equal(
            ["1.html: A hot rod.", "1.html#difusión: If s<1, then … Solve(); Draw()"],
            sections.Select(section => $"{section!["url"]}: {section["text"]}")
        );
    }

    private static Cell Drawing(string content) =>
        Code("Draw()") with
        {
            Outputs =
            [
                new ValueOutput(
                    new Dictionary<string, string>
                    {
                        ["image/png"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(content)),
                    }
                ),
            ],
        };

    private IHtmlDocument Write(params Notebook[] course)
    {
        Site.Prepare(Folder, course).Write(course, Wording.English, warn: Assert.Fail);
        return new HtmlParser().ParseDocument(File.ReadAllText(PathOf("index.html")));
    }
}

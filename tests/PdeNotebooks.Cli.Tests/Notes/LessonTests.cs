using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class LessonTests : TestWithFolder
{
    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("$a_1$ and $b_2$", 2)]
    [InlineData("the $n$th term", 1)]
    [InlineData("$$a\n- b\n= c$$", 1)]
    [InlineData(@"\begin{align} a &= b \end{align}", 1)]
    [InlineData("It costs $5 or $6.", 0)]
    [InlineData(@"\$a\$", 0)]
    [InlineData("`$\"{a}\"` and `$b$`", 0)]
    [InlineData("```\n$a$\n\n$b$\n```", 0)]
    [InlineData("    $a$", 0)]
    public void Finds_formulas_where_Jupyter_does(string markdown, int formulas)
    {
        var page = Render(Markdown(markdown));

        Assert.Equal(formulas, page.QuerySelectorAll("math").Length);
        Assert.Empty(page.QuerySelectorAll("em, li"));
        Assert.DoesNotContain('\uE000', page.TextContent);
    }

    [Fact]
    public void A_bar_in_a_formula_does_not_split_a_table() =>
        Assert.Equal(["|G|", "2"], Texts(Render(Markdown("| a | b |\n|---|---|\n| $|G|$ | 2 |")), "td"));

    [Fact]
    public void Code_is_highlighted_and_reads_as_typed()
    {
        const string Source = "var a = \"</code><b>ñ\"; // 1 < 2 && b\n\nreturn a;";

        var page = Render(Code(Source), Markdown($"```csharp\n{Source}\n```"));

        Assert.Equal([Source, Source], Texts(page, "pre.code"));
        Assert.Equal(["var", "return", "var", "return"], Texts(page, ".keyword"));
    }

    [Fact]
    public void A_raw_string_is_one_string_whatever_words_it_holds()
    {
        const string Raw = "\"\"\"\n    T'' = if(x < 1, 1, 0); periodic in x // <b>\n    \"\"\"",
            Source = $"var text =\n    {Raw};\nreturn text;";

        var page = Render(Code(Source));

        Assert.Equal([Source], Texts(page, "pre.code"));
        Assert.Equal([Raw], Texts(page, ".string"));
        Assert.Equal(["var", "return"], Texts(page, ".keyword"));
    }

    [Fact]
    public void Text_stays_text_and_formatting_tags_work()
    {
        const string Text = "List<double> </script><script>alert(1)</script>";
        var plain = new ValueOutput(new Dictionary<string, string> { ["text/plain"] = Text });

        var page = Render(
            Markdown($"{Text}\n\nH<sub>2</sub>O\n\n<script>\nunclosed"),
            Code("1") with
            {
                Outputs = [new StreamOutput("stdout", Text), new ErrorOutput(Text), plain],
            }
        );

        Assert.Empty(page.QuerySelectorAll("script"));
        Assert.Equal([Text, Text, Text, Text], Texts(page, "p:first-of-type, samp"));
        Assert.Equal(["2"], Texts(page, "sub"));
    }

    [Fact]
    public void Links_lead_to_pages_and_to_headings()
    {
        var page = Render(
            Markdown(
                """
                ## Why, then?
                ## Why, then?
                [a](02%20viga.ipynb#The-end) [b](<./02 viga.ipynb>) [c](#Why,-then?)
                [d](https://example.org/a.ipynb) [e](gone.ipynb)
                """
            )
        );

        Assert.Equal(["why-then", "why-then-2"], page.QuerySelectorAll("h2").Select(heading => heading.Id));
        Assert.Equal(
            ["02%20viga.html#the-end", "02%20viga.html", "#why-then", "https://example.org/a.ipynb", "gone.ipynb"],
            page.QuerySelectorAll("a").Select(link => link.GetAttribute("href"))
        );
        Assert.Contains("01.ipynb, cell 1: the link to gone.ipynb", Assert.Single(warnings));
    }

    [Fact]
    public void Pictures_are_carried_inside_the_page()
    {
        WriteFile("río.svg", "abc");
        var pasted = new JsonObject { ["a.png"] = new JsonObject { ["image/png"] = "AAAA" } };

        var page = Render(
            Markdown("![$x$](río.svg) ![](attachment:a.png) ![](gone.png)") with
            {
                Attachments = pasted,
            }
        );

        Assert.Equal(
            ["data:image/svg+xml;base64,YWJj", "data:image/png;base64,AAAA", "gone.png"],
            page.QuerySelectorAll("img").Select(picture => picture.GetAttribute("src"))
        );
        Assert.Contains("gone.png", Assert.Single(warnings));
    }

    private static IEnumerable<string> Texts(IElement page, string selector) =>
        page.QuerySelectorAll(selector).Select(element => element.TextContent);

    private IElement Render(params Cell[] cells)
    {
        var notebook = Notebook(PathOf("01.ipynb"), cells);
        var lesson = Lesson.From(
            notebook,
            [notebook, Notebook(PathOf("02 viga.ipynb"))],
            Wording.English,
            warnings.Add
        );
        return new HtmlParser().ParseDocument(lesson.Body).Body!;
    }
}

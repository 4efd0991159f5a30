using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class OtherPeoplesNotebookTests : TestWithFolder
{
    private readonly List<string> warnings = [];

    [Fact]
    public void Macros_last_across_the_cells_of_one_notebook_only()
    {
        var page = Render(
            Markdown(@"$$\newcommand{\R}{Q} \def\sq#1{#1^2} \DeclareMathOperator{\erf}{erf}$$" + "\n# On $\\sq y$"),
            Markdown(@"$\R \sq x$ $\erf$ $\renewcommand{\R}{P}\providecommand{\R}{S}$ $\R$")
        );

        Assert.Equal(["y2", "Qx2", "erf", "P"], Texts(page, "math").Select(text => text.TrimEnd('\u2061')));
        Assert.Empty(warnings);

        Render(Markdown("Text"), Markdown(@"$\sq x$"));
        Assert.Matches(@"01\.ipynb, cell 2: .*\\sq", Assert.Single(warnings));
    }

    [Fact]
    public void Equations_are_numbered_and_cited_backwards_and_forwards()
    {
        var page = Render(
            Markdown(@"See \eqref{eq:11}, $\ref{eq:1.1}$, \eqref{año} and \eqref{last}."),
            Markdown(@"\begin{equation} a \label{eq:1.1} \end{equation} $$b$$"),
            Markdown(@"\begin{eqnarray} a &=& b \nonumber \\ &=& c \label{eq:11} \end{eqnarray}"),
            Markdown(@"$$c \tag{A}\label{año}$$ \begin{align} a &= b \\ c &= d \end{align} $$e \label{last}$$"),
            Markdown(@"\begin{multline} a \\ b \label{long} \end{multline} By \eqref{long}.")
        );

        Assert.Empty(warnings);
        Assert.Equal(["(1)", "(2)", "(A)", "(3)", "(4)", "(5)", "(6)"], Texts(page, ".tml-tag"));
        Assert.Equal(["(2)", "1", "(A)", "(5)", "(6)"], Texts(page, "a"));
        var targets = page.QuerySelectorAll("a").Select(link => page.QuerySelector(link.GetAttribute("href")!)!);
        Assert.Equal(["=c(2)", "a(1)", "c(A)", "e(5)", "b(6)"], targets.Select(row => row.TextContent));
    }

    [Fact]
    public void A_missing_or_repeated_label_warns_once_by_name()
    {
        var page = Render(Markdown(@"\eqref{eq:gone} $$a \label{x}$$"), Markdown(@"$$b \label{x}$$"));

        Assert.Contains("(??)", page.TextContent);
        Assert.Collection(
            warnings,
            warning => Assert.EndsWith("cell 1: no numbered equation has the label eq:gone", warning),
            warning => Assert.EndsWith("cell 2: the label x is used twice", warning)
        );
    }

    [Fact]
    public void Pictures_in_tags_are_carried_inside_the_page_or_named_in_a_warning()
    {
        Directory.CreateDirectory(PathOf("figures"));
        File.WriteAllText(PathOf("figures", "a&b.svg"), "abc");
        var cell = Markdown(
            """
            <img src="figures/a&amp;b.svg" width="400">

            Text <IMG alt="a > b" SRC='./figures/a&b.svg?raw=1'> <img src=attachment:a%20b.png> ![](attachment:c.svg)

            <center><img src="gone.png"><!-- <img src="old.png"> --><img src="attachment:lost.png"></center>
            """
        ) with
        {
            Attachments = new JsonObject
            {
                ["a b.png"] = new JsonObject { ["image/png"] = "AAAA" },
                ["c.svg"] = new JsonObject { ["image/svg+xml"] = "<svg/>" },
            },
        };

        var pictures = Render(cell).QuerySelectorAll("img");

        Assert.Equal(
            ["YWJj", "YWJj", "AAAA", "PHN2Zy8+", "gone.png", "attachment:lost.png"],
            pictures.Select(picture => picture.GetAttribute("src")!.Split(";base64,")[^1])
        );
        Assert.Equal("400", pictures[0].GetAttribute("width"));
        Assert.Collection(
            warnings,
            warning => Assert.Contains("cell 1: the picture gone.png", warning),
            warning => Assert.Contains("cell 1: the picture attachment:lost.png", warning)
        );
    }

    [Fact]
    public void Markdown_and_TeX_outputs_are_rendered_with_the_notebooks_macros()
    {
        static Output Shown(string type, string text) =>
            new ValueOutput(new Dictionary<string, string> { ["text/plain"] = "plain", [type] = text });

        var page = Render(
            Markdown(@"$\def\k{K}$"),
            Code("1") with
            {
                Outputs =
                [
                    Shown("text/markdown", @"**Bold** $\k$ <script>alert(1)</script>"),
                    Shown("text/latex", @"\k^2"),
                    Shown("text/latex", @"$$\k^3$$"),
                    Shown("text/latex", @"If <b> $a$ then \\(b\\)"),
                ],
            }
        );

        Assert.Equal(["Bold"], Texts(page, ".output strong"));
        Assert.Equal(["K", "K2", "K3", "a", "b"], Texts(page, ".output math"));
        Assert.Empty(page.QuerySelectorAll("script, b"));
        Assert.Empty(warnings);
    }

    [Fact]
    public void Every_formula_of_the_lessons_is_typeset()
    {
        var tool = typeof(Lesson).Assembly;
        var lessons = tool.GetManifestResourceNames().Where(name => name.EndsWith(".ipynb", StringComparison.Ordinal));
        int typeset = 0;
        foreach (string name in lessons)
        {
            var notebook = NotebookReader.Read(name, System.Text.Encoding.UTF8.GetBytes(EmbeddedText.Read(name)));
            var page = Render([.. notebook.Cells.Where(cell => cell.Kind == CellKind.Markdown)]);
            typeset += page.QuerySelectorAll("math").Length;
            Assert.Empty(Texts(page, "merror"));
        }

        Assert.True(typeset > 300);
    }

    [Fact]
    public void The_tool_carries_Temmls_licence() =>
        Assert.Contains("MIT", File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "licences", "Temml.txt")));

    private static IEnumerable<string> Texts(IElement page, string selector) =>
        page.QuerySelectorAll(selector).Select(element => element.TextContent);

    private IElement Render(params Cell[] cells)
    {
        var notebook = Notebook(PathOf("01.ipynb"), cells);
        var lesson = Lesson.From(notebook, [notebook], Wording.English, warnings.Add);
        return new HtmlParser().ParseDocument(lesson.Body).Body!;
    }
}

using System.Xml.Linq;
using AngleSharp.Html.Parser;

namespace PdeNotebooks.Tests;

public class ExportTests : TestWithFolder
{
    private static readonly Table Awkward = Table.FromRows(
        "50 % <b>",
        ["=name", "Δx²"],
        [
            ["a|b, \"c\" & d_1", -1.0 / 3],
            ["@\\input{x} $", double.NaN],
        ]
    );

    [Fact]
    public void CSV_has_full_precision_and_no_formula()
    {
        Assert.Equal(
            "'=name,Δx²\r\n\"a|b, \"\"c\"\" & d_1\",-0.3333333333333333\r\n'@\\input{x} $,\r\n",
            Awkward.ToCsv()
        );
        Expect.Mentions(Awkward.ToCsv(decimalComma: true), ";-0,3333333333333333\r\n");
    }

    [Fact]
    public void Markdown_and_LaTeX_keep_text_as_text()
    {
        Expect.Mentions(
            Awkward.ToMarkdown(),
            @"**50 % \<b\>**",
            "| --- | ---: |",
            @"| a\|b, ""c"" \& d\_1 | −0.333333 |"
        );
        Expect.Mentions(
            Awkward.ToLatex(),
            @"\caption{50 \% \(<\)b\(>\)}",
            "{lr}",
            @"\& d\_1 & \(-\)0.333333 \\",
            @"\(\backslash{}\)input\{x\}",
            @"\(\Delta{}\)x\({}^{2}\)"
        );
    }

    [Fact]
    public void A_thinned_table_is_saved_whole_and_reads_back_exactly()
    {
        var run = Bar.Solve(Scheme.CrankNicolson, dx: 0.01, dt: 0.1, until: 1);

        run.Table(1).Save(PathOf("a.csv"), decimalComma: true);

        Assert.Equal(run.ToArray(1), Samples.ReadCsv(PathOf("a.csv"), x: "x", y: "t = 1").Y);
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(PathOf("a.csv"))[..3]);
    }

    [Fact]
    public void A_view_is_saved_as_a_picture_or_a_page_that_needs_nothing_else()
    {
        var view = View.Of(Azud.Solve(20));

        view.Save(PathOf("a.SVG"));
        view.Save(PathOf("a.html"));

        Assert.Equal("svg", XDocument.Load(PathOf("a.SVG")).Root!.Name.LocalName);
        var page = new HtmlParser().ParseDocument(File.ReadAllText(PathOf("a.html")));
        Assert.Equal(3, page.QuerySelectorAll(".pdenb-figure").Length);
        Assert.Empty(page.QuerySelectorAll("script[src]"));
        Expect.Mentions(page.Head!.TextContent, "plotly.js v2");
    }

    [Theory]
    [InlineData("a.csv", "no table")]
    [InlineData("a.png", ".svg")]
    [InlineData("absent/a.svg", "cannot be written")]
    public void A_file_that_cannot_be_made_is_refused_and_leaves_nothing(string name, string cause)
    {
        Expect.Mentions(
            Assert.ThrowsAny<ArgumentException>(() => Diagram.Axes("", "x", "y").Save(PathOf(name))).Message,
            cause
        );
        Assert.Empty(Directory.GetFileSystemEntries(PathOf("")));
    }

    [Fact]
    public void A_field_is_saved_as_VTK_cells()
    {
        var field = Region.Rectangle((0, 1), (0, 0.5)).Grid(0.5).Sample((x, y) => x - y);

        field.SaveVtk(PathOf("a.vtk"));
        field.Gradient().SaveVtk(PathOf("b.vtk"));

        Expect.Mentions(
            File.ReadAllText(PathOf("a.vtk")),
            "POINTS 6 double\n0 0 0\n0.5 0 0\n",
            "CELLS 2 10\n4 0 1 3 4\n4 1 2 4 5\nCELL_TYPES 2\n8\n8\n",
            "LOOKUP_TABLE default\n0\n0.5\n1\n-0.5\n0\n0.5\n"
        );
        Expect.Mentions(File.ReadAllText(PathOf("b.vtk")), "VECTORS", "double\n1 -1 0\n");
    }
}

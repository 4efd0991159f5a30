using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class SiteTests : TestWithFolder
{
    private static readonly Notebook[] Course =
    [
        Notebook("01.ipynb", Markdown("# Heat & \"cold\" </title>\n\nFirst *one*.\n\nSecond.\n\n## A\n\n## B")),
        Notebook("02 #ñ.ipynb", Markdown("No title.")),
        Notebook("03.ipynb", Code("1"), Markdown("# Last")),
    ];

    [Fact]
    public void The_index_gives_each_lessons_title_and_first_paragraph()
    {
        WriteSite();

        var index = Open("index.html");
        Assert.Equal(
            ["Heat & \"cold\" </title>", "02 #ñ", "Last"],
            index.QuerySelectorAll("li a").Select(link => link.TextContent)
        );
        Assert.Equal(
            ["First one.", "No title.", ""],
            index.QuerySelectorAll("li p").Select(summary => summary.TextContent)
        );
    }

    [Fact]
    public void A_lesson_has_its_title_its_contents_and_its_neighbours()
    {
        WriteSite();

        var first = Open("01.html");
        Assert.Equal("Heat & \"cold\" </title>", first.Title);
        Assert.Equal(["#a", "#b"], Targets(first, ".contents a"));
        Assert.Equal(["02%20%23%C3%B1.html"], Targets(first, ".neighbours a"));
        Assert.Equal(["01.html", "03.html"], Targets(Open("02 #ñ.html"), ".neighbours a"));
    }

    [Fact]
    public void Writing_again_changes_no_byte_and_spares_other_files()
    {
        WriteFile("mine.html", "mine");
        WriteSite();
        var before = Digests();

        WriteSite();

        Assert.Equal(before, Digests());
        Assert.Equal("mine", File.ReadAllText(PathOf("mine.html")));
    }

    [Fact]
    public void A_page_that_someone_else_wrote_is_not_replaced()
    {
        string page = WriteFile("index.html", "mine");

        Assert.Contains("will not replace", Assert.Throws<ToolException>(WriteSite).Message);
        Assert.Equal("mine", File.ReadAllText(page));
    }

    [Fact]
    public void A_lesson_cannot_take_the_place_of_the_index() =>
        Assert.Contains(
            "Rename",
            Assert.Throws<ToolException>(() => Site.Prepare(Folder, [Notebook("Index.ipynb")])).Message
        );

    private static IEnumerable<string?> Targets(IHtmlDocument page, string selector) =>
        page.QuerySelectorAll(selector).Select(link => link.GetAttribute("href"));

    private void WriteSite() => Site.Prepare(Folder, Course).Write(Course, Wording.English, warn: Assert.Fail);

    private IHtmlDocument Open(string name) => new HtmlParser().ParseDocument(File.ReadAllText(PathOf(name)));

    private List<string> Digests() =>
        [.. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Order().Select(Digest.OfFile)];
}

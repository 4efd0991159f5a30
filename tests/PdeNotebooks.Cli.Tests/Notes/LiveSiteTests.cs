using System.Text;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

/// <summary>The files of notes whose cells run. The slow tests run them, so any bytes will do for the runtime.</summary>
public sealed class LiveSiteTests : TestWithFolder
{
    private static readonly LiveAssets Live = new([.. Enumerable.Range(0, 100).Select(count => (byte)count)]);

    private string Assets => PathOf("site", SiteAssets.Folder, "live");

    [Fact]
    public void Nothing_hidden_reaches_any_file_and_the_data_that_students_need_do()
    {
        WriteFile("open.csv", "measured values");
        WriteFile("key.csv", "the lecturer's values");
        WriteSite(
            Live,
            Markdown("Task.\n<!-- BEGIN HIDDEN -->\nSecret remark. ![key](key.csv)\n<!-- END HIDDEN -->"),
            Code("Load(\"open.csv\");\n// BEGIN HIDDEN\nSecret(\"key.csv\");\n// END HIDDEN"),
            Code("// BEGIN SOLUTION\nWorked();\n// END SOLUTION\n// BEGIN HIDDEN\nSecret();\n// END HIDDEN"),
            new Cell("", CellKind.Raw, "Secret note", [])
        );

        string forRunning = File.ReadAllText(Path.Combine(Assets, "notebooks", "a.js"));
        Assert.Contains(InBase64("measured values"), forRunning);
        Assert.Contains(nameof(NotImplementedException), forRunning);
        Assert.DoesNotContain("Worked", forRunning);
        foreach (string file in Directory.GetFiles(PathOf("site"), "*", SearchOption.AllDirectories))
        {
            string text = File.ReadAllText(file);
            Assert.All(["Secret", "key.csv", InBase64("the lecturer's values")], part =>
                Assert.DoesNotContain(part, text)
            );
        }
    }

    [Fact]
    public void Static_notes_have_no_runtime_and_no_playground()
    {
        WriteSite(live: null, Code("1"));

        Assert.False(Directory.Exists(Assets));
        Assert.False(File.Exists(PathOf("site", Playground.PageName)));
        Assert.DoesNotContain("<script", File.ReadAllText(PathOf("site", "a.html")));
    }

    [Fact]
    public void A_playground_that_someone_else_wrote_is_not_replaced()
    {
        string page = WriteFile($"site/{Playground.PageName}", "mine");

        WriteSite(Live, Code("1"));

        Assert.Equal("mine", File.ReadAllText(page));
    }

    private static string InBase64(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));

    private void WriteSite(LiveAssets? live, params Cell[] cells)
    {
        Notebook[] course = [Notebook(PathOf("a.ipynb"), cells)];
        Site.Prepare(PathOf("site"), course).Write(course, Wording.English, warn: Assert.Fail, live);
    }
}

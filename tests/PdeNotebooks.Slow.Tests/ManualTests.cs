using System.Text.RegularExpressions;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed partial class ManualTests : TestWithFolder
{
    private static readonly string[] Pages =
    [
        Path.Combine(Pdenb.Repository.Root, "README.md"),
        .. Directory.GetFiles(Path.Combine(Pdenb.Repository.Root, "docs"), "*.md").Order(StringComparer.Ordinal),
    ];

    [Fact]
    public async Task Every_snippet_runs_in_a_kernel_and_every_answer_in_one_is_right()
    {
        Cell[] snippets =
        [
            .. Pages
                .SelectMany(page => Snippet().Matches(File.ReadAllText(page)))
                .Select(found => Code(found.Groups[1].Value)),
        ];
        string path = Write(PathOf("manual.ipynb"), [Code(LoadLibrary), .. snippets]);

        (await Pdenb.RunAsync("run", path, "--save")).Succeeded();

        var checks = NotebookReader
            .Read(path)
            .Cells.Where(cell => cell.Source.Contains(".Check(", StringComparison.Ordinal));
        Assert.NotEmpty(checks);
        foreach (var cell in checks)
        {
            bool isWritten = cell.Source.Contains("return \"\"\"", StringComparison.Ordinal);
            Assert.StartsWith(isWritten ? "Noted" : "Right.", ((ValueOutput)cell.Outputs[0]).Forms["text/plain"]);
        }
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_the_README_to_every_page()
    {
        static IEnumerable<string> Targets(string page) =>
            Link()
                .Matches(File.ReadAllText(page))
                .Select(link => Path.GetFullPath(link.Groups[1].Value, Path.GetDirectoryName(page)!));

        Assert.All(Pages.SelectMany(Targets), target => Assert.True(Path.Exists(target), target));
        Assert.Empty(Pages[1..].Except(Targets(Pages[0])));
    }

    [GeneratedRegex(@"```csharp\r?\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Snippet();

    // Not in code, and not on the web.
    [GeneratedRegex(@"(?<=^[^`\n]*(?:`[^`\n]*`[^`\n]*)*)\]\(([^):#]+)[)#]", RegexOptions.Multiline)]
    private static partial Regex Link();
}

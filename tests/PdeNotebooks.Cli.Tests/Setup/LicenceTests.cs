using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli.Tests;

public sealed class LicenceTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "licences");

    private static readonly string Notices = File.ReadAllText(Path.Combine(Folder, "NOTICES.md"));

    [Fact]
    public void Every_part_of_the_tool_has_a_notice()
    {
        var bundled = ToolPackage
            .Parts()
            .Where(part =>
                part.Files.Length > 0
                && part.Name.Split('.')[0] is not ("pdenb" or "PdeNotebooks" or "Microsoft" or "System")
            )
            .Select(part => part.Name)
            .ToList();

        Assert.Contains("Markdig", bundled);
        Assert.All(bundled.Append("plotly.js"), name => Assert.Contains(name, Notices));
    }

    [Fact]
    public void Every_licence_that_a_notice_names_is_shipped() =>
        Assert.All(Regex.Matches(Notices, @"[\w.-]+\.txt"), name =>
            Assert.True(File.Exists(Path.Combine(Folder, name.Value)), name.Value)
        );
}

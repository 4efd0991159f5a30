using System.Text;

namespace PdeNotebooks.Cli;

/// <summary>A folder that can be handed out whole: notebooks, their data, and the tool that sets them up.</summary>
internal static class CourseFolder
{
    private const string Lessons = "lessons/";

    private const string Sources = """
        <?xml version="1.0" encoding="utf-8"?>
        <configuration>
          <packageSources>
            <!-- "dotnet tool restore" finds pdenb here. The spaces in the name hide the source from the kernel, which
                 does not need it, and would fail on an ampersand in this folder's path. -->
            <add key="PdeNotebooks course folder" value="packages" />
          </packageSources>
          <!-- A mapping of your own has no entry for this source, so it is set aside in this folder. -->
          <packageSourceMapping>
            <clear />
          </packageSourceMapping>
        </configuration>

        """;

    private static readonly string ToolManifest = $$"""
        {
          "version": 1,
          "isRoot": true,
          "tools": {
            "{{ToolPackage.Id.ToLowerInvariant()}}": { "version": "{{LibraryPackage.Version}}", "commands": ["pdenb"] }
          }
        }

        """;

    /// <summary>The lessons that come with the tool, with their solutions, and the data that they read.</summary>
    public static (IReadOnlyList<Notebook> Notebooks, Dictionary<string, byte[]> Data) BuiltIn()
    {
        var files = typeof(CourseFolder)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Lessons, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(name => (Name: name[Lessons.Length..], Content: Encoding.UTF8.GetBytes(EmbeddedText.Read(name))))
            .ToLookup(file => NotebookFiles.IsNotebook(file.Name));
        return (
            [.. files[true].Select(file => NotebookReader.Read(file.Name, file.Content))],
            files[false].ToDictionary()
        );
    }

    /// <summary>Writes the files that are not there yet, and returns the names of those that were.</summary>
    public static List<string> Write(
        string folder,
        IEnumerable<Notebook> notebooks,
        Dictionary<string, byte[]> data,
        string feed
    )
    {
        static (string, byte[]) Text(string name, string text) => (name, Encoding.UTF8.GetBytes(text));
        (string Name, byte[] Content)[] files =
        [
            .. notebooks.Select(notebook =>
                Text(notebook.Name + NotebookFiles.Jupyter, NotebookWriter.ToText(notebook))
            ),
            .. data.Select(file => (file.Key, file.Value)),
            (Path.Combine("packages", ToolPackage.FileName), ToolPackage.Content(feed)),
            Text("nuget.config", Sources),
            Text(Path.Combine(".config", "dotnet-tools.json"), ToolManifest),
            Text("README.md", EmbeddedText.Read("course-readme.md")),
        ];
        return
        [
            .. files
                .Where(file => !AtomicFile.TryCreate(Path.Combine(folder, file.Name), file.Content))
                .Select(file => file.Name),
        ];
    }
}

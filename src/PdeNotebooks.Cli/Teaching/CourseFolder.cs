using System.Text;

namespace PdeNotebooks.Cli;

/// <summary>A folder that can be handed out whole: notebooks, their data, and the packages that they load.</summary>
internal static class CourseFolder
{
    private const string Lessons = "lessons/";

    private const string Sources = """
        <?xml version="1.0" encoding="utf-8"?>
        <configuration>
          <packageSources>
            <!-- #r "nuget:…" finds PdeNotebooks in this folder, and what that needs in your usual sources. -->
            <add key="pdenotebooks-course" value="packages" />
          </packageSources>
        </configuration>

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
            .. LibraryPackage
                .AllIn(feed)
                .Select(package => (Path.Combine("packages", package.FileName), File.ReadAllBytes(package.FilePath))),
            Text("nuget.config", Sources),
            Text(Path.Combine(".config", "dotnet-tools.json"), EmbeddedText.Read("dotnet-tools.json")),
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

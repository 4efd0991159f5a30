using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>
/// The running tool as a package that <c>dotnet tool restore</c> installs, so that a course folder can carry it. It is
/// made from the tool's own files, which works alike in a checkout and once installed, and needs no build.
/// </summary>
internal static class ToolPackage
{
    public const string Id = "PdeNotebooks.Cli";

    private const string Settings = """
        <DotNetCliTool Version="1">
          <Commands><Command Name="pdenb" EntryPoint="pdenb.dll" Runner="dotnet" /></Commands>
        </DotNetCliTool>
        """;

    private static readonly string Manifest = $"""
        <package xmlns="http://schemas.microsoft.com/packaging/2012/06/nuspec.xsd">
          <metadata>
            <id>{Id}</id>
            <version>{LibraryPackage.Version}</version>
            <authors>PdeNotebooks contributors</authors>
            <description>Sets up and runs a course of C# notebooks.</description>
            <license type="expression">MIT</license>
            <packageTypes><packageType name="DotnetTool" /></packageTypes>
          </metadata>
        </package>
        """;

    public static string FileName => $"{Id}.{LibraryPackage.Version}.nupkg";

    /// <param name="feed">The folder of the library's packages, which the tool carries.</param>
    public static byte[] Content(string feed)
    {
        const string Folder = "tools/net10.0/any/";
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create, leaveOpen: true))
        {
            void Add(string name, byte[] bytes)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
            Add($"{Id}.nuspec", Encoding.UTF8.GetBytes(Manifest));
            Add(Folder + "DotnetToolSettings.xml", Encoding.UTF8.GetBytes(Settings));
            foreach (string file in OwnFiles())
            {
                Add(Folder + file, File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, file)));
            }
            foreach (var package in LibraryPackage.AllIn(feed))
            {
                Add($"{Folder}library/{package.FileName}", File.ReadAllBytes(package.FilePath));
            }
        }
        return content.ToArray();
    }

    /// <summary>The packages that the tool is made of, by name, each with the paths of its files.</summary>
    public static IEnumerable<(string Name, string[] Files)> Parts()
    {
        var dependencies = JsonNode.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "pdenb.deps.json")))!;
        static IEnumerable<string> Paths(JsonNode? assets) => assets?.AsObject().Select(asset => asset.Key) ?? [];
        return from part in dependencies["targets"]!.AsObject().Last().Value!.AsObject()
               let files = Paths(part.Value!["runtime"])
                   .Select(path => path.Split('/')[^1])
                   .Concat(Paths(part.Value["runtimeTargets"]))
               select (part.Key.Split('/')[0], files.ToArray());
    }

    /// <summary>The files of the running tool, relative to its folder.</summary>
    public static IEnumerable<string> OwnFiles() =>
        Parts()
            .SelectMany(part => part.Files)
            .Concat(["pdenb.deps.json", "pdenb.runtimeconfig.json"])
            .Concat(
                Directory
                    .GetFiles(Path.Combine(AppContext.BaseDirectory, "licences"))
                    .Select(file => "licences/" + Path.GetFileName(file))
            )
            .Where(file => File.Exists(Path.Combine(AppContext.BaseDirectory, file)))
            .Distinct();
}

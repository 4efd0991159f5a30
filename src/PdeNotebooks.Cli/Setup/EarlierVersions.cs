using System.IO.Compression;
using System.Xml.Linq;

namespace PdeNotebooks.Cli;

/// <summary>
/// A notebook names the version that it was written for. Each earlier number is made another name for the current
/// library, so that the notebook runs unchanged, on a machine that never had that version, and with every later mend.
/// </summary>
internal static class EarlierVersions
{
    public static IReadOnlyList<string> All { get; } = ["0.1.0"];

    /// <summary>The current packages under an earlier number. They still depend on each other's current one.</summary>
    public static IEnumerable<(string FileName, byte[] Content)> Packages(string feed, string version) =>
        LibraryPackage.AllIn(feed).Select(package => ($"{package.Id}.{version}.nupkg", Renumbered(package, version)));

    private static byte[] Renumbered(LibraryPackage package, string version)
    {
        using var content = new MemoryStream();
        content.Write(File.ReadAllBytes(package.FilePath));
        using (var zip = new ZipArchive(content, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var manifest = zip.GetEntry($"{package.Id}.nuspec")!.Open();
            var document = XDocument.Load(manifest);
            document.Descendants().First(element => element.Name.LocalName == "version").Value = version;
            manifest.SetLength(0);
            document.Save(manifest);
        }
        return content.ToArray();
    }
}

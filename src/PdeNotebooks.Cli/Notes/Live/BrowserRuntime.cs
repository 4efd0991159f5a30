using System.Formats.Tar;
using System.IO.Compression;

namespace PdeNotebooks.Cli;

/// <summary>.NET for WebAssembly, the C# compiler and the library, as one <c>.tar.gz</c> archive.</summary>
internal static class BrowserRuntime
{
    private const string SourcePrefix = "browser/",
        Project = "Runtime.csproj";

    /// <summary>Builds it, unless the user's cache holds one from this very library and source.</summary>
    public static async Task<byte[]> GetAsync(KernelTool tool, TextWriter progress, CancellationToken cancellation)
    {
        var sources = Sources();
        string[] madeOf =
        [
            $"{Environment.Version}",
            .. sources.Values,
            .. LibraryPackage.AllIn(tool.Feed).Select(package => Digest.OfFile(package.FilePath)),
        ];

        // One archive is kept for each checkout or installed tool.
        string folder = Path.Combine(RunCache.Folder, $"browser-{Digest.Of(tool.Feed)[..16]}"),
            kept = Path.Combine(folder, $"{Digest.Of(string.Join('\0', madeOf))[..32]}.tar.gz");
        if (File.Exists(kept))
        {
            return await File.ReadAllBytesAsync(kept, cancellation);
        }

        progress.WriteLine("Building the library for the browser…");
        byte[] archive = await BuildAsync(sources, cancellation);
        Keep(archive, folder, kept);
        return archive;
    }

    private static SortedDictionary<string, string> Sources()
    {
        var sources = new SortedDictionary<string, string>(StringComparer.Ordinal) { ["Program.cs"] = "return;" };
        foreach (string name in typeof(BrowserRuntime).Assembly.GetManifestResourceNames())
        {
            if (name.StartsWith(SourcePrefix, StringComparison.Ordinal))
            {
                // The project's file has another name in the checkout, where no build must take it for its own.
                sources[name[SourcePrefix.Length..].Replace($"{Project}.xml", Project, StringComparison.Ordinal)] =
                    EmbeddedText.Read(name);
            }
        }

        return sources;
    }

    private static async Task<byte[]> BuildAsync(IDictionary<string, string> sources, CancellationToken cancellation)
    {
        using var folder = new TemporaryFolder();
        foreach (var (name, text) in sources)
        {
            await File.WriteAllTextAsync(folder.PathOf(name), text, cancellation);
        }

        await Dotnet.BuildAsync(
            folder.Path,
            ["publish", Project, "--output", "out", $"-p:LibraryVersion={LibraryPackage.Version}", .. Dotnet.Isolated],
            "The library could not be built for the browser. Its first build needs a network.",
            cancellation
        );
        return Archive(folder.PathOf("out", "wwwroot", "_framework"));
    }

    private static byte[] Archive(string folder)
    {
        using var archive = new MemoryStream();
        using (var tar = new TarWriter(new GZipStream(archive, CompressionLevel.SmallestSize)))
        {
            foreach (string file in Directory.GetFiles(folder).Order(StringComparer.Ordinal))
            {
                using var content = File.OpenRead(file);
                tar.WriteEntry(
                    new UstarTarEntry(TarEntryType.RegularFile, Path.GetFileName(file))
                    {
                        DataStream = content,
                        ModificationTime = DateTimeOffset.UnixEpoch,
                    }
                );
            }
        }

        return archive.ToArray();
    }

    private static void Keep(byte[] archive, string folder, string path)
    {
        try
        {
            Array.ForEach(Directory.CreateDirectory(folder).GetFiles("*.tar.gz"), older => older.Delete());
            AtomicFile.TryCreate(path, archive);
        }
        catch (Exception problem) when (problem is ToolException or IOException or UnauthorizedAccessException)
        {
            // Without a cache it is only built again.
        }
    }
}

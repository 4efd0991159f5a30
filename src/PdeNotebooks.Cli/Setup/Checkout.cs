namespace PdeNotebooks.Cli;

/// <summary>A copy of this repository, which packs its library into its local feed.</summary>
internal sealed record Checkout(string Root)
{
    private static readonly string LibrarySolution = Path.Combine("src", "PdeNotebooks.Cli", "Setup", "Library.slnf");

    public string Feed => Path.Combine(Root, ".feed");

    private string PackedDigestFile => Path.Combine(Feed, "source.sha256");

    /// <summary>The checkout that a folder is in, if any.</summary>
    public static Checkout? Around(string? folder) =>
        folder is null ? null
        : File.Exists(Path.Combine(folder, LibrarySolution)) ? new Checkout(folder)
        : Around(Path.GetDirectoryName(folder));

    /// <summary>Packs the library, unless the feed was packed from this very source.</summary>
    public async Task FillFeedAsync(TextWriter progress, CancellationToken cancellation)
    {
        string digest = SourceDigest();
        var packages = LibraryPackage.AllIn(Feed);
        if (
            packages.All(package => File.Exists(package.FilePath))
            && File.Exists(PackedDigestFile)
            && File.ReadAllText(PackedDigestFile) == digest
        )
        {
            return;
        }

        progress.WriteLine("Packing the library…");
        Directory.CreateDirectory(Feed);
        File.Delete(PackedDigestFile);

        // Built afresh, since an incremental build trusts dates and would miss a file put back from an older copy.
        using var build = new TemporaryFolder();
        await Dotnet.BuildAsync(
            Root,
            ["pack", LibrarySolution, "-c", "Release", "--artifacts-path", build.Path, "--output", ".feed"],
            "The library could not be packed.",
            cancellation
        );
        AtomicFile.Write(PackedDigestFile, digest);
    }

    /// <summary>Changes whenever a file that goes into the packages is edited, added, renamed or removed.</summary>
    public string SourceDigest()
    {
        var files = LibraryPackage
            .Ids.SelectMany(id => SourceFiles(Path.Combine(Root, "src", id)))
            .Concat(Directory.GetFiles(Root, "Directory.*"))
            .Concat(Directory.GetFiles(Path.Combine(Root, "src"), "Directory.*"))
            .Order(StringComparer.Ordinal);
        return Digest.Of(
            string.Join('\n', files.Select(file => $"{Path.GetRelativePath(Root, file)} {Digest.OfFile(file)}"))
        );
    }

    private static IEnumerable<string> SourceFiles(string project) =>
        Directory
            .GetDirectories(project)
            .Where(folder => Path.GetFileName(folder) is not ("bin" or "obj"))
            .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            .Concat(Directory.GetFiles(project))
            .Where(file => !Path.GetFileName(file).StartsWith('.'));
}

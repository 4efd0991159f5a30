namespace PdeNotebooks.Cli;

/// <summary>Has NuGet bring packages into its cache, by restoring a throwaway project that asks for them.</summary>
internal static class PackageRestore
{
    /// <summary>Takes our packages from the feed alone, so a namesake on a public feed is never picked up.</summary>
    public static async Task LibraryAsync(string feed, string packagesFolder, CancellationToken cancellation)
    {
        // A configuration of our own, since one of the user's may map packages to sources, and has none for ours.
        const string Sources = """
            <configuration>
              <packageSources><clear /><add key="pdenb" value="." /></packageSources>
            </configuration>
            """;
        using var source = new TemporaryFolder();
        await File.WriteAllTextAsync(source.PathOf("nuget.config"), Sources, cancellation);
        foreach (var package in LibraryPackage.AllIn(feed))
        {
            File.Copy(package.FilePath, source.PathOf(package.FileName));
        }
        foreach (
            var (name, content) in EarlierVersions.All.SelectMany(version => EarlierVersions.Packages(feed, version))
        )
        {
            await File.WriteAllBytesAsync(source.PathOf(name), content, cancellation);
        }
        await RestoreAsync(
            string.Concat(
                LibraryPackage.Ids.Select(id => Download(id, [LibraryPackage.Version, .. EarlierVersions.All]))
            ),
            ["--configfile", source.PathOf("nuget.config"), "--packages", packagesFolder],
            $"The library could not be installed from {feed}.",
            cancellation
        );
    }

    /// <summary>
    /// Fetches, from the user's usual feeds, whatever is still missing of the kernel and the dependencies.
    /// </summary>
    public static Task KernelAndDependenciesAsync(CancellationToken cancellation) =>
        RestoreAsync(
            Download(KernelTool.PackageId, KernelTool.Version)
                + $"""<PackageReference Include="{LibraryPackage.EntryId}" Version="[{LibraryPackage.Version}]" />""",
            [],
            "The download failed. Check the network and run the command again: finished packages are kept.",
            cancellation
        );

    private static string Download(string id, params string[] versions) =>
        $"""<PackageDownload Include="{id}" Version="[{string.Join("];[", versions)}]" />""";

    private static async Task RestoreAsync(
        string items,
        string[] options,
        string failure,
        CancellationToken cancellation
    )
    {
        using var folder = new TemporaryFolder();
        await File.WriteAllTextAsync(
            folder.PathOf("Restore.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """,
            cancellation
        );

        string[] arguments = ["restore", "Restore.csproj", .. Dotnet.Isolated, .. options];
        await Dotnet.BuildAsync(folder.Path, arguments, failure, cancellation);
    }
}

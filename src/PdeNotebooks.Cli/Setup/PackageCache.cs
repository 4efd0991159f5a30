using NuGet.Configuration;

namespace PdeNotebooks.Cli;

/// <summary>
/// The two places where a kernel remembers packages. Both take a version number to mean fixed content, which is
/// untrue of a library that is packed again after each edit.
/// </summary>
/// <param name="PackagesFolder">Where NuGet unpacks every package that it has fetched.</param>
/// <param name="ResolutionsFolder">Where the kernel notes which files each <c>#r "nuget:…"</c> came to.</param>
internal sealed record PackageCache(string PackagesFolder, string ResolutionsFolder)
{
    public static PackageCache OfThisUser() =>
        new(
            Path.GetFullPath(SettingsUtility.GetGlobalPackagesFolder(Settings.LoadDefaultSettings(root: null))),
            Path.Combine(
                Environment.GetFolderPath(Environment.SpecialFolder.UserProfile),
                ".packagemanagement",
                "nuget",
                "Cache"
            )
        );

    /// <summary>NuGet writes the marker last, so without it a package is only partly unpacked.</summary>
    public bool Has(string id, string version) => File.Exists(Path.Combine(FolderOf(id, version), ".nupkg.metadata"));

    public bool HasExactly(LibraryPackage package)
    {
        string copy = Path.Combine(FolderOf(package.Id, LibraryPackage.Version), package.FileName.ToLowerInvariant());
        return Has(package.Id, LibraryPackage.Version)
            && File.Exists(copy)
            && Digest.OfFile(copy) == Digest.OfFile(package.FilePath);
    }

    /// <summary>Whether each earlier version number leads to the same library as the current one.</summary>
    public bool HasEarlierVersionsOf(string id)
    {
        string AssemblyOf(string version) => Path.Combine(FolderOf(id, version), "lib", "net10.0", id + ".dll");
        return EarlierVersions.All.All(version =>
            Has(id, version)
            && File.Exists(AssemblyOf(version))
            && Digest.OfFile(AssemblyOf(version)) == Digest.OfFile(AssemblyOf(LibraryPackage.Version))
        );
    }

    public void RemoveLibrary()
    {
        ForgetResolutions(keep: _ => false);
        var folders =
            from id in LibraryPackage.Ids
            from version in EarlierVersions.All.Append(LibraryPackage.Version)
            select FolderOf(id, version);
        try
        {
            foreach (string folder in folders.Where(Directory.Exists))
            {
                File.Delete(Path.Combine(folder, ".nupkg.metadata"));
                Directory.Delete(folder, recursive: true);
            }
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new ToolException(
                $"The old library cannot be replaced. Shut down the notebooks that use it. {problem.Message}"
            );
        }
    }

    /// <summary>
    /// A resolution made under another NUGET_PACKAGES setting leads to a copy that we do not keep fresh.
    /// </summary>
    public void ForgetResolutionsLeadingElsewhere()
    {
        string here = WithSlashes(Path.Combine(PackagesFolder, LibraryPackage.Ids[0]));
        ForgetResolutions(keep: text => WithSlashes(text).Contains(here, StringComparison.OrdinalIgnoreCase));
    }

    private void ForgetResolutions(Func<string, bool> keep)
    {
        string[] files = Directory.Exists(ResolutionsFolder) ? Directory.GetFiles(ResolutionsFolder, "*.paths") : [];
        foreach (string file in files)
        {
            string resolution = File.ReadAllText(file);
            if (resolution.Contains("PdeNotebooks.dll", StringComparison.Ordinal) && !keep(resolution))
            {
                File.Delete(file);
            }
        }
    }

    private string FolderOf(string id, string version) =>
        Path.Combine(PackagesFolder, id.ToLowerInvariant(), version.ToLowerInvariant());

    private static string WithSlashes(string text) => text.Replace('\\', '/');
}

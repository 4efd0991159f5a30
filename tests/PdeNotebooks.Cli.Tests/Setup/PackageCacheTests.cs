namespace PdeNotebooks.Cli.Tests;

public sealed class PackageCacheTests : TestWithFolder
{
    private readonly string version = LibraryPackage.Version;

    private PackageCache Cache => new(PathOf("packages"), PathOf("resolutions"));

    [Theory]
    [InlineData("new", true)]
    [InlineData("old", false)]
    public void A_cached_package_is_judged_by_its_content(string cached, bool isCurrent)
    {
        WriteFile($"feed/PdeNotebooks.{version}.nupkg", "new");
        WriteFile($"packages/pdenotebooks/{version}/.nupkg.metadata", "");
        WriteFile($"packages/pdenotebooks/{version}/pdenotebooks.{version}.nupkg", cached);

        Assert.Equal(isCurrent, Cache.HasExactly(new LibraryPackage("PdeNotebooks", PathOf("feed"))));
    }

    [Fact]
    public void Removing_the_library_touches_nothing_else()
    {
        string[] others =
        [
            WriteFile("packages/pdenotebooks/0.0.1/older", ""),
            WriteFile($"packages/other/{version}/file", ""),
            WriteFile("resolutions/other.paths", "Other.dll"),
        ];
        WriteFile($"packages/pdenotebooks.display/{version}/lib/file", "");
        WriteFile("resolutions/ours.paths", "PdeNotebooks.dll");

        Cache.RemoveLibrary();

        Assert.Equal(others.Order(), Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Order());
    }

    [Fact]
    public void A_resolution_that_leads_to_another_cache_is_forgotten()
    {
        string here = WriteFile("resolutions/here.paths", PathOf("packages", "pdenotebooks", "PdeNotebooks.dll"));
        WriteFile("resolutions/there.paths", PathOf("elsewhere", "pdenotebooks", "PdeNotebooks.dll"));

        Cache.ForgetResolutionsLeadingElsewhere();

        Assert.Equal([here], Directory.GetFiles(PathOf("resolutions")));
    }
}

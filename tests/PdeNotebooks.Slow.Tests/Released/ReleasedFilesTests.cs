namespace PdeNotebooks.Cli.Tests;

/// <summary>
/// A master, its course folder and a hand-in, as release 0.1.0 wrote them, less that release's packages.
/// </summary>
public sealed class ReleasedFilesTests : TestWithFolder
{
    public ReleasedFilesTests()
    {
        string stored = Path.Combine(Pdenb.Repository.Root, "tests", "PdeNotebooks.Slow.Tests", "Released", "0.1.0");
        foreach (string file in Directory.GetFiles(stored, "*", SearchOption.AllDirectories))
        {
            WriteFile(Path.GetRelativePath(stored, file), File.ReadAllText(file));
        }
        Directory.CreateDirectory(PathOf("course", "packages"));
    }

    [Fact]
    public async Task The_course_runs_on_the_current_library_with_its_first_cell_unchanged()
    {
        (await Pdenb.RunAsync("notes", PathOf("course"), "--out", PathOf("site"), "--fresh", "--static")).Succeeded();

        string page = File.ReadAllText(PathOf("site", "bar.html"));
        Assert.Contains("64.8018", page);
        Assert.Contains("Not answered yet", page);
        Assert.All(LibraryPackage.Ids, id => Assert.True(PackageCache.OfThisUser().HasEarlierVersionsOf(id)));
    }

    [Fact]
    public async Task The_master_grades_as_it_did()
    {
        string master = PathOf("master", "bar.ipynb");

        (await Pdenb.RunAsync("grade", PathOf("handed-in"), "--against", master, "--out", PathOf("out"))).Succeeded();

        Assert.Equal(File.ReadAllLines(PathOf("marks.csv")), File.ReadAllLines(PathOf("out", "marks.csv")));
    }
}

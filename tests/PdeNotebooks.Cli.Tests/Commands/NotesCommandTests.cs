namespace PdeNotebooks.Cli.Tests;

public sealed class NotesCommandTests : TestWithFolder
{
    [Fact]
    public async Task A_missing_folder_is_named() =>
        (await Pdenb.RunAsync("notes", PathOf("absent"), "--out", PathOf("site")))
            .FailedSaying("absent", "no such folder");

    [Fact]
    public async Task A_folder_without_notebooks_says_so() =>
        (await Pdenb.RunAsync("notes", Folder, "--out", PathOf("site"))).FailedSaying("no .ipynb");

    [Fact]
    public async Task An_output_that_cannot_be_written_is_refused_before_anything_runs()
    {
        Sample.Write(PathOf("a.ipynb"), Sample.Code("1"));

        var outcome = await Pdenb.RunAsync("notes", Folder, "--out", WriteFile("site", "a file, not a folder"));

        outcome.FailedSaying("cannot be written");
        Assert.Empty(outcome.Output);
    }

    [Fact]
    public async Task A_failing_lesson_leaves_no_page()
    {
        Sample.Write(PathOf("a.ipynb"), Sample.Code("nothing"));

        (await Pdenb.RunAsync("notes", Folder, "--out", PathOf("site"))).FailedSaying("a.ipynb, cell 1");
        Assert.Empty(Directory.GetFiles(PathOf("site")));
    }
}

namespace PdeNotebooks.Cli.Tests;

public sealed class NotesCommandTests : TestWithFolder
{
    [Fact]
    public async Task A_missing_folder_is_named() =>
        (await Pdenb.RunAsync("notes", PathOf("absent"), "--out", PathOf("site"))).FailedSaying(
            "absent",
            "no such folder"
        );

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
    public async Task Only_a_notebook_whose_code_or_data_changed_runs_again_and_the_pages_are_the_same()
    {
        const string Code = """Console.Write(System.IO.File.ReadAllText("datos.txt"));""";
        Task<Outcome> BuildAsync(string site, params string[] more) =>
            Pdenb.RunAsync(["notes", Folder, "--out", PathOf(site), "--static", .. more]);
        string Page(string site) => File.ReadAllText(PathOf(site, "a.html"));
        WriteFile("datos.txt", "uno");
        WriteFile("a.dib", $"\uFEFF#!markdown\r\n\r\n# Año\r\n\r\n#!csharp\r\n\r\n{Code}");

        Assert.Contains("a.dib: ok", (await BuildAsync("first")).Succeeded().Output);
        Assert.Contains("a.dib: unchanged", (await BuildAsync("second")).Succeeded().Output);
        Assert.Contains("a.dib: ok", (await BuildAsync("third", "--fresh")).Succeeded().Output);
        Assert.All([Page("second"), Page("third")], page => Assert.Equal(Page("first"), page));

        WriteFile("a.dib", $"#!markdown\n\n# Otro\n\n#!csharp\n\n{Code}");
        Assert.Contains(
            "unchanged",
            (await BuildAsync("first", "--language", "es", "--title", "<i>")).Succeeded().Output
        );
        Assert.All(["Otro", "uno", "Lección 1 de 1", "&lt;i&gt;", "pdenb " + LibraryPackage.Version], text =>
            Assert.Contains(text, Page("first"))
        );

        WriteFile("datos.txt", "dos");
        (await BuildAsync("first")).Succeeded();
        Assert.Contains("<samp>dos", Page("first"));
    }

    [Fact]
    public async Task The_check_fails_where_a_saved_result_is_stale_unless_it_varies()
    {
        static Cell Saved(string code, string text) =>
            Sample.Code(code) with
            {
                Outputs = [new StreamOutput("stdout", text)],
            };
        Sample.Write(
            PathOf("a.ipynb"),
            Saved("Console.Write(1);", "1"),
            Saved("Console.Write(2);", "0") with
            {
                Metadata = new() { ["tags"] = new System.Text.Json.Nodes.JsonArray("varies") },
            },
            Saved("Console.Write(4);", "3")
        );

        (await Pdenb.RunAsync("notes", Folder, "--out", PathOf("site"), "--check", "--static")).FailedSaying(
            "cell 3",
            "saved: 3",
            "now:   4"
        );
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("{\"nbformat\": 4, \"cells\": [", "damaged")]
    [InlineData("""{"nbformat": 4, "cells": [], "metadata": {"kernelspec": {"language": "python"}}}""", "in python")]
    public async Task Every_command_refuses_a_bad_notebook_before_it_writes_anything(string text, string cause)
    {
        string path = WriteFile("año 1.ipynb", text),
            output = PathOf("out");
        string[][] commands =
        [
            ["notes", Folder, "--out", output],
            ["run", path, "--save"],
            ["new", output, "--from", path],
            ["grade", Folder, "--against", path, "--out", output],
        ];

        foreach (string[] command in commands)
        {
            (await Pdenb.RunAsync(command)).FailedSaying("año 1.ipynb", cause);
        }

        Assert.Equal([path], Directory.GetFileSystemEntries(Folder));
        Assert.Equal(text, File.ReadAllText(path));
    }

    [Fact]
    public async Task A_failing_lesson_leaves_no_page()
    {
        Sample.Write(PathOf("a.ipynb"), Sample.Code("nothing"));

        (await Pdenb.RunAsync("notes", Folder, "--out", PathOf("site"), "--static")).FailedSaying("a.ipynb, cell 1");
        Assert.Empty(Directory.GetFiles(PathOf("site")));
    }
}

using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class RunCommandTests : TestWithFolder
{
    [Fact]
    public async Task Saves_each_kind_of_output_whatever_the_machines_language()
    {
        WriteFile("datos.txt", "año");
        string path = Write(
            PathOf("a.ipynb"),
            Markdown("# Título"),
            Code("""Console.Write(System.IO.File.ReadAllText("datos.txt")); Console.WriteLine($" {1.5}");"""),
            Code("""using Microsoft.DotNet.Interactive; var shown = KernelInvocationContext.Current.Display("old");"""),
            Code("""shown.Update("new"); "result" """),
            FailingCode("""throw new Exception("on purpose");""")
        );

        (await Pdenb.RunAsync("run", path, "--save")).Succeeded();

        Assert.Equal("año 1.5\n", JupyterJson.JoinLines(Assert.Single(SavedOutputs(path, 2))!["text"]));
        Assert.Equal("new", JupyterJson.JoinLines(Assert.Single(SavedOutputs(path, 3))!["data"]!["text/plain"]));
        Assert.Equal(
            """[{"data":{"text/plain":["result"]},"execution_count":3,"metadata":{},"output_type":"execute_result"}]""",
            SavedOutputs(path, 4).ToJsonString()
        );
        Assert.Equal("System.Exception: on purpose", $"{Assert.Single(SavedOutputs(path, 5))!["evalue"]}");
    }

    [Fact]
    public async Task Each_failure_names_its_notebook_cell_and_message_and_no_file_changes()
    {
        string[] paths =
        [
            Write(PathOf("throws.ipynb"), Markdown("text"), Code("1"), Code("""throw new Exception("boom");""")),
            Write(PathOf("mistyped.ipynb"), Code("int x = nothing;")),
            Write(PathOf("exits.ipynb"), Code("Environment.Exit(7);")),
        ];
        var before = paths.Select(File.ReadAllText).ToList();

        var outcome = await Pdenb.RunAsync("run", Folder, "--save");

        outcome.FailedSaying(
            "throws.ipynb, cell 3",
            "boom",
            "mistyped.ipynb, cell 1",
            "CS0103",
            "exits.ipynb",
            "exit code 7"
        );
        Assert.Equal(before, paths.Select(File.ReadAllText));
    }

    [Fact]
    public async Task Without_save_the_file_is_left_alone()
    {
        string path = Write(PathOf("a.ipynb"), Code("1 + 1"));

        Assert.Contains("a.ipynb: ok", (await Pdenb.RunAsync("run", path)).Succeeded().Output);
        Assert.Empty(SavedOutputs(path, 1));
    }

    [Fact]
    public async Task A_missing_file_is_named() =>
        (await Pdenb.RunAsync("run", PathOf("añejo.ipynb"))).FailedSaying("añejo.ipynb", "no such file");

    [Theory]
    [InlineData("0")]
    [InlineData("1,5")]
    [InlineData("99999999999")]
    public async Task A_senseless_time_limit_is_refused(string seconds) =>
        (await Pdenb.RunAsync("run", "a.ipynb", "--timeout", seconds)).FailedSaying("--timeout", seconds);
}

using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class UnattendedKernelTests : TestWithFolder
{
    [Fact]
    public async Task Every_way_of_asking_for_input_fails_its_cell_and_says_why()
    {
        string[] questions =
        [
            "Console.ReadLine()",
            "Console.Read()",
            "Console.In.ReadToEnd()",
            "await Console.In.ReadLineAsync()",
            "await Microsoft.DotNet.Interactive.Kernel.GetInputAsync(\"Name?\")",
            "await Microsoft.DotNet.Interactive.Kernel.GetPasswordAsync(\"Word?\")",
            "#!set --name typed --value @input:Name",
            "Console.ReadKey()",
        ];
        string path = Write(PathOf("asks.ipynb"), [.. questions.Select(FailingCode)]);

        (await Pdenb.RunAsync("run", path, "--save", "--timeout", "60")).Succeeded();

        var errors = NotebookReader.Read(path).Cells.Select(cell => $"{cell.Outputs.OfType<ErrorOutput>().Single()}");
        Assert.All(errors.SkipLast(2), error => Assert.Contains("asks for input", error));
        Assert.Contains("Input not provided", errors.ElementAt(^2));
        Assert.Contains("Cannot read keys", errors.Last());
    }

    [Fact]
    public async Task A_package_is_loaded_from_a_feed_with_an_ampersand_and_a_space_in_its_path()
    {
        Directory.CreateDirectory(PathOf("R&D", "feed"));
        WriteFile(
            "R&D/nuget.config",
            """<configuration><packageSources><add key="course" value="feed" /></packageSources></configuration>"""
        );
        WriteFile("R&D/beside.txt", "found");

        // The folder's name is in the feed's path, so no earlier resolution is used.
        string path = Write(
            PathOf("R&D", "a.ipynb"),
            Code($"{LoadLibrary}\nSystem.IO.File.ReadAllText(\"beside.txt\")")
        );

        (await Pdenb.RunAsync("run", path, "--save")).Succeeded();

        Assert.Contains("found", SavedOutputs(path, 1).ToJsonString());
    }

    [Fact]
    public async Task A_cell_loads_no_package_while_another_process_does()
    {
        var tool = await Installation.EnsureAsync(TextWriter.Null, CancellationToken.None);
        using var patience = new CancellationTokenSource(Pdenb.Patience);
        using var kernel = new KernelProcess(tool, Pdenb.Repository.Root);
        await kernel.ConnectAsync(patience.Token);
        var events = new List<KernelEvent>();
        Task<string?> loading;

        using (await KernelProcess.WaitForPackageTurnAsync(patience.Token))
        {
            loading = kernel.SubmitAsync(LoadLibrary, "csharp", events.Add, patience.Token);
            await Task.Delay(TimeSpan.FromSeconds(2));
            Assert.Empty(events);
        }

        Assert.Null(await loading);
    }
}

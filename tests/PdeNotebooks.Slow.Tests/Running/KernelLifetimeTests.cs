using System.Diagnostics;

namespace PdeNotebooks.Cli.Tests;

/// <summary>However the tool ends, a kernel that is stuck in a loop ends too.</summary>
public sealed class KernelLifetimeTests : TestWithFolder
{
    // The system releases the lock when the kernel dies, which is how the tests see that it has.
    private const string EndlessCell = """
        var held = new System.IO.FileStream(
            "lock", System.IO.FileMode.Create, System.IO.FileAccess.Write, System.IO.FileShare.None);
        System.IO.File.WriteAllText("started", "");
        while (true) System.Threading.Thread.Sleep(100);
        """;

    [Fact]
    public async Task A_cell_past_its_time_limit_fails_and_its_kernel_ends()
    {
        string path = Sample.Write(PathOf("endless.ipynb"), Sample.Code(EndlessCell));

        (await Pdenb.RunAsync("run", path, "--timeout", "3")).FailedSaying("endless.ipynb, cell 1", "3 s", "--timeout");
        Assert.True(KernelHasEnded());
    }

    [Fact]
    public async Task The_kernel_ends_when_the_tool_is_killed_outright()
    {
        using var tool = await StartEndlessRunAsync();

        tool.Process.Kill(entireProcessTree: false);

        await UntilAsync(KernelHasEnded);
    }

    // Ctrl+C takes the same path. It is not sent here because a shell makes its background jobs deaf to it.
    [UnixFact]
    public async Task SIGTERM_ends_the_kernel_and_leaves_the_notebook_whole()
    {
        using var tool = await StartEndlessRunAsync();
        string before = File.ReadAllText(PathOf("endless.ipynb"));

        using var kill = Process.Start("sh", ["-c", $"kill -TERM {tool.Process.Id}"]);

        Assert.NotEqual(0, (await tool.FinishAsync()).ExitCode);
        await UntilAsync(KernelHasEnded);
        Assert.Equal(before, File.ReadAllText(PathOf("endless.ipynb")));
    }

    private async Task<Pdenb> StartEndlessRunAsync()
    {
        var tool = new Pdenb(["run", Sample.Write(PathOf("endless.ipynb"), Sample.Code(EndlessCell)), "--save"]);
        await UntilAsync(() => File.Exists(PathOf("started")) || tool.Process.HasExited);
        Assert.False(KernelHasEnded());
        return tool;
    }

    private bool KernelHasEnded()
    {
        try
        {
            File.Open(PathOf("lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None).Dispose();
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(Pdenb.Patience);
        while (!condition())
        {
            await Task.Delay(100, patience.Token);
        }
    }
}

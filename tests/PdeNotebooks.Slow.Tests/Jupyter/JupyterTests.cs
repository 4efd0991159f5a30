using System.Diagnostics;

namespace PdeNotebooks.Cli.Tests;

/// <summary>The checks themselves are in kernel_checks.py, because Jupyter's client is written in Python.</summary>
public sealed class JupyterTests : TestWithFolder
{
    private const string Python = "/usr/bin/python3";

    [JupyterFact]
    public Task A_notebook_runs_asks_completes_and_is_interrupted_over_signed_ports() => CheckAsync("OneNotebook");

    [JupyterFact]
    public Task Kernels_start_together_restart_and_shut_down() => CheckAsync("ManyNotebooks");

    private async Task CheckAsync(string checks)
    {
        using var install = new Pdenb(["kernel", "install"], ("JUPYTER_DATA_DIR", Folder));
        (await install.FinishAsync()).Succeeded();
        string script = Path.Combine(Pdenb.Repository.Root, "tests/PdeNotebooks.Slow.Tests/Jupyter/kernel_checks.py");
        var start = new ProcessStartInfo(Python, [script, checks])
        {
            WorkingDirectory = Folder,
            RedirectStandardError = true,
            Environment = { ["JUPYTER_DATA_DIR"] = Folder, ["LOAD_LIBRARY"] = Sample.LoadLibrary },
        };

        using var python = Process.Start(start)!;
        try
        {
            string report = await python.StandardError.ReadToEndAsync().WaitAsync(Pdenb.Patience);
            await python.WaitForExitAsync();
            Assert.True(python.ExitCode == 0, report);
        }
        finally
        {
            python.Kill(entireProcessTree: true);
        }
    }

    private sealed class JupyterFactAttribute : FactAttribute
    {
        public JupyterFactAttribute()
        {
            bool isInstalled = Directory.Exists("/usr/lib/python3/dist-packages/jupyter_client");
            bool isRequired = Environment.GetEnvironmentVariable("CI") == "true";
            Skip = isInstalled || isRequired ? null : "Debian's python3-jupyter-client is not installed.";
        }
    }
}

using System.Diagnostics;

namespace PdeNotebooks.Cli.Tests;

/// <summary>The tool, started as a user starts it, on a machine set to Spanish.</summary>
internal sealed class Pdenb : IDisposable
{
    /// <summary>Only stops a hung test from hanging for ever. The first run may have a download to make.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> error;

    public Pdenb(string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = Dotnet.StartInfo(
            Repository.Root,
            [Path.Combine(AppContext.BaseDirectory, "pdenb.dll"), .. arguments]
        );
        start.Environment.TryAdd("PDENB_CACHE", Path.Combine(AppContext.BaseDirectory, "runs"));
        foreach (var (name, value) in environment.Append(("LC_ALL", "es_AR.UTF-8")))
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        output = process.StandardOutput.ReadToEndAsync();
        error = process.StandardError.ReadToEndAsync();
    }

    public static Checkout Repository { get; } = Checkout.Around(AppContext.BaseDirectory)!;

    public Process Process => process;

    public static async Task<Outcome> RunAsync(params string[] arguments)
    {
        using var tool = new Pdenb(arguments);
        return await tool.FinishAsync();
    }

    public async Task<Outcome> FinishAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Patience);
        return new Outcome(process.ExitCode, await output, await error);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }
}

internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, Output + Error);
        return this;
    }

    public void FailedSaying(params string[] phrases)
    {
        Assert.Equal(1, ExitCode);
        Assert.All(phrases, phrase => Assert.Contains(phrase, Error));
        Assert.DoesNotContain("   at ", Error);
    }
}

using System.Diagnostics;
using System.IO.Pipes;
using System.Text.Json;

namespace PdeNotebooks.Cli;

/// <summary>
/// One .NET Interactive kernel, in a process of its own. It takes commands on its standard input and answers with
/// events on its standard output, one line of JSON each. It opens no port.
/// </summary>
internal sealed class KernelProcess : IDisposable
{
    private static readonly TimeSpan LastWordsWait = TimeSpan.FromSeconds(2);

    private readonly AnonymousPipeServerStream lifeline = new(PipeDirection.Out, HandleInheritability.Inheritable);
    private readonly Process process;
    private readonly Task<string> standardError;
    private int submissions;

    public KernelProcess(KernelTool kernel, string folder)
    {
        var start = Dotnet.StartInfo(folder, kernel.AssemblyPath, "stdio", "--default-kernel", "csharp");
        foreach (var (name, value) in KernelTool.Environment)
        {
            start.Environment[name] = value;
        }

        // In a codespace the kernel would take us for VS Code.
        start.Environment.Remove("CODESPACES");

        // Outputs must not depend on the language of the machine that ran them.
        start.Environment["DOTNET_CLI_CULTURE"] = start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en-US";
        process = Process.Start(start)!;
        standardError = process.StandardError.ReadToEndAsync();
    }

    /// <summary>
    /// Waits until the kernel answers, and makes it end when we do. Left alone it would spin for ever. The system
    /// closes our end of the lifeline however we die, even when killed outright, and that wakes the thread below.
    /// </summary>
    public async Task ConnectAsync(CancellationToken cancellation)
    {
        string watchdog = $$"""
            new System.Threading.Thread(() =>
            {
                new System.IO.Pipes.AnonymousPipeClientStream("{{lifeline.GetClientHandleAsString()}}").ReadByte();
                System.Diagnostics.Process.GetCurrentProcess().Kill();
            }) { IsBackground = true }.Start();
            """;
        lifeline.DisposeLocalCopyOfClientHandle();
        if (await SubmitAsync(watchdog, "csharp", observe: _ => { }, cancellation) is { } failure)
        {
            throw new ToolException(failure);
        }
    }

    /// <summary>Runs code to its end. Returns the message of its failure, or null if it succeeded.</summary>
    public async Task<string?> SubmitAsync(
        string code,
        string language,
        Action<KernelEvent> observe,
        CancellationToken cancellation
    )
    {
        string token = $"pdenb-{++submissions}";
        var command = new
        {
            token,
            commandType = "SubmitCode",
            command = new { code, targetKernelName = language },
        };
        await SendAsync(JsonSerializer.Serialize(command), cancellation);

        // WaitAsync, because a read from a pipe cannot itself be cancelled on Windows.
        while (await process.StandardOutput.ReadLineAsync(cancellation).AsTask().WaitAsync(cancellation) is { } line)
        {
            if (KernelEvent.Parse(line) is not { } happening)
            {
                continue;
            }

            observe(happening);
            if (happening.Token == token && happening.Type is "CommandSucceeded" or "CommandFailed")
            {
                return happening.Type == "CommandFailed" ? happening.Message : null;
            }
        }

        throw await StoppedAsync(cancellation);
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        lifeline.Dispose();
    }

    private async Task SendAsync(string line, CancellationToken cancellation)
    {
        try
        {
            await process.StandardInput.WriteLineAsync(line).WaitAsync(cancellation);
        }
        catch (IOException)
        {
            throw await StoppedAsync(cancellation);
        }
    }

    private async Task<ToolException> StoppedAsync(CancellationToken cancellation)
    {
        await process.WaitForExitAsync(cancellation);

        // A program that the cell started may keep the stream open, so the wait is short.
        await Task.WhenAny(standardError, Task.Delay(LastWordsWait, cancellation));
        cancellation.ThrowIfCancellationRequested();
        string lastWords = standardError.IsCompletedSuccessfully
            ? KernelEvent.WithoutStackTrace(await standardError)
            : "";
        return new ToolException($"The kernel stopped, with exit code {process.ExitCode}. {lastWords}".TrimEnd());
    }
}

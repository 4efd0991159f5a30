using System.Diagnostics;
using System.IO.Pipes;
using System.Text;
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
    private readonly SemaphoreSlim sending = new(1);
    private readonly Process process;
    private readonly Task<string> standardError;
    private readonly AskUser? askUser;
    private int commands;

    /// <summary>Starts a kernel that runs with no one watching.</summary>
    public KernelProcess(KernelTool kernel, string folder)
        : this(kernel.AssemblyPath, folder, askUser: null) { }

    /// <summary>Starts a kernel, for a user who can answer its questions unless the last argument is null.</summary>
    public KernelProcess(string assemblyPath, string folder, AskUser? askUser)
    {
        this.askUser = askUser;
        var start = Dotnet.StartInfo(folder, assemblyPath, "stdio", "--default-kernel", "csharp");
        foreach (var (name, value) in KernelTool.Environment)
        {
            start.Environment[name] = value;
        }

        // In a codespace the kernel would take us for VS Code.
        start.Environment.Remove("CODESPACES");

        if (askUser is null)
        {
            // Outputs must not depend on the language of the machine that ran them.
            start.Environment["DOTNET_CLI_CULTURE"] = start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en-US";
        }

        process = Process.Start(start)!;
        standardError = process.StandardError.ReadToEndAsync();
    }

    /// <summary>Gives what the user types, or null if there is no way to ask.</summary>
    public delegate Task<string?> AskUser(string prompt, bool isPassword);

    public static bool LoadsPackages(string code) => code.Contains("\"nuget:", StringComparison.OrdinalIgnoreCase);

    /// <summary>Waits until the kernel answers, takes over its input, and makes it end when we do.</summary>
    public async Task ConnectAsync(CancellationToken cancellation)
    {
        string ignoresInterruptSignal = askUser is null ? "false" : "true";
        string code = $"""
            {EmbeddedText.Read("KernelSide.csx")}
            PdenbLifeline.Start("{lifeline.GetClientHandleAsString()}", {ignoresInterruptSignal});
            """;
        lifeline.DisposeLocalCopyOfClientHandle();
        if (await SubmitAsync(code, "csharp", observe: _ => { }, cancellation) is { } failure)
        {
            throw new ToolException(failure);
        }
    }

    /// <summary>
    /// Runs code to its end. Returns the message of its failure, with any hints, or null if it succeeded.
    /// </summary>
    public async Task<string?> SubmitAsync(
        string code,
        string language,
        Action<KernelEvent> observe,
        CancellationToken cancellation
    )
    {
        using var packageTurn = LoadsPackages(code) ? await WaitForPackageTurnAsync(cancellation) : null;
        using var feeds = packageTurn is null ? null : EscapedFeeds.For(process.StartInfo.WorkingDirectory);
        if (feeds is not null)
        {
            string visit = $"PdenbLifeline.ResolvePackagesIn({JsonSerializer.Serialize(feeds.Path)});";
            await SubmitAsync(visit, "csharp", observe: _ => { }, cancellation);
        }

        var hints = new List<KernelEvent>();
        var command = new { code, targetKernelName = language };
        if (await RequestAsync("SubmitCode", command, Observe, cancellation) is { } failure)
        {
            return string.Join('\n', [failure, .. hints.Select(hint => hint.PlainText)]);
        }

        hints.ForEach(observe);
        return null;

        void Observe(KernelEvent happening)
        {
            // Packages are resolved before any code runs, and the code may run for long.
            if (happening.Type is "PackageAdded" or "CodeSubmissionReceived")
            {
                packageTurn?.Dispose();
            }

            if (happening.IsHint)
            {
                hints.Add(happening);
            }
            else
            {
                observe(happening);
            }
        }
    }

    /// <summary>Carries out a command, one at a time. Returns the message of its failure, or null.</summary>
    public async Task<string?> RequestAsync(
        string commandType,
        object command,
        Action<KernelEvent> observe,
        CancellationToken cancellation
    )
    {
        string token = await SendAsync(commandType, command, cancellation);

        // WaitAsync, because a read from a pipe cannot itself be cancelled on Windows.
        while (await process.StandardOutput.ReadLineAsync(cancellation).AsTask().WaitAsync(cancellation) is { } line)
        {
            if (KernelEvent.Parse(line) is not { } happening)
            {
                continue;
            }

            if (happening.IsQuestion)
            {
                await AnswerAsync(happening, cancellation);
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

    /// <summary>Asks the code that is running to stop. Its submission fails at once, even if it runs on.</summary>
    public Task InterruptAsync() => SendAsync("Cancel", new { }, CancellationToken.None);

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        lifeline.Dispose();
        sending.Dispose();
    }

    /// <summary>All of a user's kernels share one cache of resolved packages, and do not lock it to write it.</summary>
    public static Task<IDisposable> WaitForPackageTurnAsync(CancellationToken cancellation) =>
        FileLock.TakeAsync(PackageCache.OfThisUser().ResolutionsFolder + ".pdenb.lock", cancellation);

    private async Task AnswerAsync(KernelEvent question, CancellationToken cancellation)
    {
        const string NoOneToAsk =
            "The cell asks for input, as Console.ReadLine() does, but no one can type while a notebook runs by "
            + "itself. Put the value in the code instead.";
        string? answer = askUser is null ? null : await askUser(question.PlainText, question.AsksForPassword);
        string reply = (answer is null ? "-" : "+") + Uri.EscapeDataString(answer ?? NoOneToAsk);
        try
        {
            await lifeline.WriteAsync(Encoding.ASCII.GetBytes(reply + "\n"), cancellation);
        }
        catch (IOException)
        {
            throw await StoppedAsync(cancellation);
        }
    }

    /// <summary>Returns the token that the command's events will carry.</summary>
    private async Task<string> SendAsync(string commandType, object command, CancellationToken cancellation)
    {
        await sending.WaitAsync(cancellation);
        try
        {
            string token = $"pdenb-{++commands}";
            string line = JsonSerializer.Serialize(
                new
                {
                    token,
                    commandType,
                    command,
                }
            );
            await process.StandardInput.WriteLineAsync(line).WaitAsync(cancellation);
            return token;
        }
        catch (IOException)
        {
            throw await StoppedAsync(cancellation);
        }
        finally
        {
            sending.Release();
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

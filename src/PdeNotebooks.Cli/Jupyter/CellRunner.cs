namespace PdeNotebooks.Cli;

/// <summary>Runs Jupyter's cells in the engine, one at a time, and passes on their questions and interrupts.</summary>
internal sealed class CellRunner : IDisposable
{
    private const string Interrupted = "Interrupted. The variables of earlier cells are kept.";
    private const string StillRunning =
        "The cell has not stopped yet. A solve stops when you interrupt it, but a loop of your own runs to its end. "
        + "If it has no end, restart the kernel, and then run the earlier cells again.\n";

    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan BetweenInterrupts = TimeSpan.FromSeconds(0.5);

    private readonly JupyterSockets sockets;
    private volatile RunningCell? running;
    private int executionCount;

    public CellRunner(JupyterSockets sockets, string enginePath)
    {
        this.sockets = sockets;
        Engine = new KernelProcess(enginePath, Environment.CurrentDirectory, AskAsync);
    }

    public KernelProcess Engine { get; }

    public bool EngineHasStopped { get; private set; }

    /// <summary>Returns the content of the reply.</summary>
    public async Task<object> RunAsync(JupyterMessage request, CancellationToken cancellation)
    {
        bool isSilent = request.Flag("silent", otherwise: false);
        if (!isSilent && request.Flag("store_history", otherwise: true))
        {
            executionCount++;
        }

        var outputs = new CellOutputs(isSilent ? null : sockets, request, executionCount);
        var cell = running = new RunningCell(request, cancellation);
        outputs.ShowInput();
        string? failure;
        try
        {
            failure = await SubmitAsync(cell, outputs);
        }
        catch (ToolException stopped)
        {
            (failure, EngineHasStopped) = (stopped.Message, true);
        }

        running = null;
        if (failure is null)
        {
            return new
            {
                status = "ok",
                execution_count = executionCount,
                user_expressions = new { },
            };
        }

        var error = new
        {
            status = "error",
            execution_count = executionCount,
            ename = "Error",
            evalue = failure,
            traceback = failure.Split('\n'),
        };
        outputs.ShowError(
            new
            {
                error.ename,
                error.evalue,
                error.traceback,
            }
        );
        return error;
    }

    public void Interrupt() => running?.Interrupt.TrySetResult();

    public void Dispose() => Engine.Dispose();

    private async Task<string?> SubmitAsync(RunningCell cell, CellOutputs outputs)
    {
        var submission = Engine.SubmitAsync(cell.Request.Code, "csharp", outputs.Show, cell.Ending);
        await Task.WhenAny(submission, cell.Interrupt.Task);

        // Asked until it is heard, since the engine forgets an interrupt that comes before the code has started.
        while (!submission.IsCompleted)
        {
            await Engine.InterruptAsync();
            await Task.WhenAny(submission, Task.Delay(BetweenInterrupts, CancellationToken.None));
        }

        string? failure = await submission;
        if (failure is null || !cell.Interrupt.Task.IsCompleted)
        {
            return failure;
        }

        // The engine takes new code only when the old has really stopped. Until then the cell must look busy.
        var nothing = Engine.SubmitAsync(";", "csharp", _ => { }, cell.Ending);
        if (await Task.WhenAny(nothing, Task.Delay(TimeToStop, CancellationToken.None)) != nothing)
        {
            outputs.ShowText("stderr", StillRunning);
        }

        await nothing;
        return Interrupted;
    }

    private async Task<string?> AskAsync(string prompt, bool isPassword)
    {
        if (running is not { } cell || !cell.Request.Flag("allow_stdin", otherwise: false))
        {
            return null;
        }

        // An answer to a question that was interrupted is not for this one.
        while (sockets.Input.TryRead(out _)) { }

        sockets.SendOnInput(cell.Request.Answer("input_request", new { prompt, password = isPassword }));
        await Task.WhenAny(sockets.Input.WaitToReadAsync(cell.Ending).AsTask(), cell.Interrupt.Task);
        return sockets.Input.TryRead(out var reply) ? $"{reply.Content["value"]}" : null;
    }

    private sealed record RunningCell(JupyterMessage Request, CancellationToken Ending)
    {
        public TaskCompletionSource Interrupt { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}

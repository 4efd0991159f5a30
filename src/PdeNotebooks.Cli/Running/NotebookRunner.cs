namespace PdeNotebooks.Cli;

/// <summary>Runs a notebook from top to bottom in a new kernel, and stops at the first cell that fails.</summary>
internal sealed class NotebookRunner(KernelTool tool, TimeSpan cellLimit)
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(5);

    /// <summary>Kernels load packages in turn. Our own queue here, so that the wait is not timed.</summary>
    private static readonly SemaphoreSlim PackageLoading = new(1);

    public bool EveryCellMayFail { get; init; }

    /// <summary>Returns the notebook with its new outputs.</summary>
    public async Task<Notebook> RunAsync(Notebook notebook, CancellationToken cancellation)
    {
        using var kernel = new KernelProcess(tool, notebook.Folder);
        return await RunAsync(notebook, kernel, cancellation);
    }

    /// <summary>Runs it in a kernel that has just started, and leaves that running.</summary>
    public async Task<Notebook> RunAsync(Notebook notebook, KernelProcess kernel, CancellationToken cancellation)
    {
        var recorder = new OutputRecorder();
        string place = notebook.Path;
        try
        {
            await WithinAsync(StartLimit, "The kernel did not start.", kernel.ConnectAsync, cancellation);
            foreach (var (index, cell) in notebook.Cells.Index().Where(numbered => numbered.Item.IsRunnable))
            {
                place = $"{notebook.Path}, cell {index + 1} ({FirstLine(cell)})";
                await RunCellAsync(kernel, cell, recorder, cancellation);
            }
        }
        catch (ToolException problem)
        {
            throw new ToolException($"{place}:{Environment.NewLine}{problem.Message}");
        }

        return WithOutputs(notebook, recorder);
    }

    private async Task RunCellAsync(
        KernelProcess kernel,
        Cell cell,
        OutputRecorder recorder,
        CancellationToken cancellation
    )
    {
        bool loadsPackages = KernelProcess.LoadsPackages(cell.Source);
        if (loadsPackages)
        {
            await PackageLoading.WaitAsync(cancellation);
        }

        try
        {
            string tooLong = $"The cell ran past its limit of {cellLimit.TotalSeconds} s. --timeout raises the limit.";
            await WithinAsync(cellLimit, tooLong, SubmitAsync, cancellation);
        }
        finally
        {
            if (loadsPackages)
            {
                PackageLoading.Release();
            }
        }

        async Task SubmitAsync(CancellationToken limited)
        {
            string? failure = await kernel.SubmitAsync(
                cell.Source,
                cell.Language,
                happening => recorder.Record(cell, happening),
                limited
            );
            if (failure is null)
            {
                return;
            }

            if (!cell.MayFail && !EveryCellMayFail)
            {
                throw new ToolException(failure);
            }

            recorder.RecordFailure(cell, failure);
        }
    }

    private static async Task WithinAsync(
        TimeSpan limit,
        string tooLong,
        Func<CancellationToken, Task> work,
        CancellationToken cancellation
    )
    {
        using var limited = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limited.CancelAfter(limit);
        try
        {
            await work(limited.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new ToolException(tooLong);
        }
    }

    private static Notebook WithOutputs(Notebook notebook, OutputRecorder recorder)
    {
        int executed = 0;
        return notebook with
        {
            Cells =
            [
                .. notebook.Cells.Select(cell =>
                    cell.IsRunnable ? Executed(cell) : cell with { Outputs = [], ExecutionCount = null }
                ),
            ],
            Packages = [.. recorder.Packages],
        };

        Cell Executed(Cell cell) =>
            cell with
            {
                ExecutionCount = ++executed,
                Outputs =
                [
                    .. recorder
                        .OutputsOf(cell)
                        .Select(
                            (output, index) => ChartIds.MakeRepeatable(output, $"{notebook.Name}/{cell.Id}/{index}")
                        ),
                ],
            };
    }

    private static string FirstLine(Cell cell)
    {
        const int Room = 60;
        string line = cell.Source.Trim().Split('\n')[0];
        return line.Length <= Room ? line : line[..Room] + "…";
    }
}

namespace PdeNotebooks.Cli;

/// <summary>Runs several notebooks side by side. One that fails does not stop the others.</summary>
internal sealed class Batch(NotebookRunner runner, TextWriter progress)
{
    /// <summary>A kernel takes a few hundred megabytes, so a laptop with many cores still gets only four.</summary>
    private static readonly int KernelsAtOnce = Math.Min(Environment.ProcessorCount, 4);

    /// <summary>Returns the notebooks with their outputs, in the order given, or throws with every failure.</summary>
    public async Task<IReadOnlyList<Notebook>> RunAsync(
        IReadOnlyList<Notebook> notebooks, Action<Notebook> afterEach, CancellationToken cancellation)
    {
        var finished = new Notebook[notebooks.Count];
        var failures = new string?[notebooks.Count];
        int ended = 0;

        progress.WriteLine(notebooks.Count == 1 ? "Running 1 notebook…" : $"Running {notebooks.Count} notebooks…");
        var options = new ParallelOptions { MaxDegreeOfParallelism = KernelsAtOnce, CancellationToken = cancellation };
        await Parallel.ForAsync(0, notebooks.Count, options, async (index, stop) =>
        {
            try
            {
                finished[index] = await runner.RunAsync(notebooks[index], stop);
                afterEach(finished[index]);
            }
            catch (ToolException problem)
            {
                failures[index] = problem.Message;
            }

            string verdict = failures[index] is null ? "ok" : "FAILED";
            int count = Interlocked.Increment(ref ended);
            progress.WriteLine($"  [{count}/{notebooks.Count}] {notebooks[index].Path}: {verdict}");
        });

        return failures.All(failure => failure is null)
            ? finished
            : throw new ToolException(
                string.Join(Environment.NewLine + Environment.NewLine, failures.OfType<string>()));
    }
}

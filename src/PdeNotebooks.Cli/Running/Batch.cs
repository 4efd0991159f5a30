namespace PdeNotebooks.Cli;

/// <summary>Works on several notebooks side by side. One that fails does not stop the others.</summary>
internal static class Batch
{
    /// <summary>A kernel takes a few hundred megabytes, so a laptop with many cores still gets only four.</summary>
    private static readonly int KernelsAtOnce = Math.Min(Environment.ProcessorCount, 4);

    /// <summary>Returns the results in the order given, or throws with every failure.</summary>
    public static async Task<IReadOnlyList<TResult>> RunAsync<T, TResult>(
        IReadOnlyList<T> notebooks,
        Func<T, string> nameOf,
        TextWriter progress,
        Func<T, CancellationToken, Task<(TResult Result, string Verdict)>> work,
        CancellationToken cancellation
    )
    {
        var results = new TResult[notebooks.Count];
        var failures = new string?[notebooks.Count];
        int ended = 0;

        progress.WriteLine(notebooks.Count == 1 ? "Running 1 notebook…" : $"Running {notebooks.Count} notebooks…");
        var options = new ParallelOptions { MaxDegreeOfParallelism = KernelsAtOnce, CancellationToken = cancellation };
        await Parallel.ForAsync(0, notebooks.Count, options, async (index, stop) =>
        {
            string verdict = "FAILED";
            try
            {
                (results[index], verdict) = await work(notebooks[index], stop);
            }
            catch (ToolException problem)
            {
                failures[index] = problem.Message;
            }

            int count = Interlocked.Increment(ref ended);
            progress.WriteLine($"  [{count}/{notebooks.Count}] {nameOf(notebooks[index])}: {verdict}");
        });

        return failures.All(failure => failure is null)
            ? results
            : throw new ToolException(
                string.Join(Environment.NewLine + Environment.NewLine, failures.OfType<string>().Distinct())
            );
    }
}

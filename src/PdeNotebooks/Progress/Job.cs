namespace PdeNotebooks;

/// <summary>The solve that is under way on this thread. It can be stopped, and after a second it shows a bar.</summary>
internal sealed class Job : IDisposable
{
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(1),
        BetweenFrames = TimeSpan.FromSeconds(0.25);

    [ThreadStatic]
    private static Job? current;

    private readonly Job? outer = current;
    private readonly SolveOptions options;
    private readonly long start;
    private TimeSpan nextFrame = Quiet;
    private IProgressBar? bar;
    private double done;

    public Job(SolveOptions options)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        (this.options, start, current) = (options, options.Clock.GetTimestamp(), this);
    }

    /// <summary>Makes the bar of a long solve. Outside a notebook it goes to a terminal, never to a file.</summary>
    public static Func<IProgressBar> NewBar { get; set; } =
        () => new ConsoleBar(Console.IsErrorRedirected ? TextWriter.Null : Console.Error);

    /// <summary>Tells how much of the work is done, from 0 to 1, and gives the user a chance to stop it.</summary>
    public static void Report(double fractionDone)
    {
        Pulse(fractionDone);
        current?.options.Progress?.Report(current.done);
    }

    /// <summary>Gives the user a chance to stop. Any loop that may run long calls it.</summary>
    public static void Pulse(double fractionDone = 0)
    {
        Host.Cancellation().ThrowIfCancellationRequested();
        if (current is not { } job)
        {
            return;
        }

        job.options.CancellationToken.ThrowIfCancellationRequested();
        job.done = Math.Max(job.done, fractionDone);
        var elapsed = job.options.Clock.GetElapsedTime(job.start);
        if (elapsed >= job.nextFrame && job.done < 1 && job.options.Progress is null)
        {
            job.nextFrame = elapsed + BetweenFrames;
            job.bar ??= (job.options.NewBar ?? NewBar)();
            job.bar.Show(job.done, $"Solving: {(int)(100 * job.done)} %{TimeLeft(elapsed, job.done)}");
        }
    }

    public void Dispose()
    {
        current = outer;
        bar?.Dispose();
    }

    private static string TimeLeft(TimeSpan elapsed, double done)
    {
        double seconds = elapsed.TotalSeconds * (1 - done) / done;
        return done == 0 ? ""
            : seconds < 90 ? $", about {Math.Ceiling(seconds)} s left"
            : $", about {Digits.Count(Math.Round(seconds / 60))} min left";
    }
}

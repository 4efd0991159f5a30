namespace PdeNotebooks;

/// <summary>
/// Shares the parts of a job among the cores, again and again, without allocating as <c>Parallel.For</c> does. The
/// caller works too, and does it all if no other core is free. A user's function must never be part of a job.
/// </summary>
internal sealed class Team : IThreadPoolWorkItem
{
    /// <summary>Fewer rows than this are done before another core would have woken.</summary>
    public const int Share = 32_768;

    private static readonly AsyncLocal<int?> ChosenThreads = new();

    private readonly Action<int> work;
    private readonly int parts,
        helpers;
    private int taken,
        done;

    /// <summary>A job of numbered parts.</summary>
    public Team(int parts, Action<int> work) =>
        (this.parts, this.work, helpers, taken) = (parts, work, Math.Min(parts, Threads) - 1, parts);

    /// <summary>A job on ranges [from, to) of so many rows.</summary>
    public Team(int rows, Action<int, int> work)
        : this(rows, PartsFor(rows), work) { }

    private Team(long rows, int parts, Action<int, int> work)
        : this(parts, part => work((int)(rows * part / parts), (int)(rows * (part + 1) / parts))) { }

    /// <summary>The most threads to a job. Results do not depend on it, which tests show by changing it.</summary>
    public static int Threads
    {
        get => ChosenThreads.Value ?? Environment.ProcessorCount;
        set => ChosenThreads.Value = value;
    }

    public static int PartsFor(int rows) => Math.Clamp(rows / Share, 1, Threads);

    public void Run()
    {
        if (parts == 1)
        {
            work(0);
            return;
        }

        done = 0;
        Volatile.Write(ref taken, 0);
        for (int helper = 0; helper < helpers; helper++)
        {
            ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
        }

        Execute();
        for (var wait = default(SpinWait); Volatile.Read(ref done) < parts;)
        {
            wait.SpinOnce(sleep1Threshold: -1);
        }
    }

    /// <summary>Takes parts while there are any. A helper that comes late finds none, or those of the next run.</summary>
    public void Execute()
    {
        for (int part; (part = Interlocked.Increment(ref taken) - 1) < parts;)
        {
            work(part);
            Interlocked.Increment(ref done);
        }
    }
}

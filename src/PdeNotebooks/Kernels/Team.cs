using System.Diagnostics;

namespace PdeNotebooks;

/// <summary>
/// Shares the parts of a job among the cores, again and again, without allocating as <c>Parallel.For</c> does. The
/// caller works too, and does it all if no other core is free. A user's function must never be part of a job.
/// </summary>
internal sealed class Team
{
    /// <summary>Fewer rows than this are done before another core would have joined in.</summary>
    public const int Share = 32_768;

    private static readonly AsyncLocal<int?> ChosenThreads = new();

    [ThreadStatic]
    private static Helpers? helpersOfThisThread;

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
        if (helpers <= 0)
        {
            for (int part = 0; part < parts; part++)
            {
                work(part);
            }

            return;
        }

        // The caller always has the first part, whose rows then stay in its own cache.
        done = 0;
        Volatile.Write(ref taken, 1);
        (helpersOfThisThread ??= new()).Offer(this);
        work(0);
        Interlocked.Increment(ref done);
        TakeParts();
        for (long start = Stopwatch.GetTimestamp(); Volatile.Read(ref done) < parts;)
        {
            if (!SpinsOn(start))
            {
                Thread.Yield();
            }
        }

        helpersOfThisThread.Offer(null);
    }

    // Waking a thread can take longer than a job, so for half a millisecond nobody sleeps.
    private static bool SpinsOn(long since)
    {
        Thread.SpinWait(2);
        return Stopwatch.GetElapsedTime(since).TotalMicroseconds < 500;
    }

    // A helper that comes late finds no part left, or those of the next run.
    private bool TakeParts()
    {
        bool tookAny = false;
        for (int part; Volatile.Read(ref taken) < parts && (part = Interlocked.Increment(ref taken) - 1) < parts;)
        {
            work(part);
            Interlocked.Increment(ref done);
            tookAny = true;
        }

        return tookAny;
    }

    private sealed class Helpers : IThreadPoolWorkItem
    {
        private volatile Team? job;
        private int awake;

        public void Offer(Team? next)
        {
            for (job = next; next is not null && Volatile.Read(ref awake) < next.helpers;)
            {
                Interlocked.Increment(ref awake);
                ThreadPool.UnsafeQueueUserWorkItem(this, preferLocal: false);
            }
        }

        public void Execute()
        {
            for (long idleSince = Stopwatch.GetTimestamp(); SpinsOn(idleSince);)
            {
                idleSince = job?.TakeParts() == true ? Stopwatch.GetTimestamp() : idleSince;
            }

            Interlocked.Decrement(ref awake);
        }
    }
}

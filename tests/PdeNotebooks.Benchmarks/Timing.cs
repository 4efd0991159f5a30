using System.Diagnostics;

namespace PdeNotebooks.Benchmarks;

/// <summary>How long a piece of work takes, and a number that it computes.</summary>
internal sealed record Timing(double Seconds, double Answer)
{
    /// <summary>The median of five runs, after a second or at least one run of warming up.</summary>
    public static Timing Of(Func<double> work)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 1;)
        {
            work();
        }

        return Enumerable.Range(0, 5).Select(_ => Once(work)).OrderBy(run => run.Seconds).ElementAt(2);
    }

    public override string ToString() =>
        Seconds < 1e-3 ? $"{Seconds * 1e6:F0} µs"
        : Seconds < 1 ? $"{Seconds * 1e3:G3} ms"
        : $"{Seconds:G3} s";

    private static Timing Once(Func<double> work)
    {
        long start = Stopwatch.GetTimestamp();
        double answer = work();
        return new(Stopwatch.GetElapsedTime(start).TotalSeconds, answer);
    }
}

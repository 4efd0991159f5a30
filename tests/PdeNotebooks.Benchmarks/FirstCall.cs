using System.Diagnostics;
using System.Globalization;
using PdeNotebooks.Cli;

namespace PdeNotebooks.Benchmarks;

/// <summary>A solve in a process of its own, where nothing is compiled yet and no working vector can be used again.</summary>
/// <param name="Timing">How long it takes.</param>
/// <param name="Bytes">All that it allocates.</param>
internal sealed record FirstCall(Timing Timing, double Bytes)
{
    public const string Flag = "--first-call";

    /// <summary>The median of three.</summary>
    public static FirstCall Of(Row row, int cells) =>
        Enumerable.Range(0, 3).Select(_ => InANewProcess(row, cells)).OrderBy(call => call.Timing.Seconds).ElementAt(1);

    public static string Here(string name, string size)
    {
        var (work, cells) = (
            Row.All.Single(row => row.Name == name).Work,
            int.Parse(size, CultureInfo.InvariantCulture)
        );
        var (before, start) = (GC.GetTotalAllocatedBytes(precise: true), Stopwatch.GetTimestamp());
        double answer = work(cells);
        return $"{Stopwatch.GetElapsedTime(start).TotalSeconds} {answer} {GC.GetTotalAllocatedBytes(precise: true) - before}";
    }

    private static FirstCall InANewProcess(Row row, int cells)
    {
        double[] printed = Peers.Numbers(
            Peers.Output(Dotnet.ProgramPath, [typeof(FirstCall).Assembly.Location, Flag, row.Name, $"{cells}"])
        );
        return new(new(printed[0], printed[1]), printed[2]);
    }
}

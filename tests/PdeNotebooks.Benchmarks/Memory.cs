using System.Globalization;
using PdeNotebooks.Cli;

namespace PdeNotebooks.Benchmarks;

/// <summary>Counts all that a solve allocates, in a process of its own: a later solve reuses working vectors.</summary>
internal static class Memory
{
    public const string Flag = "--allocated-by";

    public static double Of(string work, int size) =>
        double.Parse(
            Peer.Output(Dotnet.ProgramPath, [typeof(Memory).Assembly.Location, Flag, work, $"{size}"]),
            CultureInfo.InvariantCulture
        );

    public static long Here(string work, string size)
    {
        long before = GC.GetTotalAllocatedBytes(precise: true);
        Work.BySize[work](int.Parse(size, CultureInfo.InvariantCulture));
        return GC.GetTotalAllocatedBytes(precise: true) - before;
    }
}

using PdeNotebooks;
using PdeNotebooks.Benchmarks;

if (args is [FirstCall.Flag, var name, var size])
{
    Console.WriteLine(FirstCall.Here(name, size));
    return 0;
}

// With arguments, only the parts that they name are run.
bool Wants(string part) => args.Length == 0 || args.Contains(part);
bool allAgree = true;

Console.WriteLine(
    "| Work | Warm | First call | Peer | Warm ratio | First ratio | Target | Memory | Ten times the nodes |"
);
Console.WriteLine("|---|---|---|---|---|---|---|---|---|");
foreach (var row in Row.All.Where(row => Wants(row.Name)))
{
    var (warm, peer, first) = (Timing.Of(() => row.Work(row.Cells)), row.Peer(), FirstCall.Of(row, row.Cells));
    double ratio = warm.Seconds / peer.Seconds,
        timeGrowth = warm.Seconds / Timing.Of(() => row.Work(row.TenthCells)).Seconds,
        memoryGrowth = first.Bytes / FirstCall.Of(row, row.TenthCells).Bytes;
    bool agrees = Math.Abs(warm.Answer - peer.Answer) <= row.Agreement * Math.Abs(peer.Answer);
    string verdict = agrees ? Verdict(ratio, row.Target) : $"{warm.Answer} is not {peer.Answer}";
    Console.WriteLine(
        $"| {row.Name} | {warm} | {first.Timing} | {peer} | {ratio:G2} | {first.Timing.Seconds / peer.Seconds:G2} | {verdict} "
            + $"| {first.Bytes / 1e6:F0} MB | time ×{timeGrowth:F1}, memory ×{memoryGrowth:F1} |"
    );
    allAgree &= agrees;
}

if (Wants("kernel"))
{
    var bare = KernelStart.Bare();
    foreach (
        var (work, timing, target) in new[]
        {
            ("The first figure", KernelStart.FirstFigure(), 1.4),
            ("The same, typed", KernelStart.FirstTypedFigure(), 1.6),
        }
    )
    {
        double ratio = timing.Seconds / bare.Seconds;
        Console.WriteLine($"| {work} | | {timing} | {bare} | | {ratio:G3} | {Verdict(ratio, target)} | | |");
        allAgree &= timing.Answer == bare.Answer;
    }
}

if (Wants("small"))
{
    // Keeping levels takes fresh memory, whose cost varies more than what is measured here.
    var options = new SolveOptions { KeepTimes = [0] };
    double Plate(double size) =>
        Timing.Of(() => Problems.ExplicitHeat(256, 5000, size: size, options: options)).Seconds;
    double Bar(double leftEnd, int cells = 100_000) =>
        Timing.Of(() => Problems.CrankNicolson(cells, 1000, leftEnd, options)).Seconds;
    Console.WriteLine(
        $"""

        The textbook bar: {Timing.Of(Problems.TextbookBar)}
        Poisson's square by multigrid: {Timing.Of(() => Problems.Poisson(1024, Solver.Multigrid))}
        Crank-Nicolson on a million nodes, over 100 000: {Bar(0, 1_000_000) / Bar(0):F1}
        Values near 1e-306, over values near 1: {Plate(1e-306) / Plate(1):F2}
        A front entering zeros, over none: {Bar(1) / Bar(0):F2}
        """
    );
}

return allAgree ? 0 : 1;

static string Verdict(double ratio, double target) => $"{target:G2}: {(ratio <= target ? "met" : "missed")}";

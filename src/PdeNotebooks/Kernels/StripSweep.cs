using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// Nodes in a row that follow one recipe, with the places that it reads and writes for the first of them.
/// </summary>
internal sealed record NodeStrip(RecipeRunner Runner, int Count, Offset Lines, int[] Sources, int[] Targets);

/// <summary>
/// Runs strips, on every core if there is enough to do. The results do not depend on how they are shared.
/// </summary>
internal sealed class StripSweep
{
    /// <summary>What a recipe may use besides samples: the grid lines of its node, and the time.</summary>
    public static readonly string[] Scalars = ["#i", "#j", "#k", "t"];

    private readonly NodeStrip[] strips;
    private readonly (RecipeRunner Runner, int Nodes)[] loads;
    private readonly int[] firstOfPart;
    private readonly Team team;
    private readonly Lock running = new();
    private (double[] Values, double[] Results, double Time) job = ([], [], 0);

    public StripSweep(IEnumerable<NodeStrip> all)
    {
        strips = [.. all];
        loads = [.. strips.GroupBy(strip => strip.Runner).Select(kind => (kind.Key, kind.Sum(strip => strip.Count)))];
        Cost = strips.Sum(CostOf);

        bool callsTheUser = strips.Select(strip => strip.Runner).Distinct().Any(runner => runner.Recipe.CallsTheUser);
        int parts = callsTheUser ? 1 : Team.PartsFor((int)Math.Min(Cost / 8, int.MaxValue));
        firstOfPart = new int[parts + 1];
        long sofar = 0;
        for (int s = 0; s < strips.Length; s++)
        {
            firstOfPart.AsSpan((int)(sofar * parts / Cost) + 1).Fill(s + 1);
            sofar += CostOf(strips[s]);
        }
        team = new(parts, RunPart);
    }

    /// <summary>The operations of one sweep.</summary>
    public long Cost { get; }

    public void Run(double[] values, double t, double[] results)
    {
        lock (running)
        {
            foreach (var (runner, nodes) in loads)
            {
                runner.Expect(nodes);
            }
            job = (values, results, t);
            team.Run();
        }
    }

    private static long CostOf(NodeStrip strip) => (long)strip.Count * Math.Max(1, strip.Runner.Recipe.Steps.Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunPart(int part)
    {
        double[] scalars = [0, 0, 0, job.Time];
        foreach (var strip in strips.AsSpan(firstOfPart[part]..firstOfPart[part + 1]))
        {
            (scalars[0], scalars[1], scalars[2]) = (strip.Lines.I, strip.Lines.J, strip.Lines.K);
            strip.Runner.Loop(job.Values, strip.Sources, job.Results, strip.Targets, scalars, 0, strip.Count);
        }
    }
}

namespace PdeNotebooks;

/// <summary>
/// Finds the jumps of a function: it looks for sharp bends in the nodal values, and closes in on each.
/// </summary>
internal sealed class JumpSearch(Mesh nodes)
{
    // A lower jump, relative to the range of the function, is left alone.
    private const double LeastJump = 1e-3;
    private const int MostDoubts = 50_000;

    private readonly List<Jump> jumps = [];
    private NodeTriple[]? triples;
    private (int, int)[]? cutSides;

    /// <summary>The jumps of a steady function, as these nodes see them.</summary>
    public static List<Jump> On(Mesh probes, Given function)
    {
        using var scratch = new Scratch();
        double[] values = scratch.Vector(probes.NodeCount);
        probes.Sample(function, values, t: 0);
        return new JumpSearch(probes).Find(function, values, t: 0);
    }

    /// <summary>The jumps, in a list that the next search overwrites.</summary>
    /// <param name="function">The function.</param>
    /// <param name="values">Its values at the nodes, in the order of a state.</param>
    /// <param name="t">The time.</param>
    /// <param name="unknownsOnly">Whether the values at held nodes are not the function's.</param>
    public List<Jump> Find(Given function, double[] values, double t, bool unknownsOnly = false)
    {
        jumps.Clear();
        var (first, count) = unknownsOnly ? (nodes.FirstUnknown, nodes.Unknowns) : (0, nodes.NodeCount);
        double least = LeastJump * VectorOperations.RangeOf(values.AsSpan(first, count)).Width;
        int doubts = 0;
        foreach (var (before, middle, after, length) in triples ??= [.. nodes.Triples()])
        {
            if (Math.Max(before, after) >= first + count || middle >= first + count || least == 0)
            {
                continue;
            }
            ReadOnlySpan<double> a = values.AsSpan(before, length),
                b = values.AsSpan(middle, length),
                c = values.AsSpan(after, length);
            if (!VectorOperations.BendsBeyond(a, b, c, least))
            {
                continue;
            }
            // Noise bends everywhere and jumps nowhere, so the search gives up on it.
            for (int i = 0; i < length && doubts < MostDoubts + 10 * jumps.Count; i++)
            {
                double behind = Math.Abs(b[i] - a[i]),
                    ahead = Math.Abs(c[i] - b[i]),
                    bend = Math.Abs(a[i] - 2 * b[i] + c[i]);
                if (bend > least && bend > 0.3 * (behind + ahead))
                {
                    var here = nodes.PositionAt(middle + i);
                    doubts++;
                    Add(Jump.Between(function, nodes.PositionAt(before + i), here, t, least));
                    Add(Jump.Between(function, here, nodes.PositionAt(after + i), t, least));
                }
            }
        }
        return InCutCells(function, values, t, unknownsOnly, keepsEarlier: true);
    }

    /// <summary>The jumps along the sides of cut cells, whose nodes stand in no rows that could show a bend.</summary>
    public List<Jump> InCutCells(
        Given function,
        double[] values,
        double t,
        bool unknownsOnly,
        bool keepsEarlier = false
    )
    {
        if (!keepsEarlier)
        {
            jumps.Clear();
        }
        cutSides ??= [.. nodes.CutSides()];
        var (first, count) = unknownsOnly ? (nodes.FirstUnknown, nodes.Unknowns) : (0, nodes.NodeCount);
        double least =
            cutSides.Length == 0 ? 0 : LeastJump * VectorOperations.RangeOf(values.AsSpan(first, count)).Width;
        foreach (var (a, b) in cutSides)
        {
            if (Math.Max(a, b) < first + count && Math.Abs(values[a] - values[b]) > least)
            {
                Add(Jump.Between(function, nodes.PositionAt(a), nodes.PositionAt(b), t, least));
            }
        }
        return jumps;
    }

    private void Add(Jump? found)
    {
        if (found is { } jump)
        {
            jumps.Add(jump);
        }
    }
}

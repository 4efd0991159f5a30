namespace PdeNotebooks;

/// <summary>
/// A node's own value stands for its control volume only where a function is smooth. This finds the nodes beside a
/// jump, such as the rim of a heater, and gives each the mean of its control volume.
/// </summary>
internal sealed class JumpAveraging(SpaceOperator space)
{
    // A lower jump, relative to the range of the function, is left alone.
    private const double LeastJump = 1e-3;
    private const int MostDoubts = 50_000;

    private readonly List<Jump> jumps = [];
    private NodeTriple[]? triples;

    /// <summary>The mean for each node beside a jump, by its place in a state.</summary>
    /// <param name="function">The function.</param>
    /// <param name="values">Its values at the nodes, in the order of a state.</param>
    /// <param name="t">The time.</param>
    /// <param name="weight">What a point weighs in the mean.</param>
    /// <param name="unknownsOnly">Whether the values at held nodes are not the function's.</param>
    public IReadOnlyList<(int Place, double Mean)> MeansOf(
        Given function,
        double[] values,
        double t,
        Func<Location, double> weight,
        bool unknownsOnly = false
    )
    {
        if (!function.VariesInSpace)
        {
            return Array.Empty<(int, double)>();
        }
        // A function that is sampled only once is worth a closer look than a coarse grid gives.
        int refinement = function.VariesInTime ? 1 : space.ProbesPerCell;
        if (refinement > 1)
        {
            var probes = space.Refined(refinement);
            FindJumps(probes, [.. probes.Triples()], function, probes.Sample(function), t, unknownsOnly: false);
        }
        else
        {
            FindJumps(space, triples ??= [.. space.Triples()], function, values, t, unknownsOnly);
        }
        if (space.SeamJump(function, t) is { } seam)
        {
            jumps.Add(seam);
        }
        return jumps.Count == 0 ? Array.Empty<(int, double)>() : MeansAroundJumps(function, t, weight, refinement);
    }

    private void FindJumps(
        SpaceOperator nodes,
        NodeTriple[] runs,
        Given function,
        double[] values,
        double t,
        bool unknownsOnly
    )
    {
        jumps.Clear();
        var (first, count) = unknownsOnly ? (nodes.FirstUnknown, nodes.Unknowns) : (0, nodes.NodeCount);
        double least = LeastJump * VectorOperations.RangeOf(values.AsSpan(first, count)).Width;
        int doubts = 0;
        foreach (var (before, middle, after, length) in runs)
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
    }

    private void Add(Jump? found)
    {
        if (found is { } jump)
        {
            jumps.Add(jump);
        }
    }

    private List<(int Place, double Mean)> MeansAroundJumps(
        Given function,
        double t,
        Func<Location, double> weight,
        int refinement
    )
    {
        // In the plane, the corner of a patch may lie a probe's distance from where its side was crossed.
        double reach = space.Dimensions == 1 ? 0 : 0.999 / refinement;
        var heights = new SortedDictionary<int, double>();
        foreach (var jump in jumps)
        {
            foreach (int place in space.PlacesNear(jump.At, reach))
            {
                heights[place] = Math.Max(heights.GetValueOrDefault(place), jump.Height);
            }
        }

        int depth = BoxMean.DepthFor(space.Dimensions, isRepeated: function.VariesInTime),
            parts = (refinement + 1) / 2;
        var means = new List<(int, double)>(heights.Count);
        foreach (var (place, height) in heights)
        {
            Job.Pulse();
            double own = function.At(space.PositionAt(place), t),
                excess = 0,
                total = 0;
            foreach (var piece in space.ControlVolume(place))
            {
                double typical = weight(piece.Centre);
                double Excess(Location at) => (function.At(at, t) - own) * weight(at);
                excess += piece.Size * new BoxMean(Excess, height * typical, depth, parts).Over(piece);
                total += piece.Size * new BoxMean(weight, typical, depth).Over(piece);
            }
            means.Add((place, own + excess / total));
        }
        return means;
    }
}

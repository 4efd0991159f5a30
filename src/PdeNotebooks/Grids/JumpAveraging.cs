namespace PdeNotebooks;

/// <summary>
/// A node's own value stands for its control volume only where a function is smooth. This finds the nodes beside a
/// jump, such as the rim of a heater, and gives each the mean of its control volume.
/// </summary>
internal sealed class JumpAveraging(Mesh mesh)
{
    private readonly JumpSearch onNodes = new(mesh);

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
        int refinement = function.VariesInTime ? 1 : mesh.ProbesPerCell;
        var jumps =
            refinement > 1
                ? JumpSearch.On(mesh.Refined(refinement), function)
                : onNodes.Find(function, values, t, unknownsOnly);
        if (refinement > 1)
        {
            jumps.AddRange(onNodes.InCutCells(function, values, t, unknownsOnly));
        }
        if (mesh.SeamJump(function, t) is { } seam)
        {
            jumps.Add(seam);
        }
        return jumps.Count == 0 ? Array.Empty<(int, double)>() : MeansAround(jumps, function, t, weight, refinement);
    }

    private List<(int Place, double Mean)> MeansAround(
        List<Jump> jumps,
        Given function,
        double t,
        Func<Location, double> weight,
        int refinement
    )
    {
        // In the plane, the corner of a patch may lie a probe's distance from where its side was crossed.
        double reach = mesh.Axes.Count == 1 ? 0 : 0.999 / refinement;
        var heights = new SortedDictionary<int, double>();
        foreach (var jump in jumps)
        {
            foreach (int place in mesh.PlacesNear(jump.At, reach))
            {
                heights[place] = Math.Max(heights.GetValueOrDefault(place), jump.Height);
            }
        }

        int depth = BoxMean.DepthFor(mesh.Axes.Count, isRepeated: function.VariesInTime),
            parts = (refinement + 1) / 2;
        var means = new List<(int, double)>(heights.Count);
        foreach (var (place, height) in heights)
        {
            Job.Pulse();
            double own = function.At(mesh.PositionAt(place), t),
                excess = 0,
                total = 0;
            foreach (var piece in mesh.ControlVolume(place))
            {
                double typical = weight(piece.Centre);
                double Excess(Location at) => (function.At(at, t) - own) * weight(at);
                excess += piece.Size * new BoxMean(Excess, height * typical, depth, parts).Over(piece);
                total += piece.Size * new BoxMean(weight, typical, depth).Over(piece);
            }
            foreach (var (at, size) in mesh.CutVolume(place))
            {
                excess += size * (function.At(at, t) - own) * weight(at);
                total += size * weight(at);
            }
            means.Add((place, own + excess / total));
        }
        return means;
    }
}

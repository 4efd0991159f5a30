namespace PdeNotebooks;

/// <summary>What a set of modes checks of itself.</summary>
internal static class ModeWarnings
{
    private const int FewestNodesToAWave = 8;

    /// <summary>Says so if the eigensolver stopped with a residual that could show in the printed digits.</summary>
    public static string? Unconverged(IReadOnlyList<Eigenpair> pairs)
    {
        var (index, worst) = pairs.Index().MaxBy(pair => pair.Item.Residual);
        return worst.Residual <= 100 * Eigensolver.Tolerance
            ? null
            : $"The search for the modes did not converge: mode {index + 1} leaves a relative residual of "
                + $"{Digits.Short(worst.Residual, 2)}. The eigenvalues lie very close together, or the materials "
                + $"differ "
                + "by too many orders of magnitude. Ask for a larger count, or take a larger dx.";
    }

    /// <summary>
    /// Names the first mode that has too few nodes to a wavelength. On a sine, λ is then 5 % too low.
    /// </summary>
    public static string? TooShort(SpaceOperator space, double[] capacities, double[][] states)
    {
        var links = space.LinkRuns().Select(run => (run, AxisOf(space, run), ShareOf(space, run))).ToList();
        foreach (var (n, state) in states.Index())
        {
            // Along an axis, a sine of N nodes to a wavelength has Σ(δφ)²/Σφ² = 4·sin²(π/N).
            double[] roughness = new double[space.Dimensions];
            foreach (var ((place, neighbour, count, _), axis, share) in links)
            {
                for (int i = 0; i < count; i++)
                {
                    double drop = state[place + i] - state[neighbour + i];
                    roughness[axis] += share * drop * drop;
                }
            }
            double size = capacities.Zip(state.Skip(space.FirstUnknown), (share, value) => share * value * value).Sum(),
                nodes = Math.PI / Math.Asin(Math.Min(1, Math.Sqrt(roughness.Max() / size) / 2));
            if (nodes < FewestNodesToAWave - 0.05)
            {
                return $"Mode {n + 1} is too short for this grid: it has about {Digits.Short(nodes, 2)} nodes to a "
                    + $"wavelength, and needs {FewestNodesToAWave} to keep the error of its eigenvalue to about 5 %. "
                    + "Higher modes may be as wrong, or out of order. Take a smaller dx.";
            }
        }
        return null;
    }

    private static int AxisOf(SpaceOperator space, LinkRun link)
    {
        var (from, to) = (space.Mesh.PositionAt(link.Place), space.Mesh.PositionAt(link.Neighbour));
        return Enumerable.Range(0, space.Dimensions).MaxBy(axis => Math.Abs(to[axis] - from[axis]));
    }

    // The capacity that a link stands for. One between unknown nodes is met from both ends, of which one may have half
    // a control volume, or be of a far heavier material.
    private static double ShareOf(SpaceOperator space, LinkRun link)
    {
        double own = space.CapacityAt(link.Place);
        if (!space.Mesh.IsUnknown(link.Neighbour))
        {
            return own;
        }
        double other = space.CapacityAt(link.Neighbour);
        return Math.Min(Math.Max(own, other) / 2, Math.Min(own, other));
    }
}

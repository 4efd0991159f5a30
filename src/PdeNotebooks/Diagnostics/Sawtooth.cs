namespace PdeNotebooks;

/// <summary>Finds values that zigzag from node to node, which no grid that is fine enough gives.</summary>
internal static class Sawtooth
{
    private const double Noticeable = 0.005;
    private const int Turns = 4;

    /// <param name="space">The problem on its grid.</param>
    /// <param name="state">The values.</param>
    /// <param name="when">Such as " at t = 2", or nothing.</param>
    /// <param name="initial">
    /// Those of the start, if any. Beside their spread, a field that has died away is quiet.
    /// </param>
    public static string? In(TypedOperator space, double[] state, string when, double[]? initial = null)
    {
        foreach (
            int field in Enumerable.Range(0, space.FieldCount).Where(field => !space.System.Fields[field].IsVelocity)
        )
        {
            var range = VectorOperations.RangeOf(space.Part(state, field));
            double spread = Math.Max(
                range.Width,
                initial is null ? 0 : 1e-3 * VectorOperations.RangeOf(space.Part(initial, field)).Width
            );
            double[] values = space.Part(state, field).ToArray();
            for (int axis = 0; axis < space.Grid.Dimensions; axis++)
            {
                if (Find(space.Grid, values, axis, Noticeable * spread + 1e-6 * range.Size) is { } node)
                {
                    return $"Wiggles: {space.Describe(field * space.NodeCount + node)} zigzags from node to "
                        + $"node{when}. The grid is too coarse for a layer or a front near there, or the data are as "
                        + $"rough. Take a smaller dx.";
                }
            }
        }
        return null;
    }

    private static int? Find(TypedGrid grid, double[] values, int axis, double least)
    {
        for (int first = 0; first < values.Length; first++)
        {
            var lines = grid.LinesOf(first);
            var (node, before, largest, rises) = (first, 0.0, 0.0, 0);
            while (rises < Turns && grid.NodeAt(lines.Moved(axis, rises + 1)) is var next and >= 0)
            {
                double rise = values[next] - values[node];
                if (Math.Abs(rise) <= least / 20 || rise * before > 0)
                {
                    break;
                }
                largest = rises > 0 ? Math.Max(largest, Math.Min(Math.Abs(rise), Math.Abs(before))) : 0;
                (node, before, rises) = (next, rise, rises + 1);
            }
            if (rises == Turns && largest > least)
            {
                return grid.NodeAt(lines.Moved(axis, Turns / 2));
            }
        }
        return null;
    }
}

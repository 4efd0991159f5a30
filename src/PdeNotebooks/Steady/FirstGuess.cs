namespace PdeNotebooks;

/// <summary>Where Newton's method starts, for a field that the user has given no guess for.</summary>
internal static class FirstGuess
{
    /// <summary>Each node takes a mean of the held values that it sees along the axes, weighted by nearness.</summary>
    public static void Fill(TypedOperator space, double[] state)
    {
        foreach (int field in Unguessed(space))
        {
            int first = field * space.NodeCount;
            double[] sums = new double[space.NodeCount],
                weights = new double[space.NodeCount];
            int[] held =
            [
                .. Enumerable.Range(0, space.NodeCount).Where(node => space.Kinds[first + node] == RowKind.Held),
            ];
            if (space.Grid.Cut is not null)
            {
                FillCurved(space.Grid, held, space.Part(state, field));
                continue;
            }
            var rays =
                from node in held
                from axis in Enumerable.Range(0, space.Grid.Dimensions)
                from side in (int[])[-1, 1]
                select (node, axis, side);
            foreach (var (node, axis, side) in rays)
            {
                var lines = space.Grid.LinesOf(node);
                double distance = 0;
                for (
                    int steps = 1;
                    space.Grid.NodeAt(lines.Moved(axis, side * steps)) is var seen and >= 0
                        && space.Kinds[first + seen] != RowKind.Held;
                    steps++
                )
                {
                    var cell = space.Grid.Wrapped(lines.Moved(axis, side > 0 ? steps - 1 : -steps));
                    distance += space.Grid.Axes[axis].Width(cell[axis]);
                    double nearness = 1 / distance;
                    sums[seen] += nearness * state[first + node];
                    weights[seen] += nearness;
                }
            }
            double mean = held.Select(node => state[first + node]).DefaultIfEmpty().Average();
            for (int node = 0; node < space.NodeCount; node++)
            {
                state[first + node] =
                    space.Kinds[first + node] == RowKind.Held ? state[first + node]
                    : weights[node] > 0 ? sums[node] / weights[node]
                    : mean;
            }
        }
    }

    /// <summary>
    /// The same with a hump on it, for equations that say nothing about a flat field, as (|u′|·u′)′ does.
    /// </summary>
    public static double[] WithHump(TypedOperator space, double[] guess, double height)
    {
        double[] state = [.. guess];
        foreach (int field in Unguessed(space))
        {
            double size = VectorOperations.RangeOf(space.Part(guess, field)).Size;
            for (int node = 0; node < space.NodeCount; node++)
            {
                var lines = space.Grid.LinesOf(node);
                double hump = space
                    .Grid.Axes.Index()
                    .Aggregate(1.0, (product, axis) =>
                        product * Math.Sin(Math.PI * (lines[axis.Index] + 0.7) / (axis.Item.Cells + 1.7))
                    );
                state[field * space.NodeCount + node] += height * (size > 0 ? size : 1) * hump;
            }
        }
        space.Hold(state, t: 0);
        return state;
    }

    // Nodes on a curve stand in no lines, so all count, by the inverse square of their distance. On a disc that is
    // Poisson's integral. A large grid takes only some of them.
    private static void FillCurved(TypedGrid grid, int[] held, Span<double> values)
    {
        int stride = 1 + (int)(1e-8 * held.Length * values.Length);
        var (given, isHeld) = (values.ToArray(), held.ToHashSet());
        (Location At, double Value)[] sources =
        [
            .. held.Where((_, k) => k % stride == 0).Select(node => (grid.Position(node), given[node])),
        ];
        for (int node = 0; node < values.Length && sources.Length > 0; node++)
        {
            var (point, sum, weight) = (grid.Position(node), 0.0, 0.0);
            foreach (var (at, value) in sources)
            {
                double nearness = 1 / ((at - point).Dot(at - point) + 1e-200);
                (sum, weight) = (sum + nearness * (value - sources[0].Value), weight + nearness);
            }
            values[node] = isHeld.Contains(node) ? given[node] : sources[0].Value + sum / weight;
        }
    }

    private static IEnumerable<int> Unguessed(TypedOperator space) =>
        Enumerable.Range(0, space.FieldCount).Where(field => space.System.Start[field] is null);
}

namespace PdeNotebooks;

/// <summary>
/// The Jacobian where it matters for stability. On a large grid that is a window around each field's fastest node, and
/// around the worst node by each other measure that leaves the step in doubt.
/// </summary>
internal sealed class StiffestParts(TypedOperator space, TimeGrid times)
{
    private const int LargeGrid = 10_000;

    // By the grid's dimensions: the nodes along each side of a window.
    private static readonly int[] Sides = [1000, 32, 14];

    private readonly Dictionary<Offset, TypedJacobian> windows = [];
    private StripSweep? sizes,
        links,
        waves;

    /// <summary>Jacobians in which the rows of the nodes that are left out are empty.</summary>
    public IEnumerable<CompressedRows> JacobiansAt(TimeLevel level)
    {
        if (space.NodeCount < LargeGrid || space.Grid.Cut is not null)
        {
            return [space.Jacobian(level.State, level.Time)];
        }
        var fastest = Peaks(sizes ??= SweepOf(slopes => slopes.Sizes()), space.FieldCount, level);
        var leastDamped = Peaks(waves ??= SweepOf(slopes => [slopes.Drift(times), slopes.Swing(times)]), 2, level);
        var suspects = fastest.Concat(leastDamped.Where(peak => peak.Value > 1));

        // Every method follows a decay up to λ·Δt = 2. A lone row beyond that may be harmless, and hide many that are not.
        if (fastest.Any(peak => peak.Value * times.Dt > 2))
        {
            suspects = suspects.Concat(Peaks(links ??= SweepOf(slopes => [slopes.Links()]), 1, level));
        }
        var corners = suspects.Select(peak => CornerNear(peak.Node)).Distinct();
        return corners.Select(corner => WindowFrom(corner).At(level.State, level.Time));
    }

    private StripSweep SweepOf(Func<RowSlopes, IEnumerable<Expr>> measures) =>
        space.SweepOf(pattern => measures(new(pattern)));

    private (int Node, double Value)[] Peaks(StripSweep measures, int count, TimeLevel level)
    {
        using var scratch = new Scratch();
        double[] values = scratch.Vector(count * space.NodeCount);
        measures.Run(level.State, level.Time, values);
        return [.. Enumerable.Range(0, count).Select(k => PeakOf(values.AsSpan(k * space.NodeCount, space.NodeCount)))];
    }

    // √u has no slope at 0. Such a node is passed over, and leaves the peak's value unknown, and so infinite.
    private static (int Node, double Value) PeakOf(Span<double> values)
    {
        bool areFinite = VectorOperations.AreWithin(values, double.MaxValue);
        for (int node = 0; !areFinite && node < values.Length; node++)
        {
            values[node] = double.IsFinite(values[node]) ? values[node] : 0;
        }
        double highest = VectorOperations.RangeOf(values).High;
        return (values.IndexOf(highest), areFinite ? highest : double.PositiveInfinity);
    }

    // Windows begin on every fourth line, so that one can be used again while a front moves a little.
    private Offset CornerNear(int node)
    {
        var (lines, side) = (space.Grid.LinesOf(node), Sides[space.Grid.Dimensions - 1]);
        int LastStart(int axis) =>
            axis < space.Grid.Dimensions ? Math.Max(0, space.Grid.Axes[axis].Cells + 1 - side) : 0;
        return Offset.Of(axis => Math.Clamp(lines[axis] / 4 * 4 - side / 2, 0, LastStart(axis)));
    }

    private TypedJacobian WindowFrom(Offset corner)
    {
        int side = Sides[space.Grid.Dimensions - 1];
        var runs =
            from run in space.Runs
            where
                run.Lines.J >= corner.J
                && run.Lines.J < corner.J + side
                && run.Lines.K >= corner.K
                && run.Lines.K < corner.K + side
            let skipped = Math.Max(0, corner.I - run.Lines.I)
            let count = Math.Min(run.Count, corner.I + side - run.Lines.I) - skipped
            where count > 0
            select new NodeRun(run.First + skipped, count, run.Lines.Moved(0, skipped), run.Pattern);
        return windows.GetValueOrDefault(corner) ?? (windows[corner] = new(space, [.. runs]));
    }
}

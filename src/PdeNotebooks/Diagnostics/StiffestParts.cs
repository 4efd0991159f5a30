namespace PdeNotebooks;

/// <summary>
/// The Jacobian where it matters for stability. What grows under too long a step is a short wave, and it lives where the
/// rates are fastest. So on a large grid it is enough to look at a window around each field's fastest node.
/// </summary>
internal sealed class StiffestParts(TypedOperator space)
{
    private const int LargeGrid = 10_000;

    // By the grid's dimensions: the nodes along each side of a window.
    private static readonly int[] Sides = [1000, 32, 14];

    private readonly Dictionary<Offset, TypedJacobian> windows = [];
    private StripSweep? rowSums;

    /// <summary>Jacobians in which the rows of the nodes that are left out are empty.</summary>
    public IEnumerable<CompressedRows> JacobiansAt(TimeLevel level)
    {
        if (space.NodeCount < LargeGrid || space.Grid.Cut is not null)
        {
            return [space.Jacobian(level.State, level.Time)];
        }
        using var scratch = new Scratch();
        double[] sums = scratch.Vector(space.Size);
        rowSums ??= space.SweepOf(pattern =>
            pattern.Rows.Select(row => row.Kind == RowKind.Rate ? SizeOf(row.Formula) : 0)
        );
        rowSums.Run(level.State, level.Time, sums);
        Offset[] corners =
        [
            .. Enumerable.Range(0, space.FieldCount).Select(field => CornerNear(Largest(space.Part(sums, field)))),
        ];
        return corners.Distinct().Select(corner => WindowFrom(corner).At(level.State, level.Time));
    }

    private static Expr SizeOf(Expr formula) =>
        Expr.Sum(
            formula
                .Walk()
                .OfType<Expr.Sample>()
                .Distinct()
                .Select(sample => MathFunction.BuiltIn["abs"].Of(formula.Partial(sample)))
        );

    private static int Largest(ReadOnlySpan<double> values) =>
        Math.Max(0, values.IndexOf(VectorOperations.RangeOf(values).High));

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

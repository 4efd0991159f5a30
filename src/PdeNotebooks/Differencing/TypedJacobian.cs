using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// The exact Jacobian of a typed operator: each row's formula, differentiated along each sample in it.
/// </summary>
internal sealed class TypedJacobian
{
    private readonly TypedOperator space;
    private readonly int[] starts,
        columns;
    private readonly StripSweep sweep;
    private readonly double[] slopes;
    private readonly Lock filling = new();

    // So many rows, whose slopes stand together, each have one at this place among their columns.
    private readonly List<(int Row, int Count, int Slope, int Slot)> deliveries = [];

    /// <param name="space">The operator.</param>
    /// <param name="runs">The nodes whose rows are wanted. Any others are left empty.</param>
    public TypedJacobian(TypedOperator space, IReadOnlyList<NodeRun> runs)
    {
        this.space = space;
        var known = new Dictionary<Expr, List<(Expr.Sample, Expr)>>();
        List<(Expr.Sample Sample, Expr Slope)> SlopesOf(Expr formula) =>
            known.GetValueOrDefault(formula)
            ?? (known[formula] = [.. Slopes(formula).Where(each => !each.Slope.IsZero)]);

        starts = new int[space.Size + 1];
        var firstSlopes = new Dictionary<NodeRun, int>();
        var layouts = new List<(int Row, int Count, int[] Columns)>();
        int total = 0;
        foreach (var run in runs)
        {
            Job.Pulse();
            firstSlopes[run] = total;
            for (int field = 0; field < space.FieldCount; field++)
            {
                int row = field * space.NodeCount + run.First;
                int[] places =
                    [.. SlopesOf(run.Pattern.Rows[field].Formula).Select(each => space.PlaceOf(each.Sample, run))],
                    sorted = [.. places.Append(row).Distinct().Order()];
                foreach (int place in places)
                {
                    deliveries.Add((row, run.Count, total, Array.BinarySearch(sorted, place)));
                    total = checked(total + run.Count);
                }
                layouts.Add((row, run.Count, sorted));
            }
        }

        columns = new int[layouts.Sum(layout => layout.Count * layout.Columns.Length)];
        int end = 0;
        foreach (var (row, count, first) in layouts.OrderBy(layout => layout.Row))
        {
            starts.AsSpan(end..(row + 1)).Fill(starts[end]);
            end = row + count;
            for (int i = 0; i < count; i++)
            {
                starts[row + i + 1] = starts[row + i] + first.Length;
                for (int k = 0; k < first.Length; k++)
                {
                    columns[starts[row + i] + k] = first[k] + i;
                }
            }
        }
        starts.AsSpan(end).Fill(starts[end]);
        slopes = new double[total];
        sweep = space.SweepOf(
            pattern => pattern.Rows.SelectMany(row => SlopesOf(row.Formula)).Select(each => each.Slope),
            (run, k) => firstSlopes[run] + k * run.Count,
            runs
        );
    }

    /// <summary>Every row has its diagonal, and its columns rise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CompressedRows At(double[] state, double t)
    {
        double[] values = new double[columns.Length];
        lock (filling)
        {
            sweep.Run(state, t, slopes);
            foreach (var (row, count, slope, slot) in deliveries)
            {
                for (int i = 0; i < count; i++)
                {
                    // √u has no slope at 0. Newton's method does better with none than with an infinite one.
                    values[starts[row + i] + slot] += double.IsFinite(slopes[slope + i]) ? slopes[slope + i] : 0;
                }
            }
        }
        return new(starts, columns, values, space.Size);
    }

    // Each node beside a curved edge has long formulas of its own, so one pass for all samples saves much.
    private IEnumerable<(Expr.Sample Sample, Expr Slope)> Slopes(Expr formula) =>
        space.Grid.Cut is not null && !formula.Walk().Any(part => part is Expr.Call { Function: "if" })
            ? formula.Gradient()
            : formula.Walk().OfType<Expr.Sample>().Select(sample => (sample, formula.Partial(sample)));
}

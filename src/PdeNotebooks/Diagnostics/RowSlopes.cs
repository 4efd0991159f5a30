namespace PdeNotebooks;

/// <summary>
/// One node's rows of the Jacobian, as formulas, and the measures by which they may need a short step. Each measure is
/// the same whatever the units of the fields, but for the size of a row.
/// </summary>
internal sealed class RowSlopes(NodePattern pattern)
{
    // By field: how its rate changes with each value that it reads.
    private readonly (Expr.Sample Sample, Expr Slope)[][] rows =
    [
        .. pattern.Rows.Select(row => row.Kind == RowKind.Rate ? SlopesOf(row.Formula) : []),
    ];

    private IEnumerable<int> Fields => Enumerable.Range(0, rows.Length);

    /// <summary>The sum of each row's sizes. No eigenvalue exceeds the largest of those on the grid.</summary>
    public IEnumerable<Expr> Sizes() => rows.Select(row => SizeOf(row));

    /// <summary>The strongest pull of the neighbours alone, which a reaction or a boundary does not add to.</summary>
    public Expr Links() =>
        Greatest(Fields.Select(field => SizeOf(Block(field, field).Where(each => each.Sample.Offset != default))));

    /// <summary>Σ Δt·v²/2α over the axes. Above 1, Euler's step makes long waves grow as they travel.</summary>
    public Expr Drift(TimeGrid times)
    {
        Expr Along(int field, int axis)
        {
            Expr Moment(int power) =>
                Expr.Sum(Block(field, field).Select(each => Math.Pow(each.Sample.Offset[axis], power) * each.Slope));

            // Diffusion that is too slow to act within the run is as good as none.
            return times.Dt * Moment(1) * Moment(1) / (Abs(Moment(2)) + 1 / times.Until);
        }
        return Greatest(Fields.Select(field => Expr.Sum(Enumerable.Range(0, 3).Select(axis => Along(field, axis)))));
    }

    /// <summary>
    /// (Δt·ω² − damping)·T, for two fields that drive each other at the frequency ω. Above 1, Euler's step makes their
    /// swing grow noticeably within the run.
    /// </summary>
    public Expr Swing(TimeGrid times)
    {
        Expr Damping(int field) => Greatest([-Expr.Sum(Block(field, field).Select(each => each.Slope))]);
        return Greatest(
            from first in Fields
            from second in Fields
            where first < second && Block(first, second).Any() && Block(second, first).Any()
            let squaredFrequency = SizeOf(Block(first, second)) * SizeOf(Block(second, first))
            select times.Until * (times.Dt * squaredFrequency - Damping(first) - Damping(second))
        );
    }

    private static (Expr.Sample, Expr)[] SlopesOf(Expr formula) =>
        [.. formula.Walk().OfType<Expr.Sample>().Distinct().Select(sample => (sample, formula.Partial(sample)))];

    private static Expr Abs(Expr value) => MathFunction.BuiltIn["abs"].Of(value);

    private static Expr SizeOf(IEnumerable<(Expr.Sample Sample, Expr Slope)> entries) =>
        Expr.Sum(entries.Select(each => Abs(each.Slope)));

    // Of these and zero.
    private static Expr Greatest(IEnumerable<Expr> values) =>
        values.Aggregate((Expr)0, (greatest, value) => MathFunction.BuiltIn["max"].Of(greatest, value));

    private IEnumerable<(Expr.Sample Sample, Expr Slope)> Block(int field, int other) =>
        rows[field].Where(each => each.Sample.Field == other);
}

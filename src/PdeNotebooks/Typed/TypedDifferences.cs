using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// A typed problem on a grid. It shows the difference equations inside and at the ends, and their Jacobian.
/// </summary>
public sealed class TypedDifferences : Displayable
{
    internal TypedDifferences(TypedOperator space) => Space = space;

    internal TypedOperator Space { get; }

    /// <summary>
    /// The equations of the node nearest to a place, which is given by name: one line for each field.
    /// </summary>
    public string EquationAt(
        double? x = null,
        double? y = null,
        double? z = null,
        double? r = null,
        double? theta = null
    )
    {
        int node = Space.Grid.NodeNear(new TypedPoint(x, y, z, r, theta).In(Space.System.Domain));
        return string.Join('\n', EquationsOf(node).Select(equation => equation.Write(new DifferenceWriter(Space))));
    }

    /// <summary>
    /// The Jacobian at the initial values or the first guess: how each node's rate, or the residual of its equation,
    /// depends on each value. All the nodes of one field come before those of the next, and a held node's row is zero.
    /// </summary>
    public Matrix<double> Jacobian()
    {
        var rows = SparseJacobian();
        var entries =
            from row in Enumerable.Range(0, rows.Count)
            from k in Enumerable.Range(rows.Starts[row], rows.Starts[row + 1] - rows.Starts[row])
            select (row, rows.Columns[k], rows.Values[k]);
        return Matrix<double>.Build.SparseOfIndexed(rows.Count, rows.Count, entries);
    }

    /// <summary>The grid.</summary>
    public override string ToString() => $"Differences on {Space.Grid}";

    /// <summary>It holds every entry that the equations could make non-zero, and each diagonal.</summary>
    internal CompressedRows SparseJacobian()
    {
        double[] state = Space.Start();
        FirstGuess.Fill(Space, state);
        return Space.Jacobian(state, t: 0);
    }

    /// <summary>
    /// With the steps and the coordinates as names. The damping of first-order equations is a name too.
    /// </summary>
    internal IEnumerable<Statement> EquationsOf(int node)
    {
        var (grid, pattern) = (Space.Grid, Space.PatternAt(node, isForShow: true));

        // Beside a curved edge the nodes stand in no rows, so they are named by their numbers.
        Expr? ByNumber(Expr part) =>
            part is Expr.Sample sample && TypedGrid.NumberIn(sample.Offset) is null
                ? new Expr.Sample(sample.Field, TypedGrid.Numbered(grid.NodeAt(grid.LinesOf(node) + sample.Offset)))
                : null;
        foreach (var (field, row) in pattern.Rows.Index())
        {
            Expr value = new Expr.Sample(field, pattern.Rim is null ? default : TypedGrid.Numbered(node)),
                formula = pattern.Rim is null ? Stencils.Collected(row.Formula) : row.Formula.Replace(ByNumber);
            yield return row.Kind switch
            {
                RowKind.Rate => new Statement.Equation(0, value.By(Vocabulary.Time), formula),
                RowKind.Held => new Statement.Equation(0, value, formula),
                _ => new Statement.Equation(0, formula, 0),
            };
        }
    }
}

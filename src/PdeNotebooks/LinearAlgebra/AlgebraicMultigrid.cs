namespace PdeNotebooks;

/// <summary>
/// One level of a multigrid cycle for a problem whose grid cannot simply be halved. It is slower, and never at a loss.
/// The coarse unknowns are groups of strongly linked nodes (smoothed aggregation), so they are found from the matrix
/// alone, and never straddle a cut, a slit or a jump in conductivity.
/// </summary>
internal sealed class AlgebraicMultigrid
{
    private const int CoarsestSize = 100;
    private const double Strong = 0.05;

    private readonly CompressedRows matrix;
    private readonly double[] diagonal,
        residual;
    private readonly Action<double[], double[]>? solveExactly;
    private readonly (
        CompressedRows Spread,
        CompressedRows Gather,
        AlgebraicMultigrid Level,
        double[] RightSide,
        double[] Correction
    )? coarser;

    public AlgebraicMultigrid(CompressedRows matrix)
    {
        (this.matrix, diagonal, residual) = (matrix, matrix.Diagonal(), new double[matrix.Count]);
        if (matrix.Count <= CoarsestSize)
        {
            solveExactly = Factorisation.Cholesky(matrix).Solve;
            return;
        }

        // With no strong links, relaxation needs no help.
        Job.Pulse();
        var (groupOf, groups) = Group();
        if (groups > 0)
        {
            Job.Pulse();
            var spread = Interpolation(groupOf, groups);
            Job.Pulse();
            var gather = spread.Transpose();
            coarser = (
                spread,
                gather,
                new AlgebraicMultigrid(gather.Times(matrix.Times(spread))),
                new double[groups],
                new double[groups]
            );
        }
    }

    public void CycleFromZero(double[] b, double[] x)
    {
        Array.Clear(x, 0, matrix.Count);
        Cycle(b, x);
    }

    // It relaxes forward and then backward, which keeps it symmetric.
    private void Cycle(double[] b, double[] x)
    {
        if (solveExactly is not null)
        {
            solveExactly(b, x);
            return;
        }

        matrix.Relax(b, x, diagonal);
        if (coarser is var (spread, gather, level, rightSide, correction))
        {
            matrix.Residual(b, x, residual);
            for (int group = 0; group < gather.Count; group++)
            {
                (rightSide[group], correction[group]) = (gather.RowTimes(group, residual), 0);
            }

            // A second visit keeps the iterations from growing with the levels, where the level is small enough for it.
            for (int visits = 3 * level.matrix.Starts[^1] < matrix.Starts[^1] * 1.3 ? 2 : 1; visits > 0; visits--)
            {
                level.Cycle(rightSide, correction);
            }

            for (int row = 0; row < matrix.Count; row++)
            {
                x[row] += spread.RowTimes(row, correction);
            }
        }

        matrix.Relax(b, x, diagonal, backward: true);
    }

    private bool IsStrong(int row, int k) =>
        -matrix.Values[k] > Strong * Math.Sqrt(diagonal[row]) * Math.Sqrt(diagonal[matrix.Columns[k]]);

    // A node whose strong neighbours are all free founds a group with them. The rest join their strongest neighbour's.
    private (int[] GroupOf, int Groups) Group()
    {
        int[] founded = [.. Enumerable.Repeat(-1, matrix.Count)];
        int groups = 0;
        var strong = new List<int>();
        for (int row = 0; row < matrix.Count; row++)
        {
            strong.Clear();
            bool isFree = founded[row] < 0;
            for (int k = matrix.Starts[row]; isFree && k < matrix.Starts[row + 1]; k++)
            {
                if (IsStrong(row, k))
                {
                    strong.Add(matrix.Columns[k]);
                    isFree = founded[matrix.Columns[k]] < 0;
                }
            }

            if (isFree && strong.Count > 0)
            {
                founded[row] = groups++;
                strong.ForEach(neighbour => founded[neighbour] = groups - 1);
            }
        }

        int Joined(int row) =>
            Enumerable
                .Range(matrix.Starts[row], matrix.Starts[row + 1] - matrix.Starts[row])
                .Where(k => matrix.Values[k] < -Strong * diagonal[row] || IsStrong(row, k))
                .OrderBy(k => matrix.Values[k])
                .Select(k => founded[matrix.Columns[k]])
                .FirstOrDefault(group => group >= 0, -1);
        return ([.. founded.Select((group, row) => group >= 0 ? group : Joined(row))], groups);
    }

    // 1 on a group and 0 elsewhere, smoothed by one damped Jacobi step. Weak links are left out of that step.
    private CompressedRows Interpolation(int[] groupOf, int groups)
    {
        const double Damping = 2.0 / 3;
        var rows = new SparseRows();
        for (int row = 0; row < matrix.Count; row++)
        {
            double kept = 0,
                own = diagonal[row];
            bool Counts(int k) =>
                groupOf[matrix.Columns[k]] >= 0 && (IsStrong(row, k) || matrix.Values[k] < -Strong * diagonal[row]);
            for (int k = matrix.Starts[row]; k < matrix.Starts[row + 1]; k++)
            {
                (kept, own) = Counts(k)
                    ? (kept - matrix.Values[k], own)
                    : (kept, own + (matrix.Columns[k] == row ? 0 : matrix.Values[k]));
            }

            for (int k = matrix.Starts[row]; k < matrix.Starts[row + 1]; k++)
            {
                if (Counts(k))
                {
                    rows.Add(groupOf[matrix.Columns[k]], -Damping * matrix.Values[k] / Math.Max(own, kept));
                }
            }

            if (groupOf[row] >= 0)
            {
                rows.Add(groupOf[row], 1 - Damping);
            }

            rows.EndRow();
        }

        return rows.Compress(groups);
    }
}

using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// Gaussian elimination that drops whatever falls outside the matrix's own pattern: ILU(0). It takes no more memory
/// than the matrix, and is a rough inverse of it.
/// </summary>
internal sealed class IncompleteFactors
{
    private readonly int[] starts,
        columns,
        diagonals;
    private readonly double[] values;

    /// <summary>Every row must have its diagonal, and its columns must rise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IncompleteFactors(CompressedRows matrix)
    {
        (starts, columns, values, diagonals) = (
            matrix.Starts,
            matrix.Columns,
            [.. matrix.Values],
            new int[matrix.Count]
        );
        for (int row = 0; row < matrix.Count; row++)
        {
            int k = starts[row];
            for (; columns[k] < row; k++)
            {
                values[k] *= values[diagonals[columns[k]]];
                Subtract(values[k], columns[k], from: k + 1, to: starts[row + 1]);
            }
            // The diagonal is kept as its reciprocal.
            (diagonals[row], values[k]) = (k, Math.Abs(values[k]) > 1e-12 ? 1 / values[k] : 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] b, double[] x)
    {
        for (int row = 0; row < diagonals.Length; row++)
        {
            double sum = b[row];
            for (int k = starts[row]; k < diagonals[row]; k++)
            {
                sum -= values[k] * x[columns[k]];
            }
            x[row] = sum;
        }
        for (int row = diagonals.Length - 1; row >= 0; row--)
        {
            double sum = x[row];
            for (int k = starts[row + 1] - 1; k > diagonals[row]; k--)
            {
                sum -= values[k] * x[columns[k]];
            }
            x[row] = sum * values[diagonals[row]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Subtract(double factor, int pivotRow, int from, int to)
    {
        for (int other = diagonals[pivotRow] + 1; other < starts[pivotRow + 1]; other++)
        {
            while (from < to && columns[from] < columns[other])
            {
                from++;
            }
            if (from < to && columns[from] == columns[other])
            {
                values[from] -= factor * values[other];
            }
        }
    }
}

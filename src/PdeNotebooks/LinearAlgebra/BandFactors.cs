using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// Gaussian elimination for several fields on a line. With the fields of each node side by side, all the entries lie in
/// a narrow band about the diagonal, and no rows are exchanged, so nothing fills in outside it.
/// </summary>
internal sealed class BandFactors
{
    private const int WidestBand = 16;

    // As in the sparse factorisation, a pivot may be a tenth of an entry below it.
    private const double LargestMultiplier = 10;

    private readonly int fields,
        reach;

    // Row by row: the multipliers, the inverse of the pivot, and the rest of the row divided by the pivot.
    private readonly double[] band,
        work;

    private BandFactors(int count, int fields, int reach) =>
        (this.fields, this.reach, band, work) = (fields, reach, new double[count * (2 * reach + 1)], new double[count]);

    /// <summary>Null if the band is wide, as on a ring, or if rows would have to be exchanged.</summary>
    /// <param name="matrix">Its rows and columns hold one field after another.</param>
    /// <param name="fields">How many fields.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static BandFactors? TryFactorise(CompressedRows matrix, int fields)
    {
        int nodes = matrix.Count / fields,
            reach = 2;
        int[] places = new int[matrix.Count];
        for (int row = 0; row < places.Length; row++)
        {
            places[row] = row < nodes ? row * fields : places[row - nodes] + 1;
        }
        for (int row = 0; row < places.Length; row++)
        {
            for (int k = matrix.Starts[row]; k < matrix.Starts[row + 1]; k++)
            {
                reach = Math.Max(reach, Math.Abs(places[matrix.Columns[k]] - places[row]));
            }
        }
        if (reach > WidestBand)
        {
            return null;
        }
        var factors = new BandFactors(matrix.Count, fields, reach);
        for (int row = 0; row < places.Length; row++)
        {
            for (int k = matrix.Starts[row]; k < matrix.Starts[row + 1]; k++)
            {
                factors.At(places[row], places[matrix.Columns[k]]) = matrix.Values[k];
            }
        }
        return factors.TryEliminate() ? factors : null;
    }

    // Each value waits for the two before it, which are therefore kept at hand and taken last.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] b, double[] x)
    {
        var (entries, y, width, nodes) = (band, work, 2 * reach + 1, work.Length / fields);
        double last = 0,
            beforeLast = 0;
        for (int node = 0, row = 0, diagonal = reach; node < nodes; node++)
        {
            for (int place = node; place < y.Length; place += nodes, row++, diagonal += width)
            {
                double sum = b[place];
                for (int away = Math.Min(reach, row); away > 2; away--)
                {
                    sum -= entries[diagonal - away] * y[row - away];
                }
                sum = double.MultiplyAddEstimate(
                    -entries[diagonal - 1],
                    last,
                    sum - entries[diagonal - 2] * beforeLast
                );
                (y[row], beforeLast, last) = (sum, last, sum);
            }
        }
        (last, beforeLast) = (0, 0);
        for (int node = nodes - 1, row = y.Length - 1, diagonal = row * width + reach; node >= 0; node--)
        {
            for (int place = y.Length - nodes + node; place >= 0; place -= nodes, row--, diagonal -= width)
            {
                double sum = y[row] * entries[diagonal];
                for (int away = Math.Min(reach, y.Length - 1 - row); away > 2; away--)
                {
                    sum -= entries[diagonal + away] * y[row + away];
                }
                sum = double.MultiplyAddEstimate(
                    -entries[diagonal + 1],
                    last,
                    sum - entries[diagonal + 2] * beforeLast
                );
                (x[place], y[row], beforeLast, last) = (sum, sum, last, sum);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double At(int row, int column) => ref band[(2 * row + 1) * reach + column];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryEliminate()
    {
        for (int pivot = 0; pivot < work.Length; pivot++)
        {
            int end = Math.Min(pivot + reach + 1, work.Length);
            double inverse = At(pivot, pivot) = 1 / At(pivot, pivot);
            for (int row = pivot + 1; row < end; row++)
            {
                double multiplier = At(row, pivot) *= inverse;
                if (!(Math.Abs(multiplier) <= LargestMultiplier))
                {
                    return false;
                }
                for (int column = pivot + 1; column < end; column++)
                {
                    At(row, column) -= multiplier * At(pivot, column);
                }
            }
            for (int column = pivot + 1; column < end; column++)
            {
                At(pivot, column) *= inverse;
            }
        }
        return double.IsFinite(band[^(reach + 1)]);
    }
}

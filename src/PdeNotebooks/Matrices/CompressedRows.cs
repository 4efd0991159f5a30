using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>A sparse matrix in plain arrays, for the loops of the iterative solvers.</summary>
internal sealed record CompressedRows(int[] Starts, int[] Columns, double[] Values, int ColumnCount)
{
    public int Count => Starts.Length - 1;

    public double RowTimes(int row, double[] x)
    {
        double sum = 0;
        for (int k = Starts[row], end = Starts[row + 1]; k < end; k++)
        {
            sum += Values[k] * x[Columns[k]];
        }

        return sum;
    }

    public double[] Diagonal() =>
        [
            .. Enumerable
                .Range(0, Count)
                .Select(row => Values[Array.IndexOf(Columns, row, Starts[row], Starts[row + 1] - Starts[row])]),
        ];

    /// <summary>product = A·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Multiply(double[] x, double[] product)
    {
        var (starts, columns, values) = (Starts, Columns, Values);
        for (int row = 0; row < product.Length; row++)
        {
            double sum = 0;
            for (int k = starts[row], end = starts[row + 1]; k < end; k++)
            {
                sum += values[k] * x[columns[k]];
            }
            product[row] = sum;
        }
    }

    /// <summary>The rows that have entries.</summary>
    public IEnumerable<int> FilledRows()
    {
        for (int row = 0; Starts.AsSpan(row + 1).IndexOfAnyExcept(Starts[row]) is var empty and >= 0; row++)
        {
            yield return row += empty;
        }
    }

    /// <summary>The block of some rising rows and of the same columns, with each unknown in a unit of its own.</summary>
    public CompressedRows Among(int[] places, Func<int, double> unitOf)
    {
        double[] units = [.. places.Select(unitOf)];
        List<int> starts = [0],
            columns = [];
        List<double> values = [];
        for (int row = 0; row < places.Length; row++)
        {
            for (int k = Starts[places[row]]; k < Starts[places[row] + 1]; k++)
            {
                if (Array.BinarySearch(places, Columns[k]) is var column and >= 0)
                {
                    columns.Add(column);
                    values.Add(Values[k] * units[column] / units[row]);
                }
            }
            starts.Add(columns.Count);
        }
        return new([.. starts], [.. columns], [.. values], places.Length);
    }

    /// <summary>Divides each row by the power of two below its largest entry, and returns the factors.</summary>
    public double[] ScaleRows()
    {
        double[] factors = new double[Count];
        for (int row = 0; row < Count; row++)
        {
            var entries = Values.AsSpan(Starts[row]..Starts[row + 1]);
            double largest = 0;
            foreach (double entry in entries)
            {
                largest = Math.Max(largest, Math.Abs(entry));
            }
            factors[row] = largest > 0 ? Math.ScaleB(1, -Math.ILogB(largest)) : 1;
            foreach (ref double entry in entries)
            {
                entry *= factors[row];
            }
        }
        return factors;
    }

    /// <summary>residual = b − A·x.</summary>
    public void Residual(double[] b, double[] x, double[] residual)
    {
        for (int row = 0; row < Count; row++)
        {
            residual[row] = b[row] - RowTimes(row, x);
        }
    }

    /// <summary>One sweep of Gauss-Seidel, with each change multiplied by ω.</summary>
    public void Relax(double[] b, double[] x, double[] diagonal, double omega = 1, bool backward = false)
    {
        for (int i = 0; i < Count; i++)
        {
            int row = backward ? Count - 1 - i : i;
            x[row] += omega * (b[row] - RowTimes(row, x)) / diagonal[row];
        }
    }

    // A matrix stored by rows is its transpose stored by columns, which is how CSparse holds them.
    public CompressedRows Transpose() => FromTranspose(AsTranspose().Transpose());

    public CompressedRows Times(CompressedRows other) => FromTranspose(other.AsTranspose().Multiply(AsTranspose()));

    public CompressedRows Plus(CompressedRows other) => FromTranspose(AsTranspose().Add(other.AsTranspose()));

    public CSparse.Double.SparseMatrix AsTranspose() => new(ColumnCount, Count, Values, Columns, Starts);

    private static CompressedRows FromTranspose(CSparse.Storage.CompressedColumnStorage<double> matrix) =>
        new(matrix.ColumnPointers, matrix.RowIndices, matrix.Values, matrix.RowCount);
}

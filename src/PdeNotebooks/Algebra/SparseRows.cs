using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>A sparse matrix that is written and read a row at a time, each row in the order of its terms.</summary>
internal sealed class SparseRows
{
    private readonly List<int> starts = [0];
    private readonly List<int> columns = [];
    private readonly List<double> values = [];

    public int Count => starts.Count - 1;

    public int Entries => values.Count;

    public IEnumerable<(int Column, double Value)> this[int row] =>
        Enumerable.Range(starts[row], starts[row + 1] - starts[row]).Select(k => (columns[k], values[k]));

    /// <summary>Adds to an entry of the row that is being written.</summary>
    public void Add(int column, double value)
    {
        int existing = columns.IndexOf(column, starts[^1]);
        if (existing >= 0)
        {
            values[existing] += value;
        }
        else if (value != 0)
        {
            columns.Add(column);
            values.Add(value);
        }
    }

    public void EndRow() => starts.Add(columns.Count);

    /// <summary>result += factor·A·x.</summary>
    public void AddProduct(double factor, ReadOnlySpan<double> x, Span<double> result)
    {
        ReadOnlySpan<int> start = CollectionsMarshal.AsSpan(starts),
            column = CollectionsMarshal.AsSpan(columns);
        ReadOnlySpan<double> value = CollectionsMarshal.AsSpan(values);
        for (int row = 0, k = 0; row < result.Length; row++)
        {
            double sum = 0;
            for (int end = start[row + 1]; k < end; k++)
            {
                sum += value[k] * x[column[k]];
            }

            result[row] += factor * sum;
        }
    }

    /// <summary>A square matrix as a new sparse MathNet one.</summary>
    public Matrix<double> ToMatrix() =>
        CreateMatrix.SparseOfIndexed(
            Count,
            Count,
            Enumerable.Range(0, Count).SelectMany(row => this[row].Select(entry => (row, entry.Column, entry.Value)))
        );

    /// <summary>The matrix in plain arrays, with each row multiplied by its factor.</summary>
    public CompressedRows Compress(int columnCount, Func<int, double>? factorOf = null)
    {
        var matrix = new CompressedRows([.. starts], [.. columns], [.. values], columnCount);
        for (int row = 0; row < Count; row++)
        {
            Array.Sort(matrix.Columns, matrix.Values, starts[row], starts[row + 1] - starts[row]);
            for (int k = starts[row]; k < starts[row + 1] && factorOf is not null; k++)
            {
                matrix.Values[k] *= factorOf(row);
            }
        }

        return matrix;
    }

    /// <summary>Visits every entry, row by row.</summary>
    public void ForEach(Action<int, int, double> visit)
    {
        for (int row = 0, k = 0; row < Count; row++)
        {
            for (; k < starts[row + 1]; k++)
            {
                visit(row, columns[k], values[k]);
            }
        }
    }

    /// <summary>
    /// Parts the square block of the unknowns, renumbered from 0, from the columns whose values are known.
    /// </summary>
    public (SparseRows Unknown, SparseRows Known) Split(int firstUnknown)
    {
        SparseRows unknown = new(),
            known = new();
        for (int row = 0, k = 0; row < Count; row++)
        {
            for (; k < starts[row + 1]; k++)
            {
                int column = columns[k] - firstUnknown;
                if (column >= 0 && column < Count)
                {
                    unknown.Add(column, values[k]);
                }
                else
                {
                    known.Add(columns[k], values[k]);
                }
            }

            unknown.EndRow();
            known.EndRow();
        }

        return (unknown, known);
    }

    /// <summary>The sum of matrices with the same number of rows, each times its factor.</summary>
    public static SparseRows Combine(params (double Factor, SparseRows Matrix)[] parts)
    {
        var sum = new SparseRows();
        for (int row = 0; row < parts[0].Matrix.Count; row++)
        {
            foreach (var (factor, matrix) in parts)
            {
                for (int k = matrix.starts[row]; k < matrix.starts[row + 1]; k++)
                {
                    sum.Add(matrix.columns[k], factor * matrix.values[k]);
                }
            }

            sum.EndRow();
        }

        return sum;
    }
}

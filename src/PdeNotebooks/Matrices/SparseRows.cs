using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// Rows that are one stencil sliding along: each has the entries of the one before, a column further on.
/// </summary>
internal readonly ref struct RowRun(int length, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, int shift)
{
    private readonly ReadOnlySpan<int> columns = columns;

    public int Length { get; } = length;

    public ReadOnlySpan<double> Values { get; } = values;

    /// <summary>The column of an entry in the first of the rows.</summary>
    public int Column(int entry) => columns[entry] + shift;
}

/// <summary>
/// A sparse matrix that is written a row at a time, each row in the order of its terms. A run of rows with the same
/// stencil is stored once, so a uniform grid's matrix takes room only for its boundary.
/// </summary>
internal sealed class SparseRows
{
    // By run: its first row and its first entry.
    private readonly List<int> firstRows = [0],
        starts = [0],
        columns = [];
    private readonly List<double> values = [];
    private int latestRun;

    public int Count => firstRows[^1];

    public long Entries { get; private set; }

    public IEnumerable<(int Column, double Value)> this[int row] =>
        Enumerable.Range(0, From(row).Values.Length).Select(k => (From(row).Column(k), From(row).Values[k]));

    public static SparseRows Identity(int count)
    {
        var identity = new SparseRows();
        identity.Add(0, 1);
        identity.EndRow(count);
        return identity;
    }

    /// <summary>The sum of matrices with the same number of rows, each times its factor.</summary>
    public static SparseRows Combine(params (double Factor, SparseRows Matrix)[] parts)
    {
        var sum = new SparseRows();
        while (sum.Count < parts[0].Matrix.Count)
        {
            int length = int.MaxValue;
            foreach (var (factor, matrix) in parts)
            {
                var run = matrix.From(sum.Count);
                length = Math.Min(length, run.Length);
                for (int k = 0; k < run.Values.Length; k++)
                {
                    sum.Add(run.Column(k), factor * run.Values[k]);
                }
            }

            sum.EndRow(length);
        }

        return sum;
    }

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

    /// <summary>Ends the row, which stands for so many rows of the same stencil.</summary>
    public void EndRow(int times = 1)
    {
        int written = columns.Count - starts[^1];
        Entries += (long)written * times;
        if (ContinuesTheLastRun(written))
        {
            CollectionsMarshal.SetCount(columns, starts[^1]);
            CollectionsMarshal.SetCount(values, starts[^1]);
            firstRows[^1] += times;
        }
        else
        {
            starts.Add(columns.Count);
            firstRows.Add(Count + times);
        }
    }

    /// <summary>A row, with those after it that have its stencil.</summary>
    public RowRun From(int row)
    {
        // Rows are mostly read in order.
        int run = latestRun;
        run += row >= firstRows[run + 1] ? 1 : 0;
        if (row < firstRows[run] || row >= firstRows[run + 1])
        {
            run = Sorted.LastAtMost(CollectionsMarshal.AsSpan(firstRows), row);
        }

        latestRun = run;
        var entries = starts[run]..starts[run + 1];
        return new(
            firstRows[run + 1] - row,
            CollectionsMarshal.AsSpan(columns)[entries],
            CollectionsMarshal.AsSpan(values)[entries],
            row - firstRows[run]
        );
    }

    public double DiagonalAt(int row)
    {
        var run = From(row);
        for (int k = 0; k < run.Values.Length; k++)
        {
            if (run.Column(k) == row)
            {
                return run.Values[k];
            }
        }

        return 0;
    }

    /// <summary>Visits every entry, row by row.</summary>
    public void ForEach(Action<int, int, double> visit)
    {
        for (int row = 0; row < Count; row++)
        {
            var run = From(row);
            for (int k = 0; k < run.Values.Length; k++)
            {
                visit(row, run.Column(k), run.Values[k]);
            }
        }
    }

    /// <summary>
    /// result += factor·A·x, for a product that is taken once. A repeated one is a <c>ProductSum</c>.
    /// </summary>
    public void AddProduct(double factor, ReadOnlySpan<double> x, Span<double> result)
    {
        for (int row = 0; row < Count; row += From(row).Length)
        {
            var run = From(row);
            for (int k = 0; k < run.Values.Length; k++)
            {
                for (int i = 0; i < run.Length; i++)
                {
                    result[row + i] += factor * run.Values[k] * x[run.Column(k) + i];
                }
            }
        }
    }

    /// <summary>A square matrix as a new sparse MathNet one.</summary>
    public Matrix<double> ToMatrix() =>
        CreateMatrix.SparseOfIndexed(
            Count,
            Count,
            Enumerable.Range(0, Count).SelectMany(row => this[row].Select(entry => (row, entry.Column, entry.Value)))
        );

    /// <summary>The matrix in plain arrays, with every row written out.</summary>
    public CompressedRows Compress(int columnCount)
    {
        var matrix = new CompressedRows(new int[Count + 1], new int[Entries], new double[Entries], columnCount);
        for (int row = 0, end = 0; row < Count; row++)
        {
            var run = From(row);
            for (int k = 0; k < run.Values.Length; k++, end++)
            {
                (matrix.Columns[end], matrix.Values[end]) = (run.Column(k), run.Values[k]);
            }

            matrix.Starts[row + 1] = end;
            Array.Sort(matrix.Columns, matrix.Values, matrix.Starts[row], run.Values.Length);
        }

        return matrix;
    }

    /// <summary>
    /// Parts the square block of the unknowns, renumbered from 0, from the columns whose values are known.
    /// </summary>
    public (SparseRows Unknown, SparseRows Known) Split(int firstUnknown)
    {
        SparseRows unknown = new(),
            known = new();
        while (unknown.Count < Count)
        {
            // A run ends where one of its columns slides into the block, or out of it.
            var run = From(unknown.Count);
            int length = run.Length;
            for (int k = 0; k < run.Values.Length; k++)
            {
                int column = run.Column(k) - firstUnknown;
                bool isUnknown = column >= 0 && column < Count;
                (isUnknown ? unknown : known).Add(isUnknown ? column : run.Column(k), run.Values[k]);
                length = column >= Count ? length : Math.Min(length, isUnknown ? Count - column : -column);
            }

            unknown.EndRow(length);
            known.EndRow(length);
        }

        return (unknown, known);
    }

    private bool ContinuesTheLastRun(int written)
    {
        bool continues = Count > 0 && starts[^1] - starts[^2] == written;
        for (int k = starts[^1]; continues && k < columns.Count; k++)
        {
            continues = values[k] == values[k - written] && columns[k] == columns[k - written] + Count - firstRows[^2];
        }

        return continues;
    }
}

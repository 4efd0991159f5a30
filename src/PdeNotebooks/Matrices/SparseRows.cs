using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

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

    // By run, for those whose weights vary from row to row. Their values are then of no account.
    private readonly Dictionary<int, Weights[]> varying = [];
    private readonly List<(int Column, Weights Weights)> varyingInRow = [];
    private int latestRun;

    public int Count => firstRows[^1];

    public long Entries { get; private set; }

    public IEnumerable<(int Column, double Value)> this[int row] =>
        Enumerable.Range(0, From(row).Entries).Select(k => (From(row).Column(k), From(row).Value(k)));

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
                for (int k = 0; k < run.Entries; k++)
                {
                    sum.Add(run.Column(k), factor * run[k]);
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

    /// <summary>Adds to an entry of the rows that are being written.</summary>
    public void Add(int column, Weights weights)
    {
        if (!weights.Vary || weights.Factor == 0)
        {
            Add(column, weights.Factor);
            return;
        }
        varyingInRow.Add((column, weights));
        if (columns.IndexOf(column, starts[^1]) < 0)
        {
            columns.Add(column);
            values.Add(0);
        }
    }

    /// <summary>Ends the row, which stands for so many rows of the same stencil.</summary>
    public void EndRow(int times = 1)
    {
        if (varyingInRow.Count > 0)
        {
            varying[starts.Count - 1] = VaryingEntries(times);
        }
        int written = columns.Count - starts[^1];
        Entries += (long)written * times;
        if (
            !varying.ContainsKey(starts.Count - 1)
            && !varying.ContainsKey(starts.Count - 2)
            && ContinuesTheLastRun(written)
        )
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
            (row, firstRows[run + 1]),
            row - firstRows[run],
            CollectionsMarshal.AsSpan(columns)[entries],
            CollectionsMarshal.AsSpan(values)[entries],
            varying.Count == 0 ? null : varying.GetValueOrDefault(run)
        );
    }

    public double DiagonalAt(int row) => From(row).ValueIn(row);

    /// <summary>Visits every entry, row by row.</summary>
    public void ForEach(Action<int, int, double> visit)
    {
        for (int row = 0; row < Count; row++)
        {
            var run = From(row);
            for (int k = 0; k < run.Entries; k++)
            {
                visit(row, run.Column(k), run.Value(k));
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
            for (int k = 0; k < run.Entries; k++)
            {
                var weights = factor * run[k];
                for (int i = 0; i < run.Length; i++)
                {
                    result[row + i] += weights[i] * x[run.Column(k) + i];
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
            for (int k = 0; k < run.Entries; k++, end++)
            {
                (matrix.Columns[end], matrix.Values[end]) = (run.Column(k), run.Value(k));
            }

            matrix.Starts[row + 1] = end;
            Array.Sort(matrix.Columns, matrix.Values, matrix.Starts[row], run.Entries);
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
            for (int k = 0; k < run.Entries; k++)
            {
                int column = run.Column(k) - firstUnknown;
                bool isUnknown = column >= 0 && column < Count;
                (isUnknown ? unknown : known).Add(isUnknown ? column : run.Column(k), run[k]);
                length = column >= Count ? length : Math.Min(length, isUnknown ? Count - column : -column);
            }

            unknown.EndRow(length);
            known.EndRow(length);
        }

        return (unknown, known);
    }

    private Weights[] VaryingEntries(int rows)
    {
        var entries = new Weights[columns.Count - starts[^1]];
        List<Weights> terms = [];
        for (int k = 0; k < entries.Length; k++)
        {
            terms.Clear();
            terms.Add(values[starts[^1] + k]);
            foreach (var (column, weights) in varyingInRow)
            {
                if (column == columns[starts[^1] + k])
                {
                    terms.Add(weights);
                }
            }
            entries[k] = Weights.Sum(CollectionsMarshal.AsSpan(terms), rows);
        }
        varyingInRow.Clear();
        return entries;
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

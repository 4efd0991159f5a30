namespace PdeNotebooks;

/// <summary>
/// Rows that are one stencil sliding along: each has the entries of the one before, a column further on. Their weights
/// are the same too, unless the material varies.
/// </summary>
internal readonly ref struct RowRun
{
    private readonly ReadOnlySpan<int> columns;
    private readonly ReadOnlySpan<double> factors;
    private readonly Weights[]? varying;
    private readonly int first,
        skipped;

    /// <param name="rows">Its first row, and the row after its last.</param>
    /// <param name="skipped">How many rows of the stored run come before those.</param>
    /// <param name="columns">The columns in the first row of the stored run.</param>
    /// <param name="factors">The weights, if they do not vary.</param>
    /// <param name="varying">The weights, if they do.</param>
    public RowRun(
        (int First, int End) rows,
        int skipped,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> factors,
        Weights[]? varying
    )
    {
        this.columns = columns;
        this.factors = factors;
        (first, Length, this.skipped, this.varying) = (rows.First, rows.End - rows.First, skipped, varying);
    }

    public int Length { get; }

    public int Entries => columns.Length;

    /// <summary>The rows, from the first on, that have the very same weights.</summary>
    public int Alike => varying is null ? Length : 1;

    public Weights Diagonal => columns.IndexOf(first - skipped) is var entry and >= 0 ? this[entry] : 0;

    /// <summary>The weight of an entry in each of the rows.</summary>
    public Weights this[int entry] => varying is null ? factors[entry] : varying[entry].Skip(skipped);

    /// <summary>The column of an entry in the first of the rows.</summary>
    public int Column(int entry) => columns[entry] + skipped;

    /// <summary>The first row's weight in a column.</summary>
    public double ValueIn(int column) => columns.IndexOf(column - skipped) is var entry and >= 0 ? Value(entry) : 0;

    /// <summary>The weight of an entry in the first of the rows.</summary>
    public double Value(int entry) => varying is null ? factors[entry] : varying[entry][skipped];
}

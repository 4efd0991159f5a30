namespace PdeNotebooks;

/// <summary>What the maker of a matrix knows of it, by which a method is chosen to solve with it.</summary>
internal sealed record MatrixStructure
{
    public static readonly MatrixStructure Unknown = new();

    /// <summary>The factor for each row that makes the matrix symmetric, if there are such.</summary>
    public double[]? RowWeights { get; init; }

    /// <summary>The grid on which the symmetric matrix can be built again, coarser, for multigrid. Its only free row can be the first.</summary>
    public IGridMatrix? Grid { get; init; }

    /// <summary>
    /// One row of each part whose level the equations leave free: its null space. Those are tied to zero.
    /// </summary>
    public IReadOnlyList<int> FreeRows { get; init; } = [];

    /// <summary>
    /// The matrix with the diagonal of each free row doubled, which a right side that balances does not feel.
    /// </summary>
    public SparseRows WithoutNullSpace(SparseRows matrix)
    {
        if (FreeRows.Count == 0)
        {
            return matrix;
        }
        var ties = new SparseRows();
        foreach (int row in FreeRows.Order().Append(matrix.Count))
        {
            if (row > ties.Count)
            {
                ties.EndRow(times: row - ties.Count);
            }
            if (row < matrix.Count)
            {
                ties.Add(row, matrix.DiagonalAt(row));
                ties.EndRow();
            }
        }
        return SparseRows.Combine((1, matrix), (1, ties));
    }
}

/// <summary>A symmetric matrix as the equations of a grid.</summary>
internal interface IGridMatrix
{
    int Dimensions { get; }

    /// <summary>Whether long runs of its rows are alike, which makes multigrid quick.</summary>
    bool RepeatsItsRows { get; }

    SparseRows Build();

    /// <summary>
    /// The same equations on every second line, with the interpolation from there. Null if there are none.
    /// </summary>
    (IGridMatrix Matrix, Func<List<Tie>> Ties)? Coarser();

    /// <summary>Its axes, if it is that of a rectangle whose variables can be separated.</summary>
    Separation? Separated();
}

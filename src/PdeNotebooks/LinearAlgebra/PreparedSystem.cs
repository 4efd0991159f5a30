namespace PdeNotebooks;

/// <summary>A square matrix A, made ready to solve A·u = b for one right side after another.</summary>
internal sealed class PreparedSystem : IDisposable
{
    private readonly Action<Memory<double>> solve;
    private readonly IDisposable? borrowed;

    private PreparedSystem(Action<Memory<double>> solve, long cost, IDisposable? borrowed = null) =>
        (this.solve, Cost, this.borrowed) = (solve, cost, borrowed);

    /// <summary>The multiplications that one solve takes.</summary>
    public long Cost { get; }

    /// <summary>
    /// Thomas's algorithm for a tridiagonal matrix, Cholesky's or multigrid for one that is symmetric and positive, and
    /// sparse LU for any other. Null if the matrix is singular.
    /// </summary>
    public static PreparedSystem? For(SparseRows matrix, MatrixStructure structure, SolveOptions options)
    {
        matrix = structure.WithoutNullSpace(matrix);
        if (Thomas.TryFactorise(matrix) is { } thomas)
        {
            return new(thomas.Solve, 3L * matrix.Count);
        }
        if (structure.RowWeights is { } weights && IsDiagonallyDominant(matrix))
        {
            var system = new SymmetricSystem(
                Weighted(matrix, weights),
                structure,
                method: null,
                options,
                isReused: true
            );
            void SolveWeighted(double[] rightSide, double[] solution)
            {
                for (int row = 0; row < rightSide.Length; row++)
                {
                    rightSide[row] *= weights[row];
                }
                system.Step(rightSide, solution);
            }
            return new(InPlace(matrix.Count, SolveWeighted), system.Cost, system);
        }
        return Factorisation.TryLowerUpper(matrix) is var (solveByFactors, cost)
            ? new(InPlace(matrix.Count, solveByFactors), cost)
            : null;
    }

    /// <summary>Replaces b by u.</summary>
    public void Solve(Memory<double> values) => solve(values);

    public void Dispose() => borrowed?.Dispose();

    // The latest solution is kept, for an iterative method to start from.
    private static Action<Memory<double>> InPlace(int count, Action<double[], double[]> solve)
    {
        double[] rightSide = new double[count],
            solution = new double[count];
        return values =>
        {
            values.CopyTo(rightSide);
            solve(rightSide, solution);
            solution.CopyTo(values);
        };
    }

    private static SparseRows Weighted(SparseRows matrix, double[] weights)
    {
        var weighted = new SparseRows();
        for (int row = 0; row < matrix.Count; row = weighted.Count)
        {
            var run = matrix.From(row);
            for (int k = 0; k < run.Entries; k++)
            {
                weighted.Add(run.Column(k), weights[row] * run[k]);
            }
            int alike = weights.AsSpan(row, run.Length).IndexOfAnyExcept(weights[row]);
            weighted.EndRow(alike < 0 ? run.Length : alike);
        }
        return weighted;
    }

    private static bool IsDiagonallyDominant(SparseRows matrix)
    {
        bool isDominant = true;
        for (int row = 0; isDominant && row < matrix.Count; row += matrix.From(row).Alike)
        {
            var run = matrix.From(row);
            double excess = 0;
            for (int k = 0; k < run.Entries; k++)
            {
                excess += run.Column(k) == row ? run.Value(k) : -Math.Abs(run.Value(k));
            }
            isDominant = excess > 0;
        }
        return isDominant;
    }
}

using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace PdeNotebooks;

/// <summary>The factors of a matrix A, computed beforehand.</summary>
/// <param name="Solve">Given b and room for u, solves A·u = b.</param>
/// <param name="Cost">The multiplications that one solve takes.</param>
internal sealed record LinearSolver(Action<double[], double[]> Solve, long Cost);

/// <summary>Chooses how a square matrix is factorised.</summary>
internal static class Factorisation
{
    /// <summary>Thomas's algorithm where it applies, and sparse LU otherwise. Null if the matrix is singular.</summary>
    public static LinearSolver? TryGeneral(SparseRows matrix)
    {
        if (Thomas.TryFactorise(matrix) is { } thomas)
        {
            return matrix.Entries == matrix.Count ? new(thomas.Divide, matrix.Count) : new(thomas.Solve, 3L * matrix.Count);
        }

        try
        {
            var lu = SparseLU.Create(Compress(matrix), ColumnOrdering.MinimumDegreeAtPlusA, tol: 0.1);
            return IsRegular(matrix, lu.Solve) ? new(lu.Solve, lu.NonZerosCount) : null;
        }
        catch (Exception singular) when (singular.GetType() == typeof(Exception))
        {
            // CSparse has no exception type of its own for a missing pivot.
            return null;
        }
    }

    /// <summary>Sparse Cholesky factorisation, for a symmetric positive definite matrix.</summary>
    public static Action<double[], double[]> Symmetric(SparseRows matrix, IProgress<double> progress) =>
        SparseCholesky.Create(Compress(matrix), ColumnOrdering.MinimumDegreeAtPlusA, progress).Solve;

    // Rounding can leave a singular matrix with a tiny pivot. It then fails to give back a vector that it was applied to.
    private static bool IsRegular(SparseRows matrix, Action<double[], double[]> solve)
    {
        double[] x = [.. Enumerable.Range(0, matrix.Count).Select(j => 2 + Math.Sin(1.0 + (double)j * j))];
        double[] product = new double[x.Length], back = new double[x.Length];
        matrix.AddProduct(1, x, product);
        solve(product, back);
        return x.Zip(back).All(pair => Math.Abs(pair.First - pair.Second) < 1e-3);
    }

    private static CompressedColumnStorage<double> Compress(SparseRows matrix)
    {
        var entries = new CoordinateStorage<double>(matrix.Count, matrix.Count, 5 * matrix.Count);
        matrix.ForEach(entries.At);
        return SparseMatrix.OfIndexed(entries, inplace: true);
    }
}

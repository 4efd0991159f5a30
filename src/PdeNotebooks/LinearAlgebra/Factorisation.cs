using CSparse;
using CSparse.Double.Factorization;

namespace PdeNotebooks;

/// <summary>The sparse factorisations.</summary>
internal static class Factorisation
{
    /// <summary>Sparse LU factorisation. Null if the matrix is singular.</summary>
    public static (Action<double[], double[]> Solve, long Cost)? TryLowerUpper(SparseRows matrix) =>
        TryLowerUpper(matrix.Compress(matrix.Count)) is { } factors && IsRegular(matrix, factors.Solve)
            ? factors
            : null;

    /// <summary>The same, but null only if a pivot is exactly zero.</summary>
    public static (Action<double[], double[]> Solve, long Cost)? TryLowerUpper(CompressedRows matrix)
    {
        try
        {
            var lu = SparseLU.Create(
                matrix.AsTranspose().Transpose(),
                ColumnOrdering.MinimumDegreeAtPlusA,
                tol: 0.1,
                new Checkpoints(report: null)
            );
            return (lu.Solve, lu.NonZerosCount);
        }
        catch (Exception failure) when (IsForAPivot(failure))
        {
            return null;
        }
    }

    /// <summary>Sparse Cholesky factorisation, for a symmetric positive definite matrix.</summary>
    public static (Action<double[], double[]> Solve, long Cost) Cholesky(
        CompressedRows matrix,
        Action<double>? report = null
    )
    {
        try
        {
            var factors =
                matrix.Count == 0
                    ? null
                    : SparseCholesky.Create(
                        matrix.AsTranspose(),
                        ColumnOrdering.MinimumDegreeAtPlusA,
                        new Checkpoints(report)
                    );
            return ((rightSide, solution) => factors?.Solve(rightSide, solution), 2L * (factors?.NonZerosCount ?? 0));
        }
        catch (Exception failure) when (IsForAPivot(failure))
        {
            throw new BadInputException(
                "problem",
                $"The equations cannot be solved: the coefficients, or the steps along the axes, "
                    + $"differ by too many orders of magnitude. Bring them closer.",
                failure
            );
        }
    }

    // CSparse has no exception type of its own for a missing pivot.
    private static bool IsForAPivot(Exception failure) => failure.GetType() == typeof(Exception);

    // Rounding can leave a singular matrix with a tiny pivot. It then fails to give back a vector that it was applied
    // to.
    private static bool IsRegular(SparseRows matrix, Action<double[], double[]> solve)
    {
        double[] x = [.. Enumerable.Range(0, matrix.Count).Select(j => 2 + Math.Sin(1.0 + (double)j * j))];
        double[] product = new double[x.Length],
            back = new double[x.Length];
        matrix.AddProduct(1, x, product);
        solve(product, back);
        return x.Zip(back).All(pair => Math.Abs(pair.First - pair.Second) < 1e-3);
    }

    private sealed class Checkpoints(Action<double>? report) : IProgress<double>
    {
        public void Report(double value) => (report ?? (_ => Job.Pulse()))(value);
    }
}

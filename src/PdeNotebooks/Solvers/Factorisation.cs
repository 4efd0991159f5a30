using CSparse;
using CSparse.Double.Factorization;

namespace PdeNotebooks;

/// <summary>The factors of a matrix A, computed beforehand.</summary>
/// <param name="Solve">Replaces b by the u for which A·u = b.</param>
/// <param name="Cost">The multiplications that one solve takes.</param>
internal sealed record LinearSolver(Action<Memory<double>> Solve, long Cost);

/// <summary>Chooses how a square matrix is factorised.</summary>
internal static class Factorisation
{
    /// <summary>Thomas's algorithm where it applies, and sparse LU otherwise. Null if the matrix is singular.</summary>
    public static LinearSolver? TryGeneral(SparseRows matrix)
    {
        if (Thomas.TryFactorise(matrix) is { } thomas)
        {
            return new(thomas.Solve, 3L * matrix.Count);
        }

        try
        {
            var lu = SparseLU.Create(
                matrix.Compress(matrix.Count).AsTranspose().Transpose(),
                ColumnOrdering.MinimumDegreeAtPlusA,
                tol: 0.1
            );
            return IsRegular(matrix, lu.Solve) ? InPlace(matrix.Count, lu.Solve, lu.NonZerosCount) : null;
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

    /// <summary>
    /// The solver for a step's matrix, which becomes symmetric once its rows have the operator's weights, if it has
    /// any.
    /// </summary>
    public static LinearSolver? ForStep(SparseRows matrix, SpaceOperator space)
    {
        if (space.SymmetricWeights is not { } weights || !IsDiagonallyDominant(matrix))
        {
            return TryGeneral(matrix);
        }

        // Separate lines along x, as in a stage of ADI.
        if (Thomas.TryFactorise(matrix) is { } thomas)
        {
            return new(thomas.Solve, 3L * matrix.Count);
        }

        weights = Array.ConvertAll(weights, weight => weight / weights[0]);
        var symmetric = new SparseRows();
        for (int row = 0; row < matrix.Count; row++)
        {
            var run = matrix.From(row);
            for (int k = 0; k < run.Values.Length; k++)
            {
                symmetric.Add(run.Column(k), weights[row] * run.Values[k]);
            }

            symmetric.EndRow();
        }

        var solver = new SymmetricSolver(
            symmetric,
            method: null,
            new SolveOptions(),
            GridMatrix.Matching(symmetric, (RegionOperator)space),
            isReused: true
        );
        void Solve(double[] rightSide, double[] solution)
        {
            for (int row = 0; row < rightSide.Length; row++)
            {
                rightSide[row] *= weights[row];
            }

            solver.Step(rightSide, solution);
        }

        return InPlace(matrix.Count, Solve, solver.Cost);
    }

    // CSparse has no exception type of its own for a missing pivot.
    private static bool IsForAPivot(Exception failure) => failure.GetType() == typeof(Exception);

    // The latest solution is kept, for an iterative method to start from.
    private static LinearSolver InPlace(int count, Action<double[], double[]> solve, long cost)
    {
        double[] rightSide = new double[count],
            solution = new double[count];
        return new(
            values =>
            {
                values.CopyTo(rightSide);
                solve(rightSide, solution);
                solution.CopyTo(values);
            },
            cost
        );
    }

    private static bool IsDiagonallyDominant(SparseRows matrix)
    {
        bool isDominant = true;
        for (int row = 0; isDominant && row < matrix.Count; row += matrix.From(row).Length)
        {
            isDominant = matrix[row].Sum(entry => entry.Column == row ? entry.Value : -Math.Abs(entry.Value)) > 0;
        }

        return isDominant;
    }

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

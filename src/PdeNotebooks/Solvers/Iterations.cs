using static PdeNotebooks.CompressedRows;

namespace PdeNotebooks;

/// <summary>
/// Iterative methods for a symmetric positive definite A·x = b. Each improves x and yields ‖b − A·x‖ as it goes.
/// </summary>
internal static class Iterations
{
    public static IEnumerable<double> Jacobi(CompressedRows matrix, double[] b, double[] x)
    {
        double[] diagonal = matrix.Diagonal(),
            residual = new double[x.Length];
        while (true)
        {
            yield return matrix.Residual(b, x, residual);
            for (int i = 0; i < x.Length; i++)
            {
                x[i] += residual[i] / diagonal[i];
            }
        }
    }

    public static IEnumerable<double> Relaxation(CompressedRows matrix, double[] b, double[] x, double omega)
    {
        double[] diagonal = matrix.Diagonal(),
            residual = new double[x.Length];
        while (true)
        {
            yield return matrix.Residual(b, x, residual);
            matrix.Relax(b, x, diagonal, omega);
        }
    }

    /// <summary>
    /// Conjugate gradients: each step goes along the cycle's correction, made conjugate to the steps before it.
    /// </summary>
    public static IEnumerable<double> ConjugateGradients(
        CompressedRows matrix,
        Multigrid preconditioner,
        double[] b,
        double[] x
    )
    {
        double[] residual = new double[x.Length],
            direction = new double[x.Length],
            work = new double[x.Length];
        yield return matrix.Residual(b, x, residual);
        for (double previous = double.PositiveInfinity; ;)
        {
            Array.Clear(work);
            preconditioner.Cycle(residual, work);
            double progress = Dot(residual, work),
                keep = progress / previous;
            for (int i = 0; i < x.Length; i++)
            {
                direction[i] = work[i] + keep * direction[i];
            }

            for (int i = 0; i < x.Length; i++)
            {
                work[i] = matrix.RowTimes(i, direction);
            }

            double step = progress / Dot(direction, work);
            for (int i = 0; i < x.Length; i++)
            {
                (x[i], residual[i]) = (x[i] + step * direction[i], residual[i] - step * work[i]);
            }

            previous = progress;
            yield return Math.Sqrt(Dot(residual, residual));
        }
    }
}

namespace PdeNotebooks;

/// <summary>
/// Iterative methods for a symmetric positive definite A·x = b. Each improves x and yields ‖b − A·x‖ as it goes.
/// </summary>
internal static class Iterations
{
    public static IEnumerable<double> Jacobi(CompressedRows matrix, double[] b, double[] x)
    {
        double[] diagonal = matrix.Diagonal(),
            residual = new double[matrix.Count];
        var vectors = new VectorOperations(matrix.Count);
        while (true)
        {
            matrix.Residual(b, x, residual);
            yield return Math.Sqrt(vectors.Dot(residual, residual));
            for (int i = 0; i < matrix.Count; i++)
            {
                x[i] += residual[i] / diagonal[i];
            }
        }
    }

    public static IEnumerable<double> Relaxation(CompressedRows matrix, double[] b, double[] x, double omega)
    {
        double[] diagonal = matrix.Diagonal(),
            residual = new double[matrix.Count];
        var vectors = new VectorOperations(matrix.Count);
        while (true)
        {
            matrix.Residual(b, x, residual);
            yield return Math.Sqrt(vectors.Dot(residual, residual));
            matrix.Relax(b, x, diagonal, omega);
        }
    }
}

namespace PdeNotebooks;

/// <summary>Van der Vorst's stabilised biconjugate gradients, for a matrix that need not be symmetric.</summary>
internal sealed class BiConjugateGradients(CompressedRows matrix, Action<double[], double[]> precondition)
{
    private readonly VectorOperations vectors = new(matrix.Count);
    private readonly double[] residual = new double[matrix.Count],
        direction = new double[matrix.Count],
        image = new double[matrix.Count],
        step = new double[matrix.Count],
        other = new double[matrix.Count];

    /// <summary>The iterations of all the solves so far.</summary>
    public long Iterations { get; private set; }

    /// <summary>
    /// Starts from zero. False if the residual does not fall by this factor within so many iterations.
    /// </summary>
    public bool TrySolve(double[] b, double[] x, double tolerance, int mostIterations)
    {
        Array.Clear(x);
        b.CopyTo(residual, 0);
        b.CopyTo(direction, 0);
        double rho = vectors.Dot(b, b),
            enough = tolerance * tolerance * rho,
            size = rho;
        for (int iteration = 0; iteration < mostIterations && size > enough; iteration++)
        {
            Job.Pulse();
            Iterations++;
            Apply(direction, image);
            double alpha = rho / vectors.Dot(b, image);
            vectors.Blend(1, x, alpha, step);
            if (vectors.Blend(1, residual, -alpha, image) <= enough)
            {
                return true;
            }

            Apply(residual, other);
            double omega = vectors.Dot(other, residual) / vectors.Dot(other, other);
            vectors.Blend(1, x, omega, step);
            size = vectors.Blend(1, residual, -omega, other);

            double nextRho = vectors.Dot(b, residual);
            vectors.Blend(1, direction, -omega, image);
            vectors.Blend(nextRho / rho * (alpha / omega), direction, 1, residual);
            rho = nextRho;
        }
        return size <= enough;
    }

    // Leaves the preconditioned vector in step, and the matrix times that in the result.
    private void Apply(double[] vector, double[] result)
    {
        precondition(vector, step);
        matrix.Multiply(step, result);
    }
}

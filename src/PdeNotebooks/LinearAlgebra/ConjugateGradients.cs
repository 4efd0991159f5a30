namespace PdeNotebooks;

/// <summary>Overwrites x with an approximation of A⁻¹·b, by a map that is linear, symmetric and positive.</summary>
internal delegate void Preconditioner(double[] b, double[] x);

/// <summary>
/// Conjugate gradients for a symmetric positive definite A·x = b. Each step goes along the preconditioner's
/// correction, made conjugate to the steps before it.
/// </summary>
internal sealed class ConjugateGradients(SparseRows matrix, Preconditioner precondition, Scratch scratch)
{
    private readonly ProductSum product = new([(1, matrix)]);
    private readonly VectorOperations vectors = new(matrix.Count);
    private readonly double[] residual = scratch.Vector(matrix.Count),
        work = scratch.Vector(matrix.Count);
    private readonly double[][] direction = [scratch.Vector(matrix.Count)];
    private double previous;

    /// <summary>Starts from x, and returns ‖b − A·x‖.</summary>
    public double Start(double[] b, double[] x)
    {
        x.AsSpan(0, matrix.Count).CopyTo(direction[0]);
        product.Apply(direction, residual);
        previous = double.PositiveInfinity;
        return Math.Sqrt(vectors.Blend(-1, residual, 1, b));
    }

    /// <summary>Improves x, and returns ‖b − A·x‖.</summary>
    public double Step(double[] x)
    {
        precondition(residual, work);
        double progress = vectors.Dot(residual, work);
        vectors.Blend(progress / previous, direction[0], 1, work);
        product.Apply(direction, work);
        double step = progress / vectors.Dot(direction[0], work);
        vectors.Blend(1, x, step, direction[0]);
        previous = progress;
        return Math.Sqrt(vectors.Blend(1, residual, -step, work));
    }
}

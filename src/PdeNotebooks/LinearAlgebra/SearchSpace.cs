using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// The vectors V among whose combinations eigenvectors are sought. They are kept orthonormal under A = K + σC, so the
/// best combinations are the eigenvectors of the small matrix VᵀCV, whose eigenvalues are 1/(λ + σ). The lowest modes
/// are then its largest, which rounding harms least.
/// </summary>
internal sealed class SearchSpace(IEigenproblem problem, int room)
{
    private readonly int size = problem.Capacities.Length;
    private readonly VectorOperations vectors = new(problem.Capacities.Length);
    private readonly LinearCombination combination = new(problem.Capacities.Length);
    private readonly double[] product = new double[problem.Capacities.Length];
    private readonly double[][] basis = new double[room][];
    private readonly Matrix<double> projected = CreateMatrix.Dense<double>(room, room);

    public int Count { get; private set; }

    /// <summary>Adds what is new in a direction, which it overwrites. False if nothing is.</summary>
    public bool TryAdd(double[] direction)
    {
        double length = LengthOf(direction);

        // Gram and Schmidt's subtraction is repeated while it cancels most of the vector, since that costs digits.
        for (int pass = 0; pass < 3 && length > 0; pass++)
        {
            double[] overlaps = [.. basis.Take(Count).Select(known => -vectors.Dot(known, product))];
            combination.Write(direction, direction, 0, overlaps, basis, 0);
            double rest = LengthOf(direction);
            if (rest > 0.1 * length)
            {
                Append(direction, rest);
                return true;
            }
            length = rest;
        }
        return false;
    }

    /// <summary>The weights of Rayleigh and Ritz's best combinations, from the lowest λ up.</summary>
    public double[][] BestWeights()
    {
        var small = projected.SubMatrix(0, Count, 0, Count);
        var decomposition = (small / small.Diagonal().Maximum()).Evd(Symmetricity.Symmetric);
        return [.. decomposition.EigenVectors.ToColumnArrays().Reverse()];
    }

    public void Combine(double[] weights, double[] result) => combination.Write(result, null, 0, weights, basis, 0);

    /// <summary>Forgets all but these combinations, whose weights are orthonormal.</summary>
    public void Keep(double[][] weights)
    {
        var turn = CreateMatrix.DenseOfColumnArrays(weights);
        var kept = turn.TransposeThisAndMultiply(projected.SubMatrix(0, Count, 0, Count) * turn);
        projected.SetSubMatrix(0, 0, (kept + kept.Transpose()) / 2);

        // A piece of every vector at a time, so that no second set of vectors is needed.
        const int Piece = 512;
        double[][] pieces = [.. weights.Select(_ => new double[Piece])];
        for (int from = 0; from < size; from += Piece)
        {
            Job.Pulse();
            int length = Math.Min(Piece, size - from);
            var onPiece = new LinearCombination(length);
            for (int k = 0; k < weights.Length; k++)
            {
                onPiece.Write(pieces[k], null, 0, weights[k], basis, from);
            }
            for (int k = 0; k < weights.Length; k++)
            {
                Array.Copy(pieces[k], 0, basis[k], from, length);
            }
        }
        Count = weights.Length;
    }

    // √(xᵀAx). It leaves A·x in the product.
    private double LengthOf(double[] x)
    {
        problem.Multiply(x, problem.Shift, product);
        return Math.Sqrt(vectors.Dot(x, product));
    }

    private void Append(double[] direction, double length)
    {
        double[] added = basis[Count] ??= new double[size],
            capacities = problem.Capacities;
        for (int row = 0; row < size; row++)
        {
            added[row] = direction[row] / length;
            product[row] = capacities[row] * added[row];
        }
        for (int k = 0; k <= Count; k++)
        {
            projected[k, Count] = projected[Count, k] = vectors.Dot(basis[k], product);
        }
        Count++;
    }
}

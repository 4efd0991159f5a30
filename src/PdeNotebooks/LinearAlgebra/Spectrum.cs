namespace PdeNotebooks;

/// <summary>Finds how fast the fastest mode of a grid decays, which is what limits an explicit step.</summary>
internal static class Spectrum
{
    /// <summary>
    /// The largest real eigenvalue of −A, from just above, by Lanczos's method. Each pair of entries aᵢⱼ and aⱼᵢ is
    /// replaced by its geometric mean, which makes a conduction matrix symmetric and keeps its eigenvalues.
    /// </summary>
    /// <param name="square">A, among the unknowns.</param>
    /// <param name="margin">A factor of safety, for a matrix that no scaling makes symmetric.</param>
    public static double LargestDecay(SparseRows square, double margin = 1)
    {
        var matrix = Symmetrised(square.Compress(square.Count));
        int n = matrix.Count;
        double bound = Enumerable.Range(0, n).Max(row => SizeOfRow(square, row));
        if (bound == 0)
        {
            return 0;
        }

        // From a random start, k steps err by about (ln n ÷ 2k)² at most, which is here a thousandth.
        var vectors = new VectorOperations(n);
        var random = new Random(Seed: 1);
        double[] current = [.. Enumerable.Range(0, n).Select(_ => random.NextDouble() - 0.5)],
            previous = new double[n];
        List<double> diagonal = [],
            couplings = [];
        double length = Math.Sqrt(vectors.Dot(current, current)),
            largest = 0;
        for (int step = 1; step <= 60 + 16 * Math.Log(n); step++)
        {
            Job.Pulse();
            for (int row = 0; row < n; row++)
            {
                current[row] /= length;
            }
            for (int row = 0; row < n; row++)
            {
                previous[row] = -matrix.RowTimes(row, current) / bound - length * previous[row];
            }
            diagonal.Add(vectors.Dot(previous, current));
            for (int row = 0; row < n; row++)
            {
                previous[row] -= diagonal[^1] * current[row];
            }
            (previous, current) = (current, previous);
            length = Math.Sqrt(vectors.Dot(current, current));

            bool isExhausted = length < 1e-9;
            if (step % 20 == 0 || isExhausted)
            {
                double before = largest;
                largest = LargestEigenvalue([.. diagonal], [.. couplings], bound: 1 + 1e-9, enough: 0);
                bool hasSettled = largest - before < 1e-11 && step >= Math.Min(n, 60);
                if (isExhausted || hasSettled || largest > 0.999)
                {
                    return bound * (isExhausted || hasSettled ? Math.Min(margin * largest, 1) : 1);
                }
            }
            couplings.Add(length * length);
        }
        return bound * Math.Min(1, 1.002 * margin * largest);
    }

    private static double SizeOfRow(SparseRows matrix, int row)
    {
        double size = 0;
        var run = matrix.From(row);
        for (int k = 0; k < run.Entries; k++)
        {
            size += Math.Abs(run.Value(k));
        }
        return size;
    }

    private static CompressedRows Symmetrised(CompressedRows matrix)
    {
        double[] means = new double[matrix.Values.Length];
        for (int row = 0; row < matrix.Count; row++)
        {
            for (int k = matrix.Starts[row]; k < matrix.Starts[row + 1]; k++)
            {
                int column = matrix.Columns[k],
                    first = matrix.Starts[column],
                    mirror = Array.IndexOf(matrix.Columns, row, first, matrix.Starts[column + 1] - first);
                double product = mirror < 0 ? 0 : matrix.Values[k] * matrix.Values[mirror];
                means[k] = Math.CopySign(Math.Sqrt(Math.Max(product, 0)), matrix.Values[k]);
            }
        }
        return matrix with { Values = means };
    }

    /// <summary>
    /// Of a tridiagonal matrix, given the products of its pairs beside the diagonal. It stops once it is below enough.
    /// </summary>
    public static double LargestEigenvalue(double[] diagonal, double[] couplings, double bound, double enough)
    {
        double low = 0,
            high = bound;
        while (high - low > 1e-12 * high && high > Math.Max(enough, 1e-30))
        {
            double middle = (low + high) / 2;
            (low, high) = IsAboveAll(diagonal, couplings, middle) ? (low, middle) : (middle, high);
        }
        return high;
    }

    // λ exceeds every eigenvalue of T if and only if all the pivots of λ − T are positive (Sturm).
    private static bool IsAboveAll(double[] diagonal, double[] couplings, double lambda)
    {
        double pivot = lambda - diagonal[0];
        for (int j = 1; j < diagonal.Length && pivot > 0; j++)
        {
            pivot = lambda - diagonal[j] - couplings[j - 1] / pivot;
        }
        return pivot > 0;
    }
}

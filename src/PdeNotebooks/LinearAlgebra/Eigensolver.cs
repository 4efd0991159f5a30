namespace PdeNotebooks;

/// <summary>
/// An eigenvalue and its vector, with the size of the residual that they leave, relative to the vector.
/// </summary>
internal sealed record Eigenpair(double Value, double[] Vector, double Residual);

/// <summary>
/// Finds the lowest eigenpairs by Davidson's block method, with shift and invert. Each round takes the best vectors of
/// a search space, and adds to it the correction (K + σC)⁻¹·r for the residual r = K·x − λ·C·x of each. With exact
/// solves that is the block method of Lanczos, but rough ones serve as well. The block starts as more random vectors
/// than are wanted, so a repeated eigenvalue is found as often as it occurs.
/// </summary>
internal sealed class Eigensolver
{
    /// <summary>The residual that is aimed at. An eigenvalue errs by about its square.</summary>
    public const double Tolerance = 1e-8;

    private const int MostRounds = 2000,
        MostIdleRounds = 100;

    private readonly IEigenproblem problem;
    private readonly int size,
        count,
        block,
        room;
    private readonly SearchSpace space;
    private readonly VectorOperations vectors;
    private readonly double[] residual,
        correction;

    private Eigensolver(IEigenproblem problem, int count)
    {
        (this.problem, this.count, size) = (problem, count, problem.Capacities.Length);
        (block, room) = (Math.Min(size, BlockFor(count)), Math.Min(size, RoomFor(count)));
        (space, vectors) = (new(problem, room), new(size));
        (residual, correction) = (new double[size], new double[size]);
    }

    /// <summary>How many vectors are held at once to find so many.</summary>
    public static int VectorsFor(int count) => RoomFor(count) + BlockFor(count);

    /// <summary>
    /// So many pairs, by rising eigenvalue, and a few more if the last eigenvalue is repeated. Their vectors are
    /// orthonormal under K + σC.
    /// </summary>
    public static Eigenpair[] Lowest(IEigenproblem problem, int count) => new Eigensolver(problem, count).Solve();

    /// <summary>Whether two eigenvalues are the same but for rounding.</summary>
    public static bool AreEqual(double first, double second, double shift) =>
        Math.Abs(first - second) <= 1e-10 * (first + shift);

    private static int BlockFor(int count) => count + 2 + count / 8;

    private static int RoomFor(int count) => Math.Max(32, 4 * BlockFor(count));

    private Eigenpair[] Solve()
    {
        Seed();
        Eigenpair[] pairs = [.. Enumerable.Range(0, block).Select(_ => new Eigenpair(0, new double[size], 1))];
        var (best, bestRound) = (double.PositiveInfinity, 0);
        for (int round = 0; ; round++)
        {
            double[][] weights = space.BestWeights();
            for (int k = 0; k < block; k++)
            {
                space.Combine(weights[k], pairs[k].Vector);
            }
            if (space.Count + block > room && room < size)
            {
                space.Keep(weights[..(2 * block)]);
            }

            bool hasGrown = false;
            for (int k = 0; k < block; k++)
            {
                Job.Pulse();
                pairs[k] = Examine(pairs[k].Vector);
                hasGrown |= pairs[k].Residual > Tolerance && space.Count < room && space.TryAdd(correction);
            }

            var wanted = Wanted(pairs);
            double digits = wanted.Average(pair => Math.Log10(Math.Clamp(pair.Residual, Tolerance, 1)));
            Job.Report(digits / Math.Log10(Tolerance));
            (best, bestRound) = digits < best - 0.01 ? (digits, round) : (best, bestRound);
            bool isStuck = !hasGrown || round == MostRounds || round == bestRound + MostIdleRounds;
            if (isStuck || wanted.All(pair => pair.Residual <= Tolerance))
            {
                return [.. wanted.OrderBy(pair => pair.Value)];
            }
        }
    }

    // Random vectors hold some of every mode. One solve smooths them, unless so few modes exist that all are needed.
    private void Seed()
    {
        var random = new Random(Seed: 1);
        for (bool smooths = room < size; space.Count < block;)
        {
            Job.Pulse();
            for (int row = 0; row < size; row++)
            {
                correction[row] = random.NextDouble() - 0.5;
                residual[row] = problem.Capacities[row] * correction[row];
            }
            if (smooths)
            {
                problem.Invert(residual, correction);
            }
            smooths &= space.TryAdd(correction);
        }
    }

    // Rayleigh's quotient λ, and the size √(rᵀ(K + σC)⁻¹r) of the residual. It leaves the correction behind.
    private Eigenpair Examine(double[] x)
    {
        double[] capacities = problem.Capacities;
        for (int row = 0; row < size; row++)
        {
            correction[row] = capacities[row] * x[row];
        }
        problem.Multiply(x, shift: 0, residual);
        double value = vectors.Dot(x, residual) / vectors.Dot(x, correction);
        vectors.Blend(1, residual, -value, correction);
        problem.Invert(residual, correction);
        return new(value, x, Math.Sqrt(Math.Abs(vectors.Dot(residual, correction))));
    }

    // An unfinished neighbour may yet turn out to repeat the last eigenvalue.
    private Eigenpair[] Wanted(Eigenpair[] pairs)
    {
        double last = pairs[count - 1].Value;
        return [.. pairs.TakeWhile((pair, k) => k < count || pair.Value - last < 1e-6 * (last + problem.Shift))];
    }
}

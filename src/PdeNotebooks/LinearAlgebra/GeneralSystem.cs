namespace PdeNotebooks;

/// <summary>
/// Solves with a sparse matrix of which nothing is known, as a Jacobian is. A small one is factorised. A large one gets
/// a Krylov method, whose memory grows only as its size does, and is factorised after all if that fails.
/// </summary>
internal sealed class GeneralSystem
{
    // By the grid's dimensions: the rows up to which factorising is the quicker, and up to which it can be afforded.
    private static readonly int[] Small = [int.MaxValue, 3000, 1500],
        Affordable = [int.MaxValue, 300_000, 30_000];

    private readonly CompressedRows matrix;
    private readonly double[] rowScales,
        rightSide;
    private readonly int dimensions,
        fields;
    private int solves;
    private BiConjugateGradients? krylov;
    private Action<double[], double[]>? byFactors;

    /// <param name="matrix">It is scaled in place.</param>
    /// <param name="dimensions">Those of the grid, which decide how much a factorisation fills in.</param>
    /// <param name="prefersFactors">Whether an earlier matrix of this kind has defeated the Krylov method.</param>
    /// <param name="fields">How many fields its rows hold, one after another.</param>
    public GeneralSystem(CompressedRows matrix, int dimensions, bool prefersFactors, int fields = 1)
    {
        this.fields = fields;
        (this.matrix, this.dimensions, rightSide) = (matrix, dimensions, new double[matrix.Count]);
        rowScales = matrix.ScaleRows();
        if (matrix.Count <= Small[dimensions - 1] || prefersFactors)
        {
            Factorise();
        }
        else
        {
            krylov = new(matrix, new IncompleteFactors(matrix).Solve);
        }
    }

    public bool IsFactorised => byFactors is not null;

    /// <summary>Whether the next matrix of this kind had better be factorised at once.</summary>
    public bool HasDefeatedKrylov { get; private set; }

    // A matrix that is used again and again is factorised once the iterations have cost as much as that would.
    private double IterationsWorthAFactorisation =>
        dimensions == 2 && matrix.Count <= 70_000
            ? 0.05 * Math.Sqrt(matrix.Count) * Math.Pow((double)matrix.Values.Length / matrix.Count, 2)
            : double.PositiveInfinity;

    /// <summary>False if the matrix is singular, or too hard for its size.</summary>
    public bool TrySolve(double[] b, double[] x, double accuracy)
    {
        ValueByValue.Multiply(rowScales, b, rightSide);
        solves++;
        if (krylov?.Iterations > IterationsWorthAFactorisation)
        {
            HasDefeatedKrylov = solves <= 10;
            Factorise();
        }
        if (krylov is not null && VectorOperations.AreWithin(rightSide, double.MaxValue))
        {
            int most = 100 + (int)(6 * Math.Pow(matrix.Count, 1.0 / dimensions));
            bool canFactorise = matrix.Count <= Affordable[dimensions - 1];
            if (krylov.TrySolve(rightSide, x, accuracy, canFactorise ? most : 10 * most))
            {
                return true;
            }
            if (canFactorise)
            {
                HasDefeatedKrylov = true;
                Factorise();
            }
        }
        byFactors?.Invoke(rightSide, x);
        return byFactors is not null && VectorOperations.AreWithin(x, double.MaxValue);
    }

    private void Factorise()
    {
        var band = dimensions == 1 ? BandFactors.TryFactorise(matrix, fields) : null;
        (krylov, byFactors) = (null, band is null ? Factorisation.TryLowerUpper(matrix)?.Solve : band.Solve);
    }
}

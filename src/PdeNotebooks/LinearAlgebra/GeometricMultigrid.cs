namespace PdeNotebooks;

/// <summary>
/// One level of a multigrid cycle. A few sweeps of Jacobi's method remove the rough part of an error, and the same
/// problem on every second grid line removes the smooth part.
/// </summary>
internal sealed class GeometricMultigrid
{
    private const int CoarsestSize = 100,
        Sweeps = 4;

    private readonly Transfer transfer;
    private readonly Preconditioner coarser;
    private readonly Wavefront before,
        after;
    private readonly double[] spare,
        coarseRightSide,
        coarseCorrection;
    private readonly double[][] fromSpare,
        fromX;

    private GeometricMultigrid(
        SparseRows matrix,
        IGridMatrix coarse,
        Func<List<Tie>> ties,
        MatrixStructure structure,
        Scratch scratch
    )
    {
        spare = scratch.Vector(matrix.Count);
        fromX = new double[2][];
        fromSpare =
        [
            [],
            spare,
        ];

        // A browser has one thread, which cannot wait for another.
        var relaxation = OperatingSystem.IsBrowser()
            ? Task.FromResult(Relaxation(matrix, coarse.Dimensions))
            : Task.Run(() => Relaxation(matrix, coarse.Dimensions));
        var coarseMatrix = structure.WithoutNullSpace(coarse.Build());
        transfer = new(ties(), coarseMatrix.Count, matrix.Count);
        coarser = For(structure with { Grid = coarse }, coarseMatrix, scratch);
        (coarseRightSide, coarseCorrection) = (scratch.Vector(coarseMatrix.Count), scratch.Vector(coarseMatrix.Count));
        (before, after) = relaxation.GetAwaiter().GetResult();
    }

    /// <summary>
    /// A cycle for a matrix, given what it is made of. Where the grid can be halved no further, the algebraic
    /// method takes over.
    /// </summary>
    public static Preconditioner For(MatrixStructure structure, SparseRows matrix, Scratch scratch) =>
        matrix.Count > CoarsestSize && structure.Grid?.Coarser() is var (coarse, ties)
            ? new GeometricMultigrid(matrix, coarse, ties, structure, scratch).Cycle
            : new AlgebraicMultigrid(matrix.Compress(matrix.Count)).CycleFromZero;

    // x + ω·(b − A·x)/D, from the product (b − A·x)/D, in which x's own weight is −1.
    private static ProductSum JacobiSweep(ProductSum correction, double omega) =>
        correction.Reweighted(term => term is { Input: 1, Offset: 0 } ? omega - 1 : omega);

    private (Wavefront Before, Wavefront After) Relaxation(SparseRows matrix, int dimensions)
    {
        int n = matrix.Count;

        // The rough modes have eigenvalues of D⁻¹A from 1/dimensions to 2. The weights are Chebyshev's for those.
        double lowest = 1.0 / dimensions;
        double Weight(int k) => 2 / (2 + lowest + (2 - lowest) * Math.Cos(Math.PI * (k + 0.5) / Sweeps));
        var identity = SparseRows.Identity(n);
        var correction = new ProductSum([(1, identity), (-1, matrix)], dividedByDiagonalOf: matrix);
        ProductSum[] sweeps = [.. Enumerable.Range(0, Sweeps).Select(k => JacobiSweep(correction, Weight(k)))],
            downward =

            [
                new([(Weight(0), identity)], dividedByDiagonalOf: matrix),
                .. sweeps[1..],
                new([(1, identity), (-1, matrix)]),
            ];

        // The sweeps write the spare vector and x in turn. The last on the way down leaves the residual in the spare.
        int reach = downward[^1].Reach(0);
        Wavefront InTurn(ProductSum[] products) =>
            new(n, reach, (k, from, to) =>
                products[k].Apply(k % 2 == 0 ? fromX : fromSpare, k % 2 == 0 ? spare : fromX[1], from, to)
            );
        return (InTurn(downward), InTurn(sweeps));
    }

    private void Cycle(double[] b, double[] x)
    {
        (fromSpare[0], fromX[0], fromX[1]) = (b, b, x);
        before.Run(Sweeps + 1);
        transfer.Gather(spare, coarseRightSide);
        coarser(coarseRightSide, coarseCorrection);
        transfer.Spread(coarseCorrection, x);
        after.Run(Sweeps);
    }
}

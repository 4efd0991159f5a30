namespace PdeNotebooks;

/// <summary>
/// One level of a multigrid cycle. Two sweeps of Jacobi's method remove the rough part of an error, and the same
/// problem on every second grid line removes the smooth part.
/// </summary>
internal sealed class GeometricMultigrid
{
    private const int CoarsestSize = 100;

    private readonly Transfer transfer;
    private readonly Preconditioner coarser;
    private readonly Wavefront before,
        after;
    private readonly double[] spare,
        coarseRightSide,
        coarseCorrection;
    private readonly double[][] fromSpare,
        fromX;

    private GeometricMultigrid(RegionOperator space, SparseRows matrix, RegionOperator coarse)
    {
        int n = matrix.Count;
        transfer = new(Coarsening.Ties(coarse, space), coarse.Unknowns, n);
        coarser = For(coarse, coarse.Outflows().Split(0).Unknown);
        (coarseRightSide, coarseCorrection) = (new double[coarse.Unknowns], new double[coarse.Unknowns]);
        spare = new double[n];
        (fromSpare, fromX) = ([[], spare], [[], []]);

        // The rough modes have eigenvalues of D⁻¹A from 1/dimensions to 2. The two weights are Chebyshev's for those.
        double lowest = 1.0 / space.Grid.Dimensions;
        double Weight(int sign) => 1 / ((2 + lowest) / 2 + sign * (2 - lowest) / 2 / Math.Sqrt(2));
        var identity = SparseRows.Identity(n);
        ProductSum fromZero = new([(Weight(1), identity)], dividedByDiagonalOf: matrix),
            gentle = JacobiSweep(matrix, Weight(1)),
            bold = JacobiSweep(matrix, Weight(-1)),
            residual = new([(1, identity), (-1, matrix)]);

        int reach = residual.Reach(0);
        before = new(n, reach, (sweep, from, to) =>
        {
            var (product, inputs, result) =
                sweep == 0 ? (fromZero, fromX, spare)
                : sweep == 1 ? (bold, fromSpare, fromX[1])
                : (residual, fromX, spare);
            product.Apply(inputs, result, from, to);
        });
        after = new(n, reach, (sweep, from, to) =>
        {
            var (product, inputs, result) = sweep == 0 ? (bold, fromX, spare) : (gentle, fromSpare, fromX[1]);
            product.Apply(inputs, result, from, to);
        });
    }

    /// <summary>
    /// A cycle for the operator's outflows among its unknowns. Where the grid can be halved no further, the algebraic
    /// method takes over.
    /// </summary>
    public static Preconditioner For(RegionOperator space, SparseRows matrix) =>
        matrix.Count > CoarsestSize && Coarsening.Of(space) is { Unknowns: > 0 } coarse
            ? new GeometricMultigrid(space, matrix, coarse).Cycle
            : new AlgebraicMultigrid(matrix.Compress(matrix.Count)).CycleFromZero;

    // x + ω·(b − A·x)/D, as (ω·b + (D − ω·A)·x)/D.
    private static ProductSum JacobiSweep(SparseRows matrix, double omega)
    {
        var kept = new SparseRows();
        while (kept.Count < matrix.Count)
        {
            var run = matrix.From(kept.Count);
            for (int k = 0; k < run.Values.Length; k++)
            {
                kept.Add(run.Column(k), (run.Column(k) == kept.Count ? 1 - omega : -omega) * run.Values[k]);
            }

            kept.EndRow(run.Length);
        }

        return new([(omega, SparseRows.Identity(matrix.Count)), (1, kept)], dividedByDiagonalOf: matrix);
    }

    private void Cycle(double[] b, double[] x)
    {
        (fromSpare[0], fromX[0], fromX[1]) = (b, b, x);
        before.Run(sweeps: 3);
        transfer.Gather(spare, coarseRightSide);
        coarser(coarseRightSide, coarseCorrection);
        transfer.Spread(coarseCorrection, x);
        after.Run(sweeps: 2);
    }
}

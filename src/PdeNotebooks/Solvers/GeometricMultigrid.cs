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

    private GeometricMultigrid(RegionOperator space, SparseRows matrix, GridMatrix coarse, Scratch scratch)
    {
        (spare, fromX) = (
            scratch.Vector(matrix.Count),
            [
                [],
                [],
            ]
        );
        fromSpare =
        [
            [],
            spare,
        ];
        int coarseCount = coarse.Space.Unknowns;
        var relaxation = Task.Run(() => Relaxation(matrix, space.Grid.Dimensions));
        transfer = new(Coarsening.Ties(coarse.Space, space), coarseCount, matrix.Count);
        coarser = For(coarse, coarse.Build(), scratch);
        (coarseRightSide, coarseCorrection) = (scratch.Vector(coarseCount), scratch.Vector(coarseCount));
        (before, after) = relaxation.GetAwaiter().GetResult();
    }

    /// <summary>
    /// A cycle for a matrix, given what it is made of. Where the grid can be halved no further, the algebraic
    /// method takes over.
    /// </summary>
    public static Preconditioner For(GridMatrix origin, SparseRows matrix, Scratch scratch) =>
        matrix.Count > CoarsestSize && Coarsening.Of(origin.Space) is { Unknowns: > 0 } coarse
            ? new GeometricMultigrid(origin.Space, matrix, origin with { Space = coarse }, scratch).Cycle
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

    private (Wavefront Before, Wavefront After) Relaxation(SparseRows matrix, int dimensions)
    {
        int n = matrix.Count;

        // The rough modes have eigenvalues of D⁻¹A from 1/dimensions to 2. The weights are Chebyshev's for those.
        double lowest = 1.0 / dimensions;
        double Weight(int k) => 2 / (2 + lowest + (2 - lowest) * Math.Cos(Math.PI * (k + 0.5) / Sweeps));
        var identity = SparseRows.Identity(n);
        ProductSum[] sweeps = [.. Enumerable.Range(0, Sweeps).Select(k => JacobiSweep(matrix, Weight(k)))],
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

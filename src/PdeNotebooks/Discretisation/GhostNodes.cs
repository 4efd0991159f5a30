using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// Gives a wide stencil its values beyond the ends. A ghost is the mirror image of a node, odd about a held end and
/// even about any other, plus a correction that makes it exact for polynomials up to a given degree. The correction
/// is spread over many nodes by least squares, so it hardly sees short waves and leaves the stability limit alone.
/// </summary>
internal sealed class GhostNodes(LineGrid grid, int degree, bool mirrorsAreExact)
{
    // Fewer nodes than these give the operator complex eigenvalues.
    private readonly int span = Math.Min((degree <= 4 ? 2 : 3) * degree, grid.NodeCount);

    /// <summary>Adds weight·u[j] to the row that is being written, for any j.</summary>
    /// <param name="rows">The matrix.</param>
    /// <param name="j">The node, which may lie beyond an end.</param>
    /// <param name="weight">Its weight.</param>
    /// <param name="obeysEnds">
    /// False for a field, such as the source, that the boundary conditions say nothing of.
    /// </param>
    public void Add(SparseRows rows, int j, double weight, bool obeysEnds = true)
    {
        if (grid.Model.IsPeriodic || (j >= 0 && j <= grid.Last))
        {
            rows.Add(grid.Column(j), weight);
            return;
        }

        var end = grid.Model.Boundaries[j < 0 ? 0 : 1];
        int edge = grid.NodeOf(end),
            beyond = Math.Abs(j - edge);
        bool isFreeOutlet = grid.Model.FluxCoefficient.IsZero && end.Outward * grid.Model.Velocity > 0;
        bool isOdd = end.Condition.IsDirichlet || !obeysEnds || isFreeOutlet;
        void AddInside(int depth, double share) => rows.Add(edge - end.Outward * depth, weight * share);

        if (isOdd)
        {
            // u[−m] = 2u[0] − u[m].
            AddInside(0, 2);
            AddInside(beyond, -1);
        }
        else
        {
            // u[−m] = u[m] + 2mΔx·∂u/∂n, with ∂u/∂n = (value − a·u[0])/b.
            double reach = 2 * beyond * grid.Dx / end.Condition.B;
            AddInside(beyond, 1);
            AddInside(0, -reach * end.Condition.A);
            rows.Add(grid.SlotOf(end), weight * reach);
        }

        bool isSteadyAndUnmixed = !end.Condition.Value.VariesInTime && end.Condition.A * end.Condition.B == 0;
        foreach (var (depth, share) in mirrorsAreExact && isSteadyAndUnmixed ? [] : Correction(beyond, isOdd).Index())
        {
            AddInside(depth, share);
        }
    }

    // The smallest weights that give, for each power xᵏ, what the mirror misses: 2(−m)ᵏ if k ≥ 2 has the wrong parity.
    private Vector<double> Correction(int beyond, bool isOdd)
    {
        var powers = Matrix<double>.Build.Dense(span, degree + 1, (depth, k) => Math.Pow((double)depth / span, k)).QR();
        var missed = Vector<double>.Build.Dense(degree + 1, k =>
            k >= 2 && k % 2 == (isOdd ? 0 : 1) ? 2 * Math.Pow(-(double)beyond / span, k) : 0
        );
        return powers.Q * powers.R.Transpose().Solve(missed);
    }
}

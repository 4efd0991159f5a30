namespace PdeNotebooks;

/// <summary>
/// Thomas's algorithm: Gaussian elimination for a tridiagonal matrix, factorised once and used at every step.
/// </summary>
internal sealed class Thomas
{
    private readonly double[] multiplier,
        inversePivot,
        upper;

    private Thomas(double[] multiplier, double[] inversePivot, double[] upper) =>
        (this.multiplier, this.inversePivot, this.upper) = (multiplier, inversePivot, upper);

    /// <summary>Null if the matrix is not tridiagonal, or would need its rows exchanged.</summary>
    public static Thomas? TryFactorise(SparseRows matrix)
    {
        int n = matrix.Count;
        double[] lower = new double[n],
            diagonal = new double[n],
            upper = new double[n];
        bool isTridiagonal = true;
        matrix.ForEach(
            (row, column, value) =>
            {
                isTridiagonal &= Math.Abs(column - row) <= 1;
                (
                    column < row ? lower
                    : column > row ? upper
                    : diagonal
                )[row] = value;
            }
        );

        for (int j = 0; j < n; j++)
        {
            double size = Math.Abs(lower[j]) + Math.Abs(diagonal[j]) + Math.Abs(upper[j]);
            if (j > 0)
            {
                lower[j] *= diagonal[j - 1];
                diagonal[j] -= lower[j] * upper[j - 1];
            }

            if (!isTridiagonal || Math.Abs(diagonal[j]) <= (j == n - 1 ? 1e-15 : 1e-6) * size)
            {
                return null;
            }

            diagonal[j] = 1 / diagonal[j];
        }

        return new Thomas(lower, diagonal, upper);
    }

    /// <summary>All that solving comes to if the matrix is diagonal, as an explicit scheme's is.</summary>
    public void Divide(double[] rightSide, double[] solution)
    {
        for (int j = 0; j < solution.Length; j++)
        {
            solution[j] = rightSide[j] * inversePivot[j];
        }
    }

    public void Solve(double[] rightSide, double[] solution)
    {
        double carried = 0;
        for (int j = 0; j < solution.Length; j++)
        {
            solution[j] = carried = rightSide[j] - multiplier[j] * carried;
        }

        carried = 0;
        for (int j = solution.Length - 1; j >= 0; j--)
        {
            solution[j] = carried = (solution[j] - upper[j] * carried) * inversePivot[j];
        }
    }
}

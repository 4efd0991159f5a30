using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// How strongly each field's rate depends on each other field: the largest sum of a row in that block of the Jacobian.
/// The small matrix of those bounds the Jacobian's eigenvalues, whatever the units of the fields.
/// </summary>
internal sealed class Couplings
{
    public Couplings(TypedOperator space, CompressedRows jacobian)
    {
        int fields = space.FieldCount;
        Blocks = Matrix<double>.Build.Dense(fields, fields);
        var betweenNodes = Matrix<double>.Build.Dense(fields, fields);
        bool[] isVelocity = [.. space.System.Fields.Select(field => field.IsVelocity)];
        double[] all = new double[fields],
            others = new double[fields];
        foreach (int row in jacobian.FilledRows())
        {
            if (space.Kinds[row] != RowKind.Rate)
            {
                continue;
            }
            var (field, node) = Math.DivRem(row, space.NodeCount);
            for (int k = jacobian.Starts[row]; k < jacobian.Starts[row + 1]; k++)
            {
                var (other, at) = Math.DivRem(jacobian.Columns[k], space.NodeCount);
                all[other] += Math.Abs(jacobian.Values[k]);
                others[other] +=
                    at == node && !(other == field + 1 && isVelocity[other]) ? 0 : Math.Abs(jacobian.Values[k]);
            }
            for (int other = 0; other < fields; other++)
            {
                Blocks[field, other] = Math.Max(Blocks[field, other], all[other]);
                betweenNodes[field, other] = Math.Max(betweenNodes[field, other], others[other]);
                all[other] = others[other] = 0;
            }
        }
        FastestRate = Radius(Blocks);

        // In a wave, each derivative in space goes with one in time.
        bool IsWave(Field field) =>
            space.Grid.Axes.Select((_, axis) => space.System.OrderOf(field, axis)).Max() <= (field.IsVelocity ? 2 : 1);
        // In equations of first order, half of what links the nodes is the damping.
        double share = isVelocity.Contains(true) ? 1 : 0.5;
        TravellingRate = space.System.Fields.All(IsWave) ? share * Radius(betweenNodes) : 0;
    }

    public Matrix<double> Blocks { get; }

    public double FastestRate { get; }

    public double TravellingRate { get; }

    /// <summary>The spectral radius, ρ = lim ‖Mᵏ‖^(1/k), with k doubled again and again.</summary>
    public static double Radius(Matrix<double> matrix)
    {
        double logarithm = 0;
        for (int doubling = 0; doubling < 14; doubling++)
        {
            double norm = matrix.InfinityNorm();
            if (norm == 0 || !double.IsFinite(norm))
            {
                return Math.Min(norm, 1e300);
            }
            logarithm += Math.Log(norm) / (1 << doubling);
            matrix = (matrix / norm).Power(2);
        }
        return Math.Exp(logarithm);
    }
}

using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// Makes the choices that the equations leave open: a shape's size and sign, and how equal modes are mixed.
/// </summary>
internal static class ModeShapes
{
    /// <summary>
    /// Any mixture of the modes of one eigenvalue is a mode. This picks those that books draw, which line up with the
    /// axes, and which keep to one part of a body that is in several. They diagonalise a weight that rises towards the
    /// ends of each axis.
    /// </summary>
    public static double[][] Aligned(SpaceOperator space, double[] capacities, double[][] equals)
    {
        if (equals.Length == 1)
        {
            return equals;
        }
        double[] weights = [.. capacities.Select((capacity, row) => capacity * WeightAt(space, row))];
        var vectors = new VectorOperations(weights.Length);
        double[][] overlaps =
        [
            .. equals
                .Select(mode => mode.Zip(weights, (value, weight) => value * weight).ToArray())
                .Select(weighted => Array.ConvertAll(equals, other => vectors.Dot(weighted, other))),
        ];
        var moments = CreateMatrix.DenseOfRowArrays(overlaps);
        var mixtures = ((moments + moments.Transpose()) / moments.Trace()).Evd(Symmetricity.Symmetric).EigenVectors;

        var combination = new LinearCombination(weights.Length);
        double[] Mixed(double[] shares)
        {
            double[] mode = new double[weights.Length];
            combination.Write(mode, null, 0, shares, equals, 0);
            return mode;
        }
        return [.. mixtures.ToColumnArrays().Reverse().Select(Mixed)];
    }

    /// <summary>The mode at every place of a state. Its largest size is 1, and it starts out positive.</summary>
    public static double[] Normalised(SpaceOperator space, double[] mode, bool isFlat)
    {
        double peak = mode.Max(Math.Abs),
            scale = Math.CopySign(peak, mode.First(value => Math.Abs(value) > 1e-3 * peak));
        double[] state = new double[space.NodeCount];
        for (int row = 0; row < mode.Length; row++)
        {
            // Maps and gradients would magnify the ripples that rounding leaves on a constant.
            state[space.FirstUnknown + row] = isFlat ? Math.Round(mode[row] / scale, 7) : mode[row] / scale;
        }
        space.Mesh.CloseRing(state);
        return state;
    }

    // It is a little off centre, to tell mirror images apart.
    private static double WeightAt(SpaceOperator space, int row)
    {
        var (point, weight) = (space.Mesh.PositionAt(space.FirstUnknown + row), 0.0);
        for (int axis = 0; axis < space.Dimensions; axis++)
        {
            var lines = space.Mesh.Axes[axis];
            double share = (point[axis] - lines.Start) / (lines.End - lines.Start);
            weight += Math.Cosh(8 * (share - 0.5001)) / (1 + axis);
        }
        return weight;
    }
}

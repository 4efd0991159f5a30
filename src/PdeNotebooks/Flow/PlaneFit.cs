using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>Reads scattered values at a point, from the plane that fits the near ones best.</summary>
internal static class PlaneFit
{
    /// <summary>The weight of each value in the reading.</summary>
    /// <param name="samples">Where each lies, from the point, and how far it is to be trusted.</param>
    /// <param name="cell">The size of a cell there.</param>
    public static double[] Weights(IEnumerable<(Location Offset, double Trust)> samples, Location cell)
    {
        var scaled = samples
            .Select(each => (Way: new Location(each.Offset.X / cell.X, each.Offset.Y / cell.Y), each.Trust))
            .ToList();
        if (scaled.Count == 0)
        {
            return [];
        }
        var terms = Matrix<double>.Build.Dense(scaled.Count, 3, (k, term) => term == 0 ? 1 : scaled[k].Way[term - 1]);
        double Weight(int k) => scaled[k].Trust / Math.Pow(0.25 + scaled[k].Way.Dot(scaled[k].Way), 3);
        var weighted = terms.Transpose().MapIndexed((_, k, value) => value * Weight(k));
        var normal = weighted * terms;

        // Where the values stand in one line, the slope across it gives way.
        var restraint = Matrix<double>.Build.DenseOfDiagonalArray([0, 1e-10 * normal[0, 0], 1e-10 * normal[0, 0]]);
        return (normal + restraint).Solve(weighted).Row(0).ToArray();
    }
}

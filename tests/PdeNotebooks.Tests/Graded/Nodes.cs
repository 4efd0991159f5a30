using System.Globalization;

namespace PdeNotebooks.Tests;

/// <summary>What the tests of graded grids share.</summary>
internal static class Nodes
{
    /// <summary>Nodes from 0 to 1, each moved at random by up to 0.35 of a cell.</summary>
    public static double[] Random(int cells, int seed)
    {
        var random = new Random(seed);
        double Moved(int node) => node == 0 || node == cells ? node : node + 0.7 * (random.NextDouble() - 0.5);
        return [.. Enumerable.Range(0, cells + 1).Select(node => Moved(node) / cells)];
    }

    public static double LargestStableStep(IEnumerable<string> warnings) =>
        double.Parse(
            warnings.First().Split("The largest stable Δt is ")[1].TrimEnd('.').Replace('−', '-'),
            CultureInfo.InvariantCulture
        );
}

using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// Derivatives at a node of a cut cell, whose neighbours stand in no line: those of the polynomial that fits the nodes
/// around it best, within one material.
/// </summary>
internal sealed class LocalFit
{
    private readonly int[] others;
    private readonly (int X, int Y)[] powers;
    private readonly Matrix<double> coefficients;
    private readonly Location cell;
    private readonly int node;

    /// <param name="grid">The nodes.</param>
    /// <param name="node">The node.</param>
    /// <param name="part">The part of the region whose triangles count.</param>
    /// <param name="degree">One more than the order of the derivatives that are wanted.</param>
    public LocalFit(RegionGrid grid, int node, int part, int degree)
    {
        (this.node, others) = (node, [.. Around(grid, node, part, degree).Where(other => other != node)]);
        powers =
        [
            .. from total in Enumerable.Range(1, degree) from y in Enumerable.Range(0, total + 1) select (total - y, y),
        ];
        var own = grid.Position(node);
        cell = new(grid.X.Width(grid.X.Locate(own.X).Index), grid.Y.Width(grid.Y.Locate(own.Y).Index));

        Location[] ways =
        [
            .. others
                .Select(other => grid.Position(other) - own)
                .Select(way => new Location(way.X / cell.X, way.Y / cell.Y)),
        ];
        var terms = Matrix<double>.Build.Dense(others.Length, powers.Length, (k, term) =>
            Math.Pow(ways[k].X, powers[term].X) * Math.Pow(ways[k].Y, powers[term].Y)
        );

        // Near nodes count most. Where too few surround it, the terms of higher degree give way.
        var weighted = terms.Transpose().MapIndexed((_, k, value) => value / Math.Pow(0.25 + ways[k].Dot(ways[k]), 2));
        var restraint = Matrix<double>.Build.DenseDiagonal(powers.Length, powers.Length, term => term < 2 ? 0 : 1e-9);
        coefficients = (weighted * terms + restraint).Solve(weighted);
    }

    /// <summary>The parts that a node lies in or between.</summary>
    public static IEnumerable<int> PartsAt(RegionGrid grid, int node) =>
        grid.TrianglesAt(node).Select(each => each.Triangle.Part).Distinct();

    /// <summary>The weight of each other node's excess over this one, in a derivative so often along x and y.</summary>
    public IEnumerable<(int Node, double Weight)> Weights(int alongX, int alongY)
    {
        int term = Array.IndexOf(powers, (alongX, alongY));
        double factor = (alongX == 2 || alongY == 2 ? 2 : 1) / (Math.Pow(cell.X, alongX) * Math.Pow(cell.Y, alongY));
        return others.Select((other, k) => (other, factor * coefficients[term, k]));
    }

    /// <summary>A derivative along an axis, given by how much u at one node exceeds u at another.</summary>
    public double Derivative(int axis, int order, Func<int, int, double> difference) =>
        Weights(axis == 0 ? order : 0, axis == 1 ? order : 0).Sum(each => each.Weight * difference(each.Node, node));

    // Ring after ring of neighbours, until there are half as many again as the polynomial has terms.
    private static HashSet<int> Around(RegionGrid grid, int node, int part, int degree)
    {
        HashSet<int> found = [node];
        for (int ring = 0; ring < degree || (found.Count < degree * (degree + 3) && ring < degree + 2); ring++)
        {
            found.UnionWith([.. found.SelectMany(each => NeighboursOf(grid, each, part))]);
        }
        return found;
    }

    private static IEnumerable<int> NeighboursOf(RegionGrid grid, int node, int part)
    {
        var inCells =
            from corner in Enumerable.Range(0, 4)
            where (grid.CellsOf(node) >> corner & 1) == 1
            from other in Enumerable.Range(0, 4)
            select grid.NodeOf(grid.CellAt(node, corner), other);
        return grid.TrianglesAt(node)
            .Where(each => each.Triangle.Part == part)
            .SelectMany(each => each.Triangle.Nodes)
            .Concat(inCells);
    }
}

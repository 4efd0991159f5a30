namespace PdeNotebooks;

/// <summary>The interpolation of multigrid, for the coarse nodes that touch cut cells.</summary>
internal static class CutTies
{
    /// <summary>Each fine node takes the values of the coarse triangle or cell that it lies in.</summary>
    public static IEnumerable<Tie> Of(RegionMesh coarse, RegionMesh fine)
    {
        var grid = coarse.Grid;
        foreach (int node in FineNodesNearTheRim(grid, fine.Grid).Order())
        {
            int place = fine.PlaceOf(node);
            foreach (var (source, weight) in fine.IsUnknown(place) ? WeightsAt(grid, fine.Grid.Position(node)) : [])
            {
                if (weight > 1e-9 && grid.TrianglesAt(source).Count > 0 && coarse.IsUnknown(coarse.PlaceOf(source)))
                {
                    yield return new(coarse.PlaceOf(source), place, Count: 1, Stride: 1, weight);
                }
            }
        }
    }

    private static HashSet<int> FineNodesNearTheRim(RegionGrid coarse, RegionGrid fine)
    {
        var nodes = fine.Rim!.Triangles.SelectMany(triangle => triangle.Nodes).ToHashSet();
        foreach (int node in coarse.Rim!.Triangles.SelectMany(triangle => triangle.Nodes).Distinct())
        {
            (int First, int Last) Lines(int axis)
            {
                var (wide, narrow) = (coarse.Lattice.Axes[axis], fine.Lattice.Axes[axis]);
                int line = coarse.LineOf(node, axis);
                return (
                    narrow.LineAt(wide[Math.Max(line - 1, 0)]),
                    Math.Min(narrow.LineAt(wide[line + 1]), narrow.Cells)
                );
            }
            var (columns, rows) = (Lines(0), Lines(1));
            for (int row = rows.First; row <= rows.Last; row++)
            {
                for (int column = columns.First; column <= columns.Last; column++)
                {
                    nodes.Add(fine.NodeAt(column + row * fine.Lattice.Stride(1)));
                }
            }
        }
        nodes.Remove(-1);
        return nodes;
    }

    private static (int Node, double Weight)[] WeightsAt(RegionGrid grid, Location point)
    {
        if (grid.TriangleAt(point) is { } triangle)
        {
            double[] weights = [.. triangle.Nodes.Select((_, corner) => Math.Max(0, triangle.WeightAt(corner, point)))];
            double sum = weights.Sum();
            return [.. triangle.Nodes.Zip(weights, (node, weight) => (node, weight / sum))];
        }
        var (column, across) = grid.X.Locate(point.X);
        var (row, up) = grid.Y.Locate(point.Y);
        int cell = column + row * grid.Lattice.Stride(1);
        (int, double) Corner(int corner) =>
            (grid.NodeOf(cell, corner), ((corner & 1) == 1 ? across : 1 - across) * (corner > 1 ? up : 1 - up));
        return grid.IsWhole(cell) ? [Corner(0), Corner(1), Corner(2), Corner(3)] : [];
    }
}

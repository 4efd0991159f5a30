namespace PdeNotebooks;

/// <summary>
/// Derivatives of nodal values along an axis: central where a node has both neighbours, and one-sided at an edge.
/// In a cut cell they are those of a fitted polynomial.
/// </summary>
internal static class Differences
{
    public static double[] First(RegionGrid grid, double[] u, int axis) =>
        [.. u.Select((_, node) => First(grid, u, node, axis))];

    public static double First(RegionGrid grid, double[] u, int node, int axis) => At(grid, u, node, axis, order: 1);

    public static double[] Second(RegionGrid grid, double[] u, int axis) =>
        [.. u.Select((_, node) => At(grid, u, node, axis, order: 2))];

    private static double At(RegionGrid grid, double[] u, int node, int axis, int order)
    {
        if (grid.TrianglesAt(node).Count == 0 || grid.NodesBeside(node, axis) is not null)
        {
            return Derivative(grid, node, axis, Around(grid, u, node, axis, most: order + 2), order);
        }
        var fits = LocalFit.PartsAt(grid, node).Select(part => new LocalFit(grid, node, part, degree: order + 1));
        return fits.Average(fit => fit.Derivative(axis, order, (a, b) => u[a] - u[b]));
    }

    private static double Derivative(RegionGrid grid, int node, int axis, (int Inward, double[] Values) line, int order)
    {
        if (line.Values.Length <= order)
        {
            throw new BadInputException(
                "dx",
                $"At {grid.Position(node).Describe(grid.Dimensions)} the region or its layer is only one cell "
                    + $"wide, which is too little for a second derivative. Take a finer grid."
            );
        }
        var lines = grid.Lattice.Axes[axis];
        if (lines.IsGraded)
        {
            int own = grid.LineOf(node, axis);
            double Distance(int k) => lines[own + (line.Inward == 0 ? k - 1 : k * line.Inward)] - lines[own];
            double[] weights = UnevenStencil.Weights([.. line.Values.Select((_, k) => Distance(k))], order);
            return weights.Zip(line.Values, (weight, value) => weight * (value - line.Values[0])).Sum();
        }
        return (order, line.Inward, line.Values) switch
        {
            (1, 0, [var left, _, var right]) => (right - left) / 2,
            (1, var inward, [var a, var b, var c]) => inward * (-1.5 * a + 2 * b - 0.5 * c),
            (2, _, [var a, var b, var c]) => a - 2 * b + c,
            (2, _, [var a, var b, var c, var d]) => 2 * a - 5 * b + 4 * c - d,
            var (_, inward, values) => inward * (values[1] - values[0]),
        } / Math.Pow(lines.Step, order);
    }

    // The slope of u breaks there, so a one-sided difference must not reach past it.
    private static bool IsOnLimitOfMaterial(RegionGrid grid, int node, int axis) =>
        !grid.Model.IsUniform
        && Enumerable
            .Range(0, grid.Lattice.Corners)
            .Any(corner =>
            {
                var (cell, other) = (grid.CellAt(node, corner), grid.CellAt(node, corner ^ 1 << axis));
                return cell >= 0 && other >= 0 && grid.ChangesMaterial(cell, other, axis);
            });

    // The node between its neighbours, or else up to so many nodes from it inward.
    private static (int Inward, double[] Values) Around(RegionGrid grid, double[] u, int node, int axis, int most)
    {
        int before = grid.Neighbour(node, axis, -1),
            after = grid.Neighbour(node, axis, 1),
            inward = after >= 0 ? 1 : -1;
        if (before >= 0 && after >= 0)
        {
            return (0, [u[before], u[node], u[after]]);
        }

        var line = new List<double>();
        for (int next = node; next >= 0 && line.Count < most; next = grid.Neighbour(next, axis, inward))
        {
            line.Add(u[next]);
            if (line.Count > 1 && IsOnLimitOfMaterial(grid, next, axis))
            {
                break;
            }
        }

        return (inward, [.. line]);
    }
}

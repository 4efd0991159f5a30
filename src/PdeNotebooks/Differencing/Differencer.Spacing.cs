namespace PdeNotebooks;

// The lengths in a difference. On a graded axis they are looked up by grid line, so that nodes still share formulas.
internal sealed partial class Differencer
{
    /// <summary>
    /// The length between the points half a step to either side: a cell, or the control volume of an inner node.
    /// </summary>
    public Expr Step(int axis, Offset point)
    {
        string name = "Δ" + Greek.Shown(axes[axis]);
        if (!grid.Axes[axis].IsGraded)
        {
            return isForShow ? Expr.Named(name) : grid.Axes[axis].Step;
        }
        return isForShow
            ? Expr.Named($"{name}_{{{StencilNotation.Index(axis, point[axis] - 2 * origin[axis])}}}")
            : grid.Tables[axis]!.Span(Expr.Named(StripSweep.Scalars[axis]), point[axis] - 2 * origin[axis]);
    }

    /// <summary>The weights of a derivative at a node of the boundary, on it and the nodes inward from it.</summary>
    public double[] InwardWeights(int axis, Offset point, int inward, int nodes, int order) =>
        UnevenStencil.Weights(InwardDistances(axis, point, inward, nodes), order);

    // In widths of the first cell. A node so near a boundary shares its pattern with none on another line.
    private double[] InwardDistances(int axis, Offset point, int inward, int nodes)
    {
        double Width(int cell) => grid.Axes[axis].Width(point[axis] / 2 + (inward > 0 ? cell : -1 - cell));
        double[] distances = new double[nodes];
        for (int node = 1; node < nodes; node++)
        {
            distances[node] = distances[node - 1] + inward * Width(node - 1) / Width(0);
        }
        return distances;
    }

    // The mean over the cells at a point, in which a larger cell counts for more.
    private Expr MeanOverCells(Offset point, IEnumerable<Expr> inEachCell)
    {
        List<Expr> values = [.. inEachCell];
        if (!grid.IsGraded || values.Distinct().Count() == 1)
        {
            return Expr.Mean(values);
        }
        Expr Size(Offset cell) =>
            Enumerable
                .Range(0, grid.Dimensions)
                .Where(axis => grid.Axes[axis].IsGraded && point[axis] % 2 == 0)
                .Aggregate((Expr)1, (size, axis) => size * Step(axis, point.With(axis, 2 * cell[axis] + 1)));
        var sizes = grid.CellsTouching(point).ConvertAll(Size);
        var alike = values.Zip(sizes).GroupBy(cell => cell.First, cell => cell.Second);
        return Expr.Sum(alike.Select(group => Expr.Sum(group) * group.Key)) / Expr.Sum(sizes);
    }
}

namespace PdeNotebooks;

/// <summary>
/// Lays a wide or high-order scheme on a uniform bar point by point, closing it at the ends with ghost nodes.
/// </summary>
internal sealed class WideRows
{
    private const int HighestClosure = 8;

    private readonly LineGrid grid;
    private readonly GhostNodes ghosts;

    public WideRows(Scheme scheme, LineGrid grid)
    {
        var (model, equation) = (grid.Model, scheme.Equation);
        int degree = Math.Clamp(scheme.Truncation().SpaceOrder, 2, HighestClosure);
        int needed = Math.Max(2 * equation.Reach, model.IsPeriodic ? 0 : degree);
        if (grid.Last < needed)
        {
            throw new BadInputException(
                "dx",
                $"{scheme.Name} needs at least {needed} intervals, but dx = {grid.Dx:G10} makes {grid.Last}. "
                    + $"Take a smaller dx."
            );
        }

        // With nothing to drive it or carry it, the solution really is symmetric about a steady end.
        (this.grid, ghosts) = (
            grid,
            new GhostNodes(grid, degree, mirrorsAreExact: model.Source.IsZero && model.Velocity == 0)
        );
    }

    /// <summary>Whether three points on the conservative operator would not do the scheme justice.</summary>
    public static bool AreNeeded(Scheme scheme, LineGrid grid) =>
        grid.IsEvenSlab && scheme.Tableau is null && (scheme.Equation.Reach > 1 || scheme.Truncation().SpaceOrder > 2);

    public SparseRows Of(Poly stencil, MeshNumbers numbers, bool obeysEnds = true)
    {
        int direction = grid.Model.Velocity < 0 ? -1 : 1;
        var points = stencil
            .ByPowersOf(Symbols.SpaceShift)
            .Select(point => (Offset: direction * point.Power, Weight: numbers.ValueOf(point.Coefficient)))
            .ToList();
        var rows = new SparseRows();
        for (int j = grid.FirstUnknown; j < grid.FirstUnknown + grid.Unknowns; j++)
        {
            foreach (var (offset, weight) in points)
            {
                ghosts.Add(rows, j + offset, weight, obeysEnds);
            }

            rows.EndRow();
        }

        return rows;
    }
}

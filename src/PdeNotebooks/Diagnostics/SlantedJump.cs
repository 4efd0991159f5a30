namespace PdeNotebooks;

/// <summary>
/// Finds a conductivity that jumps along a slanted or curved line. The grid makes a staircase of that line, so the
/// error is of first order, and is large where the contrast is.
/// </summary>
internal static class SlantedJump
{
    private const double LeastContrast = 5,
        Inset = 0.02;

    public static string Warning(string place) =>
        $"Inaccurate: near {place} the conductivity jumps along a line that does not follow the grid, so a barrier "
        + "may leak or a channel be cut. Take a Δx well below the thinnest part, and check the result with "
        + "GridStudy.Of.";

    public static string? In(TypedOperator space)
    {
        var grid = space.Grid;
        foreach (var formula in grid.Dimensions > 1 ? Conductivities(space.System) : [])
        {
            var conductivity = new PointFormula(formula, grid.Domain);
            foreach (var cell in Enumerable.Range(0, grid.NodeCount).Select(grid.LinesOf))
            {
                if (Squares(grid, cell).Any(corners => HasOddCorner(corners, conductivity, grid.Domain)))
                {
                    return Warning(grid.Domain.Describe(grid.CentreOf(cell)));
                }
            }
        }
        return null;
    }

    // Each k of a flux (k u_x)_x that has an `if` in it. Any field in it is taken as 1.
    private static IEnumerable<Expr> Conductivities(FieldSystem system) =>
        (
            from field in system.Fields
            from outer in field.Row.Formula.Walk().OfType<Expr.Derivative>()
            where outer.Operand.Walk().Any(IsComparison)
            let flux = outer.Operand.Expanded(system.IsField)
            from slope in flux.Walk().OfType<Expr.Derivative>()
            where slope.Variable == outer.Variable
            select flux.Partial(slope)
                .Replace(part => part is Expr.Derivative or Expr.Name && system.HasFields(part) ? (Expr)1 : null)
        )
            .Distinct()
            .Where(k => k.Walk().Any(IsComparison));

    private static bool IsComparison(Expr part) => part is Expr.Operation { Operator: '<' or '≤' or '>' or '≥' };

    // For each pair of axes, four points just inside the corners of a cell, row by row.
    private static IEnumerable<Location[]> Squares(TypedGrid grid, Offset cell)
    {
        if (Enumerable.Range(0, grid.Dimensions).Any(axis => cell[axis] >= grid.Axes[axis].Cells))
        {
            return [];
        }
        double[] Ends(int axis)
        {
            var (low, width) = (grid.Axes[axis][cell[axis]], grid.Axes[axis].Width(cell[axis]));
            return [low + Inset * width, low + (1 - Inset) * width];
        }
        var centre = grid.CentreOf(cell);
        return from up in Enumerable.Range(1, grid.Dimensions - 1)
               from across in Enumerable.Range(0, up)
               select (from y in Ends(up) from x in Ends(across) select centre.With(across, x).With(up, y)).ToArray();
    }

    // A jump along a grid line has two corners on each side. One that lies outside the domain does no harm.
    private static bool HasOddCorner(Location[] corners, PointFormula conductivity, TypedDomain domain)
    {
        double[] k = Array.ConvertAll(corners, corner => Math.Abs(conductivity.At(corner, t: 0)));
        static bool Differ(IEnumerable<double> values) => values.Max() > LeastContrast * values.Min();
        int large = k.Count(each => each > k.Max() / Math.Sqrt(LeastContrast));
        return large % 2 == 1 && Differ(k.Where((_, corner) => domain.Covers(corners[corner])).DefaultIfEmpty());
    }
}

namespace PdeNotebooks;

/// <summary>Reads the pressure between the centres of the cells.</summary>
internal static class PressureWeights
{
    /// <summary>Linear along each axis among four whole cells, and beside an edge the plane that fits best.</summary>
    public static IEnumerable<(FluidCell Cell, double Weight)> At(
        StaggeredGrid grid,
        Location point,
        FluidCell? near = null
    )
    {
        if ((near ?? grid.CellAt(point)) is not { } cell)
        {
            return [];
        }
        Location OffsetOf(FluidCell other) => grid.Lattice.Near(other.Centre, point) - point;
        var offset = OffsetOf(cell);
        FluidCell? Beside(FluidCell? from, int axis) =>
            from
                ?.Passages.Find(way =>
                    way is CellSide side
                    && side.Axis == axis
                    && (side.Behind == from) == (offset[axis] <= 0)
                    && side.Width > 0.99 * from.Size[1 - axis]
                )
                ?.Beyond(from);

        if (Beside(cell, 0) is { } alongX && Beside(cell, 1) is { } alongY && Beside(alongX, 1) is { } diagonal)
        {
            double x = 2 * Math.Abs(offset.X) / (cell.Size.X + alongX.Size.X),
                y = 2 * Math.Abs(offset.Y) / (cell.Size.Y + alongY.Size.Y);
            return [(cell, (1 - x) * (1 - y)), (alongX, x * (1 - y)), (alongY, (1 - x) * y), (diagonal, x * y)];
        }

        // The pressure of a sliver says little.
        var cells = StaggeredGrid.Around(cell, moves: 3).ToList();
        return cells.Zip(
            PlaneFit.Weights(cells.Select(other => (OffsetOf(other), Math.Pow(other.Openness, 2))), cell.Size)
        );
    }
}

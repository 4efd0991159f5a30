namespace PdeNotebooks;

/// <summary>
/// Darcy's velocity, from the flows between nodes. Across the limit of a layer its normal part is continuous but its
/// other part jumps, so no difference or mean is taken across one.
/// </summary>
internal static class DarcyVelocity
{
    /// <summary>At a node: the mean over the cells around it.</summary>
    public static double AtNode(SeepageFlow flow, int node, int axis)
    {
        var grid = flow.Grid;
        if (grid.Rim is not null)
        {
            return CutFlow.VelocityAtNode(flow, node)[axis];
        }
        if (grid.Neighbour(node, axis, -1) < 0 || grid.Neighbour(node, axis, 1) < 0)
        {
            return ThroughBoundary(flow, node, axis, [.. grid.FacesAt(node).Where(face => face.Axis == axis)]);
        }
        double sum = 0;
        foreach (var (offset, along, conductance, _) in flow.Space.Links.Of(node))
        {
            if (along == axis)
            {
                // The nearer face counts for more.
                double discharge = Math.Sign(offset) * conductance * flow.Drop(node, node + offset);
                sum += grid.WidthBeside(node, axis, -offset) * discharge / grid.AreaBetween(node, node + offset, axis);
            }
        }
        return sum / (grid.WidthBeside(node, axis, -1) + grid.WidthBeside(node, axis, 1));
    }

    /// <summary>At a corner of a cell, in that cell's soil.</summary>
    public static double InCell(SeepageFlow flow, int cell, int corner, int axis)
    {
        var grid = flow.Grid;
        int node = grid.NodeOf(cell, corner),
            across = 1 - axis;

        // The cells around the node lie in two rows along the axis. Only this cell's row counts if they differ.
        bool Differs(int own)
        {
            int other = own < 0 ? -1 : grid.CellBeside(own, across, SideOf(corner, across));
            return other >= 0 && grid.ChangesMaterial(own, other, axis);
        }
        int next = grid.CellBeside(cell, axis, SideOf(corner, axis));
        if (!Differs(cell) && !Differs(next))
        {
            return AtNode(flow, node, axis);
        }
        return next >= 0
            ? (AlongSide(flow, cell, corner, axis) + AlongSide(flow, next, corner, axis)) / 2
            : ThroughBoundary(
                flow,
                node,
                axis,
                [.. grid.FacesAt(node).Where(face => face.Axis == axis && face.Cell == cell)]
            );
    }

    /// <summary>The mean along the side of a cell that runs from one of its corners along an axis.</summary>
    public static double AlongSide(SeepageFlow flow, int cell, int corner, int axis)
    {
        var grid = flow.Grid;
        double drop = flow.Drop(grid.NodeOf(cell, corner & ~(1 << axis)), grid.NodeOf(cell, corner | 1 << axis));
        return flow.Space.Links.ConductivityAlong(cell, corner, axis) * drop / grid.Lattice.Width(cell, axis);
    }

    private static int SideOf(int corner, int axis) => (corner >> axis & 1) == 1 ? 1 : -1;

    // In uniform soil a held node takes the textbook's one-sided difference, which elsewhere might span two layers.
    private static double ThroughBoundary(SeepageFlow flow, int node, int axis, List<BoundaryFace> faces) =>
        flow.Model.IsUniform && flow.Water is null && faces.Exists(face => face.IsHeld)
            ? -flow.Model.FluxCoefficient[axis].At() * Differences.First(flow.Grid, flow.Values, node, axis)
            : faces.Average(face => -face.Outward * flow.InflowThrough(face) / flow.Grid.AreaOf(face));
}

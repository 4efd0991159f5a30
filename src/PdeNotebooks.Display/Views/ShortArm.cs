namespace PdeNotebooks;

/// <summary>An arm along a grid line that an edge cuts short.</summary>
/// <param name="Axis">The axis that it runs along.</param>
/// <param name="Share">Its length, as a share of the cell's width.</param>
internal readonly record struct ShortArm(int Axis, double Share)
{
    /// <summary>The arm between two nodes, or null if it is whole or slanted.</summary>
    public static ShortArm? Between(RegionGrid grid, int node, int other)
    {
        var arm = new Segment(grid.Position(node), grid.Position(other));
        if (arm.Length == 0 || arm.NormalAxis < 0)
        {
            return null;
        }
        int axis = 1 - arm.NormalAxis;
        var lines = grid.Lattice.Axes[axis];
        double share = arm.Length / lines.Width(lines.Locate(arm.Middle[axis]).Index);
        return Math.Abs(share - 1) > 1e-3 ? new(axis, share) : null;
    }
}

namespace PdeNotebooks;

/// <summary>Where water leaves the soil at the pressure of the air: on a slope, or into a drain.</summary>
internal static class SeepageFaces
{
    /// <summary>The boundary faces through which it leaves.</summary>
    public static IEnumerable<BoundaryFace> Of(SoilWater water) =>
        water.Network.Grid.Faces.Where(face => face.IsHeld && IsInAir(water, face.Node) && water.Leaks(face.Node));

    /// <summary>The highest place at which the water table meets an edge that water leaves by, or null.</summary>
    public static Location? ExitPoint(SoilWater water)
    {
        var (network, grid) = (water.Network, water.Network.Grid);
        var ends = new List<Location>();
        foreach (int node in Enumerable.Range(0, network.Count).Where(water.Leaks))
        {
            foreach (var channel in network.ChannelsOf(node))
            {
                int next = channel.To;
                bool isDryEdge = network.Roles[next] != NodeRole.Free && IsInAir(water, next) && !water.Leaks(next);
                double rise = network.Heights[next] - network.Heights[node];
                if (isDryEdge && rise >= 0)
                {
                    // The head of the first dry node tells how far the water reaches towards it.
                    double share = rise > 0 ? Math.Clamp(1 + water.Excess(next) / rise, 0, 1) : 0;
                    ends.Add(grid.Position(node).Towards(grid.Position(next), share));
                }
            }
        }

        // A face may also be wet to its very end.
        ends.AddRange(Of(water).Select(face => grid.Position(face.Node)));
        return ends.Count == 0 ? null : ends.MaxBy(point => point.Y);
    }

    private static bool IsInAir(SoilWater water, int node) => water.PressureHead(node) <= water.Trace;
}

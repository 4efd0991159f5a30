namespace PdeNotebooks;

/// <summary>
/// Tells whether a run's grid holds the layers at its walls. One that is shaken, or has had little time to grow, is
/// thin however slow the flow. If the cells hold it, the shear changes little from the wall to the next cell.
/// </summary>
internal sealed class WallLayers
{
    private readonly StaggeredGrid grid;
    private readonly List<(CellSide Side, Arm ToWall, Arm Away)> probes = [];
    private readonly double[] changes;
    private readonly double leastSpeed;
    private double shear;

    public WallLayers(FlowSystem system, double leastSpeed)
    {
        (grid, this.leastSpeed) = (system.Grid, leastSpeed);
        foreach (var side in grid.Passages.OfType<CellSide>())
        {
            foreach (int way in (int[])[-1, 1])
            {
                if (
                    grid.Next(side, way) is null
                    && system.Readings.Along(side, way) is { Edge.IsFree: false } toWall
                    && system.Readings.Along(side, -way) is { Edge: null } away
                )
                {
                    probes.Add((side, toWall, away));
                }
            }
        }
        changes = new double[probes.Count];
    }

    /// <summary>The change of the shear as a share of the shear, over all the walls and the times seen.</summary>
    public double Change => shear == 0 ? 0 : changes.Sum() / shear;

    /// <summary>Where the change is greatest.</summary>
    public Location Worst => probes[Array.IndexOf(changes, changes.Max())].Side.Centre;

    public void Observe(double[] velocities, double t, double duration)
    {
        // A shear far below that of the whole flow does not matter, however it changes.
        double speed = Math.Max(VectorOperations.RangeOf(velocities).Size, leastSpeed),
            leastShear = 0.5 * speed / Math.Max(grid.Model.Region.Width, grid.Model.Region.Height);
        foreach (var (k, (side, toWall, away)) in probes.Index())
        {
            double own = velocities[side.Index],
                atWall = (own - toWall.Value.ValueOf(velocities, t)) / toWall.Length,
                beyond = (away.Value.ValueOf(velocities, t) - own) / away.Length,
                weight = duration * grid.SpanOf(side);
            changes[k] += weight * Math.Abs(atWall - beyond);
            shear += weight * Math.Max(Math.Abs(atWall), leastShear);
        }
    }
}

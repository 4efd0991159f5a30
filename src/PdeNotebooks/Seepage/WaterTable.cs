namespace PdeNotebooks;

/// <summary>
/// The top of the saturated soil. In each column of nodes it lies above the highest wet one, by as much as the water in
/// the nodes over that would fill. Between columns it is straight.
/// </summary>
internal sealed class WaterTable
{
    private readonly SoilWater water;
    private readonly SoilNetwork network;
    private readonly RegionGrid grid;

    // How far each node lies below the top of the water in its column. It is negative in dry soil.
    private readonly double[] depths;

    public WaterTable(SoilWater water)
    {
        (this.water, network, grid) = (water, water.Network, water.Network.Grid);
        int[] rising = [.. Enumerable.Range(0, network.Count).OrderBy(node => network.Heights[node])];
        var (levels, fills) = (new double[network.Count], new double[network.Count]);
        foreach (int node in rising)
        {
            int below = NextInColumn(node, side: -1);
            fills[node] = water.IsSaturated(node) ? 1 : 0;
            if (below < 0 || fills[node] == 1)
            {
                levels[node] = network.Heights[node] + water.Excess(node);
                continue;
            }
            fills[node] = fills[below] > 0 ? Fill(node, below) : 0;
            double start = Math.Min(levels[below], network.Heights[below]);
            levels[node] = start + fills[node] * (network.Heights[node] - network.Heights[below]);
        }

        // A level holds for all of the column under it, but not for dry soil under water that is perched.
        foreach (int node in rising.Reverse())
        {
            int above = NextInColumn(node, side: 1);
            bool isUnderPerchedWater = above >= 0 && water.IsSaturated(above) && water.Excess(node) < -water.Trace;
            levels[node] = above < 0 || isUnderPerchedWater ? levels[node] : levels[above];
        }
        depths = [.. levels.Select((level, node) => level - network.Heights[node])];
    }

    /// <summary>How far a point lies below the water table: negative in dry soil, and NaN outside the soil.</summary>
    public double DepthAt(Location point, bool fromRight = false) =>
        grid.Interpolate(node => depths[node], point, fromRight);

    public bool Covers(Location point, bool fromRight = false) => DepthAt(point, fromRight) >= -water.Trace;

    /// <summary>The y of the highest water on a vertical line, or NaN if the line misses the soil.</summary>
    public double At(double x, bool fromRight = false)
    {
        var region = grid.Model.Region;
        double[] crossings =
        [
            .. from side in region.Paths.SelectMany(Segment.Along)
            where side.Spans(axis: 0, x, Require.Rounding * region.Width)
            select side.Where(axis: 0, x).Y,
        ];
        if (crossings.Length == 0)
        {
            return double.NaN;
        }
        var (floor, top) = (crossings.Min(), crossings.Max());
        if (Covers(new(x, top), fromRight))
        {
            return top + water.PressureHeadAt(new(x, top), fromRight);
        }
        var lines = Enumerable.Range(0, grid.Y.Cells + 1).Select(line => grid.Y[line]);
        double level = Last([floor, .. lines.Where(y => y > floor)], y => DepthAt(new(x, y), fromRight) >= 0);
        return double.IsNaN(level) ? floor : level;
    }

    // The last place along a list of them at which a test holds, by bisection after the last one that passes.
    private static double Last(double[] places, Predicate<double> holds)
    {
        int last = Array.FindLastIndex(places, holds);
        if (last < 0)
        {
            return double.NaN;
        }
        var (inside, outside) = (places[last], places[Math.Min(last + 1, places.Length - 1)]);
        for (int halving = 0; halving < 40; halving++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = holds(middle) ? (middle, outside) : (inside, middle);
        }

        // The grid takes a point that is very near a line to be on it.
        double cell = Math.Abs(places[Math.Min(last + 1, places.Length - 1)] - places[last]);
        return Math.Abs(inside - places[last]) < 1e-6 * cell ? places[last] : inside;
    }

    // The share of the link under a dry node that is full. Water that falls far from the wet soil fills nothing.
    private double Fill(int node, int below)
    {
        double saturation = 1 + water.Excess(node) / (network.Heights[node] - network.Heights[below]),
            fill = 0;
        foreach (var channel in network.ChannelsOf(node))
        {
            if (water.PressureHead(channel.To) > water.Trace)
            {
                fill = Math.Max(fill, saturation * Math.Max(Contrast(node, channel.To), 1));
            }
        }
        return Math.Min(fill, 1);
    }

    // On the face of a core, a trickle that is nothing to the shell saturates the clay.
    private double Contrast(int node, int neighbour)
    {
        var (here, there) = (grid.Position(node), grid.Position(neighbour));
        var (wetSide, drySide) = (here.Towards(there, 0.01), here.Towards(there, -0.01));
        return here.Y == there.Y && grid.FacesAt(node).Count == 0
            ? grid.Model.ConductivityAt(1, drySide) / grid.Model.ConductivityAt(1, wetSide)
            : 1;
    }

    private int NextInColumn(int node, int side)
    {
        double x = grid.Position(node).X;
        foreach (var channel in network.ChannelsOf(node))
        {
            double rise = side * (network.Heights[channel.To] - network.Heights[node]);
            if (rise > 0 && Math.Abs(grid.Position(channel.To).X - x) < 1e-6 * rise)
            {
                return channel.To;
            }
        }
        return -1;
    }
}

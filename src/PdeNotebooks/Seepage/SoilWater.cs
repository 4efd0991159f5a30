namespace PdeNotebooks;

/// <summary>The solved heads of a <see cref="SoilNetwork"/>, read as pressures and flows.</summary>
internal sealed class SoilWater
{
    private readonly double[] heads;

    public SoilWater(SoilNetwork network, double[] heads)
    {
        (Network, this.heads) = (network, heads);
        Table = new(this);
    }

    public SoilNetwork Network { get; }

    public WaterTable Table { get; }

    /// <summary>A head that counts as none.</summary>
    public double Trace => 1e-11 * Network.Scale;

    /// <summary>The head less the height. It is negative at a dry node, down to minus a cell at an empty one.</summary>
    public double Excess(int node) => heads[node] - Network.Heights[node];

    public double PressureHead(int node) => Math.Max(Excess(node), 0);

    public bool IsSaturated(int node) =>
        Excess(node) > Trace || (Excess(node) > -Trace && Network.EmptyHead(node) < Network.Heights[node]);

    public bool IsBesideWetSoil(int node) =>
        Network.ChannelsOf(node).ToArray().Any(channel => PressureHead(channel.To) > Trace);

    /// <summary>Between nodes. It falls to zero at the water table, and not only at the dry node above that.</summary>
    public double PressureHeadAt(Location point, bool fromRight = false)
    {
        var grid = Network.Grid;
        double pressure = grid.Interpolate(PressureHead, point, fromRight);
        bool isBesideDrySoil = grid.Interpolate(node => Excess(node) < -Trace ? 1 : 0, point, fromRight) > 0;
        return isBesideDrySoil ? Math.Min(pressure, Math.Max(Table.DepthAt(point, fromRight), 0)) : pressure;
    }

    /// <summary>The fall of head that drives water from a node to its neighbour.</summary>
    public double Drop(int node, int neighbour)
    {
        foreach (var channel in Network.ChannelsOf(node))
        {
            if (channel.To == neighbour)
            {
                return Network.Drop(heads, node, channel);
            }
        }

        // The side of a triangle that faces a right angle carries nothing, and so has no link.
        double sill = Math.Min(Network.Heights[node], Network.Heights[neighbour]);
        double Driving(int end) => IsEmpty(end) ? sill : Math.Max(heads[end], sill);
        return Driving(node) - Driving(neighbour);
    }

    /// <summary>
    /// What leaves the soil at a node through a reservoir, a drain or a face that is open to the air.
    /// </summary>
    public double Outflow(int node) =>
        Network.Roles[node] switch
        {
            NodeRole.Held => Network.Gain(heads, node),
            NodeRole.Open when Excess(node) >= 0 => Math.Max(Network.Gain(heads, node), 0),
            _ => 0,
        };

    /// <summary>Whether more than rounding error leaves the soil at a node.</summary>
    public bool Leaks(int node) => Outflow(node) > 0.01 * Trace * Network.Yield(node, double.PositiveInfinity);

    /// <summary>The head that the boundary feels at a node, from the user's datum.</summary>
    public double HeadAt(int node) => heads[node] + Network.Datum;

    /// <summary>All that enters the soil.</summary>
    public double Discharge()
    {
        double discharge = 0;
        for (int node = 0; node < Network.Count; node++)
        {
            // At a sharp toe a negative conductance draws a little water in against the head, and it leaves next door.
            double inflow = -Outflow(node);
            foreach (var channel in inflow > 0 ? Network.ChannelsOf(node) : [])
            {
                inflow -= Math.Min(channel.Conductance, 0) * Math.Min(Network.Drop(heads, node, channel), 0);
            }
            discharge += Math.Max(inflow, 0) + Math.Max(Network.Supply(heads, node), 0);
        }
        return discharge;
    }

    public Balance Balance()
    {
        var (balance, range, weakest) = (default(Balance), Interval.Empty, double.PositiveInfinity);
        for (int node = 0; node < Network.Count; node++)
        {
            balance = balance.With(Network.Supply(heads, node)).With(-Outflow(node));
            range = IsSaturated(node) || Leaks(node) ? range.Including(HeadAt(node)) : range;
            weakest = Math.Min(weakest, Network.Yield(node, double.PositiveInfinity));
        }
        return balance with
        {
            Range = range == Interval.Empty ? range.Including(Network.Datum) : range,
            Negligible = 1e-4 * weakest * Network.Scale,
        };
    }

    private bool IsEmpty(int node) => heads[node] <= Network.EmptyHead(node) + Trace && !IsBesideWetSoil(node);
}

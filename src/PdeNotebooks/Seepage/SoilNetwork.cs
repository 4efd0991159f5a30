using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>What the boundary does to a node of a soil that may be partly dry.</summary>
internal enum NodeRole
{
    /// <summary>Its head is unknown, and it passes on all that it receives.</summary>
    Free,

    /// <summary>Its head is given.</summary>
    Held,

    /// <summary>It is open to the air: its head cannot rise above its own height, since water then leaks out.</summary>
    Open,
}

/// <summary>A link along which only the head above its sill drives water.</summary>
internal readonly record struct Channel(int To, double Conductance, double Sill);

/// <summary>
/// The links of a soil that may be partly dry. Each is a weir with its sill at its lower end, and carries
/// G·(max(u, sill) − max(u′, sill)). Between wet nodes that is Darcy's law. A node whose head is below its own height
/// is dry, and lets water only fall from it. On a uniform grid this is Alt's method, with the saturation
/// χ = 1 − (y − u)/Δy. Heads and heights are measured from the foot of the soil, so no datum costs them digits.
/// </summary>
internal sealed class SoilNetwork
{
    private readonly List<Channel> channels = [];
    private readonly int[] starts;
    private readonly double[] lowestSills,
        supplies,
        losses;

    public SoilNetwork(RegionOperator space)
    {
        Grid = space.Grid;
        Datum = Grid.Model.Region.Ys[0];
        Heights = [.. Enumerable.Range(0, Count).Select(node => Grid.Position(node).Y - Datum)];
        (starts, Roles, GivenHeads) = (new int[Count + 1], new NodeRole[Count], new double[Count]);
        (lowestSills, supplies, losses) = (new double[Count], new double[Count], new double[Count]);
        for (int node = 0; node < Count; node++)
        {
            AddChannels(space, node);
            AddBoundary(space, node);
        }
        Scale = Math.Max(Grid.Model.Region.Height, GivenHeads.Max());
    }

    public RegionGrid Grid { get; }

    public int Count => Grid.NodeCount;

    /// <summary>The y from which heads and heights are measured.</summary>
    public double Datum { get; }

    /// <summary>The size of the heads, against which an error is measured.</summary>
    public double Scale { get; }

    public double[] Heights { get; }

    public NodeRole[] Roles { get; }

    /// <summary>The head of each held node, and that of each open one while it leaks.</summary>
    public double[] GivenHeads { get; }

    public ReadOnlySpan<Channel> ChannelsOf(int node) =>
        CollectionsMarshal.AsSpan(channels)[starts[node]..starts[node + 1]];

    /// <summary>The head of a node that holds no water.</summary>
    public double EmptyHead(int node) => lowestSills[node];

    /// <summary>
    /// Whether the flow over a sill depends on a node's head. Over its lowest one it always does, so that a node from
    /// which too much is drawn still has an equation.
    /// </summary>
    public bool Reaches(int node, double head, double sill) => head >= sill || sill <= lowestSills[node];

    /// <summary>The fall of head that drives water from a node along one of its channels.</summary>
    public double Drop(double[] heads, int node, Channel channel) =>
        Driving(node, heads[node], channel.Sill) - Driving(channel.To, heads[channel.To], channel.Sill);

    /// <summary>What enters a node through a boundary that gives a flow, such as rain.</summary>
    public double Supply(double[] heads, int node) => supplies[node] - losses[node] * heads[node];

    /// <summary>All that a node receives, less all that it passes on to other nodes.</summary>
    public double Gain(double[] heads, int node)
    {
        double gain = Supply(heads, node);
        foreach (var channel in ChannelsOf(node))
        {
            gain -= channel.Conductance * Drop(heads, node, channel);
        }
        return gain;
    }

    /// <summary>How much more a node passes on for each unit by which its head rises from this one.</summary>
    public double Yield(int node, double head)
    {
        double yield = losses[node];
        foreach (var channel in ChannelsOf(node))
        {
            yield += Reaches(node, head, channel.Sill) ? channel.Conductance : 0;
        }
        return yield;
    }

    private double Driving(int node, double head, double sill) => Reaches(node, head, sill) ? head : sill;

    private void AddChannels(RegionOperator space, int node)
    {
        lowestSills[node] = Heights[node];
        foreach (var link in space.Links.Of(node))
        {
            // A link of negative conductance would draw water out of a dry node, so its sill is at its upper end.
            int other = node + link.Offset;
            double sill =
                link.Conductance > 0
                    ? Math.Min(Heights[node], Heights[other])
                    : Math.Max(Heights[node], Heights[other]);
            channels.Add(new(other, link.Conductance, sill));
            lowestSills[node] = Math.Min(lowestSills[node], sill);
        }
        starts[node + 1] = channels.Count;
    }

    private void AddBoundary(RegionOperator space, int node)
    {
        var faces = Grid.FacesAt(node);
        if (faces.Count == 0)
        {
            return;
        }
        foreach (var face in faces.Where(face => !face.IsHeld))
        {
            var (gain, loss) = space.Links.Exchange(face);
            supplies[node] += gain * space.RightSide(face, t: 0) - loss * Datum;
            losses[node] += loss;
        }

        double height = Heights[node],
            rounding = Require.Rounding * Grid.Model.Region.Height;
        double[] covering =
        [
            .. faces
                .Where(face => face.IsHeld)
                .Select(face => (face.Condition!.WaterLevel ?? space.HeldValue(face, t: 0)) - Datum)
                .Where(head => head >= height - rounding)
                .Distinct(),
        ];
        if (covering.Length > 0)
        {
            (Roles[node], GivenHeads[node]) = (NodeRole.Held, covering.Average());
        }
        else if (faces.Any(face => face.IsHeld))
        {
            // A node from which water cannot fall is a drain, and always leaks.
            (Roles[node], GivenHeads[node]) = (lowestSills[node] < height ? NodeRole.Open : NodeRole.Held, height);
        }
    }
}

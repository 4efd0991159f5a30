using System.Runtime.CompilerServices;
using static PdeNotebooks.LinkPlace;

namespace PdeNotebooks;

/// <summary>
/// The rates that the fluxes along one axis give. The schemes differ in the states that they put on the two sides of
/// each face.
/// </summary>
internal sealed class AxisFluxes
{
    private readonly ConservationLaw law;
    private readonly TypedOperator space;
    private readonly ShockScheme scheme;
    private readonly int axis;
    private readonly AxisLinks links;
    private readonly Reconstruction reconstruction;
    private readonly LinkColumns columns;
    private readonly ColumnFormulas table;
    private readonly double[] heights,
        levels,
        sharesOfFrom,
        sharesOfTo;

    public AxisFluxes(ConservationLaw law, TypedOperator space, int axis, ShockScheme scheme, double spread)
    {
        (this.law, this.space, this.scheme, this.axis) = (law, space, scheme, axis);
        (links, columns, Bed) = (new(space, axis), new(law.Count, space.Grid.Dimensions), Bed.Along(law, axis));
        table = new(new LinkFormulas(law, axis, Bed).For(scheme.Rule), columns.Inputs, links.Count);
        reconstruction = new(links);
        heights = Bed is null ? [] : space.Sample(Bed.Height);
        levels = new double[heights.Length];
        sharesOfFrom = [.. links.From.Select(ShareOf)];
        sharesOfTo = [.. links.To.Select(ShareOf)];

        links.Lengths.CopyTo(table.Input(columns.Length));
        table.Input(columns.Spread).Fill(spread);
        for (int link = 0; link < links.Count; link++)
        {
            var start = space.Grid.Position(links.From[link]);
            table.Input(columns.End)[link] = space.Grid.Position(links.To[link])[axis];
            foreach (int along in law.Axes)
            {
                table.Input(columns.Coordinate(along))[link] = start[along];
            }
        }
    }

    public Bed? Bed { get; }

    public AxisLinks Links => links;

    public long Cost => table.Cost;

    /// <summary>The fastest wave on each link, at the latest stage.</summary>
    public ReadOnlySpan<double> Speeds => table.Output(columns.Speed);

    /// <summary>Adds to the rates of the amounts, and returns the largest speed over the length of its link.</summary>
    public double AddRates(Stage stage, double[] rates)
    {
        for (int k = 0; k < law.Count; k++)
        {
            Gather(space.Part(stage.Amounts, k), k);
        }
        if (Bed is not null)
        {
            Gather(heights, columns.Bed);
        }
        WriteFaces(stage);
        table.Run(stage.Time);
        if (scheme.Rule == FaceRule.Limited && FlattenUnfitNodes())
        {
            table.Run(stage.Time);
        }
        return Scatter(rates);
    }

    // A single Euler step is too long for half a cell, so at an open end such a scheme takes a whole one, as books do.
    private double ShareOf(int node, int link)
    {
        bool isEnd = links.Before[node] < 0 || links.After[node] < 0,
            isOpen = isEnd && law.Q.Index().All(each => KindsOf(each.Index)[node] == RowKind.Rate);
        return links.Areas[link] / space.Volumes[node] / (isOpen && scheme.Rule != FaceRule.Limited ? 2 : 1);
    }

    private ReadOnlySpan<RowKind> KindsOf(int amount) => space.Kinds.AsSpan(amount * space.NodeCount, space.NodeCount);

    private Span<double> Column(LinkPlace place, int amount) => table.Input(columns.Value(place, amount));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(ReadOnlySpan<double> values, int amount)
    {
        Span<double> from = Column(From, amount),
            to = Column(To, amount);
        for (int link = 0; link < from.Length; link++)
        {
            (from[link], to[link]) = (values[links.From[link]], values[links.To[link]]);
        }
    }

    private void WriteFaces(Stage stage)
    {
        switch (scheme.Rule)
        {
            case FaceRule.Limited:
                Reconstruct(stage.Amounts, stage.Limiter);
                break;
            case FaceRule.MacCormack:
                WriteBothSides(share: LooksAhead(stage) ? 1 : 0);
                break;
            case FaceRule.LaxWendroff when stage.Number == 0:
                WriteBothSides(share: 0.5);
                break;
            case FaceRule.LaxWendroff:
                TakeHalfStep(stage);
                break;
            default:
                for (int k = 0; k <= columns.Bed; k++)
                {
                    Column(From, k).CopyTo(Column(Left, k));
                    Column(To, k).CopyTo(Column(Right, k));
                }
                if (Bed is not null)
                {
                    TiltLevelNodes(space.Part(stage.Amounts, Bed.Depth));
                }
                for (int link = 0; scheme.Rule == FaceRule.LaxFriedrichs && link < links.Count; link++)
                {
                    table.Input(columns.GridSpeed)[link] = links.Lengths[link] * stage.SpreadingRate;
                }
                break;
        }
    }

    // Were the predictor to look ahead along every axis, a flow up one and down another would grow at any step. So
    // along y it turns round at every step, and along z at every second one.
    private bool LooksAhead(Stage stage)
    {
        bool isTurned = axis > 0 && (stage.StepNumber >> (axis - 1) & 1) == 1;
        return stage.Number == 0 != isTurned;
    }

    // Over a bed it is the level that gets a slope, so that a flat one stays flat.
    private void Reconstruct(double[] amounts, ShockScheme limiter)
    {
        for (int k = 0; k < law.Count; k++)
        {
            reconstruction.Write(limiter, space.Part(amounts, k), KindsOf(k), Column(Left, k), Column(Right, k));
        }
        if (Bed is null)
        {
            return;
        }
        var depths = space.Part(amounts, Bed.Depth);
        for (int node = 0; node < levels.Length; node++)
        {
            levels[node] = heights[node] + depths[node];
        }
        reconstruction.Write(
            limiter,
            levels,
            KindsOf(Bed.Depth),
            Column(Left, columns.Bed),
            Column(Right, columns.Bed)
        );
        TiltLevelNodes(depths);
        foreach (var side in (LinkPlace[])[Left, Right])
        {
            Span<double> height = Column(side, columns.Bed),
                depth = Column(side, Bed.Depth);
            for (int link = 0; link < height.Length; link++)
            {
                height[link] -= depth[link];
            }
        }
    }

    // A node with no slope is a level step, on which a thin sheet would feel little of the bed's pull. So it is tilted
    // as far as the bed and the water's surface both are.
    private void TiltLevelNodes(ReadOnlySpan<double> depths)
    {
        var kinds = KindsOf(Bed!.Depth);
        bool areAllLevel = scheme.Rule != FaceRule.Limited;
        for (int link = 0; link < links.Count; link++)
        {
            var (from, to) = (links.From[link], links.To[link]);
            bool isFromLevel = areAllLevel || (links.Before[from] < 0 && kinds[from] == RowKind.Rate),
                isToLevel = areAllLevel || (links.After[to] < 0 && kinds[to] == RowKind.Rate);
            if ((isFromLevel || isToLevel) && depths[from] > 0 && depths[to] > 0)
            {
                double ofBed = heights[to] - heights[from],
                    rise = Reconstruction.Minmod(ofBed + depths[to] - depths[from], ofBed);
                Column(Left, columns.Bed)[link] += isFromLevel ? rise / 2 : 0;
                Column(Right, columns.Bed)[link] -= isToLevel ? rise / 2 : 0;
            }
        }
    }

    private void WriteBothSides(double share)
    {
        for (int k = 0; k <= columns.Bed; k++)
        {
            Span<double> from = Column(From, k),
                to = Column(To, k),
                face = Column(Left, k);
            for (int link = 0; link < face.Length; link++)
            {
                face[link] = double.Lerp(from[link], to[link], share);
            }
            face.CopyTo(Column(Right, k));
        }
    }

    // The first stage left the mean of two nodes at each face, and the jump in flux between them as their losses.
    private void TakeHalfStep(Stage stage)
    {
        for (int k = 0; k < law.Count; k++)
        {
            ReadOnlySpan<double> ofFrom = table.Output(LinkColumns.LossOfFrom(k)),
                ofTo = table.Output(columns.LossOfTo(k)),
                sources = space.Part(stage.Sources, k);
            var face = Column(Left, k);
            for (int link = 0; link < face.Length; link++)
            {
                double source = (sources[links.From[link]] + sources[links.To[link]]) / 2;
                face[link] += stage.Step / 2 * (source - (ofFrom[link] + ofTo[link]) / links.Lengths[link]);
            }
            face.CopyTo(Column(Right, k));
        }
    }

    // A slope may give a face a negative depth or pressure, or a wild velocity. Such a node falls to first order.
    private bool FlattenUnfitNodes()
    {
        bool isAnyUnfit = false;
        foreach (var (flag, nodes) in new[] { (columns.IsLeftUnfit, links.From), (columns.IsRightUnfit, links.To) })
        {
            var isUnfit = table.Output(flag);
            for (int link = 0; link < isUnfit.Length; link++)
            {
                if (isUnfit[link] != 0)
                {
                    Flatten(links.After[nodes[link]], From, Left);
                    Flatten(links.Before[nodes[link]], To, Right);
                    isAnyUnfit = true;
                }
            }
        }
        return isAnyUnfit;
    }

    private void Flatten(int link, LinkPlace node, LinkPlace face)
    {
        for (int k = 0; link >= 0 && k <= columns.Bed; k++)
        {
            Column(face, k)[link] = Column(node, k)[link];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Scatter(double[] rates)
    {
        for (int k = 0; k < law.Count; k++)
        {
            ReadOnlySpan<double> ofFrom = table.Output(LinkColumns.LossOfFrom(k)),
                ofTo = table.Output(columns.LossOfTo(k));
            var rate = space.Part(rates, k);
            for (int link = 0; link < ofFrom.Length; link++)
            {
                rate[links.From[link]] -= sharesOfFrom[link] * ofFrom[link];
                rate[links.To[link]] -= sharesOfTo[link] * ofTo[link];
            }
        }
        var speeds = Speeds;
        double fastest = 0;
        for (int link = 0; link < speeds.Length; link++)
        {
            fastest = Math.Max(fastest, speeds[link] / links.Lengths[link]);
        }
        return fastest;
    }
}

/// <summary>One stage of a step.</summary>
/// <param name="Amounts">At every node, amount after amount.</param>
/// <param name="Sources">What the sources and the viscosity add to their rates.</param>
/// <param name="Time">Its time.</param>
/// <param name="Step">The length of the whole step.</param>
/// <param name="StepNumber">Which step of the run that is.</param>
/// <param name="Number">Counted from 0.</param>
/// <param name="Limiter">The scheme that limits its slopes.</param>
/// <param name="SpreadingRate">The speed with which Lax and Friedrichs' scheme spreads a jump, over Δx.</param>
internal readonly record struct Stage(
    double[] Amounts,
    double[] Sources,
    double Time,
    double Step,
    long StepNumber,
    int Number,
    ShockScheme Limiter,
    double SpreadingRate
);

namespace PdeNotebooks;

/// <summary>
/// Keeps one equation's solution within the range of its data. A crest that the limiter spares may rise a little
/// beyond it. The excess then goes to the nearest nodes that have room, so that nothing is lost.
/// </summary>
internal sealed class RangeKeeper
{
    // An excess below this share of the values is only rounding.
    private const double Rounding = 1e-15;

    private const int SamplesOnALink = 16;

    private readonly TypedOperator space;
    private readonly AxisLinks[] axes;
    private readonly Interval atStart;
    private Interval beforeStep;

    public RangeKeeper(ConservationLaw law, TypedOperator space, AxisLinks[] axes, ReadOnlySpan<double> start)
    {
        (this.space, this.axes) = (space, axes);
        var (initial, ofNodes) = (law.AtStart(law.Amounts[0]), VectorOperations.RangeOf(start));
        atStart = ofNodes;
        foreach (int node in (int[])[start.IndexOf(ofNodes.Low), start.IndexOf(ofNodes.High)])
        {
            atStart =
                node < 0
                    ? atStart
                    : ValuesRound(node, initial).Aggregate(atStart, (range, value) => range.Including(value));
        }
    }

    public void BeginStep(ReadOnlySpan<double> amounts) =>
        beforeStep = atStart.Including(VectorOperations.RangeOf(amounts));

    public void Restore(Span<double> amounts)
    {
        var range = beforeStep;
        for (int node = 0; node < amounts.Length; node++)
        {
            range = IsHeld(node) ? range.Including(amounts[node]) : range;
        }
        for (int node = 0; node < amounts.Length; node++)
        {
            if (amounts[node] > range.High || amounts[node] < range.Low)
            {
                Spread(amounts, node, range);
            }
        }
    }

    // The top of a crest may start between two nodes, and pass over one later.
    private IEnumerable<double> ValuesRound(int node, PointFormula initial) =>
        from axis in axes.Index()
        from link in (int[])[axis.Item.Before[node], axis.Item.After[node]]
        where link >= 0
        let low = space.Grid.Position(axis.Item.From[link])
        from n in Enumerable.Range(1, SamplesOnALink - 1)
        let value = initial.At(
            low.With(axis.Index, low[axis.Index] + axis.Item.Lengths[link] * n / SamplesOnALink),
            t: 0
        )
        where double.IsFinite(value)
        select value;

    private bool IsHeld(int node) => space.Kinds[node] != RowKind.Rate;

    private void Spread(Span<double> amounts, int source, Interval range)
    {
        double excess = 0;
        foreach (int node in NearestFirst(source))
        {
            double wanted = amounts[node] + excess / space.Volumes[node];
            amounts[node] = Math.Clamp(wanted, range.Low, range.High);
            excess = (wanted - amounts[node]) * space.Volumes[node];
            if (Math.Abs(wanted - amounts[node]) <= Rounding * range.Size)
            {
                return;
            }
        }
    }

    private IEnumerable<int> NearestFirst(int source)
    {
        var (seen, waiting) = (new HashSet<int> { source }, new Queue<int>([source]));
        while (waiting.TryDequeue(out int node))
        {
            yield return node;
            foreach (int next in axes.SelectMany(links => links.NeighboursOf(node)))
            {
                if (!IsHeld(next) && seen.Add(next))
                {
                    waiting.Enqueue(next);
                }
            }
        }
    }
}

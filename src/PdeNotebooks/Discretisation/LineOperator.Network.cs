namespace PdeNotebooks;

// The line as a network of capacities and conductances.
internal sealed partial class LineOperator
{
    public override IEnumerable<LinkRun> LinkRuns()
    {
        for (int j = FirstUnknown; j < FirstUnknown + Unknowns; j++)
        {
            if (j > 0 || model.IsPeriodic)
            {
                yield return new(j, Grid.Column(j - 1), 1, conductance[Grid.Column(j - 1)]);
            }
            if (j < Grid.Last)
            {
                yield return new(j, Grid.Column(j + 1), 1, conductance[j]);
            }
        }
    }

    public override IEnumerable<Opening> Openings() =>
        from end in model.Boundaries
        where !end.Condition.IsDirichlet
        let gain = model.FluxCoefficient.At(end.X) * model.AreaAt(end.X) / end.Condition.B
        let reach = Grid.WidthAround(Grid.NodeOf(end)) / end.Condition.B
        select new Opening(Grid.NodeOf(end), Grid.SlotOf(end), gain, end.Condition.A, reach);

    public override IEnumerable<(int Place, int Count, double Capacity)> CapacityRuns() =>
        Enumerable.Range(FirstUnknown, Unknowns).Select(j => (j, 1, Capacity[j]));

    public override double CapacityAt(int place) => Capacity[place];

    protected override void DivideByHeatCapacity(double[] values)
    {
        for (int j = 0; j < NodeCount; j++)
        {
            values[j] = values[j] * Volume[j] / Capacity[j];
        }
    }

    protected override double HeatCapacityAt(Location point) => model.Capacity.At(point);
}

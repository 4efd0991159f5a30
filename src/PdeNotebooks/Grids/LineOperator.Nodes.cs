namespace PdeNotebooks;

// The line's nodes as places, control volumes and a network.
internal sealed partial class LineOperator
{
    private const int Probes = 4096;

    public override int Dimensions => 1;

    public override int ProbesPerCell => Math.Max(1, Probes / Grid.Last);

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
        let gain = model.Conductivity.At(end.X) * model.AreaAt(end.X) / end.Condition.B
        select new Opening(Grid.NodeOf(end), Grid.SlotOf(end), gain, end.Condition.A);

    public override IEnumerable<(int Place, int Count, double Capacity)> CapacityRuns() =>
        Enumerable.Range(FirstUnknown, Unknowns).Select(j => (j, 1, Capacity[j]));

    public override double CapacityAt(int place) => Capacity[place];

    public override SpaceOperator Refined(int refinement)
    {
        var bare = new LineModel(EquationKind.Poisson, model.Length, Given.Number(1))
        {
            Ends = (Boundary.Insulated, Boundary.Insulated),
        };
        return new LineOperator(new LineGrid(bare, Dx / refinement, new SolveOptions()));
    }

    public override IEnumerable<NodeTriple> Triples() => [new(0, 1, 2, Grid.Last - 1)];

    public override Location PositionAt(int place) => new(Grid.X(place), 0);

    public override IEnumerable<Box> ControlVolume(int place)
    {
        if (place > 0 || model.IsPeriodic)
        {
            double x = Grid.X(place > 0 ? place : Grid.Last);
            yield return new(new(x - Dx / 2, 0), new(x, 0));
        }
        if (place < Grid.Last)
        {
            yield return new(PositionAt(place), new(Grid.X(place) + Dx / 2, 0));
        }
    }

    public override IEnumerable<int> PlacesNear(Location point, double cells) =>
        Spacing.LinesNear(point.X / Dx, cells, Grid.Last).Select(Grid.Column);

    public override Jump? SeamJump(Given function, double t)
    {
        if (!model.IsPeriodic)
        {
            return null;
        }
        double first = function.At(0, t),
            height = Math.Abs(function.At(model.Length, t) - first),
            rise = Math.Abs(function.At(Dx, t) - first);
        return height > rise + Require.Rounding * Math.Abs(first) ? new(default, height) : null;
    }

    protected override void SampleEveryNode(Given function, double[] values, double t)
    {
        for (int j = 0; j < NodeCount; j++)
        {
            values[j] = function.At(Grid.X(j), t);
        }
    }

    protected override void DivideByHeatCapacity(double[] values)
    {
        for (int j = 0; j < NodeCount; j++)
        {
            values[j] = values[j] * Volume[j] / Capacity[j];
        }
    }

    protected override double HeatCapacityAt(Location point) => model.Capacity.At(point);

    public override double AreaAt(Location point) => model.AreaAt(point.X);
}

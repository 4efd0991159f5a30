namespace PdeNotebooks;

/// <summary>So many nodes that are alike, from this one on, and where a state holds them.</summary>
internal readonly record struct Strip(int Node, int Place, int Count)
{
    /// <summary>Where its links stand among those of all strips.</summary>
    public Range Links { get; init; }
}

/// <summary>
/// Space on a region, discretised as on a line: each node gains what flows in through the faces of its control volume.
/// δ² is that inflow per capacity, times Δx²/α. Inside a uniform square grid it is the five-point formula.
/// </summary>
internal sealed partial class RegionOperator : SpaceOperator
{
    private readonly RegionModel model;

    // A state holds the unknown nodes, the held nodes, and then a slot for each face that is given a non-zero
    // derivative.
    private readonly int[] placeOfStrip;
    private readonly Dictionary<BoundaryFace, int> slots = [];
    private readonly List<Strip> strips;
    // For each link, the place of the node that it leads to.
    private readonly int[] neighbourPlaces;
    private readonly double[] xs;
    private readonly Lazy<double[]>? steadyBoundary;
    private int[]? nodes,
        firstPlaces;

    public RegionOperator(RegionGrid grid)
    {
        (Grid, model, Links) = (grid, grid.Model, new RegionLinks(grid));
        (placeOfStrip, strips) = (new int[grid.Strips.Count], new(grid.Strips.Count));
        var byKind = grid.Strips.ToLookup(strip => grid.FacesAt(strip.First).Any(face => face.IsHeld));
        foreach (var (first, count) in byKind[false].Concat(byKind[true]))
        {
            int place = strips.Count == 0 ? 0 : strips[^1].Place + strips[^1].Count;
            int strip = grid.StripOf(first);
            strips.Add(new(first, place, count) { Links = Links.RangeOf(strip) });
            placeOfStrip[strip] = place;
        }
        neighbourPlaces = new int[Links.All.Length];
        foreach (var strip in strips)
        {
            for (int k = strip.Links.Start.Value; k < strip.Links.End.Value; k++)
            {
                neighbourPlaces[k] = PlaceOf(strip.Node + Links.All[k].Offset);
            }
        }

        UnknownStrips = strips[..byKind[false].Count()];
        Unknowns = UnknownStrips.Sum(strip => strip.Count);
        foreach (var face in grid.Faces.Where(face => !face.IsHeld && !face.Condition!.Value.IsZero))
        {
            slots[face] = NodeCount + slots.Count;
        }

        xs = [.. Enumerable.Range(0, grid.X.Cells + 1).Select(line => grid.X[line])];
        Diffusivity = Links.LargestDiffusivity;
        if (model.Kind != EquationKind.Poisson)
        {
            (Stiffness, DecayBound, Velocity, CellPeclet) = Extremes();
        }

        if (!grid.Faces.Select(face => face.Condition!).Distinct().Any(condition => condition.Value.VariesInTime))
        {
            RepeatsItsSteps = !model.Source.VariesInTime;
            steadyBoundary = new(() =>
            {
                var values = new double[StateSize - Unknowns];
                SampleBoundary(values, t: 0);
                return values;
            });
        }
    }

    public RegionGrid Grid { get; }

    public RegionLinks Links { get; }

    /// <summary>The node at each place of a state.</summary>
    public int[] Nodes => nodes ??= [.. strips.SelectMany(strip => Enumerable.Range(strip.Node, strip.Count))];

    public int StateSize => NodeCount + slots.Count;

    public List<Strip> UnknownStrips { get; }

    public override ProblemModel Problem => model;

    public override int NodeCount => Grid.NodeCount;

    public override int FirstUnknown => 0;

    public override int Unknowns { get; }

    public override double Dx => Grid.Dx;

    public override bool IsUniform => model.IsUniform;

    public override string? HeldOutlet
    {
        get
        {
            double noticeable = 1e-6 * Velocity;
            var outlet = Grid.Faces.FirstOrDefault(face =>
                face.IsHeld && Links.FlowOut(face) > noticeable * Grid.AreaOf(face)
            );
            return outlet is null ? null : $"through the edge at {Grid.Position(outlet.Node).Describe(Dimensions)}";
        }
    }

    public override double[]? SymmetricWeights =>
        Velocity == 0
            ? [.. UnknownStrips.SelectMany(strip => Enumerable.Repeat(Grid.CapacityOf(strip.Node), strip.Count))]
            : null;

    public override SparseRows Rows(
        Func<int, double> identity,
        double second = 0,
        double central = 0,
        double carried = 0
    ) =>
        Assemble(
            node => identity(PlaceOf(node)),
            node => 1 / Grid.CapacityOf(node),
            Diffusivity == 0 ? 0 : second * Dx * Dx / Diffusivity,
            Velocity == 0 ? 0 : central * Dx / Velocity,
            Velocity == 0 ? 0 : carried * Dx / Velocity
        );

    /// <summary>The matrix of du/dt from conduction along one axis alone.</summary>
    public SparseRows RatesAlong(int axis) =>
        Assemble(_ => 0, node => 1 / Grid.CapacityOf(node), conduction: 1, advection: 0, upwinding: 0, axis);

    /// <summary>
    /// What each unknown node's control volume loses by conduction. Among the unknowns it is symmetric. It is divided
    /// by the largest diffusivity, so that sums of squares stay in range however small that is. A step adds what the
    /// volume stores.
    /// </summary>
    public SparseRows Outflows(double storage = 0, double conduction = 1) =>
        Assemble(
            node => storage == 0 ? 0 : storage * Grid.CapacityOf(node),
            _ => 1,
            -conduction / Diffusivity,
            advection: 0,
            upwinding: 0
        );

    // conduction·(inflow by conduction) + advection·(outflow with the current) + upwinding·Σ|flow|·(neighbour − u).
    private SparseRows Assemble(
        Func<int, double> identity,
        Func<int, double> scaleOf,
        double conduction,
        double advection,
        double upwinding,
        int? onlyAxis = null
    )
    {
        var rows = new SparseRows();
        foreach (var strip in UnknownStrips)
        {
            var (first, place, count) = strip;
            while (rows.Count < place + count)
            {
                int node = first + rows.Count - place,
                    alike = count;
                double own = 0,
                    scale = scaleOf(node);
                for (int k = strip.Links.Start.Value; k < strip.Links.End.Value; k++)
                {
                    var (_, axis, conductance, flowOut) = Links.All[k];
                    if (axis == (onlyAxis ?? axis))
                    {
                        double exchange = conduction * conductance + upwinding * Math.Abs(flowOut);
                        rows.Add(neighbourPlaces[k] + node - first, scale * (exchange + advection * flowOut / 2));
                        own += advection * flowOut / 2 - exchange;
                    }
                }

                foreach (var face in Grid.FacesAt(node))
                {
                    if (face.Axis == (onlyAxis ?? face.Axis))
                    {
                        var (gain, loss) = Links.Exchange(face);
                        own += advection * Links.FlowOut(face) - conduction * loss;
                        if (slots.TryGetValue(face, out int slot))
                        {
                            rows.Add(slot, scale * conduction * gain);
                            alike = 1;
                        }
                    }
                }

                if (Velocity != 0 && onlyAxis is null && Grid.FacesAt(node).Count > 0)
                {
                    own += AddCrossings(rows, node, scale, advection, upwinding);
                }
                rows.Add(rows.Count, identity(node) + scale * own);
                rows.EndRow(alike);
            }
        }

        return rows;
    }
}

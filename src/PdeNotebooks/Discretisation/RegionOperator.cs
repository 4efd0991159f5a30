namespace PdeNotebooks;

/// <summary>
/// Space on a region, discretised as on a line: each node gains what flows in through the faces of its control volume.
/// δ² is that inflow per capacity, times Δx²/α. Inside a uniform square grid it is the five-point formula.
/// </summary>
internal sealed partial class RegionOperator : SpaceOperator
{
    private readonly RegionModel model;

    // After the nodes, a state has a slot for each face that is given a non-zero derivative.
    private readonly Dictionary<BoundaryFace, int> slots = [];

    // For each link, the place of the node that it leads to.
    private readonly int[] neighbourPlaces;
    private readonly Lazy<double[]>? steadyBoundary;

    public RegionOperator(RegionGrid grid)
        : this(new RegionMesh(grid)) { }

    private RegionOperator(RegionMesh mesh)
        : base(mesh)
    {
        var grid = mesh.Grid;
        (Mesh, Grid, model, Links) = (mesh, grid, grid.Model, new RegionLinks(grid));
        neighbourPlaces = new int[Links.All.Length];
        foreach (var strip in mesh.Strips)
        {
            var (first, end) = Links.RangeOf(strip.Index);
            for (int k = first; k < end; k++)
            {
                neighbourPlaces[k] = mesh.PlaceOf(strip.Node + Links.All[k].Offset);
            }
        }
        foreach (var face in grid.Faces.Where(face => !face.IsHeld && !face.Condition!.Value.IsZero))
        {
            slots[face] = NodeCount + slots.Count;
        }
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

    public override RegionMesh Mesh { get; }

    public override ProblemModel Problem => model;

    public override int StateSize => NodeCount + slots.Count;

    public override double Contrast => Links.LargestConductivity / Links.SmallestConductivity;

    public override Location? UnresolvedMaterial => Grid.Conductivities.Unresolved;

    public override Interval? CutConductivities =>
        Grid.Rim is null ? null : new(Links.SmallestConductivity, Links.LargestConductivity);

    public override string? SkewedMaterial => model.IsTilted ? Skew.Of(Grid) : null;

    public override string? UnseenFeature => Grid.Rim is null ? null : Unseen.In(model, Grid.Lattice, Grid.Rim);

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

    // Conduction is symmetric once each row is multiplied by its node's capacity. A flow is not.
    public override MatrixStructure Structure()
    {
        if (Velocity != 0)
        {
            return MatrixStructure.Unknown;
        }
        double unit = CapacityAt(0);
        return new()
        {
            RowWeights = [.. CapacityRuns().SelectMany(run => Enumerable.Repeat(run.Capacity / unit, run.Count))],
        };
    }

    public override MatrixStructure StructureOf(double identity, double second)
    {
        double unit = CapacityAt(0);
        return Velocity == 0 && identity > 0 && second < 0
            ? Structure() with
            {
                Grid = new GridMatrix(this, Storage: identity / unit, Conduction: -second * Dx * Dx / unit),
            }
            : Structure();
    }

    public override SparseRows Rows(
        Func<int, double> identity,
        double second = 0,
        double central = 0,
        double carried = 0,
        bool identityVaries = false
    ) =>
        Assemble(
            (node, count) =>
                identityVaries && model.HasProfiles
                    ? new Weights(1, [.. Enumerable.Range(Mesh.PlaceOf(node), count).Select(identity)])
                    : identity(Mesh.PlaceOf(node)),
            node => 1 / Grid.CapacityOf(node),
            Diffusivity == 0 ? 0 : second * Dx * Dx / Diffusivity,
            Velocity == 0 ? 0 : central * Dx / Velocity,
            Velocity == 0 ? 0 : carried * Dx / Velocity
        );

    public override SparseRows RatesAlong(int axis) =>
        Assemble((_, _) => 0, node => 1 / Grid.CapacityOf(node), conduction: 1, advection: 0, upwinding: 0, axis);

    /// <summary>
    /// What each unknown node's control volume loses by conduction. Among the unknowns it is symmetric. It is divided
    /// by the largest diffusivity, so that sums of squares stay in range however small that is. A step adds what the
    /// volume stores.
    /// </summary>
    public SparseRows Outflows(double storage = 0, double conduction = 1) =>
        Assemble(
            (node, _) => storage == 0 ? 0 : storage * Grid.CapacityOf(node),
            _ => 1,
            -conduction / Diffusivity,
            advection: 0,
            upwinding: 0
        );

    // conduction·(inflow by conduction) + advection·(outflow with the current) + upwinding·Σ|flow|·(neighbour − u).
    private SparseRows Assemble(
        Func<int, int, Weights> identity,
        Func<int, double> scaleOf,
        double conduction,
        double advection,
        double upwinding,
        int? onlyAxis = null
    )
    {
        var rows = new SparseRows();
        foreach (var strip in Mesh.UnknownStrips)
        {
            var (first, place, count) = strip;
            var (firstLink, endOfLinks) = Links.RangeOf(strip.Index);
            while (rows.Count < place + count)
            {
                int node = first + rows.Count - place,
                    alike = count;
                double own = 0,
                    scale = scaleOf(node);
                for (int k = firstLink; k < endOfLinks; k++)
                {
                    var (_, axis, conductance, flowOut) = Links.All[k];
                    var conductances = Links.ConductancesOf(strip.Index, Links.All[k]);
                    if (axis == (onlyAxis ?? axis) && conductances.Vary)
                    {
                        rows.Add(neighbourPlaces[k], scale * conduction * conductances);
                        rows.Add(place, -scale * conduction * conductances);
                    }
                    else if (axis == (onlyAxis ?? axis))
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
                rows.Add(rows.Count, identity(node, alike));
                rows.Add(rows.Count, scale * own);
                rows.EndRow(alike);
            }
        }

        return rows;
    }
}

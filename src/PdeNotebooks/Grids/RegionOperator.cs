namespace PdeNotebooks;

/// <summary>
/// Space on a region, discretised as on a line: each node gains what flows in through the faces of its control volume.
/// δ² is that inflow per volume, times Δx²/α. Inside a uniform square grid it is the five-point formula.
/// </summary>
internal sealed class RegionOperator : SpaceOperator
{
    private readonly RegionModel model;

    // A state holds the unknown nodes, the held nodes, and then a slot for each face that is given a non-zero
    // derivative.
    private readonly int[] placeOf;
    private readonly Dictionary<BoundaryFace, int> slots = [];
    private readonly double[] ownWeights;
    private readonly double[]? steadyBoundary;

    public RegionOperator(RegionGrid grid)
    {
        (Grid, model, Links) = (grid, grid.Model, new RegionLinks(grid));
        var byKind = Enumerable.Range(0, grid.NodeCount).ToLookup(node => grid.KindOf(node) == NodeKind.Dirichlet);
        (Nodes, Unknowns, placeOf) = (
            [.. byKind[false], .. byKind[true]],
            byKind[false].Count(),
            new int[grid.NodeCount]
        );
        for (int place = 0; place < Nodes.Length; place++)
        {
            placeOf[Nodes[place]] = place;
        }

        foreach (var face in grid.Faces.Where(face => !face.IsHeld && !face.Condition!.Value.IsZero))
        {
            slots[face] = NodeCount + slots.Count;
        }

        (Diffusivity, ownWeights) = (Links.LargestConductivity, new double[Unknowns]);
        if (model.Kind != EquationKind.Poisson)
        {
            (Stiffness, Velocity, CellPeclet) = Extremes();
        }

        if (!grid.Faces.Any(face => face.Condition!.Value.VariesInTime))
        {
            var state = new double[NodeCount + slots.Count];
            ApplyBoundary(state, t: 0);
            steadyBoundary = state[Unknowns..];
        }
    }

    public RegionGrid Grid { get; }

    public RegionLinks Links { get; }

    /// <summary>The node at each place of a state.</summary>
    public int[] Nodes { get; }

    /// <summary>The largest |v|Δ/α on any link.</summary>
    public double CellPeclet { get; }

    public override ProblemModel Problem => model;

    public override int NodeCount => Grid.NodeCount;

    public override int FirstUnknown => 0;

    public override int Unknowns { get; }

    public override double Dx => Grid.Dx;

    public override string StiffnessCause => $"its {Grid.Dimensions} dimensions lower";

    public override double[]? SymmetricWeights =>
        Velocity == 0 ? Array.ConvertAll(Nodes[..Unknowns], node => Grid.Volumes[node]) : null;

    /// <summary>
    /// With central advection the flow may run along one axis, and then meets only that axis's diffusion.
    /// </summary>
    public override MeshNumbers FeltBy(Scheme scheme, double dt) =>
        base.FeltBy(scheme, dt) is { S: > 0, C: > 0 } felt && !scheme.Equation.HasNumericalDiffusion
            ? felt with
            {
                C = Math.Max(
                    felt.C,
                    Math.Sqrt(felt.S * dt * Enumerable.Range(0, Unknowns).Max(SpeedSquared) / Diffusivity)
                ),
            }
            : base.FeltBy(scheme, dt);

    public override SparseRows Rows(
        Func<int, double> identity,
        double second = 0,
        double central = 0,
        double carried = 0
    ) =>
        Assemble(
            identity,
            node => 1 / Grid.Volumes[node],
            Diffusivity == 0 ? 0 : second * Dx * Dx / Diffusivity,
            Velocity == 0 ? 0 : central * Dx / Velocity,
            Velocity == 0 ? 0 : carried * Dx / Velocity,
            Enumerable.Range(0, Grid.Dimensions)
        );

    /// <summary>The matrix of du/dt from conduction along one axis alone.</summary>
    public SparseRows RatesAlong(int axis) =>
        Assemble(_ => 0, node => 1 / Grid.Volumes[node], conduction: 1, advection: 0, upwinding: 0, [axis]);

    /// <summary>
    /// What each unknown node's control volume loses by conduction. Among the unknowns it is symmetric.
    /// </summary>
    public SparseRows Outflows() =>
        Assemble(_ => 0, _ => 1, conduction: -1, advection: 0, upwinding: 0, Enumerable.Range(0, Grid.Dimensions));

    public override double OwnWeight(int j) => ownWeights[j];

    public override double[] Sample(Given function)
    {
        var state = new double[NodeCount + slots.Count];
        for (int place = 0; place < Unknowns && !function.IsZero; place++)
        {
            state[place] = function.At(Grid.Position(Nodes[place]));
        }

        return state;
    }

    public override void ApplyBoundary(double[] state, double t)
    {
        if (steadyBoundary is not null)
        {
            steadyBoundary.CopyTo(state, Unknowns);
            return;
        }

        // Where two given values meet at a node, it takes their mean.
        for (int place = Unknowns; place < NodeCount; place++)
        {
            var at = Grid.Position(Nodes[place]);
            state[place] = Grid.FacesAt(Nodes[place])
                .Where(face => face.IsHeld)
                .Select(face => face.Condition!)
                .Distinct()
                .Average(held => held.Value.At(at, t) / held.A);
        }

        foreach (var (face, slot) in slots)
        {
            state[slot] = face.Condition!.Value.At(Grid.Position(face.Node), t);
        }
    }

    public override void SampleSource(double[] values, double t)
    {
        for (int place = 0; place < NodeCount; place++)
        {
            values[place] = model.Source.At(Grid.Position(Nodes[place]), t);
        }
    }

    public int PlaceOf(int node) => placeOf[node];

    /// <summary>The values of a state in the order of the nodes' numbers.</summary>
    public double[] ByNode(double[] state) => Array.ConvertAll(placeOf, place => state[place]);

    // conduction·(inflow by conduction) + advection·(outflow with the current) + upwinding·Σ|flow|·(neighbour − u).
    private SparseRows Assemble(
        Func<int, double> identity,
        Func<int, double> scaleOf,
        double conduction,
        double advection,
        double upwinding,
        IEnumerable<int> alongAxes
    )
    {
        var (rows, axes) = (new SparseRows(), alongAxes.ToArray());
        double own = 0,
            scale = 0;
        Action<int, double, double> link = (neighbour, conductance, flowOut) =>
        {
            double exchange = conduction * conductance + upwinding * Math.Abs(flowOut);
            rows.Add(placeOf[neighbour], scale * (exchange + advection * flowOut / 2));
            own += advection * flowOut / 2 - exchange;
        };

        for (int row = 0; row < Unknowns; row++)
        {
            (own, scale) = (0, scaleOf(Nodes[row]));
            foreach (int axis in axes)
            {
                Links.Visit(Nodes[row], axis, link);
            }

            foreach (var face in Grid.FacesAt(Nodes[row]).Where(face => axes.Contains(face.Axis)))
            {
                var (gain, loss) = Links.Exchange(face);
                own += advection * Links.FlowOut(face) - conduction * loss;
                rows.Add(slots.GetValueOrDefault(face, row), slots.ContainsKey(face) ? scale * conduction * gain : 0);
            }

            rows.Add(row, identity(row) + scale * own);
            rows.EndRow();
        }

        return rows;
    }

    private double SpeedSquared(int row) =>
        model.Velocity.Sum(component => Math.Pow(component.At(Grid.Position(Nodes[row])), 2));

    // Along each axis the fastest mode decays at twice the links' conductance, and faster beside a Robin face.
    private (double Stiffness, double Speed, double Peclet) Extremes()
    {
        double fastest = 0,
            speed = 0,
            peclet = 0,
            scale = Diffusivity == 0 ? 0 : Dx * Dx / Diffusivity;
        for (int row = 0; row < Unknowns; row++)
        {
            int node = Nodes[row];
            double decay = 0,
                crossing = 0;
            for (int axis = 0; axis < Grid.Dimensions; axis++)
            {
                double linked = 0,
                    loss = Grid.FacesAt(node).Where(face => face.Axis == axis).Sum(face => Links.Exchange(face).Loss);
                Links.Visit(node, axis, (_, conductance, flowOut) =>
                    (linked, crossing, peclet) = (
                        linked + conductance,
                        crossing + Math.Abs(flowOut) / 2,
                        Math.Max(peclet, conductance > 0 ? Math.Abs(flowOut) / conductance : 0)
                    )
                );
                decay += linked + double.Hypot(linked, loss);
                ownWeights[row] -= (linked + loss) * scale / Grid.Volumes[node];
            }

            (fastest, speed) = (
                Math.Max(fastest, decay / Grid.Volumes[node]),
                Math.Max(speed, crossing * Dx / Grid.Volumes[node])
            );
        }

        return (fastest * scale > 0 ? fastest * scale / 4 : 1, speed, peclet);
    }
}

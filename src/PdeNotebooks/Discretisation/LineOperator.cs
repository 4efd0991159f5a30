namespace PdeNotebooks;

/// <summary>The weights of a node's left neighbour, of itself and of its right neighbour.</summary>
internal readonly record struct ThreePoints(double Left, double Centre, double Right);

/// <summary>
/// Space on a line, discretised once and conservatively: each node owns the control volume half-way to its
/// neighbours, and gains what flows in through its two faces. In a uniform bar that is the central difference
/// u[j−1] − 2u[j] + u[j+1], with the textbook's ghost node at an end that is not held.
/// </summary>
internal sealed partial class LineOperator : SpaceOperator
{
    private readonly LineModel model;
    private readonly double[] conductance;

    public LineOperator(LineGrid grid)
        : base(new LineMesh(grid))
    {
        (Grid, model, Velocity) = (grid, grid.Model, grid.Model.Velocity);
        (Volume, Capacity) = ControlVolumes();
        conductance = FaceConductances();
        RepeatsItsSteps =
            !model.IsPeriodic
            && !model.Source.VariesInTime
            && !model.Boundaries.Any(end => end.Condition.Value.VariesInTime);
        Diffusivity = model.IsUniform ? DiffusivityAt(0) : grid.Positions().Max(DiffusivityAt);
        Stiffness =
            grid.IsEvenSlab && model.Boundaries.All(end => end.Condition.A * end.Condition.B == 0)
                ? 1
                : Math.Max(1, LargestDecay() / 4);
        DecayBound = 4 * Stiffness;
        CellPeclet = Diffusivity > 0 ? Math.Abs(Velocity) * grid.Dx / Diffusivity : 0;
    }

    public LineGrid Grid { get; }

    /// <summary>The size of each control volume, ∫ xᵐ dx.</summary>
    public double[] Volume { get; }

    /// <summary>The heat capacity of each control volume, ∫ ρc·xᵐ dx.</summary>
    public double[] Capacity { get; }

    /// <summary>
    /// The weight of each node in an integral over the line, in which a ring's last node does not count again.
    /// </summary>
    public double[] Weights => model.IsPeriodic ? [.. Volume[..^1], 0] : Volume;

    public override ProblemModel Problem => model;

    public override int StateSize => Grid.StateSize;

    public override bool IsUniform => Grid.IsEvenSlab;

    public override string? HeldOutlet =>
        model.Boundaries.FirstOrDefault(end => end.Outward * Velocity > 0 && end.Condition.IsDirichlet) is { } outlet
            ? $"at the {outlet.Name} end"
            : null;

    public override IEnumerable<(double X, double Y)> CrossingRates() =>
        [(Math.Abs(Velocity) / (IsGraded ? Enumerable.Range(FirstUnknown, Unknowns).Min(Grid.WidthAround) : Dx), 0)];

    public override double OwnWeight(int j) => SecondDifference(j).Centre;

    public override WideRows? WideRowsFor(Scheme scheme) => WideRows.AreNeeded(scheme, Grid) ? new(scheme, Grid) : null;

    public override SpaceOperator? ShortCopyFor(Scheme scheme, int intervals)
    {
        bool isLopsided = !model.IsPeriodic && scheme.Equation.Levels.Any(level => !level.Central.IsZero);
        if (!Grid.IsEvenSlab || !(isLopsided || WideRows.AreNeeded(scheme, Grid)))
        {
            return null;
        }
        intervals = Math.Min(intervals, Grid.Last);
        var copy = model with
        {
            Length = intervals * Dx,
            Ends = model.Ends is var (left, right) ? (left.WithoutData(), right.WithoutData()) : null,
            Source = model.Source.IsZero ? Given.Zero : Given.OfT(_ => 0),
        };
        return new LineOperator(new LineGrid(copy, intervals));
    }

    public override void ApplyBoundary(double[] state, double t) => Grid.ApplyEnds(state, t);

    public override SparseRows Rows(
        Func<int, double> identity,
        double second = 0,
        double central = 0,
        double carried = 0,
        bool identityVaries = false
    )
    {
        var rows = new SparseRows();
        for (int j = Grid.FirstUnknown; rows.Count < Grid.Unknowns; j = Grid.FirstUnknown + rows.Count)
        {
            var (d2, (d1, spread)) = (SecondDifference(j), Advection(j));

            // What the flow brings is spread over the node's own control volume.
            double share = Velocity == 0 ? 1 : Dx / Grid.WidthAround(j);
            var (flow, upwinding) = (share * central, share * carried);
            rows.Add(Grid.Column(j - 1), second * d2.Left + flow * d1.Left + upwinding * spread.Left);
            rows.Add(j, identity(j) + second * d2.Centre + flow * d1.Centre + upwinding * spread.Centre);
            rows.Add(Grid.Column(j + 1), second * d2.Right + flow * d1.Right + upwinding * spread.Right);

            // Away from the ends of a uniform bar, every row is the same.
            rows.EndRow(Grid.IsEvenSlab && j == 1 ? Math.Max(1, Grid.Last - 2) : 1);
        }

        return rows;
    }

    /// <summary>
    /// Row j of δ²: the net inflow per capacity, times Δx²/α. Beyond an end stands its condition's right side.
    /// </summary>
    public ThreePoints SecondDifference(int j)
    {
        if (Grid.IsEvenSlab || Diffusivity == 0)
        {
            return WithGhost(j, new(1, -2, 1));
        }

        var (left, centre, right) = Inflow(j);
        double scale = Dx * Dx / (Diffusivity * Capacity[j]);
        return new(scale * left, scale * centre, scale * right);
    }

    /// <summary>What flows into the control volume of node j, as weights on it and its neighbours.</summary>
    public ThreePoints Inflow(int j)
    {
        var (left, lossLeft) = j > 0 || model.IsPeriodic ? Face(Grid.Column(j - 1)) : End(model.Boundaries[0]);
        var (right, lossRight) = j < Grid.Last ? Face(j) : End(model.Boundaries[1]);
        return new(left, -lossLeft - lossRight, right);

        (double Gain, double Loss) Face(int face) => (conductance[face], conductance[face]);

        // The inflow is k·area·∂u/∂n, with ∂u/∂n = (value − a·u)/b. At a held end it is not known beforehand.
        (double Gain, double Loss) End(LineEnd end)
        {
            double gain = end.Condition.IsDirichlet
                ? 0
                : model.FluxCoefficient.At(end.X) * model.AreaAt(end.X) / end.Condition.B;
            return (gain, gain * end.Condition.A);
        }
    }

    // Row j of μδ and of the advection's δ².
    private (ThreePoints Central, ThreePoints Second) Advection(int j)
    {
        var byCondition = WithGhost(j, new(-0.5, 0, 0.5));
        if (model.IsPeriodic || Velocity == 0 || (j > 0 && j < Grid.Last))
        {
            return (byCondition, WithGhost(j, new(1, -2, 1)));
        }
        var end = model.Boundaries[j == 0 ? 0 : 1];
        double inflow = -end.Outward * Velocity;
        ThreePoints oneSided = j == 0 ? new(0, -1, 1) : new(-1, 1, 0);
        double loss = Diffusivity * end.Condition.A / end.Condition.B;
        return Crossings.Of(inflow, conductance: Diffusivity / Grid.WidthAround(j), loss) switch
        {
            Crossing.Outlet => (oneSided, default),
            Crossing.DiffusiveInlet => (oneSided, j == 0 ? new(0, -2, 2) : new(2, -2, 0)),
            Crossing.FastInlet => (byCondition, default),
            _ => (byCondition, WithGhost(j, new(1, -2, 1))),
        };
    }

    // The central difference of the condition gives the ghost: u[−1] = u[1] + 2Δx·(value − a·u[0])/b.
    private ThreePoints WithGhost(int j, ThreePoints weights)
    {
        if (model.Ends is not var (left, right) || (j > 0 && j < Grid.Last))
        {
            return weights;
        }

        var (condition, ghost) = j == 0 ? (left, weights.Left) : (right, weights.Right);
        double value = 2 * Grid.WidthAround(j) * ghost / condition.B,
            centre = weights.Centre - condition.A * value;
        double inner = weights.Left + weights.Right;
        return j == 0 ? new(value, centre, inner) : new(inner, centre, value);
    }

    // The largest eigenvalue of −δ², which is just under 4 in a long uniform bar.
    private double LargestDecay()
    {
        ThreePoints[] rows = [.. Enumerable.Range(FirstUnknown, Unknowns).Select(SecondDifference)];
        // Gershgorin's bound, which has to do for a ring.
        double bound = rows.Max(row => 2 * Math.Abs(row.Centre));
        double[] diagonal = [.. rows.Select(row => -row.Centre)],
            couplings = [.. rows.Zip(rows[1..], (row, next) => row.Right * next.Left)];
        return model.IsPeriodic ? bound : Spectrum.LargestEigenvalue(diagonal, couplings, bound, enough: 4);
    }

    private double DiffusivityAt(double x) => model.FluxCoefficient.At(x) / model.Capacity.At(x);

    private (double[] Volume, double[] Capacity) ControlVolumes()
    {
        int m = model.AreaPower;
        double[] volume = PerControlVolume(x => Math.Pow(x, m + 1) / (m + 1));
        if (model.Capacity.Constant is { } capacity)
        {
            return (volume, Array.ConvertAll(volume, v => capacity * v));
        }

        var fit = new PiecewisePolynomial(x => model.Capacity.At(x), model.Length, jumps: model.Capacity.Jumps);
        return (volume, PerControlVolume(x => fit.IntegralTo(x, m)));
    }

    private double[] PerControlVolume(Func<double, double> integralTo)
    {
        var parts = new double[Grid.NodeCount];
        double before = 0;
        for (int j = 0; j <= Grid.Last; j++)
        {
            double after = integralTo(Math.Min(Grid.FaceAfter(j), model.Length));
            (parts[j], before) = (after - before, after);
        }

        if (model.IsPeriodic)
        {
            parts[0] = parts[^1] = parts[0] + parts[^1];
        }

        return parts;
    }

    // Resistances add, so a face takes the harmonic mean of k between its nodes: right even across a jump.
    private double[] FaceConductances()
    {
        var resistance = model.FluxCoefficient.Constant is null
            ? new PiecewisePolynomial(
                x => 1 / model.FluxCoefficient.At(x),
                model.Length,
                jumps: model.FluxCoefficient.Jumps
            )
            : null;
        double PerArea(int j) =>
            Grid.ContactAfter(j) is { } contact ? 1 / contact.Resistance
            : resistance is null ? model.FluxCoefficient.At() / Grid.WidthAfter(j)
            : 1 / (resistance.IntegralTo(Grid.X(j + 1)) - resistance.IntegralTo(Grid.X(j)));
        return [.. Enumerable.Range(0, Grid.Last).Select(j => model.AreaAt(Grid.FaceAfter(j)) * PerArea(j))];
    }
}

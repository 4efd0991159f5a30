namespace PdeNotebooks;

/// <summary>
/// The numerical solution of a seepage problem. Its value is the head: the height to which water would rise in a tube.
/// Above a water table the pressure is that of the air, so the head is y, and water there can only fall.
/// </summary>
public sealed class SeepageFlow : SteadyField
{
    internal SeepageFlow((RegionOperator Space, SteadySolution Solution) solved, SoilWater? water = null)
        : base(solved, isIdle: node => water is not null && !water.IsBesideWetSoil(node))
    {
        Water = water;
        Warnings = Suction() is { } suction ? [.. Warnings, suction] : Warnings;
    }

    /// <summary>All the water that enters the soil, per unit of width: length²/time.</summary>
    public double Discharge =>
        IsStill ? 0
        : Water is null ? Grid.Faces.Sum(face => Math.Max(InflowThrough(face), 0))
        : Water.Discharge();

    /// <summary>
    /// The places of the <see cref="SteadyField.Singularities"/>, at which the true velocity is infinite. Velocities
    /// there depend on the grid.
    /// </summary>
    public IReadOnlyList<(double X, double Y)> SingularPoints => [.. Singularities.Select(point => (point.X, point.Y))];

    /// <summary>Where the soil is wet. Null if the flow is confined, and so all of it is.</summary>
    internal SoilWater? Water { get; }

    /// <summary>Whether nothing flows, but for rounding error.</summary>
    internal bool IsStill => (Balance.IsAtRest && Space.Unknowns > 0) || Balance.Range.Width == 0;

    private IEnumerable<BoundaryFace> Base => Grid.Faces.Where(face => face.FacesUp && face.Condition!.IsInsulated);

    private IEnumerable<BoundaryFace> Ground => Grid.Faces.Where(face => face.FacesUp && !face.Condition!.IsInsulated);

    /// <summary>
    /// The pressure head u − y, as a height of water. Times the unit weight of water it is the pressure.
    /// </summary>
    public double PressureHeadAt(double x, double y) => At(x, y) - y;

    /// <summary>
    /// The y of the water table at x: the top of the highest saturated soil. Where the soil is saturated to its top it
    /// is the head there, such as the level of a reservoir. Where all the soil is dry it is the floor.
    /// </summary>
    public double WaterTableAt(double x)
    {
        double level = RequireWater().Table.At(Require.Within(x, Grid.X.Start, Grid.X.End));
        return double.IsNaN(level)
            ? throw new BadInputException(nameof(x), $"There is no soil at x = {x}. Choose a place in the section.")
            : level;
    }

    /// <summary>
    /// The top of the seepage face: the highest place at which the water table meets an edge that water leaves by. On a
    /// drain it is the end of the wet part. It is right to about a cell.
    /// </summary>
    public (double X, double Y) ExitPoint() =>
        !IsStill && SeepageFaces.ExitPoint(RequireWater()) is { } point
            ? (point.X, point.Y)
            : throw new BadInputException(
                "problem",
                $"No water leaves the soil into the air or at the surface of a reservoir, so there is no exit point."
            );

    /// <summary>
    /// Darcy's velocity (−Kx·∂u/∂x, −Ky·∂u/∂y), in the units of K. It is positive to the right and upward.
    /// On the limit of a layer it is that of the soil below, or to the left.
    /// </summary>
    public (double X, double Y) VelocityAt(double x, double y)
    {
        var point = Model.Region.RequirePoint(x, y);
        if (Grid.Rim is not null)
        {
            var velocity = CutFlow.VelocityAt(this, point);
            return (velocity.X, velocity.Y);
        }
        double Along(int axis) =>
            Grid.Interpolate((cell, corner) => DarcyVelocity.InCell(this, cell, corner, axis), point);
        return (Along(0), Along(1));
    }

    /// <summary>Darcy's velocity at every node.</summary>
    public VectorField Velocity() =>
        new(
            [
                .. Enumerable
                    .Range(0, 2)
                    .Select(axis =>
                        Derived(
                            [.. Values.Select((_, node) => DarcyVelocity.AtNode(this, node, axis))],
                            "v" + Location.AxisNames[axis]
                        )
                    ),
            ],
            "v"
        );

    /// <summary>
    /// The discharge to the right through the vertical section at x, per unit of width: length²/time.
    /// </summary>
    public double DischargeAcross(double x)
    {
        // Water is conserved, so this is all that has entered the soil to the left of the section.
        var (column, across) = Grid.X.Locate(Require.Within(x, Grid.X.Start, Grid.X.End));
        double ShareOfChord(BoundaryFace face)
        {
            var half = Grid.BoxOf(face);
            double beyond = x - half.Centre.X,
                slack = Require.Rounding * Model.Region.Width;
            return half.Width(0) > slack ? Math.Clamp(0.5 + beyond / half.Width(0), 0, 1)
                : beyond > face.Outward * slack ? 1
                : 0;
        }
        double ShareToTheLeft(BoundaryFace face) =>
            face.Chord is not null ? ShareOfChord(face)
            : face.Axis == 1 ? Math.Clamp(0.5 + (x - CentreOf(face).X) / Grid.AreaOf(face), 0, 1)
            : Grid.LineOf(face.Node, 0) + (face.Outward > 0 ? 1e-6 : 0) <= column + across ? 1
            : 0;
        return IsStill ? 0 : Grid.Faces.Sum(face => ShareToTheLeft(face) * InflowThrough(face));
    }

    /// <summary>
    /// The upward force of the water on the base, per unit of width. The base is all the boundary that faces up and is
    /// impermeable.
    /// </summary>
    /// <param name="unitWeight">
    /// The weight of water per volume. The default, 9.81 kN/m³, gives kN/m for lengths in metres.
    /// </param>
    public double Uplift(double unitWeight = 9.81) => Require.Positive(unitWeight) * Base.Sum(PressureOn);

    /// <summary>The x of the uplift's line of action.</summary>
    public double UpliftLine() =>
        Uplift(1) != 0
            ? Base.Sum(face => PressureOn(face) * Grid.Position(face.Node).Towards(Grid.BoxOf(face).To, 2.0 / 3).X)
                / Uplift(1)
            : throw new BadInputException(
                "problem",
                $"There is no uplift, so it has no line of action. "
                    + $"A base is boundary that faces up and is impermeable."
            );

    /// <summary>
    /// The steepest gradient with which water rises out of the ground, and the safety factor against piping.
    /// </summary>
    /// <param name="criticalGradient">
    /// The submerged unit weight of the soil over that of water, which is near 1 for sand.
    /// </param>
    public ExitGradient ExitGradient(double criticalGradient = 1)
    {
        double Rise(BoundaryFace face) => -InflowThrough(face) / (Grid.AreaOf(face) * Space.Links.ConductivityAt(face));
        List<BoundaryFace> rising = IsStill ? [] : [.. Ground.Where(face => Rise(face) > 0)];
        var steepest = rising.MaxBy(Rise)
            ?? throw new BadInputException(
                "problem",
                $"No water rises out of the ground, so there is no exit gradient. "
                    + $"The ground is boundary that faces up and lets water through."
            );

        // However small the gradient is at a singular point on this grid, on a finer one it will be the steepest.
        var singular = Singularities.Where(point => point.Exponent < 1).Select(point => point.Node).ToHashSet();
        bool dependsOnGrid = rising.Exists(face =>
            face.Chord is { } chord
                ? singular.Contains(chord.From) || singular.Contains(chord.To)
                : singular.Contains(Grid.NodeOf(face.Cell, 2)) || singular.Contains(Grid.NodeOf(face.Cell, 3))
        );
        return new(Rise(steepest), Grid.Position(steepest.Node).X, Require.Positive(criticalGradient), dependsOnGrid);
    }

    /// <summary>Sets the heads and the discharge beside the exact ones.</summary>
    public FieldComparison CompareWith(ExactSeepage exact) =>
        new(this, Given.OfXY(Require.NotNull(exact).At), t: 0) { Solution = exact };

    /// <summary>The grid and the total discharge.</summary>
    public override string ToString() => $"Seepage on {Grid}; discharge {Digits.Short(Discharge)} per unit of width";

    internal override double At(Location point, bool fromRight = false) =>
        Water is null ? base.At(point, fromRight) : point.Y + Water.PressureHeadAt(point, fromRight);

    internal override double Drop(int node, int neighbour) =>
        Water is null ? base.Drop(node, neighbour) : Water.Drop(node, neighbour);

    internal override double InflowThrough(BoundaryFace face)
    {
        int node = face.Node;
        if (Water is null)
        {
            return base.InflowThrough(face);
        }
        if (!face.IsHeld)
        {
            return Space.Links.Exchange(face).Gain
                * (Space.RightSide(face, t: 0) - face.Condition!.A * Water.HeadAt(node));
        }

        if (Water.PressureHead(node) > Water.Trace)
        {
            return base.InflowThrough(face);
        }

        // At the pressure of the air, a node's faces share what leaves it. Only those under water let any in.
        double inflow = -Water.Outflow(node);
        List<BoundaryFace> held = [.. Grid.FacesAt(node).Where(each => each.IsHeld)],
            submerged = held.FindAll(each => !(each.Condition!.WaterLevel < CentreOf(each).Y)),
            sharing = inflow > 0 && submerged.Count > 0 ? submerged : held;
        return sharing.Contains(face) ? inflow * Grid.AreaOf(face) / sharing.Sum(Grid.AreaOf) : 0;
    }

    /// <summary>The pressure head at each node of a stretch of the boundary, in order.</summary>
    internal List<(Location At, double Head)> PressureHeadsAlong(Stretch stretch)
    {
        bool LiesOnIt(BoundaryFace face) =>
            face.Axis == (stretch.IsHorizontal ? 1 : 0)
            && face.Outward == stretch.Outward
            && CentreOf(face) is var at
            && Math.Abs(at[face.Axis] - stretch.Level) < 1e-3 * Grid.Lattice.Width(face.Cell, face.Axis)
            && at[1 - face.Axis] > stretch.From
            && at[1 - face.Axis] < stretch.To;
        var nodes = Grid
            .Faces.Where(LiesOnIt)
            .Select(face => face.Node)
            .Distinct()
            .OrderBy(node => Grid.Position(node)[stretch.IsHorizontal ? 0 : 1])
            .ThenBy(node => node);
        return [.. nodes.Select(node => (Grid.Position(node), Values[node] - Grid.Position(node).Y))];
    }

    private SoilWater RequireWater() =>
        Water
        ?? throw new BadInputException(
            "problem",
            $"This soil is taken to be saturated throughout, so it has no water table. "
                + $"State the water with Boundary.Reservoir(level) in place of Boundary.Dirichlet."
        );

    private double PressureOn(BoundaryFace face) =>
        Grid.AreaOf(face) * face.Normal.Y * (Values[face.Node] - Grid.Position(face.Node).Y);

    private string? Suction()
    {
        double PressureHead(BoundaryFace face) => Values[face.Node] - Grid.Position(face.Node).Y;
        var lowest = Grid.Faces.Where(face => face.FacesUp).MinBy(PressureHead)!;
        return PressureHead(lowest) >= -1e-6 * Model.Region.Height
            ? null
            : $"The pressure is negative: at {Grid.Position(lowest.Node).Describe(2)} the head lies "
                + $"{Units.Amount(-PressureHead(lowest), Model.Units.Length)} below the soil's top. A head is the "
                + $"level y "
                + "of the water's surface, not its depth, so check the heads against the datum. If they are right, the "
                + "soil there is not saturated, and the uplift is not to be trusted. Discharges do not depend on the "
                + "datum.";
    }
}

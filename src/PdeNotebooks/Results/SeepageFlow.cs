namespace PdeNotebooks;

/// <summary>
/// The numerical solution of a seepage problem. Its value is the head: the height to which water would rise in a tube.
/// </summary>
public sealed class SeepageFlow : SteadyField
{
    internal SeepageFlow(SteadySolution solution)
        : base(solution) { }

    /// <summary>All the water that enters the soil, per unit of width: length²/time.</summary>
    public double Discharge => IsStill ? 0 : Grid.Faces.Sum(face => Math.Max(InflowThrough(face), 0));

    /// <summary>
    /// The corners, pile tips and ends of a base at which the true velocity is infinite. Velocities there depend on the
    /// grid.
    /// </summary>
    public IReadOnlyList<(double X, double Y)> SingularPoints =>
        [
            .. Grid
                .Faces.Select(face => face.Node)
                .Distinct()
                .Where(IsSingular)
                .Order()
                .Select(Grid.Position)
                .Select(point => (point.X, point.Y))
                .Distinct(),
        ];

    /// <summary>Whether the heads differ only by rounding error.</summary>
    internal bool IsStill => Values.Max() - Values.Min() <= 1e-11 * Values.Max(Math.Abs);

    private IEnumerable<BoundaryFace> Base => Grid.Faces.Where(face => face.FacesUp && !face.IsHeld);

    /// <summary>
    /// The pressure head u − y, as a height of water. Times the unit weight of water it is the pressure.
    /// </summary>
    public double PressureHeadAt(double x, double y) => At(x, y) - y;

    /// <summary>
    /// Darcy's velocity (−Kx·∂u/∂x, −Ky·∂u/∂y), in the units of K. It is positive to the right and upward.
    /// </summary>
    public (double X, double Y) VelocityAt(double x, double y)
    {
        var point = Model.Region.RequirePoint(x, y);
        return (Grid.Interpolate(node => Velocity(node, 0), point), Grid.Interpolate(node => Velocity(node, 1), point));
    }

    /// <summary>Darcy's velocity at every node.</summary>
    public VectorField Velocity() =>
        new(
            [
                .. Enumerable
                    .Range(0, 2)
                    .Select(axis =>
                        Derived([.. Values.Select((_, node) => Velocity(node, axis))], "v" + Location.AxisNames[axis])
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
        double ShareToTheLeft(BoundaryFace face) =>
            face.Axis == 1 ? Math.Clamp(0.5 + (x - CentreOf(face).X) / Grid.AreaOf(face), 0, 1)
            : Grid.LineOf(face.Node, 0) + (face.Outward > 0 ? 1e-6 : 0) <= column + across ? 1
            : 0;
        return Grid.Faces.Sum(face => ShareToTheLeft(face) * InflowThrough(face));
    }

    /// <summary>
    /// The upward force of the water on the base, per unit of width. The base is all the boundary that faces up and has
    /// no given head.
    /// </summary>
    /// <param name="unitWeight">
    /// The weight of water per volume. The default, 9.81 kN/m³, gives kN/m for lengths in metres.
    /// </param>
    public double Uplift(double unitWeight = 9.81) => Require.Positive(unitWeight) * Base.Sum(PressureOn);

    /// <summary>The x of the uplift's line of action.</summary>
    public double UpliftLine() =>
        Uplift(1) != 0
            ? Base.Sum(face =>
                PressureOn(face) * double.Lerp(Grid.Position(face.Node).X, Grid.Lattice.CentreOf(face.Cell).X, 2.0 / 3)
            ) / Uplift(1)
            : throw new BadInputException(
                "problem",
                $"There is no uplift, so it has no line of action. "
                    + $"A base is boundary that faces up and has no given head."
            );

    /// <summary>
    /// The steepest gradient with which water rises out of the ground, and the safety factor against piping.
    /// </summary>
    /// <param name="criticalGradient">
    /// The submerged unit weight of the soil over that of water, which is near 1 for sand.
    /// </param>
    public ExitGradient ExitGradient(double criticalGradient = 1)
    {
        double Rise(BoundaryFace face) =>
            -InflowThrough(face) / (Grid.AreaOf(face) * Model.ConductivityAt(1, Grid.Lattice.CentreOf(face.Cell)));
        return
            Grid.Faces.Where(face => face.FacesUp && face.IsHeld && !IsStill && Rise(face) > 0).MaxBy(Rise)
                is { } steepest
            ? new(
                Rise(steepest),
                Grid.Position(steepest.Node).X,
                Require.Positive(criticalGradient),
                IsSingular(steepest.Node)
            )
            : throw new BadInputException(
                "problem",
                $"No water rises out of the ground, so there is no exit gradient. "
                    + $"The ground is boundary that faces up and has a given head."
            );
    }

    /// <summary>Sets the heads and the discharge beside the exact ones.</summary>
    public FieldComparison CompareWith(ExactSeepage exact) =>
        new(this, Given.OfXY(Require.NotNull(exact).At), t: 0) { Seepage = exact };

    /// <summary>The grid and the total discharge.</summary>
    public override string ToString() => $"Seepage on {Grid}; discharge {Digits.Short(Discharge)} per unit of width";

    /// <summary>
    /// From the fluxes on both sides where the node has them, from the condition on a wall, and one-sided where the
    /// head is given.
    /// </summary>
    internal double Velocity(int node, int axis)
    {
        var across = Grid.FacesAt(node).Where(face => face.Axis == axis).ToList();
        bool isInside = Grid.Neighbour(node, axis, -1) >= 0 && Grid.Neighbour(node, axis, 1) >= 0;
        if (!isInside)
        {
            return across.Exists(face => face.IsHeld)
                ? -across.Average(face => Model.ConductivityAt(axis, Grid.Lattice.CentreOf(face.Cell)))
                    * Differences.First(Grid, Values, node, axis)
                : across.Average(face => -face.Outward * InflowThrough(face) / Grid.AreaOf(face));
        }

        double sum = 0;
        foreach (var (offset, along, conductance, _) in Space.Links.Of(node))
        {
            double flow = conductance * (Values[node] - Values[node + offset]);
            sum += along == axis ? Math.Sign(offset) * flow / Grid.ShareOfFace(node, node + offset) : 0;
        }

        return sum * Grid.Lattice.Axes[axis].Step / (2 * Grid.Lattice.CellVolume);
    }

    /// <summary>The pressure head at each node of a stretch of the boundary, in order.</summary>
    internal List<(Location At, double Head)> PressureHeadsAlong(Stretch stretch)
    {
        bool LiesOnIt(BoundaryFace face) =>
            face.Axis == (stretch.IsHorizontal ? 1 : 0)
            && face.Outward == stretch.Outward
            && CentreOf(face) is var at
            && Math.Abs(at[face.Axis] - stretch.Level) < 1e-3 * Grid.Lattice.Axes[face.Axis].Step
            && at[1 - face.Axis] > stretch.From
            && at[1 - face.Axis] < stretch.To;
        var nodes = Grid.Faces.Where(LiesOnIt).Select(face => face.Node).Distinct().Order();
        return [.. nodes.Select(node => (Grid.Position(node), Values[node] - Grid.Position(node).Y))];
    }

    private double PressureOn(BoundaryFace face) =>
        Grid.AreaOf(face) * (Values[face.Node] - Grid.Position(face.Node).Y);

    // The gradient is infinite where the soil wraps round a corner, or a straight edge changes its kind or its head.
    private bool IsSingular(int node)
    {
        var faces = Grid.FacesAt(node).ToList();
        var heads = faces
            .Where(face => face.IsHeld)
            .Select(face => face.Condition!.Value.At(Grid.Position(node)) / face.Condition.A)
            .ToList();
        return Grid.VolumeOf(node) > 0.6 * Grid.Lattice.CellVolume
            || faces.Exists(held => held.IsHeld && faces.Exists(wall => !wall.IsHeld && wall.Axis == held.Axis))
            || heads.Exists(head => Math.Abs(head - heads[0]) > Require.Rounding * Math.Abs(head));
    }
}

namespace PdeNotebooks;

/// <summary>The numerical solution of a problem on a region, at the time levels that were kept.</summary>
public sealed class RegionRun : TransientResult
{
    internal RegionRun(RegionOperator space, RunRecord record)
        : base(record, space) => Space = space;

    /// <summary>The nodes.</summary>
    public RegionGrid Grid => Space.Grid;

    internal RegionOperator Space { get; }

    /// <summary>
    /// The value at a place in the plane and a time: linear between nodes, and between two consecutive levels.
    /// </summary>
    public double At(double x, double y, double t) => At(Space.Mesh, Grid.Model.Region.RequirePoint(x, y), t);

    /// <summary>The value at a place in a solid and a time.</summary>
    public double At(double x, double y, double z, double t) =>
        At(Space.Mesh, Grid.Model.Region.RequirePoint(x, y, z), t);

    /// <summary>The whole field at time t.</summary>
    public ScalarField FieldAt(double t) =>
        new(Grid, Space.Mesh.ByNode(StateAt(t)), "u", Warnings)
        {
            When = $" at t = {Units.Amount(t, Grid.Model.Units.Time)}",
        };

    /// <summary>Sets the run beside the exact solution at time t, by default the last.</summary>
    public FieldComparison CompareWith(ExactRegionSolution exact, double? t = null) =>
        CompareWith(Require.NotNull(exact).At, t);

    /// <summary>
    /// Sets a run in the plane beside a function u(x, y, t) of your own at time t, by default the last.
    /// </summary>
    public FieldComparison CompareWith(Func<double, double, double, double> exact, double? t = null) =>
        Grid.Dimensions == 2
            ? new(FieldAt(t ?? Times[^1]), Given.OfThree(exact), t ?? Times[^1])
            : throw new BadInputException(
                nameof(exact),
                $"The run is in a solid, so give the solution as (x, y, z, t) => …."
            );

    /// <summary>
    /// Sets a run in a solid beside a function u(x, y, z, t) of your own at time t, by default the last.
    /// </summary>
    public FieldComparison CompareWith(Func<double, double, double, double, double> exact, double? t = null) =>
        new(FieldAt(t ?? Times[^1]), Given.OfXYZT(exact).In(Grid.Dimensions), t ?? Times[^1]);
}

namespace PdeNotebooks;

/// <summary>What a fluid meets at an edge.</summary>
public sealed class FlowBoundary : Displayable
{
    private readonly string name;

    private FlowBoundary(string name, FlowEdgeKind kind) => (this.name, Kind) = (name, kind);

    /// <summary>A wall at rest, to which the fluid sticks.</summary>
    public static FlowBoundary Wall { get; } = new("wall", FlowEdgeKind.Wall);

    /// <summary>A wall with no friction, or a line of symmetry: nothing crosses it, and it exerts no shear.</summary>
    public static FlowBoundary Slip { get; } = new("slip", FlowEdgeKind.Slip);

    /// <summary>An opening at the pressure 0, across which the velocity does not change.</summary>
    public static FlowBoundary Outlet { get; } = new("outlet", FlowEdgeKind.Opening);

    /// <summary>What leaves here comes back at the opposite side, which must be periodic too.</summary>
    public static FlowBoundary Periodic { get; } = new("periodic", FlowEdgeKind.Periodic);

    internal FlowEdgeKind Kind { get; }

    internal GivenVector GivenVelocity { get; private init; } = GivenVector.Zero;

    internal double GivenPressure { get; private init; }

    /// <summary>An inlet, or a moving wall, with this velocity along x and along y, in length/time.</summary>
    public static FlowBoundary Velocity(double x, double y) => x == 0 && y == 0 ? Wall : Moving(GivenVector.Of(x, y));

    /// <summary>An inlet, or a moving wall, with a velocity(x, y).</summary>
    public static FlowBoundary Velocity(Func<double, double, (double X, double Y)> velocity) =>
        Moving(GivenVector.Of(velocity));

    /// <summary>An inlet, or a moving wall, with a velocity(x, y, t).</summary>
    public static FlowBoundary Velocity(Func<double, double, double, (double X, double Y)> velocity) =>
        Moving(GivenVector.Of(velocity));

    /// <summary>
    /// An opening like <see cref="Outlet"/>, at this pressure per unit of density, in length²/time². The fluid may
    /// enter or leave by it.
    /// </summary>
    public static FlowBoundary Pressure(double pressure) =>
        new($"p = {Digits.Short(Require.InScale(pressure))}", FlowEdgeKind.Opening) { GivenPressure = pressure };

    /// <summary>The condition in a word or two.</summary>
    public override string ToString() => name;

    private static FlowBoundary Moving(GivenVector velocity) =>
        new($"velocity {velocity}", FlowEdgeKind.Moving) { GivenVelocity = velocity };
}

/// <summary>The kinds of edge. At a point where two meet, the earlier one holds.</summary>
internal enum FlowEdgeKind
{
    Wall,
    Moving,
    Slip,
    Opening,
    Periodic,
}

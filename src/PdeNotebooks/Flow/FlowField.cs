using System.Collections.Concurrent;

namespace PdeNotebooks;

/// <summary>A flow in the plane: a steady one, or a run at one time. Pressures and forces are per unit of density.</summary>
public sealed class FlowField : Displayable
{
    private readonly Lazy<(double[] Pressures, double[] Accelerations)> response;
    private readonly ConcurrentDictionary<EdgePiece, Location> tractions = new();
    private readonly Lazy<VectorField> velocity;
    private readonly Lazy<ScalarField> pressure,
        streamFunction;

    /// <param name="system">The grid and the equations.</param>
    /// <param name="velocities">The velocity across each passage.</param>
    /// <param name="warnings">Those of the solve or the run.</param>
    /// <param name="moment">For a run, the time and a short while from it that is still within the run.</param>
    internal FlowField(
        FlowSystem system,
        double[] velocities,
        IReadOnlyList<string> warnings,
        (double Time, double While)? moment
    )
    {
        (System, Velocities, Warnings, Time) = (system, velocities, warnings, moment?.Time ?? 0);
        When = moment is null ? "" : $" at t = {Units.Amount(Time, Model.Shape.Units.Time)}";
        response = new(() =>
        {
            lock (system.Turn)
            {
                return system.Response(velocities, Time, moment?.While ?? 1);
            }
        });
        ScalarField Component(int axis) =>
            AtNodes("v" + Location.AxisNames[axis], node =>
                system.NodalVelocities[axis][node].ValueOf(velocities, Time)
            );
        velocity = new(() => new([Component(0), Component(1)], "v"));
        pressure = new(() => AtNodes("pressure p", node => PressureAt(system.Nodes.Position(node))));
        streamFunction = new(() => Velocity.Components[0].Derived(NodalStream.Of(this), "stream function ψ"));
    }

    /// <summary>What is wrong with the solve or the run that it comes from. Every view of it shows these first.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The velocity at the corners of the cells, in length/time.</summary>
    public VectorField Velocity => velocity.Value;

    /// <summary>The pressure at the corners of the cells, in length²/time². With no outlet its mean is 0.</summary>
    public ScalarField Pressure => pressure.Value;

    /// <summary>The vorticity ω = ∂vy/∂x − ∂vx/∂y, in 1/time. It is positive where the fluid spins anticlockwise.</summary>
    public ScalarField Vorticity
    {
        get
        {
            var (x, y) = (Velocity.Components[0], Velocity.Components[1]);
            var (rise, fall) = (
                Differences.First(x.Grid, y.Values, axis: 0),
                Differences.First(x.Grid, x.Values, axis: 1)
            );
            return x.Derived([.. rise.Zip(fall, (a, b) => a - b)], "vorticity ω");
        }
    }

    /// <summary>
    /// The stream function ψ, with vx = ∂ψ/∂y and vy = −∂ψ/∂x, in length²/time. It is 0 at the lowest node.
    /// </summary>
    public ScalarField StreamFunction => streamFunction.Value;

    /// <summary>The largest |∇·v| of any cell, in 1/time. It is only rounding error.</summary>
    public double LargestDivergence
    {
        get
        {
            lock (System.Turn)
            {
                return System.Projection.Divergences(Velocities, Time).Max(Math.Abs);
            }
        }
    }

    internal FlowSystem System { get; }

    internal FlowModel Model => System.Model;

    internal double[] Velocities { get; }

    /// <summary>By cell.</summary>
    internal double[] Pressures => response.Value.Pressures;

    /// <summary>By passage.</summary>
    internal double[] Accelerations => response.Value.Accelerations;

    internal double Time { get; }

    /// <summary>Such as " at t = 10 s", or empty.</summary>
    internal string When { get; }

    /// <summary>For a steady flow, the Jacobians that Newton's method factorised on its grid.</summary>
    internal int Jacobians { get; init; }

    /// <summary>The velocity at a place, in length/time.</summary>
    public (double X, double Y) VelocityAt(double x, double y)
    {
        var vector = VelocityAt(Model.Region.RequirePoint(x, y));
        return (vector.X, vector.Y);
    }

    /// <summary>The pressure at a place, in length²/time². Multiply by the density for pascals.</summary>
    public double PressureAt(double x, double y) => PressureAt(Model.Region.RequirePoint(x, y));

    /// <summary>
    /// The force of the fluid on a part of the boundary, by pressure and by viscosity. It is per unit of width and of
    /// density, in length³/time². Beside a jump in a given velocity, as at the ends of a lid, the true force is
    /// infinite, and this one grows slowly as the grid is refined.
    /// </summary>
    public (double X, double Y) ForceOn(Edge edge)
    {
        var part = System.PartOn(edge).Pieces.ConvertAll(each => (System.Grid.Edge.All[each.Index], each.Share));
        var force = System.Corners.MissedOn(part, this);
        foreach (var (piece, share) in part)
        {
            force += share * piece.Line.Length * TractionOn(piece);
        }
        return (force.X, force.Y);
    }

    /// <summary>The net inflow through a part of the boundary, per unit of width, in length²/time.</summary>
    public double InflowThrough(Edge edge)
    {
        var part = System.PartOn(edge);
        lock (System.Turn)
        {
            double[] given = System.Projection.Inflows.At(Time);
            return part.Pieces.Sum(each => each.Share * given[each.Index])
                + part.Passages.Sum(each => each.Width * Velocities[each.Index]);
        }
    }

    /// <summary>The grid and the highest speed.</summary>
    public override string ToString()
    {
        var (lattice, units) = (System.Grid.Lattice, Model.Shape.Units);
        return $"{(When == "" ? "Steady flow" : "Flow" + When)} on {Digits.Count(System.Grid.Cells.Count)} cells, "
            + $"Δx = {lattice[0].Spacings(units.Length)}, Δy = {lattice[1].Spacings(units.Length)}: "
            + $"speeds up to {Digits.Short(Velocity.Magnitude().Values.Max(), 4)}";
    }

    internal Location VelocityAt(Location point) =>
        Location.Of(2, axis => System.Readings.At(System.Grid.Lattice.InBox(point), axis).ValueOf(Velocities, Time));

    internal double PressureAt(Location point) =>
        PressureWeights.At(System.Grid, point).Sum(each => each.Weight * Pressures[each.Cell.Index]);

    internal Location TractionOn(EdgePiece piece) => tractions.GetOrAdd(piece, Traction.On, this);

    private ScalarField AtNodes(string name, Func<int, double> valueAt) =>
        new(System.Nodes, [.. Enumerable.Range(0, System.Nodes.NodeCount).Select(valueAt)], name, Warnings)
        {
            When = When,
        };
}

using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>A flow laid on a grid: its equations, and the scales of its data.</summary>
internal sealed class FlowSystem
{
    private readonly Lazy<RegionGrid> nodes;
    private readonly Lazy<Mix[][]> nodalVelocities;
    private readonly Lazy<CornerForces> corners;
    private readonly ConditionalWeakTable<Edge, EdgePart> parts = [];

    public FlowSystem(FlowModel model, FlowLattice lattice)
    {
        Grid = new(model, lattice);
        Momentum = new(Grid);
        Projection = new(Grid, Momentum.Inertias);
        Readings = new(Grid, isForReadings: true);
        corners = new(() => new(Grid));
        nodes = new(() => new(model.Shape, lattice.Lines));
        Mix[] AtNodes(int axis) =>
            [.. Enumerable.Range(0, Nodes.NodeCount).Select(node => Readings.At(Nodes.Position(node), axis))];
        nodalVelocities = new(() => [AtNodes(0), AtNodes(1)]);
    }

    public FlowModel Model => Grid.Model;

    public StaggeredGrid Grid { get; }

    public Momentum Momentum { get; }

    public Projection Projection { get; }

    public Arms Readings { get; }

    public CornerForces Corners => corners.Value;

    /// <summary>The corners of the cells, on which results are handed out as fields.</summary>
    public RegionGrid Nodes => nodes.Value;

    /// <summary>Each component of the velocity at each of those.</summary>
    public Mix[][] NodalVelocities => nodalVelocities.Value;

    /// <summary>It is held while the equations are used for a reading, since they share their working space.</summary>
    public Lock Turn { get; } = new();

    public EdgePart PartOn(Edge edge) => parts.GetValue(Require.NotNull(edge), _ => new(Grid, edge));

    /// <summary>The flow with no divergence that is nearest to a given one.</summary>
    public double[] Nearest(Func<Passage, double> velocityAcross, double t)
    {
        double[] velocities = [.. Grid.Passages.Select(velocityAcross)];
        Projection.Apply(velocities, t);
        return velocities;
    }

    public double[] Start() => Nearest(passage => Model.Initial.Along(passage.Normal, passage.Centre, t: 0), t: 0);

    /// <summary>The fastest that an edge moves.</summary>
    public double SpeedOfEdges(double t) =>
        Grid
            .Edge.All.Select(piece => piece.Condition.GivenVelocity.At(piece.Line.Middle, t).Length)
            .DefaultIfEmpty()
            .Max();

    /// <summary>
    /// A speed that the body force or the pressures could give, were nothing to hold them back but viscosity or
    /// inertia. The part of a force that the pressure bears leaves rounding errors in proportion to it.
    /// </summary>
    public double SpeedOfForces(double t)
    {
        double length = Math.Min(Model.Region.Width, Model.Region.Height);
        double force = Model.BodyForce.IsZero ? 0 : Grid.Passages.Max(way => Model.BodyForce.At(way.Centre, t).Length);
        double head = force * length + Model.Conditions.Max(condition => Math.Abs(condition.GivenPressure));
        return Math.Min(Math.Sqrt(head), head * length / Model.Viscosity);
    }

    /// <summary>dv/dt as it would be with no pressure.</summary>
    public void WriteAccelerations(double[] velocities, double t, double[] accelerations)
    {
        Momentum.WriteDrives(velocities, Model.Viscosity, t, accelerations);
        for (int k = 0; k < accelerations.Length; k++)
        {
            accelerations[k] /= Momentum.Inertias[k];
        }
    }

    /// <summary>The pressure in each cell that keeps a flow free of divergence, and dv/dt under it.</summary>
    /// <param name="velocities">The flow.</param>
    /// <param name="t">The time.</param>
    /// <param name="moment">A short time from t, over which to see how the inflows change.</param>
    public (double[] Pressures, double[] Accelerations) Response(double[] velocities, double t, double moment)
    {
        double[] accelerations = new double[velocities.Length];
        WriteAccelerations(velocities, t, accelerations);
        double[] pressures = Projection.Apply(accelerations, Projection.Inflows.RatesAt(t, moment)).ToArray();
        Centre(pressures);
        return (pressures, accelerations);
    }

    /// <summary>Gives the pressure a mean of 0 wherever no opening fixes its level.</summary>
    public void Centre(double[] pressures)
    {
        foreach (var part in Projection.Inflows.ClosedParts)
        {
            static double Area(FluidCell cell) => cell.Openness * cell.Size.X * cell.Size.Y;
            double mean = part.Sum(cell => Area(cell) * pressures[cell.Index]) / part.Sum(Area);
            part.ForEach(cell => pressures[cell.Index] -= mean);
        }
    }
}

namespace PdeNotebooks;

/// <summary>A flow in the plane, followed in time. Pressures and forces are per unit of density.</summary>
public sealed class FlowRun : TransientResult
{
    private FlowField? latest;

    internal FlowRun(FlowSystem system, RunRecord record)
        : base(record, system.Model.Shape.Units, system.Grid.Lattice[0]) => System = system;

    internal FlowSystem System { get; }

    /// <summary>The whole flow at time t.</summary>
    public FlowField FieldAt(double t)
    {
        lock (System.Turn)
        {
            if (latest?.Time != t)
            {
                double moment = (t < Times[^1] / 2 ? 1e-6 : -1e-6) * Plan.Until;
                latest = new(System, StateAt(t), Warnings, (t, moment));
            }
            return latest;
        }
    }

    /// <summary>The velocity at a place and a time, in length/time.</summary>
    public (double X, double Y) VelocityAt(double x, double y, double t) => FieldAt(t).VelocityAt(x, y);

    /// <summary>The pressure at a place and a time, in length²/time².</summary>
    public double PressureAt(double x, double y, double t) => FieldAt(t).PressureAt(x, y);

    /// <summary>The force on a part of the boundary at a time: see <see cref="FlowField.ForceOn"/>.</summary>
    public (double X, double Y) ForceOn(Edge edge, double t) => FieldAt(t).ForceOn(edge);
}

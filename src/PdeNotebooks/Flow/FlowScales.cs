namespace PdeNotebooks;

/// <summary>What can be told of a flow's speeds and rates before it is run.</summary>
internal sealed class FlowScales
{
    private const int Glimpses = 7,
        MostSurveyed = 200;

    private readonly FlowSystem system;

    public FlowScales(FlowSystem system, double until)
    {
        (this.system, Start) = (system, system.Start());
        DampingRate = system.Model.Viscosity * system.Momentum.FastestDamping();
        (CrossingRate, LeastSpeed) = (RateOf(Start), VectorOperations.RangeOf(Start).Size);
        bool varies = system.Model.Data.Any(given => given.VariesInTime);
        for (int k = 0; k <= (varies ? Glimpses : 0); k++)
        {
            double t = until * k / Glimpses;
            CrossingRate = Math.Max(CrossingRate, RateOf(system.Nearest(_ => 0, t)));
            LeastSpeed = Math.Max(LeastSpeed, Math.Max(system.SpeedOfEdges(t), 1e-3 * system.SpeedOfForces(t)));
        }
    }

    /// <summary>The initial velocities, with no divergence.</summary>
    public double[] Start { get; }

    /// <summary>That of the fastest mode that viscosity damps, in 1/time.</summary>
    public double DampingRate { get; }

    /// <summary>The most cells that the fluid is sure to cross in a unit of time.</summary>
    public double CrossingRate { get; }

    /// <summary>A speed against which errors are measured while the fluid is slower still.</summary>
    public double LeastSpeed { get; }

    public DataSurvey? Survey(double until)
    {
        var (grid, force) = (system.Grid, system.Model.BodyForce);
        var pieces = Some(grid.Edge.All.FindAll(piece => piece.Condition.GivenVelocity.VariesInTime));
        var cells = force.VariesInTime ? Some(grid.Passages) : [];
        static double Folded(IEnumerable<Location> vectors) =>
            DataSurvey.Fold([.. vectors.SelectMany(v => (double[])[v.X, v.Y])], 1);
        (double, double) Read(double t) =>
            (
                Folded(pieces.Select(piece => piece.Condition.GivenVelocity.At(piece.Line.Middle, t))),
                Folded(cells.Select(passage => force.At(passage.Centre, t)))
            );
        return pieces.Count + cells.Count == 0 ? null : new(Read, 2 * (pieces.Count + cells.Count), until);
    }

    private static List<T> Some<T>(List<T> all) =>
        all.Count <= MostSurveyed ? all : [.. Spacing.EvenSelection(all.Count, MostSurveyed).Select(k => all[(int)k])];

    private double RateOf(double[] velocities) =>
        system
            .Grid.Passages.OfType<CellSide>()
            .Select(side => Math.Abs(velocities[side.Index]) / system.Grid.SpanOf(side))
            .DefaultIfEmpty()
            .Max();
}

namespace PdeNotebooks;

/// <summary>
/// A flow in time. Its slope is the acceleration without the pressure, and each stage is then projected, so that it
/// has no divergence: Chorin's method, at the order of whichever Runge-Kutta method takes the step.
/// </summary>
internal sealed class FlowEvolution : Evolution
{
    private readonly FlowSystem system;
    private readonly FlowScales scales;
    private readonly Lazy<(LoopEquations Equations, Newton Newton)> implicitStages;
    private double[]? latest;

    public FlowEvolution(FlowSystem system, FlowScales scales, double tolerance)
    {
        (this.system, this.scales) = (system, scales);
        implicitStages = new(() =>
        {
            var equations = new LoopEquations(system.Grid, system.Momentum) { LeastSpeed = scales.LeastSpeed };
            return (
                equations,
                new(equations, Unknowns)
                {
                    Tolerance = tolerance / 30,
                    ReusesJacobian = true,
                    MostIterations = 10,
                    LeastDamping = 1,
                }
            );
        });
    }

    public override int Dimensions => 2;

    public override int NodeCount => Unknowns;

    public override int Unknowns => system.Momentum.Count;

    public override int[] Fields { get; } = [0];

    public override double FastestRate => scales.DampingRate + scales.CrossingRate;

    public override double TravellingRate => scales.CrossingRate;

    public override long SlopeCost => system.Momentum.Cost + system.Projection.Cost;

    public override TimeLevel NewLevel(bool isInitial = false) => new([.. scales.Start], source: null);

    public override void MoveTo(TimeLevel level, double t) => level.Time = t;

    public override void Settle(TimeLevel level) => system.Projection.Apply(level.State, level.Time);

    public override void Slope(TimeLevel level, double[] slope)
    {
        latest = level.State;
        system.WriteAccelerations(level.State, level.Time, slope);
    }

    // If Newton's method fails, NaN tells the stepper to try a shorter step.
    public override long SolveStage(double span, TimeLevel known, TimeLevel level)
    {
        var (equations, newton) = implicitStages.Value;
        newton.HasJacobian &= span == equations.Stage?.Span;
        (equations.Stage, equations.Time) = ((known.State, span), level.Time);
        latest!.CopyTo(level.State, 0);
        Settle(level);
        if (!newton.TrySolve(level.State))
        {
            Array.Fill(level.State, double.NaN);
        }
        latest = level.State;
        return 10 * SlopeCost;
    }

    public override ReadOnlySpan<double> ValuesOf(TimeLevel level, int field) => level.State;

    public override bool IsVelocity(int field) => false;

    // What the projection takes away is no error.
    public override void KeepRates(int field, double[] error) => system.Projection.Apply(error, entering: null);

    public override DataSurvey? Survey(double until) => scales.Survey(until);

    public override double[] SpreadsOfData(double moment, double until) => [scales.LeastSpeed];

    public override void Dispose() { }
}

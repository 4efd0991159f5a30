namespace PdeNotebooks;

/// <summary>Heat, transport or waves: F is a matrix, each row of which is divided by its node's capacity.</summary>
internal abstract class LinearEvolution(SpaceOperator space, LevelFactory levels, SolveOptions options) : Evolution
{
    private readonly SparseRows rates = space.Rates(),
        identity = space.Rows(identity: _ => 1);
    private readonly double[][] inputs = new double[2][];
    private readonly TimeLevel[] newAndKnown = new TimeLevel[2];
    private readonly Dictionary<double, SchemeStep> implicitSteps = [];
    private ProductSum? product;

    public override int Dimensions => space.Dimensions;

    public override int NodeCount => space.NodeCount;

    public override int Unknowns => space.Unknowns;

    public override long SlopeCost => rates.Entries;

    public override DataRange Data => levels.Data;

    protected SpaceOperator Space => space;

    protected LevelFactory Levels => levels;

    public static Evolution Of(SpaceOperator space, LevelFactory levels, SolveOptions options) =>
        space.Problem.Kind == EquationKind.Wave
            ? new WaveEvolution(space, levels, options)
            : new FirstOrderEvolution(space, levels, options);

    public override void MoveTo(TimeLevel level, double t) => levels.MoveTo(level, t);

    public override void Settle(TimeLevel level) => space.Mesh.CloseRing(level.State);

    public override ReadOnlySpan<double> ValuesOf(TimeLevel level, int field) =>
        field == 0 ? level.State.AsSpan(0, NodeCount) : level.State.AsSpan(Fields[field], Unknowns);

    public override bool IsVelocity(int field) => field > 0;

    /// <summary>The range of the data is filled in too.</summary>
    public override DataSurvey? Survey(double until)
    {
        if (!space.Problem.Functions.Any(given => given.VariesInTime))
        {
            return null;
        }
        var level = levels.At(0);
        var (before, after) = (..space.FirstUnknown, (space.FirstUnknown + space.Unknowns)..);
        (double, double) Read(double t)
        {
            levels.MoveTo(level, t);
            double boundary =
                DataSurvey.Fold(level.State.AsSpan(before), 2) + DataSurvey.Fold(level.State.AsSpan(after), 1);
            return (boundary, DataSurvey.Fold(level.Source, 1));
        }
        return new(Read, NodeCount, until);
    }

    // The swing of the held values, and what a source or a flux gives a node before its neighbours can take it away.
    public override double[] SpreadsOfData(double moment, double until)
    {
        levels.At(0);
        double swing = Enumerable
            .Range(0, NodeCount)
            .Where(place => !space.Mesh.IsUnknown(place))
            .Select(place => Data.Of(place, 1).Width)
            .DefaultIfEmpty()
            .Max();
        double fromOpenings = space
            .Openings()
            .Where(opening => opening.Slot is not null)
            .Select(opening =>
                Math.Abs(opening.Gain) * Data.Of(opening.Slot!.Value, 1).Width / space.CapacityAt(opening.Place)
            )
            .DefaultIfEmpty()
            .Max();
        double rate = Math.Max(fromOpenings, Data.LargestSource);
        return [Math.Max(swing, rate * Math.Pow(moment, Fields.Length)), 0];
    }

    public override void Dispose()
    {
        foreach (var step in implicitSteps.Values)
        {
            step.Dispose();
        }
        implicitSteps.Clear();
    }

    /// <summary>Writes S·u + b: the operator on a level's first field, with its boundary and its source.</summary>
    protected void ApplyOperator(TimeLevel level, double[] result, int start)
    {
        product ??= new([(1, rates), (space.Problem.Source.IsZero ? 0 : 1, identity)]);
        (inputs[0], inputs[1]) = (level.State, level.Source ?? []);
        product.Apply(inputs, result, start);
    }

    /// <summary>Solves u − span·(S·u + b) = known, which is a step of backward Euler.</summary>
    protected long InvertOperator(double span, TimeLevel known, TimeLevel level)
    {
        if (!implicitSteps.TryGetValue(span, out var step))
        {
            implicitSteps[span] = step = new(
                StepEquations.BackwardEuler(space, rates, identity, span),
                space,
                span,
                options
            );
        }
        (newAndKnown[0], newAndKnown[1]) = (level, known);
        step.Advance(newAndKnown);
        return step.Cost;
    }
}

/// <summary>Heat and transport: du/dt = S·u + b.</summary>
internal sealed class FirstOrderEvolution(SpaceOperator space, LevelFactory levels, SolveOptions options)
    : LinearEvolution(space, levels, options)
{
    public override int[] Fields { get; } = [space.FirstUnknown];

    public override double FastestRate => Space.DecayBound * Space.Diffusivity / (Space.Dx * Space.Dx) + TravellingRate;

    public override double RoundingShare => GridAxis.RoundingShare(Space.Mesh.Axes);

    public override double TravellingRate => Math.Abs(Space.Velocity) / Space.Dx;

    public override TimeLevel NewLevel(bool isInitial = false) =>
        Levels.At(0, isInitial ? Space.Problem.Initial : null);

    public override void Slope(TimeLevel level, double[] slope) => ApplyOperator(level, slope, start: 0);

    public override long SolveStage(double span, TimeLevel known, TimeLevel level) =>
        InvertOperator(span, known, level);
}

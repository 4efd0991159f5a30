namespace PdeNotebooks;

/// <summary>
/// What is left of a problem when only space is discretised: the system dy/dt = F(t, y). A state may hold several
/// fields, each with a value for every unknown node. The mass is the identity, since each row of F is divided by its
/// node's capacity.
/// </summary>
internal abstract class Evolution(SpaceOperator space, LevelFactory levels, SolveOptions options) : IDisposable
{
    private readonly SparseRows rates = space.Rates(),
        identity = space.Rows(identity: _ => 1);
    private readonly double[][] inputs = new double[2][];
    private readonly TimeLevel[] newAndKnown = new TimeLevel[2];
    private readonly Dictionary<double, SchemeStep> implicitSteps = [];
    private ProductSum? product;

    public SpaceOperator Space => space;

    public LevelFactory Levels => levels;

    /// <summary>Where in a state the unknowns of each field begin.</summary>
    public abstract int[] Fields { get; }

    /// <summary>A bound on the size of the Jacobian's eigenvalues, in 1/time.</summary>
    public abstract double FastestRate { get; }

    /// <summary>The part of that which belongs to waves that travel, and which any method must follow.</summary>
    public abstract double TravellingRate { get; }

    /// <summary>The multiplications of one slope.</summary>
    public long SlopeCost => rates.Entries;

    public static Evolution Of(SpaceOperator space, LevelFactory levels, SolveOptions options) =>
        space.Problem.Kind == EquationKind.Wave
            ? new WaveEvolution(space, levels, options)
            : new FirstOrderEvolution(space, levels, options);

    /// <summary>A level at t = 0, with the initial values or with none.</summary>
    public abstract TimeLevel NewLevel(bool isInitial = false);

    /// <summary>Writes F(t, y), field after field.</summary>
    public abstract void Slope(TimeLevel level, double[] slope);

    /// <summary>
    /// Solves y − span·F(t, y) = known for the unknowns of a level. It returns its multiplications.
    /// </summary>
    public abstract long SolveStage(double span, TimeLevel known, TimeLevel level);

    /// <summary>Lets go of the matrices that were factorised for the spans so far.</summary>
    public void Dispose()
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
    : Evolution(space, levels, options)
{
    public override int[] Fields { get; } = [space.FirstUnknown];

    public override double FastestRate => Space.DecayBound * Space.Diffusivity / (Space.Dx * Space.Dx) + TravellingRate;

    public override double TravellingRate => Math.Abs(Space.Velocity) / Space.Dx;

    public override TimeLevel NewLevel(bool isInitial = false) =>
        Levels.At(0, isInitial ? Space.Problem.Initial : null);

    public override void Slope(TimeLevel level, double[] slope) => ApplyOperator(level, slope, start: 0);

    public override long SolveStage(double span, TimeLevel known, TimeLevel level) =>
        InvertOperator(span, known, level);
}

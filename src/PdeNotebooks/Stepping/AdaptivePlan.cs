namespace PdeNotebooks;

/// <summary>Steps that are chosen to a tolerance, by the method that suits the problem.</summary>
internal sealed class AdaptivePlan : ChosenPlan
{
    // The explicit method is stable while Δt times the rate is below about 3.3 for decay, and below 0.99 for a wave.
    private const double DecayReach = 3,
        WaveReach = 0.95;

    // The explicit steps that cost as much as a whole implicit run: on a line, on a plate and in a solid.
    private static readonly int[] BreakEven = [300, 2000, 4000];

    private readonly Func<Evolution> newEvolution;

    /// <param name="newEvolution">
    /// Makes the system of equations, once for each time that the run is gone through.
    /// </param>
    /// <param name="valueCount">The values in a state.</param>
    /// <param name="until">The end of the run.</param>
    /// <param name="tolerance">The error of a step, as a share of the spread.</param>
    /// <param name="options">The times to keep, and the limits.</param>
    /// <param name="isKnownToBeStiff">Whether the method must be implicit, whatever the start looks like.</param>
    public AdaptivePlan(
        Func<Evolution> newEvolution,
        int valueCount,
        double until,
        double tolerance,
        SolveOptions options,
        bool isKnownToBeStiff = false
    )
        : base(valueCount, until, options)
    {
        this.newEvolution = newEvolution;
        Tolerance = RequireTolerance(tolerance);
        using var evolution = NewEvolution();
        double decayRate = Math.Max(0, evolution.FastestRate - evolution.TravellingRate),
            explicitSteps = until * (decayRate / DecayReach + evolution.TravellingRate / WaveReach);
        if (double.IsNaN(explicitSteps))
        {
            throw new BadInputException(
                "problem",
                $"The problem's rates of change overflow. Scale its values nearer to 1."
            );
        }

        bool isStiff =
            isKnownToBeStiff
            || IsStiff(evolution.FastestRate, evolution.TravellingRate, explicitSteps, evolution.Dimensions);
        Scheme = isStiff ? EmbeddedPairs.ForStiffProblems : EmbeddedPairs.Explicit;
        AllowSteps(isStiff ? 1 : explicitSteps);

        var survey = evolution.Survey(until);
        MayMissData = survey is { IsSettled: false };

        double leastSteps = Math.Max(survey?.LeastSteps ?? 1, isStiff ? 1 : explicitSteps);
        AllowSteps(leastSteps);
        LongestStep = until / leastSteps;

        // Before closing in on the jumps, beside which data such as 1/√t are as large as you like.
        LeastSpreads = evolution.SpreadsOfData(Math.Min(1 / evolution.FastestRate, LongestStep / 4), until);
        Stops = StopsFor(survey);
    }

    public override Scheme Scheme { get; }

    public override bool MayMissData { get; }

    public override string Pace => $"tolerance {Digits.Short(Tolerance!.Value)}";

    /// <summary>
    /// A spread that each field is sure to reach, so that a start from rest is not followed to a hundred decimals.
    /// </summary>
    public IReadOnlyList<double> LeastSpreads { get; }

    public static AdaptivePlan For(SpaceOperator space, double until, double tolerance, SolveOptions options)
    {
        // They are shared, so that whatever is computed later has the steady source that the run had.
        var levels = new Lazy<LevelFactory>(() => new(space));
        return new(() => LinearEvolution.Of(space, levels.Value, options), space.NodeCount, until, tolerance, options);
    }

    /// <summary>
    /// A problem is stiff if its fastest mode asks for far more steps than following the solution does.
    /// </summary>
    public static bool IsStiff(double fastestRate, double travellingRate, double explicitSteps, int dimensions) =>
        explicitSteps > BreakEven[dimensions - 1] && fastestRate > 20 * travellingRate;

    public override Stepper NewStepper() => new AdaptiveStepper(this, NewEvolution());

    public override Evolution NewEvolution() => newEvolution();

    public static double RequireTolerance(double tolerance) =>
        tolerance is >= 1e-12 and <= 0.1
            ? tolerance
            : throw new BadInputException(
                nameof(tolerance),
                $"tolerance = {tolerance} is out of range: give a value from 1e-12 to 0.1."
            );
}

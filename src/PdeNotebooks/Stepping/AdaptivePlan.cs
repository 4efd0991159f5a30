namespace PdeNotebooks;

/// <summary>Steps that are chosen to a tolerance, by the method that suits the problem.</summary>
internal sealed class AdaptivePlan : RunPlan
{
    // The explicit method is stable while Δt times the rate is below about 3.3 for decay, and below 0.99 for a wave.
    private const double DecayReach = 3,
        WaveReach = 0.95;

    // The explicit steps that cost as much as a whole implicit run: on a line, on a plate and in a solid.
    private static readonly int[] BreakEven = [300, 2000, 4000];

    private readonly double[] namedTimes;

    public AdaptivePlan(SpaceOperator space, double until, double tolerance, SolveOptions options)
        : base(space, Require.Positive(until), options)
    {
        Tolerance = tolerance is >= 1e-12 and <= 0.1
            ? tolerance
            : throw new BadInputException(
                nameof(tolerance),
                $"tolerance = {tolerance} is out of range: give a value from 1e-12 to 0.1."
            );
        namedTimes = NamedTimes();
        Levels = new LevelFactory(space);
        using var evolution = NewEvolution();
        double decayRate = Math.Max(0, evolution.FastestRate - evolution.TravellingRate),
            explicitSteps = until * (decayRate / DecayReach + evolution.TravellingRate / WaveReach);

        // A problem is stiff if its fastest mode asks for far more steps than following the solution does.
        bool isStiff =
            explicitSteps > BreakEven[space.Dimensions - 1] && evolution.FastestRate > 20 * evolution.TravellingRate;
        Scheme = isStiff ? EmbeddedPairs.ForStiffProblems : EmbeddedPairs.Explicit;
        AllowSteps(isStiff ? 1 : explicitSteps);

        bool isDriven = space.Problem.Functions.Any(given => given.VariesInTime);
        var survey = isDriven ? new DataSurvey(space, Levels, until) : null;
        MayMissData = survey is { IsSettled: false };

        double leastSteps = Math.Max(survey?.LeastSteps ?? 1, isStiff ? 1 : explicitSteps);
        AllowSteps(leastSteps);
        LongestStep = until / leastSteps;

        // Before closing in on the jumps, beside which data such as 1/√t are as large as you like.
        LeastSpread = SpreadOfData(evolution);
        var jumps = survey?.Jumps() ?? [];
        var stops = jumps.Concat(namedTimes.Select(t => (Before: t, After: t))).Where(stop => stop.After < until);
        Stops = [.. stops.Distinct().Order(), (until, until)];
    }

    public override Scheme Scheme { get; }

    public double LongestStep { get; }

    public override bool MayMissData { get; }

    /// <summary>
    /// The times at which a step must end, each with that from which the next begins. The last is the end.
    /// </summary>
    public IReadOnlyList<(double Before, double After)> Stops { get; }

    /// <summary>
    /// A spread that u is sure to reach, so that a start from rest is not followed to a hundred decimals.
    /// </summary>
    public double LeastSpread { get; }

    /// <summary>It is shared, so that whatever is computed later has the steady source that the run had.</summary>
    private LevelFactory Levels { get; }

    public override Stepper NewStepper() => new AdaptiveStepper(this, NewEvolution());

    public override Trajectory NewTrajectory() =>
        new AdaptiveTrajectory(this, MostLevels, Options.KeepTimes is null ? null : [.. namedTimes]);

    public Evolution NewEvolution() => Evolution.Of(Space, Levels, Options);

    public void AllowSteps(double steps)
    {
        // A step of several stages on the smallest grid costs as much as a few thousand nodes.
        double work = steps * Math.Max(6.0 * Space.NodeCount, 2000);
        if (work > Options.WorkLimit || !(Options.WorkLimit > 0))
        {
            Options.AllowWork(
                work,
                "dx",
                $"This run takes at least {Digits.Count(Math.Ceiling(steps))} steps on "
                    + $"{Digits.Count(Space.NodeCount)} nodes"
            );
        }
    }

    // The swing of the held values, and what a source or a flux gives a node before its neighbours can take it away.
    private double SpreadOfData(Evolution evolution)
    {
        Levels.At(0);
        double moment = Math.Min(1 / evolution.FastestRate, LongestStep / 4);
        double swing = Enumerable
            .Range(0, Space.NodeCount)
            .Where(place => !Space.Mesh.IsUnknown(place))
            .Select(place => Levels.Data.Of(place, 1).Width)
            .DefaultIfEmpty()
            .Max();
        double fromOpenings = Space
            .Openings()
            .Where(opening => opening.Slot is not null)
            .Select(opening =>
                Math.Abs(opening.Gain) * Levels.Data.Of(opening.Slot!.Value, 1).Width / Space.CapacityAt(opening.Place)
            )
            .DefaultIfEmpty()
            .Max();
        double rate = Math.Max(fromOpenings, Levels.Data.LargestSource);
        return Math.Max(swing, rate * Math.Pow(moment, evolution.Fields.Length));
    }
}

namespace PdeNotebooks;

/// <summary>Steps that are chosen to a tolerance, by the method that suits the problem.</summary>
internal sealed class AdaptivePlan : RunPlan
{
    // The explicit method is stable while Δt times the fastest rate stays below about 3.3.
    private const double ExplicitReach = 3;

    // Data that vary in time are read at least this often, so a pulse of 1/200 of the run meets several stages.
    private const int LeastStepsIfDriven = 256;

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
        double explicitSteps = until * evolution.FastestRate / ExplicitReach;

        // A problem is stiff if its fastest mode asks for far more steps than following the solution does.
        bool isStiff =
            explicitSteps > BreakEven[space.Dimensions - 1] && evolution.FastestRate > 20 * evolution.TravellingRate;
        Scheme = isStiff ? EmbeddedPairs.ForStiffProblems : EmbeddedPairs.Explicit;
        AllowSteps(isStiff ? 1 : explicitSteps);

        bool isDriven = space.Problem.Functions.Any(given => given.VariesInTime);
        LongestStep = Math.Min(isDriven ? until / LeastStepsIfDriven : until, isStiff ? until : until / explicitSteps);
        var jumps = isDriven ? DataSurvey.JumpsOf(space, Levels, until) : [];
        var stops = jumps.Concat(namedTimes.Select(t => (Before: t, After: t))).Where(stop => stop.After < until);
        Stops = [.. stops.Distinct().Order(), (until, until)];
        LeastSpread = SpreadOfData(evolution);
    }

    public override Scheme Scheme { get; }

    public double LongestStep { get; }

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
        double moment = Math.Min(1 / evolution.FastestRate, Until / LeastStepsIfDriven / 4);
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

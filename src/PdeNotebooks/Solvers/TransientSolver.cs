namespace PdeNotebooks;

/// <summary>
/// What a march leaves behind: the states that were kept, by their step, and what was noticed on the way.
/// </summary>
internal sealed record March(
    SpaceOperator Space,
    Scheme Scheme,
    TimeGrid Times,
    SortedList<long, double[]> Kept,
    List<string> Warnings,
    bool IsStable,
    long Cost
);

/// <summary>Turns a problem and a scheme into a run: checks the request, marches, and keeps what fits.</summary>
internal static class TransientSolver
{
    

    /// <summary>Beyond this a value has overflowed: the next step, or any plot of it, would reach infinity.</summary>
    private const double Overflow = 1e300;

    private const int KeptValues = 2_000_000,
        KeptLevels = 20_001;

    public static March Solve(LineModel model, Scheme scheme, double dx, double dt, double until, SolveOptions options)
    {
        using var job = new Job(options);
        scheme = SchemeFit.For(model.Complete(), Require.NotNull(scheme));
        var grid = new LineGrid(model, dx, options);
        var times = new TimeGrid(dt, until, grid.NodeCount, options);
        var space = new LineOperator(grid);
        return MarchOn(space, scheme, times, options);
    }

    public static March Solve(RegionGrid grid, Scheme scheme, double dt, double until, SolveOptions options)
    {
        using var job = new Job(options);
        scheme = SchemeFit.For(grid.Model, scheme);
        var times = new TimeGrid(dt, until, grid.NodeCount, options);
        if (grid.Model.Velocity.Count > 0 && scheme.IsImplicit)
        {
            options.AllowWork(
                20 * Math.Pow(grid.NodeCount, (grid.Dimensions + 1) / 2.0),
                "dx",
                $"Factorising for {Digits.Count(grid.NodeCount)} nodes is slow"
            );
        }

        var space = new RegionOperator(grid);
        return space.Unknowns > 0
            ? MarchOn(space, scheme, times, options)
            : throw new BadInputException(
                "dx",
                $"With dx = {grid.Dx} every node is on a held edge, and there is nothing to solve. Take a smaller dx."
            );
    }

    /// <summary>
    /// The steps whose levels are kept: all of a small run, an even selection of a large one, or those that are named.
    /// </summary>
    private static long[] LevelsToKeep(int nodes, TimeGrid times, SolveOptions options)
    {
        if (options.KeepTimes is null)
        {
            return [.. Spacing.EvenSelection(times.Steps + 1, Math.Clamp(KeptValues / nodes, 3, KeptLevels))];
        }

        var named = Require
            .Some(options.KeepTimes, most: Math.Max(1, 50 * KeptValues / (nodes + 8)), nameof(options.KeepTimes))
            .Select(t => times.Around(Require.Within(t, 0, times.Until, nameof(options.KeepTimes))));
        return
        [
            .. named
                .SelectMany(pair => (long[])[pair.Before, pair.After])
                .Append(0)
                .Append(times.Steps)
                .Distinct()
                .Order(),
        ];
    }

    // Returns the length of the next leap. Leaps grow until they take a twentieth of a second, so a stop is prompt
    // however slow a step is.
    private static long Leap(Marcher marcher, long length, long last)
    {
        if (marcher.StepsTaken + length >= last)
        {
            marcher.LeapTo(last);
            return length;
        }
        long start = Environment.TickCount64;
        marcher.LeapTo(marcher.StepsTaken + length);
        return (Environment.TickCount64 - start) switch
        {
            < 12 => 4 * length,
            < 50 => 2 * length,
            _ => length,
        };
    }

    private static March MarchOn(
        SpaceOperator space,
        Scheme scheme,
        TimeGrid times,
        SolveOptions options,
        bool mayLeap = true
    )
    {
        long[] wanted = LevelsToKeep(space.NodeCount, times, options);
        var marcher = new Marcher(scheme, space, times);
        var warnings = new RunWarnings(scheme, space, times, marcher.State);
        var check = new GrowthCheck(space, marcher.Data, marcher.State, times);
        var kept = new SortedList<long, double[]>(wanted.Length) { [0] = LargeVector.CopyOf(marcher.State) };
        mayLeap &= !warnings.ForeseesGrowth;
        string? overflow = null;

        for (long leap = 1; marcher.StepsTaken < times.Steps && overflow is null;)
        {
            long before = marcher.StepsTaken;
            Job.Report((double)before / times.Steps);
            leap = Leap(marcher, mayLeap && (before > 1 || !scheme.IsImplicit) ? leap : 1, wanted[kept.Count]);
            long step = marcher.StepsTaken;
            if (step == 2 && scheme.IsImplicit)
            {
                warnings.Observe(kept[0], marcher.PreviousState, marcher.State);
            }

            // Where a leap ends depends on the machine, so a run that leaps is judged only by the levels that it keeps.
            bool isKept = step == wanted[kept.Count],
                isJudged = isKept || !mayLeap,
                passes = !isJudged || check.Passes(marcher.State, step, times.TimeOf(step)),
                isBounded = isJudged && passes && check.Bound < Overflow,
 overflows = !isBounded && !VectorOperations.AreWithin(marcher.State, Overflow);
            if ((overflows || !passes) && mayLeap && wanted.Length <= times.Steps)
            {
                // Only single steps tell where it began.
                return MarchOn(space, scheme, times, options, mayLeap: false);
            }
            if (overflows)
            {
                kept[before] = marcher.PreviousState;
                overflow =
                    $"The values overflowed at step {Digits.Count(step)} of {Digits.Count(times.Steps)}, "
                    + $"so the run stops at t = {Digits.Short(times.TimeOf(before))}.";
            }
            else if (isKept)
            {
                kept[step] = step == times.Steps ? marcher.State : LargeVector.CopyOf(marcher.State);
            }
        }
        Job.Report(1);

        string? breach = check.Onset is { } onset
            ? $"t = {Digits.Short(times.TimeOf(onset), 4)} (step {Digits.Count(onset)})"
            : null;
        List<string> all = overflow is null ? warnings.All(breach) : [.. warnings.All(breach), overflow];
        return new(space, scheme, times, kept, all, IsStable: !warnings.ForeseesGrowth && breach is null, marcher.Cost);
    }
}

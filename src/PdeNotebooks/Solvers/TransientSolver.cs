namespace PdeNotebooks;

/// <summary>
/// What a march leaves behind: the states that were kept, by their step, and what was noticed on the way.
/// </summary>
internal sealed record March(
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
        KeptLevels = 20_001,
        NodeStepsPerCheckpoint = 200_000,
        NodeStepsPerLeap = 128_000_000;

    public static Run Solve(LineModel model, Scheme scheme, double dx, double dt, double until, SolveOptions options)
    {
        scheme = SchemeFit.For(model.Complete(), Require.NotNull(scheme));
        var grid = new LineGrid(model, dx, options);
        var times = new TimeGrid(dt, until, grid.NodeCount, options);
        var space = new LineOperator(grid);
        return new(space, MarchOn(space, scheme, times, options));
    }

    public static RegionRun Solve(RegionGrid grid, Scheme scheme, double dt, double until, SolveOptions options)
    {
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
            ? new(space, MarchOn(space, scheme, times, options))
            : throw new BadInputException(
                "dx",
                $"With dx = {grid.Dx} every node is on a held edge, and there is nothing to solve. Take a smaller dx."
            );
    }

    /// <summary>
    /// The steps whose levels are kept: all of a small run, an even selection of a large one, or those that are named.
    /// </summary>
    public static long[] LevelsToKeep(int nodes, TimeGrid times, SolveOptions options)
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
        var (isStable, warnings) = RunWarnings.For(scheme, space, times, marcher.State);

        var kept = new SortedList<long, double[]>(wanted.Length) { [0] = [.. marcher.State] };
        int longestLeap = mayLeap && isStable ? Math.Max(1, NodeStepsPerLeap / space.NodeCount) : 1;
        for (long checkpoint = 0; marcher.StepsTaken < times.Steps;)
        {
            long before = marcher.StepsTaken;
            if (before >= checkpoint)
            {
                options.Checkpoint((double)before / times.Steps);
                checkpoint = before + NodeStepsPerCheckpoint / Math.Max(space.NodeCount, 32);
            }

            marcher.Leap((int)Math.Min(longestLeap, wanted[kept.Count] - before));
            if (!VectorOperations.AreWithin(marcher.State, Overflow))
            {
                // Even a stable scheme can overflow. Only single steps tell where.
                if (marcher.StepsTaken > before + 1)
                {
                    return MarchOn(space, scheme, times, options, mayLeap: false);
                }

                kept[before] = marcher.PreviousState;
                warnings.Add(
                    $"The values overflowed at step {Digits.Count(before + 1)} of {Digits.Count(times.Steps)}, "
                        + $"so the run stops at t = {Digits.Short(times.TimeOf(before))}."
                );
                break;
            }

            if (marcher.StepsTaken == wanted[kept.Count])
            {
                kept[marcher.StepsTaken] = marcher.StepsTaken == times.Steps ? marcher.State : [.. marcher.State];
            }
        }

        options.Progress?.Report(1);
        return new(scheme, times, kept, warnings, isStable, marcher.Cost);
    }
}

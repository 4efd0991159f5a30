namespace PdeNotebooks;

/// <summary>Turns a problem on a line and a scheme into a run: checks the request, marches, and keeps what fits.</summary>
internal static class TransientSolver
{
    /// <summary>Beyond this a value has overflowed: the next step, or any plot of it, would reach infinity.</summary>
    private const double Overflow = 1e300;

    private const int KeptValues = 2_000_000, KeptLevels = 20_001, NodeStepsPerCheckpoint = 1_000_000;

    public static Run Solve(LineModel model, Scheme scheme, double dx, double dt, double until, SolveOptions options)
    {
        scheme = SchemeFit.For(model.Complete(), Require.NotNull(scheme));
        var grid = new LineGrid(model, dx, options);
        var times = new TimeGrid(dt, until, grid.NodeCount, options);
        long[] wanted = LevelsToKeep(grid, times, options);
        var space = new LineOperator(grid);
        var marcher = new Marcher(scheme, space, times);
        var (isStable, warnings) = RunWarnings.For(scheme, space, times, marcher.State);

        var kept = new SortedList<long, double[]> { [0] = [.. marcher.State] };
        long stepsPerCheckpoint = Math.Max(1, NodeStepsPerCheckpoint / grid.NodeCount);
        for (long step = 1; step <= times.Steps; step++)
        {
            if ((step - 1) % stepsPerCheckpoint == 0)
            {
                options.Checkpoint((step - 1.0) / times.Steps);
            }

            marcher.Advance();
            if (HasOverflowed(marcher.State))
            {
                kept[step - 1] = marcher.PreviousState;
                warnings.Add($"The values overflowed at step {Digits.Count(step)} of {Digits.Count(times.Steps)}, so the run stops at t = {Digits.Short(times.TimeOf(step - 1))}.");
                break;
            }

            if (step == wanted[kept.Count])
            {
                kept[step] = [.. marcher.State];
            }
        }

        options.Progress?.Report(1);
        return new Run(scheme, space, times, kept, warnings) { IsStable = isStable, Cost = marcher.Cost };
    }

    private static long[] LevelsToKeep(LineGrid grid, TimeGrid times, SolveOptions options)
    {
        if (options.KeepTimes is null)
        {
            return [.. Spacing.EvenSelection(times.Steps + 1, Math.Clamp(KeptValues / grid.NodeCount, 3, KeptLevels))];
        }

        var named = Require.Some(options.KeepTimes, most: Math.Max(1, 50 * KeptValues / grid.StateSize), nameof(options.KeepTimes))
            .Select(t => times.Around(Require.Within(t, 0, times.Until, nameof(options.KeepTimes))));
        return [.. named.SelectMany(pair => (long[])[pair.Before, pair.After]).Append(0).Append(times.Steps).Distinct().Order()];
    }

    private static bool HasOverflowed(double[] state)
    {
        foreach (double value in state)
        {
            if (!(Math.Abs(value) < Overflow))
            {
                return true;
            }
        }

        return false;
    }
}

namespace PdeNotebooks;

/// <summary>
/// Solves a steady problem by rounds: find what each node still gains, solve for the change that would remove it, and
/// add that. From a flat start one round is the usual solve. More follow only if the result does not balance.
/// </summary>
internal static class DefectCorrection
{
    private const int MostRounds = 12;

    // Above this ratio of conductances, a part that hardly touches the flow may be wrong though the whole balances.
    private const double DelicateContrast = 1e6;

    /// <summary>Writes the change that removes these gains, which it may overwrite.</summary>
    /// <param name="gains">What each unknown node gains.</param>
    /// <param name="change">Where the change goes.</param>
    /// <param name="earlier">The rounds so far, or null in the first.</param>
    /// <param name="reduction">The share of the gains that a later round may leave.</param>
    public delegate SolverReport Corrector(double[] gains, double[] change, SolverReport? earlier, double reduction);

    /// <param name="space">The operator.</param>
    /// <param name="state">A state with its boundary values, into which the solution is written.</param>
    /// <param name="source">The source per unit of capacity.</param>
    /// <param name="floating">The parts whose level no boundary fixes.</param>
    /// <param name="correct">Solves the equations, in which one node of each floating part is tied to zero.</param>
    /// <param name="aim">The imbalance at which to stop.</param>
    public static SteadySolution Solve(
        SpaceOperator space,
        double[] state,
        double[]? source,
        IReadOnlyList<FloatingPart> floating,
        Corrector correct,
        double aim
    )
    {
        using var scratch = new Scratch();
        double[] gains = scratch.Vector(space.Unknowns),
            change = scratch.Vector(space.Unknowns);
        var (flows, values) = (new SteadyFlows(space, source), new PreciseValues(state));
        state.AsSpan(space.FirstUnknown, space.Unknowns).Fill(flows.Datum(state));
        if (floating.Count > 0)
        {
            flows.WriteGains(values, gains, isFlat: true);
            source = WithoutSurplus(space, source, gains, floating);
            flows = new(space, source);
        }

        SolverReport? report = null;
        Balance balance = default;
        bool isSettled = false;
        for (int round = 0; round < MostRounds && !isSettled && report is not { RanOutOfIterations: true }; round++)
        {
            flows.WriteGains(values, gains, isFlat: round == 0);
            Array.Clear(change, 0, space.Unknowns);
            report = correct(gains, change, report, Math.Clamp(0.01 * aim / balance.Imbalance, 1e-8, 1e-3));
            if (round == 0)
            {
                new Weights(1, change).AddTo(state.AsSpan(space.FirstUnknown, space.Unknowns));
            }
            else
            {
                values.Add(change.AsSpan(0, space.Unknowns), space.FirstUnknown);
            }
            space.Mesh.CloseRing(state);
            balance = flows.BalanceOf(values);
            bool isDelicate = aim < 1e-6 && flows.Conductances.High > DelicateContrast * flows.Conductances.Low;
            isSettled =
                report.Converged
                && balance.Imbalance <= aim
                && !(isDelicate && StillMoves(space, balance.Range, change));
        }

        foreach (var part in floating)
        {
            part.Raise(state, -part.MeanOf(state));
            space.Mesh.CloseRing(state);
        }
        string? failure = Failure(report!, balance, isSettled);
        string?[] warnings =
        [
            .. Misreadings.Of(space),
            failure,
            floating.Count == 0
                ? null
                : $"No {(space.Dimensions == 1 ? "end" : "edge")} fixes the level of u, so the solution is unique only "
                    + "up to a constant. This is the one with zero mean.",
        ];
        return new(values, source, report!.Judged(converged: failure is null), balance, [.. warnings.OfType<string>()]);
    }

    private static bool StillMoves(SpaceOperator space, Interval range, double[] change)
    {
        double noticeable = 1e-8 * range.Width + 1e-15 * range.Size;
        return !VectorOperations.AreWithin(change.AsSpan(0, space.Unknowns), noticeable);
    }

    private static string? Failure(SolverReport report, Balance balance, bool isSettled)
    {
        bool isBalanced = balance.Imbalance <= Balance.Acceptable;
        string flows = isBalanced ? "" : $", and {balance}";
        if (report.RanOutOfIterations || (isSettled && !isBalanced))
        {
            return $"{report.Name} did not converge: after {Digits.Count(report.Iterations)} iterations the "
                + $"residual is still {Digits.Short(report.Residual, 2)}{flows}. These values are not the solution. "
                + "Ask for more with Until(residual, iterations), or take another solver.";
        }
        return isSettled
            ? null
            : $"Inaccurate: rounding errors spoil this result{flows}. The conductivities differ too much, the "
                + "boundary barely fixes the level of u, or the cells are far longer than they are wide. "
                + "Cut out a part that is as good as impermeable, or hold an edge.";
    }

    // A floating part balances, but its samples do so only to O(Δ²). That surplus is taken evenly from its source.
    private static double[] WithoutSurplus(
        SpaceOperator space,
        double[]? source,
        double[] gains,
        IReadOnlyList<FloatingPart> floating
    )
    {
        source ??= new double[space.NodeCount];
        foreach (var part in floating)
        {
            part.Raise(source, -part.SumOf(gains, space.FirstUnknown) / part.Capacity);
        }
        return source;
    }
}

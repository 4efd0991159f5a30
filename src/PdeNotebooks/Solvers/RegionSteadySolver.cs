namespace PdeNotebooks;

/// <summary>A solved steady problem on a region.</summary>
internal sealed record SteadySolution(
    RegionOperator Space,
    TimeLevel Level,
    SolverReport Report,
    IReadOnlyList<string> Warnings
);

/// <summary>Solves −∇·(K∇u) = Q: each unknown node's control volume loses what its source gives.</summary>
internal static class RegionSteadySolver
{
    public static SteadySolution Solve(RegionGrid grid, Solver? solver, SolveOptions options)
    {
        options.Checkpoint(0);
        var space = new RegionOperator(grid);
        var level = new LevelFactory(space).At(t: 0);
        var (matrix, known) = space.Outflows().Split(0);
        var rightSide = new double[space.Unknowns];
        foreach (var (node, place, count) in level.Source is null ? [] : space.UnknownStrips)
        {
            double scale = grid.VolumeOf(node) / space.Diffusivity;
            for (int row = place; row < place + count; row++)
            {
                rightSide[row] = scale * level.Source![row];
            }
        }

        known.AddProduct(-1, level.State, rightSide);

        // A floating part balances, but its samples do so only to O(Δ²), and that remainder is spread evenly. Its
        // equations then hold for any level of u, so one node may be tied to zero and the mean set afterwards.
        var floating = FloatingParts.Of(space);
        double[] volumes = floating.Count == 0 ? [] : space.SymmetricWeights!;
        foreach (int[] rows in floating)
        {
            double surplus = rows.Sum(row => rightSide[row]) / rows.Sum(row => volumes[row]);
            Array.ForEach(rows, row => rightSide[row] -= surplus * volumes[row]);
        }

        // The unknowns come first in a state, so they are solved in place.
        double[] solution = level.State;
        var report = (
            floating.Count == 0
                ? new SymmetricSolver(matrix, solver, options, outflowsOf: space)
                : new SymmetricSolver(TiedToZero(matrix, [.. floating.Select(rows => rows[0])]), solver, options)
        ).Solve(rightSide, solution);
        foreach (int[] rows in floating)
        {
            double mean = rows.Sum(row => volumes[row] * solution[row]) / rows.Sum(row => volumes[row]);
            Array.ForEach(rows, row => solution[row] -= mean);
        }

        options.Progress?.Report(1);
        string?[] warnings =
        [
            report.Converged
                ? null
                : $"{report.Name} did not converge: after {Digits.Count(report.Iterations)} iterations the "
                    + $"residual is still {Digits.Short(report.Residual, 2)}. "
                    + "These values are not the solution. Allow more with Until(residual, iterations), "
                    + "or take another solver.",
            floating.Count == 0
                ? null
                : "No edge fixes the level of u, so the solution is unique only up to a constant. "
                    + "This is the one with zero mean.",
        ];
        return new(space, level, report, [.. warnings.OfType<string>()]);
    }

    private static SparseRows TiedToZero(SparseRows matrix, HashSet<int> rows)
    {
        var ties = new SparseRows();
        for (int row = 0; row < matrix.Count; row++)
        {
            ties.Add(row, rows.Contains(row) ? matrix.DiagonalAt(row) : 0);
            ties.EndRow();
        }

        return SparseRows.Combine((1, matrix), (1, ties));
    }
}

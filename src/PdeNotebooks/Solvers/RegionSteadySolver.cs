namespace PdeNotebooks;

/// <summary>A solved steady problem on a region: its values by node, and its source by place in a state.</summary>
internal sealed record SteadySolution(
    RegionOperator Space,
    double[] Values,
    double[]? Source,
    SolverReport Report,
    IReadOnlyList<string> Warnings
);

/// <summary>Solves −∇·(K∇u) = Q: each unknown node's control volume loses what its source gives.</summary>
internal static class RegionSteadySolver
{
    public static SteadySolution Solve(RegionGrid grid, Solver? solver, SolveOptions options)
    {
        using var job = new Job(options);
        var space = new RegionOperator(grid);
        double[]? source = new LevelFactory(space).SteadySource;
        var (matrix, known) = space.Outflows().Split(0);
        using var scratch = new Scratch();

        // The unknowns come first in a state, so they are solved in place.
        double[] rightSide = scratch.Vector(space.Unknowns),
            solution = scratch.Vector(space.StateSize);
        Array.Clear(solution, 0, space.Unknowns);
        space.ApplyBoundary(solution, t: 0);
        Array.Clear(rightSide, 0, space.Unknowns);
        foreach (var (node, place, count) in source is null ? [] : space.UnknownStrips)
        {
            double scale = grid.VolumeOf(node) / space.Diffusivity;
            for (int row = place; row < place + count; row++)
            {
                rightSide[row] = scale * source![row];
            }
        }

        known.AddProduct(-1, solution, rightSide);

        // A floating part balances, but its samples do so only to O(Δ²), and that remainder is spread evenly. Its
        // equations then hold for any level of u, so one node may be tied to zero and the mean set afterwards.
        var floating = FloatingParts.Of(space);
        double[] volumes = floating.Count == 0 ? [] : space.SymmetricWeights!;
        foreach (int[] rows in floating)
        {
            double surplus = rows.Sum(row => rightSide[row]) / rows.Sum(row => volumes[row]);
            Array.ForEach(rows, row => rightSide[row] -= surplus * volumes[row]);
        }

        using var method =
            floating.Count == 0
                ? new SymmetricSolver(matrix, solver, options, new GridMatrix(space))
                : new SymmetricSolver(TiedToZero(matrix, [.. floating.Select(rows => rows[0])]), solver, options);
        var report = method.Solve(rightSide, solution);
        foreach (int[] rows in floating)
        {
            double mean = rows.Sum(row => volumes[row] * solution[row]) / rows.Sum(row => volumes[row]);
            Array.ForEach(rows, row => solution[row] -= mean);
        }

        Job.Report(1);
        string?[] warnings =
        [
            Rounding.Warning(space),
            report.Converged ? null
            : report.Iterations < (solver ?? Solver.Multigrid).MostIterations || report.Iterations == 0
                ? $"Inaccurate: rounding errors leave a residual of {Digits.Short(report.Residual, 2)}. "
                    + $"The edges barely fix the level of u, or the cells are far longer than they are wide."
            : $"{report.Name} did not converge: after {Digits.Count(report.Iterations)} iterations the "
                + $"residual is still {Digits.Short(report.Residual, 2)}. "
                + "These values are not the solution. Allow more with Until(residual, iterations), "
                + "or take another solver.",
            floating.Count == 0
                ? null
                : "No edge fixes the level of u, so the solution is unique only up to a constant. "
                    + "This is the one with zero mean.",
        ];
        return new(space, space.ByNode(solution), source, report, [.. warnings.OfType<string>()]);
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

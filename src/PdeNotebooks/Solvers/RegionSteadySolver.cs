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
        var (unknown, known) = space.Outflows().Split(0);
        double[] volumes = space.SymmetricWeights!,
            rightSide = [.. volumes.Select((volume, row) => volume * (level.Source?[row] ?? 0))];
        known.AddProduct(-1, level.State, rightSide);

        // Divided by the conductivity, so that the sums of squares stay in range however small that is.
        var matrix = unknown.Compress(unknown.Count, _ => 1 / space.Diffusivity);
        rightSide = Array.ConvertAll(rightSide, value => value / space.Diffusivity);

        // A floating part balances, but its samples do so only to O(Δ²), and that remainder is spread evenly. Its
        // equations then hold for any level of u, so one node may be tied to zero and the mean set afterwards.
        var floating = FloatingParts.Of(space);
        foreach (int[] rows in floating)
        {
            double surplus = rows.Sum(row => rightSide[row]) / rows.Sum(row => volumes[row]);
            Array.ForEach(rows, row => rightSide[row] -= surplus * volumes[row]);
            matrix.Values[Array.IndexOf(matrix.Columns, rows[0], matrix.Starts[rows[0]])] *= 2;
        }

        var solution = new double[space.Unknowns];
        var report = new SymmetricSolver(matrix, solver, options).Solve(rightSide, solution);
        foreach (int[] rows in floating)
        {
            double mean = rows.Sum(row => volumes[row] * solution[row]) / rows.Sum(row => volumes[row]);
            Array.ForEach(rows, row => solution[row] -= mean);
        }

        solution.CopyTo(level.State, 0);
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
}

namespace PdeNotebooks;

/// <summary>A solved steady problem on a line, with the equations of its unknown nodes.</summary>
internal sealed record LineSolution(
    LineOperator Space,
    TimeLevel Level,
    SparseRows Matrix,
    double[] RightSide,
    double[] Unknowns,
    string[] Warnings
);

/// <summary>Solves −(k·u′)′ = Q on a line: −δ²u = (Δx²/k)·Q at each unknown node.</summary>
internal static class LineSteadySolver
{
    public static LineSolution Solve(LineModel model, double dx, SolveOptions options)
    {
        using var job = new Job(options);
        var grid = new LineGrid(model, dx, options);
        var space = new LineOperator(grid);
        var level = new LevelFactory(space).At(t: 0);
        var (matrix, known) = space.Rows(identity: _ => 0, second: -1).Split(grid.FirstUnknown);

        double[] rightSide = new double[grid.Unknowns],
            solution = new double[grid.Unknowns];
        known.AddProduct(-1, level.State, rightSide);
        if (level.Source is not null)
        {
            space.Rows(identity: _ => grid.Dx * grid.Dx / space.Diffusivity).AddProduct(1, level.Source, rightSide);
        }

        var solvable = matrix;
        if (model.Floats)
        {
            // The problem balances, but its samples do so only to O(Δx²), and that remainder is spread evenly. The
            // equations then hold for any level of u, so one node may be tied to zero and the mean set afterwards.
            SteadyState.Balanced(model);
            RemoveMean(rightSide, space.Volume);
            solvable = space.Rows(identity: j => j == 0 ? 1 : 0, second: -1).Split(grid.FirstUnknown).Unknown;
        }

        var solver = Factorisation.TryGeneral(solvable)
            ?? throw new BadInputException(
                "problem",
                $"The two ends do not determine the solution. Check the signs of a and b in Boundary.Robin: "
                    + $"n points outward."
            );
        rightSide.CopyTo(solution, 0);
        solver.Solve(solution);
        if (!Array.TrueForAll(solution, double.IsFinite))
        {
            throw new BadInputException("problem", $"The solution is too large to compute. Choose larger units for u.");
        }

        if (model.Floats)
        {
            RemoveMean(solution, space.Volume);
        }

        solution.CopyTo(level.State, grid.FirstUnknown);
        grid.CloseRing(level.State);
        string[] warnings = model.Floats
            ?
            [
                "No end fixes the level of u, so the solution is unique only up to a constant. "
                    + "This is the one with zero mean.",
            ]
            : [];
        return new(space, level, matrix, rightSide, solution, warnings);
    }

    private static void RemoveMean(double[] values, double[] volumes)
    {
        double mean = values.Zip(volumes, (value, volume) => value * volume).Sum() / volumes.Take(values.Length).Sum();
        for (int j = 0; j < values.Length; j++)
        {
            values[j] -= mean;
        }
    }
}

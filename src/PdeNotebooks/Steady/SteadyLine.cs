namespace PdeNotebooks;

/// <summary>Solves −(k·u′)′ = Q on a line: −δ²u = (Δx²/k)·Q at each unknown node.</summary>
internal static class SteadyLine
{
    public static (LineOperator Space, SteadySolution Solution) Solve(LineGrid grid, SolveOptions options)
    {
        using var job = new Job(options);
        var model = grid.Model;
        var space = new LineOperator(grid);
        var level = new LevelFactory(space).At(t: 0);
        if (model.Floats)
        {
            SteadyState.Balanced(model);
        }

        var matrix = space.Rows(identity: _ => 0, second: -1).Split(grid.FirstUnknown).Unknown;
        using var solver = PreparedSystem.For(matrix, new() { FreeRows = model.Floats ? [0] : [] }, options)
            ?? throw new BadInputException(
                "problem",
                $"The two ends do not determine the solution. Check the signs of a and b in Boundary.Robin: "
                    + $"n points outward."
            );

        SolverReport Correct(double[] gains, double[] change, SolverReport? earlier, double reduction)
        {
            for (int row = 0; row < grid.Unknowns; row++)
            {
                change[row] =
                    gains[row] / space.Capacity[grid.FirstUnknown + row] * (space.Dx * space.Dx / space.Diffusivity);
            }
            solver.Solve(change.AsMemory(0, grid.Unknowns));
            return VectorOperations.AreWithin(change.AsSpan(0, grid.Unknowns), double.MaxValue)
                ? new("Thomas's algorithm", residuals: [], residual: 0, converged: true)
                : throw new BadInputException(
                    "problem",
                    $"The solution is too large to compute. Choose larger units for u."
                );
        }

        FloatingPart[] floating = model.Floats ? [new([.. space.CapacityRuns()])] : [];
        return (space, DefectCorrection.Solve(space, level.State, level.Source, floating, Correct, Solver.Direct.Aim));
    }
}

namespace PdeNotebooks;

/// <summary>Solves −∇·(K∇u) = Q: each unknown node's control volume loses what its source gives.</summary>
internal static class SteadyRegion
{
    /// <summary>The values of the solution are by node, and no longer by place in a state.</summary>
    public static (RegionOperator Space, SteadySolution Solution) Solve(
        RegionGrid grid,
        Solver? solver,
        SolveOptions options
    )
    {
        using var job = new Job(options);
        var space = new RegionOperator(grid);
        double[]? source = grid.Model.Source.IsZero ? null : LargeVector.Zeros(space.NodeCount);
        var averaged = source is null ? [] : space.SampleSource(source, t: 0);
        var floating = FloatingParts.Of(space, source, [.. averaged.Select(node => node.Place)]);

        var equations = new GridMatrix(space);
        var structure = new MatrixStructure
        {
            Grid = floating.TrueForAll(part => part.Size == space.Unknowns) ? equations : null,
            FreeRows = [.. floating.Select(part => part.First)],
        };
        using var method = new SymmetricSystem(equations.Build(), structure, solver, options);

        SolverReport Correct(double[] gains, double[] change, SolverReport? earlier, double reduction)
        {
            for (int row = 0; space.Diffusivity != 1 && row < space.Unknowns; row++)
            {
                gains[row] /= space.Diffusivity;
            }
            return earlier is null
                ? method.Solve(gains, change)
                : method.SolveFurther(gains, change, earlier, reduction);
        }

        using var scratch = new Scratch();
        double[] state = scratch.Vector(space.StateSize);
        space.ApplyBoundary(state, t: 0);
        var solution = DefectCorrection.Solve(space, state, source, floating, Correct, (solver ?? Solver.Direct).Aim);
        Job.Report(1);

        double[]? remainders = solution.State.Remainders is { } byPlace ? space.Mesh.ByNode(byPlace) : null;
        return (space, solution with { State = new(space.Mesh.ByNode(state), remainders) });
    }
}

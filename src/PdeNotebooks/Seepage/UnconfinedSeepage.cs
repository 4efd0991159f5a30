namespace PdeNotebooks;

/// <summary>Solves a seepage problem that has a water table, and checks the result.</summary>
internal static class UnconfinedSeepage
{
    public static SeepageFlow Solve(RegionGrid grid, Solver solver, SolveOptions options)
    {
        if (solver.Kind != SolverKind.Direct)
        {
            throw new BadInputException(
                nameof(solver),
                $"{solver} is for linear equations, but those of a water table are not linear. Leave the solver out."
            );
        }

        using var job = new Job(options);
        var space = new RegionOperator(grid);
        FloatingParts.Of(space, source: null, averaged: []);
        var (water, report) = UnconfinedSolver.Solve(new SoilNetwork(space), solver);
        Job.Report(1);

        var balance = water.Balance();
        string? failure = Failure(report, balance);
        string?[] warnings =
        [
            .. Misreadings.Of(space),
            failure,
            failure is null ? Overdrawn(water) ?? Ponded(water) : null,
            Shallow(grid),
        ];
        double[] heads =
        [
            .. Enumerable.Range(0, grid.NodeCount).Select(node => grid.Position(node).Y + water.PressureHead(node)),
        ];
        var solution = new SteadySolution(
            new(heads),
            Source: null,
            report.Judged(converged: failure is null),
            balance,
            [.. warnings.OfType<string>()]
        );
        return new((space, solution), water);
    }

    private static string? Failure(SolverReport report, Balance balance)
    {
        if (!report.Converged)
        {
            return $"The search for the water table did not converge: after {Digits.Count(report.Iterations)} "
                + $"iterations {balance}. These values are not the solution. Take another dx, or ask for more "
                + "iterations with Solver.Direct.Until(residual, iterations).";
        }
        return balance.Imbalance <= Balance.Acceptable
            ? null
            : $"Inaccurate: {balance}. The solve stopped early, or the permeabilities differ too much. "
                + "Cut out a part that is as good as impermeable.";
    }

    private static string? Ponded(SoilWater water)
    {
        var grid = water.Network.Grid;
        var rainedOn = grid.Faces.Where(face =>
            face.FacesUp && face.Condition is { IsNeumann: true, IsInsulated: false }
        );
        return
            rainedOn.MaxBy(face => water.PressureHead(face.Node)) is { } wettest
            && water.PressureHead(wettest.Node) > 1e-3 * water.Network.Scale
            ? $"At {grid.Position(wettest.Node).Describe(2)} the head lies above the ground. More water is forced in "
                + $"than "
                + "the soil can take, and rain would pond or run off. Give less, or Boundary.Reservoir there."
            : null;
    }

    // A level between two nodes is felt only as a head at the lower one, which is of little account in deep water.
    private static string? Shallow(RegionGrid grid)
    {
        var highest = grid
            .Faces.Where(face => face.Condition!.WaterLevel is not null)
            .GroupBy(face => face.Condition!.WaterLevel!.Value)
            .MaxBy(water => water.Key);
        if (highest is null)
        {
            return null;
        }
        double level = highest.Key,
            rounding = Require.Rounding * grid.Model.Region.Height;
        double[] heights = [.. grid.Faces.Select(face => grid.Position(face.Node).Y)];
        double depth = level - heights.Min(),
            cell = grid.Y.Width(grid.Y.Locate(level).Index);
        bool isOnANode = highest.Any(face => Math.Abs(grid.Position(face.Node).Y - level) <= rounding);
        return depth > rounding && depth < 2 * cell && !isOnANode
            ? $"Inaccurate: the water at the level {Digits.Short(level)} stands less than two cells above the floor, "
                + $"so the "
                + "discharge may be far too large. Take a smaller dy, or use WithRefinement near the floor."
            : null;
    }

    private static string? Overdrawn(SoilWater water)
    {
        var (network, grid) = (water.Network, water.Network.Grid);
        var face = grid.Faces.FirstOrDefault(face =>
            !face.IsHeld
            && !face.Condition!.IsInsulated
            && water.HeadAt(face.Node) - network.Datum < network.EmptyHead(face.Node) - 1e-6 * network.Scale
        );
        return face is null
            ? null
            : $"At {grid.Position(face.Node).Describe(2)} the edge draws water out of soil that is dry, so this flow "
                + "cannot happen. Draw less, or give Boundary.Reservoir there.";
    }
}

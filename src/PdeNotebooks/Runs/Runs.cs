namespace PdeNotebooks;

/// <summary>
/// Checks a request, lays the problem on its grid, plans the steps, and hands the plan to the driver.
/// </summary>
internal static class Runs
{
    public static Run OnLine(
        LineModel model,
        Scheme scheme,
        double dx,
        double dt,
        double until,
        SolveOptions options
    ) => OnLine(new LineGrid(model.RequireFullyStated(), dx, options), Require.NotNull(scheme), dt, until, options);

    public static Run OnLine(LineModel model, double dx, double until, double tolerance, SolveOptions options) =>
        OnLine(new LineGrid(model.RequireFullyStated(), dx, options), until, tolerance, options);

    public static Run OnLine(LineGrid grid, Scheme scheme, double dt, double until, SolveOptions options)
    {
        using var job = new Job(options);
        scheme = SchemeFit.For(grid, scheme);
        var times = new TimeGrid(dt, until, grid.NodeCount, options);
        var space = new LineOperator(grid);
        return new(space, Drive(space, FixedPlan.For(space, scheme, times, options)));
    }

    public static Run OnLine(LineGrid grid, double until, double tolerance, SolveOptions options)
    {
        using var job = new Job(options);
        var space = new LineOperator(grid);
        return new(space, Drive(space, AdaptivePlan.For(space, until, tolerance, options)));
    }

    public static RegionRun OnRegion(RegionGrid grid, Scheme scheme, double dt, double until, SolveOptions options)
    {
        using var job = new Job(options);
        scheme = SchemeFit.For(grid.Model, scheme);
        var times = new TimeGrid(dt, until, grid.NodeCount, options);
        AllowFactorising(grid, scheme, options);
        var space = OperatorOn(grid);
        return new(space, Drive(space, FixedPlan.For(space, scheme, times, options)));
    }

    public static RegionRun OnRegion(RegionGrid grid, double until, double tolerance, SolveOptions options)
    {
        using var job = new Job(options);
        var space = OperatorOn(grid);
        var plan = AdaptivePlan.For(space, until, tolerance, options);
        AllowFactorising(grid, plan.Scheme, options);
        return new(space, Drive(space, plan));
    }

    private static RunRecord Drive(SpaceOperator space, RunPlan plan) =>
        RunDriver.Run(plan, stepper => new LinearChecks(plan, space, stepper));

    private static RegionOperator OperatorOn(RegionGrid grid)
    {
        var space = new RegionOperator(grid);
        return space.Unknowns > 0
            ? space
            : throw new BadInputException(
                "dx",
                $"With dx = {grid.Dx} every node is on a held edge, and there is nothing to solve. Take a smaller dx."
            );
    }

    // A flow's matrix is not symmetric, so multigrid does not serve.
    private static void AllowFactorising(RegionGrid grid, Scheme scheme, SolveOptions options)
    {
        if (grid.Model.Velocity.Count > 0 && scheme.IsImplicit)
        {
            double work = 20 * Math.Pow(grid.NodeCount, (grid.Dimensions + 1) / 2.0);
            options.AllowWork(work, "dx", $"Factorising for {Digits.Count(grid.NodeCount)} nodes is slow");
        }
    }
}

namespace PdeNotebooks.Interactive;

/// <summary>
/// .NET compiles each method when it is first called, which takes longer than most solves. So a spare core solves some
/// tiny problems while the kernel is busy with the user's first cell.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            // It starts outside the cell's context, so that stopping the cell does not reach it.
            using var outside = ExecutionContext.SuppressFlow();
            _ = Task.Run(SolveTinyProblems);
        }
    }

    private static void SolveTinyProblems()
    {
        // A solve that reports its progress shows no bar.
        var quiet = new SolveOptions { Progress = new Progress<double>() };
        Pde.Heat(length: 1, diffusivity: 1)
            .WithEnds(Boundary.Dirichlet(1), Boundary.Dirichlet(0))
            .WithInitial(0)
            .Solve(Scheme.CrankNicolson, dx: 0.25, dt: 0.01, until: 0.02, quiet)
            .ToHtml();
        Pde.Parse("u_t = u_xx + u (1 - u); 0 < x < 1; u = 0 on the boundary; u = x (1 - x) at t = 0")
            .Solve(dx: 0.25, until: 0.01, options: quiet);
        Pde.Heat(Region.Rectangle(x: (0, 1), y: (0, 1)), diffusivity: 1)
            .WithOtherEdges(Boundary.Dirichlet(0))
            .WithInitial((x, y) => x * y)
            .Solve(Scheme.Ftcs, dx: 0.25, dt: 0.01, until: 0.02, options: quiet);
    }
}

namespace PdeNotebooks;

/// <summary>
/// Finds the heads in a <see cref="SoilNetwork"/>. Once it is known which nodes are wet and which leak, the equations
/// are linear. So Newton's method guesses that, solves, and guesses again from the result, until the guess holds.
/// </summary>
internal sealed class UnconfinedSolver
{
    private const int MostSteps = 100,
        PatientSteps = 20,
        Sweeps = 12;
    private const double Rounding = 1e-14;

    private readonly SoilNetwork network;
    private readonly int[] fromTheTop;
    private readonly double[] heads;

    // The first guess is a soil full of water, which leaks wherever it can.
    private UnconfinedSolver(SoilNetwork network)
    {
        this.network = network;
        fromTheTop = [.. Nodes.OrderByDescending(node => network.Heights[node])];
        heads =
        [
            .. Nodes.Select(node => network.Roles[node] == NodeRole.Free ? network.Scale : network.GivenHeads[node]),
        ];
    }

    private IEnumerable<int> Nodes => Enumerable.Range(0, network.Count);

    public static (SoilWater Water, SolverReport Report) Solve(SoilNetwork network, Solver solver)
    {
        var method = new UnconfinedSolver(network);
        var report = method.Iterate(
            solver.Tolerance ?? Rounding,
            solver.MostIterations > 0 ? solver.MostIterations : MostSteps
        );
        return (new(network, method.heads), report);
    }

    private SolverReport Iterate(double tolerance, int mostSteps)
    {
        List<double> residuals = [Residual()];
        while (residuals.Count == 1 || (residuals[^1] > tolerance && residuals.Count <= mostSteps))
        {
            for (int sweep = 0; sweep < Sweeps; sweep++)
            {
                Job.Pulse();
                foreach (int node in fromTheTop)
                {
                    Relax(node);
                }
            }

            // Whole steps can go round in a circle, which a short one now and then breaks.
            bool isStuck = residuals.Count > PatientSteps && residuals.Count % 3 != 0;
            if (!TryNewtonStep(share: isStuck ? 0.4 : 1))
            {
                break;
            }
            residuals.Add(Residual());
        }
        return new("Newton's method on the wet nodes", residuals, residuals[^1], residuals[^1] <= tolerance);
    }

    // Gives a node the head at which it balances. Without these sweeps, each of Newton's steps would move the water
    // table by only a cell. What a node passes on is a broken line in its head, so each step passes a corner or ends.
    private void Relax(int node)
    {
        if (network.Roles[node] == NodeRole.Held)
        {
            return;
        }
        for (int step = 0; step < 8; step++)
        {
            double yield = network.Yield(node, heads[node]);
            heads[node] += yield > 0 ? network.Gain(heads, node) / yield : 0;
            if (network.Yield(node, heads[node]) == yield)
            {
                break;
            }
        }
        if (network.Roles[node] == NodeRole.Open)
        {
            heads[node] = Math.Min(heads[node], network.GivenHeads[node]);
        }
    }

    private bool TryNewtonStep(double share)
    {
        bool[] isFixed = [.. Nodes.Select(IsFixed)];
        double[] gains = [.. isFixed.Select((isGiven, node) => isGiven ? 0 : network.Gain(heads, node))],
            change = new double[network.Count];
        if (Factorisation.TryLowerUpper(Jacobian(isFixed)) is not var (solve, _))
        {
            return false;
        }
        solve(gains, change);
        for (int node = 0; node < network.Count; node++)
        {
            heads[node] += share * change[node];
            if (network.Roles[node] == NodeRole.Open)
            {
                heads[node] = Math.Min(heads[node], network.GivenHeads[node]);
            }
        }
        return true;
    }

    // A hollow that has no outlet yet would make it singular. The trace on the diagonal lets such a hollow fill.
    private CompressedRows Jacobian(bool[] isFixed)
    {
        var rows = new SparseRows();
        for (int node = 0; node < network.Count; node++)
        {
            rows.Add(node, isFixed[node] ? 1 : (1 + Rounding) * network.Yield(node, heads[node]));
            foreach (var (other, conductance, sill) in isFixed[node] ? [] : network.ChannelsOf(node))
            {
                if (!isFixed[other] && network.Reaches(other, heads[other], sill))
                {
                    rows.Add(other, -conductance);
                }
            }
            rows.EndRow();
        }
        return rows.Compress(network.Count);
    }

    private bool IsFixed(int node) =>
        network.Roles[node] switch
        {
            NodeRole.Held => true,
            NodeRole.Open => heads[node] >= network.GivenHeads[node] && network.Gain(heads, node) >= 0,
            _ => false,
        };

    // The largest change of head that any node needs to balance, relative to the heads.
    private double Residual()
    {
        double Needed(int node) => Math.Abs(network.Gain(heads, node) / network.Yield(node, double.PositiveInfinity));
        return Nodes.Max(node => IsFixed(node) ? 0 : Needed(node)) / Math.Max(network.Scale, heads.Max());
    }
}

namespace PdeNotebooks;

/// <summary>The modes of a grid.</summary>
/// <param name="Model">The problem.</param>
/// <param name="Rates">The eigenvalues μ of −∇·(k∇φ) = μ·ρc·φ, which for a wave are ω².</param>
/// <param name="States">The shapes, by place in a state.</param>
/// <param name="Warnings">What is wrong with them.</param>
internal sealed record FoundModes(
    ProblemModel Model,
    double[] Rates,
    double[][] States,
    IReadOnlyList<string> Warnings
);

/// <summary>
/// Checks a request for modes, lays the problem on its grid, and hands its network to the eigensolver.
/// </summary>
internal static class ModeSolver
{
    private const int MostModes = 200,
        VectorsAtTheNodeLimit = 40;

    public static ModeSet<ModeProfile> OnLine(LineModel model, double dx, int count, SolveOptions options) =>
        OnLine(new LineGrid((model with { Initial = Given.Zero }).RequireFullyStated(), dx, options), count, options);

    public static ModeSet<ModeProfile> OnLine(LineGrid grid, int count, SolveOptions options)
    {
        using var job = new Job(options);
        var found = Find(new LineOperator(grid), gridMatrix: null, count, options);
        return new(found, $"{grid}", (state, name) => new(grid, state, name, found.Warnings));
    }

    public static ModeSet<ScalarField> OnRegion(RegionModel model, Steps steps, int count, SolveOptions options)
    {
        var stated = (model with { Initial = Given.Zero }).RequireFullyStated();
        return OnRegion(new RegionGrid(stated, steps.Dx, steps.Dy, steps.Dz, options), count, options);
    }

    public static ModeSet<ScalarField> OnRegion(RegionGrid grid, int count, SolveOptions options)
    {
        using var job = new Job(options);
        var space = new RegionOperator(grid);
        var found = Find(space, shift => new GridMatrix(space, Storage: shift), count, options);
        return new(found, $"{grid}", (state, name) => new(grid, space.Mesh.ByNode(state), name, found.Warnings));
    }

    private static FoundModes Find(
        SpaceOperator space,
        Func<double, IGridMatrix>? gridMatrix,
        int count,
        SolveOptions options
    )
    {
        Allow(space, count, options);
        using var equations = new ModeEquations(space, gridMatrix, options);
        var pairs = Eigensolver.Lowest(equations, count);

        var (rates, states) = (new List<double>(), new List<double[]>());
        while (rates.Count < count)
        {
            double value = pairs[rates.Count].Value;
            bool isZero = Math.Abs(value) < 1e-13 * equations.Shift;
            var equals = pairs
                .Skip(rates.Count)
                .TakeWhile((pair, k) => k == 0 || Eigensolver.AreEqual(value, pair.Value, equations.Shift));
            foreach (
                double[] mode in ModeShapes.Aligned(
                    space,
                    equations.Capacities,
                    [.. equals.Select(pair => pair.Vector)]
                )
            )
            {
                rates.Add(isZero ? 0 : value * space.Diffusivity);
                states.Add(ModeShapes.Normalised(space, mode, isFlat: isZero));
            }
        }

        double[][] shapes = [.. states.Take(count)];
        string?[] warnings =
        [
            ModeWarnings.Unconverged(pairs[..count]),
            ModeWarnings.TooShort(space, equations.Capacities, shapes),
        ];
        Job.Report(1);
        return new(space.Problem, [.. rates.Take(count)], shapes, [.. warnings.OfType<string>()]);
    }

    private static void Allow(SpaceOperator space, int count, SolveOptions options)
    {
        if (Require.Within(count, 1, MostModes) > space.Unknowns)
        {
            throw new BadInputException(
                nameof(count),
                $"count = {count}, but this grid has only {space.Unknowns} modes: one for each node that is not held. "
                    + $"Take a smaller dx, or a smaller count."
            );
        }

        // Each of some twenty rounds sets every new vector against all that are held.
        double vectors = Math.Min(Eigensolver.VectorsFor(count), space.Unknowns),
            numbers = vectors * space.Unknowns;
        string request = $"Finding {count} modes on {Digits.Count(space.NodeCount)} nodes";
        options.AllowWork(20 * count * numbers, "dx", $"{request} is slow");
        if (numbers > (double)VectorsAtTheNodeLimit * options.NodeLimit)
        {
            throw new BadInputException(
                "dx",
                $"{request} takes {Digits.Short(8e-9 * numbers, 2)} GB of memory. Take a larger dx or a smaller count, "
                    + $"or pass options: new() {{ NodeLimit = … }}."
            );
        }
    }
}

namespace PdeNotebooks;

/// <summary>
/// Crank-Nicolson by alternating directions, in Douglas's form. An explicit step is corrected along one axis at a time,
/// Yₐ = Yₐ₋₁ + (Δt/2)·Lₐ(Yₐ − u), so every system is a set of separate lines. In the plane it is Peaceman-Rachford.
/// </summary>
internal sealed class AdiStep : IStepRule
{
    private readonly SchemeStep[] stages;

    // The new level, the old one, and the result of the stage before.
    private readonly TimeLevel[] used;
    private readonly double dt;

    public AdiStep(SpaceOperator space, LevelFactory factory, double dt, SolveOptions options)
    {
        this.dt = dt;
        var identity = space.Rows(identity: _ => 1);
        var predictor = new StepEquations(
            [identity, SparseRows.Combine((-1, identity), (-dt, space.Rates()))],
            [dt / 2, dt / 2],
            identity
        );
        var correctors = Directions(space).Select(along => new StepEquations(
                [
                    SparseRows.Combine((1, identity), (-dt / 2, along)),
                    SparseRows.Combine((dt / 2, along)),
                    SparseRows.Combine((-1, identity)),
                ],
                [0, 0, 0],
                identity
            ));
        stages = [.. correctors.Prepend(predictor).Select(equations => new SchemeStep(equations, space, dt, options))];
        var between = factory.At(0);
        used = [between, between, between];
        Cost = stages.Sum(stage => stage.Cost);
    }

    public long Cost { get; }

    public void Advance(IReadOnlyList<TimeLevel> levels)
    {
        (used[0], used[1]) = (levels[0], levels[1]);
        foreach (var stage in stages)
        {
            stage.Advance(used);
            levels[0].State.CopyTo(used[2].State, 0);
        }
    }

    public IEnumerable<(double Duration, TimeLevel Level)> Quadrature(IReadOnlyList<TimeLevel> levels) =>
        [(dt / 2, levels[0]), (dt / 2, levels[1])];

    public void Dispose() => Array.ForEach(stages, stage => stage.Dispose());

    // Two parts are stable at any step. Three are so only if they commute, as in a uniform box; otherwise y and z are
    // solved together, as planes.
    private static SparseRows[] Directions(SpaceOperator space)
    {
        SparseRows[] parts = [.. Enumerable.Range(0, space.Dimensions).Select(space.RatesAlong)];
        if (parts is not [var x, var y, var z] || (Commute(x, y) && Commute(x, z) && Commute(y, z)))
        {
            return parts;
        }
        return [x, SparseRows.Combine((1, y), (1, z))];
    }

    private static bool Commute(SparseRows first, SparseRows second)
    {
        var (a, b) = (first.Split(0).Unknown, second.Split(0).Unknown);
        static double[] Times(SparseRows matrix, double[] x)
        {
            var product = new double[x.Length];
            matrix.AddProduct(1, x, product);
            return product;
        }
        double[] probe = [.. Enumerable.Range(0, a.Count).Select(j => Math.Sin(1.0 + (double)j * j))],
            one = Times(a, Times(b, probe)),
            other = Times(b, Times(a, probe));
        double tolerance = 1e-12 * VectorOperations.RangeOf(one).Size;
        return one.Zip(other).All(pair => Math.Abs(pair.First - pair.Second) <= tolerance);
    }
}

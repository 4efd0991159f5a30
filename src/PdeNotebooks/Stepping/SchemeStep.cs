namespace PdeNotebooks;

/// <summary>One step of a linear scheme: moves all that is known to the right side, and solves for the rest.</summary>
internal sealed class SchemeStep : IStepRule
{
    private readonly SpaceOperator space;
    private readonly SparseRows known;
    private readonly double dt;

    // An explicit scheme has no solver: its right side, divided by the diagonal, is the new level.
    private readonly PreparedSystem? solver;
    private readonly ProductSum rightSide;
    private readonly double[][] inputs;
    private double[][][] inputsByStep = [];
    private Wavefront? wavefront;

    public SchemeStep(StepEquations equations, SpaceOperator space, double dt, SolveOptions options)
    {
        (Equations, this.space, this.dt) = (equations, space, dt);
        (Matrix, known) = equations.Levels[0].Split(space.FirstUnknown);
        solver = IsDiagonal(Matrix)
            ? null
            : PreparedSystem.For(Matrix, equations.Structure?.Invoke() ?? space.Structure(), options)
                ?? throw new BadInputException(
                    "scheme",
                    $"The scheme's equations for the new level are singular with this dx and dt, "
                        + $"so they do not determine it. Change dt, or the scheme."
                );
        rightSide = KnownTerms(dividedByDiagonalOf: IsExplicit ? Matrix : null);
        inputs = new double[2 * equations.Levels.Count][];
        Cost = (solver?.Cost ?? Matrix.Count) + known.Entries + equations.Levels.Skip(1).Sum(level => level.Entries);
    }

    public StepEquations Equations { get; }

    public long Cost { get; }

    /// <summary>The matrix of the unknowns, which is the same at every step.</summary>
    public SparseRows Matrix { get; }

    public bool IsExplicit => solver is null;

    /// <summary>The right side of the step that these levels take.</summary>
    public double[] RightSide(IReadOnlyList<TimeLevel> levels)
    {
        var values = new double[space.Unknowns];
        KnownTerms().Apply(InputsFrom(levels, 0, inputs), values);
        return values;
    }

    public void Advance(IReadOnlyList<TimeLevel> levels)
    {
        rightSide.Apply(InputsFrom(levels, 0, inputs), levels[0].State, space.FirstUnknown);
        solver?.Solve(levels[0].State.AsMemory(space.FirstUnknown, space.Unknowns));
        space.Mesh.CloseRing(levels[0].State);
    }

    /// <summary>
    /// Takes many explicit steps together, with a steady boundary and source. The levels, newest first, are a ring in
    /// which each step overwrites the oldest.
    /// </summary>
    public void AdvanceRound(IReadOnlyList<TimeLevel> ring, int steps)
    {
        int ages = Equations.Levels.Count;
        if (wavefront is null)
        {
            inputsByStep = [.. Enumerable.Range(0, ages).Select(_ => new double[inputs.Length][])];
            wavefront = new(space.Unknowns, rightSide.Reach(space.FirstUnknown), (step, from, to) =>
            {
                double[][] own = inputsByStep[step % inputsByStep.Length];
                rightSide.Apply(own, own[0].AsSpan(this.space.FirstUnknown), from, to);
            });
        }

        for (int step = 0; step < ages; step++)
        {
            InputsFrom(ring, ages - 1 - step, inputsByStep[step]);
        }

        wavefront.Run(steps);
    }

    public IEnumerable<(double Duration, TimeLevel Level)> Quadrature(IReadOnlyList<TimeLevel> levels) =>
        Equations.SourceWeights.Select((weight, age) => (dt * weight / Equations.SourceWeights.Sum(), levels[age]));

    public void Dispose() => solver?.Dispose();

    private static bool IsDiagonal(SparseRows matrix)
    {
        bool isDiagonal = matrix.Entries == matrix.Count;
        for (int row = 0; isDiagonal && row < matrix.Count; row += matrix.From(row).Alike)
        {
            isDiagonal = matrix.DiagonalAt(row) != 0;
        }

        return isDiagonal;
    }

    // −Σ Aₖ·uₖ + Σ wₖ·M·qₖ.
    private ProductSum KnownTerms(SparseRows? dividedByDiagonalOf = null) =>
        new(
            [
                .. Equations.Levels.Select((matrix, age) => (-1.0, age == 0 ? known : matrix)),
                .. Equations.SourceWeights.Select(weight => (space.Problem.Source.IsZero ? 0 : weight, Equations.Mass)),
            ],
            dividedByDiagonalOf
        );

    private double[][] InputsFrom(IReadOnlyList<TimeLevel> levels, int newest, double[][] into)
    {
        int ages = Equations.Levels.Count;
        for (int age = 0; age < ages; age++)
        {
            var level = levels[(newest + age) % ages];
            (into[age], into[ages + age]) = (level.State, level.Source ?? []);
        }

        return into;
    }
}

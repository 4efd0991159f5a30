namespace PdeNotebooks;

/// <summary>One step of a linear scheme: moves all that is known to the right side, and solves for the rest.</summary>
internal sealed class LinearStep : IStep
{
    private readonly SpaceOperator space;
    private readonly SparseRows known;
    private readonly LinearSolver solver;
    private readonly double dt;
    private readonly double[] solution;

    public LinearStep(StepEquations equations, SpaceOperator space, double dt)
    {
        (Equations, this.space, this.dt) = (equations, space, dt);
        (Matrix, known) = equations.Levels[0].Split(space.FirstUnknown);
        solver = Factorisation.ForStep(Matrix, space)
            ?? throw new BadInputException(
                "scheme",
                $"The scheme's equations for the new level are singular with this dx and dt, "
                    + $"so they do not determine it. Change dt, or the scheme."
            );
        (RightSide, solution) = (new double[space.Unknowns], new double[space.Unknowns]);
        Cost = solver.Cost + known.Entries + equations.Levels.Skip(1).Sum(level => (long)level.Entries);
    }

    public StepEquations Equations { get; }

    public long Cost { get; }

    /// <summary>The matrix of the unknowns, which is the same at every step.</summary>
    public SparseRows Matrix { get; }

    /// <summary>The right side of the latest step.</summary>
    public double[] RightSide { get; }

    public void Advance(IReadOnlyList<TimeLevel> levels)
    {
        Array.Clear(RightSide);
        for (int age = 0; age < Equations.Levels.Count; age++)
        {
            (age == 0 ? known : Equations.Levels[age]).AddProduct(-1, levels[age].State, RightSide);
            if (levels[age].Source is { } source && Equations.SourceWeights[age] != 0)
            {
                Equations.Mass.AddProduct(Equations.SourceWeights[age], source, RightSide);
            }
        }

        solver.Solve(RightSide, solution);
        solution.CopyTo(levels[0].State, space.FirstUnknown);
        space.Complete(levels[0].State);
    }

    public IEnumerable<(double Duration, TimeLevel Level)> Quadrature(IReadOnlyList<TimeLevel> levels) =>
        Equations.SourceWeights.Select((weight, age) => (dt * weight / Equations.SourceWeights.Sum(), levels[age]));
}

namespace PdeNotebooks;

/// <summary>A way to compute a new time level from older ones.</summary>
internal interface IStep
{
    /// <summary>Fills in the unknown nodes of <c>levels[0]</c> from the older levels, newest first, that follow it.</summary>
    void Advance(IReadOnlyList<TimeLevel> levels);
}

/// <summary>One step of a linear scheme: moves all that is known to the right side, and solves for the rest.</summary>
internal sealed class LinearStep : IStep
{
    private readonly LineGrid grid;
    private readonly SparseRows known;
    private readonly LinearSolver solve;
    private readonly double[] solution;

    public LinearStep(StepEquations equations, LineGrid grid)
    {
        (Equations, this.grid) = (equations, grid);
        (Matrix, known) = equations.Levels[0].Split(grid.FirstUnknown);
        solve = Factorisation.TryGeneral(Matrix)
            ?? throw new BadInputException("scheme", $"The scheme's equations for the new level are singular with this dx and dt, so they do not determine it. Change dt, or the scheme.");
        (RightSide, solution) = (new double[grid.Unknowns], new double[grid.Unknowns]);
    }

    public StepEquations Equations { get; }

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
            if (Equations.SourceWeights[age] != 0)
            {
                Equations.Mass.AddProduct(Equations.SourceWeights[age], levels[age].Source, RightSide);
            }
        }

        solve(RightSide, solution);
        solution.CopyTo(levels[0].State, grid.FirstUnknown);
        grid.CloseRing(levels[0].State);
    }
}

namespace PdeNotebooks;

/// <summary>What is stated of a problem, whether it is on a line or on a region.</summary>
internal abstract record ProblemModel(EquationKind Kind)
{
    public Given Source { get; init; } = Given.Zero;

    public Given? Initial { get; init; }

    public Given InitialVelocity { get; init; } = Given.Zero;

    public double Damping { get; init; }

    public Units Units { get; init; } = new();

    public Grading Grading { get; init; } = Grading.None;

    /// <summary>What figures and tables call u.</summary>
    public string ValueName { get; init; } = "u";

    /// <summary>What they call the coordinates, if not x, y and z.</summary>
    public IReadOnlyList<string>? AxisNames { get; init; }

    /// <summary>Whether k and ρc were given, and not only the diffusivity.</summary>
    public bool HasMaterial { get; init; }

    /// <summary>
    /// Whether a node beside a jump in the initial values starts from the mean of its control volume.
    /// </summary>
    public bool AveragesInitial { get; init; }

    /// <summary>The boundary conditions that have been given.</summary>
    public abstract IEnumerable<Boundary> Conditions { get; }

    /// <summary>Every number and function that has been given.</summary>
    public virtual IEnumerable<Given> Functions => [Source, Initial ?? Given.Zero, InitialVelocity];

    /// <summary>Says what k stands for, if a condition speaks of k and the problem has only a diffusivity.</summary>
    public string? AssumedConductivity =>
        Kind == EquationKind.Heat && !HasMaterial && Conditions.Any(condition => condition.SpeaksOfConductivity)
            ? "No material is given, so k is taken to be the diffusivity α, and ρc to be 1. "
                + "For h or a heat flux in the usual units, pass a Material to Pde.Heat."
            : null;
}

namespace PdeNotebooks;

/// <summary>What is stated of a problem, whether it is on a line or on a region.</summary>
internal abstract record ProblemModel(EquationKind Kind)
{
    public Given Source { get; init; } = Given.Zero;

    public Given? Initial { get; init; }

    public Given InitialVelocity { get; init; } = Given.Zero;

    public double Damping { get; init; }

    public Units Units { get; init; } = new();
}

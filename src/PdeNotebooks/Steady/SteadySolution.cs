namespace PdeNotebooks;

/// <summary>A solved steady problem, on a line or on a region.</summary>
/// <param name="State">The values, by place in a state.</param>
/// <param name="Source">The source per unit of capacity, by place in a state.</param>
/// <param name="Report">How the equations were solved.</param>
/// <param name="Balance">What enters and what leaves.</param>
/// <param name="Warnings">What is wrong with it.</param>
internal sealed record SteadySolution(
    PreciseValues State,
    double[]? Source,
    SolverReport Report,
    Balance Balance,
    IReadOnlyList<string> Warnings
);

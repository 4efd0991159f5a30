namespace PdeNotebooks;

/// <summary>Whether a scheme's truncation error vanishes as the grid is refined.</summary>
public enum SchemeConsistency
{
    /// <summary>It does not: the scheme solves some other equation.</summary>
    Inconsistent,

    /// <summary>It does only if one step shrinks quickly enough beside the other.</summary>
    Conditional,

    /// <summary>It does, however Δt and Δx go to zero.</summary>
    Consistent,
}

/// <summary>A value of the mesh number at which the leading error cancels.</summary>
/// <param name="MeshNumber">The value of s, or of C.</param>
/// <param name="Order">The order in Δx there, or null if the scheme is then exact.</param>
public sealed record SpecialValue(double MeshNumber, int? Order);

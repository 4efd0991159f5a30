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

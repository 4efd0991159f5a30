namespace PdeNotebooks;

/// <summary>Which steps a convergence study makes smaller.</summary>
public enum Refine
{
    /// <summary>
    /// Δx is halved. Δt is quartered if stability or a lower order in time calls for it, and otherwise halved.
    /// </summary>
    Both,

    /// <summary>Δx is halved and Δt stays.</summary>
    Space,

    /// <summary>Δt is halved and Δx stays.</summary>
    Time,
}

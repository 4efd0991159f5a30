namespace PdeNotebooks;

/// <summary>What decides the value at a node.</summary>
internal enum NodeKind
{
    /// <summary>The difference equation.</summary>
    Interior,

    /// <summary>The boundary condition: the value is known.</summary>
    Dirichlet,

    /// <summary>The difference equation, with a ghost node that carries the given derivative.</summary>
    Neumann,

    /// <summary>The difference equation, with a ghost node that carries the mixed condition.</summary>
    Robin,

    /// <summary>The first node, of which this last one is a copy.</summary>
    Periodic,

    /// <summary>Nothing yet: the boundary has no condition.</summary>
    Unset,
}

/// <summary>Sorts boundary nodes by their condition.</summary>
internal static class NodeKinds
{
    public static NodeKind Under(Boundary? condition) =>
        condition is null ? NodeKind.Unset
        : condition.IsDirichlet ? NodeKind.Dirichlet
        : condition.IsNeumann ? NodeKind.Neumann
        : NodeKind.Robin;
}

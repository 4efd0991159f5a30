namespace PdeNotebooks;

/// <summary>The differential equation that a problem states or a scheme approximates.</summary>
internal enum EquationKind
{
    /// <summary>u_t = α·u_xx.</summary>
    Heat,

    /// <summary>u_t + c·u_x = α·u_xx.</summary>
    Transport,

    /// <summary>u_tt = c²·u_xx.</summary>
    Wave,

    /// <summary>−(k·u_x)_x = Q.</summary>
    Poisson,
}

namespace PdeNotebooks;

/// <summary>The type of a second-order equation A·u_xx + B·u_xy + C·u_yy + … = 0.</summary>
public enum PdeType
{
    /// <summary>
    /// It has none: the equation is not of second order, or A, B and C depend on the solution or all vanish.
    /// </summary>
    None,

    /// <summary>B² − 4AC &lt; 0: an equilibrium, such as Laplace's equation.</summary>
    Elliptic,

    /// <summary>B² − 4AC = 0: a diffusion, such as the heat equation.</summary>
    Parabolic,

    /// <summary>B² − 4AC &gt; 0: a propagation, such as the wave equation.</summary>
    Hyperbolic,

    /// <summary>The type varies from place to place, or with the value of a constant.</summary>
    Mixed,
}

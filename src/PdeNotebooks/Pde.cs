namespace PdeNotebooks;

/// <summary>The front door: every problem starts here. Use any one system of units throughout.</summary>
public static class Pde
{
    /// <summary>Conduction along a bar, ∂u/∂t = α·∂²u/∂x², on 0 ≤ x ≤ length.</summary>
    /// <param name="length">The length of the bar.</param>
    /// <param name="diffusivity">The thermal diffusivity α, in length²/time.</param>
    public static HeatProblem Heat(double length, double diffusivity) =>
        new(new LineModel(EquationKind.Heat, Require.Positive(length), Given.Number(diffusivity).Positive()));

    /// <summary>A vibrating string, ∂²u/∂t² = c²·∂²u/∂x², on 0 ≤ x ≤ length.</summary>
    /// <param name="length">The length of the string.</param>
    /// <param name="speed">The speed c of its waves, in length/time.</param>
    public static WaveProblem Wave(double length, double speed) => new(new LineModel(
        EquationKind.Wave, Require.Positive(length), Given.Number(Require.Positive(speed) * speed, "speed²").Positive()));

    /// <summary>Gives an equation's order, its linearity and its type.</summary>
    /// <param name="equation">Such as <c>u_xx + 2*x*y*u_yy + u = 1</c>, in the variables x, y, z and t.</param>
    /// <exception cref="ArgumentException">The text has a mistake; the message has a caret under it.</exception>
    public static Classification Classify(string equation) => new(equation);

    /// <summary>Steady seepage through isotropic soil, ∂²u/∂x² + ∂²u/∂y² = 0, where u is the head and y points up.</summary>
    /// <param name="soil">The section that the water flows through.</param>
    /// <param name="permeability">The permeability (hydraulic conductivity) K, in length/time.</param>
    public static SeepageProblem Seepage(Region soil, double permeability) =>
        Seepage(soil, Require.Positive(permeability), permeability);

    /// <summary>Steady seepage, Kx·∂²u/∂x² + Ky·∂²u/∂y² = 0, where u is the head and y points up.</summary>
    /// <param name="soil">The section that the water flows through.</param>
    /// <param name="horizontalPermeability">Kx, in length/time.</param>
    /// <param name="verticalPermeability">Ky, in length/time.</param>
    public static SeepageProblem Seepage(Region soil, double horizontalPermeability, double verticalPermeability) =>
        new(new PlaneModel(Require.NotNull(soil), Require.Positive(horizontalPermeability), Require.Positive(verticalPermeability)));
}

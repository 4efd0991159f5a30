namespace PdeNotebooks;

/// <summary>The front door: every problem starts here. Use any one system of units throughout.</summary>
public static partial class Pde
{
    /// <summary>Conduction along a bar, ∂u/∂t = α·∂²u/∂x², on 0 ≤ x ≤ length.</summary>
    /// <param name="length">The length of the bar.</param>
    /// <param name="diffusivity">The thermal diffusivity α, in length²/time.</param>
    public static HeatProblem Heat(double length, double diffusivity) =>
        new(new LineModel(EquationKind.Heat, Require.Positive(length), Given.Number(diffusivity).Positive()));

    /// <summary>Conduction with a diffusivity that varies or jumps: ∂u/∂t = ∂/∂x(α(x)·∂u/∂x).</summary>
    public static HeatProblem Heat(double length, Func<double, double> diffusivity) =>
        new(new LineModel(EquationKind.Heat, Require.Positive(length), Given.OfX(diffusivity).Positive()));

    /// <summary>Conduction in a material: ρc·∂u/∂t = k·∂²u/∂x².</summary>
    public static HeatProblem Heat(double length, Material material) =>
        Heat([(Require.Positive(length), Require.NotNull(material))]);

    /// <summary>Conduction with properties that vary or jump: ρc(x)·∂u/∂t = ∂/∂x(k(x)·∂u/∂x).</summary>
    /// <param name="length">The length of the bar.</param>
    /// <param name="conductivity">k at each x.</param>
    /// <param name="heatCapacity">ρc at each x, per unit of volume.</param>
    public static HeatProblem Heat(
        double length,
        Func<double, double> conductivity,
        Func<double, double> heatCapacity
    ) =>
        new(
            new LineModel(EquationKind.Heat, Require.Positive(length), Given.OfX(conductivity).Positive())
            {
                Capacity = Given.OfX(heatCapacity).Positive(),
                HasMaterial = true,
            }
        );

    /// <summary>
    /// Conduction through a wall of up to 100 layers, from left to right. A joint need not fall on a node.
    /// </summary>
    public static HeatProblem Heat(IEnumerable<(double Thickness, Material Material)> layers) =>
        new(LineModel.OfLayers(EquationKind.Heat, layers));

    /// <summary>Advection and diffusion, ∂u/∂t + v·∂u/∂x = α·∂²u/∂x², on 0 ≤ x ≤ length.</summary>
    /// <param name="length">The length of the channel.</param>
    /// <param name="velocity">v, in length/time. It is positive to the right.</param>
    /// <param name="diffusivity">α, in length²/time.</param>
    public static TransportProblem Transport(double length, double velocity, double diffusivity = 0) =>
        Require.InScale(velocity) == 0 && diffusivity == 0
            ? throw new BadInputException(
                nameof(velocity),
                $"velocity and diffusivity are both 0, so nothing would move. Give one of them."
            )
            : new(
                new LineModel(
                    EquationKind.Transport,
                    Require.Positive(length),
                    Given.Number(Require.NotNegative(diffusivity))
                )
                {
                    Velocity = velocity,
                }
            );

    /// <summary>Steady conduction, −k·u″ = Q, on 0 ≤ x ≤ length.</summary>
    public static PoissonProblem Poisson(double length, double conductivity) =>
        new(new LineModel(EquationKind.Poisson, Require.Positive(length), Given.Number(conductivity).Positive()));

    /// <summary>Steady conduction with a conductivity that varies or jumps: −(k(x)·u′)′ = Q.</summary>
    public static PoissonProblem Poisson(double length, Func<double, double> conductivity) =>
        new(new LineModel(EquationKind.Poisson, Require.Positive(length), Given.OfX(conductivity).Positive()));

    /// <summary>Steady conduction through a wall of up to 100 layers, from left to right.</summary>
    public static PoissonProblem Poisson(IEnumerable<(double Thickness, Material Material)> layers) =>
        new(LineModel.OfLayers(EquationKind.Poisson, layers) with { Capacity = Given.Number(1) });

    /// <summary>A vibrating string, ∂²u/∂t² = c²·∂²u/∂x², on 0 ≤ x ≤ length.</summary>
    /// <param name="length">The length of the string.</param>
    /// <param name="speed">The speed c of its waves, in length/time.</param>
    public static WaveProblem Wave(double length, double speed) =>
        new(
            new LineModel(
                EquationKind.Wave,
                Require.Positive(length),
                Given.Number(Require.Positive(speed) * speed, "speed²").Positive()
            )
        );

    /// <summary>
    /// Reads a problem as a book writes it: equations, definitions, the domain and the conditions, one to a line or
    /// between semicolons, in any order.
    /// </summary>
    /// <param name="text">
    /// Such as <c>"u_t = u_xx + u (1 - u); 0 &lt; x &lt; 1; u = 0 on the boundary; u = sin(pi x) at t = 0"</c>.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The text has a mistake; the message has a caret under it. What is only missing, such as a constant's value or a
    /// condition, is refused when the problem is solved.
    /// </exception>
    public static TypedProblem Parse(string text) =>
        new(new(new(text, new Dictionary<string, object>(), region: null)));

    /// <summary>Reads a problem in x, y and perhaps z, whose domain is this region.</summary>
    public static TypedProblem Parse(string text, Region region) =>
        new(new(new(text, new Dictionary<string, object>(), Require.NotNull(region))));

    /// <summary>Gives an equation's order, its linearity and its type.</summary>
    /// <param name="equation">Such as <c>u_xx + 2*x*y*u_yy + u = 1</c>, in the variables x, y, z and t.</param>
    /// <exception cref="ArgumentException">The text has a mistake; the message has a caret under it.</exception>
    public static Classification Classify(string equation) => new(equation);
}

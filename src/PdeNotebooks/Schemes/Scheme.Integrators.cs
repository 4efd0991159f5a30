using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

// Methods for du/dt = S·u + b. Each is a tableau or a list of weights over the central differences in space.
public sealed partial class Scheme
{
    private const int MostSteps = 3;

    /// <summary>The classical Runge-Kutta method: explicit, of four stages and of fourth order in time.</summary>
    public static Scheme RungeKutta4 { get; } =
        RungeKutta(
            [
                [],
                [0.5],
                [0, 0.5],
                [0, 0, 1],
            ],
            [1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6],
            "Runge-Kutta 4"
        );

    /// <summary>
    /// A semi-implicit Runge-Kutta method (TR-BDF2): half a step of Crank-Nicolson, then a three-level implicit half.
    /// It is of second order, and damps short waves at any Δt.
    /// </summary>
    public static Scheme SemiImplicitRungeKutta { get; } =
        RungeKutta(
            [
                [],
                [0.25, 0.25],
                [1.0 / 3, 1.0 / 3, 1.0 / 3],
            ],
            [1.0 / 3, 1.0 / 3, 1.0 / 3],
            "Semi-implicit Runge-Kutta"
        );

    /// <summary>The explicit two-step method of Adams and Bashforth, of second order.</summary>
    public static Scheme AdamsBashforth2 { get; } = Multistep([1, -1], [0, 1.5, -0.5], "Adams-Bashforth 2");

    /// <summary>A Runge-Kutta method of up to 8 stages, from its tableau.</summary>
    /// <param name="a">
    /// A row for each stage, which may stop at its last non-zero. An entry on the diagonal makes the stage implicit.
    /// </param>
    /// <param name="b">The weight of each stage.</param>
    /// <param name="name">The name that tables and figures show.</param>
    public static Scheme RungeKutta(
        IReadOnlyList<IReadOnlyList<double>> a,
        IReadOnlyList<double> b,
        string name = "Runge-Kutta"
    ) => ByStages(Tableau.Of(a, b), Require.NotNull(name));

    /// <summary>A method of up to three steps: Σ valuesₖ·u[n+1−k] = Δt·Σ slopesₖ·(du/dt)[n+1−k].</summary>
    /// <param name="values">The weights of u, the new level's first.</param>
    /// <param name="slopes">The weights of du/dt, the new level's first. That one is 0 for an explicit method.</param>
    /// <param name="name">The name that tables and figures show.</param>
    public static Scheme Multistep(
        IReadOnlyList<double> values,
        IReadOnlyList<double> slopes,
        string name = "Multistep"
    )
    {
        static Poly OverLevels(Fraction[] weights) =>
            Poly.Sum(weights.Select((weight, age) => weight * Poly.Of(TimeShift, 1 - age)));
        var left = OverLevels(Fraction.Weights(values, MostSteps + 1));
        return values[0] == 0 || left.Count < 2
            ? throw new BadInputException(
                nameof(values),
                $"values must weigh the new level and at least one old one, as [1, -1] does."
            )
            : new(
                Require.NotNull(name),
                Math.Sign(values[0])
                    * (left - S * SecondDifference * OverLevels(Fraction.Weights(slopes, MostSteps + 1)))
            );
    }

    internal static Scheme ByStages(Tableau tableau, string name) =>
        new(name, tableau.Integrator().Substitute(Eigenvalue, S * SecondDifference)) { Tableau = tableau };
}

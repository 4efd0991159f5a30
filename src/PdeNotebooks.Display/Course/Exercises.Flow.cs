namespace PdeNotebooks;

// Exercises on incompressible flow: the staggered cell, and the numbers that describe a wake.
public static partial class Exercises
{
    /// <summary>The velocity that balances a staggered cell.</summary>
    public static Exercise<double> FourthSide =>
        Exercise
            .Create<double>(
                "The fourth side",
                "A staggered cell is 0.2 wide and 0.1 high. On its left side u = 3, on its right side u = 2, and on "
                    + "its bottom v = −0.2. What must v be on its top?"
            )
            .WithAnswer(0.5 * (3 - 2) - 0.2)
            .WithMistake(0.8, "That would hold in a square cell. Each velocity counts by the length of its side.")
            .WithMistake(1.8, "The width and the height are swapped: u crosses a side whose length is Δy.")
            .WithMistake(0.7, "v = −0.2 points down, so fluid leaves by the bottom.")
            .WithHint("As much must leave as enters: (u_right − u_left)·Δy + (v_top − v_bottom)·Δx = 0.")
            .WithSolution(
                "The sides bring in (3 − 2) × 0.1 and the bottom lets out 0.2 × 0.2, so v = 0.06 ÷ 0.2 = 0.3."
            );

    /// <summary>The projection step along a line of cells.</summary>
    public static Exercise<Func<double[], double[], double, double, double[]>> PressureCorrection =>
        Exercise
            .Create<Func<double[], double[], double, double, double[]>>(
                "Correct with the pressure",
                "A row of n cells has the pressures `p`, and its n + 1 sides have the pushed velocities `u`. The two "
                    + "outer sides are given, and stay as they are. Return the velocities after the correction, for "
                    + "`dx` and `dt`.",
                points: 2
            )
            .WithAnswer((u, p, dx, dt) => Corrected(u, p, -dt / dx))
            .WithCase("a pressure that falls", correct => correct([1, 0, 0, 1], [4, 2, 0], 0.5, 0.25))
            .WithCase("a peak of pressure", correct => correct([0, 1, -1, 0.5, 0], [0, 3, 1, 1], 0.1, 0.02))
            .WithMistake(
                (u, p, dx, dt) => Corrected(u, p, dt / dx),
                "The sign is wrong: fluid is driven away from a high pressure."
            )
            .WithMistake(
                (u, p, dx, dt) => Corrected(u, p, -dt / (2 * dx)),
                "The two pressures are only one Δx apart. That is what staggering is for."
            )
            .WithHint("Side i lies between the cells i − 1 and i.")
            .WithSolution("For i from 1 to n − 1, the new velocity is u[i] − Δt·(p[i] − p[i − 1])/Δx.");

    /// <summary>The force on a pier, from a result that is per unit of density and of width.</summary>
    public static Exercise<double> ForceOnAPier =>
        Exercise
            .Create<double>(
                "From a coefficient to newtons",
                "A round pier of diameter 0.5 m stands in 3 m of water, of density 1000 kg/m³, that flows at 0.4 m/s. "
                    + "Its drag coefficient is 1.2. What is the force on it, in newtons?"
            )
            .WithAnswer(1.2 * 0.5 * 1000 * 0.4 * 0.4 * 0.5 * 3)
            .WithMistake(48, "That is the force on each metre of the pier. Three metres of it are under water.")
            .WithMistake(288, "The coefficient is measured against ½ρU², with the half.")
            .WithMistake(0.144, "That is per unit of density, as ForceOn gives it. Multiply by ρ.")
            .WithHint("F = C·½ρU²·D on each metre.")
            .WithSolution("1.2 × ½ × 1000 × 0.4² × 0.5 × 3 = 144 N.");

    /// <summary>The frequency at which a wire sheds its vortices.</summary>
    public static Exercise<double> SingingWire =>
        Exercise
            .Create<double>(
                "The singing wire",
                "In the open, a cylinder sheds vortices at a Strouhal number of about 0.2. A wind of 10 m/s blows "
                    + "across a wire 4 mm thick. At what frequency, in hertz, does the lift on it swing?"
            )
            .WithAnswer(0.2 * 10 / 0.004)
            .WithMistake(1000, "That is the frequency of the drag, which peaks once for each vortex from either side.")
            .WithMistake(0.5, "The diameter must be in metres, as the speed is.")
            .WithHint("St = f·D/U.")
            .WithSolution("f = 0.2 × 10 ÷ 0.004 = 500 Hz, which is near the B above middle C.");

    private static double[] Corrected(double[] u, double[] p, double factor) =>
        [.. u.Select((velocity, i) => i == 0 || i == p.Length ? velocity : velocity + factor * (p[i] - p[i - 1]))];
}

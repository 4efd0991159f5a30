namespace PdeNotebooks;

// Exercises on unconfined seepage: discharges and drains by hand.
public static partial class Exercises
{
    /// <summary>The discharge through a rectangular dam of two soils.</summary>
    public static Exercise<double> ZonedDamDischarge =>
        Exercise
            .Create<double>(
                "A dam with a core",
                "A rectangular dam holds 8 m of water against 2 m. It has 20 m of sand with K = 1 m a day, and an "
                    + "upright core, 2 m thick, with K = 0.02 m a day. How many m³ a day pass each metre of it?"
            )
            .WithAnswer((64 - 4) / (2 * (20 / 1.0 + 2 / 0.02)))
            .WithMistake(0.3, "That is the core alone. The sand resists a little too.")
            .WithMistake(0.5, "The factor 2 is missing: the mean depth of the flow is (h₁ + h₂)/2.")
            .WithMistake(0.05, "That is Darcy's velocity in a full pipe. Multiply by the mean depth of the flow.")
            .WithMistake(0.15, "Square each level, and then subtract: h₁² − h₂² is not (h₁ − h₂)².")
            .WithHint("In one soil, q = K(h₁² − h₂²)/(2L).")
            .WithHint("The same q crosses each soil in turn, so their resistances L/K add.")
            .WithSolution("q = (8² − 2²)/(2·(20/1 + 2/0.02)) = 60/240 = 0.25 m³ a day for each metre.");

    /// <summary>The discharge into a blanket drain, from Kozeny's parabola.</summary>
    public static Exercise<Func<double, double, double>> KozenyDischarge =>
        Exercise
            .Create<Func<double, double, double>>(
                "Kozeny's parabola",
                "At a distance s upstream of the start of a blanket drain, the water table stands at the height y, "
                    + "with y² = y₀² + 2y₀s. The discharge is K·y₀. Given that the table has the height `h` at the "
                    + "distance `d`, return y₀.",
                points: 2
            )
            .WithAnswer((h, d) => Math.Sqrt(d * d + h * h) - d)
            .WithCase("a long dam, h = 10 and d = 40", height => [height(10, 40)])
            .WithCase("a short one, h = 12 and d = 5", height => [height(12, 5)])
            .WithMistake(
                (h, d) => h * h / (2 * d),
                "That is Dupuit's value, which leaves out y₀². It suits a long dam."
            )
            .WithMistake(
                (h, d) => Math.Sqrt(d * d + h * h) + d,
                "Check the sign of d: a longer path passes less water."
            )
            .WithHint("Put y = h and s = d. That is a quadratic equation for y₀.")
            .WithHint("Add d² to both sides, and the right one is a square.")
            .WithSolution("h² + d² = (y₀ + d)², so y₀ = √(d² + h²) − d.");
}

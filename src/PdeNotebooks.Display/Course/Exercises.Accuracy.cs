using Extrapolation = System.Func<double, double, double, double>;

namespace PdeNotebooks;

// Exercises on how far a computed number can be trusted.
public static partial class Exercises
{
    /// <summary>The order that three grids show.</summary>
    public static Exercise<double> OrderFromThreeGrids =>
        Exercise
            .Create<double>(
                "The order from three grids",
                "A discharge comes out as 4.80, 4.30 and 4.10 L/s with Δx = 2, 1 and 0.5 m. "
                    + "What is its observed order? Give four digits, or the formula."
            )
            .WithAnswer(Math.Log2((4.30 - 4.80) / (4.10 - 4.30)))
            .WithMistake(2.5, "That is the ratio of the two changes, which is 2ᵖ. Take its logarithm.")
            .WithMistake(Math.Log(2.5), "The grid is halved, so the logarithm is to base 2: `Math.Log2`.")
            .WithMistake(Math.Log2(4.30 / 4.10), "Divide the changes, not the values: the limit is not 0.")
            .WithHint("The unknown limit cancels when you subtract one grid's value from the next.")
            .WithHint("The changes are −0.5 and −0.2, and their ratio is 2ᵖ.")
            .WithSolution("2ᵖ = 0.5/0.2 gives p = 1.322. An order need not be a whole number.");

    /// <summary>Richardson's extrapolation at the observed order.</summary>
    public static Exercise<Extrapolation> Extrapolate =>
        Exercise
            .Create<Extrapolation>(
                "Extrapolate",
                "Given a number on three halved grids, `coarse`, `medium` and `fine`, return its limit as Δx → 0. "
                    + "Use the order that the three show.",
                points: 2
            )
            .WithAnswer(
                (coarse, medium, fine) =>
                {
                    double ratio = (medium - coarse) / (fine - medium);
                    return fine + (fine - medium) / (ratio - 1);
                }
            )
            .WithCase("second order, from above", limit => [limit(4.6, 3.4, 3.1)])
            .WithCase("first order, from below", limit => [limit(6, 8, 9)])
            .WithCase("an order that is not whole", limit => [limit(4.8, 4.3, 4.1)])
            .WithMistake(
                (_, medium, fine) => fine + (fine - medium) / 3,
                "That assumes the order 2. Find 2ᵖ from the ratio of the two changes."
            )
            .WithMistake(
                (_, medium, fine) => 2 * fine - medium,
                "That assumes the order 1. Find 2ᵖ from the ratio of the two changes."
            )
            .WithMistake(
                (coarse, medium, fine) => fine - (fine - medium) / ((medium - coarse) / (fine - medium) - 1),
                "The correction has the wrong sign: the value goes on in the direction in which it was moving."
            )
            .WithHint("Each change is r = 2ᵖ times smaller than the one before.")
            .WithHint("After the last change d come d/r + d/r² + …, which add up to d/(r − 1).")
            .WithSolution("Add to the finest value all the changes still to come, a geometric series.");
}

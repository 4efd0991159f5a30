namespace PdeNotebooks;

// Exercises on curved edges: shortened arms, and what a staircase gets wrong.
public static partial class Exercises
{
    /// <summary>The second difference with two arms of any length.</summary>
    public static Exercise<Func<double, double, double[]>> ShortenedArms =>
        Exercise
            .Create<Func<double, double, double[]>>(
                "Two shortened arms",
                "In a narrow neck, a node has one edge at a·Δx to its left and another at b·Δx to its right. Given "
                    + "`a` and `b`, return the three weights of Δx²·u_xx: left, centre and right.",
                points: 2
            )
            .WithAnswer((a, b) => [2 / (a * (a + b)), -2 / (a * b), 2 / (b * (a + b))])
            .WithCase("two whole arms", weights => weights(1, 1))
            .WithCase("a short left arm, a = 0.732", weights => weights(0.732, 1))
            .WithCase("two short arms, a = 0.5 and b = 0.2", weights => weights(0.5, 0.2))
            .WithMistake(
                (a, b) => [1 / a, -1 / a - 1 / b, 1 / b],
                "That is the difference of the two slopes. Divide it by the distance between the arms' middles."
            )
            .WithMistake(
                (a, b) => [2 / (b * (a + b)), -2 / (a * b), 2 / (a * (a + b))],
                "The sides are swapped: the nearer neighbour has the larger weight."
            )
            .WithHint("The slopes along the arms are (u − u_left)/(a·Δx) and (u_right − u)/(b·Δx).")
            .WithHint("They belong to the middles of the arms, which are (a + b)·Δx/2 apart.")
            .WithSolution("The weights are 2/(a·(a + b)), −2/(a·b) and 2/(b·(a + b)). They add up to zero.");

    /// <summary>By how much a staircase overstates a flux on a slanted edge.</summary>
    public static Exercise<double> StaircaseFlux =>
        Exercise
            .Create<double>(
                "Sun on a staircase",
                "A roof slopes at 30°, is 10 m long down the slope, and takes in 200 W/m². A program draws it as a "
                    + "very fine staircase, and lets 200 W/m² in through every tread and riser. How many watts "
                    + "does it let in for each metre of width? Give four digits, or the formula."
            )
            .WithAnswer(2000 * (Math.Sqrt(3) / 2 + 0.5))
            .WithMistake(2000, "That is what the true roof takes in. The staircase is longer, however fine it is.")
            .WithMistake(1000 * Math.Sqrt(3), "Those are the treads alone. Heat enters through the risers too.")
            .WithMistake(8000 / Math.PI, "The factor 4/π is for a whole circle. Here there is only one slope.")
            .WithHint("Add up all the treads, and then all the risers.")
            .WithHint("The treads add up to 10·cos 30°, and the risers to 10·sin 30°.")
            .WithSolution("200 × 10 × (cos 30° + sin 30°) = 2732 W for each metre, which is 37 % too much.");
}

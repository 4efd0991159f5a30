namespace PdeNotebooks;

// Exercises on the step that a scheme allows, and on the one that suits it best.
public static partial class Exercises
{
    /// <summary>The mesh number at which the errors in time and in space cancel.</summary>
    public static Exercise<double> ErrorsThatCancel =>
        Exercise
            .Create<double>(
                "Errors that cancel",
                "A scheme for heat takes a quarter of its space difference at the new level, and the rest at the old. "
                    + "At which s is it of fourth order? Give four digits, or the formula."
            )
            .WithAnswer(1 / (12 * (0.5 - 0.25)))
            .WithMistake(1.0 / 6, "That is for the explicit scheme. This one has a smaller error in time.")
            .WithMistake(1, "That is its limit of stability. Ask where the leading error is zero.")
            .WithHint("The error in space is that of the explicit scheme: −α·Δx²/12 times the fourth derivative.")
            .WithHint("With the weight θ on the new level, the error in time is (1/2 − θ)·α²·Δt times the same.")
            .WithSolution("The two cancel when (1/2 − 1/4)·s = 1/12, so s = 1/3.");

    /// <summary>From a region of stability and an eigenvalue to a step.</summary>
    public static Exercise<double> StepFromAnEigenvalue =>
        Exercise
            .Create<double>(
                "The step from an eigenvalue",
                "A bar has α = 0.5 and a fine grid, with Δx = 0.02. The region of Runge-Kutta 4 reaches to −2.785. "
                    + "What is its longest stable Δt? Give four digits, or the formula."
            )
            .WithAnswer(2.785 / (4 * 0.5 / (0.02 * 0.02)))
            .WithMistake(2 / (4 * 0.5 / (0.02 * 0.02)), "That is the explicit method's step. Its region ends at −2.")
            .WithMistake(2.785 / (4 / (0.02 * 0.02)), "The eigenvalues are in proportion to α.")
            .WithMistake(
                2.785 / (2 * 0.5 / (0.02 * 0.02)),
                "The diagonal is −2α/Δx², but a sawtooth decays twice as fast."
            )
            .WithHint("The fastest mode sets the step. It is the sawtooth, with λ close to −4α/Δx².")
            .WithHint("λ·Δt must not pass −2.785.")
            .WithSolution("λ = −4 × 0.5/0.02² = −5000, so Δt = 2.785/5000 = 0.000557.");

    /// <summary>The explicit limit in a solid whose spacings differ.</summary>
    public static Exercise<double> StepInABlock =>
        Exercise
            .Create<double>(
                "The step in a block",
                "A block with held faces has α = 0.15 cm²/s, and a grid with Δx = 0.5 cm and Δy = Δz = 0.25 cm. "
                    + "Up to which Δt does the explicit scheme give no node a negative weight? "
                    + "Give four digits, or the formula."
            )
            .WithAnswer(1 / (2 * 0.15 * (1 / 0.25 + 2 / 0.0625)))
            .WithMistake(0.0625 / (6 * 0.15), "s ≤ 1/6 is for equal spacings. Here the neighbours along x weigh less.")
            .WithMistake(0.0625 / (2 * 0.15), "That is the limit of a bar. A node of the block has six neighbours.")
            .WithHint("Each axis has its own s, such as α·Δt/Δx², and gives that weight to two neighbours.")
            .WithHint("The node itself keeps 1 − 2·α·Δt·(1/Δx² + 1/Δy² + 1/Δz²).")
            .WithSolution("1/Δx² + 1/Δy² + 1/Δz² = 36, so Δt = 1/(2 × 0.15 × 36) = 0.09259 s.");
}

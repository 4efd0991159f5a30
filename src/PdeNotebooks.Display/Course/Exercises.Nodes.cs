using LaplacianOf = System.Func<System.Func<double, double, double>, double, double, double, double>;

namespace PdeNotebooks;

// Exercises on what one node and its neighbours give.
public static partial class Exercises
{
    /// <summary>The balance of the disc around the axis of a round bar.</summary>
    public static Exercise<double> NodeOnTheAxis =>
        Exercise
            .Create<double>(
                "The node on the axis",
                "The axis of a round bar is at 300 °C, and the next node, at r = Δr, is at 280 °C. "
                    + "What is the temperature on the axis after one explicit step with s = α·Δt/Δr² = 0.2?"
            )
            .WithAnswer(300 + 4 * 0.2 * (280 - 300))
            .WithMistake(292, "That is the middle of a plate, which has two neighbours. A disc loses heat all round.")
            .WithMistake(276, "That is the centre of a ball. The node of a bar owns a disc.")
            .WithMistake(296, "The disc's rim is long for its area. Divide the one by the other.")
            .WithHint("The node owns a disc of radius Δr/2. The gradient on its rim is (280 − 300)/Δr.")
            .WithHint("The rim is π·Δr long, and the area is π·Δr²/4.")
            .WithSolution("The rim over the area is 4/Δr, so the node changes by 4s·(280 − 300), to 284 °C.");

    /// <summary>The Laplacian from five values.</summary>
    public static Exercise<LaplacianOf> LaplacianAtAPoint =>
        Exercise
            .Create<LaplacianOf>(
                "The Laplacian at a point",
                "Return the Laplacian of `f` at the point `x`, `y`, from its values there and at the four neighbours "
                    + "that are `dx` away.",
                points: 2
            )
            .WithAnswer(
                (f, x, y, dx) => (f(x - dx, y) + f(x + dx, y) + f(x, y - dx) + f(x, y + dx) - 4 * f(x, y)) / (dx * dx)
            )
            .WithCase("a bowl", laplacian => [laplacian((x, y) => x * x + 3 * y * y, 1, 2, 0.5)])
            .WithCase("a hot spot", laplacian => [laplacian((x, y) => Math.Exp(-x * x - y * y), 0.3, 0.1, 0.2)])
            .WithMistake(
                (f, x, y, dx) => (f(x - dx, y) + f(x + dx, y) + f(x, y - dx) + f(x, y + dx) - 4 * f(x, y)) / dx,
                "A second difference is divided by the square of the spacing."
            )
            .WithMistake(
                (f, x, y, dx) => (f(x - dx, y) + f(x + dx, y) + f(x, y - dx) + f(x, y + dx) - 2 * f(x, y)) / (dx * dx),
                "Each of the two second differences takes the centre twice, so its weight is −4."
            )
            .WithHint("Add the second difference along x to the one along y.")
            .WithSolution("It is the sum of the four neighbours, less four times the centre, over Δx².");

    /// <summary>From two heads to the safety against piping.</summary>
    public static Exercise<double> SafetyAgainstPiping =>
        Exercise
            .Create<double>(
                "Safety against piping",
                "The head on the bed behind a weir is 12 m, and 0.5 m below the bed it is 12.08 m. "
                    + "The sand floats at a gradient of 1. What is the safety factor against piping?"
            )
            .WithAnswer(1 / ((12.08 - 12) / 0.5))
            .WithMistake(
                0.16,
                "That is the exit gradient. How many times does it fit into the one that lifts the sand?"
            )
            .WithMistake(12.5, "A gradient is the loss of head per metre, and the two points are 0.5 m apart.")
            .WithHint("The exit gradient is the difference of the heads over the distance between them.")
            .WithSolution("The gradient is 0.08/0.5 = 0.16, so the safety factor is 1/0.16 = 6.25.");
}

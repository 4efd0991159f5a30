namespace PdeNotebooks;

/// <summary>
/// The exercises of the lessons. They are written with <c>Exercise.Create</c>, as a lecturer's own would be.
/// </summary>
public static partial class Exercises
{
    private const string WholeDivision =
            "C# divides whole numbers without a remainder, so `1 / 2` is 0 and `4 / 3` is 1. Write `1.0 / 2`.",
        Unbracketed = "In C#, `a / dx * dx` divides and then multiplies. Put the product in brackets.",
        DxForDxSquared = "You have divided by Δx where Δx² belongs: a second difference divides by it twice.";

    /// <summary>The bar's diffusion number.</summary>
    public static Exercise<double> DiffusionNumber =>
        Exercise
            .Create<double>(
                "The diffusion number",
                "The bar has α = 0.835 cm²/s. What is s = αΔt/Δx² on a grid with Δx = 0.5 cm and Δt = 0.1 s?"
            )
            .WithAnswer(0.835 * 0.1 / (0.5 * 0.5))
            .WithMistake(0.835 * 0.1 / 0.5, DxForDxSquared)
            .WithMistake(0.835 * 0.1, Unbracketed)
            .WithHint("s has no units: cm²/s times s, over cm².")
            .WithSolution("It is 0.334. That is below 1/2, so the explicit scheme is stable on this grid.");

    /// <summary>Two explicit steps by hand.</summary>
    public static Exercise<double> TwoStepsByHand =>
        Exercise
            .Create<double>(
                "Two steps by hand",
                "A bar has five nodes, at 80, 0, 0, 0 and 40 °C, and its ends are held. "
                    + "Take two explicit steps with s = 1/4. What is the temperature of the middle node?"
            )
            .WithAnswer(0 + 0.25 * (20 - 2 * 0 + 10))
            .WithMistake(
                0,
                "That is one step too few: the heat reaches the middle only in the second. "
                    + "Or did you write `1 / 4`, which is 0?"
            )
            .WithMistake(
                10.9375,
                "You have updated in place. Every node of a step is computed from the old values alone."
            )
            .WithHint("After one step the nodes beside the ends have warmed, and the middle one has not.")
            .WithHint("The first step gives 80, 20, 0, 10, 40.")
            .WithSolution("The first step gives 80, 20, 0, 10, 40, and the second 80, 30, 7.5, 15, 40.");

    /// <summary>The explicit scheme's largest stable step.</summary>
    public static Exercise<double> StableStep =>
        Exercise
            .Create<double>(
                "The largest stable step",
                "What is the largest Δt, in seconds, at which the explicit scheme is stable on the bar "
                    + "(α = 0.835 cm²/s) with Δx = 0.25 cm? Give four digits, or the formula."
            )
            .WithAnswer(0.5 * 0.25 * 0.25 / 0.835)
            .WithMistake(0, WholeDivision)
            .WithMistake(0.5 * 0.25 / 0.835, "You have Δx where Δx² belongs.")
            .WithMistake(0.25 * 0.25 / 0.835, "That is s = 1. A node's own weight, 1 − 2s, turns negative sooner.")
            .WithHint("The limit is on s = αΔt/Δx².")
            .WithHint("Set s = 1/2, and solve for Δt.")
            .WithSolution("s ≤ 1/2 gives Δt ≤ Δx²/(2α) = 0.03743 s.");

    /// <summary>The head at a node on an impermeable floor.</summary>
    public static Exercise<double> HeadOnTheFloor =>
        Exercise
            .Create<double>(
                "A node on the floor",
                "A node lies on an impermeable floor. The heads to its left and right are 92 and 84 m, and the head "
                    + "above it is 96 m. The grid is square. What is its own head, in metres?"
            )
            .WithAnswer((92 + 84 + 2 * 96) / 4.0)
            .WithMistake(
                96,
                "Copying the neighbour makes a first-order end. Keep Laplace's equation at the node, "
                    + "with a ghost below it."
            )
            .WithMistake(
                (92 + 84 + 96) / 3.0,
                "The ghost node mirrors the neighbour above, not the node itself. So that one counts twice."
            )
            .WithMistake(
                (92 + 84 + 96) / 4.0,
                "No flow through the floor does not mean no head below it. What does the ghost node hold?"
            )
            .WithHint("No water crosses the floor, so the central difference across it is zero.")
            .WithHint("The ghost node below has the same head as the node above.")
            .WithSolution("With the ghost at 96 m, the node is the mean of 92, 84, 96 and 96, which is 92 m.");

    /// <summary>The coefficient that makes an equation parabolic.</summary>
    public static Exercise<double> Parabolic =>
        Exercise
            .Create<double>("On the border", "Which positive b makes u_xx + b·u_xy + 9u_yy = 0 parabolic?")
            .WithAnswer(Math.Sqrt(4 * 1 * 9))
            .WithMistake(
                3,
                "B² − AC is the test when the middle term is written 2B·u_xy. Here b is the whole coefficient."
            )
            .WithMistake(36, "That is b². Take its root.")
            .WithHint("It is parabolic where B² − 4AC = 0.")
            .WithSolution("b² − 4·1·9 = 0 gives b = 6. The operator is then the square of ∂/∂x + 3∂/∂y.");

    /// <summary>The weights of a lopsided first derivative.</summary>
    public static Exercise<double[]> LopsidedWeights =>
        Exercise
            .Create<double[]>(
                "A lopsided stencil",
                "Find by hand the weights [a, b, c] for which (a·f(x − h) + b·f(x) + c·f(x + 2h))/h is f′(x) to second "
                    + "order. In C#, write a third as `1.0 / 3`.",
                points: 2
            )
            .WithAnswer([-2.0 / 3, 1.0 / 2, 1.0 / 6])
            .WithMistake(
                [-1.0 / 3, 0, 1.0 / 3],
                "That is the slope of the chord, which is of first order. The terms in f″ must cancel too."
            )
            .WithMistake([0, 0, 0], WholeDivision)
            .WithHint("Expand the three samples in Taylor series about x, and collect f, f′ and f″.")
            .WithHint("a + b + c = 0, −a + 2c = 1 and a/2 + 2c = 0.")
            .WithSolution("The terms in f″ give a = −4c. Those in f′ then give c = 1/6, and those in f give b = 1/2.");

    /// <summary>A stencil for the curvature at an end.</summary>
    public static Exercise<Stencil> CurvatureAtAnEnd =>
        Exercise
            .Create<Stencil>(
                "Curvature at an end",
                "Return the `Stencil.For(derivative, offsets)` for f″ at the left end of a grid that is of "
                    + "second order, "
                    + "on the nearest nodes and no more of them than it needs."
            )
            .WithAnswer(Stencil.For(derivative: 2, offsets: [0, 1, 2, 3]))
            .WithMistake(
                Stencil.For(2, [0, 1, 2]),
                "That makes a first-order end. Off centre, three points have no symmetry to cancel the term in f‴."
            )
            .WithMistake(Stencil.For(2, [-1, 0, 1]), "There is no node to the left of the left end.")
            .WithHint("The offsets are 0, 1, 2, …. Look at the `Order` of a few.")
            .WithSolution(
                "Off centre, n points give the order n − 2 for a second derivative. The weights are 2, −5, 4, −1."
            );

    /// <summary>The stability limit of a θ scheme.</summary>
    public static Exercise<double> ThetaLimit =>
        Exercise
            .Create<double>(
                "Implicit, and yet limited",
                "A scheme takes a third of its space difference at the new level, and two thirds at the old. "
                    + "Derive its amplification factor by hand. What is the largest stable s?",
                points: 2
            )
            .WithAnswer(1 / (2 - 4.0 / 3))
            .WithMistake(0.5, "That is the explicit scheme's limit. The implicit third raises it.")
            .WithMistake(0.375, "That is where G turns negative. It may go on down to −1.")
            .WithHint("The sawtooth is the worst wave, and its second difference is −4 times itself.")
            .WithHint("G = (1 − 8s/3)/(1 + 4s/3). Ask for G ≥ −1.")
            .WithSolution("With the weight θ at the new level, G ≥ −1 gives s ≤ 1/(2 − 4θ), which is 3/2 for θ = 1/3.");

    /// <summary>A scheme to type.</summary>
    public static Exercise<Scheme> SecondOrderInTime =>
        Exercise
            .Create<Scheme>(
                "Mend the three-level scheme",
                "The scheme (1.5·u[n+1] − 2·u[n] + 0.5·u[n−1])/Δt = α·δ²u[n]/Δx² is only of first order in time. "
                    + "Keep its time difference, move its "
                    + "space difference to the level at which that is of second order, "
                    + "and type it with `Scheme.Parse`.",
                points: 2
            )
            .WithAnswer(
                Scheme.Parse(
                    "(1.5*u[j,n+1] - 2*u[j,n] + 0.5*u[j,n-1])/dt = alpha*(u[j-1,n+1] - 2*u[j,n+1] + u[j+1,n+1])/dx^2"
                )
            )
            .WithMistake(Scheme.ThreeLevelExplicit, "The space difference is still at level n.")
            .WithMistake(
                Scheme.BackwardEuler,
                "That is backward Euler, of first order. Keep all three levels in the time difference."
            )
            .WithHint(
                "(1.5·u[n+1] − 2·u[n] + 0.5·u[n−1])/Δt is a one-sided formula. For the derivative at which level?"
            )
            .WithSolution(
                "It is of second order at level n + 1, so the space difference goes there. "
                    + "The result is `Scheme.ThreeLevelImplicit`."
            );
}

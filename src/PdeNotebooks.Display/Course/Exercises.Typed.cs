using OfTwo = System.Func<double, double, double>;

namespace PdeNotebooks;

// Exercises on typed problems: Newton's method, fronts and patterns.
public static partial class Exercises
{
    /// <summary>A fin whose tip loses heat too, as text.</summary>
    public static Exercise<string> TypeAFin =>
        Exercise
            .Create<string>(
                "Type a fin",
                "Return the text of this problem, with the unknown T on 0 < x < 1. "
                    + "A fin obeys T″ = 9(T − 20), and its base at x = 0 is held at 120. "
                    + "Heat leaves its tip at the rate 2(T − 20), and k = 1.",
                points: 2
            )
            .WithAnswer("T'' = 9 (T - 20); 0 < x < 1; T(0) = 120; -T' = 2 (T - 20) at x = 1")
            .WithCase("the temperature at x = 0, 0.25, … 1", FinTemperatures, tolerance: 1e-4)
            .WithMistake(
                "T'' = 9 (T - 20); 0 < x < 1; T(0) = 120; T' = 2 (T - 20) at x = 1",
                "That tip gains heat. The flux along +x is −k·T′, so it is −T′ that equals the loss."
            )
            .WithMistake(
                "T'' = 9 (T - 20); 0 < x < 1; T(0) = 120; T'(1) = 0",
                "That tip is insulated. Set the flux there equal to the loss."
            )
            .WithHint("There are four statements: the equation, the domain, and a condition at each end.")
            .WithHint("Heat flows downhill, so what leaves through the right end is −k·T′.")
            .WithSolution("The tip has a Robin condition: what conduction brings, −T′, is what the air takes away.");

    /// <summary>One step of Newton's method by hand.</summary>
    public static Exercise<double> NewtonByHand =>
        Exercise
            .Create<double>(
                "One step of Newton's method",
                "In units of 1000 K, the face of a wall obeys F(T) = T⁴ + 2(T − 1) = 0. "
                    + "Start from T = 1, and take one step of Newton's method. What is the new T? Give four digits, or "
                    + "the formula."
            )
            .WithAnswer(1 - 1.0 / (4 + 2))
            .WithMistake(1 + 1.0 / 6, "The step is −F/F′: it goes towards the zero of the tangent.")
            .WithMistake(0.5, "That slope leaves out the radiation. F′ has the term 4T³ too.")
            .WithMistake(0.7976, "That is the root itself. One step does not get so far.")
            .WithHint("Replace F by its tangent at T = 1, and find where that is zero.")
            .WithHint("F(1) = 1, and F′(T) = 4T³ + 2.")
            .WithSolution("T − F/F′ = 1 − 1/6 = 0.8333. The next step gives 0.7988, and the root is 0.7976.");

    /// <summary>The speed of a Fisher front.</summary>
    public static Exercise<double> FrontSpeed =>
        Exercise
            .Create<double>(
                "The speed of a front",
                "A weed spreads with D = 3 km² a year, and grows at the rate r = 0.12 a year. "
                    + "How many kilometres a year does its front advance in the long run?"
            )
            .WithAnswer(2 * Math.Sqrt(3 * 0.12))
            .WithMistake(0.6, "That is √(Dr), which has the right units. The factor 2 is missing.")
            .WithMistake(0.72, "That is 2Dr, whose units are those of a speed squared.")
            .WithHint("Ahead of the front u is small, so the equation is linear. Try u = exp(−λ(x − ct)).")
            .WithHint("That gives c = Dλ + r/λ. A front that starts from a patch takes the least such c.")
            .WithSolution("The least of Dλ + r/λ is 2√(Dr) = 1.2 km a year.");

    /// <summary>The shape of the soliton that has a given speed.</summary>
    public static Exercise<OfTwo> SolitonShape =>
        Exercise
            .Create<OfTwo>(
                "The shape of a soliton",
                "Given a `speed` and `x`, return the height at x of the soliton of u_t + 6u·u_x + u_xxx = 0 that "
                    + "has that speed and its crest at 0. The one with the speed 4 is 2/cosh²x.",
                points: 2
            )
            .WithAnswer((speed, x) => speed / 2 / Math.Pow(Math.Cosh(Math.Sqrt(speed) / 2 * x), 2))
            .WithCase("the speed 4", height => [height(4, 0), height(4, 0.5), height(4, -2)])
            .WithCase("the speed 9", height => [height(9, 0), height(9, 0.5), height(9, -2)])
            .WithMistake(
                (speed, x) => speed / 2 / Math.Pow(Math.Cosh(x), 2),
                "The height is right, but a faster soliton is narrower too."
            )
            .WithMistake(
                (speed, x) => speed / 2 / Math.Pow(Math.Cosh(speed / 4 * x), 2),
                "It narrows too quickly: the width goes as one over the square root of the speed."
            )
            .WithHint("If u(x, t) solves the equation, so does a²·u(ax, a³t), for any a.")
            .WithHint("That scaling multiplies the speed by a². Start from the soliton of speed 4.")
            .WithSolution("With a = √c/2, the soliton of speed c is (c/2)/cosh²(√c·x/2).");

    /// <summary>How fast a ripple grows in a system of reaction and diffusion.</summary>
    public static Exercise<OfTwo> RippleGrowth =>
        Exercise
            .Create<OfTwo>(
                "The growth of a ripple",
                "Near rest, u_t = u_xx + u − 2v and v_t = d·v_xx + 3u − 4v. Given `k` and `d`, return the rate at "
                    + "which the ripple cos kx grows: the larger eigenvalue. Both are real in the cases that are "
                    + "tried.",
                points: 2
            )
            .WithAnswer(
                (k, d) =>
                {
                    double a = 1 - k * k,
                        b = -4 - d * k * k;
                    return (a + b) / 2 + Math.Sqrt((a - b) * (a - b) / 4 - 2 * 3);
                }
            )
            .WithCase("no ripple", rate => [rate(0, 30)])
            .WithCase("equal diffusivities", rate => [rate(0.5, 1), rate(2, 1)])
            .WithCase("a fast inhibitor", rate => [rate(0.5, 30), rate(2, 30)])
            .WithMistake(
                (k, d) => (-3 - (1 + d) * k * k) / 2 - Math.Sqrt(Math.Pow(5 + (d - 1) * k * k, 2) / 4 - 6),
                "That is the smaller eigenvalue. The larger one decides whether the ripple grows."
            )
            .WithMistake(
                (k, d) => (-3 - (1 + d) * k) / 2 + Math.Sqrt(Math.Pow(5 + (d - 1) * k, 2) / 4 - 6),
                "A second derivative of cos kx brings out −k², and not −k."
            )
            .WithHint("The matrix has the rows (1 − k², −2) and (3, −4 − d·k²).")
            .WithHint("With the rows (a, p) and (q, b), the eigenvalues are (a + b)/2 ± √((a − b)²/4 + pq).")
            .WithSolution("Diffusion subtracts k² and d·k² from the diagonal. Take the root with the plus sign.");

    /// <summary>The least ratio of diffusivities that makes a pattern.</summary>
    public static Exercise<double> TuringThreshold =>
        Exercise
            .Create<double>(
                "Turing's threshold",
                "For u_t = u_xx + u − 2v and v_t = d·v_xx + 3u − 4v, above what d does some ripple grow? Give four "
                    + "digits, or the formula."
            )
            .WithAnswer(8 + Math.Sqrt(48))
            .WithMistake(8 - Math.Sqrt(48), "That is the other root, at which k² would be negative.")
            .WithMistake(4, "That makes the determinant fall at first, but it must fall all the way to zero.")
            .WithHint("A ripple grows where the determinant, d·k⁴ − (d − 4)k² + 2, is negative.")
            .WithHint("That parabola in k² first touches zero when (d − 4)² = 8d.")
            .WithSolution("d² − 16d + 16 = 0, and k² is positive only for the larger root, 8 + √48 = 14.93.");

    private static double[] FinTemperatures(string text) =>
        [.. Pde.Parse(text).Solve(dx: 1.0 / 400).ToArray().Where((_, node) => node % 100 == 0)];
}

using Step = System.Func<double[], double, double[]>;

namespace PdeNotebooks;

// Exercises that ask for one step of a scheme.
public static partial class Exercises
{
    private const string InPlace =
            "You update in place, so each node sees the new value of the one before. Write into a new array, "
            + "and read only the old.",
        WrongSign = "The second difference has the wrong sign: a node that is hotter than its neighbours must cool.",
        FirstOrderEnd =
            "Copying the neighbour makes a first-order end. Keep the equation at the end node, with a ghost beyond it.";

    /// <summary>One explicit step between held ends.</summary>
    public static Exercise<Step> ExplicitStep =>
        Exercise
            .Create<Step>(
                "An explicit step",
                "Write one step of the explicit scheme. Given the values `u` and the number `s`, "
                    + "return the next level. The two ends keep their values.",
                points: 2
            )
            .WithAnswer(
                (u, s) =>
                {
                    double[] next = [.. u];
                    for (int j = 1; j < u.Length - 1; j++)
                    {
                        next[j] = u[j] + s * (u[j - 1] - 2 * u[j] + u[j + 1]);
                    }

                    return next;
                }
            )
            .WithCase("a hot spot, s = 0.25", step => step(HotSpot(), 0.25))
            .WithCase("a wavy profile, s = 0.4", step => step(Wavy(), 0.4))
            .WithMistake((u, s) => Inside(u, u, (v, j) => v[j] + s * Curvature(v, j)), InPlace)
            .WithMistake((u, s) => Inside(u, [.. u], (v, j) => v[j] - s * Curvature(v, j)), WrongSign)
            .WithMistake(
                (u, s) => Inside(u, new double[u.Length], (v, j) => v[j] + s * Curvature(v, j)),
                "The ends have dropped to 0. Copy them into the new level."
            )
            .WithMistake((u, _) => u, "Nothing has changed. Do you return the old array in place of the new one?")
            .WithHint("`double[] next = [.. u];` makes a copy, ends and all.")
            .WithHint("Loop from 1 to `u.Length - 2`, reading `u` and writing `next`.")
            .WithSolution("Each inner node gains s times its second difference, taken from the old level alone.");

    /// <summary>One step of a vibrating string.</summary>
    public static Exercise<Func<double[], double[], double, double[]>> WaveStep =>
        Exercise
            .Create<Func<double[], double[], double, double[]>>(
                "A step of the string",
                "Write one explicit step of the wave equation. Given the level `before`, the present level `u` and the "
                    + "Courant number `C`, return the next level. The two ends keep their values.",
                points: 2
            )
            .WithAnswer(
                (before, u, C) =>
                {
                    double[] next = [.. u];
                    for (int j = 1; j < u.Length - 1; j++)
                    {
                        next[j] = 2 * u[j] - before[j] + C * C * (u[j - 1] - 2 * u[j] + u[j + 1]);
                    }

                    return next;
                }
            )
            .WithCase("a pluck, C = 0.5", step => step(HotSpot(), HotSpot(), 0.5))
            .WithCase("a string in motion, C = 0.9", step => step(Wavy(phase: 0.2), Wavy(), 0.9))
            .WithMistake(
                (old, u, c) => Inside(u, [.. u], (v, j) => 2 * v[j] - old[j] + c * Curvature(v, j)),
                "You have C where C² belongs: both differences are second ones."
            )
            .WithMistake(
                (old, u, c) => Inside(u, [.. u], (v, j) => 2 * v[j] + old[j] + c * c * Curvature(v, j)),
                "The level before has the wrong sign. It changes sides."
            )
            .WithMistake((old, u, c) => Inside(u, u, (v, j) => 2 * v[j] - old[j] + c * c * Curvature(v, j)), InPlace)
            .WithHint("next − 2u + before = C²·(the second difference of u).")
            .WithSolution(
                "Solve the scheme for the newest level. 2u − before is where the node would coast to with no force."
            );

    /// <summary>One explicit step between insulated ends.</summary>
    public static Exercise<Step> InsulatedStep =>
        Exercise
            .Create<Step>(
                "Slides, exercise 1 d: insulated ends",
                "Write one explicit step for a bar whose two ends are insulated, each by a ghost node. "
                    + "Given `u` and `s`, return the next level.",
                points: 2
            )
            .WithAnswer(
                (u, s) =>
                {
                    int last = u.Length - 1;
                    double At(int j) =>
                        u[
                            j < 0 ? 1
                            : j > last ? last - 1
                            : j
                        ];
                    return [.. u.Select((value, j) => value + s * (At(j - 1) - 2 * value + At(j + 1)))];
                }
            )
            .WithCase("a wavy profile, s = 0.4", step => step(Wavy(), 0.4))
            .WithMeasure(
                "heat lost in 50 steps",
                step => Heat(Wavy()) - Heat(Repeat(50, Wavy(), u => step(u, 0.3))),
                expected: 0,
                within: 1e-9
            )
            .WithOrder(
                (step, n) =>
                    Error(Repeat(n * n / 2, Nodes(n, x => Math.Cos(Math.PI * x)), u => step(u, 0.4)), x =>
                        Math.Cos(Math.PI * x) * Math.Exp(-0.2 * Math.PI * Math.PI)
                    ),
                order: 2
            )
            .WithMistake(
                (u, s) => WithEndsCopied(Inside(u, [.. u], (v, j) => v[j] + s * Curvature(v, j))),
                FirstOrderEnd
            )
            .WithMistake(
                (u, s) =>
                    [
                        .. u.Select(
                            (value, j) =>
                                value + s * (u[Math.Max(j - 1, 0)] - 2 * value + u[Math.Min(j + 1, u.Length - 1)])
                        ),
                    ],
                "Your ghost copies the end node, which makes a first-order end half a cell too far out. "
                    + "It must mirror the end's neighbour."
            )
            .WithHint("A zero central difference at the end says that the ghost u[−1] equals u[1].")
            .WithHint("So the end gains 2s·(u[1] − u[0]).")
            .WithSolution(
                "With mirrored ghosts the end nodes own half a cell each, and the trapezoid sum of u never changes."
            );

    /// <summary>One step of the three-level explicit scheme.</summary>
    public static Exercise<Func<double[], double[], double, bool, double[]>> ThreeLevelStep =>
        Exercise
            .Create<Func<double[], double[], double, bool, double[]>>(
                "Slides, exercise 2: three levels",
                "Write one step of 1.5·next − 2·u + 0.5·before = s·(the second difference of u). Given `before`, "
                    + "`u`, `s` and "
                    + "`insulated`, return the next level. Both ends are insulated, by a mirrored ghost, "
                    + "or else both keep their values.",
                points: 3
            )
            .WithAnswer(
                (before, u, s, insulated) =>
                {
                    int last = u.Length - 1;
                    double At(int j) =>
                        u[
                            j < 0 ? 1
                            : j > last ? last - 1
                            : j
                        ];
                    double[] next = [.. u];
                    for (int j = insulated ? 0 : 1; j <= (insulated ? last : last - 1); j++)
                    {
                        next[j] = (2 * u[j] - 0.5 * before[j] + s * (At(j - 1) - 2 * u[j] + At(j + 1))) / 1.5;
                    }

                    return next;
                }
            )
            .WithCase("held ends, s = 0.8", step => step(Wavy(phase: 0.2), Wavy(), 0.8, false))
            .WithCase("insulated ends, s = 0.3", step => step(Wavy(phase: 0.2), Wavy(), 0.3, true))
            .WithMeasure(
                "heat lost in a step",
                step => Heat(Wavy()) - Heat(step(Wavy(), Wavy(), 0.5, true)),
                expected: 0,
                within: 1e-9
            )
            .WithMistake(
                (old, u, s, insulated) =>
                    Everywhere(u, insulated, (at, j) => 2 * u[j] - 0.5 * old[j] + s * Curvature(at, j)),
                "You have not divided by the new level's weight, 1.5."
            )
            .WithMistake(
                (old, u, s, insulated) =>
                    Everywhere(u, insulated, (at, j) => (2 * u[j] + 0.5 * old[j] + s * Curvature(at, j)) / 1.5),
                "The level before has the wrong sign. It changes sides."
            )
            .WithMistake(
                (old, u, s, insulated) =>
                    WithEndsCopied(
                        Everywhere(u, false, (at, j) => (2 * u[j] - 0.5 * old[j] + s * Curvature(at, j)) / 1.5),
                        insulated
                    ),
                FirstOrderEnd
            )
            .WithHint("Solve the equation for `next` on paper first.")
            .WithHint("A small function that returns u[1] when it is asked for u[−1] lets one loop serve every node.")
            .WithSolution("The ends differ only in whether the loop includes them.");

    /// <summary>One step of the five-point explicit scheme.</summary>
    public static Exercise<Func<double[], double, bool, double[]>> FivePointStep =>
        Exercise
            .Create<Func<double[], double, bool, double[]>>(
                "Slides, exercise 3: five points",
                "Write one explicit step with the weights −1/12, 4/3, −5/2, 4/3, −1/12, as fractions. Given `u`, "
                    + "`s` and `insulated`, "
                    + "return the next level. Beyond an insulated end the ghosts mirror the nodes: u[−k] = u[k]. "
                    + "A held end keeps its value, and beyond it the profile goes on upside down: "
                    + "u[−k] = 2u[0] − u[k].",
                points: 3
            )
            .WithAnswer(
                (u, s, insulated) =>
                {
                    int last = u.Length - 1;
                    double Ghost(int end, int mirror) => insulated ? u[mirror] : 2 * u[end] - u[mirror];
                    double At(int j) =>
                        j < 0 ? Ghost(0, -j)
                        : j > last ? Ghost(last, 2 * last - j)
                        : u[j];
                    double Second(int j) => (16 * (At(j - 1) + At(j + 1)) - 30 * u[j] - At(j - 2) - At(j + 2)) / 12;
                    return [.. u.Select((value, j) => value + s * Second(j))];
                }
            )
            .WithCase("held ends, s = 0.3", step => step(Wavy(), 0.3, false))
            .WithCase("insulated ends, s = 0.2", step => step(Wavy(), 0.2, true))
            .WithOrder(
                (step, n) =>
                    n
                    * n
                    * Error(step(Nodes(n, x => Math.Sin(Math.PI * x)), 0.25, false), x =>
                        Math.Sin(Math.PI * x) * (1 - 0.25 * Math.Pow(Math.PI / n, 2))
                    ),
                order: 4
            )
            .WithMistake(
                (u, s, insulated) =>
                    Everywhere(u, insulated, (at, j) => u[j] + s * (at(j - 1) - 2.5 * u[j] + at(j + 1))),
                WholeDivision
            )
            .WithMistake(
                (u, s, insulated) => Everywhere(u, insulated, (at, j) => u[j] + s * Curvature(at, j)),
                WholeDivision
            )
            .WithMistake(
                (u, s, insulated) => Everywhere(u, insulated, (at, j) => u[j] + s * Wide(at, j, outer: 1)),
                "The two outer weights have the wrong sign. The five must add up to 0."
            )
            .WithHint("Write a small function `At(j)` that answers for the ghosts too.")
            .WithHint("At the right end, node last + k mirrors node last − k.")
            .WithSolution(
                "With the ghosts behind one function, every node has the same formula. "
                    + "At a held end it gives no change by itself."
            );

    /// <summary>One upwind step on a ring.</summary>
    public static Exercise<Step> UpwindStep =>
        Exercise
            .Create<Step>(
                "Upwind on a ring",
                "The nodes `u` lie on a ring, so the first follows the last. Given the Courant number `C`, "
                    + "which is negative for a flow to the left, return the level after one upwind step.",
                points: 2
            )
            .WithAnswer(
                (u, C) =>
                {
                    int n = u.Length;
                    double Upstream(int j) => u[(C > 0 ? j + n - 1 : j + 1) % n];
                    return [.. u.Select((value, j) => value + Math.Abs(C) * (Upstream(j) - value))];
                }
            )
            .WithCase("to the right, C = 0.6", step => step(Wavy(), 0.6))
            .WithCase("to the left, C = −0.3", step => step(Wavy(), -0.3))
            .WithMeasure(
                "dye lost in a step",
                step => Wavy().Sum() - step(Wavy(), 0.5).Sum(),
                expected: 0,
                within: 1e-9
            )
            .WithMistake(
                (u, c) => [.. u.Select((value, j) => value - c * (value - u[(j + u.Length - 1) % u.Length]))],
                "You always look left. When the sign of C changes, so does upstream."
            )
            .WithMistake(
                (u, c) =>
                    [
                        .. u.Select(
                            (value, j) =>
                                value + Math.Abs(c) * (value - u[(c > 0 ? j + u.Length - 1 : j + 1) % u.Length])
                        ),
                    ],
                "The difference has the wrong sign: a node must move towards its upstream neighbour."
            )
            .WithHint("Each node moves the fraction |C| of the way to its upstream neighbour's value.")
            .WithHint("In C#, `-1 % n` is −1. The node before j is `(j + n - 1) % n`.")
            .WithSolution("The new value is a weighted mean of two old ones, so no wiggle can appear while |C| ≤ 1.");

    /// <summary>One sweep of Jacobi's method on a plate.</summary>
    public static Exercise<Func<double[,], double[,]>> JacobiSweep =>
        Exercise
            .Create<Func<double[,], double[,]>>(
                "A sweep of Jacobi's method",
                "Given the values `u[i, j]` on a plate with a square grid, "
                    + "return those after one sweep of Jacobi's method for Laplace's equation. "
                    + "The edges keep their values.",
                points: 2
            )
            .WithAnswer(u =>
            {
                var next = (double[,])u.Clone();
                for (int i = 1; i < u.GetLength(0) - 1; i++)
                {
                    for (int j = 1; j < u.GetLength(1) - 1; j++)
                    {
                        next[i, j] = (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1]) / 4;
                    }
                }

                return next;
            })
            .WithCase("5 × 5 nodes, row by row", sweep => sweep(Plate(5, 5)).Cast<double>())
            .WithCase("4 × 7 nodes, row by row", sweep => sweep(Plate(4, 7)).Cast<double>())
            .WithMistake(
                GaussSeidelSweep,
                "You update in place, which is Gauss-Seidel's method. It converges faster, "
                    + "but Jacobi's reads only old values."
            )
            .WithHint("`(double[,])u.Clone()` makes a copy, and `u.GetLength(0)` and `u.GetLength(1)` give its sizes.")
            .WithSolution("Each inner node becomes the mean of its four neighbours' old values.");
}

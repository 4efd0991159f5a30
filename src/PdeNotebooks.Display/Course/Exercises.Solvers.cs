using MathNet.Numerics.LinearAlgebra;
using HeatSolver = System.Func<
    double[],
    double,
    double,
    System.Func<double, double, double>,
    System.Func<double, double>,
    System.Func<double, double>,
    double,
    int,
    double[]
>;
using OfOne = System.Func<double, double>;

namespace PdeNotebooks;

// Exercises that ask for a whole solver.
public static partial class Exercises
{
    private const string OneStepShort =
            "You take one step too few. Count them: a loop from 1 that stops below `steps` misses one.",
        RobinSign = "The term H·u has the wrong sign: a warm end must lose heat.",
        GuidesProblem =
            "Solve u_t = k·u_xx + q(x, t) on 0 ≤ x ≤ 1, with u(0, t) = a(t) and k·u_x + H·u = g(t) at x = 1, "
            + "by a ghost node. "
            + "Given the values `u` at t = 0, and `k`, `H`, `q`, `a`, `g`, `dt` and `steps`, return the last level. ";

    /// <summary>The explicit scheme for a bar whose ends follow given temperatures.</summary>
    public static Exercise<Func<double[], double, double, double, int, OfOne, OfOne, double[]>> ExplicitSolver =>
        Exercise
            .Create<Func<double[], double, double, double, int, OfOne, OfOne, double[]>>(
                "Slides, exercise 1 a to c: the explicit solver",
                "Given the values `u` at t = 0, and `alpha`, `dx`, `dt` and `steps`, "
                    + "return the level after that many explicit steps. "
                    + "At each new level the ends take the values `left(t)` and `right(t)` of that level's time.",
                points: 3
            )
            .WithAnswer(
                (u, alpha, dx, dt, steps, left, right) =>
                {
                    double s = alpha * dt / (dx * dx);
                    for (int n = 1; n <= steps; n++)
                    {
                        double[] next = [left(n * dt), .. u[1..^1], right(n * dt)];
                        for (int j = 1; j < u.Length - 1; j++)
                        {
                            next[j] += s * (u[j - 1] - 2 * u[j] + u[j + 1]);
                        }

                        u = next;
                    }

                    return u;
                }
            )
            .WithCase("a) ends at 0 and 10 °C", solve =>
                solve([.. new double[10], 10], 1, 0.5, 0.1, 20, _ => 0, _ => 10)
            )
            .WithCase("b) from a hot spot", solve => solve(HotSpot(), 0.5, 0.2, 0.02, 5, _ => 5, _ => 3))
            .WithCase("c) an end at sin 0.5t", solve =>
                solve(new double[11], 1, 0.5, 0.1, 80, t => Math.Sin(0.5 * t), _ => 0)
            )
            .WithMistake(
                (u, alpha, dx, dt, steps, left, right) => RunRecord(u, alpha * dt / dx, dt, steps, left, right),
                DxForDxSquared
            )
            .WithMistake(
                (u, alpha, dx, dt, steps, left, right) => RunRecord(u, -alpha * dt / (dx * dx), dt, steps, left, right),
                WrongSign
            )
            .WithMistake(
                (u, alpha, dx, dt, steps, left, right) =>
                    RunRecord(u, alpha * dt / (dx * dx), dt, steps - 1, left, right),
                OneStepShort
            )
            .WithMistake(
                (u, alpha, dx, dt, steps, left, right) =>
                    RunRecord(u, alpha * dt / (dx * dx), dt, steps, left, right, inPlace: true),
                InPlace
            )
            .WithMistake(
                (u, alpha, dx, dt, steps, left, right) =>
                    RunRecord(u, alpha * dt / (dx * dx), dt, steps, t => left(t - dt), t => right(t - dt)),
                "The ends lag by a step. Level n belongs to the time n·Δt."
            )
            .WithMistake(
                (u, alpha, _, dt, steps, left, right) => RunRecord(u, alpha * dt, dt, steps, left, right),
                Unbracketed
            )
            .WithMistake(
                (u, alpha, dx, dt, steps, left, right) =>
                    RunRecord(u, alpha * dt / (dx * dx), dt: 1, steps, left, right),
                "The ends take the time n·Δt, not the number of the step."
            )
            .WithHint("Put your explicit step inside a loop over n = 1 … steps.")
            .WithHint("Compute the inner nodes from the old level, and then set the ends for t = n·Δt.")
            .WithSolution("Each turn of the loop makes a new array, so no node can see a new value.");

    /// <summary>Poisson's equation between held ends.</summary>
    public static Exercise<Func<double, OfOne, double, double, int, double[]>> PoissonSolver =>
        Exercise
            .Create<Func<double, OfOne, double, double, int, double[]>>(
                "Guide, program 1: held ends",
                "Assemble and solve −k·u″ = Q(x) on 0 ≤ x ≤ 1, with u(0) = a and u(1) = b. Given `k`, `Q`, `a`, "
                    + "`b` and the number of intervals `n`, return the n + 1 values.",
                points: 3
            )
            .WithAnswer(
                (k, Q, a, b, n) =>
                {
                    double h = 1.0 / n;
                    var matrix = CreateMatrix.DenseIdentity<double>(n + 1);
                    var side = CreateVector.Dense<double>(n + 1);
                    (side[0], side[n]) = (a, b);
                    for (int i = 1; i < n; i++)
                    {
                        (matrix[i, i - 1], matrix[i, i], matrix[i, i + 1]) = (-1, 2, -1);
                        side[i] = h * h * Q(i * h) / k;
                    }

                    return [.. matrix.Solve(side)];
                }
            )
            .WithCase("a uniform source", solve => solve(0.5, _ => 8, 1, 2, 8))
            .WithCase("the guide's solution", solve => solve(2, GuidesSource, Guides(0), Guides(1), 10))
            .WithOrder((solve, n) => Error(solve(2, GuidesSource, Guides(0), Guides(1), n), Guides), order: 2)
            .WithMistake(
                (k, q, a, b, n) => Steady(k, x => -q(x), a, Boundary.Dirichlet(b), n),
                "The source has the wrong sign: the row is −1, 2, −1, and heat raises u."
            )
            .WithMistake(
                (k, q, a, b, n) => Steady(k, x => n * q(x), a, Boundary.Dirichlet(b), n),
                "The right side has h where h² belongs."
            )
            .WithMistake((_, q, a, b, n) => Steady(1, q, a, Boundary.Dirichlet(b), n), "The conductivity k is missing.")
            .WithHint("An inner row reads −u[i−1] + 2u[i] − u[i+1] = h²·Q(i·h)/k, with `h = 1.0 / n`.")
            .WithHint(
                "`CreateMatrix.DenseIdentity<double>(n + 1)` and `CreateVector.Dense<double>(n + 1)` make room, "
                    + "and `matrix.Solve(side)` solves."
            )
            .WithSolution("The first and last rows of the identity already say u = a and u = b.");

    /// <summary>Poisson's equation with a Robin end.</summary>
    public static Exercise<Func<double, OfOne, double, double, double, int, double[]>> RobinSolver =>
        Exercise
            .Create<Func<double, OfOne, double, double, double, int, double[]>>(
                "Guide, program 2: a Robin end",
                "Solve −k·u″ = Q(x) again, with u(0) = a and now k·u′ + H·u = g at x = 1, "
                    + "to second order by a ghost node. Given `k`, `Q`, `a`, `H`, "
                    + "`g` and `n`, return the n + 1 values, without the ghost.",
                points: 3
            )
            .WithAnswer(
                (k, Q, a, H, g, n) =>
                {
                    double h = 1.0 / n;
                    var matrix = CreateMatrix.DenseIdentity<double>(n + 2);
                    var side = CreateVector.Dense<double>(n + 2);
                    for (int i = 1; i <= n; i++)
                    {
                        (matrix[i, i - 1], matrix[i, i], matrix[i, i + 1]) = (-1, 2, -1);
                        side[i] = h * h * Q(i * h) / k;
                    }

                    (matrix[n + 1, n - 1], matrix[n + 1, n]) = (-1, 2 * h * H / k);
                    (side[0], side[n + 1]) = (a, 2 * h * g / k);
                    return [.. matrix.Solve(side).Take(n + 1)];
                }
            )
            .WithCase("a cooled end", solve => solve(0.5, _ => 8, 1, 4, 2, 8))
            .WithOrder(
                (solve, n) =>
                    Error(solve(2, GuidesSource, Guides(0), 3, 2 * (2 - Math.Exp(-0.25)) + 3 * Guides(1), n), Guides),
                order: 2
            )
            .WithMistake(
                (k, q, a, h, g, n) => Steady(k, x => x > 1 - 0.5 / n ? 0 : q(x), a, Boundary.Robin(h, k, g), n),
                "A one-sided difference makes a first-order end. Keep the equation at the end node, "
                    + "with a ghost beyond it."
            )
            .WithMistake((k, q, a, h, g, n) => Steady(k, q, a, Boundary.Robin(-h, k, g), n), RobinSign)
            .WithHint("Add an unknown for the ghost at x = 1 + h, and treat the end as an inner node.")
            .WithHint("The extra row is k·(u[n+1] − u[n−1])/(2h) + H·u[n] = g.")
            .WithSolution("The ghost's row is the condition itself, with a central difference.");

    /// <summary>The explicit scheme with a source, a moving end and a Robin end.</summary>
    public static Exercise<HeatSolver> ExplicitRobinSolver =>
        WithGuidesChecks(
            Exercise
                .Create<HeatSolver>(
                    "Guide, program 3: explicit in time",
                    GuidesProblem + "Use the explicit scheme, with q and g at the old time.",
                    points: 4
                )
                .WithAnswer(
                    (u, k, H, q, a, g, dt, steps) =>
                    {
                        int n = u.Length - 1;
                        double h = 1.0 / n,
                            s = k * dt / (h * h);
                        for (int step = 0; step < steps; step++)
                        {
                            double t = step * dt;
                            double[] old = [.. u, u[n - 1] + 2 * h * (g(t) - H * u[n]) / k];
                            u = [a(t + dt), .. u[1..]];
                            for (int i = 1; i <= n; i++)
                            {
                                u[i] += s * (old[i - 1] - 2 * old[i] + old[i + 1]) + dt * q(i * h, t);
                            }
                        }

                        return u;
                    }
                )
                .WithHint(
                    "Let n be the last node. At each step, first find the ghost from the condition: "
                        + "u[n+1] = u[n−1] + 2h·(g − H·u[n])/k."
                )
                .WithHint("Then nodes 1 … n all take the usual step, plus Δt·q.")
                .WithSolution(
                    "The ghost belongs to the old level, so it takes g at the old time. "
                        + "The held end belongs to the new."
                ),
            dataShift: 1
        );

    /// <summary>The implicit scheme with a source, a moving end and a Robin end.</summary>
    public static Exercise<HeatSolver> ImplicitRobinSolver =>
        WithGuidesChecks(
            Exercise
                .Create<HeatSolver>(
                    "Guide, program 4: implicit in time",
                    GuidesProblem + "Use backward Euler, with q and g at the new time.",
                    points: 4
                )
                .WithAnswer(
                    (u, k, H, q, a, g, dt, steps) =>
                    {
                        int n = u.Length - 1;
                        double h = 1.0 / n,
                            s = k * dt / (h * h);
                        var matrix = CreateMatrix.DenseIdentity<double>(n + 2);
                        for (int i = 1; i <= n; i++)
                        {
                            (matrix[i, i - 1], matrix[i, i], matrix[i, i + 1]) = (-s, 1 + 2 * s, -s);
                        }

                        (matrix[n + 1, n - 1], matrix[n + 1, n]) = (-1, 2 * h * H / k);
                        var factors = matrix.LU();
                        for (int step = 1; step <= steps; step++)
                        {
                            double t = step * dt;
                            var inner = Enumerable.Range(1, n).Select(i => u[i] + dt * q(i * h, t));
                            u =
                            [
                                .. factors
                                    .Solve(CreateVector.Dense<double>([a(t), .. inner, 2 * h * g(t) / k]))
                                    .Take(n + 1),
                            ];
                        }

                        return u;
                    }
                )
                .WithCase("long steps, s = 25", solve =>
                    solve(Wavy(), 0.5, 4, (x, t) => x + t, Math.Cos, t => t, 0.5, 3)
                )
                .WithHint("The rows are those of your Robin solver, with −s, 1 + 2s, −s inside.")
                .WithHint("The matrix never changes: factorise it once with `matrix.LU()`.")
                .WithSolution("Only the right side changes from step to step."),
            dataShift: -1
        );

    // Each mistake is the right solver with one of its inputs bent.
    private static Exercise<HeatSolver> WithGuidesChecks(Exercise<HeatSolver> exercise, int dataShift)
    {
        var right = exercise.Right;
        return exercise
            .WithCase("a source, a moving end and a moving fluid", solve =>
                solve(Wavy(), 0.5, 4, (x, t) => 50 * x * (1 + 20 * t), t => 4 + 30 * t, t => 1 + 90 * t, 0.005, 12)
            )
            .WithOrder(
                (solve, n) =>
                    Error(
                        solve(
                            Nodes(n, Math.Exp),
                            1,
                            2,
                            (x, t) => Math.Exp(x + 2 * t),
                            t => Math.Exp(2 * t),
                            t => 3 * Math.Exp(1 + 2 * t),
                            0.25 / (n * n),
                            n * n
                        ),
                        x => Math.Exp(x + 0.5)
                    ),
                order: 2
            )
            .WithMistake((u, k, h, q, a, g, dt, steps) => right(u, k, h, q, a, g, dt, steps - 1), OneStepShort)
            .WithMistake((u, k, h, q, a, g, dt, steps) => right(u, k, -h, q, a, g, dt, steps), RobinSign)
            .WithMistake(
                (u, k, h, q, a, g, dt, steps) => right(u, k, h, (x, t) => q(x, t) / dt, a, g, dt, steps),
                "The source lacks its factor Δt."
            )
            .WithMistake(
                (u, k, h, q, a, g, dt, steps) =>
                    right(u, k, h, (x, t) => q(x, t + dataShift * dt), a, t => g(t + dataShift * dt), dt, steps),
                "You take q and g at the wrong end of the step. They belong with the space difference."
            );
    }
}

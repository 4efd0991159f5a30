namespace PdeNotebooks;

// The inputs on which answers are tried, and the parts from which the known mistakes are built.
public static partial class Exercises
{
    private static double[] HotSpot() => [5, 0, 0, 0, 10, 10, 0, 0, 0, 0, 3];

    private static double[] Wavy(double phase = 0) => Nodes(10, x => 4 + 3 * Math.Sin(9 * x + phase) + 2 * x);

    private static double[] Nodes(int intervals, Func<double, double> u) =>
        [.. Enumerable.Range(0, intervals + 1).Select(j => u((double)j / intervals))];

    private static double[,] Plate(int rows, int columns) =>
        MathNet
            .Numerics.LinearAlgebra.CreateMatrix.Dense(rows, columns, (i, j) => 10 * Math.Sin(i * i + 2.0 * j))
            .ToArray();

    private static double Guides(double x) => x * x + Math.Exp(-Math.Pow(x - 0.5, 2));

    private static double GuidesSource(double x) =>
        -2 * (2 - 2 * (1 - 2 * Math.Pow(x - 0.5, 2)) * Math.Exp(-Math.Pow(x - 0.5, 2)));

    private static double Error(double[] u, Func<double, double> exact) =>
        u.Zip(Nodes(u.Length - 1, exact), (a, b) => Math.Abs(a - b)).Max();

    private static double Heat(double[] u) => u.Sum() - (u[0] + u[^1]) / 2;

    private static double[] Repeat(int steps, double[] u, Func<double[], double[]> step) =>
        Enumerable.Range(0, steps).Aggregate(u, (level, _) => step(level));

    private static double Curvature(double[] u, int j) => Curvature(i => u[i], j);

    private static double Curvature(Func<int, double> u, int j) => u(j - 1) - 2 * u(j) + u(j + 1);

    private static double Wide(Func<int, double> u, int j, int outer) =>
        (16 * (u(j - 1) + u(j + 1)) - 30 * u(j) + outer * (u(j - 2) + u(j + 2))) / 12;

    private static double[] Inside(double[] u, double[] next, Func<double[], int, double> rule)
    {
        for (int j = 1; j < u.Length - 1; j++)
        {
            next[j] = rule(u, j);
        }

        return next;
    }

    // The rule may read ghosts. Held ends keep their values.
    private static double[] Everywhere(double[] u, bool insulated, Func<Func<int, double>, int, double> rule)
    {
        int last = u.Length - 1;
        double Ghost(int end, int mirror) => insulated ? u[mirror] : 2 * u[end] - u[mirror];
        double At(int j) =>
            j < 0 ? Ghost(0, -j)
            : j > last ? Ghost(last, 2 * last - j)
            : u[j];
        return [.. u.Select((value, j) => insulated || (j > 0 && j < last) ? rule(At, j) : value)];
    }

    private static double[] WithEndsCopied(double[] u, bool copies = true) => copies ? [u[1], .. u[1..^1], u[^2]] : u;

    private static double[] RunRecord(
        double[] u,
        double s,
        double dt,
        int steps,
        Func<double, double> left,
        Func<double, double> right,
        bool inPlace = false
    )
    {
        for (int n = 1; n <= steps; n++)
        {
            u = Inside(u, inPlace ? u : [.. u], (v, j) => v[j] + s * Curvature(v, j));
            (u[0], u[^1]) = (left(n * dt), right(n * dt));
        }

        return u;
    }

    // Given as a function of time too, a source is taken at the nodes even where it jumps. One long step is then
    // steady.
    private static double[] Steady(double k, Func<double, double> source, double left, Boundary right, int n) =>
        Pde.Heat(length: 1, diffusivity: k)
            .WithSource((x, _) => source(x))
            .WithEnds(Boundary.Dirichlet(left), right)
            .WithInitial(0)
            .Solve(Scheme.BackwardEuler, dx: 1.0 / n, dt: 1e12, until: 1e12)
            .ToArray(t: 1e12);

    private static double[,] GaussSeidelSweep(double[,] u)
    {
        for (int i = 1; i < u.GetLength(0) - 1; i++)
        {
            for (int j = 1; j < u.GetLength(1) - 1; j++)
            {
                u[i, j] = (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1]) / 4;
            }
        }

        return u;
    }
}

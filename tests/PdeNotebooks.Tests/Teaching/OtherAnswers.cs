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

namespace PdeNotebooks.Tests;

/// <summary>
/// A right answer to each exercise, reached another way: by hand, by shooting, or by the library's solvers.
/// </summary>
internal static class OtherAnswers
{
    public static double DiffusionNumber => Bar.Solve(Scheme.Ftcs, dx: 0.5, dt: 0.1, until: 1).DiffusionNumber;

    public static double TwoStepsByHand => Steps(Scheme.Ftcs, [80, 0, 0, 0, 40], 0.25, insulated: false, steps: 2)[2];

    public static double StableStep => 0.03743;

    public static double HeadOnTheFloor => 92;

    public static double Parabolic => 6;

    public static double[] LopsidedWeights => [.. Stencil.For(1, [-1, 0, 2]).Weights.Select(weight => (double)weight)];

    public static Stencil CurvatureAtAnEnd => Stencil.For(2, [3, 2, 1, 0]);

    public static double ThetaLimit => Scheme.Theta(1.0 / 3).Stability().Limit;

    public static double ErrorsThatCancel => Scheme.Theta(0.25).Truncation().SpecialValues[0].MeshNumber;

    public static double StepFromAnEigenvalue => Scheme.RungeKutta4.Stability().Limit * 0.02 * 0.02 / 0.5;

    // The step that empties a lone hot node, from what the library's Laplacian takes out of it.
    public static double StepInABlock =>
        -1
        / (
            0.15
            * Region
                .Box((-1, 1), (-1, 1), (-1, 1))
                .Grid(dx: 0.5, dy: 0.25, dz: 0.25)
                .Sample((x, y, z) => Abs(x) + Abs(y) + Abs(z) < 0.1 ? 1.0 : 0)
                .Laplacian()
                .At(0, 0, 0)
        );

    public static double NodeOnTheAxis =>
        Pde.Heat(4, diffusivity: 0.2)
            .WithGeometry(Geometry.Cylinder)
            .WithEnds(Boundary.Insulated, Boundary.Insulated)
            .WithInitial(r => 300 - 20 * r * r)
            .Solve(Scheme.Ftcs, dx: 1, dt: 1, until: 1)
            .At(0, 1);

    public static Func<Func<double, double, double>, double, double, double, double> LaplacianAtAPoint =>
        (f, x, y, dx) =>
            Region
                .Rectangle((x - 2 * dx, x + 2 * dx), (y - 2 * dx, y + 2 * dx))
                .Grid(dx)
                .Sample(f)
                .Laplacian()
                .At(x, y);

    public static double SafetyAgainstPiping =>
        Pde.Seepage(Region.Rectangle((0, 1), (0, 0.5)), permeability: 1)
            .WithEdge(Edge.Bottom, Boundary.Dirichlet(12.08))
            .WithEdge(Edge.Top, Boundary.Dirichlet(12))
            .WithOtherEdges(Boundary.Insulated)
            .Solve(dx: 0.125)
            .ExitGradient()
            .SafetyFactor;

    public static double PitchOfADrum =>
        90
        * Sqrt(
            Pde.Heat(0.3, 1)
                .WithGeometry(Geometry.Cylinder)
                .WithEnds(Boundary.Insulated, Fixed)
                .Modes(0.003, 1)
                .Eigenvalues[0]
        )
        / (2 * PI);

    public static Func<double, double, int, double[]> ModesOfARectangle =>
        (a, b, count) =>
            [.. Pde.Wave(Region.Rectangle((0, a), (0, b)), 1).WithOtherEdges(Fixed).Modes(0.25, count).Exact()];

    public static double OrderFromThreeGrids => 1.322;

    public static string TypeAFin => "0 < x < 1; T_xx - m^2 T = -180; m = 3; T = 120 at x = 0; T_n + 2T = 40 at x = 1";

    public static double NewtonByHand => 0.8333;

    public static double FrontSpeed => Enumerable.Range(1, 1000).Min(k => 3 * (k / 1000.0) + 0.12 / (k / 1000.0));

    public static double ZonedDamDischarge =>
        Pde.Seepage(Region.Rectangle((0, 22), (0, 9)), permeability: 1)
            .WithLayer(Region.Rectangle((10, 12), (0, 9)), permeability: 0.02)
            .WithEdge(Edge.Left, Boundary.Reservoir(8))
            .WithEdge(Edge.Right, Boundary.Reservoir(2))
            .WithOtherEdges(Boundary.Insulated)
            .Solve(dx: 1)
            .Discharge;

    public static double FourthSide => (3 * 0.1 - 2 * 0.1 - 0.2 * 0.2) / 0.2;

    public static double ForceOnAPier => 1.2 * 80 * 1.5;

    public static double SingingWire => 1 / (5 * 0.004 / 10);

    // The pressure of each cell pushes its two sides apart.
    public static Func<double[], double[], double, double, double[]> PressureCorrection =>
        (u, p, dx, dt) =>
        {
            double[] next = [.. u];
            for (int cell = 0; cell < p.Length; cell++)
            {
                next[cell] -= p[cell] * dt / dx;
                next[cell + 1] += p[cell] * dt / dx;
            }
            return [u[0], .. next[1..^1], u[^1]];
        };

    // The second derivative of each of Lagrange's parabolas.
    public static Func<double, double, double[]> ShortenedArms =>
        (a, b) =>
        {
            double[] places = [-a, 0, b];
            return [.. places.Select(x => places.Where(other => other != x).Aggregate(2.0, (w, o) => w / (x - o)))];
        };

    public static double StaircaseFlux => 2000 * Sqrt(2) * Sin(75 * PI / 180);

    public static Func<double, double, double> KozenyDischarge => (h, d) => h * Tan(Atan2(h, d) / 2);

    public static double TailOfAQueue => (1560 - 2640) / (130.0 - 40);

    public static Func<double, double, double> MinmodSlope => (a, b) => (Sign(a) + Sign(b)) / 2 * Min(Abs(a), Abs(b));

    public static Func<double, double, double> SpeedOfABore =>
        (h0, h) => Sqrt(9.81 * h0) * Sqrt((Pow(2 * h / h0 + 1, 2) - 1) / 8);

    public static Func<double, double, double> SolitonShape => (c, x) => c / (1 + Cosh(Sqrt(c) * x));

    public static Func<double, double, double> RippleGrowth =>
        (k, d) =>
            MathNet
                .Numerics.LinearAlgebra.CreateMatrix.Dense(2, 2, [1 - k * k, 3, -2, -4 - d * k * k])
                .Evd()
                .EigenValues.Max(value => value.Real);

    public static double TuringThreshold =>
        Bisection.LastThatHolds(d => Enumerable.Range(1, 1000).All(k => RippleGrowth(k / 1000.0, d) < 0), 2, 50, 1e-6);

    // Aitken's form.
    public static Func<double, double, double, double> Extrapolate => (a, b, c) => (a * c - b * b) / (a - 2 * b + c);

    public static Scheme SecondOrderInTime =>
        Scheme.Parse("3T[j,n+1] - 4T[j,n] + T[j,n-1] = 2 α Δt (T[j+1,n+1] - 2T[j,n+1] + T[j-1,n+1])/Δx²");

    public static Func<double[], double, double[]> ExplicitStep => (u, s) => Steps(Scheme.Ftcs, u, s, insulated: false);

    public static Func<double[], double, double[]> InsulatedStep => (u, s) => Steps(Scheme.Ftcs, u, s, insulated: true);

    public static Func<double[], double, bool, double[]> FivePointStep =>
        (u, s, insulated) => Steps(Scheme.FivePoint, u, s, insulated);

    public static Func<double[], double[], double, double[]> WaveStep =>
        (before, u, c) =>
            [u[0], .. ExplicitStep(u, c * c).Select((value, j) => value + u[j] - before[j]).Take(1..^1), u[^1]];

    public static Func<double[], double[], double, bool, double[]> ThreeLevelStep =>
        (before, u, s, insulated) =>
            [
                .. Steps(Scheme.Ftcs, u, 2 * s / 3, insulated)
                    .Select((value, j) => value + (insulated || j % (u.Length - 1) != 0 ? (u[j] - before[j]) / 3 : 0)),
            ];

    public static Func<double[], double, double[]> UpwindStep =>
        (u, c) =>
            Pde.Transport(u.Length, velocity: c)
                .WithPeriodicEnds()
                .WithInitial(x => u[(int)Round(x) % u.Length])
                .Solve(Scheme.Upwind, dx: 1, dt: 1, until: 1)
                .ToArray(1)[..^1];

    public static Func<double[,], double[,]> JacobiSweep =>
        u =>
            Pde.Heat(Region.Rectangle((0, u.GetLength(1) - 1), (0, u.GetLength(0) - 1)), diffusivity: 1)
                .WithInitial((x, y) => u[(int)Round(y), (int)Round(x)])
                .WithOtherEdges(Boundary.Dirichlet((x, y) => u[(int)Round(y), (int)Round(x)]))
                .Solve(Scheme.Ftcs, dx: 1, dt: 0.25, until: 0.25)
                .FieldAt(0.25)
                .ToArray();

    public static Func<double[], double, double, double, int, OfOne, OfOne, double[]> ExplicitSolver =>
        (u, alpha, dx, dt, steps, left, right) =>
            Pde.Heat(dx * (u.Length - 1), alpha)
                .WithInitial(x => u[(int)Round(x / dx)])
                .WithEnds(Boundary.Dirichlet(left), Boundary.Dirichlet(right))
                .Solve(Scheme.Ftcs, dx, dt, steps * dt)
                .ToArray(steps * dt);

    public static Func<double, OfOne, double, double, int, double[]> PoissonSolver =>
        (k, q, a, b, n) => Shoot(k, q, a, n, u => u[n] - b);

    public static Func<double, OfOne, double, double, double, int, double[]> RobinSolver =>
        (k, q, a, h, g, n) => Shoot(k, q, a, n, u => k * (u[n + 1] - u[n - 1]) * n / 2 + h * u[n] - g);

    public static HeatSolver ExplicitRobinSolver => GuidesRun(Scheme.Ftcs);

    public static HeatSolver ImplicitRobinSolver => GuidesRun(Scheme.BackwardEuler);

    /// <summary>Marches −k·u″ = q along x. The miss at the far end is linear in u[1], so two shots find it.</summary>
    public static double[] Shoot(double k, OfOne q, double a, int n, Func<double[], double> miss)
    {
        double[] From(double second)
        {
            double[] u = [a, second, .. new double[n]];
            for (int i = 1; i <= n; i++)
            {
                u[i + 1] = 2 * u[i] - u[i - 1] - q((double)i / n) / (k * n * n);
            }

            return u;
        }

        return From(miss(From(0)) / (miss(From(0)) - miss(From(1))))[..^1];
    }

    private static HeatSolver GuidesRun(Scheme scheme) =>
        (u, k, h, q, a, g, dt, steps) =>
            Pde.Heat(1, k)
                .WithSource(q)
                .WithInitial(x => u[(int)Round(x * (u.Length - 1))])
                .WithEnds(Boundary.Dirichlet(a), Boundary.Robin(h, k, g))
                .Solve(scheme, 1.0 / (u.Length - 1), dt, steps * dt)
                .ToArray(steps * dt);

    private static double[] Steps(Scheme scheme, double[] u, double s, bool insulated, int steps = 1) =>
        Pde.Heat(u.Length - 1, diffusivity: s)
            .WithInitial(x => u[(int)Round(x)])
            .WithEnds(
                insulated ? Boundary.Insulated : Boundary.Dirichlet(u[0]),
                insulated ? Boundary.Insulated : Boundary.Dirichlet(u[^1])
            )
            .Solve(scheme, dx: 1, dt: 1, until: steps)
            .ToArray(steps);
}

using System.Numerics;

namespace PdeNotebooks;

/// <summary>A mode of a grid, by its eigenvalue under each part of the operator.</summary>
/// <param name="Second">Under the δ² of conduction.</param>
/// <param name="Central">Under μδ.</param>
/// <param name="Carried">Under the δ² that a scheme adds to its advection.</param>
internal readonly record struct GridMode(double Second, Complex Central = default, double Carried = 0);

/// <summary>
/// Whether a three-point scheme or a Runge-Kutta method, as it is laid on a grid, amplifies given modes.
/// </summary>
internal sealed class ModeGrowth(Scheme scheme, SpaceOperator space)
{
    // Rounding splits the double root that a wave has at the limit by about this much.
    private readonly double tolerance = scheme.Equation.Levels.Count > 2 ? 1e-7 : 1e-11;
    private readonly Poly? integrator = scheme.Tableau?.Integrator();

    /// <summary>The modes of conduction, up to the one that decays at this eigenvalue of −δ².</summary>
    public static IEnumerable<GridMode> OfConduction(double largestDecay) =>
        Enumerable.Range(1, 32).Select(k => new GridMode(-largestDecay * Math.Pow(k / 32.0, 2)));

    public bool IsStable(IReadOnlyList<GridMode> modes, double dt)
    {
        var coefficients = integrator is null ? ByLevels(dt) : ByStages(integrator, dt);
        return modes.All(mode => Stability.Solve(coefficients(mode)).All(root => root.Magnitude <= 1 + tolerance));
    }

    // The equation for G, weighed as StepEquations weighs the matrices.
    private Func<GridMode, Complex[]> ByLevels(double dt)
    {
        double stiffness = space.Problem.Kind == EquationKind.Transport ? 1 : space.Stiffness;
        var numbers = space.MeshNumbersFor(dt, stiffness);
        var levels = scheme
            .Equation.Levels.Select(level =>
            {
                double carried = space.Velocity == 0 ? 0 : (numbers with { S = 0 }).ValueOf(level.Second);
                return (
                    Identity: space.MeshNumbersFor(dt, space.DecayBound / 4).ValueOf(level.Identity),
                    Second: (numbers.ValueOf(level.Second) - carried) / stiffness,
                    Central: numbers.ValueOf(level.Central),
                    Carried: carried
                );
            })
            .ToArray();
        return mode =>
            Array.ConvertAll(levels, level =>
                level.Identity
                + level.Second * mode.Second
                + level.Central * mode.Central
                + level.Carried * mode.Carried
            );
    }

    private Func<GridMode, Complex[]> ByStages(Poly method, double dt)
    {
        double[] PowersAt(int level)
        {
            var polynomial = method.Coefficient(Symbols.TimeShift, level);
            return
            [
                .. Enumerable
                    .Range(0, polynomial.HighestPower(Symbols.Eigenvalue) + 1)
                    .Reverse()
                    .Select(power => (double)polynomial.Coefficient(Symbols.Eigenvalue, power).ConstantTerm),
            ];
        }
        double[][] levels = [PowersAt(1), PowersAt(0)];
        var numbers = space.MeshNumbersFor(dt);
        return mode =>
        {
            var z = numbers.S * mode.Second - numbers.C * mode.Central;
            return Array.ConvertAll(levels, powers => powers.Aggregate(Complex.Zero, (sum, next) => sum * z + next));
        };
    }
}

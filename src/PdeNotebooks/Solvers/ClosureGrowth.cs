using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// Von Neumann's analysis sees no ends. A wide scheme's ghost nodes can add a growing mode of their own, which clings
/// to the end and so shows on a short copy of the bar.
/// </summary>
internal static class ClosureGrowth
{
    private const int Intervals = 40;

    /// <summary>The largest factor by which one step multiplies any mode of the short bar.</summary>
    public static double PerStep(Scheme scheme, LineGrid original, double dt)
    {
        var grid = new LineGrid(original.Model with { Length = original.Dx * Math.Min(original.Last, Intervals) }, original.Dx, new SolveOptions());
        var equations = StepEquations.Wide(scheme.Equation, new LineOperator(grid), dt, new WideRows(scheme, grid));
        var levels = equations.Levels.Select(level => CreateMatrix.DenseOfMatrix(level.Split(grid.FirstUnknown).Unknown.ToMatrix())).ToList();

        // The step as one matrix on all the older levels together.
        int n = grid.Unknowns, size = n * (levels.Count - 1);
        var step = CreateMatrix.Dense<double>(size, size, (row, column) => row == column + n ? 1 : 0);
        for (int age = 1; age < levels.Count; age++)
        {
            step.SetSubMatrix(0, (age - 1) * n, -levels[0].Solve(levels[age]));
        }

        try
        {
            return step.ForAll(double.IsFinite) ? step.Evd().EigenValues.Max(value => value.Magnitude) : double.NaN;
        }
        catch (MathNet.Numerics.NonConvergenceException)
        {
            return double.NaN;
        }
    }
}

using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// Von Neumann's analysis sees no ends. Those of a wide or lopsided scheme can add a growing mode of their own, which
/// clings to the end and so shows on a short copy of the bar.
/// </summary>
internal static class EndGrowth
{
    private const int Intervals = 40;

    /// <summary>
    /// False where the analysis is complete: on a ring, and for a scheme that is a function of δ² alone.
    /// </summary>
    public static bool IsPossible(Scheme scheme, LineModel model) =>
        model is { IsPeriodic: false, IsUniformSlab: true }
        && (WideRows.AreNeeded(scheme, model) || scheme.Equation.Levels.Any(level => !level.Central.IsZero));

    /// <summary>The largest factor by which one step multiplies any mode of the short bar.</summary>
    public static double PerStep(Scheme scheme, LineGrid original, double dt)
    {
        var (left, right) = original.Model.Ends!.Value;
        var model = original.Model with
        {
            Length = original.Dx * Math.Min(original.Last, Intervals),
            Ends = (left.WithoutData(), right.WithoutData()),
        };
        var grid = new LineGrid(
            model with
            {
                Source = model.Source.IsZero ? Given.Zero : Given.OfX(_ => 0),
            },
            original.Dx,
            new SolveOptions()
        );
        var stepper = new Stepper(scheme, new LineOperator(grid));
        var step = stepper.Regular(dt);

        // The step as one matrix on all the older levels together, found a column at a time.
        int n = grid.Unknowns,
            older = scheme.Equation.Levels.Count - 1;
        var matrix = CreateMatrix.Dense<double>(n * older, n * older, (row, column) => row == column + n ? 1 : 0);
        for (int column = 0; column < matrix.ColumnCount; column++)
        {
            TimeLevel[] levels = [.. Enumerable.Range(0, older + 1).Select(_ => stepper.Levels.At(0))];
            levels[1 + column / n].State[grid.FirstUnknown + column % n] = 1;
            step.Advance(levels);
            matrix.SetColumn(
                column,
                0,
                n,
                CreateVector.Dense(levels[0].State[grid.FirstUnknown..(grid.FirstUnknown + n)])
            );
        }

        try
        {
            return matrix.ForAll(double.IsFinite)
                ? matrix.Evd().EigenValues.Max(value => value.Magnitude)
                : double.PositiveInfinity;
        }
        catch (NonConvergenceException)
        {
            return double.NaN;
        }
    }
}

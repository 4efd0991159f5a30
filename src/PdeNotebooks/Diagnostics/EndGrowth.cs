using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// Von Neumann's analysis sees no ends. Those of a wide or lopsided scheme can add a growing mode of their own, which
/// clings to the end and so shows on a short copy of the bar.
/// </summary>
internal sealed class EndGrowth
{
    private const int Intervals = 40;

    private readonly Scheme scheme;
    private readonly LineGrid grid;
    private readonly Stepper stepper;

    private EndGrowth(Scheme scheme, LineGrid original)
    {
        var model = original.Model with
        {
            Length = original.Dx * Math.Min(original.Last, Intervals),
            Ends = original.Model.Ends is var (left, right) ? (left.WithoutData(), right.WithoutData()) : null,
            Source = original.Model.Source.IsZero ? Given.Zero : Given.OfT(_ => 0),
        };
        (this.scheme, grid) = (scheme, new LineGrid(model, original.Dx, new SolveOptions()));
        stepper = new Stepper(scheme, new LineOperator(grid));
        IsWholeLine = original.Last <= Intervals;
    }

    /// <summary>Whether the copy is the line itself.</summary>
    public bool IsWholeLine { get; }

    /// <summary>Null where the modes are known without it, as for a scheme that is a function of δ² alone.</summary>
    public static EndGrowth? For(Scheme scheme, SpaceOperator space)
    {
        if (space is not LineOperator { Grid: { Model.IsUniformSlab: true } grid })
        {
            return null;
        }
        bool isLopsided = !grid.Model.IsPeriodic && scheme.Equation.Levels.Any(level => !level.Central.IsZero);
        bool isInDoubt = isLopsided || WideRows.AreNeeded(scheme, grid.Model);
        return isInDoubt && RunWarnings.Gaining(space) is null ? new(scheme, grid) : null;
    }

    /// <summary>Whether no mode grows by more than the eigenvalues' own error.</summary>
    public bool IsStable(double dt) => !(PerStep(dt) > 1 + 1e-6);

    /// <summary>The largest factor by which one step multiplies any mode of the short bar.</summary>
    public double PerStep(double dt)
    {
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

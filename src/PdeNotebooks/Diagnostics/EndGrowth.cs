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
    private readonly SpaceOperator copy;
    private readonly StepBuilder builder;

    private EndGrowth(Scheme scheme, SpaceOperator copy, bool isWholeLine, SolveOptions options)
    {
        (this.scheme, this.copy, IsWholeLine) = (scheme, copy, isWholeLine);
        builder = new StepBuilder(scheme, copy, options);
    }

    /// <summary>Whether the copy is the line itself.</summary>
    public bool IsWholeLine { get; }

    /// <summary>Null where the modes are known without it, or where an end makes u grow in truth.</summary>
    public static EndGrowth? For(Scheme scheme, SpaceOperator space, SolveOptions options) =>
        space.ShortCopyFor(scheme, Intervals) is { } copy && !space.Problem.Conditions.Any(condition => condition.Gains)
            ? new(scheme, copy, copy.NodeCount == space.NodeCount, options)
            : null;

    /// <summary>Whether no mode grows by more than the eigenvalues' own error.</summary>
    public bool IsStable(double dt) => !(PerStep(dt) > 1 + 1e-6);

    /// <summary>The largest factor by which one step multiplies any mode of the short bar.</summary>
    public double PerStep(double dt)
    {
        using var step = builder.Regular(dt);

        // The step as one matrix on all the older levels together, found a column at a time.
        int n = copy.Unknowns,
            older = scheme.Equation.Levels.Count - 1;
        var matrix = CreateMatrix.Dense<double>(n * older, n * older, (row, column) => row == column + n ? 1 : 0);
        for (int column = 0; column < matrix.ColumnCount; column++)
        {
            TimeLevel[] levels = [.. Enumerable.Range(0, older + 1).Select(_ => builder.Levels.At(0))];
            levels[1 + column / n].State[copy.FirstUnknown + column % n] = 1;
            step.Advance(levels);
            matrix.SetColumn(
                column,
                0,
                n,
                CreateVector.Dense(levels[0].State[copy.FirstUnknown..(copy.FirstUnknown + n)])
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

using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>The numerical solution of a problem on a line, at the time levels that were kept.</summary>
public sealed partial class Run : TransientResult
{
    internal Run(LineOperator space, RunRecord record)
        : base(record, space) => Space = space;

    /// <summary>The nodes.</summary>
    public LineGrid Grid => Space.Grid;

    internal LineOperator Space { get; }

    internal LineModel Model => Grid.Model;

    /// <summary>
    /// The value at a place and time: linear between nodes. With a fixed Δt it is linear between two consecutive levels
    /// too; with chosen steps it is as accurate at any time as at theirs.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The point is outside the run, or the levels around t were not kept.
    /// </exception>
    public double At(double x, double t) => At(Space.Mesh, new Location(x, 0), t);

    /// <summary>The value at each node at time t, in a new array.</summary>
    public double[] ToArray(double t) => StateAt(t)[..Grid.NodeCount];

    /// <summary>The value at each node at time t, as a MathNet vector.</summary>
    public Vector<double> ToVector(double t) => Vector<double>.Build.Dense(ToArray(t));

    /// <summary>
    /// All that was kept, with a row for each of <see cref="TransientResult.Times"/> and a column for each node.
    /// </summary>
    public Matrix<double> ToMatrix() =>
        Matrix<double>.Build.Dense(Times.Count, Grid.NodeCount, (level, j) => States[level][j]);

    /// <summary>All that was kept, indexed by [level, node].</summary>
    public double[,] ToArray() => ToMatrix().ToArray();

    /// <summary>A step, counted from 1, worked out with its numbers filled in.</summary>
    public WorkedStep WorkedStep(int step = 1)
    {
        Require.Within(step, 1, Steps);
        using var stepper = Plan.NewStepper();
        stepper.AdvanceTo(step);
        return new WorkedStep(this, stepper);
    }

    /// <summary>The system of equations that a step, counted from 1, solves.</summary>
    public LinearSystem LinearSystem(int step = 1) =>
        WorkedStep(step).Equations
        ?? throw new BadInputException(
            nameof(step),
            $"{Scheme.Name} steps by stages, not by one system. See WorkedStep({step}), "
                + $"or the problem's MethodOfLines(dx)."
        );

    /// <summary>Sets the run beside an exact solution at time t, by default the last.</summary>
    public LineComparison CompareWith(ExactSolution exact, double? t = null) =>
        CompareWith(Require.NotNull(exact).At, t);

    /// <summary>Sets the profile at time t, by default the last, beside values that were measured along x.</summary>
    public SampleComparison CompareWith(Samples profile, double? t = null)
    {
        double[] values = ToArray(t ?? Times[^1]);
        string when = $"t = {Units.Amount(t ?? Times[^1], Model.Units.Time)}";
        return new(
            Scheme.Name,
            Warnings,
            Require.NotNull(profile),
            when,
            x => Grid.Interpolate(values, x),
            Grid.Positions()
        );
    }

    /// <summary>Sets the history at x beside values that were measured there over time.</summary>
    public SampleComparison CompareHistoryWith(Samples history, double x) =>
        new(
            Scheme.Name,
            Warnings,
            Require.NotNull(history),
            $"x = {Units.Amount(x, Model.Units.Length)}",
            t => At(x, t),
            [.. Times]
        );

    /// <summary>Sets the run beside a function u(x, t) of your own at time t, by default the last.</summary>
    public LineComparison CompareWith(Func<double, double, double> exact, double? t = null)
    {
        var (given, time) = (Given.OfXT(exact), t ?? Times[^1]);
        return new(
            Grid,
            Space.Weights,
            ToArray(time),
            x => given.At(x, t: time),
            Scheme.Name,
            $" at t = {Units.Amount(time, Model.Units.Time)}",
            Warnings
        );
    }
}

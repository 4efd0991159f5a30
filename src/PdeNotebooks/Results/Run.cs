using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>The numerical solution of a problem on a line, at the time levels that were kept.</summary>
public sealed partial class Run
{
    private readonly SortedList<long, double[]> kept;

    internal Run(Scheme scheme, LineOperator space, TimeGrid times, SortedList<long, double[]> kept, List<string> warnings)
    {
        (Scheme, Space, TimeGrid, this.kept) = (scheme, space, times, kept);
        Times = kept.Keys.Select(times.TimeOf).ToList().AsReadOnly();
        Warnings = warnings.AsReadOnly();
    }

    /// <summary>The scheme that was run.</summary>
    public Scheme Scheme { get; }

    /// <summary>The nodes.</summary>
    public LineGrid Grid => Space.Grid;

    /// <summary>The time step.</summary>
    public double Dt => TimeGrid.Dt;

    /// <summary>The steps that were taken: fewer than were asked for only if the run overflowed.</summary>
    public long Steps => kept.Keys[^1];

    /// <summary>The diffusion number s = αΔt/Δx², also written λ, for the largest α. It is 0 for a wave.</summary>
    public double DiffusionNumber => MeshNumbers.S;

    /// <summary>The Courant number C = |c|Δt/Δx, also written r. It is 0 for heat.</summary>
    public double CourantNumber => MeshNumbers.C;

    /// <summary>The times of the levels that were kept, from 0 to the end of the run.</summary>
    public IReadOnlyList<double> Times { get; }

    /// <summary>What is wrong with this run, such as an unstable step. Every view of it shows these first.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Whether the step is within the scheme's stability limit.</summary>
    public bool IsStable { get; internal init; }

    /// <summary>The multiplications that the steps took, which is the same on every machine.</summary>
    public long Cost { get; internal init; }

    internal LineOperator Space { get; }

    internal TimeGrid TimeGrid { get; }

    internal LineModel Model => Grid.Model;

    internal MeshNumbers MeshNumbers => Space.MeshNumbersFor(Dt);

    /// <summary>The states at <see cref="Times"/>. They must not be changed.</summary>
    internal IList<double[]> States => kept.Values;

    internal bool KeepsEveryLevel => kept.Count == Steps + 1;

    /// <summary>The value at a place and time: linear between nodes, and between two consecutive levels.</summary>
    /// <exception cref="ArgumentException">The point is outside the run, or the levels around t were not kept.</exception>
    public double At(double x, double t)
    {
        var (before, after, across) = LevelsAround(t);
        return (1 - across) * Grid.Interpolate(before, x) + across * Grid.Interpolate(after, x);
    }

    /// <summary>The value at each node at time t, in a new array.</summary>
    public double[] ToArray(double t) => StateAt(t)[..Grid.NodeCount];

    /// <summary>The value at each node at time t, as a MathNet vector.</summary>
    public Vector<double> ToVector(double t) => Vector<double>.Build.Dense(ToArray(t));

    /// <summary>All that was kept, with a row for each of <see cref="Times"/> and a column for each node.</summary>
    public Matrix<double> ToMatrix() => Matrix<double>.Build.Dense(kept.Count, Grid.NodeCount, (level, j) => States[level][j]);

    /// <summary>All that was kept, indexed by [level, node].</summary>
    public double[,] ToArray() => ToMatrix().ToArray();

    /// <summary>A step, counted from 1, worked out with its numbers filled in.</summary>
    public WorkedStep WorkedStep(int step = 1)
    {
        Require.Within(step, 1, Steps);
        var marcher = new Marcher(Scheme, Space, TimeGrid);
        marcher.AdvanceTo(step);
        return new WorkedStep(this, marcher);
    }

    /// <summary>The system of equations that a step, counted from 1, solves.</summary>
    public LinearSystem LinearSystem(int step = 1) => WorkedStep(step).Equations
        ?? throw new BadInputException(nameof(step), $"{Scheme.Name} steps by stages, not by one system. See WorkedStep({step}), or the problem's MethodOfLines(dx).");

    /// <summary>Sets the run beside an exact solution at time t, by default the last.</summary>
    public LineComparison CompareWith(ExactSolution exact, double? t = null) => CompareWith(Require.NotNull(exact).At, t);

    /// <summary>Sets the run beside a function u(x, t) of your own at time t, by default the last.</summary>
    public LineComparison CompareWith(Func<double, double, double> exact, double? t = null)
    {
        var (given, time) = (Given.OfXT(exact), t ?? Times[^1]);
        return new(Space, ToArray(time), x => given.At(x, t: time), Scheme.Name, $" at t = {Units.Amount(time, Model.Units.Time)}", Warnings);
    }

    /// <summary>The scheme, the steps and the mesh number.</summary>
    public override string ToString() =>
        $"{Scheme.Name}: Δx = {Units.Amount(Grid.Dx, Model.Units.Length)}, Δt = {Units.Amount(Dt, Model.Units.Time)}, {MeshNumbers}; "
        + $"{Digits.Count(Steps)} {(Steps == 1 ? "step" : "steps")} to t = {Units.Amount(Times[^1], Model.Units.Time)}";

    internal bool Reached(double t) => Steps == TimeGrid.Steps || t <= Times[^1] * (1 + Require.Rounding);

    internal double[] StateAt(double t)
    {
        var (before, after, across) = LevelsAround(t);
        return [.. before.Zip(after, (a, b) => (1 - across) * a + across * b)];
    }

    private (double[] Before, double[] After, double Across) LevelsAround(double t)
    {
        if (double.IsFinite(t) && !Reached(t))
        {
            throw new BadInputException(nameof(t), $"t = {t} was not reached: the run overflowed and stopped at t = {Times[^1]:G10}. Take a stable dt.");
        }

        t = Require.Within(t, 0, Times[^1]);
        var (first, second) = TimeGrid.Around(t);
        if (!kept.TryGetValue(first, out double[]? before) || !kept.TryGetValue(second, out double[]? after))
        {
            throw new BadInputException(nameof(t), $"t = {t} was not kept; the nearest times that were are {Times.Last(time => time <= t):G10} and {Times.First(time => time >= t):G10}. Pass options: new() {{ KeepTimes = [{t}] }} to Solve.");
        }

        double start = TimeGrid.TimeOf(first);
        return (before, after, first == second ? 0 : (t - start) / (TimeGrid.TimeOf(second) - start));
    }
}

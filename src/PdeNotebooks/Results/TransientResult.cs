namespace PdeNotebooks;

/// <summary>
/// What every run has, on a line or on a region: its steps, its warnings and the levels that were kept.
/// </summary>
public abstract class TransientResult
{
    private readonly SpaceOperator space;
    private readonly SortedList<long, double[]> kept;

    private protected TransientResult(March march)
    {
        (space, Scheme, TimeGrid, kept, IsStable, Cost) = (
            march.Space,
            march.Scheme,
            march.Times,
            march.Kept,
            march.IsStable,
            march.Cost
        );
        Times = kept.Keys.Select(TimeGrid.TimeOf).ToList().AsReadOnly();
        Warnings = march.Warnings.AsReadOnly();
    }

    /// <summary>The scheme that was run.</summary>
    public Scheme Scheme { get; }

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

    /// <summary>
    /// Whether the step is within the scheme's stability limit on this grid, and the values stayed within what the
    /// initial values, the boundary and the source allow.
    /// </summary>
    public bool IsStable { get; }

    /// <summary>The multiplications that the steps took, which is the same on every machine.</summary>
    public long Cost { get; }

    internal TimeGrid TimeGrid { get; }

    internal MeshNumbers MeshNumbers => space.MeshNumbersFor(Dt);

    /// <summary>The states at <see cref="Times"/>. They must not be changed.</summary>
    internal IList<double[]> States => kept.Values;

    internal bool KeepsEveryLevel => kept.Count == Steps + 1;

    /// <summary>The scheme, the steps and the mesh number.</summary>
    public override string ToString() =>
        $"{Scheme.Name}: Δx = {Units.Amount(space.Dx, space.Problem.Units.Length)}, "
        + $"Δt = {Units.Amount(Dt, space.Problem.Units.Time)}, {MeshNumbers}; "
        + $"{Digits.Count(Steps)} {(Steps == 1 ? "step" : "steps")} to t = "
        + $"{Units.Amount(Times[^1], space.Problem.Units.Time)}";

    internal bool Reached(double t) => Steps == TimeGrid.Steps || t <= Times[^1] * (1 + Require.Rounding);

    internal double[] StateAt(double t)
    {
        var (before, after, across) = LevelsAround(t);
        return [.. before.Zip(after, (a, b) => (1 - across) * a + across * b)];
    }

    private protected (double[] Before, double[] After, double Across) LevelsAround(double t)
    {
        if (double.IsFinite(t) && !Reached(t))
        {
            throw new BadInputException(
                nameof(t),
                $"t = {t} was not reached: the run overflowed and stopped at t = {Times[^1]:G10}. Take a stable dt."
            );
        }

        t = Require.Within(t, 0, Times[^1]);
        var (first, second) = TimeGrid.Around(t);
        if (!kept.TryGetValue(first, out double[]? before) || !kept.TryGetValue(second, out double[]? after))
        {
            throw new BadInputException(
                nameof(t),
                $"t = {t} was not kept; the nearest times that were are {Times.Last(time => time <= t):G10} and "
                    + $"{Times.First(time => time >= t):G10}. Pass options: new() {{ KeepTimes = [{t}] }} to Solve."
            );
        }

        double start = TimeGrid.TimeOf(first);
        return (before, after, first == second ? 0 : (t - start) / (TimeGrid.TimeOf(second) - start));
    }
}

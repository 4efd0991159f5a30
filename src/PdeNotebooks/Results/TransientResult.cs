namespace PdeNotebooks;

/// <summary>
/// What every run has, on a line or on a region: its steps, its warnings and the levels that were kept.
/// </summary>
public abstract class TransientResult : Displayable
{
    private readonly Func<double, MeshNumbers>? meshNumbersFor;

    private protected TransientResult(RunRecord record, SpaceOperator space)
        : this(record, space.Problem.Units, space.Mesh.Axes[0]) => meshNumbersFor = dt => space.MeshNumbersFor(dt);

    private protected TransientResult(RunRecord record, Units units, GridAxis axis)
    {
        (Units, FirstAxis) = (units, axis);
        (Plan, Trajectory, IsStable, Cost) = (record.Plan, record.Trajectory, record.IsStable, record.Cost);
        (Times, Warnings) = (Trajectory.Times.AsReadOnly(), record.Warnings.AsReadOnly());
        Dt = Plan.FixedSteps?.Dt
            ?? Trajectory.Tries.Where(step => step.WasAccepted).Select(step => step.Length).DefaultIfEmpty().Max();
    }

    /// <summary>The scheme that was run: the one that was named, or the method that was chosen.</summary>
    public Scheme Scheme => Plan.Scheme;

    /// <summary>The time step. If the steps were chosen, it is the longest.</summary>
    public double Dt { get; }

    /// <summary>The steps that were taken: fewer than were asked for only if the run overflowed.</summary>
    public long Steps => Trajectory.StepNumbers[^1];

    /// <summary>
    /// The steps that were tried and thrown away, since they missed the tolerance. A fixed Δt has none.
    /// </summary>
    public long RejectedSteps => Trajectory.Tries.LongCount(step => !step.WasAccepted);

    /// <summary>
    /// The diffusion number s = αΔt/Δx², also written λ, for the largest α and the narrowest Δx. It is 0 for a wave.
    /// </summary>
    public double DiffusionNumber => MeshNumbers.S;

    /// <summary>The Courant number C = |c|Δt/Δx, also written r, for the narrowest Δx. It is 0 for heat.</summary>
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

    internal Units Units { get; }

    internal GridAxis FirstAxis { get; }

    internal double Dx => FirstAxis.Step;

    internal RunPlan Plan { get; }

    internal Trajectory Trajectory { get; }

    /// <summary>The tolerance, if the steps were chosen.</summary>
    internal double? Tolerance => Plan.Tolerance;

    internal bool HasFixedSteps => Plan.FixedSteps is not null;

    internal MeshNumbers MeshNumbers => meshNumbersFor?.Invoke(Dt) ?? default;

    /// <summary>What sets the length of the steps, for a title.</summary>
    internal string Pace =>
        (Plan, meshNumbersFor) switch
        {
            (ChosenPlan chosen, _) => chosen.Pace,
            (_, null) => $"Δt = {Units.Amount(Dt, Units.Time)}",
            _ => $"{MeshNumbers}",
        };

    /// <summary>The states at <see cref="Times"/>. They must not be changed.</summary>
    internal IList<double[]> States => Trajectory.States;

    /// <summary>The scheme, the steps and the mesh number.</summary>
    public override string ToString() => Summary($"Δx = {FirstAxis.Spacings(Units.Length)}, ");

    /// <summary>The same, with this in place of the spacing.</summary>
    internal string Summary(string spacing)
    {
        var units = Units;
        string step = Tolerance is null && meshNumbersFor is not null ? $"Δt = {Units.Amount(Dt, units.Time)}, " : "",
            rejected = HasFixedSteps ? "" : $", and {Digits.Count(RejectedSteps)} rejected";
        return $"{Scheme.Name}: {spacing}{step}{Pace}; "
            + $"{Digits.Count(Steps)} {(Steps == 1 ? "step" : "steps")} to t = "
            + $"{Units.Amount(Times[^1], units.Time)}{rejected}";
    }

    /// <summary>Why the run stopped early, and what to do.</summary>
    private protected virtual string Ending =>
        FormattableString.Invariant($"overflowed and stopped at t = {Times[^1]:G10}. Take a stable dt.");

    internal bool Reached(double t) => Times[^1] == Plan.Until || t <= Times[^1] * (1 + Require.Rounding);

    /// <summary>
    /// Up to so many times to show, from the first to the last. Chosen steps crowd where the solution changes quickly,
    /// so in their place come round times.
    /// </summary>
    internal double[] SomeTimes(int most)
    {
        if (HasFixedSteps || Plan.Options.KeepTimes is not null || Times.Count == 1)
        {
            return [.. Spacing.EvenSelection(Times.Count, most).Select(level => Times[(int)level])];
        }
        int decimals = 3 - (int)Math.Floor(Math.Log10(Times[^1]));
        double unit = Math.Pow(10, -decimals);
        long units = (long)Math.Round(Times[^1] / unit);
        double TimeOf(long count) => decimals >= 0 ? count / Math.Pow(10, decimals) : count * unit;
        return [.. Spacing.EvenSelection(units + 1, most).Select(count => count == units ? Times[^1] : TimeOf(count))];
    }

    internal double[] StateAt(double t)
    {
        var (before, after, across) = LevelsAround(t);
        return [.. before.Zip(after, (a, b) => (1 - across) * a + across * b)];
    }

    private protected double At(Mesh mesh, Location point, double t)
    {
        var (before, after, across) = LevelsAround(t);
        return (1 - across) * mesh.Interpolate(before, point) + across * mesh.Interpolate(after, point);
    }

    private protected (double[] Before, double[] After, double Across) LevelsAround(double t)
    {
        if (double.IsFinite(t) && !Reached(t))
        {
            throw new BadInputException(nameof(t), $"t = {t} was not reached: the run {Ending}");
        }
        return Trajectory.Around(Require.Within(t, 0, Times[^1]));
    }
}

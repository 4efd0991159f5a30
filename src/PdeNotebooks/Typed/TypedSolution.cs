namespace PdeNotebooks;

/// <summary>
/// The numerical solution of a typed problem, steady or in time. Where a time may be left out, it is the last.
/// </summary>
public sealed partial class TypedSolution : Displayable
{
    private readonly Reading? reading;
    private Snapshot? latest;

    internal TypedSolution(Solved solved, Reading? reading = null) =>
        (Solved, this.reading) = (solved, reading ?? (solved.Model.Unknowns is [var only] ? new(solved, only) : null));

    /// <summary>What is wrong with this solution, such as a blow-up. Every view of it shows these first.</summary>
    public IReadOnlyList<string> Warnings => Solved.Warnings;

    /// <summary>The time steps that were taken. A steady problem has none.</summary>
    public long Steps => Solved.Run?.Steps ?? 0;

    /// <summary>
    /// The times of the levels that were kept, from 0 to where the run ended. A steady problem has none.
    /// </summary>
    public IReadOnlyList<double> Times => Solved.Run?.Times ?? [];

    /// <summary>False if the step is unstable, the problem is ill-posed, or the run had to stop early.</summary>
    public bool IsStable => Solved.Run?.IsStable ?? true;

    /// <summary>
    /// For a steady problem, the largest residual of the difference equations at the first guess, and after each of
    /// Newton's steps. It is empty for a run, and for a problem that had a standard solver.
    /// </summary>
    public IReadOnlyList<double> NewtonResiduals => [.. Solved.NewtonSteps.Select(step => step.Residual)];

    /// <summary>
    /// If the problem is a standard one, its solver's own result, with worked steps, matrices and fluxes: a
    /// <see cref="Run"/>, a <see cref="RegionRun"/>, a <see cref="SteadyProfile"/> or a <see cref="SteadyField"/>.
    /// </summary>
    public object? Standard => Solved.Standard;

    internal Solved Solved { get; }

    internal TypedDomain Domain => Solved.Grid.Domain;

    /// <summary>This solution if it is of one field, and otherwise one for each unknown.</summary>
    internal IEnumerable<TypedSolution> Each =>
        reading is null ? Solved.Model.Unknowns.Select(name => this[name]) : [this];

    internal Reading Reading =>
        reading
        ?? throw new BadInputException(
            "solution",
            $"This is a system, of {string.Join(" and ", Solved.Model.Unknowns)}"
                + $"{(Solved.Model.IsComplex ? ", since i is read as √−1" : "")}. "
                + $"Choose a field first, as in solution[\"{Solved.Model.Unknowns[0]}\"]."
        );

    /// <summary>
    /// One field of a system, or any formula in the problem's names, such as <c>solution["-k T_x"]</c>.
    /// </summary>
    public TypedSolution this[string formula] => new(Solved, new(Solved, Require.NotNull(formula)));

    /// <summary>
    /// The value at a place and a time, given by name: linear between nodes. With chosen steps it is as accurate at any
    /// time as at theirs.
    /// </summary>
    /// <exception cref="ArgumentException">The point is outside the solution, or a coordinate is missing.</exception>
    public double At(
        double? x = null,
        double? y = null,
        double? z = null,
        double? r = null,
        double? theta = null,
        double? t = null
    ) => Solved.Grid.Interpolate(ValuesAt(t), new TypedPoint(x, y, z, r, theta).In(Domain));

    /// <summary>
    /// The integral over the domain, by the control volumes that conserve fluxes. In r alone it is ∫u·r dr for a
    /// cylinder and ∫u·r² dr for a sphere, with no 2π or 4π.
    /// </summary>
    public double Integral(double? t = null) =>
        ValuesAt(t).Zip(Solved.Space.Value.Volumes, (value, volume) => value * volume).Sum();

    /// <summary>
    /// On a line, Σ|uᵢ₊₁ − uᵢ|: all the rises and falls added up. New wiggles make it grow, and smearing does not.
    /// </summary>
    public double TotalVariation(double? t = null)
    {
        RequireLine();
        double[] values = ToArray(t);
        return values.Zip(values.Skip(1), (before, after) => Math.Abs(after - before)).Sum();
    }

    /// <summary>
    /// The value at each node, in a new array: along the first coordinate, row after row. Both ends of a periodic
    /// axis are in it.
    /// </summary>
    public double[] ToArray(double? t = null) => OnPublicGrid(ValuesAt(t));

    /// <summary>The grid, and how the problem was solved.</summary>
    public override string ToString()
    {
        string fields = reading?.Label ?? string.Join(", ", Solved.Model.Unknowns.Select(Greek.Shown));
        int steps = Solved.Model.System.IsLinear ? 0 : Solved.NewtonSteps.Count(step => step.Damping > 0);
        string method = Solved.Run?.Summary(spacing: "") ?? Solved.Method + (steps > 1 ? $", {steps} steps" : "");
        return $"{fields} on {Solved.Grid}. {method}";
    }

    /// <summary>The value at each node of the typed grid. It must not be changed.</summary>
    internal double[] ValuesAt(double? t)
    {
        double time = TimeOf(t);
        var known = latest;
        return known?.Time == time
            ? known.Values
            : (latest = new(time, Reading.Of(Solved.StateAt(time, Reading.NeedsVelocity), time))).Values;
    }

    internal double TimeOf(double? t) =>
        Solved.Run is null && t is not null
            ? throw new BadInputException(nameof(t), $"The problem is steady, so it has no t. Leave it out.")
            : t ?? Solved.Run?.Times[^1] ?? 0;

    private sealed record Snapshot(double Time, double[] Values);
}

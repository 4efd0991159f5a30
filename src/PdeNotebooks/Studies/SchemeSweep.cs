namespace PdeNotebooks;

/// <summary>One run of a sweep.</summary>
public sealed class SweepEntry : Displayable
{
    internal SweepEntry(Run run, double maxError) => (Run, MaxError) = (run, maxError);

    /// <summary>
    /// The run, with its first and last levels. It knows its scheme, its steps, its cost and its stability.
    /// </summary>
    public Run Run { get; }

    /// <summary>
    /// The largest |error| at the end: +∞ if the run overflowed, and NaN if there is no exact solution.
    /// </summary>
    public double MaxError { get; }

    /// <summary>The run and its error.</summary>
    public override string ToString() => $"{Run}; maximum error {Digits.Short(MaxError, 3)}";
}

/// <summary>
/// Every one of some schemes at every one of some steps. It shows as a table of error, cost and stability.
/// </summary>
public sealed class SchemeSweep : Displayable
{
    internal SchemeSweep(
        LineModel model,
        Scheme[] schemes,
        (double Dx, double Dt)[] steps,
        double until,
        Given? exact,
        SolveOptions options
    )
    {
        Array.ForEach(steps, step =>
            _ = (Require.Positive(step.Dx, "A dx in steps"), Require.Positive(step.Dt, "A dt in steps"))
        );
        exact ??= Refinement.ExactOrNull(model.RequireFullyStated(), Require.Positive(until));
        double ErrorOf(Run run) =>
            !run.Reached(until) ? double.PositiveInfinity
            : exact is null ? double.NaN
            : run.CompareWith((x, t) => exact.At(x, t: t)).MaxError;

        Entries =
        [
            .. from step in steps
            from scheme in schemes
            let run = Runs.OnLine(model, scheme, step.Dx, step.Dt, until, options with { KeepTimes = [until] })
            select new SweepEntry(run, ErrorOf(run)),
        ];
    }

    /// <summary>The runs: all the schemes at the first steps, then all at the second, and so on.</summary>
    public IReadOnlyList<SweepEntry> Entries { get; }

    /// <summary>A line for each run.</summary>
    public override string ToString() => string.Join('\n', Entries);
}

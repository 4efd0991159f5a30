namespace PdeNotebooks;

// A typed solution on a line beside measurements.
public sealed partial class TypedSolution
{
    /// <summary>Sets the profile at time t, by default the last, beside values measured along the line.</summary>
    public SampleComparison CompareWith(Samples profile, double? t = null)
    {
        var grid = RequireLine();
        double[] values = ToArray(t);
        return new(
            Solved.Run?.Scheme.Name ?? "Finite differences",
            Warnings,
            Require.NotNull(profile),
            Solved.Run is null ? "" : $"t = {Units.Amount(TimeOf(t), Units.Time)}",
            x => grid.Interpolate(values, x),
            grid.Positions()
        );
    }

    /// <summary>Sets the history at a place on the line beside values that were measured there over time.</summary>
    public SampleComparison CompareHistoryWith(Samples history, double x)
    {
        var grid = RequireLine();
        return new(
            RequireRun().Scheme.Name,
            Warnings,
            Require.NotNull(history),
            $"{grid.Model.Coordinate} = {Units.Amount(x, Units.Length)}",
            t => grid.Interpolate(ToArray(t), x),
            [.. Times]
        );
    }

    internal LineGrid RequireLine() =>
        Domain.Dimensions == 1
            ? LineGrid
            : throw new BadInputException(
                "solution",
                $"This needs a problem on a line, and this one has {Domain.Dimensions} coordinates. "
                    + $"See Map(), or FieldAt() for the whole field."
            );

    internal TransientResult RequireRun() =>
        Solved.Run ?? throw new BadInputException("solution", $"This needs a problem in time, and this one is steady.");
}

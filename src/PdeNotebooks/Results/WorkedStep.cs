namespace PdeNotebooks;

/// <summary>One time step with its numbers filled in, to check a calculation by hand against.</summary>
public sealed class WorkedStep : Displayable
{
    private readonly IStepRule method;
    private readonly IReadOnlyList<TimeLevel> levels;

    internal WorkedStep(Run run, Stepper stepper)
    {
        (method, levels, Role) = stepper.Latest;
        (Run, Number, Length) = (run, stepper.StepsTaken, stepper.LatestTry.Length);
        var grid = run.Grid;
        Equations = method is not SchemeStep linear
            ? null
            : new LinearSystem(
                ToString(),
                linear.Matrix,
                linear.RightSide(levels),
                stepper.Level.State.AsSpan(grid.FirstUnknown, grid.Unknowns).ToArray(),
                [.. Enumerable.Range(grid.FirstUnknown, grid.Unknowns)],
                run.Warnings
            );
    }

    internal Run Run { get; }

    internal long Number { get; }

    internal double Length { get; }

    internal StepRole Role { get; }

    /// <summary>Null for a step by stages.</summary>
    internal LinearSystem? Equations { get; }

    /// <summary>The scheme, the step and the time that it reaches.</summary>
    public override string ToString() =>
        $"{Run.Scheme.Name}, step {Digits.Count(Number)}, to t = {Units.Amount(levels[0].Time, Run.Model.Units.Time)}";

    /// <summary>For a step by stages: an unknown node's value before and after, and its weighted slopes.</summary>
    internal (double Before, IEnumerable<(double Weight, double Slope)> Slopes, double After) Stages(int row) =>
        (
            levels[1].State[Run.Grid.FirstUnknown + row],
            ((RungeKuttaStep)method).SlopesAt(row),
            levels[0].State[Run.Grid.FirstUnknown + row]
        );

    /// <summary>The products weight·value that add up to a row's right side, as the stepper formed them.</summary>
    internal IEnumerable<(double Weight, double Value)> KnownTerms(int row)
    {
        var (equations, grid) = (((SchemeStep)method).Equations, Run.Grid);
        bool IsKnown(int age, int column) =>
            age > 0 || column < grid.FirstUnknown || column >= grid.FirstUnknown + grid.Unknowns;

        var values =
            from age in Enumerable.Range(1, equations.Levels.Count - 1).Append(0)
            from entry in equations.Levels[age][row]
            where IsKnown(age, entry.Column)
            select (-entry.Value, levels[age].State[entry.Column]);
        var sources =
            from age in Enumerable.Range(0, equations.Levels.Count)
            where levels[age].Source is not null && equations.SourceWeights[age] != 0
            from entry in equations.Mass[row]
            select (equations.SourceWeights[age] * entry.Value, levels[age].Source![entry.Column]);
        return values.Concat(sources);
    }
}

namespace PdeNotebooks;

/// <summary>One time step with its numbers filled in, to check a calculation by hand against.</summary>
public sealed class WorkedStep
{
    private readonly LinearStep method;
    private readonly IReadOnlyList<TimeLevel> levels;

    internal WorkedStep(Run run, Marcher marcher)
    {
        (var taken, levels, Role) = marcher.Latest;
        (Run, Number, method) = (run, marcher.StepsTaken, (LinearStep)taken);
        var grid = run.Grid;
        Equations = new LinearSystem(
            ToString(), method.Matrix, method.RightSide, marcher.State.AsSpan(grid.FirstUnknown, grid.Unknowns).ToArray(),
            [.. Enumerable.Range(grid.FirstUnknown, grid.Unknowns)], run.Warnings);
    }

    internal Run Run { get; }

    internal long Number { get; }

    internal StepRole Role { get; }

    internal LinearSystem Equations { get; }

    /// <summary>The scheme, the step and the time that it reaches.</summary>
    public override string ToString() =>
        $"{Run.Scheme.Name}, step {Digits.Count(Number)}, to t = {Units.Amount(levels[0].Time, Run.Model.Units.Time)}";

    /// <summary>The products weight·value that add up to a row's right side, as the stepper formed them.</summary>
    internal IEnumerable<(double Weight, double Value)> KnownTerms(int row)
    {
        var (equations, grid) = (method.Equations, Run.Grid);
        bool IsKnown(int age, int column) => age > 0 || column < grid.FirstUnknown || column >= grid.FirstUnknown + grid.Unknowns;

        var values = from age in Enumerable.Range(1, equations.Levels.Count - 1).Append(0)
                     from entry in equations.Levels[age][row]
                     where IsKnown(age, entry.Column)
                     select (-entry.Value, levels[age].State[entry.Column]);
        var sources = from age in Enumerable.Range(0, equations.Levels.Count)
                      where equations.SourceWeights[age] != 0
                      from entry in equations.Mass[row]
                      select (equations.SourceWeights[age] * entry.Value, levels[age].Source![entry.Column]);
        return values.Concat(sources);
    }
}

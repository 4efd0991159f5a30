namespace PdeNotebooks;

/// <summary>A run beside the exact solution at one time.</summary>
public sealed class RunComparison : ErrorReport
{
    internal RunComparison(Run run, ExactSolution exact, double t)
        : base(run.ToArray(t), [.. run.Grid.Positions().Select(x => exact.At(x, t))], run.Space.Weights) =>
        (Run, Solution, Time) = (run, exact, t);

    /// <summary>The time of the comparison.</summary>
    public double Time { get; }

    internal Run Run { get; }

    internal ExactSolution Solution { get; }
}

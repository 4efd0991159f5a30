namespace PdeNotebooks;

/// <summary>
/// One conservation law on a line, solved by several schemes on the same grid. It shows them side by side, with the
/// exact solution if there is one. Of a system it shows the first unknown, unless another is chosen.
/// </summary>
public sealed class ShockComparison : Displayable
{
    internal ShockComparison(IReadOnlyList<ShockScheme> schemes, IEnumerable<TypedSolution> runs, TypedExact? exact) =>
        (Schemes, Runs, Exact) = (schemes, [.. runs], exact);

    /// <summary>The run of each scheme, in the order in which they were given.</summary>
    public IReadOnlyList<TypedSolution> Runs { get; }

    internal IReadOnlyList<ShockScheme> Schemes { get; }

    internal TypedExact? Exact { get; }

    /// <summary>The final time. A run that failed has stopped before it.</summary>
    internal double Until => Runs.Max(run => run.Times[^1]);

    /// <summary>The same runs, read for another field or a formula, as in <c>comparison["p"]</c>.</summary>
    public ShockComparison this[string formula] => new(Schemes, Runs.Select(run => run[formula]), Exact);

    /// <summary>The field, the grid and the schemes.</summary>
    public override string ToString() =>
        $"{Runs[0].Reading.Label} on {Runs[0].Solved.Grid}, by {string.Join(", ", Schemes)}";

    /// <summary>The exact values of what is read, at the final time, if they are known.</summary>
    internal Func<double, double>? ExactProfile()
    {
        if (Exact is null || !Exact.CanRead(Runs[0].Reading.Name, Until))
        {
            return null;
        }
        var (read, until) = (Exact.For(Runs[0].Reading), Until);
        return x => read(new(x, 0), until);
    }
}

namespace PdeNotebooks;

/// <summary>A numerical profile on a line beside the exact one.</summary>
public sealed class LineComparison : ErrorReport
{
    internal LineComparison(
        LineOperator space,
        double[] numeric,
        Func<double, double> exact,
        string method,
        string when,
        IReadOnlyList<string> warnings
    )
        : base(numeric, [.. space.Grid.Positions().Select(exact)], space.Weights) =>
        (Grid, Solution, Method, When, Warnings) = (space.Grid, exact, method, when, warnings);

    internal LineGrid Grid { get; }

    internal Func<double, double> Solution { get; }

    /// <summary>The name of the scheme.</summary>
    internal string Method { get; }

    /// <summary>Such as " at t = 10 s", or empty for a steady problem.</summary>
    internal string When { get; }

    internal IReadOnlyList<string> Warnings { get; }
}

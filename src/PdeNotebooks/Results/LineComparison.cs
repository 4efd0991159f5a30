namespace PdeNotebooks;

/// <summary>A numerical profile on a line beside the exact one.</summary>
public sealed class LineComparison : ErrorReport
{
    internal LineComparison(
        LineGrid grid,
        IReadOnlyList<double> volumes,
        double[] numeric,
        Func<double, double> exact,
        string method,
        string when,
        IReadOnlyList<string> warnings
    )
        : base(numeric, [.. Enumerable.Range(0, grid.NodeCount).Select(grid.SampledX).Select(exact)], volumes) =>
        (Grid, Solution, Method, When, Warnings) = (grid, exact, method, when, warnings);

    internal LineGrid Grid { get; }

    internal Func<double, double> Solution { get; }

    /// <summary>The name of the scheme.</summary>
    internal string Method { get; }

    /// <summary>Such as " at t = 10 s", or empty for a steady problem.</summary>
    internal string When { get; }

    internal IReadOnlyList<string> Warnings { get; }
}

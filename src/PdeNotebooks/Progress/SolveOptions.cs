namespace PdeNotebooks;

/// <summary>What a solve keeps, whom it reports to, and how much work it may take on.</summary>
public sealed record SolveOptions
{
    /// <summary>
    /// The times to keep, besides the first and the last. Without them a small run keeps every level, and a large
    /// one an even selection.
    /// </summary>
    public IReadOnlyList<double>? KeepTimes { get; init; }

    /// <summary>Is told the fraction of the work that is done, from 0 to 1, in place of the progress bar.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the solve with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>The most nodes that a grid may have.</summary>
    public int NodeLimit { get; init; } = Host.IsWebPage ? 500_000 : 5_000_000;

    /// <summary>The most work that a solve may take, in nodes × steps.</summary>
    public double WorkLimit { get; init; } = Host.IsWebPage ? 5e8 : 1e10;

    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    internal Func<IProgressBar>? NewBar { get; init; }

    private static string InPage => Host.IsWebPage ? " The limits are lower in a page than in a notebook." : "";

    internal void AllowNodes(double nodes, double dx)
    {
        if (nodes > Require.Within(NodeLimit, 1, 500_000_000))
        {
            throw new BadInputException(
                nameof(dx),
                $"dx = {dx} makes {Digits.Count(nodes)} nodes, and the limit is {Digits.Count(NodeLimit)}. "
                    + $"Take a larger dx, or pass options: new() {{ NodeLimit = … }} to Solve.{InPage}"
            );
        }
    }

    internal void AllowWork(double work, string argument, string estimate)
    {
        if (work > Math.Min(Require.Positive(WorkLimit), 1e18))
        {
            throw new BadInputException(
                argument,
                $"{estimate}: about {Digits.Short(work, 2)} node-steps of work, "
                    + $"and the limit is {Digits.Short(WorkLimit, 2)}. Take a larger {argument}, "
                    + $"or pass options: new() {{ WorkLimit = … }} to Solve.{InPage}"
            );
        }
    }
}

namespace PdeNotebooks;

/// <summary>Says that no exact solution is known here, and why.</summary>
internal sealed class NoExactSolutionException(string reason)
    : NotSupportedException($"No exact solution is available: {reason}.")
{
    public override string? StackTrace => Host.ShowsMessagesOnly ? "" : base.StackTrace;

    public override string ToString() => Host.ShowsMessagesOnly ? Message : base.ToString();
}

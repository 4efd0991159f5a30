namespace PdeNotebooks;

/// <summary>The little that the library asks of the program it runs in. A notebook sets these when it loads.</summary>
internal static class Host
{
    /// <summary>Whether a refusal prints as its message alone, with no stack trace.</summary>
    public static bool ShowsMessagesOnly { get; set; }

    /// <summary>Whether it runs in a browser, which is slower and has less memory, and so has lower limits.</summary>
    public static bool IsWebPage { get; set; }

    /// <summary>Gives the token that the host cancels when the user presses stop.</summary>
    public static Func<CancellationToken> Cancellation { get; set; } = () => CancellationToken.None;
}

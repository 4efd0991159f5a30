namespace PdeNotebooks.Cli;

internal static class Html
{
    /// <summary>Makes text safe between tags and in a quoted attribute, and leaves accents readable.</summary>
    public static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("\"", "&quot;", StringComparison.Ordinal);

    public static string Lines(IEnumerable<string> parts) => string.Join('\n', parts.Where(part => part != ""));
}

namespace PdeNotebooks.Tests;

internal static class Carets
{
    /// <summary>Checks that a scheme is refused for this cause, with the caret where the text has a bar.</summary>
    public static void Refused(string marked, string cause)
    {
        string[] halves = marked.Split('|');
        var refusal = Assert.ThrowsAny<ArgumentException>(() => Scheme.Parse(halves[0] + halves[1]));
        string[] lines = refusal.Message.Split('\n');
        int caret = lines[2].IndexOf('^', StringComparison.Ordinal);

        // A long text is quoted only near the caret.
        Expect.Mentions(lines[0], cause);
        Assert.EndsWith(lines[1][2..caret].TrimStart('…'), halves[0], StringComparison.Ordinal);
        Assert.StartsWith(lines[1][caret..].TrimEnd('…'), halves[1], StringComparison.Ordinal);
    }
}

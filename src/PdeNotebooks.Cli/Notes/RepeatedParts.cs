using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>
/// In a notebook, each of the library's outputs carries its styles and the script that draws every figure. A page needs
/// them only once.
/// </summary>
internal static partial class RepeatedParts
{
    /// <summary>They move out of the outputs, which a reader's run replaces: styles to the top, the script to the end.</summary>
    public static string Once(string body)
    {
        string Distinct(Regex part) => string.Concat(part.Matches(body).Select(found => found.Value).Distinct());
        return Distinct(Styles()) + Script().Replace(Styles().Replace(body, ""), "") + Distinct(Script());
    }

    [GeneratedRegex(@"<style>\.pdenb\b.*?</style>")]
    private static partial Regex Styles();

    [GeneratedRegex(@"<script>\(function \(\) \{var cdn = .*?</script>")]
    private static partial Regex Script();
}

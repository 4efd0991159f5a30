using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>Reads back the HTML of a lesson, from which all that is hidden has already gone.</summary>
internal static partial class Markup
{
    public static string WithoutSolutions(string html) => Without(html, "details", "solution");

    public static string WithoutOutputs(string html) => Without(html, "div", "output");

    /// <summary>The words that a reader sees, on one line. Displayed formulas do not fit one, and become "…".</summary>
    public static string Words(string html)
    {
        string seen = DisplayedFormula().Replace(Unseen().Replace(html, ""), " … ");
        string spaced = BlockTag().Replace(seen, " ");
        return Spaces().Replace(WebUtility.HtmlDecode(AnyTag().Replace(spaced, "")), " ").Trim();
    }

    /// <summary>Leaves out each element whose first class is the given one, with all that it holds.</summary>
    private static string Without(string html, string element, string firstClass)
    {
        var kept = new StringBuilder();
        int depth = 0,
            keptFrom = 0;
        foreach (var tag in NestingTag().Matches(html).Where(tag => tag.Groups["name"].Value == element))
        {
            if (depth > 0)
            {
                depth += tag.Groups["end"].Success ? -1 : 1;
                keptFrom = tag.Index + tag.Length;
            }
            else if (tag.Groups["class"].Value == firstClass)
            {
                kept.Append(html, keptFrom, tag.Index - keptFrom);
                depth = 1;
            }
        }

        return (depth > 0 ? kept : kept.Append(html.AsSpan(keptFrom))).ToString();
    }

    [GeneratedRegex("""<(?<end>/)?(?<name>details|div)\b(\s+class="(?<class>[\w-]+))?[^>]*>""")]
    private static partial Regex NestingTag();

    [GeneratedRegex(@"<!--.*?-->|<(script|style|annotation)\b.*?</\1>", RegexOptions.Singleline)]
    private static partial Regex Unseen();

    [GeneratedRegex("""<math\b[^>]*display="block".*?</math>""", RegexOptions.Singleline)]
    private static partial Regex DisplayedFormula();

    [GeneratedRegex(@"</?(br|div|h\d|li|p|pre|summary|td|th)\b[^>]*>")]
    private static partial Regex BlockTag();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex AnyTag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}

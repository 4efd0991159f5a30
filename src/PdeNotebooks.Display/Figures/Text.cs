using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>
/// A short text in its two forms. A string becomes one as it stands, so a user's text is never markup.
/// </summary>
internal readonly partial record struct Text(string Html, string Plain)
{
    private const string Stacked = "<span class=\"pdenb-scripts\"><sub>$1</sub><sup>$2</sup></span>";

    public static implicit operator Text(string plain) => new(Escape(plain), plain);

    /// <summary>One of the library's own formulas, in which _{…} is a subscript and ^{…} a superscript.</summary>
    public static Text Math(string formula) =>
        new(
            Superscript()
                .Replace(
                    Subscript().Replace(BothScripts().Replace(Escape(formula), Stacked), "<sub>$1</sub>"),
                    "<sup>$1</sup>"
                ),
            Superscript().Replace(Subscript().Replace(BothScripts().Replace(formula, "[$1,$2]"), "_$1"), "^($1)")
        );

    /// <summary>A formula from the analysis, in which derivatives are written as u_xx.</summary>
    public static Text Derivatives(string formula) =>
        new(Derivative().Replace(Escape(formula), "<sub>$1</sub>"), formula);

    /// <summary>Plain text in which code stands between backticks.</summary>
    public static Text WithCode(string text) => new(Backticks().Replace(Escape(text), "<code>$1</code>"), text);

    public static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("\"", "&quot;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Backticks();

    [GeneratedRegex("_([xyzt]+)")]
    private static partial Regex Derivative();

    [GeneratedRegex(@"_\{([^}]*)\}")]
    private static partial Regex Subscript();

    [GeneratedRegex(@"\^\{([^}]*)\}")]
    private static partial Regex Superscript();

    [GeneratedRegex(@"_\{([^}]*)\}\^\{([^}]*)\}")]
    private static partial Regex BothScripts();
}

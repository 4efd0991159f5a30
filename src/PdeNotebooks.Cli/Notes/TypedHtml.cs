using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PdeNotebooks.Cli;

/// <summary>
/// HTML typed into Markdown. Tags that format text work, as they do in Jupyter. Anything else is shown as typed, so
/// that <c>List&lt;double&gt;</c> does not vanish and a stray <c>&lt;script&gt;</c> does not swallow the page.
/// </summary>
internal static partial class TypedHtml
{
    public static void KeepOnlyFormatting(MarkdownDocument document)
    {
        foreach (var inline in document.Descendants<HtmlInline>())
        {
            inline.Tag = EscapeOtherTags(inline.Tag);
        }

        foreach (var block in document.Descendants<HtmlBlock>())
        {
            block.Lines = new StringLineGroup(EscapeOtherTags(block.Lines.ToString()));
        }
    }

    private static string EscapeOtherTags(string html) => OtherTagStart().Replace(html, "&lt;");

    [GeneratedRegex(
        """
            < (?! !-- | /? (a|b|blockquote|br|caption|center|code|dd|del|details|div|dl|dt|em|figcaption|figure|h[1-6]|hr|i
                |img|kbd|li|mark|ol|p|pre|small|span|strong|sub|summary|sup|table|tbody|td|th|thead|tr|u|ul) [\s/>] )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OtherTagStart();
}

using System.Net;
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
    /// <summary><paramref name="picture"/> gives the new address for each <c>img</c> tag.</summary>
    public static void KeepOnlyFormatting(MarkdownDocument document, Func<string, string> picture)
    {
        foreach (var inline in document.Descendants<HtmlInline>())
        {
            inline.Tag = WithPictures(EscapeOtherTags(inline.Tag), picture);
        }

        foreach (var block in document.Descendants<HtmlBlock>())
        {
            block.Lines = new StringLineGroup(WithPictures(EscapeOtherTags(block.Lines.ToString()), picture));
        }
    }

    private static string EscapeOtherTags(string html) => OtherTagStart().Replace(html, "&lt;");

    private static string WithPictures(string html, Func<string, string> picture) =>
        CommentOrPicture()
            .Replace(html, found =>
                found.Groups["url"] is { Success: true } url
                    ? $"{found.Groups["start"]}\"{Html.Escape(picture(WebUtility.HtmlDecode(url.Value).Trim()))}\""
                    : found.Value
            );

    [GeneratedRegex(
        """
              <!-- [\s\S]*? -->
            | (?<start> <img ("[^"]*" | '[^']*' | [^>"'])*? \s src \s*=\s* )
              ( "(?<url>[^"]*)" | '(?<url>[^']*)' | (?<url>[^\s>]+) )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex CommentOrPicture();

    [GeneratedRegex(
        """
            < (?! !-- | /? (a|b|blockquote|br|caption|center|code|dd|del|details|div|dl|dt|em|figcaption|figure
                |h[1-6]|hr|i
                |img|kbd|li|mark|ol|p|pre|small|span|strong|sub|summary|sup|table|tbody|td|th|thead|tr|u|ul) [\s/>] )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherTagStart();
}

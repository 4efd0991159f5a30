using System.Text.RegularExpressions;
using ColorCode;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace PdeNotebooks.Cli;

/// <summary>
/// Source code on a page, whether from a code cell or a fenced block in Markdown. C# is highlighted, and so is a typed
/// problem.
/// </summary>
internal sealed partial class CodeListing : HtmlObjectRenderer<FencedCodeBlock>
{
    public static string ToHtml(string code, string? language)
    {
        code = code.Trim('\n');
        bool isProblem = language == "pde" || ProblemCell().IsMatch(code);
        string html =
            isProblem ? Problem(code)
            : language?.ToLowerInvariant() is "csharp" or "cs" or "c#" ? CSharp(code)
            : Html.Escape(code);
        return $"""<pre class="code"><code>{html}</code></pre>""";
    }

    protected override void Write(HtmlRenderer renderer, FencedCodeBlock block) =>
        renderer.WriteLine(ToHtml(block.Lines.ToString(), block.Info));

    // ColorCode does not know raw strings, and would colour the words in one as C#. They are the odd pieces.
    private static string CSharp(string code) =>
        string.Concat(
            RawString()
                .Split(code)
                .Select(
                    (piece, index) =>
                        index % 2 == 1
                            ? $"<span class=\"string\">{Html.Escape(piece)}</span>"
                            : Wrapper().Replace(new HtmlClassFormatter().GetHtmlString(piece, Languages.CSharp), "")
                )
        );

    private static string Problem(string text) =>
        ProblemPart()
            .Replace(text, part => part.Groups["keyword"].Success
                    ? $"<span class=\"keyword\">{Html.Escape(part.Value)}</span>"
                : part.Groups["comment"].Success ? $"<span class=\"comment\">{Html.Escape(part.Value)}</span>"
                : Html.Escape(part.Value));

    [GeneratedRegex(@"\A\s*#!pde(\s|\z)")]
    private static partial Regex ProblemCell();

    [GeneratedRegex(@"(""{3}\r?\n.*?\n[ \t]*""{3})", RegexOptions.Singleline)]
    private static partial Regex RawString();

    // The last two choices take all the rest, so that every character is escaped.
    [GeneratedRegex(
        @"(?<keyword>#!pde|--[a-z]+(?<=#!pde.*)"
            + @"|\b(at|on the boundary|elsewhere|for|periodic|in|open|without|guess|spherical|and|or)\b)"
            + @"|(?<comment>(#|//).*)|\w+|."
    )]
    private static partial Regex ProblemPart();

    /// <summary>ColorCode wraps its spans in a block of its own.</summary>
    [GeneratedRegex(@"\A<div[^>]*><pre>\r?\n?|\r?\n?</pre></div>\s*\z")]
    private static partial Regex Wrapper();
}

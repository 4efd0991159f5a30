using System.Text.RegularExpressions;
using ColorCode;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace PdeNotebooks.Cli;

/// <summary>Source code on a page, whether from a code cell or a fenced block in Markdown. C# is highlighted.</summary>
internal sealed partial class CodeListing : HtmlObjectRenderer<FencedCodeBlock>
{
    public static string ToHtml(string code, string? language)
    {
        code = code.Trim('\n');
        string html = language?.ToLowerInvariant() is "csharp" or "cs" or "c#"
            ? Wrapper().Replace(new HtmlClassFormatter().GetHtmlString(code, Languages.CSharp), "")
            : Html.Escape(code);
        return $"""<pre class="code"><code>{html}</code></pre>""";
    }

    protected override void Write(HtmlRenderer renderer, FencedCodeBlock block) =>
        renderer.WriteLine(ToHtml(block.Lines.ToString(), block.Info));

    /// <summary>ColorCode wraps its spans in a block of its own.</summary>
    [GeneratedRegex(@"\A<div[^>]*><pre>\r?\n?|\r?\n?</pre></div>\s*\z")]
    private static partial Regex Wrapper();
}

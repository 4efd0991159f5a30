using System.Diagnostics;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>A cell's output on a page, in the richest form that it has.</summary>
internal static partial class OutputHtml
{
    /// <summary>Markdown and TeX are rendered by the page's <paramref name="prose"/>, if it has one.</summary>
    public static string Render(Output output, Action<string> warn, Prose? prose = null) =>
        output switch
        {
            StreamOutput { Name: "stderr" } stream => Block("output problem", Preformatted(stream.Text)),
            StreamOutput stream => Block("output", Preformatted(stream.Text)),
            ErrorOutput error => Block("output problem", Preformatted(error.Message)),
            ValueOutput value => Block("output", Richest(value.Forms, warn, prose)),
            _ => throw new UnreachableException(),
        };

    private static string Richest(IReadOnlyDictionary<string, string> forms, Action<string> warn, Prose? prose)
    {
        if (forms.TryGetValue("text/html", out string? html) || forms.TryGetValue("image/svg+xml", out html))
        {
            return KernelStyles().Replace(html, "");
        }

        if (forms.Keys.FirstOrDefault(type => type.StartsWith("image/", StringComparison.Ordinal)) is { } picture)
        {
            string description = Html.Escape(forms.GetValueOrDefault("text/plain", "The picture that this cell made"));
            return $"""<img src="data:{Html.Escape($"{picture};base64,{forms[picture]}")}" alt="{description}">""";
        }

        if (prose is not null && forms.TryGetValue("text/markdown", out string? markdown))
        {
            return prose.RenderOutput(markdown);
        }

        return forms.TryGetValue("text/latex", out string? latex)
            ? prose?.RenderLatex(latex) ?? new Formulas(warn).TypesetLatex(latex)
            : Preformatted(forms.GetValueOrDefault("text/plain") ?? forms.Values.First());
    }

    private static string Block(string classes, string html) => $"""<div class="{classes}">{html}</div>""";

    private static string Preformatted(string text) => $"<pre><samp>{Html.Escape(text.TrimEnd('\n'))}</samp></pre>";

    /// <summary>
    /// The kernel adds a style sheet to each plain value, which would restyle every table on the page.
    /// </summary>
    [GeneratedRegex(@"<style>\s*\.dni-[^<]*</style>")]
    private static partial Regex KernelStyles();
}

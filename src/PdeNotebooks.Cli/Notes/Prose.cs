using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PdeNotebooks.Cli;

/// <summary>A heading, as HTML fit to go inside a link and as plain text.</summary>
internal sealed record Heading(int Level, string Id, string Html, string Text);

/// <summary>
/// Renders the Markdown cells of one lesson, and notes its headings and its first paragraph on the way.
/// </summary>
internal sealed partial class Prose(Links links, Action<string> warn, EquationNumbers? numbers = null)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseTaskLists()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .Build();

    private readonly Formulas formulas = new(warn, numbers);
    private readonly List<Heading> headings = [];

    public IReadOnlyList<Heading> Headings => headings;

    public string? FirstParagraph { get; private set; }

    public string Render(Cell cell)
    {
        var document = Parse(cell.Source, cell.Attachments);

        // Macros and equation numbers depend on the order, so the formulas are typeset before the headings are read.
        _ = ToHtml(document);
        foreach (var heading in document.Descendants<HeadingBlock>())
        {
            heading.GetAttributes().Id = Note(heading).Id;
        }

        FirstParagraph ??= document
            .OfType<ParagraphBlock>()
            .Select(paragraph => ToHtml(paragraph.Inline!))
            .FirstOrDefault(html => PlainText(html) != "");
        return ToHtml(document).TrimEnd();
    }

    /// <summary>Markdown that a cell produced shares the page's macros, but gives it no title or section.</summary>
    public string RenderOutput(string markdown) => ToHtml(Parse(markdown, attachments: null)).TrimEnd();

    public string RenderLatex(string latex) => formulas.TypesetLatex(latex);

    private MarkdownDocument Parse(string markdown, JsonObject? attachments)
    {
        var document = Markdown.Parse(formulas.Lift(markdown), Pipeline);
        TypedHtml.KeepOnlyFormatting(document, picture: url => links.Picture(url, attachments));
        foreach (var link in document.Descendants<LinkInline>())
        {
            link.Url = link.IsImage ? links.Picture(link.Url ?? "", attachments) : links.Target(link.Url ?? "");
        }

        return document;
    }

    private Heading Note(HeadingBlock heading)
    {
        string html = LinkTag().Replace(ToHtml(heading.Inline!), "");
        string text = PlainText(html);
        string id = Links.Anchor(text);
        for (int repeat = 2; headings.Any(earlier => earlier.Id == id); repeat++)
        {
            id = $"{Links.Anchor(text)}-{repeat}";
        }

        headings.Add(new Heading(heading.Level, id, html, text));
        return headings[^1];
    }

    private string ToHtml(MarkdownObject markdown)
    {
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(0, new CodeListing());
        renderer.Render(markdown);
        return formulas.PutBackTypeset(html.ToString());
    }

    private static string PlainText(string html) => WebUtility.HtmlDecode(AnyTag().Replace(html, "")).Trim();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex AnyTag();

    [GeneratedRegex(@"</?a\b[^>]*>")]
    private static partial Regex LinkTag();
}

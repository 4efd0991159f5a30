using System.Net;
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
internal sealed partial class Prose(Links links, Action<string> warn)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseTaskLists()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .Build();

    private readonly Formulas formulas = new(warn);
    private readonly List<Heading> headings = [];

    public IReadOnlyList<Heading> Headings => headings;

    public string? FirstParagraph { get; private set; }

    public string Render(Cell cell)
    {
        var document = Markdown.Parse(formulas.Lift(cell.Source), Pipeline);
        TypedHtml.KeepOnlyFormatting(document);
        foreach (var link in document.Descendants<LinkInline>())
        {
            link.Url = link.IsImage ? links.Picture(link.Url ?? "", cell) : links.Target(link.Url ?? "");
        }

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

using System.Text;

namespace PdeNotebooks;

/// <summary>A line of prose or a formula.</summary>
internal sealed class Paragraph : View
{
    private readonly string style;
    private readonly Text content;

    private Paragraph(string style, Text content) => (this.style, this.content) = (style, content);

    public static Paragraph Plain(Text text) => new("plain", text);

    public static Paragraph Title(Text text) => new("title", text);

    public static Paragraph Note(Text text) => new("note", text);

    public static Paragraph Formula(Text text) => new("math", text with { Plain = "  " + text.Plain });

    public static Paragraph Code(string code) => new("code", code);

    public static Paragraph Warning(string text) => Callout("warning", "Warning.", text);

    public static Paragraph Callout(string style, string lead, Text text) =>
        new(style, new($"<strong>{Text.Escape(lead)}</strong> {text.Html}", $"{lead} {text.Plain}".TrimEnd()));

    internal override void WriteHtml(StringBuilder html) =>
        html.Append(content.Html.Length == 0 ? "" : $"<p class=\"pdenb-{style}\">{content.Html}</p>\n");

    internal override void WriteText(StringBuilder text) =>
        text.Append(content.Plain.Length == 0 ? "" : content.Plain + "\n");
}

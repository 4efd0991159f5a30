using System.Text;

namespace PdeNotebooks;

/// <summary>A line of prose or a formula.</summary>
internal sealed class Paragraph : View
{
    private readonly string style;
    private readonly Text content;

    private Paragraph(string style, Text content) => (this.style, this.content) = (style, content);

    /// <summary>Whether it needs the styles of typed problems.</summary>
    public bool IsTypeset { get; private init; }

    public static Paragraph Plain(Text text) => new("plain", text);

    public static Paragraph Title(Text text) => new("title", text);

    public static Paragraph Note(Text text) => new("note", text);

    public static Paragraph Formula(Text text) => new("math", text with { Plain = "  " + text.Plain });

    /// <summary>A refusal, set in letters of one width so that its caret stands under the right one.</summary>
    public static Paragraph Mistake(string message) => new("mistake", message) { IsTypeset = true };

    public static Paragraph Typeset(Text text) => new("math", Formula(text).content) { IsTypeset = true };

    public static Paragraph Code(string code) => new("code", code);

    public static Paragraph Warning(string text) => Callout("warning", "Warning.", text);

    public static Paragraph Callout(string style, string lead, Text text) =>
        new(style, new($"<strong>{Text.Escape(lead)}</strong> {text.Html}", $"{lead} {text.Plain}".TrimEnd()));

    internal override void WriteHtml(StringBuilder html) =>
        html.Append(content.Html.Length == 0 ? "" : $"<p class=\"pdenb-{style}\">{content.Html}</p>\n");

    internal override void WriteText(StringBuilder text) =>
        text.Append(content.Plain.Length == 0 ? "" : content.Plain + "\n");
}

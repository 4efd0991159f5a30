using System.Text;

namespace PdeNotebooks;

/// <summary>A view that opens on a click, with no script. As plain text it is only its stand-in.</summary>
internal sealed class Folded(string label, View content, string standIn) : View
{
    internal override void WriteHtml(StringBuilder html)
    {
        html.Append("<details><summary>").Append(Text.Escape(label)).Append("</summary>\n");
        content.WriteHtml(html);
        html.Append("</details>\n");
    }

    internal override void WriteText(StringBuilder text) => Paragraph.Plain(standIn).WriteText(text);
}

using System.Globalization;
using System.Text;

namespace PdeNotebooks;

/// <summary>
/// A view for each of a list of values. A few are written, one below another. Lecture notes that run put a control
/// above them, and ask for the others as it moves.
/// </summary>
internal sealed class SliderView : View
{
    private readonly string name;
    private readonly IReadOnlyList<string> labels;
    private readonly Func<int, View> viewAt;
    private readonly (int Position, View View)[] written;

    /// <summary>Whether the values are picked from a list, and not slid through.</summary>
    private readonly bool isChoice;

    public SliderView(
        string name,
        IReadOnlyList<string> labels,
        Func<int, View> viewAt,
        IEnumerable<int> shown,
        bool isChoice
    )
    {
        (this.name, this.labels, this.viewAt, this.isChoice) = (name, labels, viewAt, isChoice);
        written = [.. shown.Distinct().Select(position => (position, At(position)))];
    }

    internal override IEnumerable<View> Parts => written.SelectMany(frame => frame.View.Parts);

    internal override IEnumerable<SliderView> Sliders => [this];

    /// <summary>The view of one value, under a title that gives the value.</summary>
    public View At(int position)
    {
        var view = viewAt(position);
        if (view.Sliders.Any())
        {
            throw new BadInputException("show", $"A slider cannot show another slider. Give each a cell of its own.");
        }

        // A warning is about one value, so it stays under that value's title.
        var title = Paragraph.Title(isChoice ? $"{name}: {labels[position]}" : $"{name} = {labels[position]}");
        return new Report([title, .. view.Warnings.Select(Paragraph.Warning), view]) { Warnings = [] };
    }

    internal override void WriteHtml(StringBuilder html)
    {
        string values = string.Join('\t', labels.Select(label => label.Replace('\t', ' ')));
        html.Append(CultureInfo.InvariantCulture, $"<div class=\"pdenb-{(isChoice ? "choice" : "slider")}\"")
            .Append(
                CultureInfo.InvariantCulture,
                $" data-name=\"{Text.Escape(name)}\" data-values=\"{Text.Escape(values)}\">\n"
            );
        foreach (var (position, view) in written)
        {
            html.Append(CultureInfo.InvariantCulture, $"<div data-position=\"{position}\">\n");
            view.WriteHtml(html);
            html.Append("</div>\n");
        }
        html.Append("</div>\n");
    }

    internal override void WriteText(StringBuilder text) => Array.ForEach(written, frame => frame.View.WriteText(text));
}

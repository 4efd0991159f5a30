using System.Text;

namespace PdeNotebooks;

/// <summary>Views one after another. Their warnings are shown once, at the top.</summary>
internal sealed class Report : View
{
    private readonly View[] parts;

    public Report(params IEnumerable<View?> parts)
    {
        this.parts = [.. parts.OfType<View>()];
        Warnings = [.. this.parts.SelectMany(part => part.Warnings).Distinct()];
    }

    internal override IEnumerable<View> Parts => parts.SelectMany(part => part.Parts);

    internal override IEnumerable<SliderView> Sliders => parts.SelectMany(part => part.Sliders);

    internal override void WriteHtml(StringBuilder html) => Array.ForEach(parts, part => part.WriteHtml(html));

    internal override void WriteText(StringBuilder text) => Array.ForEach(parts, part => part.WriteText(text));
}

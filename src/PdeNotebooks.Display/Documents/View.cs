using System.Text;

namespace PdeNotebooks;

/// <summary>
/// Something to look at: a figure, a table or a whole report. A notebook shows it; any program can print it.
/// </summary>
public abstract partial class View
{
    private protected View() { }

    /// <summary>What is wrong with the results shown. It stands above them.</summary>
    internal IReadOnlyList<string> Warnings { get; set; } = [];

    /// <summary>What a notebook shows for a problem, a grid, a scheme or a result, or for a list of them.</summary>
    public static View Of(object value) => DefaultViews.Of(Require.NotNull(value));

    /// <summary>A fragment of HTML that needs no network and no script, and is interactive where it has both.</summary>
    public string ToHtml()
    {
        // The last two classes keep a notebook's MathJax from reading dollar signs in a user's text.
        var html = new StringBuilder("<div class=\"pdenb tex2jax_ignore mathjax_ignore\"><style>")
            .Append(Resource.Style)
            .Append(Parts.Any(part => part is Paragraph { IsTypeset: true }) ? Resource.TypesetStyle : "")
            .Append("</style>\n");
        WithWarnings().WriteHtml(html);
        return html.Append(HasFigure ? $"<script>{Resource.Script}</script>" : "").Append("</div>").ToString();
    }

    /// <summary>The plain-text form.</summary>
    public sealed override string ToString()
    {
        var text = new StringBuilder();
        WithWarnings().WriteText(text);
        return text.ToString().TrimEnd();
    }

    /// <summary>The figures, tables and paragraphs that it is made of.</summary>
    internal virtual IEnumerable<View> Parts => [this];

    /// <summary>Its sliders and choices, in the order in which they are written.</summary>
    internal virtual IEnumerable<SliderView> Sliders => [];

    private bool HasFigure => Parts.OfType<Diagram>().Any();

    internal abstract void WriteHtml(StringBuilder html);

    internal abstract void WriteText(StringBuilder text);

    private Report WithWarnings() => new([.. Warnings.Select(Paragraph.Warning), this]);
}

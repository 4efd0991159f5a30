using Microsoft.AspNetCore.Html;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;

namespace PdeNotebooks.Interactive;

/// <summary>A progress bar in the output of the cell that is running.</summary>
internal sealed class NotebookBar : IProgressBar
{
    private DisplayedValue? shown;

    public void Show(double fractionDone, string text)
    {
        var html = Labelled($"""<progress max="100" value="{(int)(100 * fractionDone)}"></progress> {text}""");
        shown?.Update(html);
        shown ??= KernelInvocationContext.Current?.Display(html, "text/html");
    }

    // An output cannot be taken back, only emptied.
    public void Dispose() => shown?.Update(Labelled(""));

    private static HtmlString Labelled(string html) => new($"""<label class="pdenb-progress">{html}</label>""");
}

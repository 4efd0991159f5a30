namespace PdeNotebooks.Browser;

/// <summary>Why a cell cannot run, in words that are shown as they are.</summary>
internal sealed class CellException(string message) : Exception(message)
{
    public static CellException NeedsNotebook(string what) =>
        new($"This cell needs a notebook: a page cannot {what}. Download the notebook, and open it in Jupyter.");
}

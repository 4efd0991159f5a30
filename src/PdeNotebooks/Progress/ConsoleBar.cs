namespace PdeNotebooks;

/// <summary>Shows how far a solve has come. Disposing of it leaves no trace.</summary>
internal interface IProgressBar : IDisposable
{
    void Show(double fractionDone, string text);
}

/// <summary>A progress bar that rewrites one line of a terminal.</summary>
internal sealed class ConsoleBar(TextWriter terminal) : IProgressBar
{
    private const int Cells = 24;

    private int widest;

    public void Show(double fractionDone, string text)
    {
        string line = $"[{new string('#', (int)(Cells * fractionDone)).PadRight(Cells, '.')}] {text}";
        widest = Math.Max(widest, line.Length);
        terminal.Write('\r' + line.PadRight(widest));
    }

    public void Dispose() => terminal.Write($"\r{new string(' ', widest)}\r");
}

using System.Diagnostics;
using System.Globalization;
using System.Text;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;

namespace PdeNotebooks.Browser;

/// <summary>Tells the page what the running cell shows. Each message is a kind and a text.</summary>
internal static class Page
{
    /// <summary>An endless loop that prints would freeze the page, and its Stop button with it.</summary>
    private const int MostCharacters = 100_000,
        MostValues = 200;

    private static readonly Printer Output = new("stdout"),
        Errors = new("stderr");

    private static Action<string, string> post = (_, _) => { };
    private static bool showsResults;
    private static int characters,
        values;

    /// <summary>The sliders that the running cell has shown, in order.</summary>
    public static List<SliderView> Sliders { get; private set; } = [];

    public static void Listen(Action<string, string> listener)
    {
        post = listener;
        Job.NewBar = () => new Bar();
        Console.SetOut(Output);
        Console.SetError(Errors);
    }

    /// <summary>A cell that runs only because another needs it is spared the drawing of its results.</summary>
    public static void Begin(int cell, bool isShown)
    {
        (showsResults, characters, values, Sliders) = (isShown, 0, 0, []);
        Send(isShown ? "begin" : "prepare", cell.ToString(CultureInfo.InvariantCulture));
    }

    public static void Send(string kind, string text)
    {
        Output.Flush();
        Errors.Flush();
        post(kind, text);
    }

    /// <summary>Shows a value as the kernel would.</summary>
    public static void Show(object? value)
    {
        if (value is View or IEnumerable<View>)
        {
            Sliders.AddRange(View.Of(value).Sliders);
        }

        if (!showsResults)
        {
            return;
        }

        if (++values > MostValues)
        {
            throw new CellException($"A cell in a page may show {MostValues} values. Run it in a notebook for more.");
        }

        if (value is GenericChart chart)
        {
            Send("text/html", Plotly.NET.Interactive.Formatters.toInteractiveHTML(chart));
            return;
        }

        bool isHtml = Formatter.GetPreferredMimeTypesFor(value?.GetType()).Contains(HtmlFormatter.MimeType);
        string type = isHtml ? HtmlFormatter.MimeType : PlainTextFormatter.MimeType;
        Send(type, value.ToDisplayString(type));
    }

    private sealed class Bar : IProgressBar
    {
        public void Show(double fractionDone, string text) => Send("progress", text);

        public void Dispose() => Send("progress", "");
    }

    /// <summary>Sends each of the first lines at once, since a long wait may follow, and the rest in bursts.</summary>
    private sealed class Printer(string stream) : TextWriter
    {
        private const int PromptCharacters = 5000;

        private readonly StringBuilder unsent = new();
        private readonly Stopwatch sinceSent = Stopwatch.StartNew();

        public override Encoding Encoding => Encoding.Unicode;

        public override void Write(char value)
        {
            if (!showsResults || ++characters > MostCharacters)
            {
                return;
            }

            unsent.Append(value);
            if (characters == MostCharacters)
            {
                unsent.Append("\n… A page shows no more of what this cell prints.\n");
                Flush();
            }
            else if (value == '\n' && (characters < PromptCharacters || sinceSent.ElapsedMilliseconds > 100))
            {
                Flush();
            }
        }

        public override void Flush()
        {
            if (unsent.Length > 0)
            {
                post(stream, unsent.ToString());
                unsent.Clear();
                sinceSent.Restart();
            }
        }
    }
}

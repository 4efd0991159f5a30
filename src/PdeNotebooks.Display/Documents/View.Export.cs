using System.Text;

namespace PdeNotebooks;

// The forms in which any view leaves the notebook.
public abstract partial class View
{
    /// <summary>The tables that it shows, in order.</summary>
    public IReadOnlyList<Table> Tables() => [.. Parts.OfType<Table>()];

    /// <summary>The figures that it shows, in order.</summary>
    public IReadOnlyList<Diagram> Diagrams() => [.. Parts.OfType<Diagram>()];

    /// <summary>A whole web page, whose charts work with no network. With a figure it is about 4 MB.</summary>
    public string ToPage()
    {
        string title = Text.Escape(Diagrams() is [var first, ..] ? first.Model.Title : "PdeNotebooks");
        return $$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{{title}}</title>
            <link rel="icon" href="data:,">
            <style>:root { color-scheme: light dark; } main { max-width: 720px; margin: 2rem auto; }</style>
            {{(HasFigure ? $"<script>{PlotlyJs.Read()}</script>" : "")}}
            </head>
            <body><main>{{ToHtml()}}</main></body>
            </html>

            """;
    }

    /// <summary>
    /// Writes a file of the kind that the name ends in, in place of any that is there: <c>.html</c> or <c>.txt</c> for
    /// the whole view, <c>.svg</c> for its first figure, and <c>.csv</c>, <c>.md</c> or <c>.tex</c> for its first
    /// table.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="decimalComma">
    /// Whether CSV has decimal commas and semicolons, as a Spanish spreadsheet expects.
    /// </param>
    public void Save(string path, bool decimalComma = false)
    {
        T First<T>(IReadOnlyList<T> parts, string kind) =>
            parts.Count > 0
                ? parts[0]
                : throw new BadInputException(
                    nameof(path),
                    $"This view has no {kind} to write to \"{path}\". Save it as .html."
                );

        string extension = Path.GetExtension(Require.NotNull(path)).ToLowerInvariant(),
            text = extension switch
            {
                ".html" => ToPage(),
                ".txt" => ToString() + "\n",
                ".svg" => First(Diagrams(), "figure").ToSvg(),
                ".csv" => First(Tables(), "table").ToCsv(decimalComma),
                ".md" => First(Tables(), "table").ToMarkdown(),
                ".tex" => First(Tables(), "table").ToLatex(),
                _ => throw new BadInputException(
                    nameof(path),
                    $"\"{path}\" must end in .html, .txt, .svg, .csv, .md or .tex."
                ),
            };

        // Excel needs the byte-order mark to read Δ and accents.
        OutputFile.Write(path, new UTF8Encoding(extension == ".csv"), file => file.Write(text));
    }
}

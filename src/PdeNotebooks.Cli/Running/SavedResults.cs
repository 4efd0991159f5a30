using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>
/// Compares the outputs that a notebook was saved with, by this tool or by Jupyter, with a new run's.
/// </summary>
internal static partial class SavedResults
{
    public static Notebook RequireSame(Notebook saved, Notebook run)
    {
        // The format has no place for outputs.
        if (!NotebookFiles.IsJupyters(saved.Path))
        {
            return run;
        }

        foreach (var (index, (before, now)) in saved.Cells.Zip(run.Cells).Index())
        {
            if (!before.HasTag("varies") && FirstDifference(Lines(before), Lines(now)) is var (was, isNow))
            {
                throw new ToolException(
                    string.Join(
                        Environment.NewLine,
                        $"{saved.Path}, cell {index + 1}: the saved result differs from a new run.",
                        $"  saved: {was}",
                        $"  now:   {isNow}",
                        "If the new one is right, save it with pdenb run --save."
                    )
                );
            }
        }

        return run;
    }

    private static (string Was, string IsNow)? FirstDifference(List<string> saved, List<string> fresh)
    {
        bool isAboutErrors = saved.Select(line => Code().Replace(line, "")).Any(Rounding.IsAboutErrors);
        for (int line = 0; line < Math.Max(saved.Count, fresh.Count); line++)
        {
            var (was, isNow) = (saved.ElementAtOrDefault(line) ?? "", fresh.ElementAtOrDefault(line) ?? "");
            if (Rounding.FirstDifference(was, isNow, isAboutErrors) is var (inSaved, inFresh))
            {
                return (Near(was, inSaved), Near(isNow, inFresh));
            }
        }

        return saved.Count == fresh.Count ? null : ($"{saved.Count} lines", $"{fresh.Count} lines");
    }

    private static string Near(string line, int place)
    {
        int from = Math.Max(0, place - 40);
        return line == "" ? "(nothing)" : line[from..Math.Min(line.Length, from + 100)];
    }

    private static List<string> Lines(Cell cell) =>
        [
            .. string.Concat(cell.Outputs.Where(output => !OutputRecorder.IsChatter(output)).Select(Text))
                .ReplaceLineEndings("\n")
                .Split('\n'),
        ];

    private static string Text(Output output) =>
        ChartIds.MakeRepeatable(output, place: "") switch
        {
            StreamOutput { Name: "stderr" } stream => WithoutCompilerWarnings(stream.Text),
            StreamOutput stream => stream.Text,
            ValueOutput value => string.Concat(PlainFirst(value).Select(form => AsSaved(form.Key, form.Value) + "\n")),
            _ => "an error\n",
        };

    // A difference in plain text is the easiest to read.
    private static IEnumerable<KeyValuePair<string, string>> PlainFirst(ValueOutput value) =>
        value.Forms.OrderBy(form => form.Key != "text/plain").ThenBy(form => form.Key, StringComparer.Ordinal);

    private static string AsSaved(string type, string content) =>
        MadeFromFigureData().Replace(JupyterJson.MimeContent(type, JupyterJson.MimeData(type, content)), "");

    /// <summary>Jupyter saves the compiler's warnings, between blank lines, and a run of ours does not.</summary>
    private static string WithoutCompilerWarnings(string text) =>
        CompilerWarning().Replace(text.ReplaceLineEndings("\n"), "");

    [GeneratedRegex(@"\n*^(\S*\([0-9, ]+\):? )?(warning|info|hidden) (CS|SYSLIB)[0-9]+:.*\n*", RegexOptions.Multiline)]
    private static partial Regex CompilerWarning();

    /// <summary>
    /// A figure's picture, and the ends of a logarithmic axis, magnify any rounding. Its data are compared instead.
    /// </summary>
    [GeneratedRegex(
        """
          src="data: (?<= <div\ class="pdenb-figure"><img\ [^>]* ) [^"]*"
        | "range": (?<= "type":"log","range": ) \[[^\]]*\]
        """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex MadeFromFigureData();

    [GeneratedRegex("<script>.*|<style>.*")]
    private static partial Regex Code();
}

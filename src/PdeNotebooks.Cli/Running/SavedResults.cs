namespace PdeNotebooks.Cli;

/// <summary>
/// Compares the outputs that a notebook was saved with, by this tool or by Jupyter, with a new run's.
/// </summary>
internal static class SavedResults
{
    public static Notebook RequireSame(Notebook saved, Notebook run)
    {
        // The format has no place for outputs.
        if (!NotebookFiles.IsJupyters(saved.Path))
        {
            return run;
        }

        foreach (
            var (index, (before, now)) in saved
                .Cells.Zip(run.Cells)
                .Index()
                .Where(pair => !pair.Item.First.HasTag("varies"))
        )
        {
            var (old, fresh) = (Lines(before), Lines(now));
            int same = old.Zip(fresh).TakeWhile(pair => pair.First == pair.Second).Count();
            if (same < Math.Max(old.Count, fresh.Count))
            {
                var (was, isNow) = (old.ElementAtOrDefault(same) ?? "", fresh.ElementAtOrDefault(same) ?? "");
                int from = Math.Max(0, was.AsSpan().CommonPrefixLength(isNow) - 40);
                string Near(string line) => line == "" ? "(nothing)" : line[from..Math.Min(line.Length, from + 100)];
                throw new ToolException(
                    string.Join(
                        Environment.NewLine,
                        $"{saved.Path}, cell {index + 1}: the saved result differs from a new run.",
                        $"  saved: {Near(was)}",
                        $"  now:   {Near(isNow)}",
                        "If the new one is right, save it with pdenb run --save."
                    )
                );
            }
        }

        return run;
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
            StreamOutput stream => stream.Text,
            ValueOutput value => string.Concat(PlainFirst(value).Select(form => AsSaved(form.Key, form.Value) + "\n")),
            _ => "an error\n",
        };

    // A difference in plain text is the easiest to read.
    private static IEnumerable<KeyValuePair<string, string>> PlainFirst(ValueOutput value) =>
        value.Forms.OrderBy(form => form.Key != "text/plain").ThenBy(form => form.Key, StringComparer.Ordinal);

    private static string AsSaved(string type, string content) =>
        JupyterJson.MimeContent(type, JupyterJson.MimeData(type, content));
}

using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>
/// The parts of a cell that students do not get. Lines between <c>// BEGIN SOLUTION</c> and <c>// END SOLUTION</c> give
/// way to a blank answer. Those between <c>// BEGIN HIDDEN</c> and <c>// END HIDDEN</c> just go.
/// </summary>
internal static partial class Solutions
{
    private const string Solution = "SOLUTION",
        Blank = "throw new NotImplementedException(); // Write your answer in place of this line.";

    public static bool AreIn(Cell cell) =>
        cell
            .Source.Split('\n')
            .Any(line =>
                Marker().Match(line).Groups["kind"].Value.Equals(Solution, StringComparison.OrdinalIgnoreCase)
            );

    /// <summary>The notebook as a student first sees it. Outputs go too, since they show the answers.</summary>
    public static Notebook ForStudents(Notebook notebook) => Without(notebook, keepsHidden: false);

    /// <summary>The notebook with all its checks, and no answer that a student's code could call.</summary>
    public static Notebook ForGrading(Notebook notebook) => Without(notebook, keepsHidden: true);

    /// <summary>A cell as the lecture notes show it: nothing hidden, and in Markdown each solution folded.</summary>
    public static Cell ForNotes(Cell cell, string place, string label) =>
        cell with
        {
            Source = Rewritten(
                cell,
                place,
                keeps: kind => kind == Solution,
                (begins, _) =>
                    cell.Kind == CellKind.Code ? null
                    : begins ? $"<details class=\"solution\"><summary>{label}</summary>\n"
                    : "\n</details>\n"
            ),
        };

    /// <summary>The cells of a students' copy that seem to hold an answer still.</summary>
    public static IEnumerable<string> Leaks(Notebook forStudents) =>
        from numbered in forStudents.Cells.Index()
        let source = numbered.Item.Source
        where (numbered.Item.IsRunnable && Leak().IsMatch(source)) || TranslatedMarker().IsMatch(source)
        select $"Warning: {forStudents.Path}, cell {numbered.Index + 1}: "
            + "students can read an answer here. Mark it SOLUTION or HIDDEN.";

    private static Notebook Without(Notebook notebook, bool keepsHidden) =>
        notebook with
        {
            Cells =
            [
                .. notebook.Cells.Select(
                    (cell, index) =>
                        cell with
                        {
                            Source = Rewritten(
                                cell,
                                $"{notebook.Path}, cell {index + 1}",
                                keeps: kind => keepsHidden && kind != Solution,
                                (begins, indent) => begins && cell.Kind == CellKind.Code ? indent + Blank : null
                            ),
                            Outputs = [],
                            ExecutionCount = null,
                        }
                ),
            ],
        };

    // Keeps the marked parts of the chosen kinds. A marker of a solution may leave a line in its place.
    private static string Rewritten(
        Cell cell,
        string place,
        Func<string, bool> keeps,
        Func<bool, string, string?> inPlace
    )
    {
        var kept = new List<string>();
        string? open = null;
        foreach (string line in cell.Source.Split('\n'))
        {
            var marker = Marker().Match(line);
            string kind = marker.Groups["kind"].Value.ToUpperInvariant(),
                indent = marker.Groups["indent"].Value;
            bool begins = marker.Groups["begin"].Success;
            if (!marker.Success)
            {
                // A marker that is not understood would hand the solution out.
                kept.AddRange(
                    NearMarker().IsMatch(line)
                        ? throw new ToolException(
                            $"{place}: a marker needs a line of its own, such as // BEGIN SOLUTION, "
                                + $"and not \"{line.Trim()}\"."
                        )
                    : open is null || keeps(open) ? [line]
                    : []
                );
                continue;
            }

            if (open != (begins ? null : kind))
            {
                throw new ToolException(
                    $"{place}: \"{line.Trim()}\" is out of place. Each BEGIN needs its END before the next."
                );
            }

            open = begins ? kind : null;
            kept.AddRange(kind == Solution && inPlace(begins, indent) is { } replacement ? [replacement] : []);
        }

        return open is null
            ? string.Join('\n', kept)
            : throw new ToolException($"{place}: BEGIN {open} has no END {open}.");
    }

    [GeneratedRegex(
        @"\A(?<indent>\s*)(//+|<!--)\s*((?<begin>BEGIN)|END)\s+(?<kind>SOLUTION|HIDDEN)\s*(-->)?\s*\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Marker();

    [GeneratedRegex(
        @"(?<!`)(//+|/\*|<!--|###)\s*(BEGIN|END)[\s_-]*(SOLU|HID)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NearMarker();

    [GeneratedRegex(
        @"(?<!`)(//+|<!--)\s*(BEGIN|END|INICIO|FIN)[\s_-]*(SOLU|OCULT)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TranslatedMarker();

    [GeneratedRegex(@"\.WithAnswer\(|\A(?!.*NotImplementedException).*\.Check\(", RegexOptions.Singleline)]
    private static partial Regex Leak();
}

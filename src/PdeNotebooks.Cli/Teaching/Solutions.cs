using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>
/// The parts of a cell that students do not get. Lines between <c>// BEGIN SOLUTION</c> and <c>// END SOLUTION</c> give
/// way to a blank answer. Those between <c>// BEGIN HIDDEN</c> and <c>// END HIDDEN</c> just go.
/// </summary>
internal static partial class Solutions
{
    private const string Solution = "SOLUTION";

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

    public static string WithoutMarkers(string source) =>
        string.Join('\n', source.Split('\n').Where(line => !Marker().IsMatch(line)));

    private static Notebook Without(Notebook notebook, bool keepsHidden) =>
        notebook with
        {
            Cells =
            [
                .. notebook.Cells.Select(
                    (cell, index) =>
                        cell with
                        {
                            Source = Without(cell, keepsHidden, $"{notebook.Path}, cell {index + 1}"),
                            Outputs = [],
                            ExecutionCount = null,
                        }
                ),
            ],
        };

    private static string Without(Cell cell, bool keepsHidden, string place)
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
                    : open is null || (keepsHidden && open != Solution) ? [line]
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
            if (open == Solution && cell.Kind == CellKind.Code)
            {
                kept.Add($"{indent}throw new NotImplementedException(); // Write your answer in place of this line.");
            }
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
        @"(?<!`)(//+|/\*|<!--|###)\s*(BEGIN|END)[\s_-]*(SOLU[CT]I[OÓ]N|HIDDEN)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NearMarker();
}

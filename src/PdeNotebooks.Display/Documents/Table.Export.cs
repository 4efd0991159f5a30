using System.Globalization;
using System.Text.RegularExpressions;

namespace PdeNotebooks;

// The forms in which a table leaves the notebook.
public sealed partial class Table
{
    /// <summary>
    /// The headings and every row, those that the display leaves out included, with numbers at full precision.
    /// </summary>
    /// <param name="decimalComma">Whether to write 1,5;2 for a spreadsheet in Spanish, in place of 1.5,2.</param>
    public string ToCsv(bool decimalComma = false)
    {
        string Write(Cell cell) =>
            cell.Number is not { } number ? Csv.Text(cell.Content.Plain)
            : double.IsFinite(number)
                ? number.ToString(CultureInfo.InvariantCulture).Replace('.', decimalComma ? ',' : '.')
            : "";
        return string.Concat(
            (EveryRow ?? rows).Prepend(HeaderCells()).Select(row => Csv.Row(row.Select(Write), decimalComma))
        );
    }

    /// <summary>The table as it is shown, in Markdown with pipes.</summary>
    public string ToMarkdown()
    {
        static string Escape(string text) => MarkdownSigns().Replace(text.ReplaceLineEndings(" "), @"\$0");
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        static string Line(IEnumerable<Cell> cells) => Row(cells.Select(cell => Escape(cell.Content.Plain)));
        return string.Concat([
            title.Trim() == "" ? "" : $"**{Escape(title.Trim())}**\n\n",
            Line(HeaderCells()),
            Row(HeaderCells().Select(header => header.IsWords ? "---" : "---:")),
            .. rows.Select(Line),
            .. Remarks().Select(remark => $"\n{Escape(remark)}\n"),
        ]);
    }

    /// <summary>The table as it is shown, as a LaTeX <c>table</c> that needs no package.</summary>
    public string ToLatex()
    {
        static string Line(IEnumerable<Cell> cells) =>
            string.Join(" & ", cells.Select(cell => Latex.Escape(cell.Content.Plain))) + " \\\\\n";
        string columns = string.Concat(HeaderCells().Select(header => header.IsWords ? 'l' : 'r'));
        return string.Concat([
            "\\begin{table}[ht]\n\\centering\n",
            title == "" ? "" : $"\\caption{{{Latex.Escape(title)}}}\n",
            $"\\begin{{tabular}}{{{columns}}}\n\\hline\n",
            Line(HeaderCells()),
            "\\hline\n",
            .. rows.Select(Line),
            "\\hline\n\\end{tabular}\n",
            .. Remarks().Select(remark => $"\\par{{}}{Latex.Escape(remark)}\n"),
            "\\end{table}\n",
        ]);
    }

    [GeneratedRegex(@"[\\`*_\[\]<>|&$~#]")]
    private static partial Regex MarkdownSigns();

    private IEnumerable<string> Remarks() =>
        Warnings.Select(text => "Warning. " + text).Append(Note).Where(text => text != "");
}

using System.Text;

namespace PdeNotebooks;

/// <summary>A table of results, written the same way under every culture.</summary>
public sealed partial class Table : View
{
    private const int MostRows = 500,
        MostColumns = 40;

    private readonly string title;
    private readonly Text[] headers;
    private readonly Cell[][] rows;

    internal Table(string title, IEnumerable<Text> headers, IEnumerable<IEnumerable<Cell>> rows) =>
        (this.title, this.headers, this.rows) = (title, [.. headers], [.. rows.Select(row => row.ToArray())]);

    /// <summary>A remark below the table, such as that rows were left out.</summary>
    internal string Note { get; init; } = "";

    /// <summary>The columns that have a rule on their left.</summary>
    internal int[] Rules { get; init; } = [];

    /// <summary>Whether it is set small and tight, as a wide matrix must be.</summary>
    internal bool IsDense { get; init; }

    /// <summary>All the rows, if only some are shown.</summary>
    private IEnumerable<IEnumerable<Cell>>? EveryRow { get; init; }

    /// <summary>Makes a table of your own, of up to 500 rows.</summary>
    /// <param name="title">The caption.</param>
    /// <param name="columns">The heading of each column.</param>
    /// <param name="rows">A number or a text for each column, row by row.</param>
    /// <param name="decimals">The decimals of each number. By default it has six significant digits.</param>
    public static Table FromRows(
        string title,
        IEnumerable<string> columns,
        IEnumerable<object?[]> rows,
        int? decimals = null
    )
    {
        string[] headers = Require.Some(columns, MostColumns);
        object?[][] values = Require.Some(rows, MostRows);
        Require.Within(decimals ?? 0, 0, 15, nameof(decimals));
        return Array.FindIndex(values, row => row.Length != headers.Length) is var wrong and >= 0
            ? throw new BadInputException(
                nameof(rows),
                $"Row {wrong + 1} has {values[wrong].Length} values, but there are {headers.Length} columns. "
                    + $"Give one for each."
            )
            : new(
                Require.NotNull(title),
                headers.Select(header => (Text)header),
                values.Select(row => row.Select(value => Cell.Of(value, decimals)))
            );
    }

    /// <summary>
    /// A table that shows an even selection of its rows, with a rule before the column of the first value.
    /// </summary>
    internal static Table Thinned(
        string title,
        Text[] headers,
        int count,
        int most,
        Func<int, Cell[]> rowAt,
        string item,
        int firstValue,
        IReadOnlyList<string> warnings
    )
    {
        int[] shown = [.. Spacing.EvenSelection(count, most).Select(row => (int)row)];
        return new(title, headers, shown.Select(rowAt))
        {
            EveryRow = Enumerable.Range(0, count).Select(rowAt),
            Note = shown.Length < count ? $"One {item} in {shown[1]} is listed." : "",
            Rules = [firstValue],
            IsDense = headers.Length > 9,
            Warnings = warnings,
        };
    }

    internal override void WriteHtml(StringBuilder html)
    {
        // A screen reader would announce an empty heading.
        string Element(string tag, Cell cell, int column) =>
            tag == "th" && cell.Content.Html == ""
                ? "<td></td>"
                : $"<{tag}{Classes(cell, column)}>{cell.Content.Html}</{tag}>";
        void Row(string tag, IEnumerable<Cell> cells) =>
            html.Append("<tr>").AppendJoin("", cells.Select((cell, i) => Element(tag, cell, i))).Append("</tr>\n");

        Paragraph.Title(title).WriteHtml(html);
        html.Append("<div class=\"pdenb-scroll\" tabindex=\"0\">")
            .Append(IsDense ? "<table class=\"pdenb-dense\">" : "<table>")
            .Append("<thead>");
        Row("th", HeaderCells());
        html.Append("</thead><tbody>");
        Array.ForEach(rows, row => Row("td", row));
        html.Append("</tbody></table></div>\n");
        Paragraph.Note(Note).WriteHtml(html);
    }

    internal override void WriteText(StringBuilder text)
    {
        Cell[][] all =
        [
            [.. HeaderCells()],
            .. rows,
        ];
        int[] widths = [.. headers.Select((_, i) => all.Max(row => row[i].Content.Plain.Length))];
        Paragraph.Title(title).WriteText(text);
        foreach (var row in all)
        {
            var padded = row.Select(
                (cell, i) =>
                    cell.IsWords ? cell.Content.Plain.PadRight(widths[i]) : cell.Content.Plain.PadLeft(widths[i])
            );
            text.Append(string.Join("  ", padded).TrimEnd()).Append('\n');
        }

        Paragraph.Note(Note).WriteText(text);
    }

    private IEnumerable<Cell> HeaderCells() =>
        headers.Select((header, i) => new Cell(header, IsWords: rows.Length > 0 && rows[0][i].IsWords));

    private string Classes(Cell cell, int column)
    {
        string names = (
            (cell.IsWords ? "pdenb-text " : "")
            + (cell.IsFaint ? "pdenb-faint " : "")
            + (Rules.Contains(column) ? "pdenb-rule" : "")
        ).Trim();
        return names.Length == 0 ? "" : $" class=\"{names}\"";
    }
}

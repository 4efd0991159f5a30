namespace PdeNotebooks;

/// <summary>Finds the headings and the numbers in a file's rows. Where it would have to guess, it refuses.</summary>
internal sealed class SampleReader
{
    private readonly CsvFile file;

    // Above the numbers there may be a title, the headings and a row of units.
    private readonly CsvRow[] above,
        data;

    public SampleReader(CsvFile file)
    {
        this.file = file;
        above = [.. file.Rows.TakeWhile(row => !CsvFile.IsData(row, file.Separator))];
        data = [.. file.Rows.Skip(above.Length)];
    }

    private CsvRow? Headings =>
        above.Where(row => row.Width > 1 && !row.Cells.Any(Numerals.LooksLikeOne)).TakeLast(2).MaxBy(row => row.Width);

    public Samples Read(string? xName, string? yName, char? decimalMark)
    {
        if (data.Length < 2)
        {
            throw file.Refusal(
                data.Length > 0 ? data[0] : above.LastOrDefault(),
                "it takes at least two rows with two plain numbers each: no dates, times or units."
            );
        }

        RequireEvenRows(decimalMark);
        int[] filled = [.. Enumerable.Range(0, data[0].Width).Where(IsFilled)];
        int x = ColumnNamed(xName, "x") ?? filled.FirstOrDefault(column => column != ColumnNamed(yName, "y")),
            y = ColumnNamed(yName, "y") ?? filled.Where(column => column != x).OrderBy(c => c < x).FirstOrDefault(1);

        // A first row with a slip or a gap in it would pass for a heading.
        CsvRow[] late =
        [
            .. above.Reverse().TakeWhile(row => row.Cells.Length > 1 && (IsNumber(row, x) || IsNumber(row, y))),
        ];
        CsvRow[] rows = [.. late.Reverse().Concat(data).Where(row => row[y] != "")];
        char mark = decimalMark ?? DecimalMark([.. rows.SelectMany(row => new[] { (row, row[x]), (row, row[y]) })]);
        var points = rows.Select(row => (Row: row, X: Number(row, x, mark), Y: Number(row, y, mark)))
            .DistinctBy(point => (point.X, point.Y))
            .OrderBy(point => point.X)
            .ToList();
        foreach (var (first, second) in points.Zip(points.Skip(1)).Where(pair => pair.First.X == pair.Second.X))
        {
            throw file.Refusal(
                second.Row,
                $"{second.Row[x]} already has another value, on line {first.Row.Line}. Keep one."
            );
        }

        return points.Count < 2
            ? throw file.Refusal(null, "it takes at least two rows with two numbers each.")
            : new(file.Name, (NameOf(x), NameOf(y)), [.. points.Select(p => p.X)], [.. points.Select(p => p.Y)]);
    }

    private static bool IsNumber(CsvRow row, int column) => Numerals.LooksLikeOne(row[column]);

    // A first column with no heading is the row numbers that pandas and R write.
    private bool IsFilled(int column) =>
        data.Any(row => row[column] != "") && (column > 0 || Headings?[0] != "" || data[0].Width < 3);

    private string NameOf(int column) => Headings?[column] is { Length: > 0 } name ? name : $"column {column + 1}";

    private int? ColumnNamed(string? name, string argument)
    {
        if (name is null)
        {
            return null;
        }

        int[] found =
        [
            .. above
                .SelectMany(row => row.Cells.Index())
                .Where(cell => cell.Item.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
                .Select(cell => cell.Index)
                .Distinct(),
        ];
        string choices = Headings is null
            ? "It has no headings."
            : $"Its headings are: {string.Join(" | ", Headings.Cells)}";
        return found is [var column]
            ? column
            : throw file.Refusal(
                Headings,
                $"{(found is [] ? "no" : "more than one")} column is headed \"{name}\". {choices}",
                argument
            );
    }

    // Decimal commas between commas show as rows that are longer than the headings, or than each other.
    private void RequireEvenRows(char? decimalMark)
    {
        bool isByCommas = file.Separator == ",";
        int width = (Headings ?? (isByCommas ? above.LastOrDefault() : null))?.Cells.Length ?? data[0].Cells.Length;
        bool HasNoPoint() => data.All(row => row.Cells.All(cell => !cell.Contains('.', StringComparison.Ordinal)));
        width = Headings is null && !(isByCommas && HasNoPoint()) ? data[0].Cells.Length : width;
        string mend = isByCommas ? " If it has decimal commas, save it with semicolons between the columns." : "";
        if (isByCommas && Headings is null && decimalMark != '.' && HasNoPoint())
        {
            throw file.Refusal(
                data[0],
                $"these could be {data[0].Width} whole numbers, or fewer with decimals. Add headings.{mend}"
            );
        }

        if (file.Separator != " " && data.FirstOrDefault(row => row.Width > width) is { } wide)
        {
            throw file.Refusal(wide, $"it has {wide.Width} cells, and the rows above have {width}.{mend}");
        }

        if (
            data.FirstOrDefault(row => row.Cells.Length != data[0].Cells.Length && file.Separator is " " or ",") is
            { } odd
        )
        {
            throw file.Refusal(
                odd,
                $"\"{string.Join(file.Separator, odd.Cells)}\" does not have the {data[0].Cells.Length} cells of "
                    + $"line {data[0].Line}.{mend}"
            );
        }
    }

    // 0.5 and 1.234,5 tell which mark the file uses. 1.234 does not: it may be a thousand times as much.
    private char DecimalMark((CsvRow Row, string Text)[] cells)
    {
        bool OnlyWith(string text, char mark, char other) =>
            Numerals.Read(text, mark) is not null && Numerals.Read(text, other) is null;
        var point = Array.Find(cells, cell => OnlyWith(cell.Text, '.', ','));
        var comma = Array.Find(cells, cell => OnlyWith(cell.Text, ',', '.'));
        if (point.Row is not null && comma.Row is not null)
        {
            throw file.Refusal(
                comma.Row,
                $"{comma.Text} has a decimal comma, but {point.Text} on line {point.Row.Line} has a point. "
                    + $"Use one mark."
            );
        }

        char? shown =
            point.Row is not null ? '.'
            : comma.Row is not null ? ','
            : null;
        char? mark = shown
            ?? (
                file.Separator == "," ? '.'
                : file.Separator == ";" ? ','
                : null
            );
        bool setsThousandsApart = cells.Any(cell =>
            cell.Text.Contains('.', StringComparison.Ordinal) && cell.Text.Contains(',', StringComparison.Ordinal)
        );
        var doubtful = Array.Find(cells, cell =>
            Numerals.Read(cell.Text, '.') is { } one
            && Numerals.Read(cell.Text, ',') is { } other
            && one != other
            && (mark is null || !cell.Text.Contains(mark.Value, StringComparison.Ordinal))
        );
        return doubtful.Row is null || setsThousandsApart
            ? mark ?? '.'
            : throw file.Refusal(
                doubtful.Row,
                $"{doubtful.Text} may have decimals, or thousands set apart. Pass decimalMark: "
                    + $"'.' or decimalMark: ','.",
                "decimalMark"
            );
    }

    private double Number(CsvRow row, int column, char mark) =>
        Numerals.Read(row[column], mark)
        ?? throw file.Refusal(
            row,
            $"\"{row[column]}\" in {NameOf(column)} is not a number. Mend it, remove the row, "
                + $"or name other columns with x: and y:."
        );
}

using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>Finds the headings and the numbers in a file's rows. Where it would have to guess, it refuses.</summary>
internal sealed partial class SampleReader
{
    private readonly CsvFile file;

    // Above the numbers there may be a title, the headings and a row of units.
    private readonly CsvRow[] above,
        data;

    private readonly List<string> notes = [];

    public SampleReader(CsvFile file)
    {
        this.file = file;
        // A line such as "Serial; 1234; 21/12/2026" has a number and a date too, but the next has none below them.
        bool BeginsData(CsvRow row, int index) =>
            CsvFile.IsData(row, file.Separator)
            && (
                row.Cells.Count(Numerals.LooksLikeOne) > 1
                || file.Rows.Skip(index + 1).Take(1).All(next => HaveTimesAlike(row, next))
            );
        above = [.. file.Rows.TakeWhile((row, index) => !BeginsData(row, index))];
        data = [.. file.Rows.Skip(above.Length)];
    }

    private CsvRow? Headings =>
        above.Where(row => row.Width > 1 && !row.Cells.Any(IsValue)).TakeLast(2).MaxBy(row => row.Width);

    public Samples Read(string? xName, string? yName, char? decimalMark, bool? dayFirst)
    {
        if (data.Length < 2)
        {
            throw file.Refusal(
                data.Length > 0 ? data[0] : above.LastOrDefault(),
                "it takes at least two rows, each with a place or a time and then a number, and no units in the cells."
            );
        }

        RequireEvenRows(decimalMark);
        var (x, y, clock) = Columns(ColumnNamed(xName, "x"), ColumnNamed(yName, "y"));
        CsvRow[] rows = RowsWithValues(x, y);
        if (rows.Length < 2)
        {
            throw file.Refusal(null, "it takes at least two rows with two numbers each.");
        }

        int[] numeric = clock is null ? [x, y] : [y];
        char mark = decimalMark
            ?? DecimalMarks.Of(file, [.. rows.SelectMany(row => numeric.Select(column => (row, row[column])))]);
        double[] xs = clock?.Seconds(rows, dayFirst) ?? [.. rows.Select(row => Number(row, x, mark))];
        var points = rows.Select((row, index) => (Row: row, X: xs[index], Y: Number(row, y, mark)))
            .DistinctBy(point => (point.X, point.Y))
            .OrderBy(point => point.X)
            .ToList();
        string TextOfX(CsvRow row) => clock?.TextOf(row) ?? row[x];
        foreach (var (first, second) in points.Zip(points.Skip(1)).Where(pair => pair.First.X == pair.Second.X))
        {
            throw file.Refusal(
                second.Row,
                $"{TextOfX(second.Row)} already has another value, on line {first.Row.Line}. Keep one."
            );
        }
        if (points.Count < 2)
        {
            throw file.Refusal(null, "it takes at least two rows with two numbers each.");
        }
        if (clock is not null)
        {
            notes.Insert(
                0,
                $"Times are in seconds from {TextOfX(points[0].Row)}, so {TextOfX(points[^1].Row)} is "
                    + $"{Digits.Short(points[^1].X, 9)}."
            );
        }
        var names = (clock is null ? NameOf(x) : "t (s)", NameOf(y));
        return new(file.Name, names, [.. points.Select(p => p.X)], [.. points.Select(p => p.Y)], notes);
    }

    private static bool IsValue(string cell) => Numerals.LooksLikeOne(cell) || Timestamp.Read(cell) is not null;

    private static bool HaveTimesAlike(CsvRow row, CsvRow next) =>
        row.Cells.Zip(next.Cells)
            .All(pair =>
                Timestamp.Read(pair.First) is null || pair.Second == "" || Timestamp.Read(pair.Second) is not null
            )
        && row.Cells.Length == next.Cells.Length;

    [GeneratedRegex(
        @"\A((sub)?total|sum|mean|average|avg|media|promedio|desv|std)|\b(total|mean|average|media|promedio)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Total();

    [GeneratedRegex(@"\A(m[aá]x|m[ií]n)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Statistic();

    private (int X, int Y, ClockColumn? Clock) Columns(int? namedX, int? namedY)
    {
        int[] filled = [.. Enumerable.Range(0, data.Take(100).Max(row => row.Width)).Where(IsFilled)];
        int x = namedX ?? filled.FirstOrDefault(column => column != namedY);
        // Loggers number their rows before they give the time.
        if (namedX is null && ClockAt(x) is null && filled.Contains(x + 1) && ClockAt(x + 1) is not null)
        {
            if (namedY is null)
            {
                filled = [.. filled.Where(column => column > x)];
                x++;
            }
            else
            {
                notes.Add($"The places are those in {NameOf(x)}. For the times, pass x: \"{NameOf(x + 1)}\".");
            }
        }
        var others = filled.Where(column => column != x && ClockAt(column) is null).OrderBy(column => column < x);
        int y = namedY ?? others.FirstOrDefault(1);
        for (int column = x + 1; column < y && namedY is null; column++)
        {
            if (!filled.Contains(column))
            {
                notes.Add($"The values are those in {NameOf(y)}, since {NameOf(column)} holds no plain numbers.");
            }
        }
        return (x, y, ClockAt(x));
    }

    private ClockColumn? ClockAt(int column) => ClockColumn.At(file, data[0], column);

    private CsvRow[] RowsWithValues(int x, int y)
    {
        // A first row with a slip or a gap in it would pass for a heading.
        var late = above
            .Reverse()
            .TakeWhile(row => row.Cells.Length > 1 && (IsValue(row[x]) || Numerals.LooksLikeOne(row[y])));
        List<CsvRow> rows = [.. late.Reverse().Concat(data)];
        bool LacksItsLabel(CsvRow row) => row[0] == "" && data.Count(other => other[0] == "") == 1;

        bool SumsUp(CsvRow row) =>
            row.Cells.Any(cell => Total().IsMatch(cell) && data.Count(other => other.Cells.Contains(cell)) == 1)
            || LacksItsLabel(row)
            || (!IsValue(row[x]) && (row[x] == "" || row.Cells.Any(Statistic().IsMatch)));
        bool IsGap(CsvRow row) => row[y] == "" || Numerals.IsMissing(row[y]) || Numerals.IsMissing(row[x]);
        var totals = rows.Where(row => row[y] != "").Reverse().Take(8).TakeWhile(SumsUp).Reverse().ToList();
        var gaps = rows.Except(totals).Where(IsGap).ToList();
        NoteSkipped(gaps, "with no value");
        NoteSkipped(totals, "of totals");
        return [.. rows.Except(totals).Except(gaps)];
    }

    private void NoteSkipped(List<CsvRow> rows, string kind)
    {
        if (rows.Count > 0)
        {
            string lines = string.Join(", ", rows.Take(6).Select(row => row.Line)) + (rows.Count > 6 ? ", …" : "");
            notes.Add(
                rows.Count == 1
                    ? $"A row {kind} is skipped, on line {lines}."
                    : $"{Digits.Count(rows.Count)} rows {kind} are skipped, on lines {lines}."
            );
        }
    }

    // Labels are passed over, and so is a first column with no heading: the row numbers that pandas and R write.
    private bool IsFilled(int column)
    {
        var cells = data.Select(row => row[column])
            .Where(cell => cell != "" && !Numerals.IsMissing(cell))
            .Take(100)
            .ToList();
        bool isRowNumber = column == 0 && Headings?[0] == "" && data[0].Width > 2 && ClockAt(0) is null;
        return cells.Count > 0 && 2 * cells.Count(IsValue) >= cells.Count && !isRowNumber;
    }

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

    private double Number(CsvRow row, int column, char mark) =>
        Numerals.Read(row[column], mark)
        ?? throw file.Refusal(
            row,
            $"\"{row[column]}\" in {NameOf(column)} is not a number. Mend it, remove the row, "
                + $"or name other columns with x: and y:."
        );
}

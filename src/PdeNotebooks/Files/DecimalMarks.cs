namespace PdeNotebooks;

/// <summary>Finds whether a file has decimal points or decimal commas.</summary>
internal static class DecimalMarks
{
    // 0.5 and 1.234,5 tell which mark the file uses. 1.234 does not: it may be a thousand times as much.
    public static char Of(CsvFile file, (CsvRow Row, string Text)[] cells)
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
}

using System.Globalization;
using System.IO.Compression;
using MiniExcelLibs;

namespace PdeNotebooks;

/// <summary>Reads a sheet of an <c>.xlsx</c> file as rows of text that can be read in only one way.</summary>
internal static class Workbook
{
    private const long MostUnpackedBytes = 200_000_000;

    public static bool IsOne(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    /// <summary>The rows of the sheet with this name, or else of the first that holds numbers.</summary>
    public static List<CsvRow> Read(byte[] bytes, string name, string? sheet)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes));
            if (zip.Entries.Sum(entry => entry.Length) > MostUnpackedBytes)
            {
                throw new BadInputException(
                    "path",
                    $"{name} unpacks to over 200 MB. Save only the sheet that you need."
                );
            }
            var sheets = new MemoryStream(bytes).GetSheetNames();
            if (sheet is not null && !sheets.Contains(sheet))
            {
                throw new BadInputException(
                    nameof(sheet),
                    $"{name} has no sheet \"{sheet}\". Its sheets are: {string.Join(" | ", sheets)}"
                );
            }
            return (sheet is null ? sheets : [sheet])
                .Select(each => RowsOf(bytes, each))
                .FirstOrDefault(rows => rows.Count(row => CsvFile.IsData(row, separator: "\t")) > 1)
                ?? [];
        }
        catch (Exception problem) when (problem is not (BadInputException or OperationCanceledException))
        {
            throw new BadInputException(
                "path",
                $"{name} cannot be read as a workbook. Save it again as .xlsx or as CSV.",
                problem
            );
        }
    }

    private static List<CsvRow> RowsOf(byte[] bytes, string sheet) =>
        [
            .. new MemoryStream(bytes)
                .Query(useHeaderRow: false, sheet, ExcelType.XLSX)
                .Cast<IDictionary<string, object?>>()
                .Select((cells, index) => new CsvRow(index + 1, [.. cells.Values.Select(Rounded).Select(Text)]))
                .Where(row => row.Width > 0),
        ];

    // A workbook stores times as fractions of a day, so 30 s may come back as 29.9999999 s.
    private static object? Rounded(object? cell) =>
        cell switch
        {
            DateTime moment => moment.Date + (TimeSpan)Rounded(moment.TimeOfDay)!,
            TimeSpan span => TimeSpan.FromMilliseconds((long)Math.Round(span.TotalMilliseconds)),
            _ => cell,
        };

    // With sixteen decimals, a number cannot be taken for one whose thousands are set apart.
    private static string Text(object? cell) =>
        cell switch
        {
            double number => number.ToString(double.IsInteger(number) ? "R" : "E16", CultureInfo.InvariantCulture),
            DateTime { Year: < 1901 } time => time.ToString("HH:mm:ss.fff", CultureInfo.InvariantCulture),
            DateTime { TimeOfDay.Ticks: 0 } date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            DateTime moment => moment.ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture),
            TimeSpan span => FormattableString.Invariant($@"{(int)span.TotalHours}:{span:mm\:ss\.fff}"),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };
}

using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace PdeNotebooks;

/// <summary>A row that is not empty, with the number of its line. Its cells are trimmed.</summary>
internal sealed record CsvRow(int Line, string[] Cells)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;
}

/// <summary>A text file cut into cells, whatever its encoding and its separator; or a sheet of a workbook.</summary>
internal sealed record CsvFile(string Name, string Separator, IReadOnlyList<CsvRow> Rows)
{
    private const int MostBytes = 50_000_000;

    // The comma comes last, since with any other it may be a decimal mark.
    private static readonly string[] Separators = ["\t", ";", "|", " ", ","];

    public static CsvFile Read(string path, string? sheet)
    {
        var (name, bytes) = (Path.GetFileName(path), ReadBytes(path));
        if (Workbook.IsOne(bytes))
        {
            return new(name, "\t", Workbook.Read(bytes, name, sheet));
        }
        string text = Decode(bytes, name);
        string separator = Array.Find(Separators, each => Cut(text, each).Take(200).Any(row => IsData(row, each)))
            ?? ",";
        return new(name, separator, [.. Cut(text, separator)]);
    }

    public BadInputException Refusal(CsvRow? row, string cause, string argument = "path") =>
        new(argument, $"{Name}{(row is null ? "" : $", line {row.Line}")}: {cause}");

    // A title has spaces too, so with those every cell must be a number or a time.
    public static bool IsData(CsvRow row, string separator)
    {
        int numbers = row.Cells.Count(Numerals.LooksLikeOne),
            times = row.Cells.Count(cell => Timestamp.Read(cell) is not null);
        return numbers > 0 && numbers + times >= Math.Max(2, separator == " " ? row.Cells.Length : 0);
    }

    private static byte[] ReadBytes(string path)
    {
        try
        {
            // A spreadsheet that has the file open allows only this kind of reading.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var bytes = new byte[file.Length <= MostBytes ? file.Length : throw new IOException("It is over 50 MB.")];
            file.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception problem)
            when (problem is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new BadInputException(
                nameof(path),
                $"The file \"{path}\" cannot be read. {problem.Message}",
                problem
            );
        }
    }

    private static string Decode(byte[] bytes, string name)
    {
        // Without a byte-order mark, UTF-16 shows by its zero bytes, and Windows-1252 by not being UTF-8.
        var unmarked = bytes switch
        {
            [not 0, 0, ..] or [_, _, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] or [_, _, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        string text = reader.ReadToEnd().TrimEnd('\x1a', '\0');
        return
            bytes is [0xD0, 0xCF, 0x11, ..] || text.Contains('\0', StringComparison.Ordinal)
            ? throw new BadInputException("path", $"{name} is not text. If it is a workbook, save it as .xlsx or CSV.")
            : text;
    }

    private static IEnumerable<CsvRow> Cut(string text, string separator)
    {
        var lenient = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            BadDataFound = null,
            WhiteSpaceChars = [],
            IgnoreBlankLines = false,
        };
        using var parser = new CsvParser(new StringReader(text), lenient);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            string[] cells =
            [
                .. parser.Record!.Select(cell => cell.Trim()).Where(cell => separator != " " || cell != ""),
            ];
            if (cells.Any(cell => cell.Length > 0))
            {
                yield return new(line, cells);
            }
        }
    }
}

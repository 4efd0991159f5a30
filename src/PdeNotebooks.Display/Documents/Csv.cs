namespace PdeNotebooks;

/// <summary>
/// Writes cells that a spreadsheet reads as they are meant. The command-line tool compiles this file too.
/// </summary>
internal static class Csv
{
    /// <summary>A spreadsheet runs a cell that begins like a formula, unless an apostrophe marks it as text.</summary>
    public static string Text(string text)
    {
        bool isLikeAFormula = text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..];
        text = isLikeAFormula ? "'" + text : text;
        return text.Any(c => c is '"' or ',' or ';' or '\t' or '\r' or '\n')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    /// <summary>Where the comma is the decimal mark, spreadsheets expect semicolons between cells.</summary>
    public static string Row(IEnumerable<string> cells, bool decimalComma) =>
        string.Join(decimalComma ? ';' : ',', cells) + "\r\n";
}

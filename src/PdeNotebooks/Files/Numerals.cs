using System.Globalization;
using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>Numbers as people write them, with a point or a comma for the decimals.</summary>
internal static partial class Numerals
{
    public static bool LooksLikeOne(string text) => Read(text, '.') is not null || Read(text, ',') is not null;

    /// <summary>Whether it is what a logger or a spreadsheet writes where it has no value.</summary>
    public static bool IsMissing(string text) => Missing().IsMatch(text);

    /// <summary>
    /// Null if the text is not a number with this decimal mark. The other mark may set thousands apart.
    /// </summary>
    public static double? Read(string text, char decimalMark)
    {
        string withPoint = string.Concat(
            text.Select(c =>
                c switch
                {
                    '.' or ',' => c == decimalMark ? '.' : ',',
                    '\u00a0' or '\u202f' => ',',
                    '−' => '-',
                    _ => c,
                }
            )
        );
        return
            Number().IsMatch(withPoint)
            && double.Parse(withPoint, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture)
                is var value
            && double.IsFinite(value)
            ? value
            : null;
    }

    [GeneratedRegex(@"\A[+-]?(([0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]+)?|\.[0-9]+)([eE][+-]?[0-9]+)?\z")]
    private static partial Regex Number();

    [GeneratedRegex(
        @"\A(-?nan|n/?[ad]|null|-+|#[¡¿]?[\w/]+[!?]?)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Missing();
}

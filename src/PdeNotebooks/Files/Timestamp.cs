using System.Globalization;
using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>A date, a clock time or both, as a logger or a spreadsheet writes them, in English or in Spanish.</summary>
/// <param name="Date">The year, and the two other numbers in the order in which they stand.</param>
/// <param name="IsDayFirst">Whether the first of those is the day. Null if the text does not tell.</param>
/// <param name="Seconds">The time of day.</param>
/// <param name="Period">The seconds after which a clock of this kind starts again.</param>
internal sealed partial record Timestamp(
    (int Year, int First, int Second)? Date,
    bool? IsDayFirst,
    double? Seconds,
    double Period
)
{
    private const double Day = 86_400;

    private static readonly string[] Months =
    [
        "jan ene",
        "feb",
        "mar",
        "apr abr",
        "may",
        "jun",
        "jul",
        "aug ago",
        "sep set",
        "oct",
        "nov",
        "dec dic",
    ];

    /// <summary>Null if the text is neither.</summary>
    public static Timestamp? Read(string text)
    {
        var found = Pattern().Match(text);
        if (text.Length == 0 || !found.Success)
        {
            return null;
        }
        double Part(string name) =>
            found.Groups[name].Success
                ? double.Parse(found.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture)
                : 0;

        (int, int, int)? date = null;
        bool? isDayFirst = null;
        if (found.Groups["year"].Success)
        {
            int year = (int)Part("year") + (Part("year") < 100 ? 2000 : 0),
                first = (int)Part("first"),
                second = (int)Part("second");
            if (found.Groups["month"].Success)
            {
                string name = found.Groups["month"].Value[..3].ToLowerInvariant();
                (second, isDayFirst) = (1 + Array.FindIndex(Months, month => month.Split(' ').Contains(name)), true);
            }
            else if (found.Groups["year"].Index == 0 || first > 12 || second > 12)
            {
                isDayFirst = found.Groups["year"].Index > 0 && first > 12;
            }
            date = (year, first, second);
        }
        if (found.Groups["minuteAlone"].Success)
        {
            return new(date, isDayFirst, 60 * Part("minuteAlone") + Part("seconds"), Period: 3600);
        }
        if (!found.Groups["hour"].Success)
        {
            return new(date, isDayFirst, Seconds: null, Day);
        }

        double hour = Part("hour");
        if (found.Groups["half"].Success)
        {
            hour = hour % 12 + (found.Groups["half"].Value is "p" or "P" ? 12 : 0);
        }
        double zone =
            (found.Groups["sign"].Value == "-" ? -1 : 1) * (3600 * Part("zoneHour") + 60 * Part("zoneMinute"));
        return new(date, isDayFirst, 3600 * hour + 60 * Part("minute") + Part("seconds") - zone, Day);
    }

    /// <summary>The number of its day, or null if there is no such date.</summary>
    public int? DayNumber(bool dayFirst)
    {
        var (year, first, second) = Date!.Value;
        var (day, month) = dayFirst ? (first, second) : (second, first);
        bool exists = month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateOnly(year, month, day).DayNumber : null;
    }

    [GeneratedRegex(
        """
            \A(
                ( (?<year>[1-9][0-9]{3}) [-/.] (?<first>[0-9]{1,2}) [-/.] (?<second>[0-9]{1,2})
                | (?<first>[0-9]{1,2}) [-/.] (?<second>[0-9]{1,2}) [-/.] (?<year>[1-9][0-9]{3}|[0-9]{2})
                | (?<first>[0-9]{1,2}) [-/\ ] (?<month>\p{L}{3,10}) \.? [-/\ ] (?<year>[1-9][0-9]{3}|[0-9]{2})
                ) (\z | T | ,?\s+)
            )?
            ( (?<minuteAlone>[0-5]?[0-9]) : (?<seconds>[0-5][0-9][.,][0-9]+)
            | (?<hour>[0-9]{1,4}) : (?<minute>[0-5][0-9]) (: (?<seconds>[0-5][0-9]([.,][0-9]+)?))?
                (\s* (?<half>[ap]) \.? \s? m \.?)?
                (\s* (Z | UTC | (?<sign>[-+]) (?<zoneHour>[0-9]{2}) :? (?<zoneMinute>[0-9]{2})?))?
            )?\z
            """,
        RegexOptions.IgnorePatternWhitespace
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();
}

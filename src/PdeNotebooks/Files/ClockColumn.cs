using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>Dates and clock times, in one column or in two side by side, as seconds from the earliest row.</summary>
/// <param name="file">The file.</param>
/// <param name="columns">The one or two columns.</param>
internal sealed partial class ClockColumn(CsvFile file, int[] columns)
{
    public IReadOnlyList<int> Columns => columns;

    /// <summary>The clock that a column is part of, or null if it holds no dates or times.</summary>
    public static ClockColumn? At(CsvFile file, CsvRow sample, int column)
    {
        if (Timestamp.Read(sample[column]) is not { } own)
        {
            return null;
        }
        bool Completes(int beside) =>
            beside >= 0
            && Timestamp.Read(sample[beside]) is { } other
            && (own.Date is null) != (other.Date is null)
            && (own.Seconds is null) != (other.Seconds is null);
        return new(file, [column, .. ((int[])[column + 1, column - 1]).Where(Completes).Take(1)]);
    }

    public string TextOf(CsvRow row) => string.Join(' ', columns.Order().Select(column => row[column]));

    /// <param name="rows">The rows to read.</param>
    /// <param name="dayFirst">The user's word on the order of day and month, if any.</param>
    public double[] Seconds(CsvRow[] rows, bool? dayFirst)
    {
        Timestamp[] stamps = [.. rows.Select(Read)];
        if (stamps.Any(stamp => stamp.Date is null))
        {
            int odd = Array.FindIndex(stamps, stamp => (stamp.Date is null) != (stamps[0].Date is null));
            return odd < 0
                ? FromEarliest(PastMidnight(rows, stamps))
                : throw file.Refusal(rows[odd], $"only some rows have a date. Give it in every row, or in none.");
        }

        bool? order = stamps.Select(stamp => stamp.IsDayFirst).FirstOrDefault(shown => shown is not null) ?? dayFirst;
        double[] seconds = OnDates(rows, stamps, order ?? true);
        if (order is null && !seconds.SequenceEqual(OnDates(rows, stamps, dayFirst: false)))
        {
            throw file.Refusal(
                rows[0],
                $"in {TextOf(rows[0])} the day may come before the month, or after it. Read the file with "
                    + "Samples.Read(path, dayFirst: true) or dayFirst: false.",
                "dayFirst"
            );
        }
        return seconds;
    }

    // A clock with no date starts again at midnight. The rows may run forward in time, or backward.
    private double[] PastMidnight(CsvRow[] rows, Timestamp[] stamps)
    {
        RequireNoDayBeside(rows[0]);
        double[] clock = [.. stamps.Select(stamp => stamp.Seconds!.Value)],
            changes = [.. clock.Zip(clock[1..], (before, after) => after - before)];
        double period = stamps[0].Period;
        if (clock.Max() >= period || changes.All(change => change >= 0))
        {
            return clock;
        }

        double Elapsed(double change) => change < 0 ? change + period : change;
        int direction = changes.Sum(Elapsed) <= changes.Sum(change => Elapsed(-change)) ? 1 : -1;
        for (int i = 1; i < clock.Length; i++)
        {
            double elapsed = Elapsed(direction * changes[i - 1]);
            if (elapsed > period * 7 / 8 && direction * changes[i - 1] < 0)
            {
                throw file.Refusal(
                    rows[i],
                    $"{TextOf(rows[i])} after {TextOf(rows[i - 1])} may be out of order, or on another day. "
                        + "Sort the rows, or add their dates."
                );
            }
            clock[i] = clock[i - 1] + direction * elapsed;
        }
        return clock;
    }

    private void RequireNoDayBeside(CsvRow row)
    {
        if (row.Cells.FirstOrDefault(cell => DayAndMonth().IsMatch(cell)) is { } day)
        {
            throw file.Refusal(row, $"{day} seems to be a date with no year. Add the year, or remove that column.");
        }
    }

    [GeneratedRegex(@"\A[0-9]{1,2}[-/]([0-9]{1,2}|\p{L}{3}\.?)\z")]
    private static partial Regex DayAndMonth();

    private static double[] FromEarliest(double[] seconds)
    {
        double earliest = seconds.Min();
        return Array.ConvertAll(seconds, each => Math.Round(each - earliest, 6));
    }

    private double[] OnDates(CsvRow[] rows, Timestamp[] stamps, bool dayFirst)
    {
        int DayOf(int row) =>
            stamps[row].DayNumber(dayFirst)
            ?? throw file.Refusal(
                rows[row],
                $"{TextOf(rows[row])} is no date, if the {(dayFirst ? "day" : "month")} comes first."
            );
        int first = DayOf(0);
        return FromEarliest([.. stamps.Select((stamp, row) => 86_400.0 * (DayOf(row) - first) + (stamp.Seconds ?? 0))]);
    }

    private Timestamp Read(CsvRow row)
    {
        Timestamp[] parts =
        [
            .. columns.Select(column =>
                Timestamp.Read(row[column])
                ?? throw file.Refusal(row, $"\"{row[column]}\" is not a date or a time. Mend it, or remove the row.")
            ),
        ];
        var dated = parts.FirstOrDefault(part => part.Date is not null) ?? parts[0];
        return dated with
        {
            Seconds = parts.Select(part => part.Seconds).FirstOrDefault(seconds => seconds is not null),
        };
    }
}

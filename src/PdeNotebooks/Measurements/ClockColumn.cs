namespace PdeNotebooks;

/// <summary>Dates and clock times, in one column or in two side by side, as seconds from the earliest row.</summary>
/// <param name="file">The file.</param>
/// <param name="columns">The one or two columns.</param>
internal sealed class ClockColumn(CsvFile file, int[] columns)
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
                ? FromEarliest(PastMidnight(stamps))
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
    private static double[] PastMidnight(Timestamp[] stamps)
    {
        double[] clock = [.. stamps.Select(stamp => stamp.Seconds!.Value)],
            seconds = [.. clock];
        double period = stamps[0].Period;
        int direction = clock.Zip(clock[1..], (before, after) => Math.Sign(after - before)).Sum() < -1 ? -1 : 1;
        bool startsAgain = clock.Max() < period;
        for (int i = 1, turns = 0; i < clock.Length && startsAgain; i++)
        {
            turns += direction * (clock[i - 1] - clock[i]) >= period / 2 ? direction : 0;
            seconds[i] += turns * period;
        }
        return seconds;
    }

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

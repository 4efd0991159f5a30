using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using Row = System.Collections.Generic.Dictionary<string, string>;

namespace PdeNotebooks.Cli;

/// <summary>
/// The spreadsheet in which the lecturer marks written answers. Rows are found by a key of plain letters and digits,
/// since a spreadsheet may sort them and respell names. No row or column that the lecturer has filled is dropped.
/// </summary>
internal sealed partial class WrittenMarks
{
    private const string Points = "Points",
        Comment = "Comment",
        Changed = "Changed",
        OutOf = "Out of",
        Key = "Key";

    /// <summary>A cell in Excel holds 32 767 characters.</summary>
    private const int LongestAnswer = 30_000;

    private readonly string path;
    private readonly List<string> headings = ["Student", "Question", "Answer", OutOf, Points, Comment, Changed, Key];
    private readonly List<Row> rows = [];
    private bool semicolons;

    private WrittenMarks(string path, bool semicolons) => (this.path, this.semicolons) = (path, semicolons);

    public static WrittenMarks Read(string path, bool semicolons)
    {
        var sheet = new WrittenMarks(path, semicolons);
        if (File.Exists(path))
        {
            sheet.Parse(LegacyText.OfFile(path));
        }

        return sheet;
    }

    /// <summary>Lists a student's written answers, and gives them the points and comments that they have.</summary>
    public Grade Merge(Grade grade, GradeWording wording)
    {
        var notes = grade.Notes.ToList();
        var marks = grade.Marks.ToList();
        foreach (var (index, mark) in grade.Marks.Index().Where(numbered => numbered.Item.IsWritten))
        {
            var row = RowFor(grade.Submission, mark);
            marks[index] = mark with { Comment = row[Comment] };
            if (PointsIn(row) is { } points)
            {
                marks[index] = marks[index] with { Points = points, Standing = "Marked" };
            }

            if (marks[index].AwaitsLecturer)
            {
                notes.Add(wording.AwaitsMark(mark.Name));
            }
            else if (row[Changed].Trim() != "")
            {
                notes.Add(wording.ChangedSinceMarked(mark.Name));
            }
        }

        return grade with
        {
            Marks = marks,
            Notes = notes,
        };
    }

    public void Write()
    {
        if (rows.Count == 0)
        {
            return;
        }

        string Field(Row row, string heading) =>
            heading is Points or OutOf && NumberIn(row[heading]) is { } number
                ? GradeWording.Number(number, semicolons)
                : Csv.Text(row[heading]);

        // One question after another, as they are marked.
        var lines = rows.GroupBy(row => row["Question"])
            .SelectMany(question => question)
            .Select(row => headings.Select(heading => Field(row, heading)));
        AtomicFile.Write(
            path,
            '\uFEFF' + string.Concat(lines.Prepend(headings.Select(Csv.Text)).Select(line => Csv.Row(line, semicolons)))
        );
    }

    private Row RowFor(Submission submission, Mark mark)
    {
        string whose = $"k{Digest.Of($"{submission.Id}\n{mark.Name}")[..12]}-";
        string key = whose + Digest.Of(mark.Writing)[..6];
        var row = rows.Find(other => other[Key].StartsWith(whose, StringComparison.Ordinal));
        if (row is null)
        {
            row = headings.ToDictionary(heading => heading, _ => "");
            rows.Add(row);
        }
        else if (row[Key] != key && PointsIn(row) is not null)
        {
            row[Changed] = "yes";
        }

        row[Key] = key;
        row["Student"] = submission.Student;
        row["Question"] = mark.Name;
        row["Answer"] = GradeFiles.Shortened(mark.Writing, LongestAnswer);
        row[OutOf] = GradeWording.Number(mark.Possible, decimalComma: false);
        return row;
    }

    private void Parse(string text)
    {
        string firstLine = text.Split('\n')[0];
        char delimiter = ",;\t".MaxBy(candidate => firstLine.Count(letter => letter == candidate));
        semicolons |= delimiter == ';';
        var format = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{delimiter}",
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StringReader(text), format);
        string[] found = parser.Read() ? parser.Record! : [];
        if (new[] { Key, Points, Comment }.Except(found).FirstOrDefault() is { } missing)
        {
            throw new ToolException($"{path}: it has no column \"{missing}\". Put that back, or choose another --out.");
        }

        while (parser.Read())
        {
            var row = new Row();
            foreach (var (column, field) in parser.Record!.Index().Where(cell => cell.Item != ""))
            {
                bool isNamed =
                    column < found.Length && found[column] != "" && Array.IndexOf(found, found[column]) == column;
                row[isNamed ? found[column] : $"Column {column + 1}"] = TextMark().Replace(field, "");
            }

            if (row.Count > 0)
            {
                rows.Add(row);
            }
        }

        headings.AddRange([.. rows.SelectMany(row => row.Keys).Except(headings)]);
        foreach (var row in rows)
        {
            headings.ForEach(heading => row.TryAdd(heading, ""));

            // A slip is refused now, and not after the whole class has run.
            _ = PointsIn(row);
        }
    }

    private double? PointsIn(Row row)
    {
        if (row[Points].Trim() == "" || row[Key] == "")
        {
            return null;
        }

        return NumberIn(row[Points]) is { } points && points <= (NumberIn(row[OutOf]) ?? points)
            ? points
            : throw new ToolException(
                $"{path}: {row["Student"]} has \"{row[Points]}\" for \"{row["Question"]}\". "
                    + $"Points must be a number from 0 to {row[OutOf]}."
            );
    }

    private static double? NumberIn(string text) =>
        double.TryParse(
            text.Trim().Replace(',', '.'),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out double number
        ) && double.IsFinite(number)
            ? number
            : null;

    /// <summary>The apostrophe that <see cref="Csv.Text"/> puts before what looks like a formula.</summary>
    [GeneratedRegex(@"\A'(?=\s*[=+@-]|[\t\r])")]
    private static partial Regex TextMark();
}

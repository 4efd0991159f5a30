using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>The folder of marks: spreadsheets for the lecturer, and a page for each student.</summary>
internal sealed partial class GradeFiles(string folder)
{
    private const string FileHeading = "Handed-in notebook";

    /// <summary>Whether rows and pages go by the student's name, as they do for a zip, or by the file's.</summary>
    public bool ByStudent { get; init; }

    public bool Semicolons { get; init; }

    public string MarksPath => Path.Combine(folder, "marks.csv");

    public string WrittenPath => Path.Combine(folder, "written.csv");

    private string PagesFolder => Path.Combine(folder, "feedback");

    public static string Shortened(string text, int most) => text.Length <= most ? text : text[..most] + "…";

    /// <summary>Whether a path is left from an earlier grading, which may lie among what was handed in.</summary>
    public bool Holds(string path)
    {
        static string Full(string name) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(name));
        return new[] { folder, MarksPath, WrittenPath }.Any(own => Full(own) == Full(path))
            || Full(path).StartsWith(Full(PagesFolder) + Path.DirectorySeparatorChar, StringComparison.Ordinal);
    }

    /// <summary>Finds what would stop the files being written now, and not after the whole class has run.</summary>
    public void Prepare(IEnumerable<Submission> submissions)
    {
        AtomicFile.RequireOurs(MarksPath, FileHeading);
        foreach (var submission in submissions)
        {
            foreach (string page in submission.Files.Select(file => PagePath(submission, file)).Distinct())
            {
                AtomicFile.RequireOurs(page, Pages.Signature);
            }
        }

        _ = WrittenMarks.Read(WrittenPath, Semicolons);
        AtomicFile.RequireWritable(folder);
    }

    /// <summary>Writes everything, and returns the grades with the lecturer's own marks in them.</summary>
    public List<Grade> Write(IEnumerable<Grade> automatic, GradeWording wording, bool showsAnswers)
    {
        // Read again, since the lecturer may have gone on marking while the class ran.
        var written = WrittenMarks.Read(WrittenPath, Semicolons);
        var grades = automatic.Select(grade => written.Merge(grade, wording)).ToList();
        foreach (var grade in grades)
        {
            string path = PagePath(grade.Submission, grade.File);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            AtomicFile.Write(path, new FeedbackPage(wording, showsAnswers).For(grade, ByStudent));
        }

        WriteMarks(grades);
        written.Write();
        return grades;
    }

    // A file's name keeps its ending, so a spreadsheet cannot take a student's number for a quantity or a date.
    private void WriteMarks(List<Grade> grades)
    {
        string Number(double value) => GradeWording.Number(value, Semicolons);
        string[] RowOf(Grade grade)
        {
            var remarks = grade.Notes.Concat(grade.Problems.Take(3)).Select(remark => Shortened(remark, 200));
            return
            [
                Csv.Text(grade.Submission.Student),
                Csv.Text(grade.File.Name),
                .. grade.Marks.Select(mark => mark.AwaitsLecturer ? "" : Number(mark.Points)),
                Number(grade.Total),
                Number(grade.Possible),
                Csv.Text(Shortened(string.Join(' ', remarks), 2000).ReplaceLineEndings(" ")),
            ];
        }

        string[] headings =
        [
            "Student",
            FileHeading,
            .. grades[0].Marks.Select(mark => Csv.Text(mark.Name)),
            "Total",
            "Out of",
            "Problems",
        ];
        var rows = grades
            .Select(RowOf)
            .Prepend(headings)
            .Select(row => Csv.Row(row.Skip(ByStudent ? 0 : 1), Semicolons));
        AtomicFile.Write(MarksPath, '\uFEFF' + string.Concat(rows));
    }

    private string PagePath(Submission submission, HandedInFile file)
    {
        bool isLooseNotebook = !ByStudent && file.NotebookPath is not null && file.Parcel == file.Name;
        return Path.Combine(PagesFolder, (isLooseNotebook ? file.Name : FileNameOf(submission.Student)) + ".html");
    }

    // A name that had to be changed gets a hash, so that two cannot become one.
    private static string FileNameOf(string student)
    {
        string safe = Shortened(UnfitForFileName().Replace(student, "_"), 80);
        return safe == student ? safe : $"{safe}-{Digest.Of(student)[..6]}";
    }

    [GeneratedRegex(
        @"[^\p{L}\p{N} _,.()'&-]|^\.|^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UnfitForFileName();
}

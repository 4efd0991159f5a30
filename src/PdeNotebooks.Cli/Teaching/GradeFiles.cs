using System.Globalization;

namespace PdeNotebooks.Cli;

/// <summary>The folder of marks: a spreadsheet for the lecturer, and a page for each student.</summary>
internal sealed class GradeFiles
{
    private const string FirstHeading = "Handed-in notebook",
        Policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    private readonly string folder;

    private GradeFiles(string folder) => this.folder = folder;

    public string MarksPath => Path.Combine(folder, "marks.csv");

    /// <summary>Finds what would stop the files being written now, and not after the whole class has run.</summary>
    public static GradeFiles Prepare(string folder, IEnumerable<string> names)
    {
        var files = new GradeFiles(folder);
        AtomicFile.RequireOurs(files.MarksPath, FirstHeading);
        foreach (string name in names)
        {
            AtomicFile.RequireOurs(files.PagePath(name), Pages.Signature);
        }

        AtomicFile.RequireWritable(folder);
        return files;
    }

    // A name keeps its ending, so a spreadsheet cannot take a student's number for a quantity or a date.
    public void WriteMarks(IReadOnlyList<Grade> grades, bool semicolons)
    {
        static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);
        string[] headings = [FirstHeading, .. grades[0].Marks.Select(mark => mark.Name), "Total", "Out of", "Problems"];
        var rows = grades.Select(grade =>
            (string[])
                [
                    Csv.Text(grade.Name),
                    .. grade.Marks.Select(mark => Number(mark.Points)),
                    Number(grade.Total),
                    Number(grade.Possible),
                    Csv.Text(
                        string.Join(
                            ' ',
                            grade.Problems.Take(3).Select(problem => Shortened(problem, 200).ReplaceLineEndings(" "))
                        )
                    ),
                ]
        );
        AtomicFile.Write(
            MarksPath,
            '\uFEFF'
                + string.Concat(rows.Prepend([.. headings.Select(Csv.Text)]).Select(row => Csv.Row(row, semicolons)))
        );
    }

    /// <summary>
    /// One file that can be sent as it is. It allows no script, since a student's code had a hand in it.
    /// </summary>
    public void WriteFeedback(Grade grade)
    {
        string[] head =
        [
            $"""<meta http-equiv="Content-Security-Policy" content="{Policy}">""",
            $"<style>{EmbeddedText.Read("page.css")}{EmbeddedText.Read("cells.css")}</style>",
        ];
        Directory.CreateDirectory(Path.GetDirectoryName(PagePath(grade.Name))!);
        AtomicFile.Write(
            PagePath(grade.Name),
            Pages.Page(
                $"Feedback on {grade.Name}",
                "en",
                head,
                Html.Lines([
                    "<main>",
                    $"<h1>{grade.Total} of {grade.Possible} points</h1>",
                    $"<p>Feedback on {Html.Escape(grade.Name)}</p>",
                    grade.Problems.Count == 0 ? "" : "<h2>What went wrong as it ran</h2>",
                    .. grade
                        .Problems.Take(50)
                        .Select(problem => OutputHtml.Render(new ErrorOutput(Shortened(problem, 2000)), _ => { })),
                    .. grade.Marks.Select(mark =>
                        $"""<h2>{Html.Escape(mark.Name)}: {mark.Points} of {mark.Possible}</h2>"""
                        + $"""<div class="output">{mark.Html}</div>"""
                    ),
                    "</main>",
                ])
            )
        );
    }

    private static string Shortened(string text, int most) => text.Length <= most ? text : text[..most] + "…";

    private string PagePath(string name) => Path.Combine(folder, "feedback", name + ".html");
}

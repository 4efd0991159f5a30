using System.Text;
using AngleSharp.Html.Parser;

namespace PdeNotebooks.Cli.Tests;

public sealed class WrittenMarksTests : TestWithFolder
{
    private const string Remark = "- Está bien; \"casi\".\n\nFalta $s<1$.";

    private string Sheet => PathOf("written.csv");

    [Theory]
    [InlineData(1252, ';')]
    [InlineData(65001, ';')]
    [InlineData(1200, '\t')]
    public void Marks_saved_by_a_Spanish_Excel_survive_grading_again(int page, char delimiter)
    {
        Assert.True(GradeWith("θ crece").Marks[0].AwaitsLecturer);
        Assert.Contains("0012,a.ipynb,,0,2", File.ReadAllText(PathOf("marks.csv")));
        SaveAsExcel("1,5", page, delimiter);

        GradeWith("θ crece");
        var grade = GradeWith("θ crece");

        Assert.Equal((1.5, Remark), (grade.Total, grade.Marks[0].Comment));
        Assert.Empty(grade.Notes);
        Assert.Matches("(?s)Mía.*θ crece.*nota", File.ReadAllText(Sheet));
    }

    [Fact]
    public void A_mark_outlasts_an_absence_and_a_changed_answer_is_pointed_out()
    {
        GradeWith("first");
        SaveAsExcel("2");
        GradeWith("other", student: "Student Two");

        var grade = GradeWith("second");

        Assert.Equal(2, grade.Total);
        Assert.Contains("changed", grade.Notes.Single());
    }

    [Theory]
    [InlineData("2,5")]
    [InlineData("01-may")]
    public void Points_that_cannot_be_right_are_refused_and_the_file_is_kept(string points)
    {
        GradeWith("first");
        SaveAsExcel(points);
        byte[] saved = File.ReadAllBytes(Sheet);

        Assert.Contains("from 0 to 2", Assert.Throws<ToolException>(() => GradeWith("first")).Message);
        Assert.Equal(saved, File.ReadAllBytes(Sheet));
    }

    [Fact]
    public void Feedback_typesets_maths_keeps_text_as_text_and_hides_the_right_answer()
    {
        GradeWith("<script>x</script> <b>$x^2$</b>");

        var page = new HtmlParser().ParseDocument(File.ReadAllText(PathOf("feedback", "0012.html")));
        Assert.Equal(2, page.QuerySelectorAll("math").Length);
        Assert.Empty(page.QuerySelectorAll("script, b"));
        Assert.DoesNotContain("model answer", page.Body!.TextContent);
    }

    private Grade GradeWith(string answer, string student = "0012")
    {
        var file = new HandedInFile("a.ipynb", default);
        var mark = new Mark("¿Por qué?", 2, 0, "HandedIn")
        {
            IsWritten = true,
            Writing = answer,
            Html = "<p>If $s &lt; 1$?</p>",
            RightAnswer = "model answer",
        };
        var grade = new Grade(new Submission(student, student, [file]), file, [mark], []);
        return new GradeFiles(Folder) { ByStudent = true }.Write([grade], GradeWording.English, showsAnswers: false)[0];
    }

    // Excel drops the zeros of the name, and what its code page lacks.
    private void SaveAsExcel(string points, int page = 1252, char delimiter = ';')
    {
        string key = File.ReadAllLines(Sheet)[1].Split(',')[^1];
        string[][] rows =
        [
            ["Student", "Question", "Answer", "Out of", "Points", "Comment", "Changed", "Key", "Mía"],
            [
                "12",
                "¿Por qué?",
                "? crece",
                "2",
                points,
                $"\"{Remark.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
                "",
                key,
                "nota",
            ],
        ];
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        File.WriteAllText(Sheet, string.Concat(rows.Select(row => string.Join(delimiter, row) + "\r\n")), encoding);
    }
}

using AngleSharp.Html.Parser;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

// Alone, since on a machine that other tests keep busy a sound notebook could pass the time limit.
[Collection(nameof(GradeTests))]
[CollectionDefinition(nameof(GradeTests), DisableParallelization = true)]
public sealed class GradeTests : TestWithFolder
{
    private const string Definitions = """
        var limit = Exercise.Create<double>("Limit", "s?").WithAnswer(0.5);
        var square = Exercise.Create<Func<double, double>>("=Square", "x²?", points: 2)
            // BEGIN HIDDEN
            .WithAnswer(x => x * x).WithCase("three points", f => [f(1), f(2), f(-3)])
            .WithMistake(x => 2 * x, "That doubles.")
            // END HIDDEN
            ;
        """;

    [Fact]
    public async Task Each_of_a_class_gets_the_marks_that_it_deserves()
    {
        static Cell Answer(string check, string body) =>
            Code($"{check} =>\n{{\n// BEGIN SOLUTION\n{body}\n// END SOLUTION\n}})");
        string master = Write(
            PathOf("master.ipynb"),
            Code(LoadLibrary),
            Code(Definitions),
            Answer("limit.Check(()", "return 0.5;"),
            Answer("square.Check(x", "return x * x;")
        );
        Cell[] blank = [.. Solutions.ForStudents(NotebookReader.Read(master)).Cells];
        Cell limit = Code("limit.Check(1.0 / 2)"),
            square = Code("square.Check(x => Math.Pow(x, 2))");
        void HandIn(string name, params Cell[] answers) => Write(PathOf("class", name), [.. blank[..2], .. answers]);
        HandIn("=right.ipynb", limit, square, blank[3]);
        WriteFile("class/zipped.zip", "");
        HandIn(Path.Combine("0012", "partly & b.ipynb"), limit, Code("square.Check(x => x + x)"));
        HandIn("empty.ipynb", blank[2..]);
        HandIn("mistyped.ipynb", Code("limit.Check(<b>)"), square);
        HandIn("endless.ipynb", Code("while (true) { }"), square);
        HandIn("edited.ipynb", Code("""Exercise.Create<double>("Limit", "s?", points: 9).WithAnswer(7).Check(7)"""));
        WriteFile("class/corrupt.ipynb", File.ReadAllText(master)[..200]);
        WriteFile("class/.ipynb_checkpoints/old.ipynb", "");

        var outcome = await Pdenb.RunAsync(
            "grade",
            PathOf("class"),
            "--against",
            master,
            "--out",
            PathOf("marks"),
            "--timeout",
            "15"
        );

        Assert.Matches(@"\AWarning: .*zipped.zip was not graded.*\s*\z", outcome.Succeeded().Error);
        string[] rows = File.ReadAllLines(PathOf("marks", "marks.csv"));
        Assert.Equal(
            [
                "Handed-in notebook,Limit,'=Square,Total,Out of",
                "0012/partly & b.ipynb,1,0,1,3",
                "'=right.ipynb,1,2,3,3",
                "corrupt.ipynb,0,0,0,3",
                "edited.ipynb,0,0,0,3",
                "empty.ipynb,0,0,0,3",
                "endless.ipynb,0,2,2,3",
                "mistyped.ipynb,0,2,2,3",
                "zipped.zip,0,0,0,3",
            ],
            rows.Select(row => string.Join(',', row.Split(',').Take(5)))
        );
        Assert.Contains("That doubles.", Feedback("0012/partly & b"));
        Assert.Contains("damaged", Feedback("corrupt"));
        Assert.Contains("You gave 7", Feedback("edited"));
        Assert.Contains("Not answered yet", Feedback("empty"));
        Assert.Contains("Cell 3 was left out", Feedback("endless"));
        Assert.Matches("(?s)CS1525.*No answer reached", Feedback("mistyped"));
    }

    [Fact]
    public async Task A_lecturers_own_marks_file_is_not_replaced()
    {
        string master = Write(PathOf("class", "a.ipynb"), Code("1"));
        WriteFile("marks.csv", "mine");

        (await Pdenb.RunAsync("grade", PathOf("class"), "--against", master, "--out", Folder)).FailedSaying(
            "did not write"
        );
        Assert.Equal("mine", File.ReadAllText(PathOf("marks.csv")));
    }

    private string Feedback(string name) =>
        new HtmlParser()
            .ParseDocument(File.ReadAllText(PathOf("marks", "feedback", name + ".ipynb.html")))
            .Body!.TextContent;
}

using System.Text;
using AngleSharp.Html.Parser;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class GradeZipTests : TestWithFolder
{
    private const string Definitions = """
        var step = Exercise.Create<double>("Paso máximo", @"¿Cuánto vale $\frac{\Delta x^2}{2k}$?", points: 0.5)
            // BEGIN HIDDEN
            .WithAnswer(0.25 + 0.25)
            // END HIDDEN
            ;
        var size = Exercise.Create<Func<double, double>>("Módulo", "Devuelva $|x|$.", points: 1.5)
            .WithSample("dos", f => [f(2)], [2])
            // BEGIN HIDDEN
            .WithAnswer(Math.Abs).WithCase("negativo", f => [f(-3)]).WithCase("positivo", f => [f(3)])
            .WithPartialCredit()
            // END HIDDEN
            ;
        var why = Exercise.Written("Razón", "¿Por qué crece?", points: 2);
        """;

    [Fact]
    public async Task A_class_from_Moodle_gets_a_row_each_and_feedback_in_Spanish()
    {
        string master = Write(
            PathOf("master.ipynb"),
            Code(LoadLibrary),
            Code(Definitions),
            Code("""step.Check(0.5); size.Check(Math.Abs); why.Check("Así.");""")
        );
        string blank = Solutions.ForStudents(NotebookReader.Read(master)).Cells[1].Source;
        byte[] HandIn(params string[] answers) =>
            Encoding.UTF8.GetBytes(
                NotebookWriter.ToText(
                    Notebook(
                        "a.ipynb",
                        [Code("#r \"nuget:PdeNotebooks.Interactive, 0.1.0\""), Code(blank), .. answers.Select(Code)]
                    )
                )
            );
        byte[] answered = HandIn(
            """Exercise.Create<double>("Paso maximo", "").Check(0.5)""",
            """Exercise.Create<double>("Paso mayor", "").Check(0.5)""",
            "size.Check(x => x /* sin signo */)",
            """why.Check("Porque $s > 1/2$.")"""
        );
        File.WriteAllBytes(
            PathOf("class.zip"),
            Zip.Of(
                ("Alumno Uno_1_assignsubmission_file/tp.zip", Zip.Of(("tp.ipynb", answered), ("tp_v2.ipynb", [1]))),
                ("Alumno Dos_2_assignsubmission_file/tp.pdf", [1])
            )
        );

        var outcome = await Pdenb.RunAsync(
            "grade",
            PathOf("class.zip"),
            "--against",
            master,
            "--out",
            PathOf("marks"),
            "--semicolons",
            "--language",
            "es",
            "--show-answers"
        );

        Assert.Contains("Written answers to mark: 1", outcome.Succeeded().Output);
        string[] rows = File.ReadAllLines(PathOf("marks", "marks.csv"));
        Assert.Equal(
            [
                "Student;Handed-in notebook;Paso máximo;Módulo;Razón;Total;Out of",
                "Alumno Dos;Alumno Dos_2_assignsubmission_file/tp.pdf;0;0;0;0;4",
                "Alumno Uno;Alumno Uno_1_assignsubmission_file/tp.zip/tp.ipynb;0,5;0,75;;1,25;4",
            ],
            rows.Select(row => string.Join(';', row.Split(';').Take(7)))
        );
        Assert.Matches("Paso mayor.*no sumó.*Paso maximo.*se contó.*tp_v2.ipynb", rows[2]);
        Assert.DoesNotContain("falló", rows[2]);
        Assert.Contains("Porque $s > 1/2$.", File.ReadAllText(PathOf("marks", "written.csv")));

        var page = new HtmlParser().ParseDocument(File.ReadAllText(PathOf("marks", "feedback", "Alumno Uno.html")));
        Assert.Matches(
            @"(?s)1,25 de 4 puntos.*0\.25 \+ 0\.25.*Parcialmente.*debería ser 3.*sin signo.*Razón",
            page.Body!.TextContent
        );
        Assert.Equal(3, page.QuerySelectorAll("math").Length);
    }
}

using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class NewCourseTests : TestWithFolder
{
    [Fact]
    public async Task A_course_has_every_lesson_with_no_solution_and_replaces_nothing()
    {
        WriteFile("02-bar.ipynb", "mine");

        Assert.Contains("Kept as it was", (await Pdenb.RunAsync("new", Folder)).Succeeded().Output);

        Assert.Equal("mine", File.ReadAllText(PathOf("02-bar.ipynb")));
        Assert.Equal(
            NotebookFiles.In(Path.Combine(Pdenb.Repository.Root, "notebooks")).Count,
            NotebookFiles.In(Folder).Count
        );
        var cells = NotebookFiles
            .In(Folder)
            .Where(path => path != PathOf("02-bar.ipynb"))
            .SelectMany(path => NotebookReader.Read(path).Cells)
            .ToList();
        Assert.All(cells, cell => Assert.Empty(cell.Outputs));
        Assert.All(cells.Where(cell => cell.Source.Contains(".Check(", StringComparison.Ordinal)), cell =>
            Assert.Matches(@"=>\n\{\n    throw new NotImplementedException\(\);.*\n\}\)$", cell.Source)
        );
        Assert.True(File.Exists(PathOf($"packages/{ToolPackage.FileName}")));
        Assert.True(File.Exists(PathOf("slab.csv")));
    }

    [Fact]
    public async Task A_lecturers_notebook_comes_with_its_data_but_not_what_is_hidden()
    {
        WriteFile("mine/datos/a.csv", "1;2");
        WriteFile("mine/key.csv", "3;4");
        WriteFile(
            "mine/work.dib",
            """
            #!markdown

            Read this.
            <!-- BEGIN SOLUTION -->
            secret
            <!-- END SOLUTION -->

            #!csharp

            System.IO.File.ReadAllText("datos/a.csv");
            // BEGIN HIDDEN
            System.IO.File.ReadAllText("key.csv");
            // END HIDDEN
            """
        );

        (await Pdenb.RunAsync("new", PathOf("out"), "--from", PathOf("mine"))).Succeeded();

        Assert.Equal(
            ["Read this.", "System.IO.File.ReadAllText(\"datos/a.csv\");"],
            NotebookReader.Read(PathOf("out", "work.ipynb")).Cells.Select(cell => cell.Source)
        );
        Assert.True(File.Exists(PathOf("out", "datos", "a.csv")));
        Assert.False(File.Exists(PathOf("out", "key.csv")));
    }

    [Fact]
    public async Task A_master_that_does_not_compile_or_fails_its_own_checks_makes_no_course()
    {
        Write(PathOf("mine", "broken.ipynb"), Code("int x = ;"));
        Write(
            PathOf("mine", "wrong.ipynb"),
            Code(LoadLibrary),
            Code("""Exercise.Create<double>("Half", "").WithAnswer(0.5).Check(1 / 2)""")
        );

        (await Pdenb.RunAsync("new", PathOf("out"), "--from", PathOf("mine"))).FailedSaying(
            "broken.ipynb, cell 1",
            "CS1525",
            "\"Half\" fails its own checks",
            "You gave 0"
        );
        Assert.Empty(Directory.GetFileSystemEntries(PathOf("out")));

        (await Pdenb.RunAsync("new", PathOf("out"), "--from", PathOf("mine"), "--no-run")).Succeeded();
        Assert.Contains("dotnet tool restore", File.ReadAllText(PathOf("out", "README.md")));
    }

    [Fact]
    public void Pictures_are_handed_out_however_they_are_named()
    {
        string[] pictures = ["a.svg", "fig/b.svg", "c d.svg"];
        Array.ForEach(pictures, name => WriteFile(name, "<svg/>"));
        var text = Markdown("""<img width="20" src="a.svg"> <IMG src='fig/b.svg'> ![](c%20d.svg)""");

        Assert.Equal(pictures, NotebookFiles.NamedIn(Notebook(PathOf("a.ipynb"), text)));
    }

    [Fact]
    public void A_translated_marker_is_pointed_out() =>
        Assert.Single(Solutions.Leaks(Notebook("a.ipynb", Markdown("<!-- BEGIN OCULTO -->\n42\n<!-- END OCULTO -->"))));

    [Fact]
    public void An_answer_that_is_left_unmarked_is_pointed_out() =>
        Assert.Equal(
            2,
            Solutions
                .Leaks(
                    Solutions.ForStudents(
                        Notebook(
                            "a.ipynb",
                            Code("q.WithAnswer(1)"),
                            Code("q.Check(1)"),
                            Code("q.Check(() => {\n// BEGIN SOLUTION\n// END SOLUTION\n})")
                        )
                    )
                )
                .Count()
        );

    [Fact]
    public void The_notes_leave_out_what_is_hidden_and_fold_each_solution()
    {
        var notebook = Notebook(
            "a.ipynb",
            Markdown("<!-- BEGIN SOLUTION -->\n*why*\n<!-- END SOLUTION -->"),
            Code("1\n// BEGIN HIDDEN\nsecret\n// END HIDDEN")
        );

        string body = Lesson.From(notebook, [notebook], Wording.English, Assert.Fail).Body;

        Assert.Matches(
            @"<details class=""solution""><summary>Solution</summary>\s*<p><em>why</em></p>\s*</details>",
            body
        );
        Assert.DoesNotContain("secret", body);
    }

    [Theory]
    [InlineData("// BEGIN HIDEN\nsecret\n// END HIDEN", "line of its own")]
    [InlineData("// BEGIN SOLUTION\nsecret", "has no END")]
    [InlineData("secret\n// END SOLUTION", "out of place")]
    [InlineData("// BEGIN HIDDEN\nsecret\n// END SOLUTION", "out of place")]
    [InlineData("secret; // BEGIN SOLUTION", "line of its own")]
    [InlineData("// BEGIN SOLUCIÓN\nsecret", "line of its own")]
    public void A_marker_that_could_let_a_solution_out_is_refused(string source, string cause)
    {
        var refusal = Assert.Throws<ToolException>(() =>
            Solutions.ForStudents(Notebook("a.ipynb", Markdown(""), Code(source)))
        );

        Assert.Contains("a.ipynb, cell 2", refusal.Message);
        Assert.Contains(cause, refusal.Message);
    }
}

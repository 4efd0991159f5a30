using System.CommandLine;

namespace PdeNotebooks.Cli;

/// <summary><c>pdenb grade FOLDER --against NOTEBOOK --out DIR</c></summary>
internal static class GradeCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("folder") { Description = "The handed-in notebooks, in folders or not." };
        var against = new Option<string>("--against")
        {
            Description = "Your own copy of the notebook, whose checks are used.",
            HelpName = "notebook",
            Required = true,
        };
        var output = new OutputOption("marks.csv and the feedback pages");
        var timeout = new TimeoutOption("each notebook", byDefault: 120);
        var semicolons = new Option<bool>("--semicolons")
        {
            Description = "Write the CSV as a spreadsheet in Spanish expects it.",
        };
        var command = new Command("grade", "Grade handed-in notebooks. This runs the students' code as you.")
        {
            folder,
            against,
            output,
            timeout,
            semicolons,
        };

        command.SetAction(
            async (given, cancellation) =>
            {
                string handedIn = given.GetRequiredValue(folder);
                var master = NotebookReader.Read(given.GetRequiredValue(against));
                var paths = NotebookFiles.In(handedIn, inSubfolders: true);
                string NameOf(string path) =>
                    Path.GetRelativePath(handedIn, path).Replace(Path.DirectorySeparatorChar, '/');
                var files = GradeFiles.Prepare(given.GetRequiredValue(output), paths.Select(NameOf));

                var tool = await Installation.EnsureAsync(Console.Out, cancellation);
                Console.WriteLine($"Reading the exercises of {master.Path}…");
                var grader = await Grader.ForAsync(
                    master,
                    tool,
                    timeout.Read(given),
                    Console.Error.WriteLine,
                    cancellation
                );
                var grades = await Batch.RunAsync(
                    paths,
                    path => path,
                    Console.Out,
                    async (path, stop) =>
                    {
                        var grade = await grader.GradeAsync(path, NameOf(path), stop);
                        files.WriteFeedback(grade);
                        return (
                            grade,
                            $"{grade.Total} of {grade.Possible}{(grade.Problems.Count > 0 ? ", with problems" : "")}"
                        );
                    },
                    cancellation
                );

                files.WriteMarks(grades, given.GetValue(semicolons));
                foreach (string other in NotebookFiles.AllIn(handedIn, inSubfolders: true).Except(paths))
                {
                    Console.Error.WriteLine(
                        $"Warning: {other} was not graded, because it is not an .ipynb or a .dib file."
                    );
                }

                Console.WriteLine(
                    $"The marks are in {files.MarksPath}, and the students' pages in the folder beside it."
                );
            }
        );
        return command;
    }
}

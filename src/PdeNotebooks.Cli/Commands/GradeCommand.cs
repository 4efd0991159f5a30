using System.CommandLine;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary><c>pdenb grade FOLDER-OR-ZIP --against NOTEBOOK --out DIR</c></summary>
internal static partial class GradeCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("folder")
        {
            Description = "What was handed in: a folder, or the zip that Moodle or Canvas gives.",
        };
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
        var language = new Option<string>("--language")
        {
            Description = "The language of the feedback: en or es.",
            HelpName = "code",
            DefaultValueFactory = _ => "en",
        };
        var answers = new Option<bool>("--show-answers") { Description = "Put the right answers in the feedback." };
        var byFolder = new Option<bool>("--by-folder")
        {
            Description = "Take each subfolder as one student's, whatever it holds.",
        };
        var command = new Command("grade", "Grade handed-in notebooks. This runs the students' code as you.")
        {
            folder,
            against,
            output,
            timeout,
            semicolons,
            language,
            answers,
            byFolder,
        };

        command.SetAction(
            async (given, cancellation) =>
            {
                string handedIn = given.GetRequiredValue(folder);
                var master = NotebookReader.Read(given.GetRequiredValue(against));
                var wording = WordingIn(given.GetRequiredValue(language));
                var limit = timeout.Read(given);
                var files = new GradeFiles(given.GetRequiredValue(output))
                {
                    ByStudent = File.Exists(handedIn),
                    Semicolons = given.GetValue(semicolons),
                };
                using var unpacker = new Unpacker(wording, new UnpackLimits());
                var submissions = SubmissionsIn(handedIn, unpacker, files, given.GetValue(byFolder));
                files.Prepare(submissions);

                var tool = await Installation.EnsureAsync(Console.Out, cancellation);
                Console.WriteLine($"Reading the exercises of {master.Path}…");
                var grader = await Grader.ForAsync(master, tool, limit, wording, Console.Error.WriteLine, cancellation);
                var grades = await Batch.RunAsync(
                    submissions,
                    submission => submission.Student,
                    Console.Out,
                    async (submission, stop) =>
                    {
                        var grade = await grader.GradeAsync(submission, stop);
                        return (grade, Progress(grade));
                    },
                    cancellation
                );
                Report(files.Write(grades, wording, given.GetValue(answers)), files);
            }
        );
        return command;
    }

    private static GradeWording WordingIn(string code) =>
        EnglishOrSpanish().IsMatch(code)
            ? new GradeWording(code)
            : throw new ToolException(
                $"--language takes en or es, with a region or not, such as es-AR, and not '{code}'."
            );

    private static List<Submission> SubmissionsIn(string handedIn, Unpacker unpacker, GradeFiles files, bool byFolder)
    {
        var found = unpacker.List(handedIn);
        found.RemoveAll(file =>
            !files.ByStudent && file.Parcel == file.Name && files.Holds(Path.Combine(handedIn, file.Name))
        );
        var submissions = Roster.Of(found, isZip: files.ByStudent, byFolder, Console.Error.WriteLine);
        return submissions.Count > 0
            ? submissions
            : throw new ToolException($"{handedIn}: it has no .ipynb or .dib notebooks, nor any other work.");
    }

    private static string Progress(Grade grade)
    {
        string score = GradeWording.English.Score(
            grade.Total,
            grade.Marks.Where(mark => !mark.IsWritten).Sum(mark => mark.Possible)
        );
        score += grade.Marks.Any(mark => mark.IsWritten) ? " before the written answers" : "";
        return grade.Problems.Count + grade.Notes.Count > 0 ? $"{score}, with problems" : score;
    }

    private static void Report(List<Grade> grades, GradeFiles files)
    {
        foreach (var grade in grades.Where(grade => grade.File.NotebookPath is null))
        {
            Console.Error.WriteLine(
                $"Warning: {grade.File.Name} was not graded, because no notebook could be taken from it."
            );
        }

        Console.WriteLine($"The marks are in {files.MarksPath}, and the students' pages in the folder beside it.");
        int waiting = grades.Sum(grade => grade.Marks.Count(mark => mark.AwaitsLecturer));
        if (waiting > 0)
        {
            Console.WriteLine(
                $"Written answers to mark: {waiting}. Fill in Points in {files.WrittenPath}, and grade again."
            );
        }
    }

    [GeneratedRegex(@"\A(en|es)(-[A-Za-z0-9]+)*\z")]
    private static partial Regex EnglishOrSpanish();
}

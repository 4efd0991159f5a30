using System.CommandLine;

namespace PdeNotebooks.Cli;

/// <summary><c>pdenb new FOLDER [--from NOTEBOOK…] [--with-solutions] [--no-run]</c></summary>
internal static class NewCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("folder")
        {
            Description = "Where the course goes. Nothing in it is replaced.",
        };
        var from = new Option<string[]>("--from")
        {
            Description = "Your own notebooks, or folders of them, in place of the built-in lessons.",
            HelpName = "notebook",
            AllowMultipleArgumentsPerToken = true,
        };
        var solutions = new Option<bool>("--with-solutions")
        {
            Description = "Make the lecturer's copy, to edit and to grade against.",
        };
        var noRun = new Option<bool>("--no-run") { Description = "Do not run your notebooks first to check them." };
        var command = new Command("new", "Start a course: notebooks without their solutions, and all that they need.")
        {
            folder,
            from,
            solutions,
            noRun,
        };

        command.SetAction(
            (given, cancellation) =>
                WriteAsync(
                    given.GetRequiredValue(folder),
                    given.GetValue(from) ?? [],
                    given.GetValue(solutions),
                    runsFirst: !given.GetValue(noRun),
                    cancellation
                )
        );
        return command;
    }

    private static async Task WriteAsync(
        string folder,
        string[] from,
        bool withSolutions,
        bool runsFirst,
        CancellationToken cancellation
    )
    {
        IReadOnlyList<Notebook> own = [.. NotebookFiles.Named(from).Select(NotebookReader.Read)];
        var (notebooks, data) =
            from.Length == 0
                ? CourseFolder.BuiltIn()
                : (own, NotebookFiles.DataOf(withSolutions ? own : own.Select(Solutions.ForStudents)));
        if (
            notebooks
                .CountBy(notebook => notebook.Name, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(name => name.Value > 1)
                .Key is
            { } twice
        )
        {
            throw new ToolException($"Two of the notebooks are named {twice}. Rename one.");
        }

        notebooks = withSolutions ? notebooks : [.. notebooks.Select(Solutions.ForStudents)];
        notebooks.Where(_ => !withSolutions).SelectMany(Solutions.Leaks).ToList().ForEach(Console.Error.WriteLine);
        AtomicFile.RequireWritable(folder);
        var tool = await Installation.EnsureAsync(Console.Out, cancellation);
        if (runsFirst && own.Count > 0)
        {
            await MasterCheck.RequireSoundAsync(own, tool, cancellation);
        }

        if (CourseFolder.Write(folder, notebooks, data, tool.Feed) is [_, ..] kept)
        {
            Console.WriteLine($"Kept as it was, and not made again: {string.Join(", ", kept)}");
        }

        Console.WriteLine(
            $"The course is ready in {folder}, {(withSolutions ? "with" : "without")} solutions. "
                + $"Its README.md says how to open it."
        );
    }
}

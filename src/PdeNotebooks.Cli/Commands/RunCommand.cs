using System.CommandLine;

namespace PdeNotebooks.Cli;

/// <summary><c>pdenb run NOTEBOOK… [--save]</c></summary>
internal static class RunCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("notebook")
        {
            Description = "Notebooks to run, or folders of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var save = new Option<bool>("--save") { Description = "Save the outputs of each notebook that succeeds." };
        var timeout = new TimeoutOption("each cell", byDefault: 300);
        var command = new Command("run", "Run notebooks from top to bottom.") { paths, save, timeout };

        command.SetAction(
            (given, cancellation) =>
                RunAsync(given.GetRequiredValue(paths), given.GetValue(save), timeout.Read(given), cancellation)
        );
        return command;
    }

    private static async Task RunAsync(string[] paths, bool save, TimeSpan cellLimit, CancellationToken cancellation)
    {
        var notebooks = NotebookFiles.Named(paths).Select(NotebookReader.Read).ToList();
        if (save && notebooks.Find(notebook => !NotebookFiles.IsJupyters(notebook.Path)) is { } plain)
        {
            throw new ToolException($"{plain.Path}: this format has no place for outputs. Leave out --save.");
        }

        var runner = new NotebookRunner(await Installation.EnsureAsync(Console.Out, cancellation), cellLimit);
        await Batch.RunAsync(
            notebooks,
            notebook => notebook.Path,
            Console.Out,
            async (notebook, stop) =>
            {
                var run = await runner.RunAsync(notebook, stop);
                if (save)
                {
                    NotebookWriter.Save(run);
                }

                return (run, "ok");
            },
            cancellation
        );
    }
}

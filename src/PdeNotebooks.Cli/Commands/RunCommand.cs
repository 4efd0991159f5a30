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
        var timeout = new TimeoutOption();
        var command = new Command("run", "Run notebooks from top to bottom.") { paths, save, timeout };

        command.SetAction((given, cancellation) =>
            RunAsync(given.GetRequiredValue(paths), given.GetValue(save), timeout.Read(given), cancellation));
        return command;
    }

    private static async Task RunAsync(string[] paths, bool save, TimeSpan cellLimit, CancellationToken cancellation)
    {
        var notebooks = NotebookFiles.Named(paths).Select(NotebookReader.Read).ToList();

        var kernel = await Installation.EnsureAsync(Console.Out, cancellation);
        var batch = new Batch(new NotebookRunner(kernel, cellLimit), Console.Out);
        await batch.RunAsync(notebooks, afterEach: save ? NotebookWriter.Save : _ => { }, cancellation);
    }
}

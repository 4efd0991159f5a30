using System.CommandLine;

namespace PdeNotebooks.Cli;

/// <summary><c>pdenb notes FOLDER --out DIR</c></summary>
internal static class NotesCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("folder") { Description = "The folder that holds the notebooks." };
        var output = new Option<string>("--out")
        {
            Description = "The folder to write the pages into.",
            HelpName = "folder",
            Required = true,
        };
        var timeout = new TimeoutOption();
        var command = new Command("notes", "Run a folder of notebooks and write them as lecture notes.")
        {
            folder, output, timeout,
        };

        command.SetAction((given, cancellation) => WriteNotesAsync(
            given.GetRequiredValue(folder), given.GetRequiredValue(output), timeout.Read(given), cancellation));
        return command;
    }

    private static async Task WriteNotesAsync(
        string folder, string output, TimeSpan cellLimit, CancellationToken cancellation)
    {
        var notebooks = NotebookFiles.In(folder).Select(NotebookReader.Read).ToList();
        var site = Site.Prepare(output, notebooks);

        var kernel = await Installation.EnsureAsync(Console.Out, cancellation);
        var batch = new Batch(new NotebookRunner(kernel, cellLimit), Console.Out);
        var finished = await batch.RunAsync(notebooks, afterEach: _ => { }, cancellation);

        site.Write(finished, warn: Console.Error.WriteLine);
        Console.WriteLine($"The notes are ready: open {site.IndexPath}");
    }
}

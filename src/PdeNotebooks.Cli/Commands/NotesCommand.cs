using System.CommandLine;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary><c>pdenb notes FOLDER --out DIR</c></summary>
internal static partial class NotesCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("folder") { Description = "The folder that holds the notebooks." };
        var output = new OutputOption("the pages");
        var title = new Option<string>("--title") { Description = "The title of the course.", HelpName = "text" };
        var language = new Option<string>("--language")
        {
            Description = "The language that the notebooks are written in, such as es.",
            HelpName = "code",
            DefaultValueFactory = _ => "en",
        };
        var fresh = new Option<bool>("--fresh") { Description = "Run the notebooks that have not changed, too." };
        var check = new Option<bool>("--check")
        {
            Description = "Run them all, and fail if the saved results differ from the new.",
        };
        var readOnly = new Option<bool>("--static") { Description = "Write pages whose cells do not run." };
        var timeout = new TimeoutOption("each cell", byDefault: 300);
        var command = new Command("notes", "Run a folder of notebooks and write them as lecture notes.")
        {
            folder,
            output,
            title,
            language,
            fresh,
            check,
            readOnly,
            timeout,
        };

        command.SetAction(
            async (given, cancellation) =>
            {
                string code = given.GetRequiredValue(language);
                var wording = LanguageCode().IsMatch(code)
                    ? Wording.In(code, given.GetValue(title))
                    : throw new ToolException($"--language takes a code such as en, es or es-AR, not '{code}'.");
                var notebooks = NotebookFiles.In(given.GetRequiredValue(folder)).Select(NotebookReader.Read).ToList();
                var site = Site.Prepare(given.GetRequiredValue(output), notebooks);

                var tool = await Installation.EnsureAsync(Console.Out, cancellation);
                bool isStatic = given.GetValue(readOnly);
                var live = isStatic ? null : await TryGetLiveAssetsAsync(tool, cancellation);
                var (runner, cache) = (new NotebookRunner(tool, timeout.Read(given)), new RunCache(tool));
                bool checks = given.GetValue(check),
                    reuses = !checks && !given.GetValue(fresh);
                var finished = await Batch.RunAsync(
                    notebooks,
                    notebook => notebook.Path,
                    Console.Out,
                    async (notebook, stop) =>
                    {
                        string key = cache.KeyOf(notebook);
                        if (reuses && RunCache.Find(notebook, key) is { } earlier)
                        {
                            return (earlier, "unchanged");
                        }

                        var run = await runner.RunAsync(notebook, stop);
                        RunCache.Keep(run, key);
                        return (checks ? SavedResults.RequireSame(notebook, run) : run, "ok");
                    },
                    cancellation
                );

                site.Write(finished, wording, warn: Console.Error.WriteLine, live);
                if (live is null && !isStatic)
                {
                    Console.Error.WriteLine(
                        "Warning: these pages can be read, but their cells do not run, since the library could not be "
                            + "built for the browser. Run this again with a network, or pass --static."
                    );
                }

                Console.WriteLine($"The notes are ready: open {site.IndexPath}");
            }
        );
        return command;
    }

    /// <summary>Notes that can only be read are better than none.</summary>
    private static async Task<LiveAssets?> TryGetLiveAssetsAsync(KernelTool tool, CancellationToken cancellation)
    {
        try
        {
            return new LiveAssets(await BrowserRuntime.GetAsync(tool, Console.Out, cancellation));
        }
        catch (ToolException problem)
        {
            Console.Error.WriteLine(problem.Message);
            return null;
        }
    }

    [GeneratedRegex(@"\A[a-z]{2,3}(-[A-Za-z0-9]{2,8})*\z")]
    private static partial Regex LanguageCode();
}

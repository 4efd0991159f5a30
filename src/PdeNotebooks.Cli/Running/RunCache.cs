using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>
/// The latest run of each notebook, kept as a notebook in the user's cache. It stands for a new run while the code, the
/// library, the kernel and the files that the code names are the same. Prose may change.
/// </summary>
internal sealed class RunCache(KernelTool tool)
{
    public static readonly string Folder = Environment.GetEnvironmentVariable("PDENB_CACHE") is { Length: > 0 } chosen
        ? chosen
        : Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "pdenb",
            "runs"
        );

    private readonly string[] versions =
    [
        KernelTool.Version,
        $"{Environment.Version} {typeof(RunCache).Module.ModuleVersionId}",
        .. LibraryPackage.AllIn(tool.Feed).Select(package => Digest.OfFile(package.FilePath)),
    ];

    public static Notebook? Find(Notebook notebook, string key)
    {
        try
        {
            var kept = NotebookReader.Read(PathOf(notebook));
            var outputs = new Queue<Cell>(kept.Cells);
            return $"{kept.Metadata["key"]}" != key
                ? null
                : notebook with
                {
                    Cells =
                    [
                        .. notebook.Cells.Select(cell =>
                            cell.IsRunnable ? cell with { Outputs = outputs.Dequeue().Outputs } : cell
                        ),
                    ],
                    Packages = [.. kept.Metadata["packages"]!.AsArray().GetValues<string>()],
                };
        }
        catch (Exception problem) when (problem is ToolException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static void Keep(Notebook run, string key)
    {
        try
        {
            Directory.CreateDirectory(Folder);
            AtomicFile.Write(
                PathOf(run),
                NotebookWriter.ToText(
                    run with
                    {
                        Cells = [.. run.Cells.Where(cell => cell.IsRunnable)],
                        Metadata = new JsonObject { ["key"] = key, ["packages"] = new JsonArray([.. run.Packages]) },
                    }
                )
            );
        }
        catch (Exception problem) when (problem is ToolException or IOException or UnauthorizedAccessException)
        {
            // Without a cache the notebook only runs again.
        }
    }

    public string KeyOf(Notebook notebook) =>
        Digest.Of(
            string.Join(
                '\0',
                [
                    .. versions,
                    .. notebook
                        .Cells.Where(cell => cell.IsRunnable)
                        .Select(cell => $"{cell.Id} {cell.Language} {cell.MayFail} {cell.Source}"),
                    .. NotebookFiles
                        .NamedIn(notebook)
                        .Select(file => $"{file} {Digest.OfFile(Path.Combine(notebook.Folder, file))}"),
                ]
            )
        );

    private static string PathOf(Notebook notebook) =>
        Path.Combine(Folder, Digest.Of(Path.GetFullPath(notebook.Path))[..32] + NotebookFiles.Jupyter);
}

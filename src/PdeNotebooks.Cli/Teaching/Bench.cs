using System.Text.Json;

namespace PdeNotebooks.Cli;

/// <summary>
/// A folder to run in, with a copy of the lecturer's data, so that no notebook sees another's files. Beside it is the
/// file in which the library writes a line for each verdict.
/// </summary>
internal sealed class Bench : IDisposable
{
    private static readonly TimeSpan LecturersCellLimit = TimeSpan.FromMinutes(10);

    private readonly TemporaryFolder folder = new();
    private readonly List<Mark> marks = [];
    private int linesRead;

    public Bench(Notebook master)
    {
        Directory.CreateDirectory(Work);
        foreach (var (name, content) in NotebookFiles.DataOf([master]))
        {
            AtomicFile.TryCreate(Path.Combine(Work, name), content);
        }
    }

    /// <summary>Each exercise's verdict that counts, in the lecturer's order. A blank cancels no answer.</summary>
    public List<Mark> Marks =>
        [
            .. marks
                .Where(mark => !mark.IsUnmatched)
                .GroupBy(mark => mark.Name)
                .Select(own =>
                    own.LastOrDefault(mark => mark.WasAnswered && mark.CheckedAs == mark.Name)
                    ?? own.LastOrDefault(mark => mark.WasAnswered)
                    ?? own.Last()
                ),
        ];

    public IEnumerable<string> UnmatchedTitles =>
        marks.Where(mark => mark.IsUnmatched).Select(mark => mark.Name).Distinct();

    private string MarksFile => folder.PathOf("marks.jsonl");

    private string Work => folder.PathOf("work");

    /// <summary>Runs a lecturer's notebook as it is, which must work, to learn its exercises.</summary>
    public static async Task<List<Mark>> ExercisesOfAsync(
        Notebook master,
        KernelTool tool,
        GradeWording wording,
        CancellationToken cancellation
    )
    {
        using var bench = new Bench(master);
        using var kernel = await bench.PrepareAsync(tool, master, wording, mayFail: false, cancellation);
        return bench.Marks;
    }

    /// <summary>A kernel in which a notebook's exercises are the judges.</summary>
    public async Task<KernelProcess> PrepareAsync(
        KernelTool tool,
        Notebook checks,
        GradeWording wording,
        bool mayFail,
        CancellationToken cancellation
    )
    {
        const string Gradebook = """System.Type.GetType("PdeNotebooks.Gradebook, PdeNotebooks.Display", false)""";
        string speak = wording.IsSpanish ? $"""{Gradebook}?.GetMethod("SpeakSpanish")?.Invoke(null, null);""" : "";
        string seal = $"""{Gradebook}?.GetMethod("Seal").Invoke(null, [{JsonSerializer.Serialize(MarksFile)}]);""";
        var sealing = checks with
        {
            Cells = [.. checks.Cells, new Cell("pdenb-seal", CellKind.Code, speak + seal, [])],
        };
        var kernel = new KernelProcess(tool, Work);
        try
        {
            var runner = new NotebookRunner(tool, LecturersCellLimit) { EveryCellMayFail = mayFail };
            await runner.RunAsync(sealing, kernel, cancellation);
            Collect(cell: null);
            return kernel;
        }
        catch
        {
            kernel.Dispose();
            throw;
        }
    }

    /// <summary>Takes in the verdicts written since the last call, as those of a cell.</summary>
    public void Collect(int? cell)
    {
        if (!File.Exists(MarksFile))
        {
            return;
        }

        using var reader = new StreamReader(
            new FileStream(MarksFile, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
        );

        // What follows the last line feed is nothing, or half a line from a kernel that was stopped.
        string[] lines = reader.ReadToEnd().Split('\n')[..^1];
        marks.AddRange(lines.Skip(linesRead).Select(Parse).OfType<Mark>().Select(mark => mark with { Cell = cell }));
        linesRead = lines.Length;
    }

    public void Dispose() => folder.Dispose();

    private static Mark? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<Mark>(line);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}

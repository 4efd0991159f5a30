namespace PdeNotebooks.Cli;

/// <summary>
/// Grades notebooks. In a kernel of the student's own, the lecturer's notebook runs first, with its answers blank. Its
/// exercises then judge each answer that the student's cells check, whatever those cells have made of the checks.
/// </summary>
internal sealed class Grader(KernelTool tool, Notebook master, IReadOnlyList<Mark> blank, TimeSpan limit)
{
    private const int MostCellsLeftOut = 2;

    private static readonly TimeSpan LecturersCellLimit = TimeSpan.FromMinutes(10);

    /// <summary>Runs the lecturer's notebook as it is, which must work, to learn its exercises.</summary>
    public static async Task<Grader> ForAsync(
        Notebook master,
        KernelTool tool,
        TimeSpan limit,
        Action<string> warn,
        CancellationToken cancellation
    )
    {
        var checks = Solutions.ForGrading(master);
        using var bench = new Bench(master);
        using var kernel = await bench.PrepareAsync(tool, master, mayFail: false, cancellation);
        var marks = Mark.Read(bench.MarksFile);
        if (marks.Find(mark => !mark.HasChecks) is { } bare)
        {
            throw new ToolException(
                $"{master.Path}: \"{bare.Name}\" has no checks. Grade against your own copy, not the students'."
            );
        }

        foreach (var mark in marks.Where(mark => !mark.IsSolvedByLecturer))
        {
            warn($"Warning: {master.Path} does not itself answer \"{mark.Name}\" rightly.");
        }

        return marks.Count > 0
            ? new Grader(tool, checks, marks, limit)
            : throw new ToolException($"{master.Path}: it shows and checks no exercise, so there is nothing to grade.");
    }

    public async Task<Grade> GradeAsync(string path, string name, CancellationToken cancellation)
    {
        List<(int Index, Cell Item)> cells;
        try
        {
            cells = [.. NotebookReader.Read(path).Cells.Index().Where(numbered => numbered.Item.IsRunnable)];
        }
        catch (Exception problem) when (problem is ToolException or IOException or UnauthorizedAccessException)
        {
            return new Grade(name, blank, [problem.Message.Replace(path, name, StringComparison.Ordinal)]);
        }

        // A cell that never ends takes the kernel with it, so the notebook runs again without that cell.
        var leftOut = new List<string>();
        while (true)
        {
            using var bench = new Bench(master);
            var (failures, fatal) = await RunAsync(bench, cells, cancellation);
            if (fatal is var (position, cause))
            {
                leftOut.Add($"Cell {cells[position].Index + 1} was left out. {cause}");
                cells.RemoveAt(position);
            }

            if (fatal is null || leftOut.Count > MostCellsLeftOut)
            {
                var earned = Mark.Read(bench.MarksFile);
                string[] rest =
                    fatal is not null ? ["The cells after that one were not run."]
                    : earned.Exists(mark => mark.WasReached) ? []
                    : ["It checks none of these exercises. Is it the right notebook?"];
                return new Grade(
                    name,
                    [.. blank.Select(mark => earned.Find(own => own.Name == mark.Name) ?? mark)],
                    [.. leftOut, .. rest, .. failures]
                );
            }
        }
    }

    private async Task<(List<string> Failures, (int Position, string Cause)? Fatal)> RunAsync(
        Bench bench,
        List<(int Index, Cell Item)> cells,
        CancellationToken cancellation
    )
    {
        using var kernel = await bench.PrepareAsync(tool, master, mayFail: true, cancellation);
        if (
            blank.ExceptBy(Mark.Read(bench.MarksFile).Select(mark => mark.Name), mark => mark.Name).FirstOrDefault() is
            { } lost
        )
        {
            throw new ToolException(
                $"{master.Path}: with its solutions blank, it never reaches \"{lost.Name}\". "
                    + "Put each solution inside Check(() => { … })."
            );
        }

        var failures = new List<string>();
        using var limited = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limited.CancelAfter(limit);
        foreach (var (position, (index, cell)) in cells.Index())
        {
            try
            {
                if (
                    await kernel.SubmitAsync(cell.Source, cell.Language, _ => { }, limited.Token) is { } failure
                    && !cell.MayFail
                )
                {
                    failures.Add($"Cell {index + 1} failed. {failure}");
                }
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
            {
                return (failures, (position, $"It was still running after the notebook's {limit.TotalSeconds} s."));
            }
            catch (ToolException stopped)
            {
                return (failures, (position, stopped.Message));
            }
        }

        return (failures, null);
    }

    /// <summary>
    /// A folder to run in, with a copy of the lecturer's data, so that no notebook sees another's files.
    /// </summary>
    private sealed class Bench : IDisposable
    {
        private readonly TemporaryFolder folder = new();

        public Bench(Notebook master)
        {
            Directory.CreateDirectory(Work);
            foreach (var (name, content) in NotebookFiles.DataOf([master]))
            {
                AtomicFile.TryCreate(Path.Combine(Work, name), content);
            }
        }

        public string MarksFile => folder.PathOf("marks.jsonl");

        private string Work => folder.PathOf("work");

        /// <summary>A kernel in which a notebook's exercises are the judges.</summary>
        public async Task<KernelProcess> PrepareAsync(
            KernelTool tool,
            Notebook checks,
            bool mayFail,
            CancellationToken cancellation
        )
        {
            var kernel = new KernelProcess(tool, Work);
            try
            {
                var seal = new Cell("pdenb-seal", CellKind.Code, Mark.SealInto(MarksFile), []);
                await new NotebookRunner(tool, LecturersCellLimit) { EveryCellMayFail = mayFail }.RunAsync(
                    checks with
                    {
                        Cells = [.. checks.Cells, seal],
                    },
                    kernel,
                    cancellation
                );
                return kernel;
            }
            catch
            {
                kernel.Dispose();
                throw;
            }
        }

        public void Dispose() => folder.Dispose();
    }
}

using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>
/// Grades notebooks. In a kernel of the student's own, the lecturer's notebook runs first, with its answers blank. Its
/// exercises then judge each answer that the student's cells check, whatever those cells have made of the checks.
/// </summary>
internal sealed partial class Grader(
    KernelTool tool,
    Notebook master,
    IReadOnlyList<Mark> blank,
    TimeSpan limit,
    GradeWording wording
)
{
    private const int MostCellsLeftOut = 2,
        MostNotebooksTried = 5;

    public static async Task<Grader> ForAsync(
        Notebook master,
        KernelTool tool,
        TimeSpan limit,
        GradeWording wording,
        Action<string> warn,
        CancellationToken cancellation
    )
    {
        var checks = Solutions.ForGrading(master);
        var marks = await Bench.ExercisesOfAsync(master, tool, wording, cancellation);
        if (marks.Find(mark => !mark.HasChecks && !mark.IsWritten) is { } bare)
        {
            throw new ToolException(
                $"{master.Path}: \"{bare.Name}\" has no checks. Grade against your own copy, not the students'."
            );
        }

        foreach (var mark in marks.Where(mark => !mark.IsSolvedByLecturer && !mark.IsWritten))
        {
            warn($"Warning: {master.Path} does not itself answer \"{mark.Name}\" rightly.");
        }

        return marks.Count > 0
            ? new Grader(tool, checks, marks, limit, wording)
            : throw new ToolException($"{master.Path}: it shows and checks no exercise, so there is nothing to grade.");
    }

    /// <summary>Grades the newest of a student's notebooks that answers any exercise.</summary>
    public async Task<Grade> GradeAsync(Submission submission, CancellationToken cancellation)
    {
        var notebooks = submission
            .Files.Where(file => file.NotebookPath is not null)
            .Select(file => Read(submission, file))
            .ToList();
        Grade? counted = null;
        foreach (var unmarked in notebooks.OrderByDescending(IsCopyOfMaster).Take(MostNotebooksTried))
        {
            var grade = unmarked.Problems.Count > 0 ? unmarked : await RunAsync(unmarked, cancellation);
            counted ??= grade;
            if (grade.Marks.Any(mark => mark.WasAnswered))
            {
                counted = grade;
                break;
            }
        }

        counted ??= new Grade(submission, submission.Files[0], blank, []) { Notes = [wording.NoNotebook] };
        string[] others =
        [
            .. notebooks
                .Where(other => !ReferenceEquals(other.File, counted.File))
                .Select(other => Path.GetFileName(other.File.Name)),
        ];
        var notes = counted.Notes.ToList();
        if (others.Length > 0)
        {
            notes.Add(wording.NotCounted(string.Join(", ", others)));
        }

        notes.AddRange(
            submission
                .Files.Where(file => file.Problem is not null)
                .Select(file => wording.NotUnpacked(Path.GetFileName(file.Name), file.Problem!))
        );
        return counted with { Notes = notes };
    }

    private Grade Read(Submission submission, HandedInFile file)
    {
        var unmarked = new Grade(submission, file, blank, []);
        try
        {
            return unmarked with
            {
                Cells = NotebookReader.Read(file.Name, File.ReadAllBytes(file.NotebookPath!)).Cells,
            };
        }
        catch (Exception problem) when (problem is ToolException or IOException or UnauthorizedAccessException)
        {
            return unmarked with { Problems = [wording.Unreadable(problem.Message)] };
        }
    }

    // A student may hand in the whole course, and then the other lessons are tried last.
    private bool IsCopyOfMaster(Grade grade)
    {
        int shared = master.Cells.Count(cell => grade.Cells.Any(own => own.Source == cell.Source));
        bool namesAnExercise = grade.Cells.Any(cell =>
            blank.Any(mark => cell.Source.Contains($"\"{mark.Name}\"", StringComparison.Ordinal))
        );
        return namesAnExercise || 3 * shared > master.Cells.Count;
    }

    private async Task<Grade> RunAsync(Grade unmarked, CancellationToken cancellation)
    {
        // The lecturer's cells have loaded the library, and the kernel would refuse a second version of it.
        var cells = unmarked
            .Cells.Select(cell => cell with { Source = LibraryReference().Replace(cell.Source, "") })
            .Index()
            .Where(numbered => numbered.Item.IsRunnable)
            .ToList();

        // A cell that never ends takes the kernel with it, so the notebook runs again without that cell.
        var leftOut = new List<string>();
        while (true)
        {
            using var bench = new Bench(master);
            var (failures, fatal) = await RunCellsAsync(bench, cells, cancellation);
            if (fatal is var (position, cause))
            {
                leftOut.Add(wording.CellLeftOut(cells[position].Index + 1, cause));
                cells.RemoveAt(position);
            }

            if (fatal is null || leftOut.Count > MostCellsLeftOut)
            {
                var earned = bench.Marks;
                string[] rest =
                    fatal is not null ? [wording.RestNotRun]
                    : earned.Exists(mark => mark.WasReached) ? []
                    : [wording.ChecksNothing];
                var renamed = earned.Where(mark => mark.CheckedAs != mark.Name);
                return unmarked with
                {
                    Marks = [.. blank.Select(mark => earned.Find(own => own.Name == mark.Name) ?? mark)],
                    Problems = [.. leftOut, .. rest, .. failures],
                    Notes =
                    [
                        .. bench.UnmatchedTitles.Select(wording.Unmatched),
                        .. renamed.Select(mark => wording.CountedAs(mark.CheckedAs, mark.Name)),
                    ],
                };
            }
        }
    }

    private async Task<(List<string> Failures, (int Position, string Cause)? Fatal)> RunCellsAsync(
        Bench bench,
        List<(int Index, Cell Item)> cells,
        CancellationToken cancellation
    )
    {
        using var kernel = await bench.PrepareAsync(tool, master, wording, mayFail: true, cancellation);
        if (blank.ExceptBy(bench.Marks.Select(mark => mark.Name), mark => mark.Name).FirstOrDefault() is { } lost)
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
                    failures.Add(wording.CellFailed(index + 1, failure));
                }
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
            {
                return (failures, (position, wording.StillRunning(limit)));
            }
            catch (ToolException stopped)
            {
                return (failures, (position, stopped.Message));
            }
            finally
            {
                bench.Collect(index);
            }
        }

        return (failures, null);
    }

    [GeneratedRegex(
        """^[ \t]*#r[ \t]+"nuget:[ \t]*PdeNotebooks\.Interactive[ \t]*(,[^"\n]*)?".*$""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LibraryReference();
}

namespace PdeNotebooks.Cli;

/// <summary>Runs a lecturer's notebooks before they are handed out, while a fault is still cheap to mend.</summary>
internal static class MasterCheck
{
    public static async Task RequireSoundAsync(
        IReadOnlyList<Notebook> masters,
        KernelTool tool,
        CancellationToken cancellation
    )
    {
        try
        {
            await Batch.RunAsync(
                masters,
                master => master.Path,
                Console.Out,
                (master, stop) => CheckAsync(master, tool, stop),
                cancellation
            );
        }
        catch (ToolException fault)
        {
            throw new ToolException(
                $"{fault.Message}{Environment.NewLine}No course was made. Mend that, or add --no-run to make it anyway."
            );
        }
    }

    private static async Task<(List<Mark> Exercises, string Verdict)> CheckAsync(
        Notebook master,
        KernelTool tool,
        CancellationToken cancellation
    )
    {
        var exercises = await Bench.ExercisesOfAsync(master, tool, GradeWording.English, cancellation);
        var faults = exercises
            .Where(mark => mark.LecturersFault != "")
            .Select(mark =>
                $"{master.Path}: the solution of \"{mark.Name}\" fails its own checks. {mark.LecturersFault}"
            )
            .ToList();
        if (faults.Count > 0)
        {
            throw new ToolException(string.Join(Environment.NewLine, faults));
        }

        var untried = exercises
            .Where(mark => !mark.IsSolvedByLecturer && !mark.IsWritten)
            .Select(mark => $"\"{mark.Name}\"")
            .ToList();
        return (
            exercises,
            untried.Count == 0 ? "runs" : $"runs, but checks no solution of {string.Join(", ", untried)}"
        );
    }
}

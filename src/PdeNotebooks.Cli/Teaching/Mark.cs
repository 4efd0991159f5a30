using System.Text.Json;

namespace PdeNotebooks.Cli;

/// <summary>One verdict of a lecturer's exercise, as the library writes it inside the kernel.</summary>
internal sealed record Mark(
    string Name,
    int Possible,
    int Points,
    string Standing,
    bool HasChecks,
    bool IsSolvedByLecturer,
    string Html
)
{
    public bool WasReached => Standing != "Unreached";

    private bool WasAnswered => WasReached && Standing != "Unanswered";

    /// <summary>Code that makes the exercises met so far the judges, writing their verdicts into a file.</summary>
    public static string SealInto(string file) =>
        $"""
            System.Type.GetType("PdeNotebooks.Gradebook, PdeNotebooks.Display", throwOnError: false)
                ?.GetMethod("Seal").Invoke(null, [{JsonSerializer.Serialize(file)}]);
            """;

    /// <summary>The latest verdict of each exercise, in the lecturer's order. A blank cancels no answer.</summary>
    public static List<Mark> Read(string file) =>
        File.Exists(file)
            ?
            [
                .. File.ReadLines(file)
                    .Select(Parse)
                    .OfType<Mark>()
                    .GroupBy(mark => mark.Name)
                    .Select(marks => marks.LastOrDefault(mark => mark.WasAnswered) ?? marks.Last()),
            ]
            : [];

    // A kernel that is stopped may leave half a line.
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

/// <summary>What a handed-in notebook earned, and what went wrong as it ran.</summary>
internal sealed record Grade(string Name, IReadOnlyList<Mark> Marks, IReadOnlyList<string> Problems)
{
    public int Total => Marks.Sum(mark => mark.Points);

    public int Possible => Marks.Sum(mark => mark.Possible);
}

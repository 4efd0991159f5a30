using System.Text.Json;

namespace PdeNotebooks;

/// <summary>
/// The exercises that a notebook has met, with their latest verdicts. For grading, the lecturer's notebook runs first
/// and the book is sealed. From then on its exercises judge the answers, whatever copies they are handed to.
/// </summary>
internal sealed class Gradebook
{
    private readonly OrderedDictionary<string, Verdict> verdicts = [];
    private readonly Lock turn = new();
    private string? marksFile;

    public static Gradebook Current { get; } = new();

    /// <summary>
    /// Called by name from <c>pdenb grade</c>, which reads the file: a line of JSON for each verdict.
    /// </summary>
    public static void Seal(string marksFile) => Current.SealInto(marksFile);

    public IReadOnlyList<Verdict> Entries()
    {
        lock (turn)
        {
            return [.. verdicts.Values];
        }
    }

    public void NoteShown(Exercise exercise)
    {
        lock (turn)
        {
            _ = marksFile is null && verdicts.TryAdd(exercise.Name, new(exercise, Standing.Unanswered));
        }
    }

    /// <param name="exercise">The copy that was asked.</param>
    /// <param name="verdict">What it found.</param>
    /// <param name="judgeBy">Judges the same answer by another copy. Null if that asks for another kind.</param>
    public void Note(Exercise exercise, Verdict verdict, Func<Exercise, Verdict?> judgeBy)
    {
        lock (turn)
        {
            if (marksFile is null)
            {
                verdicts[exercise.Name] = verdict;
            }
            else if (
                verdicts.TryGetValue(exercise.Name, out var sealedOne) && judgeBy(sealedOne.Exercise) is { } official
            )
            {
                Write(official);
            }
        }
    }

    private void SealInto(string file)
    {
        lock (turn)
        {
            marksFile ??= file;
            foreach (var own in verdicts.Values)
            {
                Write(new(own.Exercise, Standing.Unreached));
            }
        }
    }

    private void Write(Verdict verdict)
    {
        var mark = new
        {
            verdict.Exercise.Name,
            Possible = verdict.Exercise.Points,
            verdict.Points,
            Standing = verdict.Standing.ToString(),
            verdict.Exercise.HasChecks,
            IsSolvedByLecturer = verdicts[verdict.Exercise.Name].IsRight,
            Html = ExerciseViews.Feedback(verdict).ToHtml(),
        };
        File.AppendAllLines(marksFile!, [JsonSerializer.Serialize(mark)]);
    }
}

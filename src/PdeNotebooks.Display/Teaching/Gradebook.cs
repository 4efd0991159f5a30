using System.Globalization;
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

    /// <summary>Called by name from <c>pdenb grade</c>, for feedback in Spanish.</summary>
    public static void SpeakSpanish() => FeedbackLanguage.IsSpanish = true;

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
            else if (Named(exercise.Name) is { } lecturers && judgeBy(lecturers) is { } official)
            {
                Write(official, checkedAs: exercise.Name);
            }
            else if (verdict.Standing != Standing.Unanswered)
            {
                Append(new { exercise.Name, Standing = "Unmatched" });
            }
        }
    }

    // A title that is typed again often loses an accent, a capital or a space.
    private Exercise? Named(string name)
    {
        if (verdicts.TryGetValue(name, out var exact))
        {
            return exact.Exercise;
        }

        static string Unspaced(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
        var loosely = StringComparer.Create(
            CultureInfo.InvariantCulture,
            CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace
        );
        var alike = verdicts.Keys.Where(title => loosely.Equals(Unspaced(title), Unspaced(name))).ToList();
        return alike is [var only] ? verdicts[only].Exercise : null;
    }

    private void SealInto(string file)
    {
        lock (turn)
        {
            marksFile ??= file;
            foreach (var own in verdicts.Values)
            {
                Write(new(own.Exercise, Standing.Unreached), checkedAs: own.Exercise.Name);
            }
        }
    }

    private void Write(Verdict verdict, string checkedAs)
    {
        var text = verdict.Exercise.Text;
        var lecturers = verdicts[text.Name];
        Append(
            new
            {
                text.Name,
                CheckedAs = checkedAs,
                Possible = text.Points,
                verdict.Points,
                Standing = verdict.Standing.ToString(),
                verdict.Exercise.HasChecks,
                text.IsWritten,
                verdict.Writing,
                IsSolvedByLecturer = lecturers.IsRight,
                LecturersFault = lecturers.Standing is Standing.Wrong or Standing.Threw
                    ? ExerciseViews.Report(lecturers).ToString()
                    : "",
                RightAnswer = ExerciseViews.Unindented(text.Code),
                text.Explanation,
                Html = ExerciseViews.Feedback(verdict).ToHtml(),
            }
        );
    }

    private void Append(object line) => File.AppendAllLines(marksFile!, [JsonSerializer.Serialize(line)]);
}

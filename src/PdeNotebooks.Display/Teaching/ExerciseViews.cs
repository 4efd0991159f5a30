using static PdeNotebooks.FeedbackLanguage;

namespace PdeNotebooks;

/// <summary>What a student sees of an exercise: its task, its hints, a verdict and the summary.</summary>
internal static class ExerciseViews
{
    public static View Task(Exercise exercise)
    {
        Gradebook.Current.NoteShown(exercise);
        var text = exercise.Text;

        // Each hint holds the next, so they open one at a time.
        View? From(int hint) =>
            hint > text.Hints.Count
                ? null
                : new Folded(
                    $"Hint {hint} of {text.Hints.Count}",
                    new Report(Prose(text.Hints[hint - 1]), From(hint + 1)),
                    "For a hint, end a cell with the exercise's Hint(1)."
                );
        return new Report(
            Paragraph.Title($"Exercise: {text.Name} ({Amount(text.Points)})"),
            Prose(text.Task),
            text.IsWritten ? Paragraph.Note(Text.WithCode("Answer in words: `return \"\"\"Because …\"\"\";`")) : null,
            From(1)
        );
    }

    public static View Hint(ExerciseText text, int number) =>
        number <= text.Hints.Count
            ? new Report(Paragraph.Title($"Hint {number} of {text.Hints.Count}"), Prose(text.Hints[number - 1]))
            : Paragraph.Plain(Text.WithCode("There are no more hints. `Solution()` shows the worked solution."));

    public static View Solution(ExerciseText text) =>
        text is { Explanation: "", Code: "" }
            ? Paragraph.Plain("This exercise comes without its solution.")
            : new Report(
                Paragraph.Title($"Solution: {text.Name}"),
                Prose(text.Explanation),
                Paragraph.Code(Unindented(text.Code))
            );

    public static View Report(Verdict verdict)
    {
        string advice = verdict.Standing switch
        {
            Standing.Unanswered => "Write your answer in this cell, and run it again.",
            Standing.Wrong when verdict.Diagnosis == "" && verdict.Exercise.Text.Hints.Count > 0 =>
                "The hints are under the task.",
            Standing.HandedIn when verdict.Findings.Count > 0 => "It passes the samples.",
            _ => "",
        };
        return new Report(Headline(verdict, advice), Evidence(verdict));
    }

    /// <summary>The task and the verdict, for a page that is read away from the notebook.</summary>
    public static View Feedback(Verdict verdict) =>
        verdict is { Exercise.Text.IsWritten: true, Standing: Standing.HandedIn }
            ? Prose(verdict.Exercise.Text.Task)
            : new Report(Prose(verdict.Exercise.Text.Task), Headline(verdict, ""), Evidence(verdict));

    public static View Summary(IReadOnlyList<Verdict> verdicts) =>
        verdicts.Count == 0
            ? Paragraph.Plain("No exercise has been shown or checked yet.")
            : new Table(
                Tally(verdicts),
                ["Exercise", "Stands", "Points", "Out of"],
                verdicts.Select(verdict =>
                    (Cell[])
                        [
                            Cell.Words(verdict.Exercise.Name),
                            Cell.Words(verdict.Headline),
                            verdict.Standing == Standing.HandedIn ? new Cell("") : Cell.Short(verdict.Points),
                            Cell.Short(verdict.Exercise.Worth),
                        ]
                )
            );

    // An answer that nothing has checked is neither right nor wrong, so it is counted apart.
    private static string Tally(IReadOnlyList<Verdict> verdicts)
    {
        var waiting = verdicts.Where(verdict => verdict.Standing == Standing.HandedIn).ToList();
        var judged = verdicts.Except(waiting).ToList();
        string score =
            $"{judged.Count(verdict => verdict.IsRight)} of {judged.Count} right, "
            + $"for {Digits.Short(judged.Sum(verdict => verdict.Points))} of "
            + Amount(judged.Sum(verdict => verdict.Exercise.Worth));
        string toGrade =
            $"{waiting.Count} to be graded, for up to {Amount(waiting.Sum(verdict => verdict.Exercise.Worth))}";
        return waiting.Count == 0 ? score
            : judged.Count == 0 ? toGrade
            : $"{score}; {toGrade}";
    }

    private static Paragraph Headline(Verdict verdict, string advice) =>
        Paragraph.Callout(
            verdict.Standing switch
            {
                Standing.Right => "right",
                Standing.Wrong or Standing.Threw => "warning",
                _ => "waiting",
            },
            verdict.Headline + ".",
            Text.WithCode($"{verdict.Diagnosis} {advice}".Trim())
        );

    private static Report Evidence(Verdict verdict)
    {
        var open = verdict.Findings.Where(finding => !finding.IsSecret).ToList();
        var curves = open.Find(finding =>
            !finding.Passes && finding.Wanted.Numbers.Length > 2 && finding.Got.Numbers.Length > 0
        );
        return new(
            verdict.Findings.Where(finding => finding.IsSecret && !finding.Passes).Select(Restated).FirstOrDefault(),
            open.Count == 0
                ? null
                : new Table(
                    "",
                    [Say("Check", "Comprobación"), Say("Result", "Resultado"), Say("Found", "Se obtuvo")],
                    open.Select(finding =>
                        (Cell[])
                            [
                                Cell.Words(finding.Name),
                                Cell.Words(finding.Passes ? Say("✓ passes", "✓ pasa") : Say("✗ fails", "✗ falla")),
                                Cell.Words(Found(finding)),
                            ]
                    )
                ),
            curves is null ? null : Beside(curves)
        );
    }

    private static Paragraph? Restated(Finding finding) =>
        finding.Got switch
        {
            { Value: Scheme scheme } => Paragraph.Plain(
                Say(
                    $"Your scheme is {scheme.Truncation()}, and {scheme.Stability()}. It reads {scheme}.",
                    $"El esquema entregado es {scheme}."
                )
            ),
            { Numbers.Length: > 0 and < 20 } got => Paragraph.Plain(
                Say("You gave", "Se respondió")
                    + $" {string.Join(", ", got.Numbers.Select(value => Digits.Short(value)))}."
            ),
            _ => null,
        };

    private static string Found(Finding finding) =>
        (finding.Got.Numbers, finding.Wanted.Numbers) switch
        {
            _ when finding.Failure is { } failure => Say("it stopped: ", "se detuvo: ") + Explain(failure),
            var (got, wanted) when got.Length != wanted.Length => Say(
                $"{got.Length} values, and there should be {wanted.Length}",
                $"{got.Length} valores, y deberían ser {wanted.Length}"
            ),
            var (got, _) when !got.All(double.IsFinite) => Say(
                "a value that is not a finite number",
                "un valor que no es un número finito"
            ),
            ([var got], [var wanted]) when finding.Passes => Digits.Short(wanted == 0 ? 0 : got, 3),
            ([var got], [var wanted]) =>
                $"{Digits.Short(got, 4)}, {Say("and it should be", "y debería ser")} {Digits.Short(wanted, 4)}",
            _ when finding.Passes => Say("the right values", "los valores correctos"),
            var (got, wanted) => Worst(got.Zip(wanted, (a, b) => Math.Abs(a - b)).Index().MaxBy(gap => gap.Item)),
        };

    private static string Worst((int Index, double Size) gap) =>
        Say(
            $"off by {Digits.Short(gap.Size, 3)}, at index {gap.Index}",
            $"difiere en {Digits.Short(gap.Size, 3)}, en el índice {gap.Index}"
        );

    private static Diagram Beside(Finding finding)
    {
        static IEnumerable<double> Indices(Outcome outcome) => outcome.Numbers.Select((_, i) => (double)i);
        return Diagram
            .Axes(
                Say("Yours beside the right values: ", "Valores obtenidos y correctos: ") + finding.Name,
                x: Say("index", "índice"),
                y: Say("value", "valor")
            )
            .WithCurve(Say("right", "correctos"), Indices(finding.Wanted), finding.Wanted.Numbers)
            .WithCurve(Say("yours", "obtenidos"), Indices(finding.Got), finding.Got.Numbers);
    }

    private static Report Prose(string text) =>
        new(text.ReplaceLineEndings("\n").Split("\n\n").Select(paragraph => Paragraph.Plain(Text.WithCode(paragraph))));

    private static string Amount(double points) => points == 1 ? "1 point" : $"{Digits.Short(points)} points";

    // The first line of an argument has lost its indent, and the others have not.
    public static string Unindented(string code)
    {
        string[] lines = code.ReplaceLineEndings("\n").Split('\n');
        int indent = lines
            .Skip(1)
            .Where(line => line.Trim() != "")
            .Select(line => line.Length - line.TrimStart().Length)
            .DefaultIfEmpty()
            .Min();
        return string.Join('\n', lines.Select((line, i) => i == 0 ? line : line[Math.Min(indent, line.Length)..]));
    }
}

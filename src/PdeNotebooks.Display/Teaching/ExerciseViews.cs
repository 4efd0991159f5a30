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
        return new Report(Paragraph.Title($"Exercise: {text.Name} ({Amount(text.Points)})"), Prose(text.Task), From(1));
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
            _ => "",
        };
        return new Report(Headline(verdict, advice), Evidence(verdict));
    }

    /// <summary>The task and the verdict, for a page that is read away from the notebook.</summary>
    public static View Feedback(Verdict verdict) =>
        new Report(Prose(verdict.Exercise.Text.Task), Headline(verdict, ""), Evidence(verdict));

    public static View Summary(IReadOnlyList<Verdict> verdicts) =>
        verdicts.Count == 0
            ? Paragraph.Plain("No exercise has been shown or checked yet.")
            : new Table(
                $"{verdicts.Count(verdict => verdict.IsRight)} of {verdicts.Count} right, "
                    + $"for {verdicts.Sum(verdict => verdict.Points)} of "
                    + $"{Amount(verdicts.Sum(verdict => verdict.Exercise.Points))}",
                ["Exercise", "Stands", "Points", "Out of"],
                verdicts.Select(verdict =>
                    (Cell[])
                        [
                            Cell.Words(verdict.Exercise.Name),
                            Cell.Words(verdict.Headline),
                            Cell.Short(verdict.Points),
                            Cell.Short(verdict.Exercise.Points),
                        ]
                )
            );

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
                    ["Check", "Result", "Found"],
                    open.Select(finding =>
                        (Cell[])
                            [
                                Cell.Words(finding.Name),
                                Cell.Words(finding.Passes ? "✓ passes" : "✗ fails"),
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
                $"Your scheme is {scheme.Truncation()}, and {scheme.Stability()}. It reads {scheme}."
            ),
            { Numbers.Length: > 0 and < 20 } got => Paragraph.Plain(
                $"You gave {string.Join(", ", got.Numbers.Select(value => Digits.Short(value)))}."
            ),
            _ => null,
        };

    private static string Found(Finding finding) =>
        (finding.Got.Numbers, finding.Wanted.Numbers) switch
        {
            var (got, wanted) when got.Length != wanted.Length =>
                $"{got.Length} values, and there should be {wanted.Length}",
            var (got, _) when !got.All(double.IsFinite) => "a value that is not a finite number",
            ([var got], [var wanted]) when finding.Passes => Digits.Short(wanted == 0 ? 0 : got, 3),
            ([var got], [var wanted]) => $"{Digits.Short(got, 4)}, and it should be {Digits.Short(wanted, 4)}",
            _ when finding.Passes => "the right values",
            var (got, wanted) => Worst(got.Zip(wanted, (a, b) => Math.Abs(a - b)).Index().MaxBy(gap => gap.Item)),
        };

    private static string Worst((int Index, double Size) gap) =>
        $"off by {Digits.Short(gap.Size, 3)}, at index {gap.Index}";

    private static Diagram Beside(Finding finding)
    {
        static IEnumerable<double> Indices(Outcome outcome) => outcome.Numbers.Select((_, i) => (double)i);
        return Diagram
            .Axes($"Yours beside the right values: {finding.Name}", x: "index", y: "value")
            .WithCurve("right", Indices(finding.Wanted), finding.Wanted.Numbers)
            .WithCurve("yours", Indices(finding.Got), finding.Got.Numbers);
    }

    private static Report Prose(string text) =>
        new(text.ReplaceLineEndings("\n").Split("\n\n").Select(paragraph => Paragraph.Plain(Text.WithCode(paragraph))));

    private static string Amount(int points) => points == 1 ? "1 point" : $"{points} points";

    // The first line of an argument has lost its indent, and the others have not.
    private static string Unindented(string code)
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

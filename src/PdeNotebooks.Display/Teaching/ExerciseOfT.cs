using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// An exercise with its checks. An answer is right if it passes them all, however it is written. Each <c>With…</c>
/// returns a new exercise.
/// </summary>
/// <typeparam name="TAnswer">What is asked for.</typeparam>
public sealed partial class Exercise<TAnswer> : Exercise
{
    private readonly Trial<TAnswer>[] trials;
    private readonly (TAnswer Answer, string Diagnosis)[] mistakes;
    private readonly StrongBox<TAnswer>? right;

    internal Exercise(
        ExerciseText text,
        Trial<TAnswer>[] trials,
        StrongBox<TAnswer>? right = null,
        (TAnswer, string)[]? mistakes = null
    )
        : base(text)
    {
        // Text that is tried in cases, such as a typed problem, may be worded in any way.
        bool isTriedText =
            typeof(TAnswer) == typeof(string) && trials.Any(trial => !trial.IsEquality && !trial.IsSample);
        this.trials = isTriedText ? [.. trials.Where(trial => !trial.IsEquality)] : trials;
        (this.right, this.mistakes) = (right, mistakes ?? []);
    }

    internal override bool HasChecks => !Text.IsWritten && trials.Any(trial => !trial.IsSample);

    internal TAnswer Right => right!.Value!;

    internal IReadOnlyList<(TAnswer Answer, string Diagnosis)> Mistakes => mistakes;

    /// <summary>
    /// Gives a right answer. A number, a list of numbers, a stencil or a scheme must equal it. A function must behave
    /// as it does in each <see cref="WithCase"/>, and so must text, if there are cases.
    /// </summary>
    /// <param name="answer">The right answer.</param>
    /// <param name="tolerance">
    /// For numbers: the error that is forgiven, as a fraction of the largest, or of 1 if that is 0.
    /// </param>
    /// <param name="code">What <see cref="Exercise.Solution"/> shows. By default, the answer as you typed it.</param>
    public Exercise<TAnswer> WithAnswer(
        TAnswer answer,
        double tolerance = 1e-3,
        [CallerArgumentExpression(nameof(answer))] string code = ""
    ) =>
        new(
            Text with
            {
                Code = Text.IsWritten ? $"{answer}" : Require.NotNull(code),
            },
            [
                .. Trial<TAnswer>.Equality(Given(answer), Require.NotNegative(tolerance)),
                .. trials.Where(trial => !trial.IsEquality),
            ],
            new(answer),
            mistakes
        );

    /// <summary>Adds a case in which the answer must give the values that the right answer gives.</summary>
    /// <param name="name">The case in a few words, such as "a hot spot, 5 steps".</param>
    /// <param name="values">Tries an answer. It must make its inputs anew, since an answer may change them.</param>
    /// <param name="tolerance">The error that is forgiven, as a fraction of the largest value.</param>
    public Exercise<TAnswer> WithCase(
        string name,
        Func<TAnswer, IEnumerable<double>> values,
        double tolerance = 1e-8
    ) =>
        right is null
            ? throw new BadInputException(
                nameof(values),
                $"A case needs a right answer to compare with. Call WithAnswer first."
            )
            : With(Trial<TAnswer>.Case(Require.NotNull(name), Require.NotNull(values), Require.NotNegative(tolerance)));

    /// <summary>
    /// Adds a case that students may see. It needs no right answer, so it can stay in their copy, where it tries their
    /// code at once. A right answer must pass it, but it earns no partial credit.
    /// </summary>
    /// <param name="name">The case in a few words.</param>
    /// <param name="values">Tries an answer. It must make its inputs anew, since an answer may change them.</param>
    /// <param name="expected">The values that it must give.</param>
    /// <param name="tolerance">The error that is forgiven, as a fraction of the largest value.</param>
    public Exercise<TAnswer> WithSample(
        string name,
        Func<TAnswer, IEnumerable<double>> values,
        IEnumerable<double> expected,
        double tolerance = 1e-3
    ) =>
        With(
            Trial<TAnswer>.Sample(
                Require.NotNull(name),
                Require.NotNull(values),
                [.. Require.Some(expected, 1_000_000).Select(value => Require.Finite(value, nameof(expected)))],
                Require.NotNegative(tolerance)
            )
        );

    /// <summary>Lets each check that passes earn its share of the points. Samples have no share.</summary>
    /// <param name="weights">One for each case, measure and order, as they are added. None for equal shares.</param>
    public Exercise<TAnswer> WithPartialCredit(params double[] weights)
    {
        double[] checkedWeights =
        [
            .. Require.NotNull(weights).Select(weight => Require.Positive(weight, nameof(weights))),
        ];
        return new(Text with { Weights = checkedWeights }, trials, right, mistakes);
    }

    /// <summary>Adds a quantity that must come out right, such as an error or the heat that is lost.</summary>
    /// <param name="name">The quantity in a few words.</param>
    /// <param name="measure">Measures it for an answer.</param>
    /// <param name="expected">Its right value.</param>
    /// <param name="within">How far from that it may be, in its own units.</param>
    public Exercise<TAnswer> WithMeasure(string name, Func<TAnswer, double> measure, double expected, double within) =>
        With(
            Trial<TAnswer>.Measure(
                Require.NotNull(name),
                Require.NotNull(measure),
                Require.Finite(expected),
                Require.NotNegative(within)
            )
        );

    /// <summary>Adds the order at which the error must fall, give or take 0.25.</summary>
    /// <param name="errorWith">An answer's error with so many intervals. It is asked for 10 and for 20.</param>
    /// <param name="order">The order.</param>
    public Exercise<TAnswer> WithOrder(Func<TAnswer, int, double> errorWith, double order)
    {
        Require.NotNull(errorWith);
        return WithMeasure(
            "observed order",
            answer => Math.Log2(errorWith(answer, 10) / errorWith(answer, 20)),
            Require.Finite(order),
            0.25
        );
    }

    /// <summary>Adds a known mistake. A wrong answer that behaves like this one is told the diagnosis.</summary>
    public Exercise<TAnswer> WithMistake(TAnswer answer, string diagnosis) =>
        new(Text, trials, right, [.. mistakes, (Given(answer), Require.NotNull(diagnosis))]);

    /// <summary>Adds a hint, which opens after those before it.</summary>
    public Exercise<TAnswer> WithHint(string hint) =>
        new(Text with { Hints = [.. Text.Hints, Require.NotNull(hint)] }, trials, right, mistakes);

    /// <summary>Adds the reasoning that <see cref="Exercise.Solution"/> shows above the right answer.</summary>
    public Exercise<TAnswer> WithSolution(string explanation) =>
        new(Text with { Explanation = Require.NotNull(explanation) }, trials, right, mistakes);

    /// <summary>Checks an answer. One that throws is reported, and does not stop the notebook.</summary>
    public Verdict Check(TAnswer answer) => Check(() => answer);

    /// <summary>
    /// Works out an answer and checks it. A <see cref="NotImplementedException"/> means no answer yet.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public Verdict Check(Func<TAnswer> answer)
    {
        var once = new Lazy<TAnswer>(Require.NotNull(answer));
        var verdict = Judge(once);
        Gradebook.Current.Note(this, verdict, lecturers => (lecturers as Exercise<TAnswer>)?.Judge(once));
        return verdict;
    }

    private static TAnswer Given(TAnswer answer) =>
        answer is null || (answer is double number && !double.IsFinite(number))
            ? throw new BadInputException(nameof(answer), $"answer is {answer?.ToString() ?? "null"}: give it a value.")
            : answer;

    private Exercise<TAnswer> With(Trial<TAnswer> trial) => new(Text, [.. trials, trial], right, mistakes);
}

namespace PdeNotebooks;

/// <summary>What an answer did in a trial: some numbers, or a value that is only equal to another or not.</summary>
internal sealed record Outcome(double[] Numbers, object? Value = null)
{
    public bool IsNear(Outcome other, double within) =>
        Equals(Value, other.Value)
        && Numbers.Length == other.Numbers.Length
        && Numbers.Zip(other.Numbers).All(pair => Math.Abs(pair.First - pair.Second) <= within);

    public double Size => Numbers.Select(Math.Abs).DefaultIfEmpty().Max();
}

/// <summary>How an answer fared in one trial.</summary>
/// <param name="Name">The trial.</param>
/// <param name="Got">What the answer did.</param>
/// <param name="Wanted">What it should have done.</param>
/// <param name="Within">The difference that is forgiven.</param>
/// <param name="IsSecret">Whether to show what was wanted would give the answer away.</param>
internal sealed record Finding(string Name, Outcome Got, Outcome Wanted, double Within, bool IsSecret)
{
    /// <summary>What the answer threw in this trial, in place of an outcome.</summary>
    public Exception? Failure { get; init; }

    public bool Passes => Failure is null && Got.IsNear(Wanted, Within);

    public bool IsClose => Got.IsNear(Wanted, 0.02 * Wanted.Size);

    public bool IsOpposite =>
        new Outcome(Array.ConvertAll(Got.Numbers, value => -value), Got.Value).IsNear(Wanted, Within);
}

/// <summary>One way in which an answer is tried.</summary>
/// <param name="Name">The trial in a few words.</param>
/// <param name="Run">Tries an answer.</param>
/// <param name="Within">The difference from an outcome that is forgiven.</param>
internal sealed record Trial<TAnswer>(string Name, Func<TAnswer, Outcome> Run, Func<Outcome, double> Within)
{
    private const int MostValues = 1_000_000;

    /// <summary>Whether the outcome is the answer itself.</summary>
    public bool IsEquality { get; private init; }

    /// <summary>Whether students may see it, so that passing it proves little.</summary>
    public bool IsSample { get; private init; }

    /// <summary>Null where the right answer's own outcome is what is wanted.</summary>
    private Outcome? Target { get; init; }

    public static Trial<TAnswer> Case(string name, Func<TAnswer, IEnumerable<double>> values, double tolerance) =>
        new(
            name,
            answer => new([.. (values(answer) ?? []).Take(MostValues)]),
            wanted => tolerance * (wanted.Size > 0 ? wanted.Size : 1)
        );

    public static Trial<TAnswer> Sample(
        string name,
        Func<TAnswer, IEnumerable<double>> values,
        double[] expected,
        double tolerance
    ) => Case(name, values, tolerance) with { Target = new(expected), IsSample = true };

    public static Trial<TAnswer> Measure(string name, Func<TAnswer, double> measure, double expected, double within) =>
        new(name, answer => new([measure(answer)]), _ => within) { Target = new([expected]) };

    /// <summary>The trial that a value needs. Functions cannot be compared, and so have none.</summary>
    public static Trial<TAnswer>[] Equality(TAnswer right, double tolerance) =>
        right is Delegate
            ? []
            : [Case("", _ => [], tolerance) with { Run = answer => OutcomeOf(answer!), IsEquality = true }];

    public Finding Compare(Outcome got, Outcome? ofRightAnswer) =>
        new(Name, got, Target ?? ofRightAnswer!, Within(Target ?? ofRightAnswer!), IsEquality);

    public bool Resembles(Outcome got, Outcome ofMistake) =>
        got.IsNear(ofMistake, Math.Max(Within(ofMistake), 1e-8 * ofMistake.Size))
        || (Target is not null && got.Numbers.SequenceEqual(ofMistake.Numbers));

    private static Outcome OutcomeOf(object answer) =>
        answer switch
        {
            double number => new([number]),
            IEnumerable<double> numbers => new([.. numbers.Take(MostValues)]),
            Stencil stencil => new([], (stencil.Derivative, string.Join(", ", TermsOf(stencil)))),
            _ => new([], answer),
        };

    private static IEnumerable<(Fraction Offset, Fraction Weight)> TermsOf(Stencil stencil) =>
        stencil.Offsets.Zip(stencil.Weights).Where(term => term.Second != 0).OrderBy(term => (double)term.First);
}

namespace PdeNotebooks;

/// <summary>
/// A problem's text, read into statements. Its names are sorted out, but not yet replaced by their values.
/// </summary>
internal sealed class ProblemText
{
    public const int MostCharacters = 20_000;

    /// <param name="text">The problem.</param>
    /// <param name="bindings">
    /// What C# has given to names: a <see cref="double"/> or a <see cref="BoundFunction"/>.
    /// </param>
    /// <param name="region">The domain, if the text does not give it.</param>
    public ProblemText(string text, IReadOnlyDictionary<string, object> bindings, Region? region)
    {
        (Source, Bindings, GivenRegion) = (text, bindings, region);
        Formula = new(text, nameof(text), MostCharacters);
        var respelling = new Respelling(Formula);
        List<Sentence> Read()
        {
            string respelled = respelling.Text;
            return [.. respelling.Pieces.Select(piece => Sentence.Read(Formula, respelled, piece))];
        }

        // Whether k(1 + u) is a call or a product is known only once all the names are, so the text is read twice.
        var sentences = Read();
        string[] axes = [.. Location.AxisNames.Take(region?.Dimensions ?? 0).Select(name => $"{name}")];
        Words = new(sentences, axes, bindings.Keys);
        var factors = sentences.SelectMany(sentence => sentence.Formulas).SelectMany(CallsIn).Where(IsFactor).ToList();
        if (factors.Count > 0)
        {
            factors.ForEach(factor => respelling.MakeFactor(factor.Position));
            Words = new(sentences = Read(), axes, bindings.Keys);
        }

        if (
            respelling.Units.FirstOrDefault(unit =>
                !Words.IsVariable(unit.Name) && !Words.IsUnknown(unit.Name) && !Words.Defined.Contains(unit.Name)
            ) is
            { } stray
        )
        {
            throw Mistake(
                stray.Position,
                $"This reads as the unit of {stray.Name}, as \"x in cm\" does, but the problem has no "
                    + $"{stray.Name}. A comment begins with #."
            );
        }

        var reader = new StatementReader(Formula, Words);
        var stated = sentences.SelectMany(reader.Read).Select(WithBoundValue).OfType<Statement>().ToList();
        var added =
            from binding in bindings
            where binding.Value is double && !Words.Parameters.ContainsKey(binding.Key)
            select new Statement.Definition(0, binding.Key, [], (double)binding.Value);
        OwnStatements =
        [
            .. stated.Concat(added).Concat(respelling.Units).DistinctBy(statement => statement.ToString()),
        ];
        Statements =
        [
            .. OwnStatements.Concat(RegionStatements.Of(region)).DistinctBy(statement => statement.ToString()),
        ];
    }

    public string Source { get; }

    public IReadOnlyDictionary<string, object> Bindings { get; }

    public Region? GivenRegion { get; }

    public Formula Formula { get; }

    public Vocabulary Words { get; }

    public IReadOnlyList<Statement> Statements { get; }

    /// <summary>Those that do not merely describe the region that was given.</summary>
    public IReadOnlyList<Statement> OwnStatements { get; }

    public IEnumerable<T> All<T>() => Statements.OfType<T>();

    public BadInputException Mistake(int position, InvariantText reason) => Formula.Mistake(position, reason);

    /// <summary>One statement to a line.</summary>
    public override string ToString() => string.Join('\n', Statements);

    // Unlike Walk, it meets a call again wherever it is repeated.
    private static IEnumerable<Expr.Call> CallsIn(Expr expr) =>
        expr.Parts.SelectMany(CallsIn).Concat(expr is Expr.Call call ? [call] : []);

    private bool IsFactor(Expr.Call call)
    {
        string name = Words.Split(call.Function).Field;
        if (
            call.Parts is not [var argument]
            || MathFunction.BuiltIn.ContainsKey(name)
            || Vocabulary.Operators.ContainsKey(name)
        )
        {
            return false;
        }
        bool Varies(string? word) =>
            word is not null && (Words.IsVariable(word) || Words.IsUnknown(Words.Split(word).Field));
        if (Words.IsUnknown(name))
        {
            bool isPlace =
                !argument.Walk().Any(part => Varies(Vocabulary.TextOf(part)))
                || (argument is Expr.Name only && Words.IsVariable(only.Text));
            return !(isPlace && Words.Variables.Length == 1);
        }
        if (
            Words.IsVariable(name)
            || name == "pi"
            || Words.IsPartOfNormal(name)
            || Words.IsNoise(name)
            || Words.IsImaginaryUnit(name)
        )
        {
            return true;
        }
        if (!Words.Defined.Contains(name))
        {
            return Words.Parameters.Values.Any(parameters => parameters.Contains(name));
        }

        // With k = 1 + u, k(u) only says what k depends on.
        bool isFunction = Bindings.TryGetValue(name, out var bound)
            ? bound is BoundFunction
            : Words.Parameters[name].Length > 0;
        bool isNotation = argument is Expr.Name word && Varies(word.Text) && Words.Split(word.Text).Order == 0;
        return !isFunction && !isNotation && Words.Parameters.GetValueOrDefault(name, []).Length == 0;
    }

    private Statement? WithBoundValue(Statement statement)
    {
        if (statement is Statement.Definition definition && Bindings.TryGetValue(definition.Name, out var bound))
        {
            return bound is double value ? definition with { Body = value } : null;
        }
        return statement;
    }
}

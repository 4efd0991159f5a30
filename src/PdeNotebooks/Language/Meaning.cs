namespace PdeNotebooks;

/// <summary>
/// Replaces each name by what it stands for, and lap, div and grad by derivatives. What is left holds only numbers,
/// variables, unknowns and functions.
/// </summary>
internal sealed class Meaning
{
    public const int MostSize = 20_000;

    private readonly ProblemText text;
    private readonly Vocabulary words;
    private readonly VectorCalculus calculus;
    private readonly Dictionary<string, Statement.Definition> definitions = [];
    private readonly Dictionary<string, Expr[]> known = [];
    private readonly List<string> underWay = [];
    private int partsMade;

    public Meaning(ProblemText text)
    {
        (this.text, words, calculus) = (text, text.Words, new(text));
        foreach (
            var definition in text.All<Statement.Definition>()
                .Where(definition => !definitions.TryAdd(definition.Name, definition))
        )
        {
            throw text.Mistake(
                definition.Position,
                $"{definition.Name} is defined twice. Keep one of its definitions."
            );
        }
    }

    /// <summary>The refusal of the first name that had no meaning. <c>With</c> may yet give it one.</summary>
    public BadInputException? Undefined { get; private set; }

    /// <summary>The meaning of a formula that must not be a vector.</summary>
    public Expr Of(Expr formula)
    {
        var value = Scalar(formula, []);
        return value.Walk().Any(part => part.Constant is { } number && !double.IsFinite(number))
            ? throw text.Mistake(
                formula.Walk().Min(part => part.Position),
                $"This is not a finite number: look for a division by zero, or a root or a logarithm of a negative "
                    + $"number."
            )
            : value;
    }

    /// <summary>Works out a definition, to find what is wrong with it even if nothing uses it.</summary>
    public void Check(Statement.Definition definition) =>
        Defined(definition, [.. definition.Parameters.Select(Expr.Named)], definition.Position);

    private Expr Scalar(Expr formula, Dictionary<string, Expr> arguments) =>
        Value(formula, arguments) is [var only]
            ? only
            : throw text.Mistake(
                formula.Position,
                $"This is a vector, where a number is needed. Take its div, or one component such as u_x."
            );

    // A number is a vector of one component.
    private Expr[] Value(Expr formula, Dictionary<string, Expr> arguments)
    {
        Expr[] value = formula switch
        {
            Expr.Name name => arguments.TryGetValue(name.Text, out var argument) ? [argument] : Named(name, arguments),
            Expr.Operation { Operator: '^', Left: Expr.Name { Text: "e" } } power
                when !words.Defined.Contains("e") && !words.IsUnknown("e") =>
            [
                MathFunction.BuiltIn["exp"].Of(Scalar(power.Right, arguments)),
            ],
            Expr.Operation operation => calculus.Combine(
                operation,
                Value(operation.Left, arguments),
                Value(operation.Right, arguments)
            ),
            Expr.Derivative derivative =>
            [
                .. Value(derivative.Operand, arguments).Select(part => part.By(derivative.Variable)),
            ],
            Expr.Call call => Called(call, arguments),
            _ => [formula],
        };
        if (
            value.Any(part => part.Size > MostSize || part.Depth > Sentence.MostDepth + 50)
            || ++partsMade > 20 * MostSize
        )
        {
            throw text.Mistake(
                formula.Position,
                $"With its definitions written out, this has more than {MostSize} parts, or is more than "
                    + $"{Sentence.MostDepth + 50} deep. Simplify it."
            );
        }
        return value;
    }

    private Expr[] Named(Expr.Name name, Dictionary<string, Expr> arguments)
    {
        if (
            words.IsVariable(name.Text)
            || words.IsUnknown(name.Text)
            || words.IsNoise(name.Text)
            || words.IsImaginaryUnit(name.Text)
            || words.IsPartOfNormal(name.Text)
        )
        {
            return name.Text == Vocabulary.Time && words.IsSteady
                ? throw text.Mistake(
                    name.Position,
                    $"No equation has a derivative in time, so the problem is steady and has no t."
                )
                : [name];
        }
        string[]? parameters = definitions.GetValueOrDefault(name.Text)?.Parameters
            ?? (text.Bindings.GetValueOrDefault(name.Text) as BoundFunction)?.Parameters;
        if (parameters is null)
        {
            return name.Text == "pi" ? [Math.PI] : Missing(name);
        }
        if (!parameters.All(parameter => words.Variables.Contains(parameter) || words.IsUnknown(parameter)))
        {
            throw text.Mistake(
                name.Position,
                $"{name.Text} is a function. Give it its arguments, as in {name.Text}({words.Variables[^1]})."
            );
        }
        return Applied(
            name.Text,
            [.. parameters.Select(parameter => arguments.GetValueOrDefault(parameter, Expr.Named(parameter)))],
            name.Position
        );
    }

    private Expr[] Called(Expr.Call call, Dictionary<string, Expr> arguments)
    {
        if (call.Function == ExprWriter.Vector)
        {
            return calculus.Vector(call, [.. call.Parts.Select(part => Scalar(part, arguments))]);
        }
        if (Vocabulary.Operators.ContainsKey(call.Function) || call.Function == "abs")
        {
            RequireCount(call.Function, 1, call.Parts.Count, call.Position);
            return calculus.Apply(call, Value(call.Parts[0], arguments));
        }

        Expr[] values = [.. call.Parts.Select(part => Scalar(part, arguments))];
        if (MathFunction.BuiltIn.TryGetValue(call.Function, out var function))
        {
            if (
                function == MathFunction.Random
                || (values.Length > 2 && (function == MathFunction.Min || function == MathFunction.Max))
            )
            {
                return
                [
                    (values.Length == 1 ? [.. values, 0] : values).Aggregate((all, next) => function.Of(all, next)),
                ];
            }
            RequireCount(call.Function, function.Arity, values.Length, call.Position);
            return [function.Of(values)];
        }

        string name = call.Function.TrimEnd('\'');
        if (!words.Defined.Contains(name))
        {
            return Missing(call);
        }
        if (definitions.GetValueOrDefault(name) is { Parameters: [] } plain)
        {
            // k(u) only says what k depends on.
            var value = Defined(plain, [], call.Position);
            bool isNotation =
                name == call.Function
                && (
                    Undefined is not null || call.Parts.All(part => part is Expr.Name) && values.Any(value[0].Contains)
                );
            return isNotation || (text.Bindings.ContainsKey(name) && values.All(part => part is Expr.Name))
                ? value
                : throw text.Mistake(
                    call.Position,
                    $"{name} is not defined as a function of this. For a product write * before the bracket, with "
                        + $"a decimal point in any number. For a function write: {name}(s) = …."
                );
        }
        return name == call.Function ? Applied(name, values, call.Position) : [Primed(call, name, values)];
    }

    // f′(u) is the derivative of f along its own parameter.
    private Expr Primed(Expr.Call call, string name, Expr[] values)
    {
        RequireCount(call.Function, 1, values.Length, call.Position);
        var parameter = Expr.Named("·");
        var slope = Applied(name, [parameter], call.Position)[0].Expanded(words.IsUnknown);
        for (int primes = Math.Min(call.Function.Length - name.Length, 9); primes > 0; primes--)
        {
            slope =
                primes <= 4
                    ? slope.Partial(parameter)
                    : throw text.Mistake(call.Position, $"Derivatives go up to the fourth order.");
        }
        return slope.Replace(parameter, values[0]);
    }

    private Expr[] Applied(string name, Expr[] values, int at)
    {
        if (definitions.TryGetValue(name, out var definition))
        {
            return Defined(definition, values, at);
        }
        var function = ((BoundFunction)text.Bindings[name]).Function;
        RequireCount(name, function.Arity, values.Length, at);
        return [function.Of(values)];
    }

    private Expr[] Defined(Statement.Definition definition, Expr[] values, int at)
    {
        string name = definition.Name;
        RequireCount(name, definition.Parameters.Length, values.Length, at);
        if (known.TryGetValue(name, out var value))
        {
            return value;
        }
        if (underWay.Contains(name))
        {
            string circle = string.Join(" needs ", underWay.SkipWhile(other => other != name).Append(name));
            throw text.Mistake(at, $"This definition is circular: {circle}.");
        }
        if (underWay.Sum(other => definitions[other].Body.Depth + 1) > 2 * Sentence.MostDepth)
        {
            throw text.Mistake(at, $"These definitions rest on one another too deeply. Simplify them.");
        }

        underWay.Add(name);
        value = Value(definition.Body, definition.Parameters.Zip(values).DistinctBy(pair => pair.First).ToDictionary());
        underWay.Remove(name);
        return values.Length == 0 ? known[name] = value : value;
    }

    private void RequireCount(string function, int wanted, int given, int at)
    {
        if (given != wanted)
        {
            string hint =
                given > wanted
                    ? " Within a function's brackets a comma parts arguments, so write 0.5 and not 0,5."
                    : "";
            throw text.Mistake(
                at,
                $"{function} takes {wanted} argument{(wanted == 1 ? "" : "s")}, but has {given} here.{hint}"
            );
        }
    }

    private Expr[] Missing(Expr word)
    {
        string name = Vocabulary.TextOf(word)!;
        Undefined ??= text.Mistake(
            word.Position,
            $"{name} is not defined. {Spelling.Hint(name, word is Expr.Call, words)}"
        );
        return [Expr.Named(name)];
    }
}

namespace PdeNotebooks;

/// <summary>Gives names in a typed problem their values from C#.</summary>
internal static class Bindings
{
    public static TypedModel With(TypedModel model, string name, Func<string, object> meaningOf)
    {
        string spelled = Greek.Spelled(Require.NotNull(name));
        var (text, words) = (model.Text, model.Words);
        var used = text
            .Statements.SelectMany(statement => statement.Formulas)
            .SelectMany(formula => formula.Walk())
            .Select(part => Vocabulary.TextOf(part)?.TrimEnd('\''));
        string[] free =
        [
            .. used.OfType<string>()
                .Concat(words.Defined)
                .Concat(model.Noises.Length > 0 ? [Vocabulary.Seed] : [])
                .Distinct()
                .Where(each =>
                    !words.IsUnknown(each)
                    && !words.IsVariable(each)
                    && !MathFunction.BuiltIn.ContainsKey(each)
                    && !Vocabulary.Operators.ContainsKey(each)
                    && each is not ("pi" or ExprWriter.Vector)
                ),
        ];
        if (!free.Contains(spelled))
        {
            string choices = free.Length == 0 ? "It has none" : $"It has {string.Join(", ", free)}";
            throw new BadInputException(
                nameof(name),
                $"The problem has no constant or function called \"{name}\". {choices}."
            );
        }
        return new(
            new(
                text.Source,
                new Dictionary<string, object>(text.Bindings) { [spelled] = meaningOf(spelled) },
                text.GivenRegion
            )
        );
    }

    /// <summary>A function whose failure is reported with its name and its arguments.</summary>
    public static BoundFunction Function(
        string name,
        Delegate stated,
        int arity,
        Func<double, double, double, double, double> function
    )
    {
        double Guarded(double a, double b, double c, double d)
        {
            try
            {
                return function(a, b, c, d);
            }
            catch (Exception failure) when (failure is not (OperationCanceledException or BadInputException))
            {
                string arguments = string.Join(
                    ", ",
                    new[] { a, b, c, d }[..arity].Select(value => Digits.Short(value))
                );
                throw new BadInputException(
                    name,
                    $"The function given as {name} failed at {name}({arguments}): {failure.Message}",
                    failure
                );
            }
        }
        string[] parameters =
        [
            .. stated.Method.GetParameters().TakeLast(arity).Select(parameter => Greek.Spelled(parameter.Name ?? "_")),
        ];
        return new(MathFunction.OfUser(name, arity, Guarded), parameters);
    }

    /// <summary>
    /// Straight lines between samples. Its argument must be written, and its slope at an end is that within.
    /// </summary>
    public static BoundFunction Table(string name, Samples samples)
    {
        var (first, last) = (samples.X[0], samples.X[^1]);
        double reach = 1e-3 * (last - first);
        double Value(double x)
        {
            // A difference, or a trial of Newton's method, may look just beyond the ends.
            double end = Math.Clamp(x, first, last);
            return !double.IsFinite(x) ? x
                : end != x && Math.Abs(x - end) < reach ? 2 * samples.At(end) - samples.At(2 * end - x)
                : samples.At(x);
        }
        return new(MathFunction.OfUser(name, 1, (x, _, _, _) => Value(x)), ["_"]);
    }
}

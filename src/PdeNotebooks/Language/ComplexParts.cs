namespace PdeNotebooks;

/// <summary>
/// A complex formula as two real ones, in which each unknown u has become the fields re(u) and im(u).
/// </summary>
internal readonly record struct ComplexParts(Expr Real, Expr Imaginary)
{
    public const string Unit = "i";

    public static string[] NamesOf(string unknown) => [$"re({unknown})", $"im({unknown})"];

    public static ComplexParts operator *(ComplexParts a, ComplexParts b) =>
        new(a.Real * b.Real - a.Imaginary * b.Imaginary, a.Real * b.Imaginary + a.Imaginary * b.Real);

    private Expr SquaredSize => Real.Pow(2) + Imaginary.Pow(2);

    private ComplexParts Inverse => new(Real / SquaredSize, -Imaginary / SquaredSize);

    public static ComplexParts Of(Expr formula, ProblemText text)
    {
        var known = new Dictionary<Expr, ComplexParts>();
        ComplexParts Split(Expr part)
        {
            if (!known.TryGetValue(part, out var parts))
            {
                known[part] = parts = part switch
                {
                    Expr.Name { Text: Unit } => new(0, 1),
                    Expr.Name name when text.Words.IsUnknown(name.Text) => new(
                        Expr.Named(NamesOf(name.Text)[0]),
                        Expr.Named(NamesOf(name.Text)[1])
                    ),

                    // |u|² needs no root, and so has a slope at u = 0.
                    Expr.Operation { Operator: '^', Left: Expr.Call { Function: "abs" } size } power => new(
                        Split(size.Parts[0]).SquaredSize.Pow(power.Right / 2),
                        0
                    ),
                    _ => Combined(part, [.. part.Parts.Select(Split)])
                        ?? throw text.Mistake(
                            part.Position,
                            $"A complex number may be added, multiplied, divided, raised to a whole power, or put "
                                + $"into exp, abs, re, im, conj or if. If i is not √−1, define it."
                        ),
                };
            }
            return parts;
        }
        return Split(formula);
    }

    private static ComplexParts? Combined(Expr whole, ComplexParts[] of)
    {
        Expr[] reals = [.. of.Select(part => part.Real)],
            imaginaries = [.. of.Select(part => part.Imaginary)];
        if (Array.TrueForAll(imaginaries, part => part.IsZero))
        {
            return new(whole.With(reals), 0);
        }
        Expr Apply(string function, Expr argument) => MathFunction.BuiltIn[function].Of(argument);
        return whole switch
        {
            Expr.Derivative or Expr.Operation { Operator: '+' or '-' } => new(
                whole.With(reals),
                whole.With(imaginaries)
            ),
            Expr.Operation { Operator: '*' } => of[0] * of[1],
            Expr.Operation { Operator: '/' } when imaginaries[1].IsZero => new(
                reals[0] / reals[1],
                imaginaries[0] / reals[1]
            ),
            Expr.Operation { Operator: '/' } => of[0] * of[1].Inverse,
            Expr.Operation { Operator: '^', Right.Constant: >= -8 and <= 8 and var power }
                when double.IsInteger(power) => Enumerable
                .Repeat(power < 0 ? of[0].Inverse : of[0], (int)Math.Abs(power))
                .Aggregate((all, next) => all * next),
            Expr.Call { Function: "exp" } => new(
                Apply("exp", reals[0]) * Apply("cos", imaginaries[0]),
                Apply("exp", reals[0]) * Apply("sin", imaginaries[0])
            ),
            Expr.Call { Function: "abs" } => new(Apply("sqrt", of[0].SquaredSize), 0),
            Expr.Call { Function: "re" } => new(reals[0], 0),
            Expr.Call { Function: "im" } => new(imaginaries[0], 0),
            Expr.Call { Function: "conj" } => new(reals[0], -imaginaries[0]),
            Expr.Call { Function: "if" } when imaginaries[0].IsZero => new(
                whole.With(reals),
                whole.With([reals[0], .. imaginaries[1..]])
            ),
            _ => null,
        };
    }
}

namespace PdeNotebooks;

/// <summary>
/// Works a typed differential equation out into a polynomial. What is not polynomial, such as sin(x) or 1/(1 + u),
/// becomes one more symbol, which remembers how it is evaluated.
/// </summary>
internal sealed class PdeReader
{
    private readonly Formula formula;
    private readonly Dictionary<string, (Func<double, double, double> Function, Poly First, Poly Second)> opaque = [];
    private char? unknown;

    public PdeReader(string equation)
    {
        formula = new(equation, nameof(equation));
        PdeWords.Check(equation, formula);
        Equation = Value(formula.Read(PdeGrammar.Equation));
        if (!NamesIn(Equation).Any(IsDerivative))
        {
            throw formula.Mistake(0, $"This equation has no derivative. Write them as u_x, u_xx or u_xy.");
        }
    }

    /// <summary>The left side less the right.</summary>
    public Poly Equation { get; }

    public char Unknown => unknown!.Value;

    public static bool IsDerivative(string name) => name is [_, '_', ..];

    /// <summary>The plain names that a polynomial depends on, those inside functions included.</summary>
    public IEnumerable<string> NamesIn(Poly poly) =>
        poly
            .Symbols.SelectMany(symbol =>
                opaque.TryGetValue(symbol, out var inner)
                    ? NamesIn(inner.First).Concat(NamesIn(inner.Second))
                    : [symbol]
            )
            .Distinct();

    /// <summary>Whether a name is the unknown or one of its derivatives.</summary>
    public bool IsOfUnknown(string name) => IsDerivative(name) || name == Unknown.ToString();

    /// <summary>Whether the polynomial is linear in the names that the test picks.</summary>
    public bool IsLinearIn(Poly poly, Func<string, bool> picked) =>
        poly.Terms.All(term =>
            term.Monomial.Factors.Where(factor => NamesIn(Poly.Of(factor.Symbol)).Any(picked)).ToList() is var factors
            && (factors.Count == 0 || (factors is [(var symbol, 1)] && !opaque.ContainsKey(symbol)))
        );

    public double Evaluate(Poly poly, Func<string, double> valueOf) =>
        poly.Evaluate(symbol =>
            opaque.TryGetValue(symbol, out var inner)
                ? inner.Function(Evaluate(inner.First, valueOf), Evaluate(inner.Second, valueOf))
            : symbol is "π" or "pi" ? Math.PI
            : symbol == "e" ? Math.E
            : valueOf(symbol)
        );

    private Poly Value(Expr expr) =>
        expr switch
        {
            Expr.Number number => formula.Multiply(number.Exact, 1, number.Position),
            Expr.Name name => Symbol(name),
            Expr.Call call when Value(call.Parts[0]) is var argument => Opaque(
                $"{call.Function}({argument})",
                (x, _) => PdeGrammar.Functions[call.Function].Evaluate(x, 0, 0, 0),
                argument,
                0,
                call.Position
            ),
            _ => Apply((Expr.Operation)expr),
        };

    private Poly Symbol(Expr.Name name) =>
        !IsDerivative(name.Text) || (unknown ??= name.Text[0]) == name.Text[0]
            ? Poly.Of(name.Text)
            : throw formula.Mistake(
                name.Position,
                $"This is a derivative of {name.Text[0]}, but the unknown is {unknown}. "
                    + $"Systems of equations are not classified."
            );

    private Poly Apply(Expr.Operation operation)
    {
        var (a, b, at) = (Value(operation.Left), Value(operation.Right), operation.Position);
        double power = b.IsConstant ? (double)b.ConstantTerm : double.NaN;
        return operation.Operator switch
        {
            '+' => a + b,
            '-' => a - b,
            '*' => formula.Multiply(a, b, at),
            '/' => formula.Multiply(a, Inverse(b, at), at),
            _ when double.IsInteger(power) && Math.Abs(power) <= Formula.MostPower => Enumerable
                .Repeat(power < 0 ? Inverse(a, at) : a, (int)Math.Abs(power))
                .Aggregate((Poly)1, (all, next) => formula.Multiply(all, next, at)),
            _ => Opaque($"({a})^({b})", Math.Pow, a, b, at),
        };
    }

    private Poly Inverse(Poly poly, int at) =>
        poly.IsZero
            ? throw formula.Mistake(at, $"This divides by zero.")
            : (poly.Count == 1 ? poly : Opaque($"({poly})", (x, _) => x, poly, 0, at)).Pow(-1);

    // The length of its name bounds the work of evaluating it.
    private Poly Opaque(string name, Func<double, double, double> function, Poly first, Poly second, int at)
    {
        opaque[name] =
            name.Length <= 200
                ? (function, first, second)
                : throw formula.Mistake(at, $"This is too large to work with. Simplify it.");
        return Poly.Of(name);
    }
}

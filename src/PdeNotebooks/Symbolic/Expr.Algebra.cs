namespace PdeNotebooks;

// Arithmetic on trees. It works out numbers, and drops zeros and ones, so that derivatives stay small.
internal abstract partial class Expr
{
    private const int MostDepth = 700;

    /// <summary>The value, if this is a number.</summary>
    public double? Constant => (this as Number)?.Value;

    public bool IsZero => Constant == 0;

    /// <summary>a, if this is −a, which is held as 0 − a.</summary>
    public Expr? Negated => this is Operation { Operator: '-', Left.IsZero: true } minus ? minus.Right : null;

    public static implicit operator Expr(double value) => new Number(0, value + 0.0);

    public static Expr Named(string name) => new Name(0, name);

    public static Expr operator -(Expr a) => a.Constant is { } value ? -value : a.Negated ?? Joined('-', 0, a);

    public static Expr operator +(Expr a, Expr b) =>
        (a, b) switch
        {
            (Number x, Number y) => x.Value + y.Value,
            ({ IsZero: true }, _) => b,
            (_, { IsZero: true }) => a,
            (_, { Negated: { } positive }) => a - positive,
            (_, Number { Value: < 0 }) => a - -b,
            _ => Joined('+', a, b),
        };

    public static Expr operator -(Expr a, Expr b) =>
        (a, b) switch
        {
            (Number x, Number y) => x.Value - y.Value,
            ({ IsZero: true }, _) => -b,
            (_, { IsZero: true }) => a,
            (_, { Negated: { } positive }) => a + positive,
            (_, Number { Value: < 0 }) => a + -b,
            _ => a.Equals(b) ? 0 : Joined('-', a, b),
        };

    public static Expr operator *(Expr a, Expr b) =>
        (a, b) switch
        {
            ({ IsZero: true }, _) or (_, { IsZero: true }) => 0,
            (Number x, Number y) => x.Value * y.Value,
            (_, Number) => b * a,
            ({ Constant: 1 }, _) => b,
            (Number { Value: < 0 } or { Negated: not null }, _) => -(-a * b),
            (_, { Negated: { } positive }) => -(a * positive),
            (_, Operation { Operator: '*', Left: Number } scaled) => scaled.Left * a * scaled.Right,
            (Number, Operation { Operator: '*' } product) => a * product.Left * product.Right,
            (_, Operation { Operator: '/' } quotient) when quotient.Right.Equals(a) => quotient.Left,
            _ => Joined('*', a, b),
        };

    public static Expr operator /(Expr a, Expr b) =>
        (a, b) switch
        {
            (Number x, Number y) => x.Value / y.Value,
            ({ IsZero: true }, _) or (_, { Constant: 1 }) => a,
            (_, Number { Value: < 0 } or { Negated: not null }) => -a / -b,
            (Number { Value: < 0 } or { Negated: not null }, _) => -(-a / b),
            _ => Joined('/', a, b),
        };

    /// <summary>The terms are added in pairs, so that a long sum is not a deep tree.</summary>
    public static Expr Sum(IEnumerable<Expr> terms)
    {
        Expr[] all = [.. terms];
        return all.Length > 8
            ? Sum(all[..(all.Length / 2)]) + Sum(all[(all.Length / 2)..])
            : all.Aggregate((Expr)0, (sum, term) => sum + term);
    }

    /// <summary>The mean, in which equal terms are counted together.</summary>
    public static Expr Mean(IEnumerable<Expr> terms)
    {
        var kinds = terms.CountBy(term => term).ToList();
        double count = kinds.Sum(kind => kind.Value);
        return kinds.TrueForAll(kind => kind.Value == kinds[0].Value)
            ? Sum(kinds.Select(kind => kind.Key)) / kinds.Count
            : Sum(kinds.Select(kind => kind.Value / count * kind.Key));
    }

    public static Expr Apply(char sign, Expr a, Expr b) =>
        sign switch
        {
            '+' => a + b,
            '-' => a - b,
            '*' => a * b,
            '/' => a / b,
            _ when (a, b) is (Number x, Number y) => Arithmetic(sign, x.Value, y.Value),
            '^' when b.IsZero => 1,
            '^' when b.Constant == 1 => a,
            _ => Joined(sign, a, b),
        };

    /// <summary>What each operator means.</summary>
    public static double Arithmetic(char sign, double a, double b) =>
        sign switch
        {
            '+' => a + b,
            '-' => a - b,
            '*' => a * b,
            '/' => a / b,
            '^' => Math.Pow(a, b),
            '<' => a < b ? 1 : 0,
            '≤' => a <= b ? 1 : 0,
            '>' => a > b ? 1 : 0,
            '≥' => a >= b ? 1 : 0,
            '&' => a != 0 && b != 0 ? 1 : 0,
            _ => a != 0 || b != 0 ? 1 : 0,
        };

    public Expr Pow(Expr power) => Apply('^', this, power);

    /// <summary>The derivative, as a node that is not worked out.</summary>
    public Expr By(string variable) => this is Number ? 0 : Checked(new Derivative(Position, this, variable));

    /// <summary>The same operation on other parts, simplified.</summary>
    public Expr With(Expr[] parts) =>
        this switch
        {
            Operation operation => Apply(operation.Operator, parts[0], parts[1]),
            Call { Meaning: { } function } => Checked(function.Of(parts)),
            Derivative derivative => parts[0].By(derivative.Variable),
            _ => Verbatim(parts),
        };

    /// <summary>The same operation on other parts, left as it is written.</summary>
    public Expr Verbatim(Expr[] parts) =>
        this switch
        {
            Operation operation => new Operation(Position, operation.Operator, parts[0], parts[1]),
            Call { Meaning: { } function } => new Call(Position, function, parts),
            Call call => new Call(Position, call.Function, parts),
            Derivative derivative => new Derivative(Position, parts[0], derivative.Variable),
            _ => this,
        };

    /// <summary>A simplified copy, in which each part that the rule gives something for is replaced by that.</summary>
    public Expr Replace(Func<Expr, Expr?> rule)
    {
        var done = new Dictionary<Expr, Expr>();
        Expr Visit(Expr expr)
        {
            if (!done.TryGetValue(expr, out var result))
            {
                done[expr] = result = rule(expr) ?? expr.With([.. expr.Parts.Select(Visit)]);
            }
            return result;
        }
        return Visit(this);
    }

    public Expr Replace(Expr part, Expr with) => Replace(expr => expr.Equals(part) ? with : null);

    /// <summary>Each different part once, from left to right, and each before its own parts.</summary>
    /// <param name="isWhole">Picks the parts that are not looked into.</param>
    public IEnumerable<Expr> Walk(Func<Expr, bool>? isWhole = null)
    {
        var (seen, waiting) = (new HashSet<Expr>(), new Stack<Expr>([this]));
        while (waiting.TryPop(out var expr))
        {
            if (!seen.Add(expr))
            {
                continue;
            }
            yield return expr;
            for (int k = isWhole?.Invoke(expr) == true ? -1 : expr.Parts.Count - 1; k >= 0; k--)
            {
                waiting.Push(expr.Parts[k]);
            }
        }
    }

    public bool Contains(Expr part) => Walk().Contains(part);

    public bool Uses(string name) => Contains(Named(name));

    private static Expr Joined(char sign, Expr a, Expr b) => Checked(new Operation(a.Position, sign, a, b));

    private static Expr Checked(Expr expr) =>
        expr.Depth <= MostDepth
            ? expr
            : throw new BadInputException("text", $"A formula is too large to differentiate. Simplify it.");
}

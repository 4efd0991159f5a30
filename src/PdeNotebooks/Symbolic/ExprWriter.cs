using System.Globalization;

namespace PdeNotebooks;

/// <summary>
/// Writes a tree with no more brackets than it needs. This class writes text that parses; a display overrides its
/// signs.
/// </summary>
internal class ExprWriter
{
    /// <summary>The name of the call that holds a vector's components.</summary>
    public const string Vector = "[]";

    /// <summary>How tightly an operation holds its parts.</summary>
    protected enum Binding
    {
        Or,
        And,
        Comparison,
        Sum,
        Product,
        Power,
        Atom,
    }

    public string Write(Expr expr) =>
        expr switch
        {
            Expr.Number { Value: < 0 } number => Sign('-') + Number(-number.Value),
            Expr.Number number => Number(number.Value),
            Expr.Name name => Name(name.Text),
            Expr.Sample sample => Sample(sample),
            Expr.Call { Function: Vector } vector => $"[{List(vector.Parts)}]",
            Expr.Call call => Call(call),
            Expr.Derivative derivative => Differentiated(derivative),
            { Negated: { } positive } => Sign('-') + Within(positive, Binding.Product),
            Expr.Operation operation => Operation(operation),
            _ => "?",
        };

    public virtual string Name(string name) => name;

    /// <summary>A user's free text.</summary>
    public virtual string Words(string text) => text;

    public virtual string Sign(char sign) =>
        sign switch
        {
            '&' => "and",
            '∨' => "or",
            _ => sign.ToString(),
        };

    protected virtual string Number(double value) =>
        value
            .ToString("R", CultureInfo.InvariantCulture)
            .Replace("E+", "e", StringComparison.Ordinal)
            .Replace("E-0", "e-", StringComparison.Ordinal)
            .Replace('E', 'e');

    protected virtual string Bracketed(string inside) => $"({inside})";

    protected virtual string Sample(Expr.Sample sample) => $"u{sample.Field}[{sample.Offset}]";

    protected virtual string Call(Expr.Call call) => $"{call.Function}({List(call.Parts)})";

    protected virtual string Derivative(Expr operand, IReadOnlyList<string> variables) =>
        $"{(operand is Expr.Name ? Write(operand) : $"({Write(operand)})")}_{string.Concat(variables)}";

    protected virtual string Power(Expr raised, Expr power) =>
        $"{Within(raised, Binding.Atom)}^{Within(power, Binding.Atom)}";

    protected virtual string Quotient(Expr above, Expr below) =>
        $"{Leading(above, Binding.Product)}/{Within(below, Binding.Power)}";

    /// <summary>Factors stand side by side, unless that could be misread.</summary>
    protected virtual string Product(Expr left, Expr right)
    {
        string second = Within(right, Binding.Power);
        bool needsSign = char.IsAsciiDigit(second[0]) || left is Expr.Operation { Operator: '/' };
        return Leading(left, Binding.Product) + (needsSign ? " * " : " ") + second;
    }

    protected virtual Binding BindingOf(Expr expr) =>
        expr switch
        {
            _ when StartsWithMinus(expr) => Binding.Sum,
            Expr.Operation { Operator: '+' or '-' } => Binding.Sum,
            Expr.Operation { Operator: '*' or '/' } => Binding.Product,
            Expr.Operation { Operator: '^' } => Binding.Power,
            Expr.Operation { Operator: '&' } => Binding.And,
            Expr.Operation { Operator: '∨' } => Binding.Or,
            Expr.Operation => Binding.Comparison,
            _ => Binding.Atom,
        };

    /// <summary>A part, in brackets if it holds together less tightly than this.</summary>
    public string Side(Expr part) => Within(part, Binding.Sum);

    protected string Within(Expr part, Binding least) => BindingOf(part) < least ? Bracketed(Write(part)) : Write(part);

    /// <summary>The first factor, whose minus sign needs no brackets.</summary>
    protected string Leading(Expr part, Binding least) => StartsWithMinus(part) ? Write(part) : Within(part, least);

    protected string List(IEnumerable<Expr> parts) => string.Join(", ", parts.Select(Write));

    private static bool StartsWithMinus(Expr factor) =>
        factor is Expr.Number { Value: < 0 } or { Negated: not null }
        || (factor is Expr.Operation { Operator: '*' or '/' } product && StartsWithMinus(product.Left));

    private string Operation(Expr.Operation operation)
    {
        var (left, right, binding) = (operation.Left, operation.Right, BindingOf(operation));
        return operation.Operator switch
        {
            '*' => Product(left, right),
            '/' => Quotient(left, right),
            '^' => Power(left, right),
            _ => $"{Within(left, binding == Binding.Comparison ? binding + 1 : binding)} {Sign(operation.Operator)} "
                + $"{Within(right, binding + 1)}",
        };
    }

    private string Differentiated(Expr expr)
    {
        var variables = new List<string>();
        for (; expr is Expr.Derivative derivative; expr = derivative.Operand)
        {
            variables.Insert(0, derivative.Variable);
        }
        return Derivative(expr, variables);
    }
}

namespace PdeNotebooks;

/// <summary>
/// Writes a formula as a book prints it, in plain HTML. Where a page drops our styles, a fraction reads as (a)/(b).
/// </summary>
/// <param name="isOrdinary">Whether there is one variable only, so that derivatives have d in place of ∂.</param>
/// <param name="space">The grid and the fields, if the formulas are difference equations.</param>
internal sealed class TypesetWriter(bool isOrdinary, TypedOperator? space = null) : ExprWriter
{
    private const string FractionStart = "<span class=\"pdenb-fraction\">",
        ThinSpace = "\u2009";

    // How many exponents the part that is being written stands in. Fractions there are not stacked.
    private int raisedBy;

    /// <summary>Statements side by side, each of which stays on one line if it can.</summary>
    public Paragraph Line(params IEnumerable<Statement> statements)
    {
        ExprWriter plain = space is null ? new PlainWriter() : new DifferenceWriter(space);
        var all = statements.ToList();

        // The place stands a little apart, or "at" would look like two more factors.
        string Spaced(Statement statement) =>
            statement is Statement.Condition condition
                ? $"{Side(condition.Left)} = {Side(condition.Right)}  {condition.Place.Write(this)}"
                : statement.Write(this);
        string Typeset(Statement statement, int index) =>
            KeptTogether(Spaced(statement) + (index < all.Count - 1 ? ";" : ""));
        return Paragraph.Typeset(
            new(
                string.Join("    ", all.Select(Typeset)),
                string.Join(";   ", all.Select(statement => statement.Write(plain)))
            )
        );
    }

    public override string Name(string name)
    {
        string[] parts = Greek.Shown(name).Split('_', 2);
        string stem = parts[0] is ['Δ', _, ..] ? "Δ" + Italic(parts[0][1..]) : Italic(parts[0]);
        return parts is [_, var subscript] ? $"{stem}<sub>{Text.Escape(subscript.Trim('{', '}'))}</sub>" : stem;
    }

    public override string Words(string text) => Text.Escape(text);

    public override string Sign(char sign) => sign == '-' ? "−" : Text.Escape(base.Sign(sign));

    protected override string Number(double value) =>
        DigitsOf(value).Split('e') switch
        {
            ["1", var power] => $"10<sup>{power}</sup>",
            [var digits, var power] => $"{digits}·10<sup>{power}</sup>",
            var plain => plain[0],
        };

    protected override string Bracketed(string inside) => Between('(', inside, ')');

    protected override string Sample(Expr.Sample sample)
    {
        var field = space!.System.Fields[sample.Field];
        string name = field.IsVelocity ? $"({Name(field.Name)})" : Name(field.Name);
        return $"{name}<sub>{StencilNotation.Indices(sample.Offset, space.Grid.Dimensions)}</sub>";
    }

    protected override string Call(Expr.Call call) =>
        (Vocabulary.Operators.GetValueOrDefault(call.Function, call.Function), call.Parts) switch
        {
            ("lap", [var operand]) => "∇<sup>2</sup>" + Within(operand, Binding.Atom),
            ("grad", [var operand]) => "∇" + Within(operand, Binding.Atom),
            ("div", [var operand]) => "∇·" + Within(operand, Binding.Atom),
            ("abs", [var operand]) => Between('|', Write(operand), '|'),
            ("sqrt", [var operand]) => "√" + Within(operand, Binding.Atom),
            var (name, _) => (MathFunction.BuiltIn.ContainsKey(name) ? Words(name) : Name(name))
                + Bracketed(List(call.Parts)),
        };

    protected override string Derivative(Expr operand, IReadOnlyList<string> variables)
    {
        static string Raised(string text, int power) => power == 1 ? text : $"{text}<sup>{Digits.Short(power)}</sup>";
        string d = isOrdinary ? "d" : "∂",
            above = Raised(d, variables.Count),
            below = string.Concat(variables.CountBy(name => name).Select(by => Raised(d + Name(by.Key), by.Value)));
        return operand is Expr.Name or Expr.Sample
            ? Stacked(above + Write(operand), below)
            : Stacked(above, below) + Bracketed(Write(operand));
    }

    protected override string Power(Expr raised, Expr power)
    {
        raisedBy++;
        string exponent = Write(power);
        raisedBy--;
        return $"{Within(raised, Binding.Atom)}<sup>{exponent}</sup>";
    }

    protected override string Quotient(Expr above, Expr below)
    {
        if (raisedBy > 0)
        {
            return base.Quotient(above, below);
        }
        if (!HasFraction(above))
        {
            return Stacked(Write(above), Write(below));
        }

        // A book does not pile fractions up. It prints the divisor first, as in (1/r)·∂u/∂r or (2/Δx)·(…).
        var (factor, rest) = above is Expr.Operation { Operator: '*', Left: Expr.Number { Value: > 0 } } product
            ? (product.Left, product.Right)
            : (1, above);
        string times = StartsWithNumber(rest) ? "·" : ThinSpace;
        return KeptTogether(Stacked(Write(factor), Write(below)) + times + Within(rest, Binding.Product));
    }

    protected override string Product(Expr left, Expr right)
    {
        bool needsDot = StartsWithNumber(right) || (raisedBy > 0 && left is Expr.Operation { Operator: '/' });
        return Leading(left, Binding.Product) + (needsDot ? "·" : ThinSpace) + Within(right, Binding.Power);
    }

    // A stacked fraction needs brackets only below an exponent.
    protected override Binding BindingOf(Expr expr) =>
        expr switch
        {
            Expr.Operation { Operator: '/' } when raisedBy == 0 => Binding.Power,
            Expr.Derivative => Binding.Power,
            Expr.Call call when call.Function == "sqrt" || Vocabulary.Operators.ContainsKey(call.Function) =>
                Binding.Power,
            Expr.Number { Value: > 0 } number when DigitsOf(number.Value).Contains('e', StringComparison.Ordinal) =>
                Binding.Power,
            _ => base.BindingOf(expr),
        };

    private static string Italic(string text) => $"<i>{Text.Escape(text)}</i>";

    // A line breaks within this only if it is longer than a line.
    private static string KeptTogether(string html) => $"<span class=\"pdenb-statement\">{html}</span>";

    private static bool HasFraction(Expr expr) =>
        expr is Expr.Derivative or Expr.Operation { Operator: '/' }
        || (expr is Expr.Operation { Operator: '^' } power ? HasFraction(power.Left) : expr.Parts.Any(HasFraction));

    private static bool StartsWithNumber(Expr expr) =>
        expr is Expr.Number
        || (expr is Expr.Operation { Operator: '/' } quotient && HasFraction(quotient.Left))
        || (expr is Expr.Operation { Operator: '*' or '/' or '^' } operation && StartsWithNumber(operation.Left));

    private static string Between(char opening, string inside, char closing) =>
        inside.Contains(FractionStart, StringComparison.Ordinal)
            ? $"<span class=\"pdenb-tall\">{opening}</span>{inside}<span class=\"pdenb-tall\">{closing}</span>"
            : opening + inside + closing;

    private static string Stacked(string above, string below)
    {
        static string Unseen(char sign) => $"<span class=\"pdenb-unseen\">{sign}</span>";
        static string Part(string html) => $"<span>{Unseen('(')}{html}{Unseen(')')}</span>";
        return $"{FractionStart}{Part(above)}{Unseen('/')}{Part(below)}</span>";
    }

    private string DigitsOf(double value) => Digits.Short(value, space is null ? 10 : 6);
}

namespace PdeNotebooks;

/// <summary>Writes a difference equation as plain text, with nodes as u[i+1,j] and numbers to six digits.</summary>
internal sealed class DifferenceWriter(TypedOperator space) : ExprWriter
{
    public override string Name(string name) =>
        Greek.Shown(name).Replace("_{", "[", StringComparison.Ordinal).Replace('}', ']');

    public override string Sign(char sign) => sign == '-' ? "−" : base.Sign(sign);

    protected override string Number(double value) => Digits.Short(value);

    protected override string Sample(Expr.Sample sample) =>
        $"{Name(space.System.Fields[sample.Field].Name)}"
        + $"[{StencilNotation.Indices(sample.Offset, space.Grid.Dimensions)}]";

    protected override string Derivative(Expr operand, IReadOnlyList<string> variables) => $"d{Write(operand)}/dt";

    protected override string Product(Expr left, Expr right) =>
        right is Expr.Operation { Operator: '/' } quotient
            ? Quotient(new Expr.Operation(0, '*', left, quotient.Left), quotient.Right)
            : base.Product(left, right);

    protected override string Power(Expr raised, Expr power) =>
        power.Constant is 2 or 3 or 4
            ? PolyWriter.Power(Within(raised, Binding.Atom), (int)power.Constant)
            : base.Power(raised, power);
}

namespace PdeNotebooks;

/// <summary>
/// Writes a formula for a label or a terminal, with Greek letters, true minus signs and small powers.
/// </summary>
internal sealed class PlainWriter : ExprWriter
{
    public override string Name(string name) => Greek.Shown(name);

    public override string Sign(char sign) => sign == '-' ? "−" : base.Sign(sign);

    protected override string Number(double value) => Digits.Short(value, 10);

    protected override string Derivative(Expr operand, IReadOnlyList<string> variables) =>
        base.Derivative(operand, [.. variables.Select(Name)]);

    protected override string Power(Expr raised, Expr power) =>
        power.Constant is 2 or 3 or 4
            ? PolyWriter.Power(Within(raised, Binding.Atom), (int)power.Constant)
            : base.Power(raised, power);
}

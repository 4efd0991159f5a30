namespace PdeNotebooks;

/// <summary>
/// A field or one of its derivatives, such as u or u_xxy. The order of the variables is of no account.
/// </summary>
internal sealed record Jet(string Field, IReadOnlyList<string> Variables)
{
    public int Order => Variables.Count;

    /// <summary>Null unless the tree is a name, differentiated any number of times.</summary>
    public static Jet? Of(Expr expr) =>
        expr switch
        {
            Expr.Name name => new(name.Text, []),
            Expr.Derivative derivative => Of(derivative.Operand)?.By(derivative.Variable),
            _ => null,
        };

    /// <summary>The fields and their derivatives that stand in a tree, from left to right.</summary>
    public static IEnumerable<Jet> In(Expr expr, Func<string, bool> isField) =>
        expr.Walk(part => Of(part) is not null).Select(Of).OfType<Jet>().Where(jet => isField(jet.Field));

    public int OrderIn(string variable) => Variables.Count(each => each == variable);

    public Jet By(string variable, int times = 1) =>
        new(Field, [.. Variables.Concat(Enumerable.Repeat(variable, times)).Order(StringComparer.Ordinal)]);

    /// <summary>The same, but not differentiated along this variable.</summary>
    public Jet Without(string variable) => new(Field, [.. Variables.Where(each => each != variable)]);

    public Expr ToExpr() => Differentiate(Expr.Named(Field));

    /// <summary>Another tree, differentiated as this field is.</summary>
    public Expr Differentiate(Expr other) => Variables.Aggregate(other, (inner, variable) => inner.By(variable));

    public override string ToString() => ToExpr().ToString();
}

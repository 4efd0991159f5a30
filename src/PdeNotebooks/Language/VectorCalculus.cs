namespace PdeNotebooks;

/// <summary>
/// grad, div and lap in the problem's coordinates: Cartesian, or cylindrical or spherical if the domain names r.
/// </summary>
internal sealed class VectorCalculus(ProblemText text)
{
    private readonly string[] axes = text.Words.Coordinates;

    // The area of a shell grows as this.
    private readonly Expr shell = Expr.Named("r").Pow(text.All<Statement.Spherical>().Any() ? 2 : 1);

    public Expr[] Vector(Expr.Call call, Expr[] components) =>
        components.Length == axes.Length
            ? components
            : throw text.Mistake(
                call.Position,
                $"This vector has {components.Length} components, but the domain has {axes.Length} coordinates. "
                    + $"A decimal comma has no space beside it."
            );

    public Expr[] Apply(Expr.Call call, Expr[] value)
    {
        if (call.Function == "abs")
        {
            return [value is [var only] ? MathFunction.Abs.Of(only) : MathFunction.Sqrt.Of(Dot(value, value))];
        }
        if (value.Length != (call.Function == "div" ? axes.Length : 1))
        {
            string needed =
                call.Function == "div" ? "a vector, such as k grad(u) or [a, b]" : "a number, and not a vector";
            throw text.Mistake(call.Position, $"{call.Function} needs {needed}.");
        }
        return call.Function switch
        {
            "grad" => Gradient(value[0]),
            "div" => [Divergence(value)],
            _ => [Divergence(Gradient(value[0]))],
        };
    }

    /// <summary>The product of two vectors, and so the square of one, is their dot product.</summary>
    public Expr[] Combine(Expr.Operation operation, Expr[] a, Expr[] b) =>
        (operation.Operator, a, b) switch
        {
            (var sign, [var x], [var y]) => [Expr.Apply(sign, x, y)],
            ('*', [var factor], _) => [.. b.Select(part => factor * part)],
            ('*' or '/', _, [var factor]) => [.. a.Select(part => Expr.Apply(operation.Operator, part, factor))],
            ('*', _, _) => [Dot(a, b)],
            ('^', _, [{ Constant: 2 }]) => [Dot(a, a)],
            ('-', [{ IsZero: true }], _) => [.. b.Select(part => -part)],
            ('+' or '-', _, _) when a.Length == b.Length =>
            [
                .. a.Zip(b, (x, y) => Expr.Apply(operation.Operator, x, y)),
            ],
            _ => throw text.Mistake(
                operation.Position,
                $"A vector and a number cannot be combined so. A vector is written as [a, b]."
            ),
        };

    private static Expr Dot(Expr[] a, Expr[] b) => Expr.Sum(a.Zip(b, (x, y) => x * y));

    private Expr[] Gradient(Expr f) => [.. axes.Select(axis => f.By(axis) / LengthPerUnit(axis))];

    private Expr Divergence(Expr[] flux) =>
        Expr.Sum(
            axes.Zip(flux, (axis, part) =>
                axis == "r" ? (shell * part).By(axis) / shell : part.By(axis) / LengthPerUnit(axis)
            )
        );

    private Expr LengthPerUnit(string axis) => axis == "theta" && axes.Contains("r") ? Expr.Named("r") : 1;
}

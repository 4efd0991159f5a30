namespace PdeNotebooks;

/// <summary>The speeds of the fields that obey u_t + A·u_x = … along one axis. All lie within Middle ± Reach.</summary>
internal sealed record Waves(int[] Fields, Expr Middle, Expr Reach)
{
    public Expr Fastest => MathFunction.Abs.Of(Middle) + Reach;

    /// <summary>
    /// The eigenvalues of A have the mean tr(A)/n and the mean square tr(A²)/n, which bound them with no need to find
    /// them.
    /// </summary>
    public static Waves? Along(FieldSystem system, int axis)
    {
        int[] fields =
        [
            .. system
                .Fields.Index()
                .Where(each =>
                    each.Item is { Evolves: true, IsVelocity: false } && system.OrderOf(each.Item, axis) == 1
                )
                .Select(each => each.Index),
        ];
        Expr A(int i, int j) =>
            -system.Fields[i].Expanded.Partial(Expr.Named(system.Fields[j].Name).By(system.Domain.Names[axis]));
        int n = fields.Length;
        if (n == 0)
        {
            return null;
        }
        var middle = Expr.Sum(fields.Select(i => A(i, i))) / n;
        var meanSquare = Expr.Sum(fields.SelectMany(i => fields.Select(j => A(i, j) * A(j, i)))) / n;
        return new(
            fields,
            middle,
            n == 1 ? 0 : MathFunction.Sqrt.Of((n - 1) * MathFunction.Abs.Of(meanSquare - middle.Pow(2)))
        );
    }
}

namespace PdeNotebooks;

/// <summary>The speeds of the fields that obey u_t + A·u_x = … along one axis. All lie within Middle ± Reach.</summary>
/// <param name="Fields">Those that A couples.</param>
/// <param name="Middle">The mean of the speeds.</param>
/// <param name="Variance">Their variance, which is negative only if some are not real.</param>
internal sealed record Waves(int[] Fields, Expr Middle, Expr Variance)
{
    public Expr Reach => MathFunction.Sqrt.Of((Fields.Length - 1) * MathFunction.Abs.Of(Variance));

    public Expr Fastest => MathFunction.Abs.Of(Middle) + Reach;

    /// <summary>One for each group of fields that A couples, so that a fast field does not smear a slow one.</summary>
    public static List<Waves> Along(FieldSystem system, int axis)
    {
        int[] carried =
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
        return Among(carried, A);
    }

    /// <summary>The same, from the entries of A.</summary>
    public static List<Waves> Among(IEnumerable<int> carried, Func<int, int, Expr> a)
    {
        var groups = new List<int[]>();
        foreach (int field in carried)
        {
            var joined = groups.FindAll(group =>
                group.Any(other => !a(field, other).IsZero || !a(other, field).IsZero)
            );
            groups.RemoveAll(joined.Contains);
            groups.Add([.. joined.SelectMany(group => group), field]);
        }
        return groups.ConvertAll(group => Bounded(group, a));
    }

    // The eigenvalues of A have the mean tr(A)/n and the mean square tr(A²)/n, which bound them.
    private static Waves Bounded(int[] fields, Func<int, int, Expr> a)
    {
        int n = fields.Length;
        var middle = Expr.Sum(fields.Select(i => a(i, i))) / n;
        var meanSquare = Expr.Sum(fields.SelectMany(i => fields.Select(j => a(i, j) * a(j, i)))) / n;
        return new(fields, middle, n == 1 ? 0 : meanSquare - middle.Pow(2));
    }
}

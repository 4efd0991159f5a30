namespace PdeNotebooks;

/// <summary>
/// What the equations conserve. In (h u)_t + … that is h·u and not the field u, so a flux that is added must be one of
/// h·u.
/// </summary>
internal static class StoredAmounts
{
    /// <summary>For each field, the amounts whose gains make up its rate, each with its factor.</summary>
    public static List<(Expr Amount, Expr Factor)>[] Of(FieldSystem system)
    {
        var stored = system
            .Model.Equations.Select(equation => (Equation: equation, Amounts: AmountsIn(system, equation.Residual)))
            .Where(each => each.Amounts.Count > 0)
            .ToList();
        bool hasOneEach = stored.TrueForAll(each =>
            each.Amounts is [var only] && system.JetsIn(only).All(jet => jet.Order == 0)
        );
        if (!hasOneEach || stored.TrueForAll(each => each.Amounts[0] is Expr.Name))
        {
            return [.. system.Fields.Select(field => new List<(Expr, Expr)> { (Expr.Named(field.Name), 1) })];
        }

        static Expr Gain(int k) => Expr.Named($"#gain{k}");
        var rates = new RateElimination(
            system,
            stored.Select((each, k) => each.Equation with { Residual = each.Amounts[0].By(Vocabulary.Time) - Gain(k) })
        ).Rates;
        return
        [
            .. system.Fields.Select(field =>
                stored
                    .Select(
                        (each, k) =>
                            (each.Amounts[0], rates.GetValueOrDefault(field.Name).Formula?.Partial(Gain(k)) ?? 0)
                    )
                    .ToList()
            ),
        ];
    }

    private static List<Expr> AmountsIn(FieldSystem system, Expr residual) =>
        [
            .. residual
                .Walk()
                .OfType<Expr.Derivative>()
                .Where(part => part.Variable == Vocabulary.Time && system.HasFields(part))
                .Select(part => part.Operand),
        ];
}

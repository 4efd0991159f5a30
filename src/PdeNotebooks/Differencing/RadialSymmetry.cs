namespace PdeNotebooks;

/// <summary>What an equation in r says of its body.</summary>
internal static class RadialSymmetry
{
    /// <summary>What stands for r = 0, so that r·F/r is F there.</summary>
    public static double NearZero(GridAxis radius) => 1e-20 * radius.Width(0);

    /// <summary>1 for a cylinder and 2 for a sphere, as the fluxes or the term m·u_r/r show, and otherwise 0.</summary>
    public static int AreaPower(FieldSystem system)
    {
        if (!system.Domain.IsRadial)
        {
            return 0;
        }
        var ofFluxes =
            from field in system.Fields
            from derivative in field.Row.Formula.Walk().OfType<Expr.Derivative>()
            where derivative.Variable == "r" && PowerOfRadius(derivative.Operand) >= 1
            select PowerOfRadius(derivative.Operand);
        var ofTerms = Enumerable
            .Range(0, system.Fields.Count)
            .Select(field => OfTerms(system, field))
            .Where(double.IsFinite);
        double power = ofFluxes.Any() ? ofFluxes.Min() : ofTerms.DefaultIfEmpty(1).First();
        return (int)Math.Clamp(Math.Round(power), 0, 2);
    }

    /// <summary>The power of r that a formula has as a factor.</summary>
    public static double PowerOfRadius(Expr formula) =>
        formula switch
        {
            Expr.Name { Text: "r" } => 1,
            { Negated: { } positive } => PowerOfRadius(positive),
            Expr.Operation { Operator: '*' } product => PowerOfRadius(product.Left) + PowerOfRadius(product.Right),
            Expr.Operation { Operator: '/' } quotient => PowerOfRadius(quotient.Left) - PowerOfRadius(quotient.Right),
            Expr.Operation { Operator: '+' or '-' } sum => Math.Min(PowerOfRadius(sum.Left), PowerOfRadius(sum.Right)),
            Expr.Operation { Operator: '^', Right.Constant: { } power } raised => power * PowerOfRadius(raised.Left),
            _ => 0,
        };

    private static double OfTerms(FieldSystem system, int field)
    {
        var ratio = Expr.Named("r") * system.Coefficient(field, 0, order: 1) / system.Coefficient(field, 0, order: 2);
        double radius = 1e-9 * system.Domain.Ranges[0].High;
        return system.Coefficient(field, 0, order: 2).IsZero
            ? double.NaN
            : ratio.Replace(part => part is Expr.Name name ? (name.Text == "r" ? radius : 1) : null).Constant
                ?? double.NaN;
    }
}

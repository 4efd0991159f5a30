namespace PdeNotebooks;

/// <summary>Tries a formula of the coordinates at places scattered over the domain.</summary>
internal sealed class Probes(TypedDomain domain)
{
    private static readonly double[] Strides = [0.6180339887, 0.4142135624, 0.7320508076];

    private readonly Location[] places =
    [
        .. Enumerable
            .Range(1, 200)
            .Select(k =>
                Location.Of(3, axis =>
                    axis < domain.Dimensions
                        ? domain.Ranges[axis].Low + k * Strides[axis] % 1 * domain.Ranges[axis].Width
                        : 0
                )
            )
            .Where(domain.Covers),
    ];

    public IEnumerable<double> Values(Expr formula)
    {
        var value = new PointFormula(formula, domain);
        return places.Select(place => value.At(place, t: 0));
    }

    /// <summary>Whether it is above zero wherever it was tried, and does not vary in time.</summary>
    public bool IsPositive(Expr formula) =>
        !formula.Uses(Vocabulary.Time) && Values(formula).All(value => value > 0 && Require.IsInScale(value));

    /// <summary>
    /// The value of a formula such as r²/r². One with a function or a test in it may vary between the places.
    /// </summary>
    public double? ConstantOf(Expr formula)
    {
        if (
            formula.Constant is not null
            || formula.Uses(Vocabulary.Time)
            || formula
                .Walk()
                .Any(part => part is Expr.Call or Expr.Operation { Operator: not ('+' or '-' or '*' or '/' or '^') })
        )
        {
            return formula.Constant;
        }
        var range = VectorOperations.RangeOf([.. Values(formula)]);
        return range.Width <= 1e-14 * range.Size ? range.Middle : null;
    }

    public Expr Simplified(Expr formula) => ConstantOf(formula) is { } value ? value : formula;
}

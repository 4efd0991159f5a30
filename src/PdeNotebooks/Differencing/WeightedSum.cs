namespace PdeNotebooks;

/// <summary>
/// Collects like terms, so that the many small fluxes about a node become one weight for each neighbour.
/// </summary>
internal static class WeightedSum
{
    /// <param name="formula">A sum, with numbers as factors.</param>
    /// <param name="keepsDifferences">Whether the difference of two samples stays one term.</param>
    public static Expr Collected(Expr formula, bool keepsDifferences = true)
    {
        var weights = new OrderedDictionary<Expr, (double Sum, double Size)>();
        void Add(Expr term, double weight)
        {
            switch (term)
            {
                case Expr.Operation { Operator: '+' or '-' } sum
                    when !(keepsDifferences && sum is { Operator: '-', Left: Expr.Sample, Right: Expr.Sample }):
                    Add(sum.Left, weight);
                    Add(sum.Right, sum.Operator == '+' ? weight : -weight);
                    break;
                case Expr.Operation { Operator: '*', Left.Constant: { } factor } product:
                    Add(product.Right, weight * factor);
                    break;
                case Expr.Operation { Operator: '/', Right.Constant: { } divisor } quotient:
                    Add(quotient.Left, weight / divisor);
                    break;
                default:
                    (term, weight) = term.Constant is { } number ? (1, weight * number) : (term, weight);
                    var (sofar, size) = weights.GetValueOrDefault(term);
                    weights[term] = (sofar + weight, size + Math.Abs(weight));
                    break;
            }
        }
        Add(formula, 1);

        // What is left of terms that cancel is rounding error.
        var left = weights.Where(each => !(Math.Abs(each.Value.Sum) < 1e-14 * each.Value.Size));
        return Expr.Sum(left.Select(each => each.Value.Sum * each.Key));
    }
}

namespace PdeNotebooks;

/// <summary>Derivatives of trees, by the rules of the first year.</summary>
internal static class Calculus
{
    /// <summary>∂f/∂a, where a is a name, a sample or a derivative, and all others of those are held.</summary>
    public static Expr Partial(this Expr f, Expr a) => Chain(f, leaf => leaf.Equals(a) ? 1 : 0);

    /// <summary>
    /// ∂f/∂a for every sample a, by the chain rule from the outside in, which takes one pass however many there are.
    /// Both branches of an if count, so one that is not a number would spoil the other.
    /// </summary>
    public static List<(Expr.Sample Sample, Expr Slope)> Gradient(this Expr f)
    {
        static Expr AlongPart(Expr whole, int k) =>
            whole is Expr.Operation operation
                ? OfOperation(operation, 1 - k, k)
                : ((Expr.Call)whole).Meaning!.Slope(
                    whole.Parts,
                    [.. whole.Parts.Select((_, j) => (Expr)(j == k ? 1 : 0))]
                );

        var shares = new Dictionary<Expr, List<Expr>> { [f] = [1] };
        var slopes = new List<(Expr.Sample, Expr)>();
        foreach (var whole in f.Walk().OrderByDescending(part => part.Depth).Where(shares.ContainsKey))
        {
            var slope = Expr.Sum(shares[whole]);
            if (whole is Expr.Sample sample)
            {
                slopes.Add((sample, slope));
            }
            foreach (var (k, part) in whole.Parts.Index().Where(each => each.Item is not Expr.Number))
            {
                shares.TryAdd(part, []);
                shares[part].Add(AlongPart(whole, k) * slope);
            }
        }
        return slopes;
    }

    /// <summary>
    /// The derivative along a variable on which the fields depend. In f, only fields may be left differentiated.
    /// </summary>
    public static Expr Total(this Expr f, string variable, Func<string, bool> isField) => Chain(f, leaf => leaf switch
            {
                Expr.Name name when name.Text == variable => 1,
                _ when Jet.Of(leaf) is { } jet && isField(jet.Field) => jet.By(variable).ToExpr(),
                _ => 0,
            });

    /// <summary>Works out every derivative of a bracket, until only fields are differentiated.</summary>
    public static Expr Expanded(this Expr f, Func<string, bool> isField) =>
        f.Replace(part => part is Expr.Derivative d ? d.Operand.Expanded(isField).Total(d.Variable, isField) : null);

    /// <summary>The value of a for which f = 0, or null unless f is linear in a.</summary>
    public static Expr? SolvedFor(this Expr f, Expr a)
    {
        static bool IsLeaf(Expr part) => part is Expr.Derivative;
        bool Has(Expr expr) => expr.Walk(IsLeaf).Contains(a);

        // A comparison has no slope, so the slope alone would not show that a is in one.
        var slope = f.Partial(a);
        bool isInComparison = f.Walk(IsLeaf)
            .Any(part => part is Expr.Operation { Operator: '<' or '≤' or '>' or '≥' } && Has(part));
        if (slope.IsZero || Has(slope) || isInComparison)
        {
            return null;
        }
        return -f.Replace(part =>
                part.Equals(a) ? 0
                : IsLeaf(part) ? part
                : null
            ) / slope;
    }

    private static Expr Chain(Expr whole, Func<Expr, Expr> slopeOfLeaf)
    {
        var slopes = new Dictionary<Expr, Expr>();
        Expr Slope(Expr f)
        {
            if (!slopes.TryGetValue(f, out var slope))
            {
                slopes[f] = slope = f switch
                {
                    Expr.Number => 0,
                    Expr.Operation operation => OfOperation(operation, Slope(operation.Left), Slope(operation.Right)),
                    Expr.Call call => call.Meaning!.Slope(call.Parts, [.. call.Parts.Select(Slope)]),
                    _ => slopeOfLeaf(f),
                };
            }
            return slope;
        }
        return Slope(whole);
    }

    private static Expr OfOperation(Expr.Operation f, Expr da, Expr db)
    {
        var (a, b) = (f.Left, f.Right);
        return f.Operator switch
        {
            _ when da.IsZero && db.IsZero => 0,
            '+' => da + db,
            '-' => da - db,
            '*' => da * b + a * db,
            '/' => da / b - a * db / b.Pow(2),
            '^' => b * a.Pow(b - 1) * da + f * MathFunction.Log.Of(a) * db,
            _ => 0,
        };
    }
}

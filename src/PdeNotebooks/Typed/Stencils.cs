namespace PdeNotebooks;

/// <summary>Collects differences of differences into the stencils that books print: (u₋ − 2u + u₊)/Δx².</summary>
internal static class Stencils
{
    public static Expr Collected(Expr formula)
    {
        var samples = formula
            .Walk()
            .OfType<Expr.Sample>()
            .OrderBy(sample => (sample.Field, sample.Offset.K, sample.Offset.J, sample.Offset.I))
            .ToList();
        return formula.Replace(part =>
            part is Expr.Operation { Operator: '/' } && AsPolynomial(part, samples) is { } sum
                ? Written(sum, samples)
                : null
        );
    }

    // Null unless it is made of samples, steps and whole numbers alone.
    private static Poly? AsPolynomial(Expr part, List<Expr.Sample> samples)
    {
        if (part is not Expr.Operation operation)
        {
            return part switch
            {
                Expr.Sample sample => Poly.Of($"#{samples.IndexOf(sample)}"),
                Expr.Name { Text: ['Δ', ..] } step => Poly.Of(step.Text),
                Expr.Number number when Fraction.Recognise(number.Value) is { } simple && simple.Denominator <= 24 =>
                    simple,
                _ => null,
            };
        }
        if (AsPolynomial(operation.Left, samples) is not { } a || AsPolynomial(operation.Right, samples) is not { } b)
        {
            return null;
        }
        static bool HasSamples(Poly poly) => poly.Symbols.Any(symbol => symbol[0] == '#');
        return operation.Operator switch
        {
            '+' => a + b,
            '-' => a - b,
            '*' when !HasSamples(a) || !HasSamples(b) => a * b,
            '/' when b.Count == 1 && !HasSamples(b) => a * b.Pow(-1),
            '^' when !HasSamples(a) && a.Count == 1 && operation.Right.Constant is 1 or 2 or 3 or 4 => a.Pow(
                (int)operation.Right.Constant!
            ),
            _ => null,
        };
    }

    // Null unless every term has a sample, and all have the same steps below the line.
    private static Expr? Written(Poly sum, List<Expr.Sample> samples)
    {
        var weights = samples
            .Select((sample, k) => (Sample: sample, Weight: sum.Coefficient($"#{k}", 1)))
            .Where(term => !term.Weight.IsZero)
            .ToList();
        var steps = weights.SelectMany(term => term.Weight.Terms).Select(term => term.Monomial).Distinct().ToList();
        if (steps is not [var below] || weights.Count != sum.Count || below.Factors.Any(factor => factor.Power > 0))
        {
            return null;
        }
        long common = weights.Aggregate(1L, (multiple, term) =>
            MathNet.Numerics.Euclid.LeastCommonMultiple(
                multiple,
                (long)term.Weight.Terms.Single().Coefficient.Denominator
            )
        );
        var terms = weights
            .Select(term => (Weight: (double)(term.Weight.Terms.Single().Coefficient * common), term.Sample))
            .ToList();
        if (terms[0].Weight < 0)
        {
            terms.Reverse();
        }
        return terms.Aggregate((Expr)0, (all, term) => all + term.Weight * term.Sample)
            / below.Factors.Aggregate((Expr)common, (all, factor) =>
                all * Expr.Named(factor.Symbol).Pow(-factor.Power)
            );
    }
}

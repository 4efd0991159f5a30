namespace PdeNotebooks;

/// <summary>
/// A difference formula, f⁽ᵈ⁾(x) ≈ Σ wₖ·f(x + offsetₖ·h)/hᵈ, with exact weights and its leading error.
/// </summary>
public sealed class Stencil : Displayable
{
    private const int MostPoints = 41;

    private readonly double[] offsets,
        weights;

    private Stencil(int derivative, Fraction[] points)
    {
        (Derivative, Offsets) = (derivative, points.AsReadOnly());

        // The d-th derivative, at 0, of the polynomial that is 1 at one point and 0 at the others (Lagrange).
        Fraction Weight(Fraction point) =>
            Fraction.Factorial(derivative)
            * points
                .Where(other => other != point)
                .Aggregate((Poly)1, (product, other) => product * (Poly.Of("x") - other) / (point - other))
                .Coefficient("x", derivative)
                .ConstantTerm;
        Weights = points.Select(Weight).ToList().AsReadOnly();
        (offsets, weights) = (
            [.. points.Select(point => (double)point)],
            [.. Weights.Select(weight => (double)weight)]
        );

        int firstLeft = Enumerable.Range(derivative + 1, 2 * points.Length).First(power => TaylorSum(power) != 0);
        (Order, ErrorCoefficient) = (firstLeft - derivative, TaylorSum(firstLeft));
    }

    /// <summary>The order d of the derivative.</summary>
    public int Derivative { get; }

    /// <summary>Where the function is sampled, in steps h from x.</summary>
    public IReadOnlyList<Fraction> Offsets { get; }

    /// <summary>The weight of each offset, before the division by hᵈ.</summary>
    public IReadOnlyList<Fraction> Weights { get; }

    /// <summary>The order p of accuracy: the error falls as hᵖ.</summary>
    public int Order { get; }

    /// <summary>The number e in the leading error: approximation − exact = e·hᵖ·f⁽ᵈ⁺ᵖ⁾(x).</summary>
    public Fraction ErrorCoefficient { get; }

    /// <summary>The leading term of approximation − exact, such as (h²/12)·f⁗.</summary>
    public string LeadingError => PolyWriter.Times(ErrorCoefficient * Poly.Of("h", Order), Prime(Derivative + Order));

    /// <summary>The most accurate formula for a derivative from the values at these offsets.</summary>
    /// <param name="derivative">The order of the derivative, from 1.</param>
    /// <param name="offsets">Distinct offsets: more of them than the order of the derivative, and 41 at most.</param>
    public static Stencil For(int derivative, IReadOnlyList<int> offsets) =>
        For(derivative, Require.Some(offsets, MostPoints).Select(offset => (double)offset).ToList());

    /// <summary>The same, for offsets that need not be whole, such as −0.5 and 0.5.</summary>
    public static Stencil For(int derivative, IReadOnlyList<double> offsets)
    {
        Require.Within(derivative, 1, MostPoints - 1);
        Fraction[] points = Fraction.Weights(offsets, MostPoints);
        if (points.CountBy(point => point).FirstOrDefault(point => point.Value > 1) is { Value: > 1 } repeated)
        {
            throw new BadInputException(nameof(offsets), $"The offset {repeated.Key} is given twice. Give each once.");
        }

        return points.Length > derivative
            ? new(derivative, points)
            : throw new BadInputException(
                nameof(offsets),
                $"Derivative {derivative} needs at least {derivative + 1} offsets, "
                    + $"but there are {points.Length}. Add more."
            );
    }

    /// <summary>The formula's value for a function at x, with the step h.</summary>
    public double Apply(Func<double, double> function, double x, double h)
    {
        var (f, centre, step) = (Given.OfX(function), Require.Finite(x), Require.Positive(h));
        return offsets
                .Zip(weights)
                .Where(point => point.Second != 0)
                .Sum(point => point.Second * f.At(centre + point.First * step)) / Math.Pow(step, Derivative);
    }

    /// <summary>
    /// The derivative at every one of samples that lie h apart. Where the stencil would reach past an end, a one-sided
    /// one of the same order takes its place.
    /// </summary>
    public double[] Apply(IReadOnlyList<double> samples, double h)
    {
        double scale = Math.Pow(Require.Positive(h), -Derivative);
        int width = Derivative + Order,
            count = Require.NotNull(samples).Count;
        if (!offsets.All(double.IsInteger) || count < width)
        {
            throw new BadInputException(
                nameof(samples),
                $"A stencil for samples needs whole offsets and at least {width} samples; "
                    + $"here the offsets are {string.Join(", ", Offsets)} and there are {count}."
            );
        }

        double At(int j)
        {
            var stencil = offsets.All(offset => j + offset >= 0 && j + offset < count)
                ? this
                : new(
                    Derivative,
                    [
                        .. Enumerable
                            .Range(Math.Clamp(j - width / 2, 0, count - width) - j, width)
                            .Select(offset => (Fraction)offset),
                    ]
                );
            return scale
                * stencil
                    .offsets.Zip(stencil.weights, (offset, weight) =>
                        weight * Require.Finite(samples[j + (int)offset], nameof(samples))
                    )
                    .Sum();
        }

        double[] derivatives = [.. Enumerable.Range(0, count).Select(At)];
        return Array.TrueForAll(derivatives, double.IsFinite)
            ? derivatives
            : throw new BadInputException(
                nameof(samples),
                $"The derivative of these samples with h = {h} is too large to compute. Choose other units."
            );
    }

    /// <summary>The formula, such as f″(x) ≈ (f(x − h) − 2·f(x) + f(x + h))/h².</summary>
    public override string ToString()
    {
        var terms = Offsets
            .Zip(Weights)
            .Where(point => point.Second != 0)
            .Select(point => PolyWriter.Times(point.Second, Sample(point.First)));
        return $"{Prime(Derivative)}(x) ≈ ({PolyWriter.Sum(terms)})/{PolyWriter.Power("h", Derivative)}";
    }

    /// <summary>The name of a derivative: f′, f″, f‴, f⁗, f⁽⁵⁾.</summary>
    internal static string Prime(int derivative) =>
        derivative <= 4 ? "f" + " ′″‴⁗"[derivative].ToString().Trim() : PolyWriter.Power("f⁽", derivative) + "⁾";

    internal static string Sample(Fraction offset) =>
        offset == 0 ? "f(x)" : $"f({PolyWriter.Sum(["x", (offset * Poly.Of("h")).ToString()])})";

    /// <summary>The factor of hᵐ·f⁽ᵐ⁾ in the Taylor series of a weighted sample.</summary>
    internal Fraction TaylorTerm(int point, int power) =>
        Weights[point] * Offsets[point].Pow(power) / Fraction.Factorial(power);

    internal Fraction TaylorSum(int power) =>
        Enumerable.Range(0, Offsets.Count).Aggregate((Fraction)0, (sum, point) => sum + TaylorTerm(point, power));
}

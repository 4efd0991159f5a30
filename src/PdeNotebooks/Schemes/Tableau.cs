namespace PdeNotebooks;

/// <summary>
/// Butcher's tableau of an explicit or semi-implicit Runge-Kutta method: nothing stands above its diagonal.
/// </summary>
internal sealed class Tableau : IEquatable<Tableau>
{
    private const int MostStages = 8;

    private readonly Fraction[][] a;
    private readonly Fraction[] b;

    /// <param name="a">A row for each stage, which may stop at its last non-zero.</param>
    /// <param name="b">The weight of each stage.</param>
    /// <param name="embedded">The weights of a method of lower order on the same stages, with that order.</param>
    public Tableau(Fraction[][] a, Fraction[] b, (Fraction[] Weights, int Order)? embedded = null)
    {
        this.a = [.. a.Select(row => (Fraction[])[.. row, .. new Fraction[b.Length - row.Length]])];
        this.b = b;
        static double[] Numbers(IEnumerable<Fraction> exact) => [.. exact.Select(value => (double)value)];
        Below = [.. this.a.Select((row, stage) => Numbers(row[..stage]))];
        Diagonal = Numbers(this.a.Select((row, stage) => row[stage]));
        B = Numbers(b);
        C = Numbers(this.a.Select(row => row.Aggregate((sum, entry) => sum + entry)));
        if (embedded is var (weights, order))
        {
            (ErrorWeights, ErrorOrder) = (Numbers(b.Zip(weights, (own, other) => own - other)), order + 1);
        }
    }

    public int Stages => b.Length;

    /// <summary>For each stage, the weights of the stages before it.</summary>
    public double[][] Below { get; }

    /// <summary>Each stage's weight on itself, which makes it implicit.</summary>
    public double[] Diagonal { get; }

    /// <summary>The weight of each stage in the new level.</summary>
    public double[] B { get; }

    /// <summary>How far into the step each stage lies.</summary>
    public double[] C { get; }

    /// <summary>The weights whose sum estimates a step's error, if the method has them.</summary>
    public double[]? ErrorWeights { get; }

    /// <summary>The power of Δt with which that estimate falls.</summary>
    public int ErrorOrder { get; }

    /// <summary>The weight that one stage gives to the slope of another.</summary>
    public double A(int stage, int other) => (double)a[stage][other];

    /// <summary>Checks a tableau that the user has given.</summary>
    public static Tableau Of(IReadOnlyList<IReadOnlyList<double>> a, IReadOnlyList<double> b)
    {
        var weights = Fraction.Weights(b, MostStages);
        var rows = Require.Some(a, MostStages);
        int stages = weights.Length;
        bool IsMisshapen(IReadOnlyList<double> row, int stage) =>
            row.Count > stages || row.Skip(stage + 1).Any(entry => entry != 0);
        if (rows.Length != stages || rows.Where(IsMisshapen).Any())
        {
            throw new BadInputException(
                nameof(a),
                $"a needs a row for each of the {stages} weights in b, with only zeros above the diagonal. "
                    + $"Fully implicit methods are not supported."
            );
        }
        return new(
            [
                .. rows.Select(row =>
                    Fraction.Weights([.. row, .. new double[stages - row.Count]], MostStages, nameof(a))
                ),
            ],
            weights
        );
    }

    /// <summary>The method applied to u′ = λu, as D(z)·G − N(z) with z = λΔt.</summary>
    public Poly Integrator()
    {
        // N/D = 1 + Σ zᵏ·bᵀAᵏ⁻¹1 with D = det(I − zA), and N's degree is at most the number of stages.
        var z = Poly.Of(Symbols.Eigenvalue);
        Fraction[] column = [.. b.Select(_ => (Fraction)1)];
        Poly series = 1,
            below = 1;
        for (int k = 0; k < Stages; k++)
        {
            series += Dot(b, column) * z.Pow(k + 1);
            column = [.. a.Select(row => Dot(row, column))];
            below *= 1 - a[k][k] * z;
        }

        return below * Symbols.Next - new Poly((below * series).Terms.Where(term => term.Monomial.Degree <= Stages));
    }

    public bool Equals(Tableau? other) =>
        other is not null
        && b.SequenceEqual(other.b)
        && a.Zip(other.a).All(rows => rows.First.SequenceEqual(rows.Second));

    public override bool Equals(object? obj) => Equals(obj as Tableau);

    public override int GetHashCode() => b.Aggregate(0, HashCode.Combine);

    private static Fraction Dot(Fraction[] row, Fraction[] column) =>
        row.Zip(column).Aggregate((Fraction)0, (sum, pair) => sum + pair.First * pair.Second);
}

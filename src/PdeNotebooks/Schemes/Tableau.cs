namespace PdeNotebooks;

/// <summary>
/// Butcher's tableau of an explicit or semi-implicit Runge-Kutta method: nothing stands above its diagonal.
/// </summary>
internal sealed class Tableau : IEquatable<Tableau>
{
    private const int MostStages = 8;

    private readonly Fraction[][] a;
    private readonly Fraction[] b;

    public Tableau(IReadOnlyList<IReadOnlyList<double>> a, IReadOnlyList<double> b)
    {
        this.b = Fraction.Weights(b, MostStages);
        var rows = Require.Some(a, MostStages);
        if (
            rows.Length != Stages
            || rows.Index().Any(row => row.Item.Count > Stages || row.Item.Skip(row.Index + 1).Any(entry => entry != 0))
        )
        {
            throw new BadInputException(
                nameof(a),
                $"a needs a row for each of the {Stages} weights in b, with only zeros above the diagonal. "
                    + $"Fully implicit methods are not supported."
            );
        }

        this.a =
        [
            .. rows.Select(row => Fraction.Weights([.. row, .. new double[Stages - row.Count]], MostStages, nameof(a))),
        ];
    }

    public int Stages => b.Length;

    public double A(int stage, int earlier) => (double)a[stage][earlier];

    public double B(int stage) => (double)b[stage];

    /// <summary>How far into the step a stage lies.</summary>
    public double C(int stage) => a[stage].Sum(entry => (double)entry);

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

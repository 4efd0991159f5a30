namespace PdeNotebooks;

/// <summary>The pairs s &gt; 0, C &gt; 0 at which a scheme that holds both is stable.</summary>
internal sealed class StableRegion
{
    // The exact conditions of a larger polynomial take too long to multiply out, so its roots are computed instead.
    private const int MostTerms = 120,
        Waves = 90;

    private readonly DifferenceEquation equation;
    private readonly List<WaveCondition>? conditions;

    public StableRegion(DifferenceEquation equation)
    {
        this.equation = equation;
        if (equation.Polynomial.Count <= MostTerms)
        {
            conditions = SchurCohn.Conditions(equation.Polynomial, equation.Levels.Count);
        }

        var survey = new RegionSurvey(Contains);
        StablePoints = survey.Stable;
        IsEverything = survey.Unstable.Count == 0;
        if (conditions is not null && !IsEmpty && !IsEverything)
        {
            Formula = RegionFormula.Find(RegionBorders.Candidates(equation, conditions), survey);
        }
    }

    /// <summary>The points that were tried and found stable. Many lie on the border.</summary>
    public IReadOnlyList<MeshNumbers> StablePoints { get; }

    public bool IsEmpty => StablePoints.Count == 0;

    public bool IsEverything { get; }

    /// <summary>The region as inequalities, such as C² ≤ 2s ≤ 1, or null if no short ones describe it.</summary>
    public string? Formula { get; }

    /// <summary>Whether no root leaves the unit disc at a point off the axes.</summary>
    public bool Contains(MeshNumbers numbers)
    {
        if (conditions is not null)
        {
            return conditions.TrueForAll(condition => condition.HoldsForEveryWave(numbers));
        }

        var polynomial = new WavePolynomial(equation, numbers);
        return Enumerable
            .Range(0, Waves + 1)
            .All(wave => polynomial.Roots(Math.PI * wave / Waves)[0].Magnitude <= 1 + 1e-12);
    }
}

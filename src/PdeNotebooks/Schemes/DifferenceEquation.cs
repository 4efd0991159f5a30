using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>One point of a molecule: coefficient·u[j + offset, n + level].</summary>
internal sealed record SchemeTerm(int Offset, int Level, Poly Coefficient);

/// <summary>
/// One time level of a scheme, written as identity + second·δ² + central·μδ. That is the whole level if the scheme
/// has three points, and its Taylor expansion to second order if it is wider.
/// </summary>
internal sealed record LevelParts(Poly Identity, Poly Second, Poly Central);

/// <summary>
/// The linear difference equation P·u = 0, whose newest level is n + 1. The stepper, the molecule, the truncation
/// error and the amplification factor are all derived from P.
/// </summary>
internal sealed class DifferenceEquation
{
    public DifferenceEquation(Poly polynomial)
    {
        Polynomial = polynomial;
        Terms =
        [
            .. from level in polynomial.ByPowersOf(TimeShift).Reverse()
            from point in level.Coefficient.ByPowersOf(SpaceShift)
            select new SchemeTerm(point.Power, level.Power, point.Coefficient),
        ];
        Levels = [.. Enumerable.Range(0, 2 - polynomial.LowestPower(TimeShift)).Select(age => PartsOf(Level(age)))];
        Reach = Terms.Max(term => Math.Abs(term.Offset));
        IsImplicit = Terms.Count(term => term.Level == 1) > 1;

        // With no first difference in time, the leading time derivative is u_tt.
        var inTime = polynomial.Moment(SpaceShift, 0);
        Kind =
            inTime.Moment(TimeShift, 1).ConstantTerm == 0
            && inTime.Moment(TimeShift, 2).ConstantTerm != 0
            && Levels.Count == 3
                ? EquationKind.Wave
            : polynomial.Uses(Courant) ? EquationKind.Transport
            : EquationKind.Heat;
    }

    public Poly Polynomial { get; }

    /// <summary>The points of the molecule: the newest level first, each from left to right.</summary>
    public IReadOnlyList<SchemeTerm> Terms { get; }

    /// <summary>The time levels by age: 0 is n + 1, 1 is n, and so on.</summary>
    public IReadOnlyList<LevelParts> Levels { get; }

    public EquationKind Kind { get; }

    /// <summary>How many nodes the molecule reaches to either side.</summary>
    public int Reach { get; }

    public bool IsImplicit { get; }

    /// <summary>Whether it smooths even with no diffusion, as upwinding does.</summary>
    public bool HasNumericalDiffusion =>
        !Polynomial.Coefficient(Diffusion, 0).Moment(TimeShift, 0).Moment(SpaceShift, 2).IsZero;

    /// <summary>The mesh number that its stability limit is stated in.</summary>
    public string MeshNumber => Kind == EquationKind.Heat ? Diffusion : Courant;

    /// <summary>
    /// The stencil in space that multiplies Δt·u_t (Δt²·u_tt for a wave): 1, unless the scheme is compact.
    /// </summary>
    public Poly Mass =>
        Polynomial.Coefficient(Diffusion, 0).Coefficient(Courant, 0) is var atRest && Kind == EquationKind.Wave
            ? atRest.Moment(TimeShift, 2) / 2
            : atRest.Moment(TimeShift, 1);

    /// <summary>The number in the term of a coefficient that prevails for small mesh numbers.</summary>
    public static Fraction Leading(Poly coefficient) =>
        coefficient.IsZero
            ? 1
            : coefficient.Terms.MinBy(term => (term.Monomial.Degree, term.Monomial[Diffusion])).Coefficient;

    /// <summary>
    /// The θ scheme over this scheme's own differences in space, which starts it at its own order in Δx.
    /// </summary>
    public DifferenceEquation OneStep(Fraction theta)
    {
        var step = Mass * (Next - 1) + Polynomial.Moment(TimeShift, 0) * (theta * Next + 1 - theta);
        return Mass.IsZero
            ? throw new BadInputException(
                "scheme",
                $"The scheme has no time derivative, so no first step can be taken for it. See its Truncation()."
            )
            : new(step / Leading(Mass.Moment(SpaceShift, 0)));
    }

    /// <summary>The stencil in space of the level of this age.</summary>
    public Poly Level(int age) => Polynomial.Coefficient(TimeShift, 1 - age);

    /// <summary>The two sides of the equation: the new level on the left, and the known ones on the right.</summary>
    public (string Left, string Right) Sides(Func<SchemeTerm, string> node)
    {
        string Side(IEnumerable<SchemeTerm> terms, int sign) =>
            PolyWriter.Sum(terms.Select(term => PolyWriter.Times(sign * term.Coefficient, node(term))));

        return (Side(Terms.Where(term => term.Level == 1), 1), Side(Terms.Where(term => term.Level < 1), -1));
    }

    /// <summary>An index with its shift, such as j−1.</summary>
    public static string Index(string letter, int shift) =>
        shift == 0 ? letter : letter + (shift > 0 ? "+" : "") + Digits.Short(shift);

    public override string ToString()
    {
        var (left, right) = Sides(term => $"u[{Index("j", term.Offset)},{Index("n", term.Level)}]");
        return $"{left} = {right}";
    }

    private static LevelParts PartsOf(Poly stencil) =>
        new(stencil.Moment(SpaceShift, 0), stencil.Moment(SpaceShift, 2) / 2, stencil.Moment(SpaceShift, 1));
}

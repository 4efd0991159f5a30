namespace PdeNotebooks;

/// <summary>
/// A scheme's truncation error E, by Taylor expansion in exact arithmetic. For heat the scheme is equivalent to
/// u_t − α·u_xx + E = 0; for transport and waves E is added to u_t + c·u_x and u_tt − c²·u_xx in the same way.
/// For a scheme typed in several dimensions, the terms are those of a solution that varies along x only.
/// </summary>
public sealed class Truncation : Displayable
{
    private readonly ModifiedEquation modified;

    internal Truncation(Scheme scheme)
    {
        Scheme = scheme;
        var residual = new Residual(scheme.Equation);
        var terms = residual.Terms;
        modified = new ModifiedEquation(scheme.Equation, residual);

        // Along Δt = Δxʳ a term vanishes if r·(its power of Δt) + (its power of Δx) > 0. Some terms bound r.
        static double Bound(ErrorTerm term) => -(double)term.SpacePower / term.TimePower;
        var needsSmallDt = terms.Where(term => term is { TimePower: > 0, SpacePower: < 0 }).MaxBy(Bound);
        var needsSmallDx = terms.Where(term => term is { TimePower: < 0, SpacePower: > 0 }).MinBy(Bound);
        if (
            terms.Count == 0
            || terms.Any(term => term is { TimePower: <= 0, SpacePower: <= 0 })
            || (needsSmallDt is not null && needsSmallDx is not null && Bound(needsSmallDt) >= Bound(needsSmallDx))
        )
        {
            Leading =
            [
                .. terms.Where(term =>
                    term is { TimePower: <= 0, SpacePower: <= 0 } || term == needsSmallDt || term == needsSmallDx
                ),
            ];
            return;
        }

        Condition = string.Join(
            " and ",
            new[] { needsSmallDt, needsSmallDx }.OfType<ErrorTerm>().Select(term => $"{ErrorWriter.Ratio(term)} → 0")
        );
        Consistency = Condition.Length > 0 ? SchemeConsistency.Conditional : SchemeConsistency.Consistent;
        var inTime = terms.Where(term => term.TimePower > 0).MinBy(term => (term.SpacePower != 0, term.TimePower));
        var inSpace = terms.Where(term => term.TimePower == 0).MinBy(term => term.SpacePower);

        // A term such as Δx²/Δt counts at a fixed mesh number, where Δt is Δx² for heat and Δx otherwise.
        int dtInDx = scheme.Equation.Kind == EquationKind.Heat ? 2 : 1;
        TimeOrder = inTime?.TimePower ?? 0;
        SpaceOrder = Math.Max(
            0,
            terms
                .Where(term => term.TimePower <= 0)
                .Select(term => term.SpacePower + dtInDx * term.TimePower)
                .DefaultIfEmpty()
                .Min()
        );

        static bool Outweighs(ErrorTerm a, ErrorTerm b) =>
            a.TimePower <= b.TimePower
            && a.SpacePower <= b.SpacePower
            && (a.TimePower, a.SpacePower) != (b.TimePower, b.SpacePower);
        bool IsBetween(ErrorTerm term) =>
            term is { TimePower: > 0, SpacePower: > 0 }
            && (double)term.TimePower / TimeOrder + (double)term.SpacePower / SpaceOrder >= 1;
        bool HasPowersOf(ErrorTerm term, ErrorTerm? other) =>
            (term.TimePower, term.SpacePower) == (other?.TimePower, other?.SpacePower);
        Leading =
        [
            .. terms
                .Where(term =>
                    HasPowersOf(term, inTime)
                    || HasPowersOf(term, inSpace)
                    || (
                        !IsBetween(term)
                        && term.TimePower >= (needsSmallDx?.TimePower ?? 0)
                        && term.SpacePower >= (needsSmallDt?.SpacePower ?? 0)
                        && !terms.Any(other => Outweighs(other, term))
                    )
                )
                .OrderBy(term => term.TimePower * term.SpacePower != 0)
                .ThenBy(term => term.SpacePower)
                .ThenBy(term => term.Derivative),
        ];
    }

    /// <summary>Whether the error vanishes as Δt and Δx do.</summary>
    public SchemeConsistency Consistency { get; }

    /// <summary>The power of Δt in the error, or 0 if the scheme is inconsistent.</summary>
    public int TimeOrder { get; }

    /// <summary>
    /// The power of Δx in the error, or 0 if the scheme is inconsistent. Δx²/Δt counts at a fixed mesh number.
    /// </summary>
    public int SpaceOrder { get; }

    /// <summary>The leading terms of E, such as (Δt/2)·u_tt − (αΔx²/12)·u_xxxx.</summary>
    public string LeadingTerms => ErrorWriter.Sum(Leading, Scheme.Equation);

    /// <summary>
    /// The equation that the scheme really solves, to leading order, with only space derivatives in its error.
    /// </summary>
    public string ModifiedEquation => modified.ToString();

    /// <summary>The mesh numbers at which the modified equation's leading error vanishes.</summary>
    /// <remarks>There are none in several dimensions, where a mixed derivative such as u_xxyy remains.</remarks>
    public IReadOnlyList<SpecialValue> SpecialValues => Scheme.Dimensions == 1 ? modified.SpecialValues : [];

    internal Scheme Scheme { get; }

    /// <summary>What a conditionally consistent scheme needs, such as "Δt/Δx → 0".</summary>
    internal string Condition { get; } = "";

    internal IReadOnlyList<ErrorTerm> Leading { get; }

    /// <summary>The modified equation's error term alone.</summary>
    internal string LeadingError => modified.Error;

    /// <summary>The order as O(Δt, Δx²).</summary>
    internal string BigO => $"O({string.Join(", ", Leading.Select(ErrorWriter.Steps).Distinct().DefaultIfEmpty("1"))})";

    /// <summary>
    /// The number e in the modified equation's error, such as e·αΔx²·u_xxxx, at this s (or C, with no diffusion).
    /// </summary>
    public double LeadingCoefficientAt(double meshNumber) => modified.CoefficientAt(Require.Positive(meshNumber));

    /// <summary>The verdict and the order.</summary>
    public override string ToString() =>
        Consistency switch
        {
            SchemeConsistency.Consistent => $"consistent, {BigO}",
            SchemeConsistency.Conditional => $"consistent only if {Condition}, {BigO}",
            _ => "inconsistent: its error does not vanish as the grid is refined",
        };
}

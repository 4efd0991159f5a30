using static PdeNotebooks.SchemeGrammar;
using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// Brings a typed difference equation into a scheme's form: a polynomial in the shifts and in s and C.
/// </summary>
internal sealed class SchemeParser
{
    public const int MostReach = 6,
        MostDegree = 6;

    private readonly Formula formula;
    private readonly SchemeReader reader;

    private SchemeParser(string equation) => reader = new(formula = new(equation, nameof(equation)));

    public static Poly Parse(string equation) => new SchemeParser(equation).Parse();

    private Poly Parse()
    {
        var read = reader.Read();
        var form = read.Coefficient(SchemeReader.Unknown, 1);
        if (form.IsZero)
        {
            throw formula.Mistake(
                0,
                $"No node is left in this equation. A scheme links values such as u[j,n+1] and u[j−1,n]."
            );
        }

        if (!read.Coefficient(SchemeReader.Unknown, 0).IsZero)
        {
            throw formula.Mistake(
                reader.LooseTerm,
                $"This term has no node in it. A source belongs to the problem: give it with WithSource."
            );
        }

        var scheme = Simplified(WithMeshNumberNamed(WithoutSteps(form)));
        int top = scheme.HighestPower(TimeShift),
            levels = top - scheme.LowestPower(TimeShift) + 1;
        if (levels is < 2 or > 3)
        {
            throw formula.Mistake(
                reader.Nodes.MinBy(node => node.Level).Position,
                $"A scheme links two or three time levels, such as n and n+1, but this equation spans {levels}."
            );
        }

        // The equation is renumbered, if need be, so that it gives the node j at the level n + 1.
        int centre = scheme
            .Coefficient(TimeShift, top)
            .ByPowersOf(SpaceShift)
            .MinBy(point => Math.Abs(point.Power))
            .Power;

        // A box scheme, which has the same two nodes at each level, gives the one downstream.
        if (
            scheme
                .ByPowersOf(TimeShift)
                .All(level =>
                    level
                        .Coefficient.ByPowersOf(SpaceShift)
                        .Select(point => point.Power)
                        .SequenceEqual([centre, centre + 1])
                )
        )
        {
            centre++;
        }

        if (scheme.ByPowersOf(SpaceShift).Any(point => Math.Abs(point.Power - centre) > MostReach))
        {
            throw formula.Mistake(
                reader.Nodes.MaxBy(node => Math.Abs(node.Offset - centre)).Position,
                $"A scheme may reach {MostReach} nodes to either side at most."
            );
        }

        return Scaled(scheme * Poly.Of(TimeShift, 1 - top) * Poly.Of(SpaceShift, -centre));
    }

    // Once α and c are written in s and C, every term must be left with the same powers of Δt and Δx.
    private Poly WithoutSteps(Poly form)
    {
        static (int Dt, int Dx) Steps(Monomial term) => (term[Dt], term[Dx]);
        bool IsUniform(Poly poly) => poly.Terms.DistinctBy(term => Steps(term.Monomial)).Count() == 1;

        // With no constant typed, α = 1 or c = 1 is meant: then Δt is sΔx² or CΔx.
        Poly[] readings = form.Symbols.Any(symbol => symbol is Diffusion or Courant or EitherNumber)
            ? [form]
            : [form, form.Substitute(Dt, S * Poly.Of(Dx, 2)), form.Substitute(Dt, C * Poly.Of(Dx))];
        if (readings.FirstOrDefault(IsUniform) is { } uniform)
        {
            return uniform.Substitute(Dt, 1).Substitute(Dx, 1);
        }

        IEnumerable<Monomial> TermsOf((int Position, int Offset, int Level) node) =>
            form
                .Terms.Select(term => term.Monomial)
                .Where(term => term[SpaceShift] == node.Offset && term[TimeShift] == node.Level);
        var first = Steps(reader.Nodes.SelectMany(TermsOf).First());
        var odd = reader
            .Nodes.Where(node => TermsOf(node).Any(term => Steps(term) != first))
            .OrderBy(node => TermsOf(node).Any(term => Steps(term) == first));
        throw formula.Mistake(
            odd.First().Position,
            $"The units of this term differ from those of the first. Check its powers of dt and dx: "
                + $"they must combine into s = αΔt/Δx² or C = cΔt/Δx. Here k and D are read as α, a and v as c, "
                + $"and ν as C."
        );
    }

    private Poly WithMeshNumberNamed(Poly form)
    {
        var atRest = form.Coefficient(EitherNumber, 0).Coefficient(Diffusion, 0).Coefficient(Courant, 0);
        bool isWave =
            !atRest.IsZero
            && atRest.Moment(SpaceShift, 0) is var inTime
            && inTime.Moment(TimeShift, 0).IsZero
            && inTime.Moment(TimeShift, 1).IsZero
            && !inTime.IsZero;
        bool carries =
            !form.Uses(Courant) && !form.Coefficient(EitherNumber, 1).Moment(TimeShift, 0).Moment(SpaceShift, 1).IsZero;
        return isWave && form.Uses(Diffusion)
            ? throw formula.Mistake(
                0,
                $"This is a wave equation, whose constant is the speed: write c² for alpha, or C² for s."
            )
            : form.Substitute(
                EitherNumber,
                isWave && !form.Coefficient(EitherNumber, 1).IsZero ? C * C
                    : isWave || carries ? C
                    : S
            );
    }

    private Poly Simplified(Poly form)
    {
        foreach (string number in (string[])[Diffusion, Courant])
        {
            form *= Poly.Of(number, -form.LowestPower(number));
            if (
                form.HighestPower(number) > 3 * MostDegree
                || (form = CommonFactor.DivideOut(form, number)).HighestPower(number) > MostDegree
            )
            {
                throw formula.Mistake(
                    0,
                    $"The coefficients hold powers of {number} above {MostDegree}, which is the limit."
                );
            }
        }

        double Size(Fraction value) => Math.Abs((double)value);
        return
            form.Terms.Max(term => Size(term.Coefficient)) / form.Terms.Min(term => Size(term.Coefficient)) <= 1e15
            && form.Terms.All(term =>
                Size(term.Coefficient) is > 1e-30 and < 1e30 && term.Coefficient.Denominator.GetBitLength() < 200
            )
            ? form
            : throw formula.Mistake(
                0,
                $"The coefficients are too large, too small or too unequal to compute with. Check the numbers."
            );
    }

    // An explicit scheme is solved for its new value. An implicit one keeps its factor, so its matrix reads as typed.
    private static Poly Scaled(Poly scheme)
    {
        var newLevel = scheme.Coefficient(TimeShift, 1);
        var lead = DifferenceEquation.Leading(newLevel.Coefficient(SpaceShift, 0));
        return scheme / (newLevel.Uses(SpaceShift) ? lead.Sign : lead);
    }
}

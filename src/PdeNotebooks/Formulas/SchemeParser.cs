using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// Brings a typed difference equation into a scheme's form: a polynomial in the shifts and in s and C.
/// </summary>
internal sealed class SchemeParser
{
    public const int MostReach = 6,
        MostDegree = 6;

    private readonly SchemeText text;
    private readonly SchemeStatements statements;
    private readonly SchemeNodes nodes;

    private SchemeParser(string equation)
    {
        text = new(equation);
        statements = new(text, kIsAStep: false);
        nodes = statements.Nodes;
    }

    public static Scheme Parse(string equation, string name) => new SchemeParser(equation).Parse(name);

    private Scheme Parse(string name)
    {
        var form = new SchemeUnits(statements).WithoutSteps();
        var scheme = Simplified(SchemeMeshNumbers.Named(form, statements));
        int top = scheme.HighestPower(TimeShift),
            levels = top - scheme.LowestPower(TimeShift) + 1;
        if (levels is < 2 or > 3)
        {
            throw text.Mistake(
                nodes.OfUnknown.MinBy(node => node.Level).Position,
                $"A scheme links two or three time levels, such as n and n+1, but this equation spans {levels}. "
                    + $"Here {nodes.TimeLetter} is read as time."
            );
        }

        var renumbered = scheme * Poly.Of(TimeShift, 1 - top);
        return nodes.Dimensions == 1 ? new(name, Scaled(Centred(renumbered))) : OnARegion(renumbered, name);
    }

    private Poly Centred(Poly scheme)
    {
        // The equation is renumbered, if need be, so that it gives the node j at the level n + 1.
        var newLevel = scheme.Coefficient(TimeShift, 1);
        int centre = newLevel.ByPowersOf(SpaceShift).MinBy(point => Math.Abs(point.Power)).Power;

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
            throw text.Mistake(
                nodes.OfUnknown.MaxBy(node => Math.Abs(node.Offset - centre)).Position,
                $"A scheme may reach {MostReach} nodes to either side at most."
            );
        }

        return scheme * Poly.Of(SpaceShift, -centre);
    }

    // A scheme for a region is kept as the scheme for a line from which the library would build it.
    private Scheme OnARegion(Poly typed, string name)
    {
        var scheme = SumOverAxes.Centred(typed);
        if (SumOverAxes.IsPeacemanRachford(scheme))
        {
            return new(name, Scheme.Adi.Equation.Polynomial) { Alternates = true };
        }

        var line = SumOverAxes.AlongX(scheme);
        int first = nodes.OfUnknown[0].Position;
        if (SumOverAxes.IsLopsided(scheme))
        {
            throw text.Mistake(
                first,
                $"This scheme is not symmetric in space, as with advection, and in {nodes.Dimensions} dimensions only "
                    + $"symmetric schemes are analysed. Type its form for a line, which a region applies on each axis."
            );
        }

        if (line.Coefficient(TimeShift, 1).IsZero || !SumOverAxes.Of(line, nodes.Dimensions).Equals(scheme))
        {
            throw text.Mistake(
                first,
                $"In {nodes.Dimensions} dimensions a scheme must weigh the nearest nodes on every axis alike, and use "
                    + $"no others. This one has unequal axes, corner nodes or nodes further out."
            );
        }

        if (line.Uses(Diffusion) && line.Uses(Courant))
        {
            throw text.Mistake(first, $"A scheme in both s and C is analysed only on a line.");
        }

        if (new DifferenceEquation(line).Mass.Uses(SpaceShift))
        {
            throw text.Mistake(
                first,
                $"This scheme spreads its time difference over several nodes, which is analysed only on a line."
            );
        }

        return new(name, Scaled(line)) { Dimensions = nodes.Dimensions };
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
                throw text.Mistake(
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
            : throw text.Mistake(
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

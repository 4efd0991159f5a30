using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>Finds why a typed scheme is not one in s and C, from what the term at fault approximates.</summary>
internal static class SchemeRefusals
{
    private const string Scope = "Schemes are for u_t + c·u_x = α·u_xx and u_tt = c²·u_xx";

    /// <summary>
    /// The order of the derivative that a stencil approximates in a steady field: its first moment that is not zero.
    /// Null if it is zero in every steady field.
    /// </summary>
    public static int? OrderInSpace(Poly stencil)
    {
        var steady = SumOverAxes.AlongX(stencil).Moment(TimeShift, 0);
        if (steady.IsZero)
        {
            return null;
        }

        int order = 0;
        while (steady.Moment(SpaceShift, order).IsZero)
        {
            order++;
        }

        return order;
    }

    /// <summary>Refuses a constant that is neither a step nor a mesh number.</summary>
    public static BadInputException OfSymbol(string symbol, Poly form, SchemeStatements statements)
    {
        var first = statements.FirstUseOf(symbol);
        var (position, name) = (first.Position, first.Text);
        var multiplied = form.Coefficient(symbol, form.LowestPower(symbol) < 0 ? form.LowestPower(symbol) : 1);
        bool isUnknown = SchemeNames.IsFree(symbol) && !SchemeNames.Spellings.Contains(name);
        string opening = isUnknown ? $"'{name}' is not a known name. " : "";
        string general =
            "Use dt, dx, alpha, c, or the mesh numbers s and C, and write any other constant as a number. "
            + $"Or define it after a semicolon, as in \"; {name} = αΔt/Δx²\".";
        string cause = OrderInSpace(multiplied) switch
        {
            null when !multiplied.IsZero && !HoldsTheTimeDerivative(multiplied) =>
                $"{name} is a weight between time levels, and the analysis needs its value. "
                    + $"Add it after the equation, as in \"; {name} = 1/2\".",
            0 when IsAtOneNode(multiplied) && IsBalanced(form.Coefficient(symbol, 0)) => Reaction(name),
            > 2 and var order => HighDerivative(name, order),
            _ when name == "f" => "If it is a flux, write it out for the linear equation, as c times the node.",
            _ when isUnknown => general,
            _ => $"{name} is not one of this scheme's mesh numbers, of which there is one for diffusion and one for "
                + $"advection. Define it after the equation, as in \"; {name} = 1/2\" or \"; {name} = s\".",
        };
        return statements.Text.Mistake(position, $"{opening}{cause}");
    }

    /// <summary>Refuses a scheme whose terms differ in their units.</summary>
    /// <param name="tagged">The scheme, in which each term carries the tag of the node that it came from.</param>
    /// <param name="statements">The scheme as typed.</param>
    /// <param name="kIsAStep">Whether k was read as Δt.</param>
    public static BadInputException OfUnits(Poly tagged, SchemeStatements statements, bool kIsAStep)
    {
        List<int> nodes = [.. statements.Nodes.OfUnknown.Select(node => node.Position)];
        List<Poly> byUnits =
        [
            .. tagged.Terms.GroupBy(term => SchemeUnits.StepsOf(term.Monomial)).Select(terms => new Poly(terms)),
        ];
        bool Holds(Poly part, int node) => part.Uses(SchemeReader.Tag(node));
        Poly Untagged(Poly part) => nodes.Aggregate(part, (rest, node) => rest.Substitute(SchemeReader.Tag(node), 1));

        foreach (var part in byUnits)
        {
            var stencil = Untagged(part);
            int place = nodes.First(node => Holds(part, node));
            bool isTheRestBalanced = byUnits.Where(other => !other.Equals(part)).Select(Untagged).All(IsBalanced);
            switch (OrderInSpace(stencil))
            {
                case 0 when IsAtOneNode(stencil) && isTheRestBalanced:
                    return statements.Text.Mistake(place, $"{Reaction("This term")}");
                case > 2 and var order:
                    return statements.Text.Mistake(place, $"{HighDerivative("This term", order)}");
            }
        }

        var first = nodes.SelectMany(node => byUnits.Where(part => Holds(part, node))).First();
        int odd = nodes
            .Where(node => byUnits.Any(part => !part.Equals(first) && Holds(part, node)))
            .OrderBy(node => Holds(first, node))
            .FirstOrDefault();
        string letters = kIsAStep ? "k is read as Δt, and h as Δx" : "k and D are read as α, a and v as c, and ν as C";
        return statements.Text.Mistake(
            odd,
            $"The units of this term differ from those of the first. Check its powers of dt and dx: "
                + $"they must combine into s = αΔt/Δx² or C = cΔt/Δx. Here {letters}."
        );
    }

    private static bool IsAtOneNode(Poly stencil) =>
        stencil.Terms.DistinctBy(term => SumOverAxes.OffsetsOf(term.Monomial)).Count() == 1;

    private static bool HoldsTheTimeDerivative(Poly stencil) =>
        !SumOverAxes.AlongX(stencil).Moment(SpaceShift, 0).Moment(TimeShift, 1).IsZero;

    // Whether a constant field satisfies it.
    private static bool IsBalanced(Poly stencil) => OrderInSpace(stencil) != 0;

    private static string Reaction(string subject) =>
        $"{subject} gives a reaction term, a multiple of u itself, which would need a third mesh number. {Scope}.";

    private static string HighDerivative(string subject, int order) =>
        $"{subject} gives the derivative {(order <= 8 ? "u_" + new string('x', order) : $"of order {order}")}, "
        + $"which would need a mesh number of its own. {Scope}.";
}

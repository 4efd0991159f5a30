namespace PdeNotebooks;

/// <summary>The difference equations of a node of a curved domain: one row for each field.</summary>
internal sealed class CurvedRows(FieldSystem system, CurvedUpwinding upwinding)
{
    public Row[] Inside(Differencer differences, Offset point) =>
        [
            .. system.Fields.Select(
                (each, field) =>
                    each.Row with
                    {
                        Formula =
                            differences.Equation(each.Row.Formula, point) + upwinding.Term(differences, field, point),
                    }
            ),
        ];

    /// <summary>For show, the damping is a name.</summary>
    public Row[] OnRim(RimDifferencer rim, bool isForShow) =>
        [.. system.Fields.Select((_, field) => RowOf(rim, field, isForShow))];

    private Row RowOf(RimDifferencer rim, int field, bool isForShow)
    {
        var meanRate = new Lazy<Expr>(() => MeanRate(rim, field));
        var replaced = (
            from face in rim.Boundary
            let row = rim.RulesOn(face).Rows.GetValueOrDefault(field)
            where row is not null && rim.ImplicitSlope(face, field) is null
            where !(row.Kind == RowKind.Held && upwinding.TakesInflow(field))
            select row with
            {
                Formula = rim.SlopeInRate(face, field) is null ? rim.Condition(row.Formula, face) : meanRate.Value,
            }
        ).ToList();
        if (replaced.Count > 0)
        {
            return NodePattern.Combined(replaced);
        }
        int owner = rim
            .Boundary.Select(face => rim.RulesOn(face).Borrowed.GetValueOrDefault(field, -1))
            .Where(lender => lender >= 0)
            .DefaultIfEmpty(field)
            .Max();
        var (equation, damping) = (system.Fields[owner].Row, upwinding.Term(rim, owner));
        var formula = WeightedSum.Collected(rim.Equation(equation.Formula), keepsDifferences: !isForShow);
        return equation with { Formula = formula + (isForShow && !damping.IsZero ? Expr.Named("damping") : damping) };
    }

    // At a corner the two sides may have different equations, and each counts by its length.
    private Expr MeanRate(RimDifferencer rim, int field)
    {
        var sides = (
            from face in rim.Boundary
            let slope = rim.SlopeInRate(face, field)
            where slope is not null
            select (face.Area.Length, Rate: Rate(rim, field, face, slope))
        ).ToList();
        double length = sides.Sum(side => side.Length);
        return Expr.Sum(sides.Select(side => side.Length / length * side.Rate));
    }

    // u_n is that at which the equation of the boundary and the balance of the control volume give the same rate.
    private Expr Rate(RimDifferencer rim, int field, RimFace face, Expr slope)
    {
        var free = RimDifferencer.FreeSlope;
        var onBoundary = rim.Condition(rim.RulesOn(face).Rows[field].Formula.Replace(slope, free), face);
        var gap = onBoundary - rim.Equation(system.Fields[field].Row.Formula, slope);
        var agreed = gap.Partial(free).IsZero ? free : free - gap / gap.Partial(free);
        return onBoundary.Replace(free, agreed).Replace(free, rim.Condition(slope, face));
    }
}

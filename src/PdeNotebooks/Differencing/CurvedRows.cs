namespace PdeNotebooks;

/// <summary>The difference equations of a node of a curved domain: one row for each field.</summary>
internal sealed class CurvedRows(FieldSystem system, CurvedUpwinding upwinding)
{
    public Row[] Inside(Differencer differences, Offset point) =>
        [
            .. system.Fields.Select((each, field) =>
                each.Row with { Formula = differences.Equation(each.Row.Formula, point) + upwinding.Term(differences, field, point) }
            ),
        ];

    /// <summary>For show, the damping is a name.</summary>
    public Row[] OnRim(RimDifferencer rim, bool isForShow) => [.. system.Fields.Select((_, field) => RowOf(rim, field, isForShow))];

    private Row RowOf(RimDifferencer rim, int field, bool isForShow)
    {
        var replaced = (
            from face in rim.Boundary
            let row = rim.RulesOn(face).Rows.GetValueOrDefault(field)
            where row is not null && !(row.Kind == RowKind.Held && upwinding.TakesInflow(field))
            select row with { Formula = rim.Condition(row.Formula, face) }
        ).ToList();
        if (replaced.Count > 0)
        {
            return NodePattern.Combined(replaced);
        }
        int owner = rim.Boundary.Select(face => rim.RulesOn(face).Borrowed.GetValueOrDefault(field, -1)).Where(lender => lender >= 0).DefaultIfEmpty(field).Max();
        var (equation, damping) = (system.Fields[owner].Row, upwinding.Term(rim, owner));
        var formula = WeightedSum.Collected(rim.Equation(equation.Formula), keepsDifferences: !isForShow);
        return equation with { Formula = formula + (isForShow && !damping.IsZero ? Expr.Named("damping") : damping) };
    }
}

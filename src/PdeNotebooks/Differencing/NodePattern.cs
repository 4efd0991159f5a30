namespace PdeNotebooks;

/// <summary>
/// The difference equations that all the nodes with the same surroundings share: one row for each field.
/// </summary>
internal sealed class NodePattern
{
    private readonly FieldSystem system;
    private readonly TypedGrid grid;
    private readonly Upwinding upwinding;

    public NodePattern(
        FieldSystem system,
        TypedGrid grid,
        Upwinding upwinding,
        Differencer differences,
        Offset lines,
        Row[]? rows = null
    )
    {
        (this.system, this.grid, this.upwinding, Differences, Point) = (
            system,
            grid,
            upwinding,
            differences,
            lines + lines
        );

        // The node at r = 0 has a point for every angle, and its equation is the mean of theirs.
        Offset[] points = grid.IsPole(lines)
            ?
            [
                .. Enumerable
                    .Range(0, grid.Axes[1].Cells + (system.Domain.IsPeriodic[1] ? 0 : 1))
                    .Select(j => Point with { J = 2 * j }),
            ]
            : [Point];
        Rows = rows
            ?? [.. system.Fields.Select((_, field) => Combined([.. points.SelectMany(point => RowsAt(field, point))]))];
    }

    public Differencer Differences { get; }

    /// <summary>The first node that has this pattern, in half steps.</summary>
    public Offset Point { get; }

    public Row[] Rows { get; }

    /// <summary>The differences that it takes in place of the usual ones, if it lies beside a curved edge.</summary>
    public RimDifferencer? Rim { get; init; }

    /// <summary>A formula at the node.</summary>
    public Expr Value(Expr formula) => Rim?.Value(formula) ?? Differences.Value(formula, Point);

    /// <summary>Where conditions meet, a held value prevails, and two of them are averaged.</summary>
    public static Row Combined(List<Row> rows)
    {
        var kind = rows.Max(row => row.Kind);
        return new(kind, Expr.Mean(rows.Where(row => row.Kind == kind).Select(row => row.Formula)));
    }

    private IEnumerable<Row> RowsAt(int field, Offset point)
    {
        var cells = grid.CellsTouching(point);
        var faces = cells
            .SelectMany(cell => grid.Axes.Select((_, axis) => Differences.FaceOf(cell, point, axis)))
            .OfType<Face>();
        var rules = faces.Select(system.Boundary.On).ToList();
        var replaced = rules.Select(each => each.Rows.GetValueOrDefault(field)).OfType<Row>().ToList();
        if (replaced.Count > 0)
        {
            return replaced.Select(row =>
                row with
                {
                    Formula =
                        row.Kind == RowKind.Held
                            ? Differences.Sampled(row.Formula.Expanded(system.IsField), point)
                            : Differences.Value(row.Formula, point),
                }
            );
        }

        int owner = rules.Select(each => each.Borrowed.GetValueOrDefault(field, -1)).Append(-1).Max()
            is var lender
                and >= 0
            ? lender
            : field;
        var equation = system.Fields[owner].Row;
        var formula = Differences.Equation(equation.Formula, point) + upwinding.Term(Differences, owner, point);
        return Enumerable.Repeat(equation with { Formula = formula }, cells.Count);
    }
}

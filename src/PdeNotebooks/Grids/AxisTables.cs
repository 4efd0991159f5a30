namespace PdeNotebooks;

/// <summary>A graded axis as tables that a formula can look up, by grid line and so many half steps beyond.</summary>
internal sealed class AxisTables
{
    // Lines beyond each end, for a difference that reaches round a ring and for the last vector of a loop.
    private const int Margin = 16;

    // One table for the lines, and one for the middles of the cells.
    private readonly MathFunction[] places,
        spans;

    public AxisTables(GridAxis axis, string name, bool isPeriodic)
    {
        int Within(int line) =>
            isPeriodic ? (line % axis.Cells + axis.Cells) % axis.Cells : Math.Clamp(line, 0, axis.Cells);
        double Width(int cell) => axis.Width(Within(cell));
        MathFunction Table(string what, Func<int, double> entry) =>
            MathFunction.OfTable(
                $"#{what} {name}",
                [.. Enumerable.Range(-Margin, axis.Cells + 2 * Margin).Select(entry)]
            );

        places =
        [
            Table("line", line => axis[Within(line)]),
            Table("middle", cell => axis[Within(cell)] + Width(cell) / 2),
        ];
        spans = [Table("volume", line => (Width(line - 1) + Width(line)) / 2), Table("cell", Width)];
    }

    /// <summary>The coordinate of a point.</summary>
    public Expr Place(Expr line, int halfSteps) => LookUp(places, line, halfSteps);

    /// <summary>The length between the places half a step to either side of a point.</summary>
    public Expr Span(Expr line, int halfSteps) => LookUp(spans, line, halfSteps);

    private static Expr LookUp(MathFunction[] tables, Expr line, int halfSteps) =>
        tables[halfSteps & 1].Of(line + (Margin + (halfSteps >> 1)));
}

namespace PdeNotebooks;

/// <summary>A graded axis as functions that a formula can call. Each takes a number of half steps.</summary>
internal sealed class AxisTables
{
    public AxisTables(GridAxis axis, string name, bool isPeriodic)
    {
        double Width(int cell) => axis.Width(isPeriodic ? (cell + axis.Cells) % axis.Cells : cell);
        double Place(int halves) => axis[halves / 2] + (halves % 2 == 0 ? 0 : Width(halves / 2) / 2);
        double Span(int halves) => (Width((halves - 1) >> 1) + Width(halves >> 1)) / 2;

        MathFunction Table(string tableName, Func<int, double> entry)
        {
            int last = 2 * axis.Cells;
            double[] entries = [.. Enumerable.Range(0, last + 1).Select(entry)];
            double Look(int halves) =>
                entries[isPeriodic ? (halves % last + last) % last : Math.Clamp(halves, 0, last)];
            return new(tableName, 1, (halves, _, _, _) => Look((int)halves), (_, _) => 0);
        }
        (Places, Spans) = (Table("#" + name, Place), Table("#Δ" + name, Span));
    }

    /// <summary>The coordinate of a line, or of the middle of a cell.</summary>
    public MathFunction Places { get; }

    /// <summary>The length between the places half a step to either side.</summary>
    public MathFunction Spans { get; }
}

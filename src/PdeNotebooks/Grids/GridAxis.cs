namespace PdeNotebooks;

/// <summary>Equally spaced grid lines along one direction.</summary>
internal sealed record GridAxis(double Start, double End, int Cells)
{
    public double Step => (End - Start) / Cells;

    public double this[int line] => line == Cells ? End : Start + (End - Start) * line / Cells;

    /// <summary>
    /// The number of cells with which every one of the sorted <paramref name="marks"/> falls on a grid line.
    /// </summary>
    public static double CellsThrough(double[] marks, double step, string name)
    {
        double length = marks[^1] - marks[0],
            cells = length / Require.Positive(step, name);
        double[] missed = [.. marks.Where(mark => !Spacing.IsWhole((mark - marks[0]) / step))];
        if (marks.Length == 2 || (missed.Length == 0 && cells > 0.5) || cells > 1e9)
        {
            return Spacing.Intervals(length, step, name);
        }

        bool Fits(int count) => marks.All(mark => Spacing.IsWhole((mark - marks[0]) / length * count));
        int coarser = Enumerable
            .Range(0, Math.Min((int)cells, 10_000))
            .Select(fewer => (int)cells - fewer)
            .FirstOrDefault(Fits);
        int finer = Enumerable.Range((int)cells + 1, 10_000).FirstOrDefault(Fits);
        string[] choices =
        [
            .. new[] { coarser, finer }.Where(count => count > 0).Select(count => Spacing.Choice(length, count)),
        ];
        string mend =
            choices.Length == 0
                ? "No nearby step does; round the coordinates"
                : $"The nearest that {(choices.Length == 1 ? "does is" : "do are")} {string.Join(" and ", choices)}";
        throw new BadInputException(
            name,
            $"{name} = {step} does not put a node on every corner and every change of condition or of material: "
                + $"it misses {missed.FirstOrDefault(marks[^1]):G10}. {mend}."
        );
    }

    public int LineAt(double coordinate) => (int)Math.Round((coordinate - Start) / Step);

    public (int Index, double Across) Locate(double coordinate) => Spacing.Locate((coordinate - Start) / Step, Cells);
}

namespace PdeNotebooks;

/// <summary>Equally spaced grid lines along one direction, or on a coarse level of multigrid some of them.</summary>
internal sealed record GridAxis(double Start, double End, int Cells)
{
    /// <summary>The spacing of all the lines, before any were left out.</summary>
    public double Step => (End - Start) / Original(Cells);

    /// <summary>The numbers that the lines had before any were left out, or null.</summary>
    private int[]? Kept { get; init; }

    public double this[int line] => line == Cells ? End : Start + (End - Start) * Original(line) / Original(Cells);

    public double Width(int cell) => Kept is null ? Step : Step * (Original(cell + 1) - Original(cell));

    /// <summary>
    /// Every second line between the marks. An odd cell joins the two before it. Null if two marks are neighbours.
    /// </summary>
    public GridAxis? Halved(double[] marks)
    {
        List<int> kept = [0];
        foreach (var (from, to) in marks.Select(LineAt).Zip(marks.Skip(1).Select(LineAt)))
        {
            if (to - from < 2)
            {
                return null;
            }

            kept.AddRange(Enumerable.Range(1, (to - from) / 2 - 1).Select(pair => from + 2 * pair).Append(to));
        }

        return this with
        {
            Cells = kept.Count - 1,
            Kept = [.. kept.Select(Original)],
        };
    }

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

    public int LineAt(double coordinate) =>
        (int)Math.Round((coordinate - Start) / Step) is var line && Kept is null ? line : Sorted.LastAtMost(Kept, line);

    public (int Index, double Across) Locate(double coordinate) => Spacing.Locate((coordinate - Start) / Step, Cells);

    private int Original(int line) => Kept is null ? line : Kept[Math.Min(line, Cells)];
}

namespace PdeNotebooks;

/// <summary>
/// The grid lines along one direction: equally spaced, or on a coarse level of multigrid some of those, or graded.
/// </summary>
internal sealed record GridAxis(double Start, double End, int Cells)
{
    /// <summary>
    /// The spacing of all the lines, before any were left out. On a graded axis it is the widest cell, so a formula
    /// that belongs to one place must use <see cref="Width"/>.
    /// </summary>
    public double Step => Graded?.Widest ?? (End - Start) / Original(Cells);

    /// <summary>The narrowest cell of a graded axis, and otherwise the step.</summary>
    public double Narrowest => Graded?.Narrowest ?? Step;

    /// <summary>How many significant digits show each line apart from the next.</summary>
    public int DigitsToTellApart =>
        IsGraded ? Math.Max(6, 2 + (int)Math.Log10(Math.Max(Math.Abs(Start), Math.Abs(End)) / Narrowest)) : 6;

    public bool IsGraded => Graded is not null;

    /// <summary>The numbers that the lines had before any were left out, or null.</summary>
    private int[]? Kept { get; init; }

    private UnevenLines? Graded { get; init; }

    public double this[int line] =>
        line == Cells ? End
        : Graded is not null ? Graded.Lines[line]
        : Start + (End - Start) * Original(line) / Original(Cells);

    /// <summary>The axis with these rising lines. It is graded unless they are equally spaced.</summary>
    public static GridAxis Through(double[] lines)
    {
        var even = new GridAxis(lines[0], lines[^1], lines.Length - 1);
        bool isEven = lines.Index().All(line => Math.Abs(line.Item - even[line.Index]) <= Require.Rounding * even.Step);
        return isEven ? even : even with { Graded = new(lines) };
    }

    /// <summary>
    /// The mean of 1/Δ² over a grid, as a share of its largest. A narrow cell has large rounding errors, but it spreads
    /// them over the rest only in proportion to its size.
    /// </summary>
    public static double RoundingShare(IReadOnlyList<GridAxis> axes)
    {
        static double Mean(GridAxis axis) =>
            Enumerable.Range(0, axis.Cells).Sum(cell => 1 / axis.Width(cell)) / (axis.End - axis.Start);
        return axes.Any(axis => axis.IsGraded) ? axes.Sum(Mean) / axes.Sum(axis => Math.Pow(axis.Narrowest, -2)) : 1;
    }

    /// <summary>The width of a cell. Beyond the ends it is that of the nearest.</summary>
    public double Width(int cell) =>
        Graded is not null ? Graded.Widths[Math.Clamp(cell, 0, Cells - 1)]
        : Kept is null ? Step
        : Step * (Original(cell + 1) - Original(cell));

    /// <summary>The same axis with each cell cut into so many equal ones.</summary>
    public GridAxis Refined(int parts)
    {
        if (Graded is null || parts == 1)
        {
            return this with { Cells = parts * Cells };
        }
        double Line(int line) => this[line / parts] + Width(line / parts) * (line % parts) / parts;
        return Through([.. Enumerable.Range(0, parts * Cells + 1).Select(Line)]);
    }

    /// <summary>The same lines, measured from the first.</summary>
    public GridAxis FromZero() =>
        Graded is null ? new(0, End - Start, Cells) : Through(Array.ConvertAll(Graded.Lines, line => line - Start));

    /// <summary>Such as "0.1 m", or "0.001 to 0.1 m" if it is graded.</summary>
    public string Spacings(string unit) =>
        Graded is null
            ? Units.Amount(Step, unit)
            : $"{Digits.Short(Narrowest, 3)} to {Digits.Short(Step, 3)} {unit}".TrimEnd();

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

        if (IsGraded)
        {
            return Through([.. kept.Select(line => this[line])]);
        }
        return this with { Cells = kept.Count - 1, Kept = [.. kept.Select(Original)] };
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

    /// <summary>How many cells lie between the start and a coordinate, with the fraction of the last.</summary>
    public double CellsTo(double coordinate)
    {
        if (Graded is null)
        {
            return (coordinate - Start) / Step;
        }
        int cell = Sorted.IntervalOf(Graded.Lines, coordinate);
        return cell + (coordinate - this[cell]) / (this[cell + 1] - this[cell]);
    }

    public int LineAt(double coordinate) =>
        (int)Math.Round(CellsTo(coordinate)) is var line && Kept is null ? line : Sorted.LastAtMost(Kept, line);

    public (int Index, double Across) Locate(double coordinate) => Spacing.Locate(CellsTo(coordinate), Cells);

    private int Original(int line) => Kept is null ? line : Kept[Math.Min(line, Cells)];

    private sealed class UnevenLines
    {
        public UnevenLines(double[] lines)
        {
            (Lines, Widths) = (lines, new double[lines.Length - 1]);
            for (int cell = 0; cell < Widths.Length; cell++)
            {
                // Cells that differ only by rounding are given one width, so that their nodes can share their rows.
                double width = lines[cell + 1] - lines[cell],
                    rounding = 2e-15 * Math.Max(Math.Abs(lines[0]), Math.Abs(lines[^1]));
                bool isAlike = cell > 0 && Math.Abs(width - Widths[cell - 1]) < Math.Min(rounding, 1e-11 * width);
                Widths[cell] = isAlike ? Widths[cell - 1] : width;
            }
            (Narrowest, Widest) = (Widths.Min(), Widths.Max());
        }

        public double[] Lines { get; }

        public double[] Widths { get; }

        public double Narrowest { get; }

        public double Widest { get; }
    }
}
